// The types that read to the end of a line, and do not go by its words: `Split`, `Matches` and `Line`.
import { allSameLength, sum } from "../arrays.js";
import { trim, wordsOf } from "../lines.js";
import { arrayOf, quote } from "../type-syntax.js";
import { typeOfItems } from "./lists.js";
import { SCALAR_COST, type TextType } from "./text-type.js";
import type { Typer } from "./typer.js";
import { NUMBER, typeOfNumbers } from "./words.js";

const SEPARATORS = ["->", ",", ";", "|", "-", "/", "x"];
/** If every text has the same number of pieces, and no more than this, they are left to a pattern. */
const MAX_PATTERN_PIECES = 4;
/** The limit on the different symbols of a `Matches`. */
const MAX_SYMBOLS = 7;

const MODEL_COST = {
  /** A `Split` and its separator, beyond the cost of the item. */
  split: 2,
  /** A `Matches`, which also costs 1 for each symbol. It is high, since the type says nothing of their order. */
  matches: 5,
};

const DATA_COST = {
  /** Each text of a `Split`, whose number of pieces nothing explains. */
  varyingPieces: 1,
  /** The same where all texts have one number of pieces, which leaves less to explain. */
  constantPieces: 0.2,
  /** Each token of a `Matches`, since any alternative may come next. Each text costs 1 more, for its length. */
  token: 0.4,
  /** Each text that is read as a `Line`, which explains nothing, and so must be the last resort. */
  line: 3,
  /** Each word of such a text, so that a long line does not make `Line` cheaper than typing its words. */
  wordOfLine: 3,
  /** Each line of a drawing, for which `Line` is right since its blanks matter. */
  lineOfDrawing: 0.5,
};

/** Tries a list of pieces for each separator that the texts have. */
export function asSplits(texts: readonly string[], typer: Typer): TextType[] {
  return SEPARATORS.flatMap((separator): TextType[] => {
    if (!texts.some((text) => text.includes(separator))) return [];
    const rows = texts.map((text) => text.split(separator).map(trim));
    // A letter separates only numbers, as in `4x5x6`.
    if (/\p{L}/u.test(separator) && !rows.flat().every((piece) => NUMBER.test(piece))) return [];
    const isConstant = rows.length > 1 && allSameLength(rows);
    if (rows.some((row) => row.includes("") || (isConstant && row.length <= MAX_PATTERN_PIECES))) {
      return [];
    }
    const item = typeOfItems(rows.flat(), typer);
    const rowCost = isConstant ? DATA_COST.constantPieces : DATA_COST.varyingPieces;
    return [
      {
        code: `Split<${arrayOf(item.code)}, ${quote(separator)}>`,
        modelCost: item.modelCost + MODEL_COST.split,
        dataCost: item.dataCost + rows.length * rowCost,
        extent: "line",
      },
    ];
  });
}

/** Tries numbers among a few symbols, as in arithmetic. Every symbol is an alternative, so only blanks are skipped. */
export function asMatches(texts: readonly string[]): TextType | undefined {
  const tokens = texts.flatMap((text) => text.match(/\d+|[^\d \t]/gu) ?? []);
  const symbols = [...new Set(tokens.filter((token) => !NUMBER.test(token)))].sort();
  const numbers = tokens.filter((token) => NUMBER.test(token));
  if (
    symbols.length === 0 ||
    symbols.length > MAX_SYMBOLS ||
    numbers.length === 0 ||
    // A letter is a part of a word, and `.` or `-` may be a part of a number.
    symbols.some((symbol) => /[\p{L}.-]/u.test(symbol))
  ) {
    return undefined;
  }
  return {
    code: `Matches<${[typeOfNumbers(numbers)?.code, ...symbols.map(quote)].join(" | ")}>`,
    modelCost: MODEL_COST.matches + symbols.length,
    dataCost: DATA_COST.token * tokens.length + texts.length,
    extent: "line",
    nameHint: "token",
  };
}

/** Tells whether texts have hardly any letters or digits, and are laid out with spaces. */
function looksLikeDrawing(texts: readonly string[]): boolean {
  const start = texts.join("").slice(0, 1e4);
  const alphanumerics = start.match(/[\p{L}\d]/gu)?.length ?? 0;
  return texts.length > 2 && alphanumerics < 0.1 * start.length && /^ | {2}/.test(start);
}

/** Returns the type `Line`, which fits any texts. */
export function asLine(texts: readonly string[]): TextType {
  const dataCost = looksLikeDrawing(texts)
    ? DATA_COST.lineOfDrawing * texts.length
    : sum(texts, (text) => DATA_COST.line + DATA_COST.wordOfLine * wordsOf(text).length);
  return { code: "Line", modelCost: SCALAR_COST, dataCost, extent: "line", nameHint: "line" };
}
