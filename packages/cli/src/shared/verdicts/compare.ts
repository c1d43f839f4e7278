/**
 * The first difference between an output and the expected one. A line that is missing is
 * `undefined`.
 */
export interface Difference {
  /** The line of the output, from 1. */
  readonly line: number;
  readonly expected: string | undefined;
  readonly found: string | undefined;
  /** The offset in each of the two lines of the first character or token that differs. */
  readonly offsets: readonly [expected: number, found: number];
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

/** The lines without their trailing blanks, and without the blank lines at the end. */
export function trimmedLines(text: string): string[] {
  const lines = text.split("\n").map(trimLineEnd);
  while (lines.at(-1) === "") lines.pop();
  return lines;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

function isClose(expected: string, found: string, tolerance: number): boolean {
  if (!NUMBER.test(expected) || !NUMBER.test(found)) return false;
  const [expectedValue, foundValue] = [Number(expected), Number(found)];
  if (!Number.isFinite(expectedValue) || !Number.isFinite(foundValue)) return false;
  const areIntegers = INTEGER.test(expected) && INTEGER.test(found);
  const error = Math.abs(
    areIntegers ? Number(BigInt(expected) - BigInt(found)) : expectedValue - foundValue,
  );
  const allowed = tolerance * Math.max(1, Math.abs(expectedValue));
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

/** The offsets of the first tokens that differ, with -1 for a token that is missing. */
function firstDifferingTokens(
  expected: string,
  found: string,
  comparison: Comparison,
): Difference["offsets"] | undefined {
  const [expectedTokens, foundTokens] = [/[^ \t-\r]+/g, /[^ \t-\r]+/g];
  for (;;) {
    const [a, b] = [expectedTokens.exec(expected), foundTokens.exec(found)];
    if (!a && !b) return undefined;
    if (!a || !b || !isSameToken(a[0], b[0], comparison)) return [a?.index ?? -1, b?.index ?? -1];
  }
}

function firstDifferingOffsets(
  expected: string,
  found: string,
  comparison: Comparison,
): Difference["offsets"] | undefined {
  if (expected === found) return undefined;
  if (comparison.tolerance !== undefined) {
    const offsets = firstDifferingTokens(expected, found, comparison);
    if (!offsets) return undefined;
    const [inExpected, inFound] = offsets;
    return [inExpected < 0 ? expected.length : inExpected, inFound < 0 ? found.length : inFound];
  }
  const [a = "", b = ""] = [expected, found].map((line) =>
    comparison.ignoreCase ? line.toLowerCase() : line,
  );
  if (a === b) return undefined;
  let offset = 0;
  while (a[offset] === b[offset]) offset++;
  return [offset, offset];
}

function compareLines(
  expectedText: string,
  foundText: string,
  comparison: Comparison,
): Difference | undefined {
  const [expectedLines, foundLines] = [trimmedLines(expectedText), trimmedLines(foundText)];
  for (let i = 0; i < Math.max(expectedLines.length, foundLines.length); i++) {
    const [expected, found] = [expectedLines[i], foundLines[i]];
    const offsets =
      expected === undefined || found === undefined
        ? ([0, 0] as const)
        : firstDifferingOffsets(expected, found, comparison);
    if (offsets) return { line: i + 1, expected, found, offsets };
  }
  return undefined;
}

/** The line that contains an offset, with its number and the offset within it. */
function lineAt(
  text: string,
  offset: number,
): { number: number; text: string | undefined; offset: number } {
  if (offset < 0) return { number: trimmedLines(text).length + 1, text: undefined, offset: 0 };
  const before = text.slice(0, offset).split("\n");
  const offsetInLine = before.at(-1)?.length ?? 0;
  return {
    number: before.length,
    text: trimLineEnd(
      text
        .slice(offset - offsetInLine)
        .split("\n", 1)
        .join(),
    ),
    offset: offsetInLine,
  };
}

function compareTokens(
  expectedText: string,
  foundText: string,
  comparison: Comparison,
): Difference | undefined {
  const offsets = firstDifferingTokens(expectedText, foundText, comparison);
  if (!offsets) return undefined;
  const [expected, found] = [lineAt(expectedText, offsets[0]), lineAt(foundText, offsets[1])];
  return {
    line: found.number,
    expected: expected.text,
    found: found.text,
    offsets: [expected.offset, found.offset],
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
