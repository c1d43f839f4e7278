import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOn } from "../support/expressions.mjs";
import { project, tsconfig } from "../support/project.mjs";

const joined = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((all) => all.join(""));

const HOLES = [
  "{a:int}",
  "{b:char}",
  "{c:string}",
  "{d:hex:2}",
  "{e:Line}",
  "{:number}",
  "{f:'x'|'x y'}",
  "{:'1'}",
  "{g:Digits}",
  "{h:string:1}",
];
const patterns = fc.oneof(
  joined(...HOLES, " ", "-", "x", "é", "{{"),
  joined(...HOLES, ..."{}:'| \\\"`\u2028", "{:", "{i:", "int", "0", "{}", "{__proto__:int}"),
);
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("n", "index", "0", "2", "(0-1)", "99999999999"),
    fc
      .tuple(tie("formula"), fc.constantFrom("+", "-", "*", "/", "**"), tie("formula"))
      .map((all) => all.join("")),
    tie("formula").map((inner) => `(${inner})`),
  ),
}));
const lengths = fc.oneof(
  formula,
  joined(..."n2+-*/() .é", "**", "index", "1e3"),
  fc.constant("(".repeat(9000)),
);

const quoted = (arbitrary, seed) =>
  fc.sample(arbitrary, { seed, numRuns: 250 }).map((text) => JSON.stringify(text));
const CALLS = [
  ...quoted(patterns, 1).map((text) => `$read<Format<${text}>>()`),
  ...quoted(patterns, 2).map((text) => `$read<Matches<Format<${text}>>>()`),
  ...quoted(lengths, 3).map((text) => `$readParse<{ n: int; a: Vec<Vec<int, ${text}>, 2> }>()`),
];

test("any pattern or length gives a compile error of ours, or code that gives a value or an InputError", () => {
  const folder = project({
    "main.ts": `import { $read, $readParse, type Format, type int, type Matches, type Vec } from "inputln"; export const all: (() => unknown)[] = [
${CALLS.map((call) => `() => ${call.replaceAll("\u2028", "\\u2028")},\n`).join("")}];`,
    "tsconfig.json": tsconfig(),
  });
  const { stdout, stderr } = folder.tspc();
  expect(stderr).toBe("");
  const errors = [...stdout.matchAll(/^main\.ts\((\d+),\d+\): error TS(\d+)/gm)];
  expect(errors.filter(([, , code]) => !/^200\d\d$/.test(code)).map(([text]) => text)).toEqual([]);

  const refused = new Set(errors.map(([, line]) => line - 2));
  const accepted = createRequire(folder.path("index.js"))("./main.js").all.filter(
    (_, i) => !refused.has(i),
  );
  expect(Math.min(refused.size, accepted.length)).toBeGreaterThan(200);
  for (const read of accepted) {
    for (const input of ["", "0", "2 1 1 1 1", "1x y-é{ 12 x", "-1"]) {
      expect(Object.keys(outcomeOn(input, read))).toEqual([
        expect.stringMatching(/^(value|error)$/),
      ]);
    }
  }
});
