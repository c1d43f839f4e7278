// Four ASCII digits are checked and added up at once, in one little-endian 32-bit word.

/** A double holds every integer of up to this many digits exactly. */
export const EXACT_DIGITS = 15;

/** Turns each digit of the word into its value. */
export const ZEROS = 0x30303030;

/** The high half of each byte. It and the sums below stay small integers, which slow code need not box. */
export const HIGH_NIBBLES = ~0x0f0f0f0f;
export const SIXES = 0x06060606;

/** Whether all four bytes, less `ZEROS`, are below 10. */
export function areDigits(four: number): boolean {
  return (((four + SIXES) | four) & HIGH_NIBBLES) === 0;
}

export function sumDigits(four: number): number {
  const pairs = (Math.imul(four, 2561) >>> 8) & 0x00ff00ff;
  return Math.imul(pairs, 6553601) >>> 16;
}

/** Each is exact, so one division by it rounds as `Number()` does. */
export const POWERS_OF_TEN = /* @__PURE__ */ new Float64Array([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
]);
