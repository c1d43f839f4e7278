import { expect, test } from "vitest";
import { Folder, ok } from "../support/project.mjs";

const SUM =
  'import { $readParse, println, type int } from "inputln";\nprintln($readParse<[int, int]>().reduce((a, b) => a + b));\n';

const folder = new Folder({
  "sum.ts": SUM,
  "lib.ts": 'import { $read } from "inputln";\nexport const reader = () => $read<string>();',
  "main.ts": `#!/usr/bin/env node
    import { EOL } from "node:os";
    import { input, p } from "inputln";
    import { reader } from "./lib";
    // The user's own remark.
    const [name, runtime, fill] = [reader(), await Promise.resolve("r"), input("", p.int)];
    export default function main() { process.stdout.write(\`\${name} \${runtime}\n  \${fill}\` + EOL); }
    if (require.main === module) main();`,
  "bad.ts": `${SUM}const wrong: string = 1;`,
  "large.ts": `console.log("${"x".repeat(100_000)}");`,
});

test("a two-line program is under 24 KB, has only what it uses, and runs in an empty folder", () => {
  const { stdout } = folder.inputln(["bundle", "sum.ts"]);
  expect(Buffer.byteLength(stdout)).toBeLessThan(24_000);
  expect(stdout).not.toMatch(/BigInt|beginSplit|not expanded/);
  const judge = new Folder({ "a.js": stdout });
  expect(judge.node(["a.js"], { input: "1 2" })).toEqual(ok("3\n"));
  expect(judge.node(["a.js"], { input: "1 x" }).stderr).toContain(
    "line 1, column 3: expected an integer",
  );
});

test("only a program with a table loads or bundles the rules of its text", async () => {
  const loaded =
    'console.log(Object.keys(require.cache).some((path) => path.includes("table-text")));';
  folder.write({
    "csv.ts": `import { $readParse, type Csv } from "inputln"; $readParse<Csv<[Date, number]>>(); ${loaded}`,
    "table.ts": `import { $table } from "inputln"; [...$table<{ a: Date }>()]; ${loaded}`,
  });
  for (const [file, input, hasTable] of [
    ["csv.ts", "2031-08-09,1", false],
    ["table.ts", "a\n9.8.2031", true],
  ]) {
    expect(folder.precompile(file).inputln(["run", file], { input })).toEqual(ok(`${hasTable}\n`));
    expect((await folder.warm(["bundle", file])).stdout.includes("Intl.")).toBe(hasTable);
  }
});

test("modules are joined with their own names and comments, and run as a script, a module or through tsc", async () => {
  expect(await folder.warm(["bundle", "main.ts", "-o", "out/Main.ts"])).toEqual(ok());
  const code = folder.read("out/Main.ts");
  expect(code.slice(0, 2000)).toMatch(
    /\/\/ The user's own remark\.\nconst \[name, runtime, fill\] = [^]*const reader = /,
  );
  const judge = new Folder({ "Main.ts": code, "a.cjs": code, "a.mjs": code });
  expect(
    judge.tsc([
      "Main.ts",
      "--target",
      "ESNext",
      "--moduleResolution",
      "nodenext",
      "--module",
      "NodeNext",
      "--noEmitOnError",
    ]),
  ).toEqual(ok());
  for (const file of ["Main.js", "a.cjs", "a.mjs"]) {
    expect(judge.node([file], { input: "a\n2" })).toEqual(ok("a r\n  2\n"));
  }
});

test("an error leaves the output as it was", async () => {
  folder.write({ "kept.js": "before" });
  expect(await folder.warm(["bundle", "bad.ts", "-o", "kept.js"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("TS2322"),
  });
  expect(folder.read("kept.js")).toBe("before");
});

test.each(["./main.ts", "lib.ts", "alias.js", "sum.ts"])(
  "it will not write over %s, which it did not make",
  async (out) => {
    if (!folder.has(out)) folder.link(out, folder.path("main.ts"));
    const before = folder.read(out);
    expect([
      (await folder.warm(["bundle", "main.ts", "-o", out])).status,
      folder.read(out),
    ]).toEqual([2, before]);
  },
);

test("it writes over an earlier bundle, and over an empty file", async () => {
  folder.write({ "again.js": "\n" });
  for (let time = 0; time < 2; time++) {
    expect(await folder.warm(["bundle", "sum.ts", "-o", "again.js"])).toEqual(ok());
  }
});

test.each([
  ["codingame", "large.ts", /characters, and CodinGame takes at most 100,000/],
  ["codingame", "accented.ts", /^$/],
  ["codeforces", "accented.ts", /bytes, and Codeforces takes at most 65,535/],
  ["atcoder", "large.ts", /^$/],
])("the size for %s of %s", async (target, file, warning) => {
  folder.write({ "accented.ts": `console.log(1); // ${"é".repeat(60_000)}` });
  expect(await folder.warm(["bundle", file, "--target", target])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(warning),
  });
});

