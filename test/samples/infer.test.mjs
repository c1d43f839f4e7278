import fc from "fast-check";
import { expect, test } from "vitest";
import { Folder, ok } from "../support/project.mjs";

const folder = new Folder();

async function infer(samples, ...options) {
  const names = [samples].flat().map((text, i) => (folder.write({ [`${i}.in`]: text }), `${i}.in`));
  return folder.warm(["infer", ...options, ...names]);
}

const typeOf = async (samples) =>
  (await infer(samples, "--type")).stdout
    .replace(/^\/\/.*\n/gm, "")
    .replace(/\s+/g, " ")
    .replace(/; }/g, " }")
    .replace(/type Input = (.*); $/, "$1");

const TRIPLES = '{ n: int; rows: Vec<[a: int, b: int, c: int], "n"> }';
const CASES = '{ t: int; cases: Vec<Case, "t"> }';

const ROWS = [
  ["scalars", "3 1.5 ab\n", "{ a: int; b: number; s: string }"],
  ["a count", "3\n5 6 7\n", '{ n: int; a: Vec<int, "n"> }'],
  ["a bigint", "2\n1\n1000000000000000000\n", '{ n: int; a: Vec<bigint, "n"> }'],
  ["a tree", "4\n1 2\n2 3\n2 4\n", '{ n: int; edges: Vec<[u: int, v: int], "n-1"> }'],
  [
    "what only a second sample shows",
    ["3 3\n1 2\n2 3\n1 3\n", "5 1\n1 5\n"],
    '{ n: int; m: int; edges: Vec<[u: int, v: int], "m"> }',
  ],
  ["an array of none", ["3\n1 1\n7\n", "1\n\n8\n"], '{ n: int; a: Vec<int, "n-1">; m: int }'],
  ["a matrix", "2 4\n1 2 3 4\n5 6 7 8\n", '{ h: int; w: int; a: Vec<Vec<int, "w">, "h"> }'],
  ["a triangle", "3\n9\n9 8\n9 8 7\n", '{ n: int; a: Vec<Vec<int, "index+1">, "n"> }'],
  ["a grid", "2 3\n#..\n.#.\n", '{ h: int; w: int; grid: Vec<Chars, "h"> }'],
  ["digits that are counted", ["4\n1011\n", "3\n110\n"], "{ n: int; s: string }"],
  ["rows with counts", "3\n1 50\n4 50 60 70 80\n0\n", '{ n: int; rows: Vec<Counted<int>, "n"> }'],
  ["rows of any length", "70 80\n90\n60 50 40\n10 20\n", "{ rows: Row<int[]>[] }"],
  [
    "tagged queries",
    "9 4\n1 7 8\n2\n3 5\n2\n",
    'type Query = [1, int, int] | [2] | [3, int]; { n: int; q: int; queries: Vec<Query, "q"> }',
  ],
  ["a sentinel", "15 26\n37 48\n59 60\n0 0\n", "{ rows: Until<[a: int, b: int], [0, 0]> }"],
  [
    "cases",
    "3\n1\n9\n3\n9 8 7\n2\n6 5\n",
    'type Case = { n: int; a: Vec<int, "n"> }; { t: int; cases: Vec<Case, "t"> }',
  ],
  [
    "cases to a sentinel",
    "3\n9 8 7\n2\n6 5\n0\n",
    'type Case = { n: int; a: Vec<int, "n"> }; { cases: Until<Case, 0> }',
  ],
  [
    "a pattern",
    "ship 4: load=12\nship 17: load=-3\n",
    '{ ships: Format<"ship {ship:int}: load={load:int}">[] }',
  ],
  ["a range, which is no decimal", "1..5\n7..19\n3..4\n", '{ rows: Format<"{a:int}..{b:int}">[] }'],
  ["a separated list", "4,8,15,16,23\n", '{ a: Split<int[], ","> }'],
  [
    "a list of patterns",
    "N3, E12, S1, N40\n",
    '{ items: Split<Format<"{a:char}{b:int}">[], ","> }',
  ],
  ["digits", "0123\n4567\n8901\n", "{ grid: Digits[] }"],
  ["blocks", "10\n20\n\n30\n\n40\n50\n60\n", "{ blocks: Block<int[]>[] }"],
  [
    "JSON lines",
    '{"id":1}\n{"id":2,"a b":["x"]}\n',
    '{ items: Json<{ id: int; "a b"?: string[] }>[] }',
  ],
  ["three triples, whose columns are unlike", "3\n6 80 700\n1 30 200\n9 20 400\n", TRIPLES],
  ["three cases of three numbers", "3\n4 1 6\n2 2 9\n10 3 5\n", TRIPLES],
  ["a symmetric square", "3\n0 4 6\n4 0 2\n6 2 0\n", '{ n: int; a: Vec<Vec<int, "n">, "n"> }'],
  [
    "an array that is unlike the matrix after it",
    ["2 4\n500 610 720 830\n1 2 3 4\n5 6 7 8\n", "3 2\n100 200\n9 8\n7 6\n5 4\n"],
    '{ h: int; w: int; a: Vec<int, "w">; b: Vec<Vec<int, "w">, "h"> }',
  ],
  [
    "two trees",
    ["4\n1 2\n1 3\n3 4\n2 4\n4 1\n3 1\n", "3\n1 2\n2 3\n1 3\n3 2\n"],
    '{ n: int; edges: Vec<[u: int, v: int], "n-1">; edges2: Vec<[u: int, v: int], "n-1"> }',
  ],
  [
    "cases that have a tree",
    "2\n3 40\n1 3\n2 3\n5 90\n1 2\n2 3\n2 4\n4 5\n",
    `type Case = { n: int; m: int; edges: Vec<[u: int, v: int], "n-1"> }; ${CASES}`,
  ],
  [
    "cases of two lines of one length",
    "3\n50 60\n70 10\n20 30\n40 90\n80 20\n10 30\n",
    `type Case = { n: int; m: int; k: int; x: int }; ${CASES}`,
  ],
  ["one case", "1\n4\n9 8 7 6\n", `type Case = { n: int; a: Vec<int, "n"> }; ${CASES}`],
  [
    "lists within cases",
    "2\n2\n3 70\n10 20 30\n1 80\n40\n3\n2 60\n50 60\n4 90\n10 20 30 40\n1 70\n90\n",
    'type Group = { m: int; k: int; a: Vec<int, "m"> }; ' +
      `type Case = { n: int; groups: Vec<Group, "n"> }; ${CASES}`,
  ],
  ["bits, which may start with 0", "1011\n", "{ s: string }"],
  ["a power of ten, which is no bits", ["1000\n", "10\n"], "{ n: int }"],
  [
    "counts that may be tags",
    "4\n2 60 70\n1 90\n1 20\n2 30 80\n",
    'type Query = [1, int] | [2, int, int]; { n: int; queries: Vec<Query, "n"> }',
  ],
  [
    "a counted list before a last field",
    "3\n2 50 60 A\n4 10 20 30 40 B\n3 70 80 90 A\n",
    '{ n: int; rows: Vec<[a: Counted<int>, b: char], "n"> }',
  ],
  [
    "commands, of which most come once",
    "5\nPUSH 3\nTOP\nPUSH 14\nPOP\nCLEAR\n",
    'type Query = ["CLEAR"] | ["POP"] | ["PUSH", int] | ["TOP"]; { n: int; queries: Vec<Query, "n"> }',
  ],
  [
    "capitals among punctuation",
    "QQ = (RR, SS)\n",
    '{ line: Format<"{a:string} = ({b:string}, {c:string})"> }',
  ],
  [
    "a lone command with a word after it",
    "5\nadd 3\nadd 17\npop\nprint x\nadd 1\n",
    'type Query = ["add", int] | ["pop"] | ["print", char]; { n: int; queries: Vec<Query, "n"> }',
  ],
  [
    "versions, which are no decimals",
    "1.2.3\n1.10.0\n2.0.1\n",
    '{ rows: Format<"{a:int}.{b:int}.{c:int}">[] }',
  ],
  ["grids of one width", "#..\n.#.\n..#\n\n##.\n#.#\n...\n", "{ blocks: Block<Chars[]>[] }"],
  ["sizes", "7x8x9\n", '{ a: Split<int[], "x"> }'],
  ["short words between commas", "up,no,a,b\n", '{ items: Split<string[], ","> }'],
  [
    "grids with blank lines between",
    "#..\n.#.\n..#\n\n##..\n#.#.\n...#\n",
    "{ blocks: Block<Chars[]>[] }",
  ],
  [
    "prose",
    "Rain fell all day.\nWe stayed in, and read\nNobody came to the door\n",
    "{ lines: Line[] }",
  ],
  [
    "prose after a label",
    "ann: is the door shut\nbo: yes\nann: thanks for that\ncy: I have the key with me\n",
    '{ rows: Row<Format<"{a:string}: {b:Line}">>[] }',
  ],
  [
    "a bigint beside a small number",
    ["4 70\n", "2 1000000000000000000\n"],
    "{ a: bigint; b: bigint }",
  ],
  [
    "a bigint beside a count and vertices",
    "3 2 5000000000000000000\n1 2 7000000000000000000\n2 3 9\n",
    '{ n: bigint; m: int; k: bigint; edges: Vec<[u: int, v: int, w: bigint], "m"> }',
  ],
  ["a count that looks like bits", `1011\n${"25 ".repeat(1011)}\n`, '{ n: int; a: Vec<int, "n"> }'],
  ["JSON over lines", '{\n"id": 18446744073709551615\n}\n', "{ data: Json<{ id: bigint }> }"],
];

