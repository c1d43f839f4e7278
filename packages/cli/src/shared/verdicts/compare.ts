/** The first place where an output is not the expected one. A line that is missing is `undefined`. */
export interface Difference {
  /** From 1. */
  readonly line: number;
  readonly expected: string | undefined;
  readonly found: string | undefined;
  /** The index, in each of the two, of the first character or number that differs. */
  readonly at: readonly [expected: number, found: number];
}

/** A sample as an editor or a shell of Windows may have saved it. */
export function decodeSample(bytes: Buffer): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

function trimBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line.slice(0, end);
}

/** Less the blanks at their ends, and the blank lines at the end. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).map(trimBlanks);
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

function firstDifferingIndex(
  expected: string,
  found: string,
  tolerance: number | undefined,
): Difference["at"] | undefined {
  if (expected === found) return undefined;
  if (tolerance === undefined) {
    let at = 0;
    while (expected[at] === found[at]) at++;
    return [at, at];
  }
  const [wanted = [], given = []] = [expected, found].map((line) => line.split(/([ \t]+)/));
  const at: [number, number] = [0, 0];
  for (let i = 0; i < Math.max(wanted.length, given.length); i++) {
    const [a = "", b = ""] = [wanted[i], given[i]];
    if (a !== b && !isClose(a, b, tolerance)) return at;
    at[0] += a.length;
    at[1] += b.length;
  }
  return undefined;
}

export function firstDifference(
  expectedText: string,
  foundText: string,
  tolerance: number | undefined,
): Difference | undefined {
  if (expectedText === foundText) return undefined;
  const [wanted, given] = [linesOf(expectedText), linesOf(foundText)];
  for (let i = 0; i < Math.max(wanted.length, given.length); i++) {
    const [expected, found] = [wanted[i], given[i]];
    const at =
      expected === undefined || found === undefined
        ? ([0, 0] as const)
        : firstDifferingIndex(expected, found, tolerance);
    if (at) return { line: i + 1, expected, found, at };
  }
  return undefined;
}
