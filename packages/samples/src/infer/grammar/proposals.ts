// Lists the productions that are worth matching next. Each function takes one cursor for each sample.
import { trim } from "../lines.js";
import { MAX_FIELDS } from "../texts/lists.js";
import {
  formulasOver,
  isBareVariable,
  isRare,
  LITERAL_LENGTHS,
  triangleWidthsOver,
  type Formula,
} from "./formulas.js";
import { remainingLines, type Cursor } from "./match.js";
import { isFormula, type CasesProduction, type Length, type Production } from "./productions.js";

/** The lines that commonly end a list. */
const SENTINEL_LINE = /^((0|-1)([ \t]+(0|-1)){0,5}|[#*.]|END|STOP)$/;
/** A sentinel is looked for in this many lines from the cursor, and in the last line. */
const SENTINEL_LOOKAHEAD = 200;

// A length comes from the start of the input or from just before its list, so only those variables are tried.
const FIRST_VARIABLES = 4;
const LATEST_VARIABLES = 8;

/** The limit on the fields before a list that a case repeats. */
const MAX_NESTED_FIELDS = 4;
/** The lists that may follow those fields. */
const NESTED_LISTS = [["array"], ["rows"], ["array", "array"]] as const;

/** Returns the indexes of the variables that may be a count in every sample. */
function countVariables(cursors: readonly Cursor[]): number[] {
  const variables = cursors[0]?.values.map((_, i) => i) ?? [];
  return variables
    .filter((variable) => cursors.every(({ values }) => !Number.isNaN(values[variable])))
    .filter((_, i, { length }) => i < FIRST_VARIABLES || i >= length - LATEST_VARIABLES);
}

/** Looks only in the first sample, since a sentinel must be in all of them. */
function sentinelLengths([cursor]: readonly Cursor[]): Length[] {
  const [lines, start] = [cursor?.sample.lines ?? [], cursor?.lineIndex ?? 0];
  const texts = [...lines.slice(start + 1, start + SENTINEL_LOOKAHEAD), ...lines.slice(-1)].map(
    ({ text }) => trim(text),
  );
  const sentinels = new Set(texts.filter((text) => SENTINEL_LINE.test(text)));
  return [...sentinels].map((sentinel) => ({ sentinel }));
}

/** Proposes every kind of production but cases. `casesLength` is the length of the enclosing cases, if there are any. */
export function proposeProductions(
  cursors: readonly Cursor[],
  casesLength: Length | undefined,
  allowsRare = true,
): Production[] {
  const isAllowed = (formula: Formula): boolean => allowsRare || !isRare(formula);
  const isInCase = casesLength !== undefined;
  // The number of cases is not also the length of something in a case.
  const excluded = casesLength && isFormula(casesLength) ? casesLength.variables : [];
  const variables = countVariables(cursors).filter((variable) => !excluded.includes(variable));
  const formulas = formulasOver(variables).filter(isAllowed);

  const unfinished = cursors.find((cursor) => remainingLines(cursor) > 0);
  const { sample, lineIndex = 0, values = [] } = unfinished ?? {};
  const wordCount = sample?.lines[lineIndex]?.wordCount ?? 0;
  const widths = [...formulas, ...triangleWidthsOver(variables)].filter(
    (width) => isAllowed(width) && width.evaluate(values, 0) === wordCount,
  );
  const hasEnoughLines = (length: Length): boolean =>
    !isFormula(length) ||
    cursors.every((cursor) => length.evaluate(cursor.values, 0) <= remainingLines(cursor));
  const lengths: Length[] = [
    ...formulas,
    // Only several cases or samples can show that a length is always the same.
    ...(isInCase || cursors.length > 1 ? LITERAL_LENGTHS.filter(isAllowed) : []),
    ...sentinelLengths(cursors),
    ...(sample?.hasBlankLines ? (["block"] as const) : []),
    ...(isInCase ? [] : (["rest"] as const)),
  ].filter(hasEnoughLines);

  const canBeFields = wordCount > 0 && wordCount <= MAX_FIELDS;
  return [
    ...(canBeFields ? [{ kind: "fields", count: wordCount } as const] : []),
    ...formulas.map((length) => ({ kind: "array", length }) as const),
    { kind: "line" },
    ...lengths.flatMap((length): Production[] => [
      { kind: "rows", length },
      ...widths.map((width) => ({ kind: "rows", length, width }) as const),
    ]),
  ];
}

/**
 * Proposes what a case may repeat: a line of fields, and a list whose length is one of them. The
 * number of repetitions is a variable of the case, that is, one from `firstCaseVariable` on.
 */
export function proposeNestedCases(
  cursors: readonly Cursor[],
  firstCaseVariable: number,
): CasesProduction[] {
  const { sample, lineIndex = 0, values = [] } = cursors[0] ?? {};
  const count = sample?.lines[lineIndex]?.wordCount ?? 0;
  if (count === 0 || count > MAX_NESTED_FIELDS) return [];
  const bareVariables = (variables: readonly number[]): Formula[] =>
    formulasOver(variables).filter(isBareVariable);
  const listLengths = bareVariables(Array.from({ length: count }, (_, i) => values.length + i));
  const outer = countVariables(cursors).filter((variable) => variable >= firstCaseVariable);
  return bareVariables(outer).flatMap((length) =>
    listLengths.flatMap((listLength) =>
      NESTED_LISTS.map((kinds): CasesProduction => ({
        kind: "cases",
        length,
        body: [{ kind: "fields", count }, ...kinds.map((kind) => ({ kind, length: listLength }))],
      })),
    ),
  );
}

/** Proposes the lengths of cases that would start at the cursors. Cases with no count start only near the start of the input. */
export function proposeCasesLengths(cursors: readonly Cursor[], isNearStart: boolean): Length[] {
  const counts = formulasOver(countVariables(cursors)).filter(
    (formula) =>
      isBareVariable(formula) &&
      (isNearStart || cursors.some(({ values }) => formula.evaluate(values, 0) > 1)) &&
      cursors.every((cursor) => {
        const count = formula.evaluate(cursor.values, 0);
        return count > 0 && count <= remainingLines(cursor);
      }),
  );
  return isNearStart ? [...counts, ...sentinelLengths(cursors), "rest"] : counts;
}
