// The formulas that may give a length. A variable is a field of an earlier line that a formula may
// name, such as the `n` of `Vec<int, "n-1">`. Variables are numbered in the order of the input.

export interface Formula {
  /** The formula's text, with `#` for its first variable and `@` for its second. */
  readonly template: string;
  /** The indexes of the variables that the formula names. */
  readonly variables: readonly number[];
  /** The model cost. It is 0 only for a variable alone, and higher for rarer formulas, which more often fit by chance. */
  readonly cost: number;
  /** `values` has the value of each variable in scope. Only the width of a triangle uses `rowIndex`. */
  readonly evaluate: (values: readonly number[], rowIndex: number) => number;
}

type Template = readonly [text: string, cost: number, evaluate: (a: number, b: number) => number];

const UNARY: readonly Template[] = [
  ["#", 0, (a) => a],
  ["#-1", 1, (a) => a - 1],
  ["#+1", 2, (a) => a + 1],
  ["2*#", 2, (a) => 2 * a],
  ["2**#", 3, (a) => 2 ** a],
  ["3*#", 3.2, (a) => 3 * a],
  ["#-2", 3.4, (a) => a - 2],
  ["2*#-1", 3.8, (a) => 2 * a - 1],
  ["#*#", 3.8, (a) => a * a],
  ["2**#-1", 4, (a) => 2 ** a - 1],
  ["#*(#-1)/2", 4, (a) => (a * (a - 1)) / 2],
  ["#+2", 4, (a) => a + 2],
  ["2*#+1", 4.2, (a) => 2 * a + 1],
  ["2*#-2", 4.2, (a) => 2 * a - 2],
  ["#/2", 4.5, (a) => Math.floor(a / 2)],
];

const BINARY: readonly Template[] = [
  ["#*@", 3, (a, b) => a * b],
  ["#+@", 6, (a, b) => a + b],
  ["#*@-1", 6, (a, b) => a * b - 1],
  ["#+@-1", 6.5, (a, b) => a + b - 1],
];

/** The widths of a triangle whose rows get shorter. */
const SHRINKING_WIDTHS: readonly Template[] = [
  ["#-1-index", 2.5, (a, index) => a - 1 - index],
  ["#-index", 3, (a, index) => a - index],
];

/** The width of a triangle whose rows get longer. */
const GROWING_WIDTH: Formula = {
  template: "index+1",
  variables: [],
  cost: 2,
  evaluate: (_, rowIndex) => rowIndex + 1,
};

/** The cost of a literal length. It is high, since any number of lines equals some literal. */
const LITERAL_COST = 5;

/** The extra cost of arithmetic on any variable but the first, which is nearly always the one that inputs use. */
const LATER_VARIABLE_COST = 0.5;

/** The two variables of a formula are neighbours, such as a height and a width, or have one between them. */
const MAX_VARIABLE_DISTANCE = 2;

/** The lengths that are tried as literals. One or two lines are simply written out. */
export const LITERAL_LENGTHS: readonly Formula[] = [3, 4, 5, 6, 7, 8, 9, 10].map((value) => ({
  template: String(value),
  variables: [],
  cost: LITERAL_COST,
  evaluate: () => value,
}));

function instantiate([template, cost, evaluate]: Template, variables: readonly number[]): Formula {
  const [a = 0, b] = variables;
  return {
    template,
    variables,
    cost: cost > 0 && a > 0 ? cost + LATER_VARIABLE_COST : cost,
    evaluate: (values, rowIndex) =>
      evaluate(values[a] ?? NaN, b === undefined ? rowIndex : (values[b] ?? NaN)),
  };
}

export function formulasOver(variables: readonly number[]): Formula[] {
  return variables.flatMap((a) => [
    ...UNARY.map((template) => instantiate(template, [a])),
    ...variables
      .filter((b) => b > a && b <= a + MAX_VARIABLE_DISTANCE)
      .flatMap((b) => BINARY.map((template) => instantiate(template, [a, b]))),
  ]);
}

export function triangleWidthsOver(variables: readonly number[]): Formula[] {
  return [
    GROWING_WIDTH,
    ...variables.flatMap((a) => SHRINKING_WIDTHS.map((template) => instantiate(template, [a]))),
  ];
}

/** Tells whether a formula is dearer than `m-1`. Nearly all lengths are no dearer. */
export function isRare({ cost }: Formula): boolean {
  return cost > 1 + LATER_VARIABLE_COST;
}

/** Tells whether a formula is a variable alone, with no arithmetic. */
export function isBareVariable({ template }: Formula): boolean {
  return template === "#";
}

/** Writes a formula as the length argument of a `Vec`. `names` has the name of each variable in scope. */
export function printFormula({ template, variables }: Formula, names: readonly string[]): string {
  const text = template.replace(
    /[#@]/g,
    (placeholder) => names[variables[placeholder === "#" ? 0 : 1] ?? 0] ?? "",
  );
  return /^\d+$/.test(text) ? text : `"${text}"`;
}
