// Checkers and interactive judges.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { judgedIn, MAIN, says, timeless, verdictsIn } from "./judged.mjs";

/** In testlib's way: any two numbers are right that add up to the answer. It spoils all its files. */
const CHECKER = `read a b < "$2"; read sum < "$3"; for file; do : > "$file"; done
  [ -n "$sum" ] || { echo "no answer" >&2; exit 3; }
  [ -n "$b" ] || exit 2
  [ $((a + b)) = "$sum" ] || { echo "the sum is $((a + b))" >&2; exit 1; }`;

/** In testlib's way: it empties its output file first, and writes the reply there. */
const INTERACTOR = `: > "$2"; cat "$1"; echo; read wanted < "$3"; read said < /dev/stdin; echo "$said 0" > "$2"
  [ -n "$wanted" ] || exit 3
  [ "$said" = "$wanted" ] || { echo "not $wanted" >&2; exit 1; }`;

/** As contestants answer, who must end the program themselves. */
const BY_READLINE = `require("readline").createInterface({ input: process.stdin }).once("line", (line) => { console.log(line); process.exit(0); }); console.log("ready")`;

export function testWaitingJudge(folderOf) {
  test("a program may exit while it still reads a judge's lines, or read them from /dev/stdin", () => {
    const files = {
      "judge.sh": 'cat "$1"; echo; read _; echo 7; read said; cat >/dev/null; [ "$said" = 7 ]',
    };
    const device =
      'console.log("ready"); const fs = require("fs"), bytes = Buffer.alloc(2); fs.readSync(fs.openSync("/dev/stdin"), bytes); println(String(bytes))';
    const { verdicts } = judgedIn(
      folderOf,
      { readline: [BY_READLINE], device: [device] },
      ["--judge", "sh judge.sh"],
      { files },
    );
    expect(verdicts).toEqual({ readline: "AC", device: "AC" });
  });
}

