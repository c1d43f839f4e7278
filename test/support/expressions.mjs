import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "vitest";
import { ok, project, ROOT, STRICTEST, tsconfig } from "./project.mjs";

const require = createRequire(import.meta.url);

export const runtime = require("inputln");

function exportedTypes() {
  const entry = join(ROOT, "packages/runtime/dist/types/index.d.ts");
  const lists = readFileSync(entry, "utf8").match(/(?<=export type \{)[^}]*/g);
  return lists.flatMap((list) => list.match(/\w+/g)).sort();
}

/** The names of the types that the package exports. */
export const TYPES = exportedTypes();

export function importsFor(code) {
  const uses = (name) =>
    new RegExp(`(?<![\\w$]|[^.]\\.|static )${name.replace("$", "\\$")}(?![\\w$])`).test(
      code.replace(/"[^"\n]*"/g, ""),
    );
  const declares = (name) => new RegExp(`\\b(class|interface|type) (\\{ )?${name}\\b`).test(code);
  const names = [
    ...Object.keys(runtime).filter(uses),
    ...TYPES.filter((name) => uses(name) && !declares(name)).map((name) => `type ${name}`),
  ];
  return `import { ${names.join(", ")} } from "inputln";\n`;
}

/**
 * Compiles expressions into functions, by both routes: `tspc`, and `inputln expand` followed by
 * plain `tsc` under its strictest options.
 */
export function compileExpressions(expressions, { prelude = "", files = {} } = {}) {
  // Not an array, whose item type would take quadratic time to find.
  const members = expressions.map((each, i) => `  ${i}: () => ${each},\n`);
  const body = `${prelude}\nexport const all = {\n${members.join("")}};\n`;
  const folder = project({
    ...files,
    "main.ts": importsFor(body) + body,
    "tsconfig.json": tsconfig({ ...STRICTEST, outDir: "plugin" }),
  });
  expect(folder.tspc()).toEqual(ok());
  folder.expandProject("expanded");
  expect(folder.tsc(["-p", "expanded", "--outDir", "text"])).toEqual(ok());
  const routes = ["plugin", "text"].map((route) => require(folder.path(`${route}/main.js`)).all);
  return expressions.map((_, i) => routes.map((all) => all[i]));
}

/** `{ value }`, or `{ error }` with an `InputError`'s fields. */
export function outcome(read) {
  const result = runtime.attempt(read);
  return result.ok
    ? { value: result.value }
    : { error: { ...result.error, message: result.error.message, cause: result.error.cause } };
}

export function outcomeOn(input, read) {
  return runtime.withInput(input, () => outcome(read));
}
