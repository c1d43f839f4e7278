import { beforeAll, describe, expect, test, vi } from "vitest";
import { Folder, ok, PATIENTLY, project, tsconfig } from "../support/project.mjs";

const MANY = Array.from({ length: 9 }, (_, i) => `field${i}OfMany`);
const LONG = `${'some "words" '.repeat(12)}${"x".repeat(120)}`;

/** Each is a stub, an input, and what the starter code prints for it. */
const STUBS = {
  types: [
    'read n:int big:long f:float ok:bool w:word(5)\nread s:string(n)\nloopline n x:int y:word(1)\nloop 2\n\nloopline n z:float\nwrite join(n, big, f, ok, w, "a, b", s)\nwrite join(n, w, sep=";") // a note',
    "0 9007199254740993 .5 1 w\n a b \n\n\n\n",
    "0 9007199254740993 0.5 true w a, b  a b \n0;w\n",
  ],
  names: [
    "read class:int 1a:int inputs:int p:int int:int println:int i:int playerID:int playerId:int N:long\nread i:int\nloopline i i:int\nloop N loop i read i:int\ngameloop\nloop i read x:int x:int\nread i:int\nwrite join(class, 1a, inputs, p, int, println, playerID, playerId, i)",
    "1 2 3 4 5 6 7 8 9 1\n1\n5\n6\n1 1\n3\n",
    "1 2 3 4 5 6 8 9 3\n",
  ],
  text: [
    'STATEMENT\nends */ here\u2028throw 1\n@ts-expect-error\n\nread a:int\nread a:int\nwrite say "hi" \\n ${a} `%s`\n  read b:int\n\nINPUT\na: first: really\na: second\nzzz: unknown\nOUTPUT\nthe answer',
    "1\n2\n",
    'say "hi" \\n ${a} `%s`\nread b:int\n',
  ],
  loose: [
    "\ufeff\r\n  read   a : int \t b:word ( 3 ) \r\n \r\n\r\nloop  a  write  join( b )  \r\n\r\n",
    "2 x\n",
    "x\nx\n",
  ],
  silent: ["read n:int\ngameloop\nwrite 0 0", "1\n", "0 0\n"],
  opener: ["gameloop\nwrite go\n\nread n:int", "1\n", "go\ngo\n"],
  noTurns: ["gameloop\nloop 0 read x:int\nwrite a", "1\n", "a\n"],
  zeroCounts: [
    "read n:int m:int\ngameloop\nloop n loop m read x:int y:int\nloop n read s:string(9)\nloopline m z:int\nwrite a",
    "0 0\n\n1\n",
    "a\n",
  ],
  zeroLine: ["read n:int\ngameloop\nloopline n z:int\nwrite a", "0\n\n", "a\n"],
  wide: [
    `STATEMENT\n${LONG}\n\ngameloop\nread ${MANY.map((name) => `${name}:int`).join(" ")}\nloopline field0OfMany ${MANY.map((name) => `${name}:int`).join(" ")}\nwrite join(${MANY.join(", ")})\nwrite ${LONG}`,
    `${MANY.map((_, i) => i).join(" ")}\n\n`,
    `${MANY.map((_, i) => i).join(" ")}\n${LONG}\n`,
  ],
  blankTurns: ["gameloop\nread move:string(9)\nwrite pass", "\nx\n", "pass\npass\n"],
};

describe.each(["macro", "function"])("in the %s style", (style) => {
  const folder = project({ "tsconfig.json": tsconfig() });

  beforeAll(async () => {
    for (const [name, [input]] of Object.entries(STUBS)) {
      const { stdout } = await folder
        .write({ script: input })
        .warm(["stub", "--style", style, "script"]);
      folder.write({ [`${name}.ts`]: stdout });
    }
    expect(folder.tspc()).toEqual(ok());
  });

  test.each(Object.keys(STUBS))("%s", async (name) => {
    const [, input, output] = STUBS[name];
    expect(folder.node([`${name}.js`], { input })).toEqual(ok(output));
    expect(folder.read(`${name}.ts`)).not.toMatch(/^.{101}|^ +.*p\.record/m);
    await expect(folder.read(`${name}.ts`)).toMatchFileSnapshot(`stubs/${name}.${style}.snap`);
  });

  test.each([
    ["opener", "", "go\n"],
    ["blankTurns", "\n", "pass\n"],
  ])("%s answers without waiting for the next turn", async (name, turn, answer) => {
    const session = folder.start(process.execPath, [`${name}.js`]);
    session.send(turn);
    await vi.waitFor(() => expect(session.stdout).toBe(answer), PATIENTLY);
    session.child.stdin.end();
    expect(await session.done).toEqual(ok(answer));
  });
});

test("an error has the file, the line and a caret", () => {
  const folder = new Folder({ "game.txt": "read n:int\nloop m read x:int" });
  const stderr =
    'game.txt:2:6: error: "m" is not declared by an earlier read\n  2 | loop m read x:int\n    |      ^\n';
  expect(folder.inputln(["stub", "game.txt"])).toEqual({ status: 1, stdout: "", stderr });
});

test.each([
  ["print x", /1:1: .*unknown command/],
  ["read x:integer", /1:8: .*unknown type/],
  ["read x", /1:7: .*expected ":"/],
  ["loop 1 read n:int\nloopline n x:int", /2:10: .*local to an earlier loop/],
  ["read w:word(1)\nloop w write a", /2:6: .*must be an int/],
  ["read a:int s:string(5)", /1:14: .*alone/],
  ["write join(a)", /1:12: .*not declared/],
  ["loop 2\n", /1:7: .*a command to repeat/],
  ["gameloop\ngameloop", /2:1: .*inside another loop/],
  [`${"loop 1 ".repeat(5000)}write a`, /1:141: .*at most 20/],
  ["", /no commands/],
])("%.40s is refused", (input, message) => {
  expect(new Folder().inputln(["stub"], { input })).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
