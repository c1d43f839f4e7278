// Real processes on input with no end. Most have a small heap, so that it fills quickly.
import { beforeAll, describe, expect, test } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { ok, project, tsconfig, TSPC } from "../support/project.mjs";

const SMALL_HEAP = "--max-old-space-size=128";
const FULL = "limit: no more than memory holds";
const GRID = '$read<{ h: int; w: int; g: Vec<Vec<int, "w">, "h"> }>().g.length';
const ONES = "yes 1";
const PIECES = "yes 1, | tr -d '\\n'";
const LONG_LINES = "yes $(printf %0100000d 0)";

/** The read, the command that feeds it, Node's option, and what it gives. */
const ROWS = [
  [GRID, "echo 268435456 0", "", FULL],
  [GRID, "echo 2000000 0", "", "2000000"],
  ['$read<{ n: int; g: Vec<Vec<Vec<int, 0>, "n">, "n"> }>()', "echo 99999", SMALL_HEAP, FULL],
  ["read(p.array(p.array(p.int, 0), 2 ** 28))", "true", "", FULL],
  ["$lines<int>(200000000)", ONES, "", "limit: at most 100000000 items"],
  ["$read<int[]>(200000000)", ONES, "", "limit: at most 100000000 items"],
  ["$read<Set<int>>()", "seq 17000000", "", "limit: at most 16777216 items"],
  ["$read<Set<int>>().size", "yes 1 | head -17000000", "", "1"],
  ...[
    ['$readParse<Split<int[], ",">>()', PIECES],
    ["$read<int[]>()", ONES],
    ["$read<string[]>()", "yes a-word-of-some-length"],
    ["$read<[int, int][]>()", ONES],
    ["$read<Vec<int, 5000>[]>()", ONES],
    ["$read<[string, ...bigint[]]>()", ONES],
    ["$read<Line[]>()", LONG_LINES],
    ["$read<Chars[]>()", LONG_LINES],
    ["$read<Chars>()", "printf %050000000d 0"],
    ["$read<Set<int>>()", "seq 5000000"],
    ["$read<Map<int, int>>()", "seq 99999999"],
    ["$read<Columns<[Int32Array, Chars[]]>>()", ONES],
    ["read(p.array(p.tuple(p.int, p.boolean)))", ONES],
  ].map((row) => [...row, SMALL_HEAP, FULL]),
  // What an earlier read has left as garbage is not counted.
  ["[1, 2, 3, 4, 5, 6].map(() => $read<[int][]>(1e6).length).length", ONES, SMALL_HEAP, "6"],
];

describe.runIf(process.platform === "linux")("a container", () => {
  const body = `const reads: (() => unknown)[] = [${ROWS.map(([read]) => `() => ${read}`).join(",\n")}];
    const result = attempt(reads[Number(process.argv[2])]);
    console.log(result.ok ? result.value : result.error.kind + ": " + result.error.expected);`;
  const folder = project({ "main.ts": importsFor(body) + body, "tsconfig.json": tsconfig() });
  beforeAll(() => expect(folder.node([TSPC])).toEqual(ok()));

  ROWS.forEach(([read, feed, option, result], i) => {
    test(`${read} on \`${feed}\` gives ${result}`, () => {
      const command = `(${feed}) 2>/dev/null | "${process.execPath}" ${option} main.js ${i}`;
      expect(folder.exec("sh", ["-c", command])).toEqual(ok(`${result}\n`));
    });
  });
});
