// The grammar of an input's lines. An input is a sequence of productions, and each matches a run of
// whole lines. The types of the text within a line are in ../texts.
import type { Formula } from "./formulas.js";

/**
 * Where a repetition ends: after as many items as a formula gives, at the end of input ("rest"), at a
 * blank line ("block"), or at a line that is the sentinel.
 */
export type Length = Formula | "rest" | "block" | { readonly sentinel: string };

/** One line of `count` scalars. Each becomes a variable that later lengths may name. */
export interface FieldsProduction {
  readonly kind: "fields";
  readonly count: number;
}

/**
 * One line of `length` items. Blank lines are dropped before matching, so a length of 0 takes no
 * line.
 */
export interface ArrayProduction {
  readonly kind: "array";
  readonly length: Formula;
}

/** One line of any other type, such as a pattern. */
export interface LineProduction {
  readonly kind: "line";
}

/**
 * Lines of one type. With a `width`, each line is an array of that many items. A `wordCount` only
 * narrows what matches, and leaves the type open.
 */
export interface RowsProduction {
  readonly kind: "rows";
  readonly length: Length;
  readonly width?: Formula;
  readonly wordCount?: number;
}

/** A repeated sequence of productions, such as the test cases of a contest, or the counted lists within one. */
export interface CasesProduction {
  readonly kind: "cases";
  readonly length: Length;
  readonly body: readonly Production[];
}

export type Production =
  FieldsProduction | ArrayProduction | LineProduction | RowsProduction | CasesProduction;

export function isFormula(length: Length): length is Formula {
  return typeof length === "object" && "template" in length;
}

/** Returns the formulas of a production's own length and width, and none of those in its body. */
export function formulasOf(production: Production): Formula[] {
  if (!("length" in production)) return [];
  const width = production.kind === "rows" ? production.width : undefined;
  return [production.length, width].filter((length) => length !== undefined && isFormula(length));
}
