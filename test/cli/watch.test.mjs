// test/long has the other watch modes.
import { test } from "vitest";
import { watching } from "../support/watching.mjs";

test("run --watch leaves stdin to the run that is going", async () => {
  const program = (word) =>
    `import { $input } from "inputln"; console.log($input("${word}? ") + "!");`;
  const { session, sees, after } = watching(
    { "main.ts": program("a") },
    "run",
    "--watch",
    "main.ts",
  );
  await sees("stdout", /a\? $/);
  await after({ "main.ts": program("b") }, "stdout", /b\? $/);
  await after(() => session.send("x\n"), "stdout", /^x!\n/);
});
