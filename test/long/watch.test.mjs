import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder, isRunning, tsconfig } from "../support/project.mjs";
import { COMMAND, inTerminal, KEYS } from "../support/terminal.mjs";
import { watching } from "../support/watching.mjs";

const reading = (body) => `import { $read } from "inputln";\n${body}`;

test("run --watch survives whatever a save brings", async () => {
  const { folder, session, sees, after } = watching(
    { "main.ts": reading("console.log($read<number>() + 1);"), in: "1" },
    ...["run", "--watch", "--input", "in", "main.ts"],
  );
  const byRenaming = (name, text) => () => {
    folder.write({ "saved.tmp": text });
    renameSync(folder.path("saved.tmp"), folder.path(name));
  };
  await sees("stdout", /^2\n/);
  await after({ "main.ts": reading("console.log($read<number>() + 2);") }, "stdout", /^3\n/);
  await after(
    byRenaming("main.ts", reading("console.log($read<number>() + 3);")),
    "stdout",
    /^4\n/,
  );
  await after(byRenaming("in", "10"), "stdout", /^13\n/);
  await after({ "main.ts": reading("$read<RegExp>();") }, "stderr", /TS20014[^]*Failed/);
  await after(
    { "main.ts": 'throw new Error("crash");' },
    "stderr",
    /Error: crash[^]*exit status 1/,
  );
  await after(() => rmSync(folder.path("main.ts")), "stderr", /no file main\.ts/);

  const importing = reading('import type { T } from "./lib/types"; console.log([$read<T>()]);');
  await after({ "main.ts": importing }, "stderr", /TS2307/);
  await after({ "lib/types.ts": "export type T = string;" }, "stdout", /'10'/);
  await after({ "lib/types.ts": "export type T = bigint;" }, "stdout", /10n/);
  await after({ "tsconfig.json": "{ nonsense" }, "stderr", /tsconfig\.json[^]*Failed/);
  await after({ "tsconfig.json": tsconfig({ types: [] }) }, "stdout", /10n/);

  const endless = async (word) => {
    await after(
      { "main.ts": `console.log("${word}", process.pid); for (;;);` },
      "stdout",
      new RegExp(`${word} \\d+\n`),
    );
    return /(\d+)\n$/.exec(session.stdout)[1];
  };
  const first = await endless("first");
  const second = await endless("second");
  expect([isRunning(first), isRunning(second)]).toEqual([false, true]);

  session.child.kill("SIGINT");
  // The pipes close only once the program, and the one that was started ahead, have ended too.
  expect((await session.done).status).toBe("SIGINT");
});

test("test --watch follows the program and its cases, and ends a case that is going", async () => {
  const { sees, after } = watching(
    { "main.ts": "console.log(1);", "test/a.in": "", "test/a.out": "2" },
    ...["test", "main.ts", "--watch", "--time-limit", "600"],
  );
  await sees("stdout", /^WA +a[^]*0 of 1/);
  await after({ "test/a.out": "1" }, "stdout", /^AC +a[^]*1 of 1/);
  await after({ "test/b.in": "" }, "stdout", /^- +b[^]*slowest/m);
  await after({ "main.ts": "for (;;);" }, "stderr", /main\.ts changed/);
  await after({ "main.ts": "console.log(3);" }, "stdout", /^WA +a[^]*got +\| 3/);
});

test.each([{}, { "tsconfig.json": tsconfig({ types: [] }) }])(
  "check --watch sees a new file, beside %o",
  async (files) => {
    const { folder, sees, after } = watching(
      { "a.ts": "export {};", ...files },
      "check",
      "--watch",
    );
    await sees("stderr", /No errors/);
    await after({ "src/b.ts": 'export const n: number = "";' }, "stderr", /TS2322[^]*Failed/);
    await after(() => rmSync(folder.path("src/b.ts")), "stderr", /No errors/);
  },
);

test("run --watch ends the program's own children at a save, and lets it clean up at Ctrl-C", async () => {
  const spawning = `import { spawn } from "node:child_process";
    console.log("child", spawn("sleep", ["600"]).pid);`;
  const cleaning = `process.on("SIGINT", () => setTimeout(() => { console.log("clean"); process.exit(); }, 200));
    console.log("ready"); setInterval(() => {}, 1e6);`;
  const { session, sees, after } = watching({ "main.ts": spawning }, "run", "--watch", "main.ts");
  await sees("stdout", /child \d+\n/);
  const [child] = /\d+/.exec(session.stdout);
  await after({ "main.ts": cleaning }, "stdout", /ready/);
  expect(isRunning(child)).toBe(false);
  session.child.kill("SIGINT");
  expect(await session.done).toMatchObject({ status: "SIGINT", stdout: "ready\nclean\n" });
});

test("run --watch puts the terminal back when it ends a program at its prompt", async () => {
  const asking = (prompt) =>
    `import { $input } from "inputln"; console.log([$input("${prompt}")]);`;
  const folder = new Folder({ "main.ts": asking("one> ") });
  const session = inTerminal(
    folder,
    `trap : INT; ${COMMAND} run --watch main.ts; echo "status $?"; sleep 99`,
  );
  await session.answer("one> ", "half");
  await session.shows(/half$/);
  folder.write({ "main.ts": asking("two> ") });
  await session.answer("two> ", `Jon${KEYS.left}h\r`);
  await session.shows(/\ntwo> John\n\[ 'John' \]\n.*Done/);
  expect(session.isAsItWas()).toBe(true);
  folder.write({ "main.ts": asking("three> ") });
  await session.answer("three> ", "\x03");
  await session.shows(/status 130$/);
  expect(session.isAsItWas()).toBe(true);
});
