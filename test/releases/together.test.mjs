// Today's runtime in one process with that of each release, as when a dependency has its own copy.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ok, project } from "../support/project.mjs";
import { inTerminal } from "../support/terminal.mjs";
import { FROZEN, RELEASES } from "./frozen.mjs";

/** Its arguments are a runtime's file, and then steps. `old` and `now` load the two runtimes. */
const PROGRAM = `let old, now, io, formats;
const numbers = () => io.arrayWhile(io.more, formats.distinct(() => io.line(io.int)));
const failure = (runtime, read) => {
  const { error } = runtime.attempt(read);
  return [error instanceof old.InputError && error instanceof now.InputError, error.line, error.column, error.text].join();
};
const secret = (primitives) => primitives.question("PIN> ", primitives.restOfLine, { hidden: true }).length;
const steps = {
  old: () => void (old = require(process.argv[2])),
  now: () => void ([now, io, formats] = ["", "/primitives", "/formats"].map((each) => require("inputln" + each))),
  oldInt: () => old.readInt(),
  nowInt: () => now.readInt(),
  print: () => (old.print("a"), now.print("b"), old.println("c")),
  oldError: () => failure(old, old.readInt),
  nowError: () => failure(now, now.readInt),
  comment: () => formats.commented("#", io.int),
  repeat: () => failure(now, numbers),
  oldParse: () => now.withInput("x 7", () => [old.parse("5", old.p.int), failure(old, old.readInt), old.readInt()].join()),
  nowParse: () => old.withInput("1\\n1", () => [failure(now, () => now.parse("x", now.p.int)), failure(now, numbers)].join()),
  parsers: () => now.parse("1 a", old.p.tuple(now.p.int, old.p.string)).join(),
  layout: () => Object.keys({ ...globalThis[Symbol.for("inputln.v1.reader")], ...globalThis[Symbol.for("inputln.v1.settings")] }).sort().join(),
  oldLine: () => old.input("old> ", old.p.string),
  nowLine: () => now.input("now> ", now.p.string),
  secret: () => secret(io),
  tty: () => old.withInput({ file: "/dev/tty" }, () => secret(io)),
  later: () => void (globalThis[Symbol.for("inputln.v1.releases")] = { oldestLayout: Infinity }),
};
for (const name of process.argv.slice(3)) {
  const result = steps[name]();
  if (result !== undefined) console.log(result);
}`;

const folder = project({ "main.cjs": PROGRAM });
const argumentsOf = (version, steps) => [
  "main.cjs",
  join(FROZEN, version, "runtime.cjs"),
  ...steps.split(" "),
];
const layoutAlone = folder.node(argumentsOf("", "now layout")).stdout;

const PAIRS = RELEASES.flatMap((version) =>
  ["old now", "now old"].map((order) => [version, order]),
);

describe.each(PAIRS)("%s, loaded as %s", (version, order) => {
  const [first, second] = order.split(" ");
  const typing = (steps, redirect = "") =>
    inTerminal(
      folder,
      `"${process.execPath}" ${argumentsOf(version, steps).join(" ")} ${redirect}`,
    );

  test("the two share one position, one output, their errors and their parsers", () => {
    const steps = `${first} ${first}Int ${second} nowInt oldInt print comment oldInt nowError oldError oldParse nowParse parsers repeat layout`;
    const input = `1 2 3\n# a\n4\n${"\n".repeat(1000)}5 x y\n6\n7\n 6\n`;
    const lines = [
      ...[1, 2, 3, "abc", 4, 5, "true,1004,3,x", "true,1004,5,y"],
      ...["5,true,1,1,x,7", "true,1,1,x,true,2,1,1", "1,a", "true,1007,2,6"],
    ];
    expect(folder.node(argumentsOf(version, steps), { input })).toEqual(
      ok(`${lines.join("\n")}\n${layoutAlone}`),
    );
  });

  test.runIf(process.platform === "linux")(
    "at a terminal, a line is edited and a hidden answer is not shown",
    async () => {
      const session = typing(`${first} ${first}Line ${second} secret nowLine oldLine secret`);
      await session.answer(`${first}> `, "a\r");
      await session.answer("PIN> ", "sesame\r");
      await session.answer("now> ", "ac\x1b[Db\r");
      await session.answer("old> ", "d\r");
      await session.answer("PIN> ", "sesame\r");
      await session.shows(`${first}> a\na\nPIN>\n6\nnow> abc\nabc\nold> d\nd\nPIN>\n6`);
    },
  );

  test.runIf(process.platform === "linux" && first === "old")(
    "nor is one on a terminal that the release has opened",
    async () => {
      const session = typing("old now tty", "< /dev/null");
      if (["0.1.0", "0.2.0"].includes(version)) {
        await session.shows(/cannot be hidden: its source was opened by/);
      } else {
        await session.answer("PIN> ", "sesame\r");
        await session.shows("PIN>\n6");
      }
    },
  );
});

test("a runtime refuses to load after a later one that cannot share its state", () => {
  expect(folder.node(argumentsOf("", "later now")).stderr).toContain(
    "A later release of inputln is loaded",
  );
});
