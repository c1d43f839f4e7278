import { stripVTControlCharacters } from "node:util";
import { expect, test, vi } from "vitest";
import { FEW_NODE_TYPES, Folder, INPUTLN, isRunning, PATIENTLY } from "../support/project.mjs";

/** Its input is code, so that one compilation serves every case. */
const MAIN = `import { $input, println } from "inputln";
const depth = (n: number): number => (n === 0 ? 0 : 1 + depth(n - 1));
new Function("println", "depth", "process", $input())(println, depth, process);`;

const says = (text) => `process.stdout.write(${JSON.stringify(text)})`;
const timeless = (text) => text.replace(/ +\d+ ms/g, " T");

function judged(cases, args = [], options = {}) {
  const files = Object.entries(cases).flatMap(([name, [code, expected]]) => [
    [`test/${name}.in`, code],
    ...(expected === undefined ? [] : [[`test/${name}.out`, expected]]),
  ]);
  const folder = new Folder({ "main.ts": MAIN, ...Object.fromEntries(files) });
  const result = folder.precompile("main.ts").inputln(["test", "main.ts", ...args], options);
  const verdicts = [...result.stdout.matchAll(/^(AC|WA|RE|TLE|-) +(\S+)/gm)].map(
    ([, verdict, name]) => [name, verdict],
  );
  return { ...result, stdout: timeless(result.stdout), verdicts: Object.fromEntries(verdicts) };
}

test("each verdict is shown with what explains it", async () => {
  const numbers = Array.from({ length: 200 }, (_, i) => i);
  const { status, stdout } = judged({
    1: ["println(depth(1e6))", "1000000"],
    2: ['println("a"); console.error("debug"); println("c")', "a\nb\n"],
    10: ["println(1)\n2\n3\n4\n5\n6\n7", "1\n2"],
    crash: ["println(1); process.exit(3)", "1"],
    escape: [says("\x1b[2J\x9b\u202e"), "x"],
    flood: ['for (;;) println("x".repeat(1e4))', "x"],
    killed: ['process.kill(process.pid, "SIGKILL")', ""],
    long: [says(numbers.with(150, 0).join(" ")), numbers.join(" ")],
    new: ["println(5)"],
  });
  expect(status).toBe(1);
  await expect(stdout).toMatchFileSnapshot("verdicts.snap");
});

test("a crash shows its message and the program's own frames", () => {
  const { stdout } = judged({ a: ["depth(-1)", ""] }, ["--stack-size", "1"]);
  expect(stdout).toMatch(
    /^RE .*exit status 1\n[^]*RangeError[^]*at depth \(main\.ts:2:[^]*--stack-size/,
  );
  expect(stdout).not.toMatch(/node:|Node\.js/);
});

test("input that was left unread is noted under a failed case, and changes no verdict", () => {
  const { stdout, verdicts } = judged({
    all: ["println(1)\r\n \r\n", "2"],
    far: [`println(1)${"\r\n".repeat(900)}\x1b left`, "2"],
    quits: ["process.exit(3)\nleft", "1"],
    right: ["println(1)\nleft", "1"],
  });
  expect([verdicts, stdout.match(/(?<=note +\| ).*/g)]).toEqual([
    { all: "WA", far: "WA", quits: "RE", right: "AC" },
    [
      'input was left unread, from line 901: "\\u{1b} left"',
      'input was left unread, from line 2: "left"',
    ],
  ]);
});

test("an endless program is stopped", () => {
  expect(judged({ a: ["for (;;);", ""] }, ["--time-limit", "0.5"])).toMatchObject({
    status: 1,
    verdicts: { a: "TLE" },
  });
});

test("line ends and blanks at the ends do not count, and nothing else is forgiven", () => {
  const { verdicts } = judged({
    ends: [says("1 2 \t\r\n\n3"), "\ufeff1 2\n \r\n3  \n\n\n"],
    utf16: [says("é\n"), Buffer.from("\ufeffé\r\n", "utf16le")],
    empty: [";", "\n"],
    inner: [says("1  2"), "1 2"],
    leading: [says("\n1"), "1"],
    extra: [says("1\n2"), "1"],
    spelling: [says("1.0"), "1"],
  });
  expect(verdicts).toEqual({
    ends: "AC",
    utf16: "AC",
    empty: "AC",
    inner: "WA",
    leading: "WA",
    extra: "WA",
    spelling: "WA",
  });
});

test("--tolerance accepts an absolute or a relative error in numbers", () => {
  const cases = {
    absolute: [says("x 0.0009 1.002"), "x 0 1.001"],
    relative: [says("1.0009e6"), "1000000"],
    far: [says("1.002"), "1"],
    word: [says("NaN"), "1"],
    hex: [says("0x1"), "1"],
    infinite: [says("1"), "1e999"],
    fewer: [says("1"), "1 0"],
  };
  expect(judged(cases, ["--tolerance", "1e-3"]).verdicts).toEqual({
    absolute: "AC",
    relative: "AC",
    far: "WA",
    word: "WA",
    hex: "WA",
    infinite: "WA",
    fewer: "WA",
  });
  expect(
    judged({ big: [says("9007199254740993"), "9007199254740992"] }, ["--tolerance", "0"]).verdicts,
  ).toEqual({ big: "WA" });
});

test("a case with no expected output does not fail, and colour is for the report alone", () => {
  const { status, stdout } = judged({ a: ["console.log(1)", "1"], b: ["println(2)"] }, [], {
    env: { FORCE_COLOR: "1" },
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining("\x1b[32mAC")]);
  expect(stripVTControlCharacters(stdout)).toMatch(/output +\| 2\n\n1 of 1 passed, 1 not compared/);
});

test("cases are in the folder given, or else in test, or else beside the file", () => {
  const folder = new Folder({
    ...FEW_NODE_TYPES,
    "a/main.ts": "console.log(1);",
    "a/test/unit.ts": "",
    "other/given.in": "",
  });
  const run = (...args) => folder.inputln(["test", "a/main.ts", ...args]);
  expect(run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no case in a.test, or beside a.main\.ts\. Save/),
  });
  expect(run("absent")).toMatchObject({ status: 1, stderr: "error: there is no folder absent\n" });
  folder.write({ "a/beside.in": "", "a/beside.ans": "1" });
  expect(run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/^AC +beside/) });
  folder.write({ "a/test/inside.in": "" });
  expect([run().stdout, run("other").stdout]).toEqual([
    expect.stringMatching(/^- +inside/),
    expect.stringMatching(/^- +given/),
  ]);
  folder.write({ "a/main.ts": "const n: number = '1';" });
  expect(run()).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("TS2322") });
});

