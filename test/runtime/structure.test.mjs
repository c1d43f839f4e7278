// The rules on how the runtime's modules may use one another, and that the lint enforces them.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.mjs";

const SOURCES = join(ROOT, "packages/runtime/src");

const eslint = new ESLint({
  cwd: ROOT,
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => /^(inputln\/|no-restricted-imports$)/.test(ruleId),
});

/** What the project's own configuration says of this code, if it were in that file. */
async function problemsIn(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(SOURCES, file) });
  return messages.map(({ messageId, message }) => messageId ?? message);
}

const IMPORT = 'import { reader } from "../reader/state.js";\n';

test.each([
  ["reader.pos = 0", "position"],
  ["reader.line++", "position"],
  ['reader["lineStart"] += 1', "position"],
  ["[reader.pos] = [0]", "position"],
  ["({ a: reader.pos = 0 } = {})", "position"],
  ["(reader as any).pos--", "position"],
  ["reader.ended ||= true", "field"],
  ["delete reader.trial", "field"],
  ["reader.bytes[0] = 0", "field"],
  ["reader.splits.push(split)", "field"],
  ["reader.splits[0].hasPiece = true", "field"],
  ["reader.hiddenLines?.add(0)", "field"],
  ["const { bytes } = reader; bytes[0] = 0", "field"],
  ["const { windows: open } = reader; open.length = 0", "field"],
  ["const all = reader.bytes; const some = all.subarray(1); some.fill(0)", "field"],
  ["other.copy(reader.bytes)", "field"],
  ["const alias = reader; alias.pos = 0", "alias"],
  ["Object.assign(reader, { pos: 0 })", "alias"],
  ["const { ...copy } = reader", "alias"],
  ["reader[key] = 0", "alias"],
  ["export { reader }", "alias"],
  ['export * from "../reader/state.js"', "alias"],
  ['import * as state from "../reader/state.js"', "alias"],
  ['import { reader as other } from "../reader/state.js"; other.end = 0', "field"],
])("a format may not say: %s", async (code, problem) => {
  expect(await problemsIn("formats/many.ts", IMPORT + code)).toEqual([problem]);
});

test("a format may read the reader, and change its own copies", async () => {
  const code = `let { pos } = reader; const { bytes } = reader; pos++;
    let byte = bytes[pos]; byte++; bytes.copy(other); type Pos = typeof reader.pos;`;
  expect(await problemsIn("formats/many.ts", IMPORT + code)).toEqual([]);
});

test.each([
  ["function intIn() { reader.pos++; reader.line++; }", []],
  ["function intIn() { reader.inLine = true; }", ["field"]],
  ["function exactInt() { reader.pos++; }", ["position"]],
])("only a listed scanner writes the position, and nothing else: %s", async (code, problems) => {
  expect(await problemsIn("values/integers.ts", IMPORT + code)).toEqual(problems);
});

test.each([
  ["formats/many.ts", "./csv/syntax.js", false],
  ["formats/many.ts", "./alternatives.js", false],
  ["formats/many.ts", "./shared/ranking.js", true],
  ["formats/json/read.ts", "../csv/index.js", false],
  ["formats/json/read.ts", "../../formats/csv/index.js", false],
  ["formats/json/read.ts", "../../tables/row.js", false],
  ["formats/json/read.ts", "../../node/index.js", false],
  ["formats/json/read.ts", "../../reader/fail.js", true],
  ["formats/shared/quotes.ts", "../csv/index.js", false],
  ["tables/row.ts", "../formats/csv/cells.js", false],
  ["tables/row.ts", "../formats/csv/index.js", true],
  ["formats.ts", "./formats/json/checks.js", false],
])("whether %s may import %s: %s", async (file, path, isAllowed) => {
  expect(await problemsIn(file, `import { a } from "${path}";`)).toHaveLength(isAllowed ? 0 : 1);
});

test("no imports form a cycle, not even those of types", () => {
  const done = new Set();
  const visit = (path, importers) => {
    const names = [...importers, path].map((each) => relative(SOURCES, each));
    expect(importers.includes(path), names.join(" > ")).toBe(false);
    if (done.has(path)) return;
    for (const { fileName } of ts.preProcessFile(readFileSync(path, "utf8")).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      visit(join(dirname(path), fileName.replace(/\.js$/, ".ts")), [...importers, path]);
    }
    done.add(path);
  };
  for (const name of readdirSync(SOURCES, { recursive: true })) {
    if (name.endsWith(".ts")) visit(join(SOURCES, name), []);
  }
});
