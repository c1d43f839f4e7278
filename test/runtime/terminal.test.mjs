import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../support/project.mjs";
import * as terminal from "../support/terminal.mjs";

const folder = project({
  "ask.ts": `import { $ask, println, type u8 } from "inputln";
    if (process.argv.includes("touch")) void process.stdin.isTTY;
    if (process.argv.includes("listen")) process.on("SIGINT", () => {});
    println("got", $ask<u8>("n? ", { default: 1, check: (n) => n !== 0 || "Not zero." }));`,
  "left.txt": "1\n2\n",
  "bad.txt": "x\n2\n",
  "one.ts": 'import { readInt } from "inputln"; console.log(`${readInt()}`);',
  "retry.ts": `import { $input, attempt } from "inputln";
    console.log([1, 2, 3].map(() => attempt(() => $input("> "))).map((answer) => answer.ok || answer.error.kind).join());`,
});

const inTerminal = (args, env) =>
  terminal.inTerminal(folder, `exec ${terminal.COMMAND} ${args}`, { env });

describe.runIf(process.platform === "linux")("in a terminal", () => {
  beforeAll(() => void folder.precompile("ask.ts", "retry.ts", "one.ts"));

  test.each(["", "touch"])("each prompt appears once, before its read %s", async (option) => {
    const session = inTerminal(`run ask.ts ${option}`);
    for (const keys of ["x\r", "0\r", "7\r"]) await session.answer("n? ", keys);
    const screen = [
      "n? x",
      'Expected an integer from 0 to 255, found "x".',
      "n? 0",
      "Not zero.",
      "n? 7",
      "got 7",
      "",
    ];
    expect(await session.done).toMatchObject({ status: 0, stdout: screen.join("\r\n") });
  });

  test.each(["", "touch", "listen"])("Ctrl-C leaves a retry loop %s", async (option) => {
    const session = inTerminal(`run ask.ts ${option}`);
    await session.answer("n? ", "x\r");
    await session.answer("n? ", "\x03");
    expect((await session.done).status).toBe(130);
  });

  test("Ctrl-D ends $ask", async () => {
    const session = inTerminal("run ask.ts");
    await session.answer("n? ", "\x04");
    expect(await session.done).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("the end of input"),
    });
  });

  test("after Ctrl-D, input stays ended", async () => {
    const session = inTerminal("run retry.ts");
    await session.answer("> ", "\x04");
    expect((await session.done).stdout).toContain("eof,eof,eof");
  });

  test.each([
    ["run one.ts < left.txt", /^1\r\nnote: input was left unread, from line 2: "2"\r\n$/],
    ["run --input left.txt one.ts", /from line 2/],
    ["run one.ts < left.txt 2>&1 | cat", /^1\r\n$/],
    ["run one.ts < bad.txt", /^InputError(?![^]*unread)/],
  ])("the note on unread input, for `%s`", async (args, screen) => {
    expect((await inTerminal(args).done).stdout).toMatch(screen);
  });

  test("expand is in colour, unless NO_COLOR is set", async () => {
    expect((await inTerminal("expand retry.ts").done).stdout).toContain("\x1b[35mimport");
    expect((await inTerminal("expand retry.ts", { NO_COLOR: "1" }).done).stdout).toMatch(/^import/);
  });
});
