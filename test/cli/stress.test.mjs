import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { Folder, ok, ROOT } from "../support/project.mjs";

test("the example's fault is found, shrunk and saved as the docs show", () => {
  const folder = new Folder();
  cpSync(join(ROOT, "examples/stress"), folder.dir, { recursive: true });
  const { status, stdout } = folder
    .precompile("main.ts", "slow.ts")
    .inputln(["stress", "main.ts", "slow.ts", "--seed", "3"]);
  const timeless = (text) => text.replace(/ +\d+ (ms|MB)/g, "");
  const [, shown] = /```text\n(WA[^`]*)/.exec(readFileSync(join(ROOT, "docs/judges.md"), "utf8"));
  expect([status, timeless(stdout)]).toEqual([1, expect.stringContaining(timeless(shown))]);
  expect(["in", "out"].map((ending) => folder.read(`test/stress-1.${ending}`))).toEqual([
    "1\n-1\n",
    "-1\n",
  ]);
});

test("generate serves loops, macros and assumptions, and a count stays within the size", () => {
  const code = `const $pair = <T>() => $read<[T, T]>();
    for (let t = $read<Between<1, 10000>>(); t > 0; t--) {
      const n = $input<Between<2, 200000>>("never shown");
      $read<int[]>(n - 1);
      const [l, r] = $pair<Between<8, 9>>();
      assume(l <= r);
    }
    while (!isEof()) $readParse<"end">();`;
  const folder = new Folder({ "main.ts": importsFor(code) + code });
  expect(folder.inputln(["generate", "main.ts", "--seed", "1", "--size", "3"])).toEqual(
    ok(expect.stringMatching(/^[1-3]\n((2\n[1-3]|3\n[1-3] [1-3])\n(8 [89]|9 9)\n){1,3}(end\n)*$/)),
  );
});
