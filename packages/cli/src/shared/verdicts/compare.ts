/** The first place where an output is not the expected one. A line that is missing is `undefined`. */
export interface Difference {
  /** Of the output, from 1. */
  readonly line: number;
  readonly expected: string | undefined;
  readonly found: string | undefined;
  /** The index, in each of the two, of the first character or number that differs. */
  readonly at: readonly [expected: number, found: number];
}

export interface Comparison {
  readonly compare: "lines" | "tokens";
  readonly ignoreCase: boolean;
  readonly tolerance: number | undefined;
}

function trimLineEnd(line: string): string {
  let end = line.length;
  while (end > 0 && " \t\r".includes(line.charAt(end - 1))) end--;
  return line.slice(0, end);
}

/** Less the blanks at their ends, and the blank lines at the end. */
export function trimmedLines(text: string): string[] {
  const lines = text.split("\n").map(trimLineEnd);
  while (lines.at(-1) === "") lines.pop();
  return lines;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

function isClose(expected: string, found: string, tolerance: number): boolean {
  if (!NUMBER.test(expected) || !NUMBER.test(found)) return false;
  const [wanted, given] = [Number(expected), Number(found)];
  if (!Number.isFinite(wanted) || !Number.isFinite(given)) return false;
  const areIntegers = INTEGER.test(expected) && INTEGER.test(found);
  const error = Math.abs(areIntegers ? Number(BigInt(expected) - BigInt(found)) : wanted - given);
  const allowed = tolerance * Math.max(1, Math.abs(wanted));
  // As doubles, 1.001 and 1.002 are a little more than 0.001 apart.
  return error <= allowed * (1 + 1e-9);
}

function isSameToken(
  expected: string,
  found: string,
  { ignoreCase, tolerance }: Comparison,
): boolean {
  return (
    expected === found ||
    (ignoreCase && expected.toLowerCase() === found.toLowerCase()) ||
    (tolerance !== undefined && isClose(expected, found, tolerance))
  );
}

/** Where the first tokens that differ start. One that is missing is at -1. */
function firstDifferingTokens(
  expected: string,
  found: string,
  comparison: Comparison,
): Difference["at"] | undefined {
  const [wanted, given] = [/[^ \t-\r]+/g, /[^ \t-\r]+/g];
  for (;;) {
    const [a, b] = [wanted.exec(expected), given.exec(found)];
    if (!a && !b) return undefined;
    if (!a || !b || !isSameToken(a[0], b[0], comparison)) return [a?.index ?? -1, b?.index ?? -1];
  }
}

function firstDifferingIndex(
  expected: string,
  found: string,
  comparison: Comparison,
): Difference["at"] | undefined {
  if (expected === found) return undefined;
  if (comparison.tolerance !== undefined) {
    const at = firstDifferingTokens(expected, found, comparison);
    return at && [at[0] < 0 ? expected.length : at[0], at[1] < 0 ? found.length : at[1]];
  }
  const [a = "", b = ""] = [expected, found].map((line) =>
    comparison.ignoreCase ? line.toLowerCase() : line,
  );
  if (a === b) return undefined;
  let at = 0;
  while (a[at] === b[at]) at++;
  return [at, at];
}

function compareLines(
  expectedText: string,
  foundText: string,
  comparison: Comparison,
): Difference | undefined {
  const [wanted, given] = [trimmedLines(expectedText), trimmedLines(foundText)];
  for (let i = 0; i < Math.max(wanted.length, given.length); i++) {
    const [expected, found] = [wanted[i], given[i]];
    const at =
      expected === undefined || found === undefined
        ? ([0, 0] as const)
        : firstDifferingIndex(expected, found, comparison);
    if (at) return { line: i + 1, expected, found, at };
  }
  return undefined;
}

/** The line that an index is in, with its number and the index in it. */
function lineAt(
  text: string,
  index: number,
): { number: number; text: string | undefined; at: number } {
  if (index < 0) return { number: trimmedLines(text).length + 1, text: undefined, at: 0 };
  const before = text.slice(0, index).split("\n");
  const at = before.at(-1)?.length ?? 0;
  return {
    number: before.length,
    text: trimLineEnd(
      text
        .slice(index - at)
        .split("\n", 1)
        .join(),
    ),
    at,
  };
}

function compareTokens(
  expectedText: string,
  foundText: string,
  comparison: Comparison,
): Difference | undefined {
  const at = firstDifferingTokens(expectedText, foundText, comparison);
  if (!at) return undefined;
  const [expected, found] = [lineAt(expectedText, at[0]), lineAt(foundText, at[1])];
  return {
    line: found.number,
    expected: expected.text,
    found: found.text,
    at: [expected.at, found.at],
  };
}

export function firstDifference(
  expected: string,
  found: string,
  comparison: Comparison,
): Difference | undefined {
  if (expected === found) return undefined;
  return (comparison.compare === "tokens" ? compareTokens : compareLines)(
    expected,
    found,
    comparison,
  );
}
