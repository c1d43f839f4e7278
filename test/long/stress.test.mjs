import { expect, test, vi } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { Folder, isRunning, PATIENTLY } from "../support/project.mjs";
import { COMMAND, inTerminal } from "../support/terminal.mjs";

const program = (code) => importsFor(code) + code;
const withArray = (code) =>
  program(`const { a } = $readAll<{ n: Between<1, 50>; a: Vec<Between<0, 99>, "n"> }>();\n${code}`);
const SUM = "a.reduce((x, y) => x + y)";
const RIGHT = withArray(`println(${SUM});`);

function stress(main, args = [], files = {}) {
  const folder = new Folder({ "main.ts": main, "right.ts": RIGHT, ...files });
  return {
    folder,
    ...folder.inputln(["stress", "main.ts", "--seed", "1", "--cases", "150", ...args]),
  };
}

test.each([
  ["a crash", "throw new Error('boom')", /RE[^]*boom/],
  ["a late crash", "setTimeout(() => { throw new Error('boom'); })", /RE[^]*boom/],
  ["an exit", "process.exit(3)", /RE.*exit status 3/],
  ["an exit that is caught", "for (;;) try { process.exit(3); } catch {}", /RE.*exit status 3/],
  ["an endless loop", "for (;;);", /TLE/],
  ["a flood", "for (;;) println('x'.repeat(9999))", /RE.*MiB of output|TLE/],
  ["too much memory", "new Uint8Array(1.5e8).fill(1)", /MLE/],
  ["an abort", "process.kill(process.pid, 'SIGKILL')", /RE.*SIGKILL/],
])("%s is a verdict, and is shrunk", (_, fault, shown) => {
  const { folder, status, stdout } = stress(
    withArray(`if (a.length > 1) ${fault};\nprintln(${SUM});`),
    ["right.ts", "--time-limit", "2", "--memory-limit", "180"],
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(shown)]);
  expect(["in", "out"].map((ending) => folder.read(`test/stress-1.${ending}`))).toEqual([
    "2\n0 0\n",
    "0\n",
  ]);
});

test("a fault in one of several cases is shrunk to that case alone, beside the user's own cases", () => {
  const cases = (last) =>
    program(`for (let t = $read<Between<1, 1000>>(); t > 0; t--) {
      const n = $read<Between<1, 1000>>();
      const [a, b] = [$read<Between<1, 99>[]>(n), $read<Between<1, 99>[]>(n)];
      println(${last});
    }`);
  const files = { "right.ts": cases("0"), "tests/stress-1.in": "mine" };
  const { folder } = stress(
    cases("+(n > 2 && a.some((x, i) => x > 40 && b[i] > 70))"),
    ["right.ts"],
    files,
  );
  expect(folder.read("tests/stress-2.in")).toMatch(
    /^1\n3\n(1 1 41\n1 1 71|1 41 1\n1 71 1|41 1 1\n71 1 1)\n$/,
  );
});

test("each case has fresh modules and globals, however the programs read, write and end", () => {
  const { status, stdout, stderr } = stress(
    `import { next } from "./lib.js";\n${withArray(`const all = globalThis as { seen?: number };
      all.seen = (all.seen ?? 0) + 1;
      await Promise.resolve(import.meta.url);
      print(${SUM} * next() * all.seen);
      process.exit(0);`)}`,
    ["lines.ts"],
    {
      "lib.ts":
        'import { step } from "esm"; let count = 0; export const next = () => (count += step);',
      "node_modules/esm/package.json":
        '{ "type": "module", "exports": { "import": "./index.js" } }',
      "node_modules/esm/index.js": "export const step = 1;",
      "node_modules/esm/index.d.ts": "export const step: number;",
      "lines.ts": `import { createInterface } from "node:readline";
        let last = "";
        createInterface({ input: process.stdin }).on("line", (line) => (last = line)).on("close", () => {
          const a = last.split(" ").map(Number);
          console.log(${SUM});
        });`,
    },
  );
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^seed 1\nNo difference.* 150 cases/),
    stderr: expect.not.stringContaining("note"),
  });
});

