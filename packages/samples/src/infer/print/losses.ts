// A wrong type mostly fails on other input. These are the ways in which it may instead lose a part of
// that input with no error, and the comments that say so.
import { wordsOf } from "../lines.js";
import type { ParseNode } from "../search/parse.js";

const NOTES = {
  leadingZeros: "A number loses its leading zeros. For a string of digits, write string.",
  tag: "Counted keeps no count. If that is a tag, write a union, such as [1, int] | [2, int, int].",
  skippedText: "Matches skips any text that is none of its alternatives.",
  indentation: "Blanks before and between words are skipped. If the columns matter, write Line.",
  rounding: "f64 rounds an integer past 2^53.",
};

/** A count above this is hardly a tag. */
const MAX_TAG = 4;
/** A number that is alone on its line may be a string of any digits if it has so many, and is not round. */
const LONG_DIGITS = /^(?!\d*000)\d{5,}$/;

function mayBeDigitStrings(column: readonly string[], isAlone: boolean): boolean {
  const mayBeBits =
    column.every((word) => /^[01]+$/.test(word)) && column.some((word) => !/^(0|10*)$/.test(word));
  return mayBeBits || (isAlone && column.some((word) => LONG_DIGITS.test(word)));
}

/** `counts` has the variables that are lengths, and so surely numbers. */
export function silentLosses(node: ParseNode, counts: readonly number[]): string[] {
  const { production, type, variableCount, lines = [] } = node;
  const rows = lines.map(({ text }) => wordsOf(text));
  const isCount = (at: number): boolean =>
    production.kind === "fields" && counts.includes(variableCount + at);
  const hasDigitStrings = (type.memberTypes ?? [type.code]).some(
    (code, at) =>
      /^(big)?int$/.test(code) &&
      !isCount(at) &&
      mayBeDigitStrings(
        rows.map((row) => row[at] ?? ""),
        rows.every(({ length }) => length === 1),
      ),
  );
  const mayHaveTags =
    production.kind === "rows" &&
    /^\[?Counted</.test(type.code) &&
    rows.every(([count]) => Number(count) <= MAX_TAG);
  const indentations = new Set(lines.map(({ text }) => text.search(/[^ \t]/)));
  const mayBeDrawing = indentations.size > 1 && /\b(string|Chars|char)\b/.test(type.code);
  return [
    ...(mayBeDrawing ? [NOTES.indentation] : []),
    ...(hasDigitStrings ? [NOTES.leadingZeros] : []),
    ...(mayHaveTags ? [NOTES.tag] : []),
    ...(type.code.startsWith("Matches<") ? [NOTES.skippedText] : []),
    ...(/\bf64\b/.test(type.code) ? [NOTES.rounding] : []),
  ];
}
