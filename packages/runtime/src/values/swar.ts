// SWAR (SIMD within a register): four ASCII digits are checked and converted at once, in one
// little-endian 32-bit word.

/** A double holds every integer of up to this many digits exactly. */
export const EXACT_DIGITS = 15;

/** An XOR with this turns each ASCII digit of the word into its value. */
export const ZEROS = 0x30303030;

/**
 * Written with `~` so that it, and the sums below, stay small integers, which unoptimised code need
 * not box.
 */
export const HIGH_NIBBLES = ~0x0f0f0f0f;
export const SIXES = 0x06060606;

/** Whether all four bytes are below 10, after the XOR with `ZEROS`. */
export function areDigits(four: number): boolean {
  return (((four + SIXES) | four) & HIGH_NIBBLES) === 0;
}

/** The number from 0 to 9999 that four digit values spell. */
export function sumDigits(four: number): number {
  // 2561 is (10 << 8) + 1, which joins digits into pairs; 6553601 is (100 << 16) + 1, which joins those.
  const pairs = (Math.imul(four, 2561) >>> 8) & 0x00ff00ff;
  return Math.imul(pairs, 6553601) >>> 16;
}

/** Each power is exact as a double, so one division by it rounds as `Number()` does. */
export const POWERS_OF_TEN = /* @__PURE__ */ new Float64Array([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
]);
