// Finds types for the lines that a production has matched. A variable is a field of an earlier
// line, which may give a length.
import { allSameLength } from "../arrays.js";
import type { MatchedSpan } from "../grammar/match.js";
import type { Production } from "../grammar/productions.js";
import { trim, wordsOf, type Line } from "../lines.js";
import { asTuple, typeOfItems } from "../texts/lists.js";
import { scalarType, totalCost, type TextType } from "../texts/text-type.js";
import type { Typer } from "../texts/typer.js";
import { typeOfWords } from "../texts/words.js";
import { COST_MARGIN } from "./costs/units.js";

/** The cost of making a line a `Vec`, so that a single word is a scalar and not an array of one. */
const VEC_COST = 0.2;

/**
 * Costs are description lengths: `modelCost` of a type, and `dataCost` of the text given that type.
 * A grid's rows cost less than a scalar, since equal lengths are evidence for a grid.
 */
const GRID_COST = 0.4;

/** Returns the latest variable that equals the length of every line, if each line is one word. */
export function findWordLengthVariable(spans: readonly MatchedSpan[]): number | undefined {
  const isWordLength = (variable: number): boolean =>
    spans.every(({ lines, values }) =>
      lines.every(
        ({ text, wordCount }) => wordCount === 1 && trim(text).length === values[variable],
      ),
    );
  return spans[0]?.values
    .map((_, variable) => variable)
    .filter(isWordLength)
    .pop();
}

/** What the lengths of lines of one word show. */
export interface WordLengths {
  /** Whether a variable equals them. */
  readonly hasVariable: boolean;
  /** Whether the rows of each span have one length, and whether that is also their number. */
  readonly isRectangle: boolean;
  readonly isSquare: boolean;
}

export function wordLengthsOf(spans: readonly MatchedSpan[], hasVariable: boolean): WordLengths {
  const grids = spans.map(({ lines }) => lines.map(({ text }) => trim(text)));
  const isRectangle =
    grids.every(allSameLength) &&
    grids.some((rows) => rows.length > 2 && (rows[0]?.length ?? 0) > 2);
  const isSquare = grids.every((rows) => rows.length === (rows[0]?.length ?? 0));
  return { hasVariable, isRectangle, isSquare };
}

/**
 * Corrects the type of lines of one word by their lengths, which the typer does not weigh. Rows of
 * one length may be a grid, and a run of digits whose length equals a variable may be a string.
 */
function refineByWordLength(
  type: TextType,
  words: readonly string[],
  isRows: boolean,
  { hasVariable, isRectangle, isSquare }: WordLengths,
): TextType {
  const maxLength = Math.max(...words.map(({ length }) => length));
  if (!(hasVariable || (isRows && isRectangle)) || maxLength < 2) return type;

  if (words.every((word) => /^\d+$/.test(word))) {
    const isBinary = maxLength > 2 && words.every((word) => /^[01]+$/.test(word));
    // Short numbers often have some particular length by chance.
    const isLengthSignificant = hasVariable
      ? !allSameLength(words) || maxLength > 4
      : isSquare && maxLength > 4;
    if (type.code !== "string" && !isBinary && !isLengthSignificant) return type;
    return isRows ? { ...scalarType("Digits"), nameHint: "grid" } : scalarType("string");
  }

  const isGrid = hasVariable || isSquare || words.some((word) => /^[^\p{L}\d-]/u.test(word));
  if (!isGrid || type.memberNames || /int|number/.test(type.code)) return type;
  return isRows
    ? { ...scalarType("Chars", { modelCost: GRID_COST }), nameHint: "grid" }
    : scalarType("string");
}

/** Tells whether a type is one scalar or a tuple of scalars, and so one that the production "fields" offers too. */
function isPlainFields({ code, extent, memberTypes }: TextType): boolean {
  if (/Counted|Until/.test(code) || code.startsWith('"')) return false;
  return extent === "word" || memberTypes !== undefined;
}

function typesOfWholeLines(
  production: Production,
  texts: readonly string[],
  typer: Typer,
): TextType[] {
  if (production.kind === "fields") {
    const type =
      production.count === 1 ? typeOfWords(texts.map(trim)) : asTuple(texts.map(wordsOf));
    return type ? [type] : [];
  }
  const [best, second] = typer.ranked(texts);
  if (!best) return [];
  const isClose = second && totalCost(second) <= totalCost(best) + COST_MARGIN;
  const types = isClose ? [best, second] : [best];
  // Plain fields are left to the production "fields", which also makes them variables.
  return production.kind === "line" ? types.filter((type) => !isPlainFields(type)) : types;
}

/** Returns the best type for a production's lines, and then any close runner-up. There may be none. */
export function typesOfLines(
  production: Production,
  lines: readonly Line[],
  wordLengths: WordLengths,
  typer: Typer,
): TextType[] {
  const texts = lines.map(({ text }) => text);
  if (production.kind === "array" || (production.kind === "rows" && production.width)) {
    const item = typeOfItems(texts.flatMap(wordsOf), typer);
    return [{ ...item, modelCost: item.modelCost + VEC_COST }];
  }
  const types = typesOfWholeLines(production, texts, typer);
  if (lines.some(({ wordCount }) => wordCount !== 1)) return types;
  return types.map((type) =>
    refineByWordLength(type, texts.map(trim), production.kind === "rows", wordLengths),
  );
}
