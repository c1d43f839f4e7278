import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test, vi } from "vitest";
import { FEW_NODE_TYPES, isRunning, PATIENTLY } from "../support/project.mjs";
import { judgedIn, MAIN, says, verdictsIn } from "./judged.mjs";

export function testEachVerdict(folderOf) {
  const judged = (...args) => judgedIn(folderOf, ...args);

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
    await expect(stdout).toMatchFileSnapshot(join(import.meta.dirname, "verdicts.snap"));
  });
}

export function testVerdicts(folderOf) {
  const judged = (...args) => judgedIn(folderOf, ...args);

  testEachVerdict(folderOf);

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
      bytes: ["process.stdout.write(Buffer.of(0xff))", Buffer.of(0xfe)],
      sameBytes: ["process.stdout.write(Buffer.of(0xff))", Buffer.of(0xff)],
      return: [says("1\r2"), "1\n2"],
      device: [
        'require("fs").writeFileSync("/dev/stdout", "1"); require("fs").writeFileSync("/dev/stderr", "2")',
        "1",
      ],
    });
    expect(verdicts).toEqual({
      ends: "AC",
      utf16: "AC",
      empty: "AC",
      inner: "WA",
      leading: "WA",
      extra: "WA",
      spelling: "WA",
      bytes: "WA",
      sameBytes: "AC",
      return: "WA",
      device: "AC",
    });
  });

  test("--tolerance accepts an absolute or a relative error in numbers", () => {
    const cases = {
      absolute: [says("x 0.0009 1.002"), "x 0 1.001"],
      relative: [says("1.0009e6"), "1000000"],
      blanks: [says("1   2\n3"), "1 2 3"],
      far: [says("1.002"), "1"],
      word: [says("NaN"), "1"],
      hex: [says("0x1"), "1"],
      infinite: [says("1"), "1e999"],
      fewer: [says("1"), "1 0"],
    };
    expect(judged(cases, ["--tolerance", "1e-3"]).verdicts).toEqual({
      absolute: "AC",
      relative: "AC",
      blanks: "AC",
      far: "WA",
      word: "WA",
      hex: "WA",
      infinite: "WA",
      fewer: "WA",
    });
    expect(
      judged({ big: [says("9007199254740993"), "9007199254740992"] }, ["--tolerance", "0"])
        .verdicts,
    ).toEqual({ big: "WA" });
  });

  test("a case with no expected output does not fail, and colour is for the report alone", () => {
    const { status, stdout } = judged({ a: ["console.log(1)", "1"], b: ["println(2)"] }, [], {
      env: { FORCE_COLOR: "1" },
    });
    expect([status, stdout]).toEqual([0, expect.stringContaining("\x1b[32mAC")]);
    expect(stripVTControlCharacters(stdout)).toMatch(
      /output +\| 2\n\n1 of 1 passed, 1 not compared/,
    );
  });

  test("cases are in the folder given, or else in test or tests, or else beside the file", () => {
    const folder = folderOf({
      ...FEW_NODE_TYPES,
      "a/main.ts": "console.log(1);",
      "a/test/unit.ts": "",
      "other/given.in": "",
    });
    folder.precompile("a/main.ts");
    const run = (...args) => folder.inputln(["test", "a/main.ts", ...args]);
    expect(run()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no case in a.test, or beside a.main\.ts\. Save/),
    });
    expect(run("absent")).toMatchObject({
      status: 1,
      stderr: "error: there is no file or folder absent\n",
    });
    folder.write({ "a/beside.in": "", "a/beside.ans": "1" });
    expect(run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/^AC +beside/) });
    folder.write({ "a/tests/plural.in": "" });
    expect(run().stdout).toMatch(/^- +plural/);
    folder.write({ "a/test/inside.in": "" });
    expect([run().stdout, run("other").stdout]).toEqual([
      expect.stringMatching(/^- +inside/),
      expect.stringMatching(/^- +given/),
    ]);
    expect(Object.keys(verdictsIn(run("a/beside.ans", "other", "a/beside.in").stdout))).toEqual([
      "a/beside",
      "other/given",
    ]);
    folder.write({ "a/main.ts": "const n: number = '1';" });
    expect(run()).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("TS2322"),
    });
  });

  test.each(["SIGINT", "SIGQUIT"])(
    "a case's line comes as soon as it ends, and %s ends the next one's program",
    async (signal) => {
      const folder = folderOf({
        "main.ts": MAIN,
        "1.in": ";",
        "2.in":
          'process.getBuiltinModule("fs").writeFileSync("pid", String(process.pid)); for (;;);',
      });
      const session = folder
        .precompile("main.ts")
        .start(...folder.commandLine(["test", "main.ts", "--time-limit", "600"]));
      await vi.waitFor(
        () =>
          expect([session.stdout, folder.read("pid")]).toEqual([
            expect.stringMatching(/^- +1/),
            expect.stringMatching(/\d/),
          ]),
        PATIENTLY,
      );
      session.child.kill(signal);
      expect((await session.done).status).toBe(signal);
      await vi.waitFor(() => expect(isRunning(folder.read("pid"))).toBe(false), PATIENTLY);
    },
  );

  test("--compare tokens forgives the layout, and --ignore-case the letters' case", () => {
    const cases = {
      layout: [says(" 1\n\n2\t3"), "1 2\r\n3"],
      case: [says("Yes"), "YES"],
      short: [says("1\n2 4"), "1 2 3"],
    };
    const { verdicts, stdout } = judged(cases, ["--compare", "tokens"]);
    expect(verdicts).toEqual({ layout: "AC", case: "WA", short: "WA" });
    expect(stdout).toMatch(/short T {2}line 2 differs\n +expected \| 1 2 3\n +got +\| 2 4\n/);
    expect(judged(cases, ["--ignore-case"]).verdicts).toEqual({
      layout: "WA",
      case: "AC",
      short: "WA",
    });
  });

  test("each line shows the peak of memory, and one past the limit is MLE", () => {
    const { raw, verdicts } = judged(
      {
        brief: ["Buffer.alloc(3e8, 1); println(1)", "1"],
        endless: ["globalThis.kept = Buffer.alloc(3e8, 1); for (;;);", "1"],
        small: ["println(1)", "1"],
      },
      ["--memory-limit", "200", "--time-limit", "600"],
    );
    expect(verdicts).toEqual({ brief: "MLE", endless: "MLE", small: "AC" });
    expect(raw).toMatch(
      /^MLE +brief +\d+ ms +[23]\d\d MB {2}more than 200 MB; Node alone takes about 50 MB$/m,
    );
    expect(raw).toMatch(/^AC +small +\d+ ms +1?\d\d MB$/m);
  });

  test("problem.json gives the settings, and options outrank it", () => {
    const problem = {
      name: "A",
      url: "x",
      timeLimit: 60,
      memoryLimit: 999,
      tolerance: 0.1,
      compare: "lines",
      ignoreCase: true,
    };
    const files = { "problem.json": `\ufeff${JSON.stringify(problem)}` };
    const cases = { near: [says("yes  1.05"), "YES 1"], split: [says("1\n2"), "1 2"] };
    expect(judged(cases, [], { files }).verdicts).toEqual({ near: "AC", split: "WA" });
    expect(judged(cases, ["--tolerance", "0.01"], { files }).verdicts).toEqual({
      near: "WA",
      split: "AC",
    });
    const endless = judged({ a: ["for (;;);", ""] }, [], {
      files: { "problem.json": '{ "timeLimit": 0.2 }' },
    });
    expect(endless.stdout).toContain("stopped after 0.2 s");
  });
}
