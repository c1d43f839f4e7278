import { createRequire } from "node:module";
import { expect } from "vitest";
import { ok, project, STRICTEST, tsconfig } from "./project.mjs";

const require = createRequire(import.meta.url);

export const runtime = require("inputln");

const TYPES =
  `int f64 i8 i16 i32 i64 u8 u16 u32 u64 Between Index1 Line char Chars Bytes Digits hex bin Radix Decimal
  Vec Counted Sized Until Columns Split Csv Format Row Block Json Matches Many Commented Word Distinct Tree`.split(
    /\s+/,
  );

export function importsFor(code) {
  const uses = (name) =>
    new RegExp(`(?<![\\w$]|[^.]\\.|static )${name.replace("$", "\\$")}(?![\\w$])`).test(
      code.replace(/"[^"\n]*"/g, ""),
    );
  const declares = (name) => new RegExp(`\\b(class|interface|type) ${name}\\b`).test(code);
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
