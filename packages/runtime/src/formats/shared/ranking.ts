// When several alternatives of a union match, the one that matched the most literal text wins.

/** How many characters of literal text the alternative that is being read has matched. */
export const literalText = { length: 0 };

/** Counts a literal, or `length` characters of a pattern's text, and returns the value. */
export function countLiteral<T>(value: T, length = String(value).replace(/[ \t]/g, "").length): T {
  literalText.length += length;
  return value;
}

/** Runs a look-ahead. Its literal text will be read again, and must not count twice. */
export function withoutCounting<T>(read: () => T): T {
  const before = literalText.length;
  const value = read();
  literalText.length = before;
  return value;
}

/** The failure for two alternatives that rank the same. */
export const AMBIGUOUS = {
  expected: "text that one alternative reads best",
  hint: "Two alternatives of the union match it, and neither has more literal text.",
};
