// Text that people wrote for people. It is read as a `Line`, since its words are no list.
import { allSameLength, sum } from "../arrays.js";
import { SCALAR_COST, type TextType } from "./text-type.js";
import { costAsString, NUMBER } from "./words.js";

/** The English words that hold a sentence together. */
export const FUNCTION_WORDS = new Set(
  "a an and are as at be by can has have if in is it of on or that the with".split(" "),
);

/** These are as common, but may name a value, as in `from 3 to 5`. */
const OTHER_COMMON_WORD = /^(for|from|my|no|not|this|to|was|you)$/;

const PLAIN_WORD = /^["'(]?\p{L}[\p{L}\p{M}'’-]*[.,;:!?"')]*$/u;

/** At least this share of the words of prose are plain, and of its texts read as sentences. */
const MIN_SHARE = { plainWords: 0.6, sentences: 0.5 };

const DATA_COST = {
  /** Each text, whose length nothing explains. It is that of a row of an array, and so a good pattern still wins. */
  text: 2,
  /** Each text, if all of them start with a number, which a pattern should take as a field. */
  leadingNumber: 2,
};

function readsAsSentence(words: readonly string[]): boolean {
  const isCapitalised = /^\p{Lu}\p{Ll}/u.test(words[0] ?? "") && /^\p{Ll}{2}/u.test(words[1] ?? "");
  const hasFunctionWord = words.some(
    (word) => word.length > 1 && (FUNCTION_WORDS.has(word) || OTHER_COMMON_WORD.test(word)),
  );
  return (
    words.length > 1 &&
    (isCapitalised || hasFunctionWord || /\p{L}[.!?]$/u.test(words.at(-1) ?? ""))
  );
}

/** Texts that start in fewer ways than this follow a template. */
const MIN_OPENINGS = 3;
/** A lone text with fewer words than this is no prose. */
const MIN_LONE_WORDS = 5;

/** Commands and records mostly have numbers in them, or start alike, or all have one word. */
function followsTemplate(rows: readonly string[][]): boolean {
  const withNumbers = rows.filter((row) => row.slice(1).some((word) => NUMBER.test(word)));
  const openings = new Set(rows.map(([first]) => first));
  const isShared = (word: string): boolean =>
    word.length > 4 && rows.every((row) => row.includes(word));
  return (
    withNumbers.length > rows.length / 4 ||
    openings.size < Math.min(MIN_OPENINGS, rows.length) ||
    (rows.length > 1 && (rows[0] ?? []).some(isShared))
  );
}

/** `rows` has the words of each text. */
export function looksLikeProse(rows: readonly string[][]): boolean {
  // Texts of one length are tuples.
  const isTuple = rows.length > 1 ? allSameLength(rows) : (rows[0]?.length ?? 0) < MIN_LONE_WORDS;
  if (isTuple || followsTemplate(rows)) return false;
  const words = rows.flat();
  return (
    words.filter((word) => PLAIN_WORD.test(word)).length >= MIN_SHARE.plainWords * words.length &&
    rows.filter(readsAsSentence).length >= MIN_SHARE.sentences * rows.length
  );
}

export function asProse(rows: readonly string[][]): TextType {
  const startsWithNumber = rows.every(([first = ""]) => NUMBER.test(first));
  const textCost = DATA_COST.text + (startsWithNumber ? DATA_COST.leadingNumber : 0);
  // A comma is a part of prose. A colon after the first word is more likely the end of a label.
  const wordCost = (word: string, i: number): number =>
    costAsString(i > 0 && PLAIN_WORD.test(word) ? "word" : word);
  return {
    code: "Line",
    modelCost: SCALAR_COST,
    dataCost: sum(
      rows,
      (row) => textCost + row.reduce((total, word, i) => total + wordCost(word, i), 0),
    ),
    extent: "line",
    nameHint: "line",
  };
}