test.each(ROWS)("infer reads %s", async (_, samples, type) => {
  expect(await typeOf(samples)).toBe(type);
});

test("however a sample was saved, it has one type", async () => {
  for (const [, sample, type] of ROWS.filter((_, i) => i % 6 === 2)) {
    const saved = [sample]
      .flat()
      .map((text) => `\ufeff${text.replaceAll("\n", " \r\n").trimEnd()}`);
    expect(await typeOf(saved)).toBe(type);
    expect(await typeOf(saved.map((text) => Buffer.from(text, "utf16le")))).toBe(type);
  }
});

test("what is rare in a large sample counts", async () => {
  const rows = Array.from({ length: 5000 }, (_, i) => `${i + 9000} ${i === 4000 ? 1.5 : i}`);
  const long = Array.from({ length: 3000 }, (_, i) => (i === 2500 ? 10n ** 18n : i));
  expect(await typeOf(`5000 3000\n${rows.join("\n")}\n${long.join(" ")}\n`)).toBe(
    '{ n: int; m: int; rows: Vec<[a: int, b: number], "n">; a: Vec<bigint, "m"> }',
  );
});

test("the starter gives the doubts, and is ready to run", async () => {
  const { stdout } = await infer("3 3\n7 8 9\n");
  expect(stdout).toBe(`import { $readAll, type int, type Vec } from "inputln";

// Samples do not show whether int is large enough. Past 2^53, write bigint.
// The samples also fit:
//   type Input = { n: int; m: int; a: Vec<int, "m"> };
type Input = { n: int; m: int; a: Vec<int, "n"> };

const { n, m, a } = $readAll<Input>();
console.log({ n, m, a });
`);
  expect(
    folder
      .write({ "main.ts": stdout })
      .precompile("main.ts")
      .inputln(["run", "main.ts"], { input: "1 5\n4" }),
  ).toEqual(ok("{ n: 1, m: 5, a: [ 4 ] }\n"));
});

