// The lengths that earlier fields may give.

export interface Formula {
  /** With `#` and `@` for its fields. */
  readonly form: string;
  /** Indexes among the fields in scope. */
  readonly fields: readonly number[];
  readonly cost: number;
  readonly value: (values: readonly number[], index: number) => number;
}

type Form = readonly [form: string, cost: number, value: (a: number, b: number) => number];

const OF_ONE: readonly Form[] = [
  ["#", 0, (a) => a],
  ["#-1", 1, (a) => a - 1],
  ["#+1", 2, (a) => a + 1],
  ["2*#", 2, (a) => 2 * a],
  ["2**#", 3, (a) => 2 ** a],
  ["3*#", 3.2, (a) => 3 * a],
  ["#-2", 3.4, (a) => a - 2],
  ["2*#-1", 3.6, (a) => 2 * a - 1],
  ["#*#", 3.8, (a) => a * a],
  ["2**#-1", 4, (a) => 2 ** a - 1],
  ["#*(#-1)/2", 4, (a) => (a * (a - 1)) / 2],
  ["#+2", 4, (a) => a + 2],
  ["2*#+1", 4.2, (a) => 2 * a + 1],
  ["2*#-2", 4.2, (a) => 2 * a - 2],
  ["#/2", 4.5, (a) => Math.floor(a / 2)],
];

const OF_TWO: readonly Form[] = [
  ["#*@", 3, (a, b) => a * b],
  ["#+@", 6, (a, b) => a + b],
];

/** For the rows of a triangle. */
const OF_ONE_AND_INDEX: readonly Form[] = [
  ["#-1-index", 2.5, (a, index) => a - 1 - index],
  ["#-index", 3, (a, index) => a - index],
];

export function constant(value: number, cost: number): Formula {
  return { form: String(value), fields: [], cost, value: () => value };
}

function over(fields: readonly number[], [form, cost, value]: Form): Formula {
  const [a = 0, b] = fields;
  return {
    form,
    fields,
    // It is nearly always the first field that a formula works on.
    cost: cost > 0 && a > 0 ? cost + 0.5 : cost,
    value: (values, index) => value(values[a] ?? NaN, b === undefined ? index : (values[b] ?? NaN)),
  };
}

export function formulasOver(fields: readonly number[]): Formula[] {
  return fields.flatMap((a) => [
    ...OF_ONE.map((form) => over([a], form)),
    ...fields
      .filter((b) => b > a && b < a + 3)
      .flatMap((b) => OF_TWO.map((form) => over([a, b], form))),
  ]);
}

export function triangles(fields: readonly number[]): Formula[] {
  return [
    { form: "index+1", fields: [], cost: 2, value: (_, index) => index + 1 },
    ...fields.flatMap((a) => OF_ONE_AND_INDEX.map((form) => over([a], form))),
  ];
}

/** As a type argument. */
export function spellFormula({ form, fields }: Formula, names: readonly string[]): string {
  const text = form.replace(/[#@]/g, (mark) => names[fields[mark === "#" ? 0 : 1] ?? 0] ?? "");
  return /^\d+$/.test(text) ? text : `"${text}"`;
}
