// The scalars whose tags have bounds. Each function gives the scalar, or else a text that says what
// the tag needs, for the compile error.
import type ts from "typescript";
import { codePointRanges, splitAlphabet } from "../shape/alphabet.js";
import type { Bound, Range } from "../shape/formula.js";
import { SCALARS, type Scalar } from "../shape/scalars.js";
import type { Analysis } from "./analysis.js";
import { tagsOf, type Tag } from "./derived/tags.js";
import { parseFormula } from "./formula.js";
import type { TypeSite } from "./sites.js";
import { literalOf } from "./unions.js";

const BOUND_ADVICE = 'a safe integer, or a formula over earlier fields such as "n-1"';

function boundOf(analysis: Analysis, type: ts.Type): Bound | undefined {
  const value = literalOf(analysis, type);
  if (typeof value === "bigint") return value;
  const formula =
    typeof value === "string" || typeof value === "number"
      ? parseFormula(String(value), Number.isSafeInteger)
      : undefined;
  return formula === undefined || typeof formula === "number" ? formula : { formula };
}

function isMissing({ compiler }: Analysis, type: ts.Type): boolean {
  return (type.flags & compiler.ts.TypeFlags.Never) !== 0;
}

function rangeOf(analysis: Analysis, first: ts.Type, second: ts.Type): Range | undefined {
  const [min, max] = [boundOf(analysis, first), boundOf(analysis, second)];
  if (min === undefined || max === undefined) return undefined;
  return typeof min !== "object" && typeof max !== "object" && min > max ? undefined : [min, max];
}

export function betweenOf(analysis: Analysis, { first, second }: Tag): Scalar | string {
  const range = rangeOf(analysis, first, second);
  if (!range) {
    return `two bounds, the smaller first. Each is ${BOUND_ADVICE}, or a bigint such as 1000000000000000000n`;
  }
  return { kind: range.some((bound) => typeof bound === "bigint") ? "bigint" : "integer", range };
}

export function index1Of(analysis: Analysis, { first }: Tag): Scalar | string {
  if (isMissing(analysis, first)) return SCALARS.Index1;
  const max = boundOf(analysis, first);
  return typeof max === "object" || (typeof max === "number" && max >= 1)
    ? { kind: "index1", max }
    : `a bound from 1: ${BOUND_ADVICE}`;
}

function isAlphabet(text: string): boolean {
  // A "-" between two ranges, as in "a-z-9", would be either a typo or a character.
  const isClear = !splitAlphabet(text).slice(1, -1).includes("-");
  return (
    text !== "" &&
    isClear &&
    codePointRanges(text).every(([first, last]) => first > 32 && first <= last)
  );
}

export function alphabetWordOf(
  analysis: Analysis,
  { name, first, second }: Tag,
  { typeArguments }: TypeSite,
): Scalar | string {
  if (name === "Chars" && isMissing(analysis, first) && isMissing(analysis, second)) {
    return SCALARS.Chars;
  }
  if (!first.isStringLiteral() || !isAlphabet(first.value)) {
    return 'an alphabet with no blank, such as "a-z0-9" or ".#". Write a "-" of its own first or last';
  }
  const valueType = name === "Word" ? "string" : "string[]";
  const word = { kind: "alphabetWord", valueType, alphabet: first.value } as const;
  if (isMissing(analysis, second)) return word;
  const [tag] = second.isIntersection()
    ? (tagsOf(analysis.compiler, { type: second, typeArguments }) ?? [])
    : [];
  const length =
    tag?.name === "Between"
      ? rangeOf(analysis, tag.first, tag.second)
      : rangeOf(analysis, second, second);
  return length?.every(
    (bound) => typeof bound === "object" || (typeof bound === "number" && bound >= 0),
  )
    ? { ...word, length }
    : 'a length such as 5, "n" or Between<1, 10>';
}
