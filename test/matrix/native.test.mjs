// Projects on the latest TypeScript 7, whose own `tsc` is the judge of what the commands accept.
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { ok, PATIENTLY, STRICTEST, tsconfig } from "../support/project.mjs";
import { consumer, INPUT, output, PROGRAM } from "./consumer.mjs";

let folder;
beforeAll(() => void (folder = consumer(["typescript@7", "@types/node@20", "esbuild"])));

const inputln = (args, options) => folder.bin("inputln", args, options);
const codesIn = ({ stdout, stderr }) => [...new Set((stdout + stderr).match(/TS\d{4,5}/g))].sort();
const ofTypeScript = (result) => codesIn(result).filter((code) => !/TS200\d\d/.test(code));

function configure(options, source) {
  const compilerOptions = {
    module: "nodenext",
    types: ["node"],
    rootDir: "src",
    outDir: "dist",
    ...options,
  };
  return folder.write({
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["src/main.ts"] }),
    "src/main.ts": source,
  });
}

test("the commands, and its own tsc on the expanded project", () => {
  const options = { ...STRICTEST, types: [], rootDir: "src", outDir: "dist", skipLibCheck: false };
  folder.write({ ...PROGRAM, "tsconfig.json": tsconfig(options, { include: ["src"] }) });
  expect(inputln(["init"]).stdout).toContain("expand --out-dir");
  expect(inputln(["run", "src/main.ts"], { input: INPUT })).toEqual(output());
  expect(inputln(["expand", "--out-dir", ".expanded"]).status).toBe(0);
  expect(folder.bin("tsc", ["--version"]).stdout).toContain("Version 7");
  expect(folder.bin("tsc", ["-p", ".expanded"])).toEqual(ok());
  expect(folder.node(["dist/main.js"], { input: INPUT })).toEqual(output());
});

/** It brings what Node 20 lacks. The last marker has its type from the library alone. */
const NEWEST = `import { $input, $readParse, type int } from "inputln";
Math.sumPrecise ??= (all) => [...all].reduce((a, b) => a + b, 0);
Map.prototype.getOrInsert ??= (_, value) => value;
console.log(Math.sumPrecise($readParse<int[]>()), new Map<string, int>().getOrInsert("a", $input()) + 1);
`;
const input = "1 2\n4\n";

const ESBUILD = `require("esbuild").build({ entryPoints: ["src/main.ts"], bundle: true, platform: "node", outfile: "built.js", logLevel: "error", plugins: [require("inputln/esbuild")()] }).catch(() => (process.exitCode = 1));`;

/** The first step that fails, or else the run of what they have made. */
const inTurn = (...steps) =>
  steps.reduce((last, step) => (last.status === 0 ? step() : last), ok());
const running = (file) => () => folder.node([file], { input });

const ROUTES = {
  check: () => inputln(["check"]),
  run: () => inputln(["run", "src/main.ts"], { input }),
  register: () => folder.node(["--import", "inputln/register", "src/main.ts"], { input }),
  test: () => inputln(["test", "src/main.ts", "cases"]),
  bundle: () =>
    inTurn(() => inputln(["bundle", "src/main.ts", "-o", "bundle.js"]), running("bundle.js")),
  "expand --out-dir": () =>
    inTurn(
      () => inputln(["expand", "--out-dir", ".expanded"]),
      () => folder.bin("tsc", ["-p", ".expanded"]),
      running("dist/main.js"),
    ),
  esbuild: () => inTurn(() => folder.node(["-e", ESBUILD]), running("built.js")),
};

describe.each(Object.keys(ROUTES))("a program that uses es2026's library, through %s", (route) => {
  const attempt = (options) => {
    configure(options, NEWEST).write({ "cases/1.in": input, "cases/1.out": "3 5\n" });
    return ROUTES[route]();
  };

  test.each([{}, { target: "es2026" }, { lib: ["es2022", "esnext.collection", "es2026.math"] }])(
    "works with %j",
    (options) => {
      const stdout = { check: "", test: expect.stringMatching(/1 of 1|passed/) }[route] ?? "3 5\n";
      expect(attempt(options)).toMatchObject({ status: 0, stdout });
    },
  );

  test("is refused under es2022", () => {
    const result = attempt({ target: "es2022" });
    // What checks no types still refuses the marker whose context is gone.
    const code = ["esbuild", "expand --out-dir"].includes(route) ? "TS20007" : "TS2550";
    expect([result.status, codesIn(result)]).toEqual([1, expect.arrayContaining([code])]);
  });
});

