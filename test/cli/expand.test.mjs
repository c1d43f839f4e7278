import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ok, project, tsconfig } from "../support/project.mjs";

const SOURCE = `import { $input, $read } from "inputln";

export function main(): void {
  const age: number = $input("Age: "); // years
  console.log(age, $read<[number][]>(2));
}
`;

describe("one file", () => {
  const folder = project({
    "main.ts": SOURCE,
    "crlf.ts": SOURCE.replaceAll("\n", "\r\n"),
    "plain.ts": "// nothing\nlet  x ;\n",
    "bad.ts": SOURCE.replace("[number][]", "any"),
  });
  const expand = (...args) => folder.warm(["expand", ...args]);

  test("--diff shows each marker beside what it became", async () => {
    await expect((await expand("main.ts", "--diff")).stdout).toMatchFileSnapshot(
      "expand-diff.snap",
    );
  });

  test("--line shows one line, or says which lines have a marker", async () => {
    expect(await expand("main.ts", "--line", "4")).toEqual(
      ok('const age: number = io.answer(io.number, "Age: "); // years\n'),
    );
    expect(await expand("main.ts", "--line", "1")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("4, 5"),
    });
  });

  test("--js is a program", async () => {
    folder.write({ "out.mjs": `${(await expand("main.ts", "--js")).stdout}\nmain();` });
    expect(folder.node(["out.mjs"], { input: "3\n1 2" })).toEqual(ok("Age: 3 [ [ 1 ], [ 2 ] ]\n"));
  });

  test("line ends stay, and so does a file with no marker", async () => {
    expect((await expand("crlf.ts")).stdout).toBe(
      (await expand("main.ts")).stdout.replaceAll("\n", "\r\n"),
    );
    expect(await expand("plain.ts")).toEqual(ok(folder.read("plain.ts")));
  });

  test("output into a pipe has no colour, in CI too", () => {
    const run = (file) => folder.inputln(["expand", file], { env: { CI: "true" } });
    expect(run("main.ts").stdout).toMatch(/^import /);
    expect(run("bad.ts").stderr).toMatch(/^bad\.ts:/);
  });

  test("a marker error gives no output", async () => {
    expect(await expand("bad.ts")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("TS20010"),
    });
  });

  test("check reports errors, of the files named or of all", async () => {
    expect(await folder.warm(["check", "main.ts"])).toEqual(ok());
    expect(folder.inputln(["check"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad\.ts:5:26 - error TS20010/),
    });
    expect(folder.has("main.js")).toBe(false);
  });
});

describe("--out-dir", () => {
  const files = {
    "tsconfig.json": tsconfig({ outDir: "dist", paths: { "@/*": ["./src/*"] } }),
    "src/types.ts": "export type Value = number;",
    "src/old.ts": "export {};",
    "src/main.ts":
      'import { $read } from "inputln";\nimport type { Value } from "@/types";\nconsole.log($read<Value>());',
  };

  test("writes a project that plain tsc compiles to the usual place, and can be run again", async () => {
    const folder = project(files);
    expect((await folder.warm(["expand", "--out-dir", "gen"])).status).toBe(0);
    rmSync(folder.path("src/old.ts"));
    expect((await folder.warm(["expand", "--out-dir", "gen"])).stderr).toMatch(/^Wrote 2 files/);
    expect([folder.has("gen/src/old.ts"), folder.has("gen/gen")]).toEqual([false, false]);
    expect(folder.tsc(["-p", "gen"])).toEqual(ok());
    expect(folder.node(["dist/main.js"], { input: "4" })).toEqual(ok("4\n"));
  });

  test("never writes over a file that it did not make", async () => {
    const config = tsconfig({ paths: { "@/*": ["./src/*"] } }, { include: ["src"] });
    const folder = project({ ...files, "tsconfig.json": config, "old/src/main.ts": "// mine" });
    expect(await folder.warm(["expand", "--out-dir", "old"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("old/src/main.ts"),
    });
    expect([folder.read("old/src/main.ts"), folder.has("old/src/types.ts")]).toEqual([
      "// mine",
      false,
    ]);
  });

  test.each([".", "src"])("never writes over the project, as in %s", async (target) => {
    const folder = project(files);
    expect((await folder.warm(["expand", "--out-dir", target])).status).toBe(2);
    for (const [name, text] of Object.entries(files)) expect(folder.read(name)).toBe(text);
  });
});
