import { expect, inject } from "vitest";
import { Folder, ok } from "../support/project.mjs";

/** A folder outside the checkout, with packages from the registry. */
export function consumer(packages, source = inject("tarball")) {
  const folder = new Folder({ "package.json": '{ "private": true }' });
  folder.npm = (...args) => folder.exec("npm", args, { env: process.env });
  folder.bin = (name, args = [], options) =>
    folder.exec(folder.path(`node_modules/.bin/${name}`), args, options);
  expect(
    folder.npm("install", "--prefer-offline", "--save-dev", source, ...packages),
  ).toMatchObject({ status: 0 });
  return folder;
}

/** A program that uses most of what a host can get wrong: imports, classes, enums, loops and patterns. */
export const PROGRAM = {
  "src/types.ts": `import { $read } from "inputln";
export class Tag { constructor(readonly text: string) {} static parse(text: string): Tag { return new Tag(text); } }
export enum Way { Up = "U", Down = "D" }
export type Value = number;
export const $one = <T>(): T => $read();
export function* $row<T>() { yield $one<T>(); }`,
  "src/middle.ts": 'import type { Value } from "./types.js";\nexport type Last = [Value];',
  "src/main.ts": `import { $read, $readParse, $scan, println, type Counted, type int, type Vec } from "inputln";
import type { Last } from "./middle.js";
import { $row, type Tag, type Way } from "./types.js";

const { rows } = $read<{ n: int; rows: Vec<["go", Way] | ["tag", Tag], "n"> }>();
const point = $scan("{x:int},{y:int}");
println(JSON.stringify(rows), point.x + point.y, [...$row<Counted<int>>()], typeof $readParse<Last>()[0]);
`,
};

export const INPUT = "2\ngo D\ntag a\n3,4\n1 9\n5\n";

export const output = (last = "number") => ok(`[["go","D"],["tag",{"text":"a"}]] 7 9 ${last}\n`);

/** Changes a distant type, and the body of a macro in a way that its callers must follow. */
export const withValue = (type) => ({
  "src/types.ts": PROGRAM["src/types.ts"]
    .replace("= number", `= ${type}`)
    .replace("=> $read()", "=> $read<{ it: T }>().it"),
});

/** For hosts that run or bundle the sources, and resolve no ".js" to a ".ts". */
export const WITHOUT_ENDINGS = Object.fromEntries(
  Object.entries(PROGRAM).map(([name, text]) => [name, text.replaceAll('.js"', '"')]),
);