test.each([
  ["an option that 7 has dropped", { baseUrl: "." }, "export {};", true],
  ["a target that it lacks", { target: "es2099" }, "export {};", true],
  ["an option that only 7 has", { deduplicatePackages: false }, "export {};", false],
  [
    "a type that only 7 infers so",
    {},
    'type Head<S> = S extends `${infer H}${string}` ? H : never;\nexport const a: Head<"😀b"> = "😀";',
    false,
  ],
  [
    "the same type as 6 infers it",
    {},
    'type Head<S> = S extends `${infer H}${string}` ? H : never;\nexport const a: Head<"😀b"> = "\\ud83d";',
    true,
  ],
  [
    "a declaration that cannot be written",
    { declaration: true, isolatedDeclarations: true },
    "export const a = Math.random();",
    true,
  ],
  [
    "a library that a file refers to",
    { lib: ["es2022"] },
    '/// <reference lib="es2026.math" />\nimport { $parse } from "inputln";\nexport const f = (): number => Math.sumPrecise([$parse("1")]);',
    false,
  ],
  [
    "the types of a browser",
    {},
    'import { $parse, type Json } from "inputln";\nexport const a = $parse<Json<DOMRectInit>>("{}");',
    false,
  ],
])("check and run agree with tsc on %s", (_, options, source, isRefused) => {
  configure(options, source);
  const codes = codesIn(folder.bin("tsc", ["--noEmit"]));
  expect(codes.length > 0).toBe(isRefused);
  for (const args of [["check"], ["run", "src/main.ts"]]) {
    const result = inputln(args);
    expect([result.status, ofTypeScript(result)]).toEqual([Number(isRefused), codes]);
  }
});

test("a marker's type from a browser's library is checked, and not taken for any", () => {
  configure(
    {},
    'import { $input, type Json } from "inputln";\n$input<Json<{ at: DOMRectInit }>>();',
  );
  expect(inputln(["run", "src/main.ts"], { input: '{"at":{"x":"a"}}' }).stderr).toContain(
    "a number for at.x",
  );
});

test("where only our compiler sees an error, it says that a marker's type may differ, or that it cannot parse", () => {
  const differing = `import { $input } from "inputln";
    type Head<S> = S extends \`\${infer H}\${string}\` ? H : never;
    const read: Head<"😀b"> extends "😀" ? number : string = $input();
    export const n: number = read;`;
  for (const [source, status] of [
    [differing, 0],
    ['import source a from "./main.js";\nexport const b = a;', 1],
  ]) {
    configure({ module: "esnext", lib: ["esnext"] }, source);
    const result = inputln(["check"]);
    expect([result.status, codesIn(result)]).toEqual([status, ["TS20103"]]);
  }
});

test("expand --out-dir names the project that a tsconfig.json only refers to", () => {
  folder.write({
    "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./app.json" }] }),
    "app.json": "{}",
  });
  expect(inputln(["expand", "--out-dir", ".expanded"]).stderr).toContain(
    "--out-dir .expanded app.json",
  );
});

test("a judge's Node is known to lack the newest library", () => {
  configure({}, "export const a = Math.sumPrecise([1]);");
  expect(codesIn(inputln(["bundle", "--target", "atcoder", "src/main.ts"]))).toEqual(["TS20201"]);
});

test("under --watch, the verdict follows a change to an imported file", async () => {
  configure({}, 'import { a } from "./other.js";\nexport const b: number = a;').write({
    "src/other.ts": "export const a = 1;",
  });
  const session = folder.start(folder.path("node_modules/.bin/inputln"), ["check", "--watch"]);
  onTestFinished(() => session.child.kill());
  const says = (words) =>
    vi.waitFor(() => expect(session.stdout + session.stderr).toContain(words), PATIENTLY);
  await says("No errors");
  folder.write({ "src/other.ts": 'export const a = "1";' });
  await says("TS2322");
});
