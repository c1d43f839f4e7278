import { createRequire } from "node:module";
import { expect } from "vitest";
import { ok, project, STRICTEST, TSC, tsconfig, TSPC } from "./project.mjs";

export const runtime = createRequire(import.meta.url)("inputln");

const TYPES =
  `int f64 i8 i16 i32 i64 u8 u16 u32 u64 Between Index1 Line char Chars Bytes Digits hex bin Radix Decimal
  Vec Counted Sized Until Columns Split Csv Format Row Block Json Matches`.split(/\s+/);

export function importsFor(code) {
  const uses = (name) =>
    new RegExp(`(?<![\\w$]|[^.]\\.|static )${name.replace("$", "\\$")}(?![\\w$])`).test(
      code.replace(/"[^"\n]*"/g, ""),
    );
  const names = [
    ...Object.keys(runtime).filter(uses),
    ...TYPES.filter(uses).map((name) => `type ${name}`),
  ];
  return `import { ${names.join(", ")} } from "inputln";\n`;
}

/**
 * Compiles expressions into functions, by both routes: `tspc`, and `inputln expand` followed by
 * plain `tsc` under its strictest options.
 */
export function compileExpressions(expressions, { prelude = "", files = {} } = {}) {
  const body = `${prelude}\nexport const all = [\n${expressions.map((each) => `  () => ${each},\n`).join("")}];\n`;
  const folder = project({
    ...files,
    "main.ts": importsFor(body) + body,
    "tsconfig.json": tsconfig({ ...STRICTEST, outDir: "plugin" }),
  });
  expect(folder.node([TSPC])).toEqual(ok());
  expect(folder.inputln(["expand", "--out-dir", "expanded"])).toMatchObject({ status: 0 });
  expect(folder.node([TSC, "-p", "expanded", "--outDir", "text"])).toEqual(ok());
  const require = createRequire(folder.path("index.js"));
  const routes = ["plugin", "text"].map((route) => require(`./${route}/main.js`).all);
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