export function testHelpers(folderOf) {
  const judged = (...args) => judgedIn(folderOf, ...args);

  testWaitingJudge(folderOf);

  test("a checker accepts, refuses with its words, or fails by itself, and gets only copies", () => {
    const cases = {
      right: [says("1 4"), "5"],
      wrong: [says("1 1"), "5"],
      short: [says("5"), "5"],
      unknown: [says("1 4")],
      crash: ["process.exit(9)", "5"],
    };
    const { status, stdout, verdicts, folder } = judged(cases, ["--checker", "sh check.sh"], {
      files: { "check.sh": CHECKER, "tmp/kept": "" },
      env: { TMPDIR: "tmp" },
    });
    expect([status, verdicts]).toEqual([
      2,
      { right: "AC", wrong: "WA", short: "WA", unknown: "?", crash: "RE" },
    ]);
    expect(stdout).toMatch(
      /the checker failed: exit status 3\n +ruling +\| no answer\n[^]*ruling +\| the sum is 2\n +output +\| 1 1\n[^]*1 of 4 passed, 1 not judged/,
    );
    expect([
      folder.read("test/right.in"),
      folder.read("test/right.out"),
      readdirSync(folder.path("tmp")),
    ]).toEqual([says("1 4"), "5", ["kept"]]);
  });

  test("a checker in Kattis's way takes its files where it says, and rules by 42 and 43", () => {
    const checker = 'cmp -s "{answer}" - < {output} && exit 42 || exit 43';
    expect(
      judged({ "it's": [says("1"), "1"], b: [says("2"), "1"] }, ["--checker", checker]).verdicts,
    ).toEqual({ "it's": "AC", b: "WA" });
  });

  test("{feedback} is an empty folder for each case, whose judgemessage.txt is shown", () => {
    const files = {
      // It appends a name to the folder's path, as Kattis allows, and fails if it finds a file there.
      "validate.sh": `[ -d "$3" ] && [ -z "$(ls "$3")" ] || exit 9
        [ -z "$4" ] || { cat "$1"; echo; }
        read said; [ "$said" = 1 ] && exit 42
        printf noise >&2; { seq 9999; printf 'not %s\\033' "$said"; } >> "$3judgemessage.txt"; exit 43`,
      "tmp/kept": "",
    };
    const cases = { a: ["println(2)"], b: ["println(1)"], c: ["println(3)"] };
    for (const args of [
      ["--checker", "sh validate.sh {input} {answer} {feedback} < {output}"],
      ["--judge", "sh validate.sh {input} {answer} {feedback} talk"],
    ]) {
      const { stdout, verdicts, folder } = judged(cases, args, { files, env: { TMPDIR: "tmp" } });
      expect(verdicts).toEqual({ a: "WA", b: "AC", c: "WA" });
      expect(stdout.match(/(?<=\| 9999\n +\| ).*/g)).toEqual(["not 2\\u{1b}", "not 3\\u{1b}"]);
      expect([folder.has("judgemessage.txt"), readdirSync(folder.path("tmp"))]).toEqual([
        false,
        ["kept"],
      ]);
    }
    const checker = 'printf said; echo wrote > "{feedback}/judgemessage.txt"; exit 3';
    expect(judged({ a: [";"] }, ["--checker", checker]).stdout).toMatch(
      /^\? .*\n +ruling +\| said\n +\| wrote\n/,
    );
  });

  test("testlib's partial credit is a WA that shows its points", () => {
    const rulings = [
      [7, "points 0.25 one of four", "WA 0.25 points"],
      [7, "points 1.0", "WA 1 point"],
      [7, "points points_info=a", "WA partial credit"],
      [0, "partially correct (0) none", "WA partially correct (0)"],
      [42, "partially correct (42)", "WA partially correct (42)"],
      [127, "partially correct (77)", "WA partially correct (77)"],
      [3, "partially correct (9)", "? exit status 3"],
    ];
    const cases = rulings.map(([status, line]) => [`println("${status} ${line}")`]);
    const files = {
      "rule.sh":
        '[ -z "$1" ] || { cat "$1"; echo; }; read status line; echo "$line" >&2; exit $status',
    };
    for (const args of [
      ["--checker", "sh rule.sh < {output}"],
      ["--judge", "sh rule.sh {input}"],
    ]) {
      const heads = judged(cases, args, { files }).stdout.matchAll(/^(\S+) +\d T .*: (.*)/gm);
      expect(Array.from(heads, ([, verdict, reason]) => `${verdict} ${reason}`)).toEqual(
        rulings.map(([, , shown]) => shown),
      );
    }
  });

  test("a checker in TypeScript is run by inputln, and its crash is no ruling", () => {
    const folder = folderOf({
      "main.ts": MAIN,
      "check.ts": `import { $readAll, withInput, type int } from "inputln";
      const [, , limit, , file] = process.argv;
      const n = withInput({ file }, () => $readAll<int>());
      if (n === 0) throw new TypeError("slip");
      process.exitCode = n < Number(limit) ? 0 : 1;`,
      ...Object.fromEntries(["0", "1", "9", "x"].map((text) => [`test/${text}.in`, says(text)])),
    }).precompile("main.ts", "check.ts");
    const { stdout } = folder.inputln(["test", "main.ts", "--checker", "check.ts 5"]);
    expect(verdictsIn(stdout)).toEqual({ 0: "?", 1: "AC", 9: "WA", x: "WA" });
    expect(stdout).toMatch(/TypeError: slip[^]*expected an integer, found "x"/);
  });

  test("an interactor in testlib's way accepts, refuses or fails by itself, and a checker reads what it wrote", () => {
    const cases = {
      right: ["println(5)", "5"],
      wrong: ["println(4)", "5"],
      unknown: ["println(5)"],
    };
    const files = { "talk.sh": INTERACTOR, "check.sh": CHECKER };
    const judge = ["--judge", "sh talk.sh {input} {output} {answer}"];
    expect(judged(cases, judge, { files })).toMatchObject({
      status: 2,
      verdicts: { right: "AC", wrong: "WA", unknown: "?" },
    });
    const checked = (checker) =>
      judged({ right: cases.right }, [...judge, "--checker", checker], { files }).verdicts.right;
    expect([checked("sh check.sh"), checked("false")]).toEqual(["AC", "WA"]);
  });

  test("a judge that takes its last argument for its output file empties no case", () => {
    const { folder } = judged({ 1: ["println(5)"] }, ["--judge", "sh talk.sh test/1.in"], {
      files: { "talk.sh": INTERACTOR },
    });
    expect(folder.read("test/1.in")).toBe("println(5)");
  });

  test("with a judge, the side that fails first is to blame", () => {
    const folder = folderOf({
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
}
