// The costs of writing out, part by part, what is likely one list.
import type { MatchedSpan } from "../../grammar/match.js";
import { isFormula, type Production, type RowsProduction } from "../../grammar/productions.js";
import { wordsOf, type Line } from "../../lines.js";
import type { ParseContext, ParseNode } from "../parse.js";
import { isLoneCount } from "./cases.js";

/** The cost of a third line of fields in a row, in a lone sample: the lines may be a list whose length varies. */
export const THIRD_FIELDS_LINE_COST = 2.5;

export function isThirdFieldsLine(
  production: Production,
  { preceding, firstLocalVariable }: ParseContext,
): boolean {
  const lastThree = [...preceding.slice(-2).map((node) => node.production), production];
  return (
    firstLocalVariable === 0 &&
    lastThree.length === 3 &&
    lastThree.every(({ kind }) => kind === "fields")
  );
}

/** The cost of rows that a multiple of a lone sample's lone first number counts. They are likely cases of several lines. */
export const FLATTENED_CASES_COST = 4;

export function isFlattenedCases(
  { length }: RowsProduction,
  spans: readonly MatchedSpan[],
  { preceding }: ParseContext,
): boolean {
  const isMultiple = isFormula(length) && /^\d\*#$/.test(length.template);
  return isMultiple && spans.length === 1 && isLoneCount(preceding);
}

/** The cost of a line or a list that is like the one before it, where no count tells them apart. */
const UNROLLED_COST = 3;

function isUncounted(production: Production): boolean {
  return (
    production.kind === "line" || (production.kind === "rows" && !isFormula(production.length))
  );
}

function openingOf({ text }: Line): string | undefined {
  return wordsOf(text)[0]?.replace(/\d+/g, "0");
}

export function unrolledCost(node: Omit<ParseNode, "cost">, { preceding }: ParseContext): number {
  const previous = preceding.at(-1);
  if (!previous || !isUncounted(previous.production) || !isUncounted(node.production)) return 0;
  // A lone line is cheap to type, since all its words may be taken for fixed text.
  const [loneLine] = previous.production.kind === "line" ? (previous.lines ?? []) : [];
  const { lines = [] } = node;
  const continuesLine =
    loneLine &&
    !lines[0]?.followsBlankLine &&
    lines.some((line) => openingOf(line) === openingOf(loneLine));
  return continuesLine || previous.type.code === node.type.code ? UNROLLED_COST : 0;
}
