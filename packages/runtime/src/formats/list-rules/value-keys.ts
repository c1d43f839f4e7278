// A primitive for each value, equal for equal values, that a `Map` looks up quickly whatever the values are.

/** V8 hashes a string of more than 16,383 characters by its length alone. */
const MAX_HASHED_LENGTH = 16_000;

/** V8 hashes a small integer with no seed, so input could be made to collide. */
const SALT = /* @__PURE__ */ (() => (Math.random() * 2 ** 30) | 0)();

const PAIR_BASE = 2 ** 26;
const NINE = 57;

export function isIndexBelow(bound: number, value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value && value < bound;
}

/** For `JSON.stringify`. Each string is marked, so that none is taken for a bigint. */
function canonicalReplacer(_: string, value: unknown): unknown {
  if (typeof value === "bigint") return `n${value.toString(16)}`;
  if (typeof value === "string") return `s${value}`;
  if (value instanceof Uint8Array) return Array.from(value);
  if (value instanceof Set || value instanceof Map) {
    return [...value].map((each) => JSON.stringify(each, canonicalReplacer)).sort();
  }
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  return isRecord
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

function isSmallPair(value: object | null): value is [number, number] {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    isIndexBelow(PAIR_BASE, value[0]) &&
    isIndexBelow(PAIR_BASE, value[1])
  );
}

/** Keys are comparable only within one kind: that of numbers and strings, or that of all else. */
export class ValueKeys {
  private chunks: Map<string, number> | undefined;

  ofScalar(value: number | string): number | string {
    if (typeof value === "number") return (value | 0) === value ? value ^ SALT : value;
    // V8 hashes a string of digits by its value. Each mark is one that no other key starts with.
    return this.shorten(value.charCodeAt(0) <= NINE ? `#${value}` : value);
  }

  ofOther(value: unknown): number | string {
    if (typeof value === "object" && isSmallPair(value)) {
      return this.ofScalar(value[0] * PAIR_BASE + value[1]);
    }
    // V8 hashes a bigint by its lowest 64 bits.
    return this.shorten(
      typeof value === "bigint"
        ? `n${value.toString(16)}`
        : `j${JSON.stringify(value, canonicalReplacer)}`,
    );
  }

  /** A long text becomes the numbers of its chunks. */
  private shorten(text: string): string {
    if (text.length <= MAX_HASHED_LENGTH) return text;
    const chunks = (this.chunks ??= new Map<string, number>());
    const numbers = [];
    for (let at = 0; at < text.length; at += MAX_HASHED_LENGTH) {
      const chunk = text.slice(at, at + MAX_HASHED_LENGTH);
      if (!chunks.has(chunk)) chunks.set(chunk, chunks.size);
      numbers.push(chunks.get(chunk));
    }
    return this.shorten(`!${numbers.join()}`);
  }
}