test("a fault that only a shared process has is not reported", () => {
  const main = withArray(
    `const math = Math as Math & { runs?: number };\nprintln(${SUM} + (math.runs = (math.runs ?? -1) + 1));`,
  );
  expect(stress(main, ["right.ts", "--cases", "6"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("each run had its own"),
  });
});

test("the share that either program's assume drops is shown", () => {
  const { status, stdout } = stress(
    withArray(`assume(a[0] > 0); println(a.length > 3 ? 0 : ${SUM});`),
    ["small.ts"],
    {
      "small.ts": withArray(`assume(a.length <= 3); println(${SUM});`),
    },
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/150 cases; [1-9]\d% of the inputs were dropped/),
  ]);
});

test("commands serve as the reference and the generator, with test's options", () => {
  const files = { "gen.sh": 'echo 1; echo "$2"', "check.sh": 'test "$(cat "$2")" != 5.001' };
  const main = withArray(`println(${SUM} + 0.001);`);
  const args = ["tail -n 1 /dev/stdin", "--generator", "sh gen.sh first", "--cases", "9"];
  expect(stress(main, [...args, "--tolerance", "0.01"], files).status).toBe(0);
  const { folder, status } = stress(main, [...args, "--checker", "sh check.sh"], files);
  expect([status, folder.read("test/stress-1.in")]).toEqual([1, "1\n5\n"]);
});

test.each([
  ["wrong.ts", /the reference failed: exit status 1[^]*boom[^]*input was:\n +2\n +0 0/],
  ["no-such-command", /reference cannot be started/],
  ["package.json", /cannot be started.*Give the whole command/],
])("a reference that fails is reported as such: %s", (reference, message) => {
  const { folder, status, stderr } = stress(RIGHT, [reference], {
    "package.json": "{}",
    "wrong.ts": withArray(`if (a.length > 1) throw new Error("boom"); println(a);`),
  });
  expect([status, stderr, folder.has("test")]).toEqual([2, expect.stringMatching(message), false]);
});

test.each([[[]], [["right.ts"]]])(
  "a checker rules on outputs that nothing else doubts: %j",
  (reference) => {
    const files = { "check.sh": 'test "$(cat "$2")" != 3' };
    const { folder, status } = stress(RIGHT, [...reference, "--checker", "sh check.sh"], files);
    expect([status, folder.read("test/stress-1.in")]).toEqual([
      1,
      expect.stringMatching(/^[123]\n[0-3 ]+\n$/),
    ]);
  },
);

test("a generator's invalid input is put down to it", () => {
  const generator = ["--generator", "echo 1 100 #"];
  const both = stress(RIGHT, ["right.ts", ...generator]);
  expect([both.status, both.stderr, both.folder.has("test")]).toEqual([
    2,
    expect.stringMatching(/both programs refuse:\n.*from 0 to 99/),
    false,
  ]);
  expect(stress(RIGHT, generator).stdout).toContain("fix the generator");
});

test("a reference that fails only on large values is counted apart, with its error", () => {
  const reading = "const n = $read<Between<1, 1e9>>();";
  const files = {
    "right.ts": program(`${reading} if (n > 100) throw new Error("no room"); println(1);`),
  };
  expect(stress(program(`${reading} println(1);`), ["right.ts"], files).stdout).toMatch(
    /dropped since the reference failed on[^]*first failed with: Error: no room\n/,
  );
});

test("a terminal shows progress, and Ctrl-C ends the programs", async () => {
  const folder = new Folder({
    "main.ts": withArray(
      'require("node:fs").writeFileSync("pid", String(process.pid)); if (a.length > 3) for (;;);',
    ),
  });
  const session = inTerminal(folder, `exec ${COMMAND} stress main.ts --time-limit 99`);
  await session.shows(/size \d+, \d+ case/);
  await vi.waitFor(() => expect(folder.read("pid")).not.toBe(""), PATIENTLY);
  session.send("\x03");
  expect((await session.done).status).toBe(130);
  await vi.waitFor(() => expect(isRunning(folder.read("pid") || "0")).toBe(false), PATIENTLY);
});

test.each([
  [43, 1, "stdout"],
  [3, 2, "stderr"],
])("a checker's judgemessage.txt is shown when it exits with %d", (exit, status, stream) => {
  const checker = `echo because >> {feedback}judgemessage.txt; exit ${exit}`;
  const result = stress(RIGHT, ["--checker", checker]);
  expect([result.status, result[stream].match(/because/g)]).toEqual([status, ["because"]]);
});
