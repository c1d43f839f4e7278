import { beforeAll, describe, expect, test, vi } from "vitest";
import { INPUTLN, ok, PATIENTLY, project } from "../support/project.mjs";

const DEPTH = "const depth = (n: number): number => (n === 0 ? 0 : 1 + depth(n - 1));";
const PROGRAMS = {
  "order.ts": `import { $input, println } from "inputln";
    console.log("a"); println("b"); const n = $input<number>("n? "); console.error("c"); println(n); console.log(process.argv.slice(2));
    process.exitCode = 3;`,
  "exit.mts":
    'import { println } from "inputln"; await 0; println("x".repeat(3e5)); process.exit(4);',
  "bad-input.ts": 'import { $input } from "inputln"; $input<boolean>();',
  "stream.ts": 'process.stdin.on("data", (bytes) => console.log(bytes.length));',
  "unsettled.mts": "await new Promise(() => {}); export {};",
};
const folder = project({
  ...PROGRAMS,
  "deep.ts": `import { $read, println } from "inputln"; ${DEPTH} println(depth($read<number>()));`,
  "throws.ts": 'function fail(): never {\n  throw new TypeError("no");\n}\nconsole.log(1); fail();',
  "signal.ts":
    'process.on("SIGTERM", () => process.exit(6)); console.log("ready"); setInterval(() => {}, 1e3);',
  "prompt.ts": 'import { $input } from "inputln"; console.log($input("name? "));',
  million: "1000000",
});

beforeAll(() => {
  folder.precompile(...Object.keys(PROGRAMS), "deep.ts", "throws.ts", "signal.ts", "prompt.ts");
});

test("an overflow names the option", () => {
  expect(folder.inputln(["run", "--input", "million", "deep.ts"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Maximum call stack[^]*deep\.ts:1[^]*--stack-size/),
  });
});

describe.each([
  ["the system's stack", ""],
  ["a thread's, where the system gives none", "ulimit -S -s 8192; ulimit -H -s 8192;"],
])("on %s", (_, limit) => {
  const command = (...args) => [
    "-c",
    `${limit} exec "$@"`,
    "sh",
    process.execPath,
    INPUTLN,
    "run",
    "--stack-size",
    "200",
    ...args,
  ];
  const run = (args, input) => folder.exec("sh", command(...args), { input });

  test("a recursion goes a million deep", () => {
    expect(run(["--input", "million", "deep.ts"])).toEqual(ok("1000000\n"));
  });

  test.each(Object.keys(PROGRAMS))("%s does as it does with no option", (name) => {
    const plain = folder.inputln(["run", name, "--x"], { input: "7\n" });
    expect(plain).not.toEqual(ok());
    expect(run([name, "--x"], "7\n")).toEqual(plain);
  });

  test("a stack trace points at the source", () => {
    expect(run(["throws.ts"])).toEqual({
      status: 1,
      stdout: "1\n",
      stderr: expect.stringMatching(/TypeError: no\n +at fail \(.*throws\.ts:2:9\)/),
    });
  });

  test("a prompt comes before its answer is waited for", async () => {
    const session = folder.start("sh", command("prompt.ts"));
    await vi.waitFor(() => expect(session.stdout).toBe("name? "), PATIENTLY);
    session.send("Ann\n");
    expect(await session.done).toEqual(ok("name? Ann\n"));
  });
});

test("a signal reaches the program", async () => {
  const session = folder.start(process.execPath, [
    INPUTLN,
    "run",
    "--stack-size",
    "8",
    "signal.ts",
  ]);
  await vi.waitFor(() => expect(session.stdout).toBe("ready\n"), PATIENTLY);
  session.child.kill("SIGTERM");
  expect((await session.done).status).toBe(6);
});
