import { beforeAll, describe, expect, test } from "vitest";
import { ok, STRICTEST, tsconfig } from "../support/project.mjs";
import { tryEditor } from "../support/tsserver.mjs";
import { consumer, INPUT, output, PROGRAM, withValue, WITHOUT_ENDINGS } from "./consumer.mjs";

const config = (options, rest) => ({
  "tsconfig.json": tsconfig(
    { ...STRICTEST, types: [], rootDir: "src", outDir: "dist", ...options },
    { include: ["src"], ...rest },
  ),
});
const run = (folder) => folder.node(["dist/main.js"], { input: INPUT });

describe.each([
  ["5.0", ["typescript@5.0", "ts-patch@3"], "tspc"],
  ["5.9", ["typescript@5.9", "ts-patch@3"], "tspc"],
  ["6.0", ["typescript@6.0", "ts-patch@4"], "tspc"],
  ["4.9", ["typescript@4.9", "ttypescript@1.5.15"], "ttsc"],
])("TypeScript %s", (version, packages, compiler) => {
  const isPatch = compiler === "tspc";
  let folder;
  beforeAll(() => {
    folder = consumer([...packages, "ts-node@10"]);
  });
  const prepare = (type, options, rest) =>
    folder.write({
      ...PROGRAM,
      ...config(options, rest),
      "package.json": JSON.stringify({ type }),
    });

  test.each([
    ["CommonJS", "commonjs", { skipLibCheck: false, declaration: true }],
    [
      "CommonJS as resolved before `exports`",
      "commonjs",
      { module: "commonjs", isolatedModules: true },
    ],
    ["ESM", "module", { isolatedModules: true, ...(isPatch && { verbatimModuleSyntax: true }) }],
  ])(`${compiler} to %s`, (_, type, options) => {
    prepare(type, options);
    expect(folder.bin(compiler)).toMatchObject({ status: 0, stdout: "" });
    expect(run(folder)).toEqual(output());
  });

  test.each([{}, { type: "checker", import: "checker" }, { type: "raw", import: "raw" }])(
    "the plugin as %o expands, and its errors fail the build",
    (signature) => {
      prepare("commonjs", { plugins: [{ transform: "inputln/transformer", ...signature }] });
      expect([folder.bin(compiler).status, run(folder)]).toEqual([0, output()]);
      const { status, stdout, stderr } = folder.write(withValue("RegExp")).bin(compiler);
      expect([status > 0, stdout + stderr]).toEqual([true, expect.stringContaining("TS20014")]);
    },
  );

  test("imports that are used only as types are still elided", () => {
    const main = PROGRAM["src/main.ts"].replaceAll("type ", "");
    prepare("module").write({ "src/main.ts": main });
    expect([folder.bin(compiler).status, run(folder)]).toEqual([0, output()]);
  });

  test.each([true, false])("the richer formats, with strict as %s", (strict) => {
    const main = `import { $read, $scan, type Block, type Csv, type Format, type int, type Json, type Matches, type Row, type Until } from "inputln";
      type Packet = int | Packet[];
      function $rows<T>() { return $read<Block<Row<T>[]>>(); }
      const { op } = $scan("{op:'a b'|'c'} {n:int:2}{:char}");
      const known: "a b" | "c" = op;
      console.log(JSON.stringify([known, $rows<[int, "+"] | [int, "-"]>(), $read<[Json<Packet>, Csv<string[]>, Until<int, 0>, Matches<Format<"<{n:int}>">>]>()]));`;
    prepare("commonjs", {
      lib: ["es2022", "dom"],
      strict,
      exactOptionalPropertyTypes: strict,
    }).write({ "src/main.ts": main });
    expect(folder.bin(compiler)).toMatchObject({ status: 0, stdout: "" });
    expect(
      folder.node(["dist/main.js"], { input: 'a b 12x\n1 -\n\n[[2]]\n"a,"\n3 0\nx<4>' }),
    ).toEqual(ok('["a b",[[1,"-"]],[[[2]],["a,"],[3],[{"n":4}]]]\n'));
  });

  test("derived types, and types from the context", () => {
    const main = `import { $input, $read, $readParse, type int, type Split, type Vec } from "inputln";
      export const unrelated: "z" | "y" = "y";
      type Q = { x: int; y: int } & Split<{ z: int; id: int }, ",">;
      const size = { w: 0, h: 0 }, box = { id: 0, ...size };
      async function age(): Promise<int> { return $input(); }
      const all = [$readParse<Partial<Omit<Q, "id">>>(), $read<Readonly<Vec<int, 2>>>(), $read<typeof box>(), $read<Record<"y" | "x", int>>()];
      void age().then((n) => console.log(JSON.stringify([...all, n, encodeURIComponent($input()), box.w])));`;
    prepare("commonjs", { lib: ["es2022", "dom"] }).write({ "src/main.ts": main });
    expect(folder.bin(compiler)).toMatchObject({ status: 0, stdout: "" });
    expect(folder.node(["dist/main.js"], { input: "1,2,3\n1 2 1 2 3 1 2\n4\n007" })).toEqual(
      ok('[{"x":1,"y":2,"z":3},[1,2],{"id":1,"w":2,"h":3},{"y":1,"x":2},4,"007",0]\n'),
    );
    const unresolved =
      'import { $input } from "inputln";\nexport const n: Gone | undefined = $input();';
    const { stdout, stderr } = folder.write({ "src/main.ts": unresolved }).bin(compiler);
    expect(stdout + stderr).toContain("TS20007");
  });

  test("--incremental expands again after a distant type changes", () => {
    prepare("commonjs", { incremental: true, tsBuildInfoFile: "dist/info" }).bin(compiler);
    expect([folder.write(withValue("bigint")).bin(compiler).status, run(folder)]).toEqual([
      0,
      output("bigint"),
    ]);
  });

  test("the commands", () => {
    prepare("commonjs");
    expect(folder.bin("inputln", ["check"])).toEqual(ok());
    expect(folder.bin("inputln", ["run", "src/main.ts"], { input: INPUT })).toEqual(output());
    folder.write({
      "loose/tsconfig.json": "{}",
      "loose/a.ts":
        'import { $read } from "inputln";\nconsole.log($read<[number][]>(), process.argv.length);',
    });
    expect(folder.bin("inputln", ["run", "loose/a.ts"], { input: "1" })).toEqual(
      ok("[ [ 1 ] ] 2\n"),
    );
    // Up to version 5 nothing is strict, and every package of types is loaded.
    folder.write({
      "loose/node_modules/@types/own/index.d.ts": "declare const own: number;",
      "loose/b.ts": "export const add = (x) => x + own;",
    });
    expect(folder.bin("inputln", ["check", "loose/b.ts"]).stderr.match(/TS\d+/g)).toEqual(
      version === "6.0" ? ["TS7006", "TS2304"] : null,
    );
  });

  test("the editor plugin", async () => {
    folder.write({
      "tsconfig.json": tsconfig({ types: [], plugins: [{ name: "inputln" }] }),
    });
    expect(await tryEditor(folder)).toMatchObject({
      hover: expect.stringContaining("io.number"),
      macroHover: expect.stringContaining("io.answer(io.bigint)"),
      errorsBefore: [],
      errorsAfter: [{ code: 20010 }],
    });
  });

  test("ts-node, with its errors in transpile-only mode and for a marker", () => {
    prepare(
      "commonjs",
      {},
      { "ts-node": { compiler: isPatch ? "ts-patch/compiler" : "ttypescript" } },
    ).write(WITHOUT_ENDINGS);
    expect(folder.bin("ts-node", ["src/main.ts"], { input: INPUT })).toMatchObject({
      status: 0,
      stdout: output().stdout,
    });
    const { status, stderr } = folder.bin("ts-node", ["--transpile-only", "src/main.ts"], {
      input: INPUT,
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining("no type information")]);
    expect(folder.write(withValue("RegExp")).bin("ts-node", ["src/main.ts"]).stderr).toContain(
      "TS20014",
    );
  });

  test.runIf(isPatch)("tsc, after `ts-patch install`", () => {
    prepare("commonjs", { outDir: "patched" });
    expect([folder.bin("ts-patch", ["install"]).status, folder.bin("tsc").status]).toEqual([0, 0]);
    expect(folder.node(["patched/main.js"], { input: INPUT })).toEqual(output());
  });
});
