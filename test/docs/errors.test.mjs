// On the page of errors, each wrong line gives the error that it stands under, and each right line compiles.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { Folder, ok, ROOT } from "../support/project.mjs";

const EXAMPLE = /^\*\*(\d+):[^]*?^```ts\n(.*) \/\/ wrong\n(.*) \/\/ right\n```/gm;
const examples = [...readFileSync(join(ROOT, "docs/errors.md"), "utf8").matchAll(EXAMPLE)];
const folder = new Folder();

function check(line) {
  folder.write({ "main.ts": `${importsFor(line)}declare const n: number;\n${line}\n` });
  return folder.warm(["check", "main.ts"]);
}

test("there are ten, of different codes", () => {
  expect(new Set(examples.map(([, code]) => code)).size).toBe(10);
});

test.each(examples.map(([, ...parts]) => parts))("%s: %s", async (code, wrong, right) => {
  const { stderr } = await check(wrong);
  expect(new Set(stderr.match(/(?<=TS)\d+/g))).toEqual(new Set([code]));
  expect(await check(right)).toEqual(ok());
});
