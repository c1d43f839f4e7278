// The steps that are worth trying at a place.
import { constant, formulasOver, triangles } from "./formulas.js";
import { trim } from "./lines.js";
import { isFormula, type Cursor, type Length, type Step } from "./steps.js";
import { MOST_FIELDS } from "./texts/lists.js";

const SENTINEL = /^((0|-1)([ \t]+(0|-1)){0,5}|[#*.]|END|STOP)$/;
const CONSTANTS = [3, 4, 5, 6, 7, 8, 9, 10].map((value) => constant(value, 5));

/** A length comes from one of the last few fields, or from the first line. */
const NEAREST = 8;

function countsAt(cursors: readonly Cursor[]): number[] {
  const all = cursors[0]?.values.map((_, i) => i) ?? [];
  return all
    .filter((i) => cursors.every(({ values }) => !Number.isNaN(values[i])))
    .filter((_, i, { length }) => i < 4 || i >= length - NEAREST);
}

function sentinelsAt([cursor]: readonly Cursor[]): Length[] {
  const [lines, at] = [cursor?.sample.lines ?? [], cursor?.at ?? 0];
  const texts = [...lines.slice(at + 1, at + 200), ...lines.slice(-1)].map(({ text }) =>
    trim(text),
  );
  return [...new Set(texts.filter((text) => SENTINEL.test(text)))].map((sentinel) => ({
    sentinel,
  }));
}

/** `cases` is the number of the cases that the place is in, which is no length of anything in one. */
export function stepsAt(cursors: readonly Cursor[], cases: Length | undefined): Step[] {
  const isInCase = cases !== undefined;
  const fields = countsAt(cursors).filter(
    (field) => !(cases && isFormula(cases) && cases.fields.includes(field)),
  );
  const formulas = formulasOver(fields);
  const {
    sample,
    at = 0,
    values = [],
  } = cursors.find(({ sample, at }) => at < sample.lines.length) ?? {};
  const count = sample?.lines[at]?.count ?? 0;
  const widths = [...formulas, ...triangles(fields)].filter(
    (width) => width.value(values, 0) === count,
  );
  const fitting = (length: Length): boolean =>
    !isFormula(length) ||
    cursors.every(
      (cursor) => length.value(cursor.values, 0) <= cursor.sample.lines.length - cursor.at,
    );
  const lengths: Length[] = [
    ...formulas,
    ...(isInCase || cursors.length > 1 ? CONSTANTS : []),
    ...sentinelsAt(cursors),
    ...(sample?.hasBlanks ? (["block"] as const) : []),
    ...(isInCase ? [] : (["rest"] as const)),
  ].filter(fitting);
  return [
    ...(count > 0 && count <= MOST_FIELDS ? [{ kind: "fields", count } as const] : []),
    ...formulas.map((length) => ({ kind: "array", length }) as const),
    { kind: "line" },
    ...lengths.flatMap((length): Step[] => [
      { kind: "rows", length },
      ...widths.map((width) => ({ kind: "rows", length, width }) as const),
    ]),
  ];
}

/** How many times a body of several steps may come. */
export function caseLengthsAt(cursors: readonly Cursor[], isNearStart: boolean): Length[] {
  const counts = formulasOver(countsAt(cursors)).filter(
    ({ cost, value }) =>
      cost === 0 &&
      cursors.some(({ values }) => value(values, 0) > 1) &&
      cursors.every(
        ({ sample, at, values }) =>
          value(values, 0) > 0 && value(values, 0) <= sample.lines.length - at,
      ),
  );
  return isNearStart ? [...counts, ...sentinelsAt(cursors), "rest"] : counts;
}
