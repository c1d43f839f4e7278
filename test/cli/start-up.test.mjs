// What makes the commands start quickly must change no result.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder, ok } from "../support/project.mjs";

test.each([
  ["console alone", { "main.ts": "console.log(1);" }, "1\n"],
  ["more of console", { "main.ts": "console.assert(true); console.dir(1);" }, "1\n"],
  ["a global of Node's", { "main.ts": 'console.log(new URL("a:b").protocol);' }, "a:\n"],
  [
    "a library that only an imported file needs",
    { "main.ts": 'import "./b";', "b.ts": "console.log([2, 1].toSorted(), Reflect.ownKeys({}));" },
    "[ 1, 2 ] []\n",
  ],
])("a program that uses %s runs", (_, files, output) => {
  expect(new Folder(files).precompile("main.ts").inputln(["run", "main.ts"])).toEqual(ok(output));
});

test.each([
  ["plain code", { "main.ts": 'const n: number = "1";' }, /TS2322/],
  ["a use of Node's types", { "main.ts": "const n: number = new URL('a:b').host;" }, /TS2322/],
  [
    "a type that a declaration file takes from Node",
    {
      "main.ts": 'import type { Link } from "./link"; export const link: Link = 1;',
      "link.d.ts": "export type Link = URL;",
    },
    /TS2322/,
  ],
  [
    "a type that one library takes from another",
    { "main.ts": 'import "./b";', "b.ts": "(1).toLocaleString(true);" },
    /TS2769/,
  ],
  [
    "a name whose error is silenced",
    { "main.ts": "// @ts-ignore\ntype Link = URL;\nexport const link: Link = 1;" },
    /TS2322/,
  ],
  ...Object.entries({
    "an object that lacks a part of Console":
      "const c: Console = { log() {}, error() {}, warn() {}, info() {}, debug() {} };",
    "the keys of the global object":
      'const no: "process" extends keyof typeof globalThis ? 1 : 0 = 0;',
    "the keys of an array": 'const no: `to${"Sorted"}` extends keyof number[] ? 1 : 0 = 0;',
    "a utility type of a built-in":
      'const all: Omit<ErrorConstructor, "prototype" | "isError"> = {};',
  }).map(([name, code]) => [name, { "main.ts": code }, /TS2(322|739|740)/]),
])("an error in %s is found", async (_, files, code) => {
  expect(await new Folder(files).warm(["check", "main.ts"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(code),
  });
});

test("the compiler's bytecode is saved once, and again if it is damaged", () => {
  const folder = new Folder({ "main.ts": "console.log(1);" }).withOwnCache();
  const saved = () => {
    expect(folder.inputln(["check"])).toEqual(ok());
    const [name, ...others] = readdirSync(folder.path(".cache"));
    expect(others).toEqual([]);
    const path = folder.path(`.cache/${name}`);
    return { path, version: statSync(path).ino + statSync(path).mtimeMs };
  };
  const { path, version } = saved();
  expect(saved().version).toBe(version);
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.fill(0, bytes.length >> 1, (bytes.length >> 1) + 50_000));
  expect(saved().version).not.toBe(version);
});
