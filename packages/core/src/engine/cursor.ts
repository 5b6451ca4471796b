import type { Entry } from "../classes/foldable.js";

/** @internal A place in a sequence. It is filled in when first read, so branches and repeated runs see the same. */
export interface Place {
  readonly position: number;
  found?: { readonly entry: Entry; readonly next: Place } | null;
}

/** @internal */
export interface Cursor {
  /** The entry at `place` and the place after it, or `null` at the end. */
  read(place: Place): NonNullable<Place["found"]> | null;
  /** Closes the source, unless it has ended. */
  close(): void;
}

/** @internal Reads an iterator by place. The first place is `{ position: 0 }`. */
export function cursorOver(entries: Iterator<Entry>): Cursor {
  let closed = false;
  return {
    read(place: Place): NonNullable<Place["found"]> | null {
      if (place.found !== undefined) return place.found;
      if (closed) throw closedEarly();
      // An iterator that throws has ended too.
      closed = true;
      const step = entries.next();
      closed = Boolean(step.done);
      place.found = step.done ? null : { entry: step.value, next: { position: place.position + 1 } };
      return place.found;
    },
    close(): void {
      if (closed || !entries.return) return;
      closed = true;
      entries.return();
    },
  };
}

/** @internal Closes the source after a failure, which matters more than any failure to close. */
export function closeQuietly(cursor: Cursor): void {
  try {
    cursor.close();
  } catch {}
}

/** @internal */
export function closedEarly(): TypeError {
  return new TypeError("Expected more elements, got an iterator that an earlier run closed: pass an array");
}
