// Each example in a command's help is typed into a shell, in a folder that has the files it names.
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test, vi } from "vitest";
import { Folder, INPUTLN, leanProject, PATIENTLY, ROOT, tsconfig } from "../support/project.mjs";

const example = (path) => readFileSync(join(ROOT, "examples", path), "utf8");

const FILES = {
  "main.ts": example("stress/main.ts"),
  "slow.ts": example("stress/slow.ts"),
  "test/1.in": "3\n4 -1 2\n",
  "test/1.out": "5\n",
  "input.txt": "2\n20 22\n",
  "sales.csv": "Item,Price\ntea,3.5\njam,2\n",
  "stub.txt": "read n:int\nwrite answer\n",
  "template.ts": "// inputln: read\n",
  "package.json": "{}",
  "tsconfig.json": tsconfig({}, { files: ["main.ts", "slow.ts"] }),
  "bin/inputln": `#!/bin/sh\nexec "${process.execPath}" "${INPUTLN}" "$@"\n`,
  "bin/npm": '#!/bin/sh\necho "npm would $1"\n',
};

/** For each example of each command: what it prints or, if `file` is given, writes there. */
const OUTCOMES = {
  run: [{ text: /^42\n$/ }, { text: /^42$/m, keepsRunning: true }],
  check: [{ text: /^$/ }, { text: /^$/ }],
  expand: [{ text: /io\.\w+\(/ }, { file: "expanded/main.ts", text: /io\.\w+\(/ }],
  infer: [{ file: "solution.ts", text: /Vec<int, "n">/ }, { text: /price: number/ }],
  listen: [
    { text: /Listening/, keepsRunning: true },
    { text: /Listening/, keepsRunning: true },
  ],
  stub: [{ file: "solution.ts", text: /\$readParse/ }, { text: /p\.int/ }],
  test: [{ text: /^AC/ }, { text: /^AC/ }],
  stress: [
    { status: 1, text: /^WA +stress-1/m },
    { status: 1, text: /^WA +stress-1/m },
  ],
  generate: [{ text: /^\d\n/ }, { file: "large.in", text: /^200000\n/ }],
  bundle: [
    { file: "submit.js", text: /Math\.max/ },
    { file: "submit.ts", text: /@ts-nocheck/ },
  ],
  init: [{ text: /npm would install/ }, { file: "package.json", text: /ts-patch/ }],
};

test.each(Object.keys(OUTCOMES))("the examples of %s work", async (command) => {
  const help = new Folder().inputln([command, "--help"]);
  const lines = help.stdout.match(/(?<=^ {2})inputln .*/gm);
  expect(lines).toHaveLength(OUTCOMES[command].length);
  for (const [i, line] of lines.entries()) {
    const { status = 0, text, file, keepsRunning } = OUTCOMES[command][i];
    const folder = leanProject(FILES);
    for (const name of ["inputln", "npm"]) chmodSync(folder.path(`bin/${name}`), 0o755);
    folder.env.PATH = `${folder.path("bin")}${delimiter}${process.env.PATH}`;
    const session = folder.start("sh", ["-c", `exec ${line}`]);
    const printed = () => session.stdout + session.stderr;
    if (keepsRunning) {
      await vi
        .waitFor(() => expect(printed()).toMatch(text), PATIENTLY)
        .finally(() => session.child.kill());
      await session.done;
    } else {
      expect([line, (await session.done).status], printed()).toEqual([line, status]);
      expect(file ? folder.read(file) : printed()).toMatch(text);
    }
  }
});