test("a case's line comes as soon as it ends, and Ctrl-C ends the next one's program", async () => {
  const folder = new Folder({
    "main.ts": MAIN,
    "1.in": ";",
    "2.in": 'process.getBuiltinModule("fs").writeFileSync("pid", String(process.pid)); for (;;);',
  });
  const session = folder
    .precompile("main.ts")
    .start(process.execPath, [INPUTLN, "test", "main.ts", "--time-limit", "600"]);
  await vi.waitFor(
    () =>
      expect([session.stdout, folder.read("pid")]).toEqual([
        expect.stringMatching(/^- +1/),
        expect.stringMatching(/\d/),
      ]),
    PATIENTLY,
  );
  session.child.kill("SIGINT");
  expect((await session.done).status).toBe("SIGINT");
  await vi.waitFor(() => expect(isRunning(folder.read("pid"))).toBe(false), PATIENTLY);
});

test("with a judge, the side that fails first is to blame", () => {
  const folder = new Folder({
    "main.ts": MAIN,
    "it's.cjs": `const [code, answer] = require("fs").readFileSync(process.argv[3], "utf8").split("\\n");
      console.log(code);
      process.stdin.once("data", (said) => {
        if (String(said).trim() !== answer) { console.error("not " + answer); process.exit(1); }
      });
      process.stdin.on("end", () => process.exit(process.stdin.bytesRead > 0 ? 0 : 2));`,
    "test/a 'b'.in": "println(1)\n1",
    "test/crashes.in": "process.exit(4)\n1",
    "test/late.in": "console.log(1); process.exitCode = 5\n1",
    "test/silent.in": ";\n1",
    "test/wrong.in": "console.log(2); for (;;);\n1",
  });
  folder.precompile("main.ts");
  const run = (judge, ...args) => folder.inputln(["test", "main.ts", "--judge", judge, ...args]);
  const { status, stdout } = run(`node "it's.cjs" first`);
  expect([status, timeless(stdout).match(/^\S.*/gm)]).toEqual([
    1,
    [
      "AC   a 'b' T",
      "RE   crashes T  exit status 4",
      "RE   late T  exit status 5",
      "WA   silent T  judge: exit status 2",
      "WA   wrong T  judge: exit status 1",
      "1 of 5 passed, slowest T",
    ],
  ]);
  expect(stdout).toMatch(/program +\| 2\n +ruling +\| not 1\n/);
  expect(run("no-such-judge")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot be started"),
  });
  expect(run("sleep 600 #", "--time-limit", "0.3").stdout.match(/^TLE/gm)).toHaveLength(5);
});
