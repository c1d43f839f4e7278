import { expect, test } from "vitest";
import { Folder } from "../support/project.mjs";

const folder = new Folder({ "notes.txt": "" });

test.each([
  ["", 2, /Usage/],
  ["explode", 2, /unknown command/],
  ["main.ts 7", 2, /^error: main\.ts is not a command.*: inputln run main\.ts 7\n$/],
  ["--watch src/a.mts", 2, /inputln run --watch src\/a\.mts\n$/],
  ["run", 2, /missing required argument/],
  ["expand", 2, /name a file/],
  ["expand a.ts --line x", 2, /line number/],
  ["expand --diff --out-dir out", 2, /cannot be used with/],
  ["run --stack-size 0 a.ts", 2, /megabytes/],
  ["test a.ts --time-limit 1s", 2, /seconds/],
  ["test a.ts --tolerance -1", 2, /from 0/],
  ["test a.ts --memory-limit 0", 2, /megabytes/],
  ["test a.ts --checker x --ignore-case", 2, /cannot be used with/],
  ["run --watch absent.ts", 1, /no file absent/],
  ["stub --style class", 2, /macro, function/],
  ["run absent.ts", 1, /^error: there is no file absent\.ts\n$/],
  ["bundle notes.txt", 1, /not a TypeScript/],
  ["stub absent.txt", 1, /^error: .*absent\.txt.*\n$/],
  ["infer", 1, /no sample: stdin is empty/],
  ["listen --port 1e9", 2, /a port/],
  ["check", 1, /no TypeScript files/],
])("`inputln %s` exits with %i", (line, status, message) => {
  expect(folder.inputln(line.split(" ").filter(Boolean))).toEqual({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
