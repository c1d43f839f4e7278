// The texts of types, with no process: the real reader is the judge of each.
import fc from "fast-check";
import { expect, test } from "vitest";
import { shrink } from "../../packages/samples/dist/generate/index.js";
import { randomType } from "../language/random-types.mjs";
import { compileExpressions, outcomeOn } from "../support/expressions.mjs";
import { makersOf } from "../support/generated.mjs";
import { sampleSize } from "../support/sample-size.mjs";

const SEEDS = Array.from({ length: 30 }, (_, seed) => seed);

function expectAllRead(markers, wrap = (marker) => marker) {
  const readers = compileExpressions(markers.map(wrap));
  makersOf(markers).forEach((make, i) => {
    const drafts = SEEDS.flatMap(
      (seed) => make({ seed, size: seed % 10 ? 1 + (seed % 5) : "max" }) ?? [],
    );
    expect.soft(drafts.length, markers[i]).toBeGreaterThan(5);
    const failed = drafts
      .map(({ text }) => ({ text, ...outcomeOn(text, readers[i][0]) }))
      .find(({ error }) => error);
    expect.soft(failed && `${failed.text}${failed.error.message}`, markers[i]).toBeUndefined();
  });
}

const scalar = fc.constantFrom(
  'Between<"k", "n">',
  'Between<"-n", "2*n+1">',
  'Between<"n", 1000000000000000000n>',
  'Between<"2**(n+59)-1", 1000000000000000000000n>',
  'Index1<"n">',
  'Word<"a-c", "n">',
  'Word<"+-", Between<1, "n">>',
  'Chars<".#", 3>',
  "i64",
);
const { bounded } = fc.letrec((tie) => ({
  bounded: fc.oneof(
    { maxDepth: 2 },
    scalar,
    scalar.map((type) => `Distinct<Vec<[${type}, int], "k">>`),
    scalar.map((type) => `Distinct<Counted<${type}>>`),
    scalar.map((type) => `Split<Vec<${type}, "n">, ";">`),
    scalar.map((type) => `Format<"<{}>{}", [${type}, u8]>`),
    scalar.map((type) => `Tree<Vec<{ u: Index1<"n">; v: Index1<"n">; w: ${type} }, "n-1">>`),
    fc.constant('Distinct<Vec<Index1<"n">, "n">>'),
    tie("bounded").map((type) => `Vec<${type}, "k">`),
    fc.tuple(tie("bounded"), tie("bounded")).map((types) => `[${types}]`),
  ),
}));

test("what is generated for a random type with bounds is read by $readAll", () => {
  const types = fc.sample(fc.tuple(bounded, randomType), {
    seed: 26,
    numRuns: sampleSize(60),
  });
  expectAllRead(
    types.map(
      ([own, { type }]) =>
        `$readAll<{ n: Between<1, 9>; k: Between<0, "n">; x: ${own}; y: ${type} }>()`,
    ),
  );
});

