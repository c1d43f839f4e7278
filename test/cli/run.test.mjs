import { readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder, ok, project, tsconfig } from "../support/project.mjs";

const MAIN =
  'import { $read } from "inputln";\nimport type { Value } from "./types";\n\nconsole.log($read<Value>(), process.argv.slice(2));\nprocess.exitCode = 3;';

test("runs with nothing installed, from its cache until a type changes", () => {
  const folder = new Folder({ "main.ts": MAIN, "types.ts": "export type Value = number;" });
  const run = (input = "1") => folder.inputln(["run", "main.ts", "--help", "x"], { input });
  const cache = () =>
    readdirSync(folder.path(".cache")).map((name) => statSync(folder.path(`.cache/${name}`)).ino);

  expect(run()).toEqual({ status: 3, stdout: "1 [ '--help', 'x' ]\n", stderr: "" });
  const first = cache();
  expect([run().stdout, cache()]).toEqual(["1 [ '--help', 'x' ]\n", first]);
  expect(run("x")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^InputError: .*\n.*\n.*\n +at .*main\.ts:4:13\)\n$/),
  });

  folder.write({ "types.ts": "export type Value = bigint;" });
  expect(run().stdout).toMatch(/^1n/);
  folder.write(
    Object.fromEntries(
      readdirSync(folder.path(".cache")).map((name) => [`.cache/${name}`, "spoiled"]),
    ),
  );
  expect(run().stdout).toMatch(/^1n/);
  folder.write({ "tsconfig.json": "{ nonsense" });
  expect(run()).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("tsconfig.json"),
  });
});

test("a frame in a generated function points at its marker", () => {
  const markers = "$read<[number][]>(1);\n$read<[number][]>(1);\n$read<[number][]>(1);";
  const folder = new Folder({
    "main.ts": `import { $read } from "inputln";\n${markers}\nconsole.log();`,
  });
  expect(
    folder.inputln(["run", "main.ts"], { input: "1 x" }).stderr.match(/main\.ts:\d+/g),
  ).toEqual(["main.ts:3", "main.ts:3"]);
});

test("a type error or a marker error stops it", () => {
  const folder = new Folder({
    "main.ts":
      'import { $input } from "inputln";\nconst n: string = $input<number>();\nconsole.log(n, $input<any>());',
  });
  expect(folder.inputln(["run", "main.ts"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/TS2322[^]*TS20010[^]*Found 2 errors/),
  });
});

test("an ES module keeps its top-level await, its packages, its aliases and its own location", () => {
  const folder = project({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
    "node_modules/dep/package.json": '{ "type": "module", "exports": "./index.js" }',
    "node_modules/dep/index.js": "export const where = import.meta.url;",
    "node_modules/dep/index.d.ts": "export const where: string;",
    "src/here.ts": "export const here = import.meta.url;",
    "main.ts": `import { $read } from "inputln"; import { where } from "dep"; import { here } from "@/here.js";
      console.log($read<number[]>(await Promise.resolve(1)), where.endsWith("dep/index.js"), here.endsWith("src/here.ts"));`,
  });
  expect(folder.inputln(["run", "main.ts"], { input: "5" })).toEqual(ok("[ 5 ] true true\n"));
});

test("a script knows that it is the main module, and runs where no cache can be written", () => {
  const folder = new Folder({
    file: "",
    "lib.ts": "export const isMain = require.main === module;",
    "main.ts":
      'import { isMain } from "./lib";\nconsole.log(require.main === module, isMain, __dirname);',
  });
  expect(
    folder.inputln(["run", "main.ts"], { env: { INPUTLN_CACHE: folder.path("file/cache") } }),
  ).toEqual(ok(`true false ${folder.dir}\n`));
});
