// What the plugin must leave as the compiler would have made it, and the other hosts of its API.
import { createRequire } from "node:module";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { ok, project, tsconfig } from "../support/project.mjs";

const transformer = createRequire(import.meta.url)("inputln/transformer");

const folder = project({
  "types.ts":
    "export interface Row { id: number }\nexport const unused = 1;\nexport const size = 2;",
  "main.ts": `import { $read, $scan, println, int, Vec } from "inputln";
import { Row, size, unused } from "./types";
export const rows = $read<Row[]>(size);
export const point = $scan("{x:int},{y:int}");
export const fixed = $read<Vec<int, 1>>();
println(rows.length);`,
  "bad.ts": 'import { $input } from "inputln";\n$input<any>();',
  "tsconfig.json": tsconfig(
    { declaration: true, sourceMap: true, outDir: "dist" },
    { files: ["main.ts"] },
  ),
});

describe("under tspc", () => {
  beforeAll(() => expect(folder.tspc()).toEqual(ok()));

  test("types are elided from imports, and the values that are left still work", () => {
    expect(folder.node(["dist/main.js"], { input: "1 2\n3,4\n5" })).toEqual(ok("2\n"));
  });

  test("declarations are those of plain tsc", () => {
    expect(folder.tsc(["--outDir", "plain"])).toEqual(ok());
    expect(folder.read("dist/main.d.ts")).toBe(folder.read("plain/main.d.ts"));
  });

  test.each([
    ["1 2\n3,x", 4],
    ["1 2\n3,4\nx", 5],
  ])("the stack of an error on %j points at line %i", (input, line) => {
    const frames = folder
      .node(["--enable-source-maps", "--stack-trace-limit=30", "dist/main.js"], { input })
      .stderr.match(/main\.ts:\d+/g);
    expect(new Set(frames)).toEqual(new Set([`main.ts:${line}`]));
  });
});

describe("in other hosts", () => {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
  };
  const program = ts.createProgram([folder.path("main.ts"), folder.path("bad.ts")], options);
  const factories = {
    default: () => transformer.default(program),
    createTransformer: () => transformer.createTransformer(program),
    checker: () => transformer.checker(program.getTypeChecker()),
    raw: () => (context) => transformer.raw(context, program),
  };

  function emit(name, factory) {
    let output;
    program.emit(
      program.getSourceFile(folder.path(name)),
      (_, text) => (output = text),
      undefined,
      false,
      { before: [factory] },
    );
    return output;
  }

  test.each(Object.keys(factories))(
    "%s expands, and throws errors that it has nowhere to add",
    (name) => {
      expect(emit("main.ts", factories[name]())).toContain('io.int("y")');
      expect(() => emit("bad.ts", factories[name]())).toThrow(/bad\.ts\(2,8\): error TS20010/);
    },
  );

  test("with no type information, the error says so", () => {
    const before = [transformer.createTransformer(undefined)];
    expect(() => ts.transpileModule(folder.read("main.ts"), { transformers: { before } })).toThrow(
      /TS20005: \$read .* no type information/,
    );
  });
});

test("the declarations of every entry load in a project with no types of Node's or the DOM's", () => {
  const folder = project({
    "main.ts": 'import "inputln";\nimport "inputln/primitives";\nimport "inputln/formats";',
    "tsconfig.json": tsconfig({ types: [], skipLibCheck: false, noEmit: true }),
  });
  expect(folder.tsc()).toEqual(ok());
});

test.each([
  ["int", ["primitives"]],
  ["hex", ["formats"]],
  ["Block<int>", ["primitives", "formats"]],
])("the expansion of %s imports only the entries that it calls", async (type, entries) => {
  const folder = project({
    "main.ts": `import { $read, Block, hex, int } from "inputln";\n$read<${type}>();`,
  });
  expect((await folder.warm(["expand", "main.ts"])).stdout.match(/(?<="inputln\/)\w+/g)).toEqual(
    entries,
  );
});

test("an expansion has about a line for each field of its type", async () => {
  const folder = project({
    "main.ts": `import { $read, type Counted, type Index1, type int, type Vec } from "inputln";
const tests = $read<Counted<{ n: int; m: int; grid: Vec<Vec<[int, int], "m">, "n">; edges: Vec<{ from: Index1; to: Index1 }, "m"> }>>();`,
  });
  const { stdout } = await folder.warm(["expand", "--js", "main.ts"]);
  expect(stdout).toContain(
    'const edges = io.array(m, () => ({ from: io.index1("from"), to: io.index1("to") }), "edges");',
  );
  expect(stdout.trimEnd().split("\n").length).toBeLessThanOrEqual(16);
});
