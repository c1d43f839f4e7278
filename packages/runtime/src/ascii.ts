export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const CTRL_Z = 26;
export const SPACE = 32;
export const QUOTE = 34;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
export const SEMICOLON = 59;
export const BACKSLASH = 92;
export const BAR = 124;

/** What `peek` gives in place of a byte at the end of input. */
export const END = -1;

export function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

export function endsLine(byte: number): boolean {
  return byte === LF || byte === CR || byte === END;
}

/**
 * 1 for each byte that ends a field. A chain of comparisons would deoptimise at the first rare
 * byte.
 */
export const ENDS_FIELD = new Uint8Array(256);
for (const byte of [TAB, LF, CR, SPACE]) ENDS_FIELD[byte] = 1;

export function endsField(byte: number): boolean {
  return byte === END || ENDS_FIELD[byte] === 1;
}

export function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 < 10;
}
