// Cases are put together from the parts that contests use, and infer must find those parts again.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Folder } from "../support/project.mjs";

const folder = new Folder();
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each part gives its lines for a case with `n` and `m`, and the types of its members. */
const PARTS = {
  array: [({ n, next }) => [times(n, () => 20 + next(900)).join(" ")], /^Vec<int, "n">$/],
  word: [({ n, next }) => [times(n, () => "LR"[next(2)]).join("")], /^string$/],
  bits: [({ n, next }) => [`1${times(n - 2, () => next(2)).join("")}1`], /^string$/],
  tree: [
    ({ n, next }) => times(n - 1, (i) => `${1 + next(i + 1)} ${i + 2}`),
    /^Vec<\[\w: int, \w: int\], "n-1">$/,
  ],
  triples: [
    ({ m, next }) => times(m, () => `${10 + next(9)} ${20 + next(9)} ${100 + next(900)}`),
    /^Vec<\[\w: int, \w: int, \w: int\], "[mq]">$/,
  ],
};

/** No formula of `n` gives the `m` of all of them. */
const SIZES = [
  { n: 5, m: 2 },
  { n: 4, m: 5 },
  { n: 7, m: 3 },
  { n: 6, m: 1 },
];

test("the parts of several cases are found, in any order", async () => {
  const parts = fc.shuffledSubarray(Object.keys(PARTS), { minLength: 2 });
  const randomNumbers = fc.infiniteStream(fc.noBias(fc.nat()));
  await fc.assert(
    fc.asyncProperty(
      parts,
      fc.integer({ min: 3, max: 4 }),
      randomNumbers,
      async (names, t, numbers) => {
        const next = (limit) => numbers.next().value % limit;
        const lines = SIZES.slice(0, t).flatMap(({ n, m }) => [
          `${n} ${m}`,
          ...names.flatMap((name) => PARTS[name][0]({ n, m, next })),
        ]);
        folder.write({ "1.in": `${t}\n${lines.join("\n")}\n` });
        const { stdout } = await folder.warm(["infer", "--type", "1.in"]);
        const [, members = ""] = /^type Case = \{(.*?)\};$/ms.exec(stdout) ?? [];
        const types = members.split(";").map((member) => member.replace(/^\s*\w+:/, "").trim());
        expect(types.filter(Boolean)).toEqual([
          "int",
          "int",
          ...names.map((name) => expect.stringMatching(PARTS[name][1])),
        ]);
      },
    ),
    { seed: 37, numRuns: Number(process.env.RUNS ?? 10), endOnFailure: true },
  );
});
