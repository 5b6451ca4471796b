/** An id as a database's driver gives one. Two of different kinds have the same text, and are not equal. */
export class Id {
  constructor(
    readonly text: string,
    readonly kind?: unknown,
  ) {}

  equals(other: Id): boolean {
    return other.text === this.text && other.kind === this.kind;
  }

  toString(): string {
    return this.text;
  }
}

/** For each kind of key, a function that gives a new key for a number. Those of different numbers differ only a little. */
export const keyKinds: Readonly<Record<string, (n: number) => unknown>> = {
  number: (n) => n,
  text: (n) => `key ${n}`,
  bigint: (n) => 2n ** 60n + BigInt(n),
  date: (n) => new Date(1000 + n),
  bytes: (n) => Uint8Array.of(255, 200 + n),
  id: (n) => new Id(`id ${n}`),
  object: (n) => ({ org: n % 2, id: new Id(`id ${n >> 1}`) }),
  tuple: (n) => [new Date(n % 2), n >> 1],
};
