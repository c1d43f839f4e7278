// The type of texts that are each one word.
import { isConstant, quoted, sum, type Typed } from "./typed.js";

export const INTEGER = /^[+-]?\d+$/;
export const NUMBER = /^[+-]?\d+(\.\d+)?(e[+-]?\d{1,2})?$/i;
const PADDED = /^0\d+$/;

/** Past this, digits are a text and no quantity. */
const MOST_DIGITS = 40;

export function scalar(text: string, loss = 0, cost = 1): Typed {
  return { text, cost, loss, end: "word" };
}

export function typeOfNumbers(words: readonly string[]): Typed | undefined {
  if (!words.every((word) => NUMBER.test(word))) return undefined;
  const integers = words.filter((word) => INTEGER.test(word));
  const isSafe = integers.every((word) => Number.isSafeInteger(Number(word)));
  if (integers.length === words.length) return scalar(isSafe ? "int" : "bigint");
  return scalar(isSafe ? "number" : "f64", 0, integers.length > 0 ? 1.3 : 1);
}

/** A word that has parts would be better read by them. */
function lossAsText(word: string): number {
  if (NUMBER.test(word)) return 0.5;
  const start = word.slice(0, 100);
  const numbers = start.match(/\d+/g)?.length ?? 0;
  if (numbers > 0 && /[^\p{L}\d_]/u.test(start)) return Math.min(1.5 + 1.5 * numbers, 10);
  if (/\p{Ll}[^\p{L}\d_']|[^\p{L}\d_']\p{Ll}/u.test(start) && /\p{L}\p{Ll}/u.test(start)) {
    return 2.5;
  }
  return /^(\p{L}\d+|\d+x\d+)$/u.test(start) ? 1.5 : start.length > 1 ? 0.15 : 0;
}

/** What is always the same is rather a part of a pattern. One letter may be so by chance. */
function lossAsConstant(words: readonly string[]): number {
  const [word = ""] = words;
  if (!isConstant(words)) return 0;
  return (
    words.length *
    (/^([-=]>|[=:@|])$/.test(word) ? 1.5 : words.length > 1 && /^\p{L}{2,}$/u.test(word) ? 0.3 : 0)
  );
}

export function typeOfWords(words: readonly string[]): Typed {
  const isDigitText = words.some((word) => PADDED.test(word) || word.length > MOST_DIGITS);
  const isAlike = isConstant(words.map(({ length }) => length));
  const numbers = typeOfNumbers(words);
  if (numbers) {
    return isDigitText && words.every((word) => /^\d+$/.test(word))
      ? scalar("string", isAlike ? 0.1 : 0.4 * words.length)
      : numbers;
  }

  const others = words.filter((word) => !NUMBER.test(word));
  const loss = sum(words, lossAsText) + lossAsConstant(words);
  const isChar = (word: string): boolean => word.length <= 2 && [...word].length === 1;
  const some = typeOfNumbers(words.filter((word) => NUMBER.test(word)));
  if (
    some &&
    others.length < words.length &&
    !isAlike &&
    !isDigitText &&
    others.every((word) => !/\d/.test(word))
  ) {
    const other = others.length > 1 && isConstant(others) ? quoted(others[0] ?? "") : "string";
    return scalar(
      `${some.text} | ${other}`,
      Math.min(others.length, words.length - others.length),
      3,
    );
  }
  if (words.every(isChar)) return scalar("char", loss + words.length - others.length);
  // A code of a few symbols is gone through one by one.
  const isCode =
    others.some((word) => /\d/.test(word) && lossAsText(word) >= 3) &&
    new Set(words.join("").slice(0, 1e4)).size <= 6;
  return scalar(isCode ? "Chars" : "string", loss);
}
