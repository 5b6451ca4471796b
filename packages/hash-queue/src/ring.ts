/** @internal One entry of a circular, doubly linked list. */
export interface Link<K, V> {
  key: K;
  value: V;
  previous: Link<K, V>;
  next: Link<K, V>;
}

/** @internal A link that holds nothing, and is a ring by itself. */
export function ring<K, V>(): Link<K, V> {
  const link = { key: undefined, value: undefined, previous: undefined, next: undefined } as unknown as Link<K, V>;
  link.previous = link;
  link.next = link;
  return link;
}

/** @internal */
export function insertBefore<K, V>(link: Link<K, V>, next: Link<K, V>): void {
  link.previous = next.previous;
  link.next = next;
  next.previous.next = link;
  next.previous = link;
}

/** @internal */
export function unlink<K, V>({ previous, next }: Link<K, V>): void {
  previous.next = next;
  next.previous = previous;
}