/** The lines of main.ts at which a bundle of it is refused. */
async function refusedLines(files, ...options) {
  const { status, stdout, stderr } = await new Folder(files).warm([
    "bundle",
    "main.ts",
    ...options,
  ]);
  const lines = Array.from(
    stderr.matchAll(/^(\S+:\d+):\d+ - error TS2020\d/gm),
    ([, place]) => place,
  );
  expect([status, stdout === ""], stderr).toEqual(lines.length > 0 ? [1, true] : [0, false]);
  return lines.map((place) => place.replace("main.ts:", ""));
}

test("each judge's library is checked", async () => {
  const main = `import { readFileSync, statfsSync } from "node:fs";
    const all = [1, 2], own = { at: () => 0, fetch: 1 };
    all.at(-1);
    "a"["at"](0);
    structuredClone(all.toSorted());
    statfsSync(".");
    /a/d.test("a");
    new Float16Array(1);
    "a".replaceAll("a", "b"), readFileSync(0), own.at(), own.fetch, console.log(BigInt(all.flat()[0]));
    Object.hasOwn ??= () => true, Object.hasOwn(own, "at");`;
  const on = (target) => refusedLines({ "main.ts": main }, "--target", target);
  expect(await on("codeforces")).toEqual(["3", "4", "5", "5", "6", "7", "8"]);
  expect([await on("atcoder"), await on("node")]).toEqual([["8"], []]);
});

test("what needs a file of its own is refused, with its place", async () => {
  const main = `import { Worker } from "node:worker_threads";
    import "./lib";
    await import(process.argv[2]);
    require.resolve("./lib");
    new Worker(new URL("./lib.ts", import.meta.url));
    require("./absent");
    try { require("optional"); } catch { new Worker(__filename); }
    const { $read } = require("inputln"); $read();`;
  const lib = 'import { Worker } from "node:worker_threads";\nnew Worker(__filename);';
  expect((await refusedLines({ "main.ts": main, "lib.ts": lib })).sort()).toEqual([
    "3",
    "4",
    "5",
    "6",
    "8",
    "lib.ts:2",
  ]);
});

const withPackage = (code) => ({
  "main.ts": 'import "dep";',
  "node_modules/dep/index.js": code,
  "node_modules/dep/index.d.ts": "export {};",
});

test("a marker in a package that was built with no transformer is refused", async () => {
  const files = withPackage('import { $read } from "inputln";\n\nconsole.log($read());');
  expect(await refusedLines(files)).toEqual(["node_modules/dep/index.js:3"]);
});

test.each([
  ["exports.load = (name) => require(name);", 0, /WARNING[^]*dep\/index\.js:1/],
  ["console.log(import.meta.url);", 1, /ERROR[^]*dep\/index\.js:1/],
])("the linker's word on %s is passed on", async (code, status, message) => {
  expect(await new Folder(withPackage(code)).warm(["bundle", "main.ts"])).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test("a .ts bundle keeps comparisons that would pass for type arguments", async () => {
  const judge = new Folder({
    "main.js": "'use strict';\nconst [a, b] = [1, 2];\nconsole.log(a < b, a > (b & 1));",
  });
  expect(await judge.warm(["bundle", "main.js", "-o", "Main.ts"])).toEqual(ok());
  expect(judge.tsc(["Main.ts", "--target", "ES2021", "--outDir", "out"])).toEqual(ok());
  expect(judge.node(["out/Main.js"])).toEqual(ok("true true\n"));
});
