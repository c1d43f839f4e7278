import { readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FEW_NODE_TYPES, Folder, INPUTLN, ok, project, tsconfig } from "../support/project.mjs";

const MAIN =
  'import { $read } from "inputln";\nimport type { Value } from "./types";\ndeclare const process: { argv: string[] };\nconsole.log($read<Value>(), process["argv"].slice(2));\nObject.assign(process, { exitCode: 3 });';

test("runs with nothing installed, from its cache until a type changes", () => {
  const folder = new Folder({
    "main.ts": MAIN,
    "types.ts": "export type Value = number;",
  }).withOwnCache();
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
  const markers = "$read<[1] | [2, number]>();\n".repeat(3).trim();
  const folder = new Folder({
    "main.ts": `import { $read } from "inputln";\n${markers}\nconsole.log();`,
  });
  expect(
    folder
      .precompile("main.ts")
      .inputln(["run", "main.ts"], { input: "1 x" })
      .stderr.match(/main\.ts:\d+/g),
  ).toEqual(["main.ts:3", "main.ts:3"]);
});

test("a type error or a marker error stops it", () => {
  const folder = new Folder({
    ...FEW_NODE_TYPES,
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
  expect(folder.precompile("main.ts").inputln(["run", "main.ts"], { input: "5" })).toEqual(
    ok("[ 5 ] true true\n"),
  );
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

test("a warning is shown by a cached run too", () => {
  const folder = new Folder({
    "main.ts": 'import { $input } from "inputln";\nconst [a] = $input();',
  });
  const [first, second] = [0, 1].map(() => folder.inputln(["run", "main.ts"], { input: "x" }));
  expect([first.stderr, second]).toEqual([expect.stringContaining("TS20100"), first]);
});

test.each([
  ["await new Promise(() => {});", 13, /^$/],
  ['await 0;\nthrow new Error("late");', 1, /late\n +at .*main\.ts:2:7/],
  ['(() => require("./waits"))();', 1, /waits\.ts awaits at its top level/],
])("%s ends as under Node", (code, status, stderr) => {
  const folder = new Folder({ "main.ts": code, "waits.ts": "export const n = await 1;" });
  expect(folder.precompile("main.ts").inputln(["run", "main.ts"])).toMatchObject({
    status,
    stderr: expect.stringMatching(stderr),
  });
});

test("a package that awaits can be imported where the program awaits", () => {
  const folder = new Folder({
    "node_modules/slow/package.json": '{ "type": "module", "exports": "./index.js" }',
    "node_modules/slow/index.js": "export default await 5;",
    "node_modules/slow/index.d.ts": "declare const n: number; export default n;",
    "main.ts": 'import n from "slow";\nconsole.log(await n);',
  });
  expect(folder.precompile("main.ts").inputln(["run", "main.ts"])).toEqual(ok("5\n"));
});

test("node --test runs markers through inputln/register", () => {
  const folder = project({
    "sum.test.ts": `import assert from "node:assert"; import { test } from "node:test";
      import { $read, withInput, type int } from "inputln";
      test("reads", () => assert.deepStrictEqual(withInput("1 2", () => $read<[int, int]>()), [1, 2]));`,
  });
  folder.precompile("sum.test.ts").precompileRequired("sum.test.ts");
  expect(folder.node(["--import", "inputln/register", "--test", "sum.test.ts"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("pass 1"),
  });
});

test("the defaults are those of the project's own TypeScript", async () => {
  const check = async (version) =>
    (
      await new Folder({
        "node_modules/typescript/package.json": JSON.stringify({ version }),
        "tsconfig.json": "{}",
        "main.ts": "export const id = (x) => x;",
      }).warm(["check"])
    ).stderr;
  expect([await check("5.4.5"), await check("7.0.1")]).toEqual([
    "",
    expect.stringContaining("TS7006"),
  ]);
});

describe("the cache", () => {
  const run = (folder, ...options) =>
    folder.node([...options, INPUTLN, "run", "main.ts"], { input: "1" });
  const SHOW = 'import { $read } from "inputln";\nconsole.log($read<Value>());';

  test("sees a new file that hides an old module", () => {
    const folder = new Folder({
      "main.ts": `import type { Value } from "./lib";\n${SHOW}`,
      "lib/index.ts": "export type Value = number;",
    });
    expect(run(folder.precompile("main.ts"))).toEqual(ok("1\n"));
    expect(run(folder.write({ "lib.ts": "export type Value = bigint;" }))).toEqual(ok("1n\n"));
  });

  test.each(["typescript/lib", "@types/node", "runtime/dist/types"])(
    "sees an edit under a folder called %s",
    (name) => {
      const value = (text) => ({ [`${name}/value.ts`]: `export const value = ${text};` });
      const main = `import { value } from "./${name}/value";\nconsole.log(value);`;
      const folder = new Folder({ "main.ts": main, ...value(1) }).precompile("main.ts");
      expect(folder.isCached("main.ts")).toBe(true);
      expect(folder.write(value(22)).isCached("main.ts")).toBe(false);
    },
  );

  test("outlasts a new folder, which a program under --watch may make", () => {
    const folder = new Folder({ "main.ts": "", "tsconfig.json": tsconfig({ types: [] }) });
    expect(folder.precompile("main.ts").write({ "out/1/log.txt": "" }).isCached("main.ts")).toBe(
      true,
    );
    expect(folder.write({ "out/1/more.d.ts": "" }).isCached("main.ts")).toBe(false);
  });

  test("sees a package whose link is moved, as pnpm does it", () => {
    const folder = new Folder({
      ...FEW_NODE_TYPES,
      "main.ts": `import type { Value } from "dep";\n${SHOW}`,
      "store/1/index.d.ts": "export type Value = number;",
      "store/2/index.d.ts": "export type Value = bigint;",
    });
    folder.link("node_modules/dep", folder.path("store/1")).precompile("main.ts");
    expect(run(folder)).toEqual(ok("1\n"));
    rmSync(folder.path("node_modules/dep"));
    expect(run(folder.link("node_modules/dep", folder.path("store/2")))).toEqual(ok("1n\n"));
  });

  test("sees a new file of declarations that nothing imports", () => {
    const folder = new Folder({
      ...FEW_NODE_TYPES,
      "tsconfig.json": tsconfig({ types: [] }),
      "main.ts": SHOW,
      "types/a.d.ts": "interface Base {}\ninterface Value extends Base { a?: number }",
    });
    expect(run(folder.precompile("main.ts"))).toEqual(ok("{ a: 1 }\n"));
    folder.write({ "types/b.d.ts": "interface Base { first: boolean }" });
    expect(run(folder)).toEqual(ok("{ first: true }\n"));
  });

  test("is apart for each version of Node, and prunes only its own old entries", () => {
    const folder = new Folder({
      "main.ts": "",
      "other.cjs": 'Object.defineProperty(process, "version", { value: "v99.0.0" });',
      ".cache/my-notes.json": "{}",
      ".cache/inputln-run-0123456789abcdef.json": "{}",
    }).withOwnCache();
    for (const name of readdirSync(folder.path(".cache"))) {
      utimesSync(folder.path(`.cache/${name}`), 0, 0);
    }
    expect([run(folder), run(folder, "-r", "./other.cjs")]).toEqual([ok(), ok()]);
    const fresh = expect.not.stringContaining("0123456789abcdef");
    const code = expect.stringMatching(/^inputln-code-/);
    expect(readdirSync(folder.path(".cache"))).toEqual([code, code, fresh, fresh, "my-notes.json"]);
  });
});

test("a worker starts on a Node that has no process.getBuiltinModule", () => {
  const folder = new Folder({
    "old.cjs": "delete process.getBuiltinModule;",
    "main.ts": `import { isMainThread, Worker } from "node:worker_threads";
      if (isMainThread) new Worker(__filename); else console.log("worker");`,
  })
    .precompile("main.ts")
    .precompileRequired("main.ts");
  expect(folder.node(["-r", "./old.cjs", INPUTLN, "run", "main.ts"])).toEqual(ok("worker\n"));
});
