// What is said about a type that comes from the context, in the hosts that say it.
import { expect, test } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { ok, project, tsconfig } from "../support/project.mjs";

/** The program, and the place of each line that ends in a code. */
function marked(code) {
  const text = importsFor(code) + code;
  const expected = text
    .split("\n")
    .flatMap((line, i) => (/\/\/ \d+$/.test(line) ? `${i + 1} ${line.slice(-5)}` : []));
  return { text, expected };
}

const reported = (stderr) =>
  Array.from(
    stderr.matchAll(/^main\.ts:(\d+):\d+ - \w+ TS(2\d{4})/gm),
    ([, line, code]) => `${line} ${code}`,
  );

test("a context that does not resolve is an error, where types are not checked too", async () => {
  const { text, expected } = marked(`
    import { missing, type Gone } from "./missing";
    import { untyped } from "untyped";
    const a: Missing = $input(); // 20007
    const b: Gone | undefined = $input(); // 20007
    const c: Gone[] = $lines(2); // 20007
    const d = async (): Promise<Gone> => $input(); // 20007
    const e: { n: Gone } = { n: $input() }; // 20007
    missing($input()); // 20007
    missing.list.push($read()); // 20007
    c.push($read()); // 20007
    ((n: Gone) => n)($input()); // 20007
    missing($input<int>());
    ((x: any, _: Gone) => x)($input(), 1);
    untyped($input());`);
  const folder = project({ "main.ts": text, "node_modules/untyped/index.js": "" });
  expect(reported((await folder.warm(["expand", "main.ts"])).stderr)).toEqual(expected);
});

const WARNED = marked(`
  const [a, b] = $readParse(); // 20100
  for (const [c] of $lines(1)) console.log(c); // 20100
  const [d] = $readParse<string>();
  const [e] = $lines(1);
  const start = $read<Index1>();
  const path = [start];
  path.push($read()); // 20101
  let last = start;
  last = $read(); // 20101
  const chosen: Index1[] = [];
  chosen.push($read());
  const made = new Array<Index1>();
  made[0] = $read();
  const step = (to: Index1) => to;
  const edge: { to: Index1 } = { to: $read() };
  console.log(a, b, d, e, path, last, chosen, made, edge.to, step($read()));`);

test("a warning comes from the commands, fails none of them, and changes no value", async () => {
  const folder = project({ "main.ts": WARNED.text, "tsconfig.json": tsconfig() });
  const input = "12 3\nxy\nzz\nw w\n1 2 3 4 5 6 7";
  const stdout = "x\n1 2 z w w [ 0, 1 ] 2 [ 3 ] [ 4 ] 5 6\n";
  for (const command of ["check", "expand", "bundle", "run"]) {
    const args = [command, "main.ts"];
    const result =
      command === "run"
        ? folder.precompile("main.ts").inputln(args, { input })
        : await folder.warm(args);
    expect([result.status, reported(result.stderr)]).toEqual([0, WARNED.expected]);
  }
  expect([folder.tspc(), folder.node(["main.js"], { input })]).toEqual([ok(), ok(stdout)]);
});

test("a file of one's own is no library, whatever it is called", async () => {
  const folder = project({
    "lib.mine.d.ts": "declare function show(value: string | number): void;",
    "main.ts":
      '/// <reference path="lib.mine.d.ts" />\nimport { $input } from "inputln";\nshow($input());',
  });
  expect((await folder.warm(["expand", "main.ts"])).stdout).toContain("io.isNumber()");
});
