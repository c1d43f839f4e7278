import { expect, test } from "vitest";
import { ok, project, Folder } from "../support/project.mjs";

const config = (options, rest) =>
  JSON.stringify({ compilerOptions: { types: [], lib: ["es5"], ...options }, ...rest });
const codesIn = (text) => text.match(/TS\d+/g) ?? [];

test.each([
  ["a misspelt option", config({ strcit: true })],
  ["an unknown option", config({ nothingLikeIt: true })],
  ["a bad target", config({ target: "es1999" })],
  ["a value of the wrong kind", config({ strict: "yes" })],
  ["options that conflict", config({ module: "commonjs", moduleResolution: "node16" })],
  ["a missing file", config({}, { files: ["main.ts", "absent.ts"] })],
  ["missing types", config({ types: ["absent"] })],
])("%s is reported as tsc reports it", async (_, text) => {
  const folder = project({ "tsconfig.json": text, "main.ts": "export {};" });
  const { status, stderr } = await folder.warm(["check"]);
  expect([status, codesIn(stderr)]).toEqual([1, codesIn(folder.tsc().stdout)]);
});

test("an option that a newer TypeScript may have is no error, nor is one that only suits noEmit", async () => {
  const files = {
    "main.ts": "export {};",
    "node_modules/typescript/package.json": '{ "version": "7.1.0" }',
  };
  const newer = new Folder({
    ...files,
    "tsconfig.json": config({ target: "es2031", nothingLikeIt: true }),
  });
  const checking = project({
    "main.ts": "",
    "tsconfig.json": config({ noEmit: true, allowImportingTsExtensions: true }),
  });
  expect([await newer.warm(["check"]), await checking.warm(["check"])]).toEqual([ok(), ok()]);
});

test("the module node20 brings its own default target", async () => {
  const folder = project({
    "tsconfig.json": '{ "compilerOptions": { "module": "node20", "types": [] } }',
    "main.ts": "[2, 1].toSorted();",
  });
  expect(await folder.warm(["check"])).toEqual(ok());
});
