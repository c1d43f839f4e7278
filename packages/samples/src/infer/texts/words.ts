// The type of texts that are each one word.
import { allEqual, allSameLength, sum } from "../arrays.js";
import { quote } from "../type-syntax.js";
import { SCALAR_COST, scalarType, type TextType } from "./text-type.js";

const INTEGER = /^[+-]?\d+$/;
export const NUMBER = /^[+-]?\d+(\.\d+)?(e[+-]?\d{1,2})?$/i;
const ZERO_PADDED = /^0\d+$/;

/**
 * Names in lower case beside any punctuation; any names beside that of lists; and two names with a link
 * between them. Capitals beside other marks are more often a row of a grid.
 */
const NAME_WITH_PUNCTUATION = [
  /^(?=.*\p{L}\p{Ll}).*(\p{Ll}[^\p{L}\d_']|[^\p{L}\d_']\p{Ll})/u,
  /^[([]?\p{L}+([,;:=]\p{L}+)*[)\],;:]$|^[([]\p{L}+([,;:=]\p{L}+)*$|^\p{L}+([,;:=]\p{L}+)+$/u,
  /^\p{L}+[-)/>]\p{L}+$/u,
];

/** A longer run of digits is text, and not a quantity. */
const MAX_DIGITS = 40;
/** Words that are written with so few different characters are read character by character. */
const MAX_SMALL_ALPHABET = 6;

const MODEL_COST = {
  /** `number` for a mix of integers and decimals, which may really be two different fields. */
  mixedNumbers: 1.3,
  /** A union of a number and a word: two scalars, and the choice between them. */
  numberOrWord: 3,
};

/** What is left unexplained by reading a word as text. Each is for one word, unless it says otherwise. */
const DATA_COST = {
  /** An ordinary word of several characters. It is small, and lets a fixed word of a pattern win. */
  plainWord: 0.15,
  /** A number, whose value is lost. */
  number: 0.5,
  /** A word such as `3-7` or `R12`, which a pattern would explain better. */
  compound: 1.5,
  /** In addition, each number between the punctuation of such a word. */
  perEmbeddedNumber: 1.5,
  /** The limit on those two together, so that one long word does not decide the type. */
  maxCompound: 10,
  /** Each joint of names that punctuation joins, as in `ab-cd`, since they are likely several values. */
  joinedNames: 2.5,
  /** An operator such as `->` that is in every text, and so is almost surely fixed text of a pattern. */
  constantOperator: 1.5,
  /** A word that is in every text, and so is probably fixed text. A single letter may be so by chance, and is free. */
  constantWord: 0.3,
  /** Zero-padded or very long digits of one length, once for them all, since they are clearly an identifier. */
  fixedWidthDigits: 0.1,
  /** Such digits of different lengths, which are less clearly so. */
  variableWidthDigits: 0.4,
};

/** The narrowest type that holds all of some plain numbers. */
export function numberTypeOf(numbers: readonly string[]): string {
  const integers = numbers.filter((each) => INTEGER.test(each));
  const areSafe = integers.every((each) => Number.isSafeInteger(Number(each)));
  if (integers.length === numbers.length) return areSafe ? "int" : "bigint";
  return areSafe ? "number" : "f64";
}

/**
 * Tells whether words are more likely strings of bits than numbers. A string loses nothing if that is
 * wrong, while a number would drop the leading zeros of other input. A power of ten shows nothing.
 */
function areBitStrings(words: readonly string[]): boolean {
  if (!words.every((word) => /^[01]+$/.test(word))) return false;
  const telling = new Set(words.filter((word) => word.length > 2 && !/^10*$/.test(word)));
  return telling.size > 1 || [...telling].some(({ length }) => length > 3);
}

export function typeOfNumbers(words: readonly string[]): TextType | undefined {
  if (!words.every((word) => NUMBER.test(word))) return undefined;
  const code = numberTypeOf(words);
  if (code === "int" || code === "bigint") return scalarType(code);
  const hasInteger = words.some((word) => INTEGER.test(word));
  return scalarType(code, { modelCost: hasInteger ? MODEL_COST.mixedNumbers : SCALAR_COST });
}

/** Prices the structure that is lost by reading a word as a string. */
export function costAsString(word: string): number {
  if (NUMBER.test(word)) return DATA_COST.number;
  const start = word.slice(0, 100);
  const numberCount = start.match(/\d+/g)?.length ?? 0;
  if (numberCount > 0 && /[^\p{L}\d_]/u.test(start)) {
    const cost = DATA_COST.compound + DATA_COST.perEmbeddedNumber * numberCount;
    return Math.min(cost, DATA_COST.maxCompound);
  }
  if (NAME_WITH_PUNCTUATION.some((regex) => regex.test(start))) {
    const nameCount = start.match(/\p{L}+/gu)?.length ?? 0;
    return Math.min(DATA_COST.joinedNames * Math.max(nameCount - 1, 1), DATA_COST.maxCompound);
  }
  if (/^\d+(x\d+)+$/.test(start)) return DATA_COST.joinedNames * (numberCount - 1);
  if (/^\p{L}\d+$/u.test(start)) return DATA_COST.compound;
  return start.length > 1 ? DATA_COST.plainWord : 0;
}

/** Prices reading words as a value when they are all the same. */
function costIfConstant(words: readonly string[]): number {
  const [word = ""] = words;
  if (!allEqual(words)) return 0;
  if (/^([-=]>|[=:@|])$/.test(word)) return words.length * DATA_COST.constantOperator;
  return words.length > 1 && /^\p{L}{2,}$/u.test(word) ? words.length * DATA_COST.constantWord : 0;
}

/** Tries a union such as `int | "x"`, for numbers among which are words with no digit. */
function asNumberOrWord(
  numbers: readonly string[],
  others: readonly string[],
): TextType | undefined {
  const numberType = typeOfNumbers(numbers);
  if (!numberType || numbers.length === 0 || others.some((word) => /\d/.test(word))) {
    return undefined;
  }
  const wordType = others.length > 1 && allEqual(others) ? quote(others[0] ?? "") : "string";
  return scalarType(`${numberType.code} | ${wordType}`, {
    modelCost: MODEL_COST.numberOrWord,
    // Each word of the rarer kind is an exception, and costs 1.
    dataCost: Math.min(others.length, numbers.length),
  });
}

function isOneCodePoint(word: string): boolean {
  return word.length <= 2 && [...word].length === 1;
}

export function typeOfWords(words: readonly string[]): TextType {
  const hasDigitString = words.some((word) => ZERO_PADDED.test(word) || word.length > MAX_DIGITS);
  if (areBitStrings(words)) return scalarType("string");
  const isFixedWidth = allSameLength(words);
  const numberType = typeOfNumbers(words);
  if (numberType) {
    if (!hasDigitString || !words.every((word) => /^\d+$/.test(word))) return numberType;
    const dataCost = isFixedWidth
      ? DATA_COST.fixedWidthDigits
      : DATA_COST.variableWidthDigits * words.length;
    return scalarType("string", { dataCost });
  }

  const numbers = words.filter((word) => NUMBER.test(word));
  const others = words.filter((word) => !NUMBER.test(word));
  const union = isFixedWidth || hasDigitString ? undefined : asNumberOrWord(numbers, others);
  if (union) return union;

  const dataCost = sum(words, costAsString) + costIfConstant(words);
  if (words.every(isOneCodePoint)) {
    // Each digit among the characters costs 1 more, since it may be a number of another kind of line.
    return scalarType("char", { dataCost: dataCost + words.length - others.length });
  }
  // Digits and punctuation from a small alphabet, such as `1.#2`, are a row of symbols.
  const isSymbols =
    others.some(
      (word) =>
        /\d/.test(word) && costAsString(word) >= DATA_COST.compound + DATA_COST.perEmbeddedNumber,
    ) && new Set(words.join("").slice(0, 1e4)).size <= MAX_SMALL_ALPHABET;
  return scalarType(isSymbols ? "Chars" : "string", { dataCost });
}
