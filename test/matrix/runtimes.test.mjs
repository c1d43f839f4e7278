// The reader's main cases on every runtime: as the package, and as a bundle for a judge.
import { beforeAll, describe, expect, test, vi } from "vitest";
import { Folder, ok, PATIENTLY } from "../support/project.mjs";
import { inTerminal, KEYS } from "../support/terminal.mjs";
import { consumer } from "./consumer.mjs";

const PROGRAM = `import { $input, $lines, $read, attempt, configure, print, println, type int, type Split } from "inputln";
class Modern { static #own = 0; static ready: boolean; static { Modern.ready = #own in Modern; } }
if (!Modern.ready) throw new Error("A static block was lost");
const mode = $read<"lines" | "numbers" | "legacy" | "talk" | "exit" | "bad">();
if (mode === "lines") println(JSON.stringify([...$lines<string>()]));
if (mode === "numbers") println($read<[Int32Array, number[], BigInt64Array, Split<int[], ",">]>(2, 2, 2));
if (mode === "legacy") { configure({ encoding: $read<string>() }); println($input()); }
if (mode === "talk") { void process.stdin.isTTY; console.log("x".repeat(1e6)); for (let i = 0; i < 200; i++) println($read<int>() + 1); }
if (mode === "exit") { print("a"); console.log("b"); for (let i = 0; i < 1e5; i++) println(i % 10); process.exit(0); }
if (mode === "bad") { const result = attempt(() => $read<[n: int]>()); println(result.ok || [result.error.line, result.error.column, result.error.field]); }
`;

const CASES = [
  ["line ends", "\ufefflines\r\né\r\r\n😀", '["é","","😀"]\n'],
  ["UTF-16", Buffer.from("\ufefflines\r\né\r\n", "utf16le"), '["é"]\n'],
  [
    "numbers",
    "numbers -1 2147483647\n.5 1e3 1 -9223372036854775807\n1,2",
    "-1 2147483647 0.5 1000 1 -9223372036854775807 1 2\n",
  ],
  ["windows-1252", Buffer.from("legacy windows-1252 \x80", "latin1"), "€\n"],
  ["shift_jis", Buffer.from("legacy shift_jis \x93\xfa", "latin1"), "日\n"],
  ["output order and exit", "exit", `ab\n${"0\n1\n2\n3\n4\n5\n6\n7\n8\n9\n".repeat(1e4)}`],
  ["an error's place", "bad\n  x", "2 3 n\n"],
];

let folder, judge;
beforeAll(() => {
  // Apart, so that no other Node is first on the path of the install scripts.
  const runtimes = new Folder({ "package.json": "{}" });
  expect(
    runtimes.exec(
      "npm",
      [
        "install",
        "--prefer-offline",
        "bun@1",
        "deno@2",
        "node15@npm:node@15.8",
        "node24@npm:node@24",
      ],
      { env: process.env },
    ).status,
  ).toBe(0);
  folder = consumer(["typescript@5.6"])
    .link("runtimes", runtimes.path("node_modules"))
    .write({ "main.ts": PROGRAM });
  folder.write({ "main.mjs": folder.bin("inputln", ["expand", "--js", "main.ts"]).stdout });
  judge = new Folder({ "main.js": folder.bin("inputln", ["bundle", "main.ts"]).stdout });
});

const RUNTIMES = {
  "this Node": [process.execPath],
  "Node 15.8": ["node15/bin/node"],
  "Node 24": ["node24/bin/node"],
  Bun: [".bin/bun"],
  Deno: [".bin/deno", "run"],
};

const ROUTES = Object.keys(RUNTIMES).flatMap((name) =>
  (name === "Node 15.8" ? ["bundle"] : ["bundle", "package"]).map((route) => [name, route]),
);

describe.each(ROUTES)("%s, %s", (name, route) => {
  function command() {
    const [binary, ...args] = RUNTIMES[name];
    const place = route === "bundle" ? judge : folder;
    return [
      place,
      binary === process.execPath ? binary : folder.path(`runtimes/${binary}`),
      [...args, route === "bundle" ? "main.js" : "main.mjs"],
    ];
  }

  test.each(CASES)("%s", (_, input, stdout) => {
    const [place, binary, args] = command();
    expect(place.exec(binary, args, { input })).toEqual(ok(stdout));
  });

  test.runIf(route === "package")("a prompt at a terminal edits its line", async () => {
    const [place, binary, args] = command();
    place.write({ "ask.mjs": 'import { input } from "inputln"; console.log(`<${input("> ")}>`);' });
    const options = name === "Deno" ? [args[0], "--no-prompt"] : [];
    const session = inTerminal(place, [binary, ...options, "ask.mjs"].join(" "));
    await session.answer("> ", `Jon${KEYS.left}h\r`);
    await session.shows("> John\n<John>");
  });

  test("a large console.log, then an exchange of lines", async () => {
    const [place, binary, args] = command();
    const session = place.start(binary, args);
    session.send("talk\n");
    await vi.waitFor(() => expect(session.stdout.length).toBe(1e6 + 1), PATIENTLY);
    for (let i = 0; i < 200; i++) {
      session.stdout = "";
      session.send(`${i}\n`);
      await vi.waitFor(() => expect(session.stdout).toBe(`${i + 1}\n`), {
        ...PATIENTLY,
        interval: 1,
      });
    }
    session.child.stdin.end();
    expect((await session.done).status).toBe(0);
  });
});

test.each(["commonjs", "module"])(
  "on Node 24, run and inputln/register load a program as %s",
  (type) => {
    folder.write({
      [`${type}/package.json`]: JSON.stringify({ type }),
      [`${type}/old.cts`]:
        'import { $read } from "inputln";\nexport const next = () => $read<number>();',
      [`${type}/main.ts`]: `import { isMainThread, Worker } from "node:worker_threads";
      import { $read } from "inputln";
      import { next } from "./old.cjs";
      if (isMainThread) new Worker(import.meta.filename);
      else console.log(await Promise.resolve(next()), $read<bigint>());`,
    });
    for (const args of [
      ["node_modules/.bin/inputln", "run"],
      ["--import", "inputln/register"],
    ]) {
      const node = folder.path("runtimes/node24/bin/node");
      expect(folder.exec(node, [...args, `${type}/main.ts`], { input: "1 2" })).toEqual(
        ok("1 2n\n"),
      );
    }
  },
);

test.each([
  ["7", "--target ESNext --moduleResolution nodenext --module NodeNext"],
  ["5.6", "--target ESNext --moduleResolution nodenext --module NodeNext"],
  ["5.6", "--target ES2021 --module commonjs"],
])("a .ts bundle passes TypeScript %s with %s, with and without Node's types", (version, flags) => {
  const site = new Folder({ "package.json": "{}" });
  expect(folder.bin("inputln", ["bundle", "main.ts", "-o", site.path("Main.ts")])).toEqual(ok());
  for (const name of [`typescript@${version}`, "@types/node@20"]) {
    expect(
      site.exec("npm", ["install", "--prefer-offline", name], { env: process.env }).status,
    ).toBe(0);
    expect(
      site.exec(site.path("node_modules/.bin/tsc"), [
        "Main.ts",
        ...flags.split(" "),
        "--noEmitOnError",
      ]),
    ).toEqual(ok());
    expect(site.node(["Main.js"], { input: CASES[2][1] })).toEqual(ok(CASES[2][2]));
  }
});