test.each([
  ["101\n", "A number loses its leading zeros"],
  ["2\n8675309\n42\n", "A number loses its leading zeros"],
  ["3\n1 50\n3 60 70 80\n2 10 20\n", "Counted keeps no count"],
  [
    "2 * (13 + 4) * 7\n(8 + 5) * (6 + 21)\n9 + 3 * (1 + (2 * 6))\n((4 * 5) + 2) * 8\n3 * 3 + 1\n",
    "Matches skips any text",
  ],
  ["1.5\n9007199254740993\n2.5\n7.5\n", "f64 rounds"],
  ["      [B]\n[A]   [C]   [D]\n   [E] [F]\n[G]\n", "If the columns matter"],
  ["3\n5 6 7\n", undefined],
])("a comment says what %j may lose in silence", async (sample, loss) => {
  const comments = (await infer(sample, "--type")).stdout.match(
    /^\/\/ (?!Samples|The samples| ).*/gm,
  );
  expect(comments).toEqual(loss ? [expect.stringContaining(loss)] : null);
});

test.each([
  ["2\n2\n8 9\n3\n5 6 7\n", "1\n1\n4", "{ n: 1, a: [ 4 ] }\n"],
  ["3\n10 20\n30 40\n50 60\n", "2\n1 2\n3 4", "{ n: 2 }\n{ a: 1, b: 2 }\n{ a: 3, b: 4 }\n"],
  ["3\nab\ncde\nf\n", "1\nxy", "{ n: 1 }\n{ word: 'xy' }\n"],
  ["2\n#.#\n...\n##.\n..#\n#..\n###\n", "1\n#\n.\n#", "{ grid: [ [ '#' ], [ '.' ], [ '#' ] ] }\n"],
])("the starter for %j loops over its cases", async (sample, input, output) => {
  const home = folder.write({ "main.ts": (await infer(sample)).stdout }).precompile("main.ts");
  expect(home.inputln(["run", "main.ts"], { input })).toEqual(ok(output));
});

