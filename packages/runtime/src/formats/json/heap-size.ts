// Estimates how much heap `JSON.parse` will need. It builds a value in one call, during which the
// heap cannot be checked.
import { ensureHeap, fitsInHeap } from "../../values/growth.js";
import { closingQuote } from "./syntax.js";

/** A shorter text fits in the heap's safety margin, and needs no check. */
const MAX_UNCHECKED_LENGTH = 2 ** 16;
const MAX_BYTES_PER_CHARACTER = 32;

/** Sizes in bytes, as V8 lays values out with 64-bit pointers. */
const COSTS = { container: 56, member: 8, string: 24, fraction: 16, newKey: 160 };
const MAX_KNOWN_KEYS = 1000;

function estimateSize(text: string): number {
  const perCharacter = /[^\0-\xff]/.test(text) ? 2 : 1;
  const keys = new Set<string>();
  let [size, start, end, isAfterKey] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      [start, end] = [at, (at = closingQuote(text, at))];
      size += COSTS.string + perCharacter * (end - start);
    } else if (character === ":") {
      // All objects share one copy of a key.
      const key = text.slice(start, end);
      size += keys.has(key) ? -COSTS.string - perCharacter * key.length : COSTS.newKey;
      if (keys.size < MAX_KNOWN_KEYS) keys.add(key);
      isAfterKey = true;
    } else if (character === "," || character === "[" || character === "{") {
      size += character === "," ? COSTS.member : COSTS.container;
      isAfterKey = false;
    } else if (character === "." && isAfterKey) size += COSTS.fraction;
  }
  return size;
}

/** Throws a `limit` error unless the heap has room for the value. */
export function ensureHeapToParse(text: string): void {
  if (text.length <= MAX_UNCHECKED_LENGTH || fitsInHeap(MAX_BYTES_PER_CHARACTER * text.length)) {
    return;
  }
  ensureHeap(estimateSize(text));
}
