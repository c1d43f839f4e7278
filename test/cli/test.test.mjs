import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { Folder } from "../support/project.mjs";
import { testWaitingJudge } from "./helpers.mjs";
import { testEachVerdict } from "./verdicts.mjs";

// test/long has all the options, checkers and judges.
testEachVerdict((files) => new Folder(files));
describe("in a thread", () => testWaitingJudge((files) => new Folder(files).withSmallStack()));

test.each([
  ["{ timeLimit: 2 }", /problem\.json is not JSON/],
  ["[]", /must hold an object/],
  ['{ "timelimit": 2 }', /the key "timelimit", which is not one of name, url, timeLimit/],
  ['{ "checker": "rm" }', /the key "checker"/],
  ['{ "timeLimit": "2" }', /"timeLimit" must be a number of seconds/],
  ['{ "compare": "words" }', /"compare" must be "lines" or "tokens"/],
])("a problem.json of %s is refused", async (text, message) => {
  const folder = new Folder({ "main.ts": "", "1.in": "", "problem.json": text });
  expect(await folder.warm(["test", "main.ts"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("on Windows, a missing judge is told by looking for it", () => {
  const { isOnWindowsPath } = createRequire(import.meta.url)(
    "../../packages/cli/dist/shared/verdicts/tools.js",
  );
  const env = { PATH: new Folder({ "judge.EXE": "" }).dir, PATHEXT: ".BAT;.EXE" };
  expect(["judge", "judge.EXE", "absent"].map((name) => isOnWindowsPath(name, env))).toEqual([
    true,
    true,
    false,
  ]);
});