test("any text gives a starter that checks, with nothing of it but in literals", async () => {
  const piece = fc.constantFrom(
    ...`1 -7 0 2.5 a for If \\ " ' \` \${ } { */ // : , = | \u2028 \u202e é`.split(" "),
    " ",
    " ",
  );
  const line = fc.array(fc.oneof(piece, fc.constant("#N")), { minLength: 1, maxLength: 7 });
  await fc.assert(
    fc.asyncProperty(line, line, async (first, second) => {
      const text = [first, first, second, first]
        .map((each, i) => `k${each.join("").replaceAll("#N", i + 10)}\n`)
        .join("");
      const { status, stdout } = await infer(text);
      expect([status, stdout]).toEqual([0, expect.not.stringMatching(/[\u2028\u202e]/)]);
      expect(await folder.write({ "main.ts": stdout }).warm(["check", "main.ts"])).toEqual(ok());
    }),
    { seed: 25, numRuns: Number(process.env.RUNS ?? 12) },
  );
});

test.each([
  [" \r\n", /0\.in is empty/],
  [Buffer.from([0x89, 0x50, 0, 0]), /is binary/],
  [Buffer.from("caf\xe9", "latin1"), /is not text in UTF-8.*INPUTLN_ENCODING/],
  ["1".repeat(2 ** 24 + 1), /past 16 MiB/],
])("a sample that is none is refused, %#", async (sample, message) => {
  expect(await infer(sample)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("with no argument it reads stdin or, if that is empty, the cases", () => {
  const home = new Folder({ "tests/1.in": "2\n8 9\n", "tests/1.out": "x" });
  expect(home.inputln(["infer", "--type"], { input: "ab" })).toEqual(
    ok("type Input = { s: string };\n"),
  );
  expect(home.inputln(["infer", "--type"], { input: "" }).stdout).toContain('a: Vec<int, "n">');
});
