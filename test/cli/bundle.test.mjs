import { expect, test } from "vitest";
import { Folder, ok, TSC } from "../support/project.mjs";

const SUM =
  'import { $readParse, println, type int } from "inputln";\nprintln($readParse<[int, int]>().reduce((a, b) => a + b));\n';

const folder = new Folder({
  "sum.ts": SUM,
  "lib.ts": 'import { $read } from "inputln";\nexport const reader = () => $read<string>();',
  "main.ts": `#!/usr/bin/env node
    import { EOL } from "node:os";
    import { input, p } from "inputln";
    import { reader } from "./lib";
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

test("modules are joined under their own names, and run as a script, a module or through tsc", () => {
  expect(folder.inputln(["bundle", "main.ts", "-o", "out/Main.ts"])).toEqual(ok());
  const code = folder.read("out/Main.ts");
  expect(code.slice(0, 1000)).toMatch(/var reader = [^]*var \[name, runtime, fill\]/);
  const judge = new Folder({ "Main.ts": code, "a.cjs": code, "a.mjs": code });
  expect(
    judge.node([
      TSC,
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

test("an error leaves the output as it was", () => {
  folder.write({ "kept.js": "before" });
  expect(folder.inputln(["bundle", "bad.ts", "-o", "kept.js"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("TS2322"),
  });
  expect(folder.read("kept.js")).toBe("before");
});

test.each(["./main.ts", "lib.ts", "alias.js"])("it will not write over its source as %s", (out) => {
  if (!folder.has(out)) folder.link(out, folder.path("main.ts"));
  const before = folder.read(out);
  expect([folder.inputln(["bundle", "main.ts", "-o", out]).status, folder.read(out)]).toEqual([
    2,
    before,
  ]);
});

test("above CodinGame's limit, it warns", () => {
  expect(folder.inputln(["bundle", "large.ts", "--target", "codingame"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("100,000"),
  });
});
