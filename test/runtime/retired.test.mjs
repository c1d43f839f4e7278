// Code that an earlier release expanded calls primitives that nothing emits any more.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ok, project, ROOT } from "../support/project.mjs";

const require = createRequire(import.meta.url);
const released = readFileSync(join(ROOT, "test/runtime/released-expansion.snap"), "utf8");

test("it reads as it did", () => {
  const inputs = {
    macro: ["1 2", "[ 1n, 2n ]"],
    prompts: ["1\n2\n3\n4", "[ 1, 2, 3, 4, 5 ]"],
    arrays: ["1 a 2 b\n3 4", "[ [ [ 1, 'a' ], [ 2, 'b' ] ], [ Int32Array(2) [ 3, 4 ] ] ]"],
    items: ["\na b", "[ [], 'a b' ]"],
    pieces: ["1,2\n3", "[ [ 1, 2 ], [ 3 ] ]"],
    cells: ['"1",2\n3', "[ [ 1, 2 ], [ 3 ] ]"],
    pattern: [
      "a:1:2.5. k=1 2; x y|c7 42",
      "[ 'a', 1, 2.5, 'k', [ 1, 2 ], [ 'x', 'y' ], 'c', 7, 42 ]",
    ],
    search: ["a1 b-2", "[ 1, 2 ]"],
  };
  const folder = project({
    "released.mjs": released,
    "main.mjs": `import { inspect } from "node:util";
      import { attempt, withInput } from "inputln";
      import { hasLine } from "inputln/primitives";
      import { reads } from "./released.mjs";
      for (const [name, [input]] of Object.entries(${JSON.stringify(inputs)})) {
        console.log(inspect(withInput(input, reads[name]), { breakLength: Infinity, compact: true, depth: 3 }));
      }
      console.log(withInput("1 a x", () => attempt(reads.arrays)).error.field);
      console.log(withInput("\\n", hasLine), withInput("\\n", () => hasLine(true)));`,
  });
  const values = Object.values(inputs).map(([, value]) => value);
  expect(folder.node(["main.mjs"])).toEqual(ok(`${values.join("\n")}\n[1][0]\ntrue false\n`));
});

test("a new bundle has nothing that only such code calls", async () => {
  const folder = project({
    "main.ts": `import { $lines, $read, type Csv, type int } from "inputln";
      const $one = <T>() => $read<T>();
      console.log($one<[int, int][]>(), ...$lines<Csv<int[]>>());`,
  });
  const { stdout } = await folder.warm(["bundle", "main.ts"]);
  expect(stdout).toContain("function arrayWhile");
  expect(stdout).not.toMatch(/function (give|given|take|hasLine|eachRow)\(/);
});

test("no two entries have a name in common, since a bundle makes one of them", () => {
  const names = ["", "/primitives", "/formats"].flatMap((entry) =>
    Object.keys(require(`inputln${entry}`)),
  );
  expect(new Set(names).size).toBe(names.length);
});
