import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { Folder, ok } from "../support/project.mjs";

const folder = new Folder({ "notes.txt": "" });

const GROUPS = [
  ["run", "check", "expand"],
  ["infer", "listen", "stub"],
  ["test", "stress", "generate", "bundle"],
  ["init", "help"],
];

test("the help lists the commands in groups", () => {
  const parts = folder.inputln(["--help"]).stdout.split("\n\n");
  expect(parts.map((part) => part.match(/(?<=^ {2})\w+/gm)).filter(Boolean)).toEqual(GROUPS);
});

// The long suite runs the examples.
test.each(GROUPS.flat().slice(0, -1))(
  "the help of %s has examples, and names a page",
  (command) => {
    const help = folder.inputln([command, "--help"]);
    expect(help).toEqual(ok(expect.stringMatching(`Examples:\n  # .*\n  inputln ${command}`)));
    const [page, anchor] = /^Read more in (.*)/m.exec(help.stdout)[1].split("#");
    const headings = readFileSync(resolve(folder.dir, page), "utf8").match(/(?<=^#+ ).*/gm);
    const anchors = headings.map((heading) => heading.toLowerCase().replaceAll(" ", "-"));
    expect([undefined, ...anchors]).toContain(anchor);
  },
);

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

test("help into a pipe that is closed, as by head, ends quietly", async () => {
  const session = folder.start(...folder.commandLine(["run", "--help"]));
  session.child.stdout.destroy();
  expect(await session.done).toEqual(ok());
});
