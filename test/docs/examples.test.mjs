// Runs the recipes of the cookbook and the page on tables, the rows of the page on types, and the examples that hovers show.
import fs, { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { ROOT } from "../support/project.mjs";
import { testTable } from "../support/table.mjs";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const evaluate = (text) => new Function(`return (${text})`)();

const cookbook = read("docs/cookbook.md");
const RECIPE = /```text\n([^`]*)```\s+```ts\n([^`]*);\n\/\/ (.*)\n```/g;
const recipes = [...cookbook.matchAll(RECIPE)];
const tablePage = read("docs/tables.md");
const tables = [...tablePage.matchAll(RECIPE)];

const types = read("docs/types.md").replaceAll("\\|", "\0");
const rows = [...types.matchAll(/^\| `(.*?)` +\| `(.*?)` +\| `(.*?)` +\|/gm)].map(
  ([, type, input, value]) =>
    ["", input, `$readAll<${type}>()`, value].map((text) => text.replaceAll("\0", "|")),
);

const sources = [
  "markers.ts",
  ...readdirSync(join(ROOT, "packages/runtime/src/types")).map((name) => `types/${name}`),
];
const declarations = sources.map((name) => read(`packages/runtime/src/${name}`)).join("");
const hovers = [
  ...declarations.matchAll(/@example\n(?: \* \/\/ input: (.*)\n)? \* (.*); \/\/ (.*)/g),
];

test("every recipe, row and hover example is in the form that is run", () => {
  expect(recipes).toHaveLength(cookbook.match(/^### /gm).length);
  expect(tables).toHaveLength(tablePage.match(/^```text/gm).length);
  expect(rows).toHaveLength(types.match(/^\| `/gm).length);
  expect(hovers).toHaveLength(declarations.match(/@example/g).length);
});

// Keeps the examples' prompts out of the report.
beforeEach(() => {
  const spy = vi.spyOn(fs, "writeSync").mockImplementation((_fd, _bytes, _at, length) => length);
  return () => spy.mockRestore();
});

testTable(
  [...recipes, ...tables, ...rows, ...hovers].map(([, input = "", expression, value]) => [
    expression,
    input.replaceAll("⏎", "\n"),
    evaluate(value),
  ]),
);
