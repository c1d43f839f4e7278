import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { CODINGAME_SITE } from "./support/codingame.mjs";
import { ok, PATIENTLY, project, ROOT, tsconfig } from "./support/project.mjs";

const examples = join(ROOT, "examples");
const folder = project({});
const programs = readdirSync(examples)
  .filter((name) => existsSync(join(examples, name, "input.txt")))
  .flatMap((name) =>
    readdirSync(join(examples, name))
      .filter((file) => file.endsWith(".ts") && file !== "library.ts")
      .map((file) => [name, file.replace(".ts", ".js")]),
  );

beforeAll(() => {
  cpSync(examples, folder.dir, { recursive: true });
  expect(folder.write({ "tsconfig.json": tsconfig() }).tspc()).toEqual(ok());
});

const SAVED_AS = [
  (text) => text,
  (text) => `\ufeff${text.trimEnd().replaceAll("\n", "\r\n")}`,
  (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`, "utf16le"),
];

test.each(programs)("%s/%s gives its output, however its input was saved", (name, file) => {
  for (const save of SAVED_AS) {
    expect(
      folder.node([join(name, file)], { input: save(folder.read(`${name}/input.txt`)) }),
    ).toEqual(ok(folder.read(`${name}/output.txt`)));
  }
});

test("the guessing game can be won by halving", async () => {
  const session = folder.start(process.execPath, ["guessing-game/main.js"]);
  async function reply(answer) {
    session.stdout = "";
    session.send(`${answer}\n`);
    await vi.waitFor(() => expect(session.stdout).toMatch(/(100:|N\]) $/), PATIENTLY);
    return session.stdout;
  }
  await vi.waitFor(() => expect(session.stdout).toMatch(/100: $/), PATIENTLY);
  await reply("101");
  for (let [low, high] = [1, 100], hint = ""; !hint.includes("Right!");) {
    expect(low).toBeLessThanOrEqual(high);
    const guess = (low + high) >> 1;
    hint = await reply(guess);
    [low, high] = hint.includes("small") ? [guess + 1, high] : [low, guess - 1];
  }
  session.send("\n");
  expect(await session.done).toMatchObject({
    status: 0,
    stderr: 'Expected an integer from 1 to 100, found "101".\n',
  });
});

test("the interactive example is accepted by its judge", () => {
  folder.precompile("interactive/main.ts");
  const args = ["test", "main.ts", "--judge", "node judge.mjs"];
  expect(folder.inputln(args, { cwd: folder.path("interactive") })).toEqual(
    ok(expect.stringMatching(/^AC +ends .*\nAC +middle .*\n\n2 of 2 passed/)),
  );
});

test("the CodinGame example is what its stub generates, and plays against a referee", async () => {
  expect(folder.inputln(["stub", "codingame/stub.txt"])).toEqual(
    ok(folder.read("codingame/main.ts")),
  );
  const turns = ok("Turn 1: MOVE 1 0\nTurn 2: MOVE 2 0\nTurn 3: MOVE 3 0\n");
  expect(folder.node(["codingame/referee.mjs", "codingame/main.js"])).toEqual(turns);

  // As on the site, the bundle's only input is a global function.
  folder.write({ "site.js": CODINGAME_SITE });
  expect(
    await folder.warm(["bundle", "codingame/main.ts", "--target", "codingame", "-o", "player.js"]),
  ).toEqual(ok());
  expect(folder.node(["codingame/referee.mjs", "-r", "./site.js", "player.js"])).toEqual(turns);
});