test("so is that for each marker, and for the types that a random one lacks", () => {
  expectAllRead(
    [
      "$input<[boolean, Date, f64, Line]>()",
      "$readParse<[int, int?, ...string[]]>()",
      "$scan(\"{op:'on'|'turn off'} {y:int:4}{m:u8:2} {turn:char}{n:hex}.\")",
      "$lines<int[] | undefined>()",
      '$table<{ "unit, price": Decimal<2>; tags: Split<string[], ",">; note?: string }>()',
      '$readAll<[Many<Row<[int, int]>>, ("+" | "*")[]]>()',
      '$readAll<Commented<Until<{ n: u8; a: Vec<hex, "n"> }, 0>, "#">>()',
      '$readAll<{ m: int; e: Columns<{ u: Int32Array; w: Float32Array; s: string[] }, "m"> }>()',
      '$readAll<Tree<Row<[Word<"a-z", 3>, Word<"a-z", 3>]>[]>>()',
      '$readAll<{ n: int; e: Tree<Vec<[u: Between<1, "n">, v: Between<"u+1", "n">], "n-1">> }>()',
      '$readAll<{ n: int; up: Vec<Index1<"index+1">, "n">; q: Distinct<Vec<Between<1, "index+9">, "n">> }>()',
      "$readAll<Json<{ a?: [int, ...string[]]; b: Record<string, u64 | null>; c: unknown }>>()",
      "$readAll<Until<[hex, hex], [255, 255]>>()",
      '$readAll<Until<Row<Split<[int, int], ",">>, [0, 0]>>()',
      '$readAll<Split<Until<[int, bin], [1, 2]>, ";">>()',
      "$readAll<Until<Between<0, 1>, [0, 0]>>()",
      "$readAll<Until<boolean, false>>()",
      "$readAll<Distinct<Sized<Set<Between<1, 3>>, 2>[]>>()",
      "$readAll<Distinct<Sized<Map<Between<1, 2>, 7>, 2>[]>>()",
      '$readAll<Distinct<Format<"{:int}/{n:int}">[]>>()',
      "$readAll<Tree<Distinct<Vec<int, 2>>[]>>()",
      '$readAll<Commented<Vec<Word<"#.", 4>, 20>, "#">>()',
      '$readAll<Vec<Split<Between<-5, 5>[], "-">, 20>>()',
      "$readAll<Vec<Tree<Counted<[Between<1, 2>, Between<1, 2>]>>, 20>>()",
      "$readAll<Block<[string, Row<Bytes[]>[]]>[]>()",
    ],
    (marker) => (/^\$(lines|table)/.test(marker) ? `[...${marker}]` : marker),
  );
});

const [range, grid, tree, permutation, plain] = makersOf([
  "$read<Between<-7, 1000000000>>()",
  '$read<{ h: Between<2, 2>; w: Between<3, 3>; g: Vec<Chars<"#", "w">, "h">; a: Vec<0, "w">; e: Vec<[1, 2], "h"> }>()',
  '$read<{ n: Between<7, 7>; e: Tree<Vec<[Index1<"n">, Index1<"n">], "n-1">> }>()',
  '$read<{ n: Between<1, 5000>; k: Between<1, 1000000000>; p: Distinct<Vec<Index1<"n">, "n">> }>()',
  "$read<Counted<int>>()",
]);
const numbersOf = ({ text }) => text.trim().split(/\s+/).map(Number);

test("the text is laid out as a statement's", () => {
  expect(grid({ seed: 1 }).text).toBe("2 3\n###\n###\n0 0 0\n1 2\n1 2\n");
});

test("with no bound, numbers run from 1 to the size; within bounds, the ends come", () => {
  expect(new Set(SEEDS.flatMap((seed) => numbersOf(plain({ seed, size: 3 }))))).toEqual(
    new Set([1, 2, 3]),
  );
  expect(
    [...SEEDS, ...SEEDS.map((seed) => seed + 30)].flatMap((seed) => numbersOf(range({ seed }))),
  ).toEqual(expect.arrayContaining([-7, 1e9]));
});

test("a length stays within the size, or under max is as large as it may be", () => {
  const heads = SEEDS.map((seed) => numbersOf(permutation({ seed })));
  expect([0, 1].map((i) => Math.max(...heads.map((all) => all[i])))).toEqual([8, 1e9]);
  expect(numbersOf(permutation({ seed: 1, size: "max" }))).toHaveLength(5002);
});

test("trees are paths, stars and others", () => {
  const degreeOf = (ends) =>
    Math.max(...ends.map((end) => ends.filter((each) => each === end).length));
  expect(SEEDS.map((seed) => degreeOf(numbersOf(tree({ seed })).slice(1)))).toEqual(
    expect.arrayContaining([2, 3, 6]),
  );
});

test("shrinking keeps an input valid, and finds the least", async () => {
  const hasDescent = (drafted) =>
    numbersOf(drafted)
      .slice(2)
      .some((each, i, all) => each > all[i + 1]);
  const found = SEEDS.map((seed) => permutation({ seed, size: 40 })).filter(hasDescent);
  for (const { trace } of found.slice(0, 5)) {
    const attempt = async (replayed) =>
      [permutation({ seed: 0, size: 40, replayed })].find(hasDescent)?.trace;
    const { sequence } = await shrink(trace, attempt, () => false);
    expect(permutation({ seed: 0, size: 40, replayed: sequence }).text).toBe("2 1\n2 1\n");
  }
});
