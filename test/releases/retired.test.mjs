// Code that an earlier release expanded calls primitives that nothing emits any more.
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { project } from "../support/project.mjs";

const require = createRequire(import.meta.url);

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
