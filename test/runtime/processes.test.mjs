// Real pipes. Nothing here is timed: a fault shows as a hang, lost output or a wrong status.
import { closeSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { ok, PATIENTLY, project } from "../support/project.mjs";

const folder = project({});
const script = (code) => [
  "-e",
  `const { configure, flush, input, inputln, p, print, println, readInt, readParse } = require("inputln");\n${code}`,
];
const start = (code) => folder.start(process.execPath, script(code));
const peakMegabytes =
  "Number(/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'latin1'))[1]) / 1024";
const onLinux = test.runIf(process.platform === "linux");

/** Sends `chunk` until the process stops reading, or `times` times. */
async function flood({ child, done }, chunk, times) {
  for (let i = 0; i < times && child.exitCode === null && !child.stdin.destroyed; i++) {
    await Promise.race([new Promise((resolve) => child.stdin.write(chunk, resolve)), done]);
  }
}

describe("input", () => {
  test.each([
    ["by the kernel", ""],
    [
      "by sleeping, where stdin cannot be made blocking",
      "process.stdin._handle.setBlocking = undefined;",
    ],
  ])("once process.stdin is touched, a slow pipe is waited for %s", async (_, setUp) => {
    const session =
      start(`process.stdin; ${setUp} let calls = 0; const { readSync } = fs; fs.readSync = (...args) => (calls++, readSync(...args));
      console.log(input("?"), calls < 1000);`);
    await vi.waitFor(() => expect(session.stdout).toBe("?"), PATIENTLY);
    await sleep(300);
    session.send("late\n");
    expect(await session.done).toEqual(ok("?late true\n"));
  });

  test.each(["log", "error"])(
    "a large console.%s reaches the other side before a read blocks",
    async (method) => {
      const session = start(`console.${method}("x".repeat(3e6)); process.exitCode = readInt();`);
      await vi.waitFor(
        () => expect(session.stdout.length + session.stderr.length).toBe(3e6 + 1),
        PATIENTLY,
      );
      session.send("7\n");
      expect((await session.done).status).toBe(7);
    },
  );

  test("the ESM and CommonJS entries share one position, one output and one error class", () => {
    folder.write({
      "both.mjs": `import * as esm from "inputln"; import { createRequire } from "node:module";
        const cjs = createRequire(import.meta.url)("inputln");
        esm.print(esm.readInt()); cjs.print(cjs.readInt());
        esm.println(cjs.attempt(esm.readInt).error instanceof cjs.InputError);`,
    });
    expect(folder.node(["both.mjs"], { input: "1 2 x" })).toEqual(ok("12true\n"));
  });

  test("INPUTLN_ENCODING sets the encoding, and a wrong one is named", () => {
    const run = (INPUTLN_ENCODING) =>
      folder.node(script("println(inputln())"), {
        input: Buffer.of(0x80),
        env: { INPUTLN_ENCODING },
      });
    expect(run("windows-1252")).toEqual(ok("€\n"));
    expect(run("klingon").stderr).toMatch(/INPUTLN_ENCODING: klingon/);
  });

  onLinux.each([
    ["0<&-", "eof"],
    ["< .", "io"],
    ["0>/dev/null", "io"],
  ])("stdin as `%s` gives an %s error", (redirect, kind) => {
    const code = script("try { inputln() } catch (error) { console.log(error.kind) }");
    expect(folder.exec("sh", ["-c", `"$@" ${redirect}`, "sh", process.execPath, ...code])).toEqual(
      ok(`${kind}\n`),
    );
  });

  onLinux.each([
    ["x", "inputln()"],
    ["1", "readInt()"],
    [" ", "readParse(p.int)"],
  ])("an endless line of %j is refused in bounded memory", async (byte, call) => {
    const session = start(
      `try { ${call} } catch (error) { console.log(error.kind, ${peakMegabytes} < 300) }`,
    );
    await flood(session, Buffer.alloc(2 ** 20, byte), 200);
    expect(await session.done).toEqual(ok("limit true\n"));
  });

  onLinux("lines stream in constant memory", async () => {
    const session = start(`const io = require("inputln/primitives"); let count = 0;
      for (const line of io.lines(io.restOfLine, true)) count++;
      console.log(count, ${peakMegabytes} < 100);`);
    await flood(session, `${"x".repeat(127)}\n`.repeat(2 ** 13), 256);
    session.child.stdin.end();
    expect(await session.done).toEqual(ok(`${2 ** 21} true\n`));
  });
});

describe("output", () => {
  test("values are joined by spaces", () => {
    const code =
      'println(-0, -2147483648, 2 ** 31, 1.5, 2n, [], [[1], "é"], BigInt64Array.of(3n), null); println(); print("x".repeat(7e4), "😀".repeat(40))';
    expect(folder.node(script(code))).toEqual(
      ok(`0 -2147483648 2147483648 1.5 2 1 é 3 null\n\n${"x".repeat(7e4)} ${"😀".repeat(40)}`),
    );
  });

  test("a collection is written as its items, unless it has a text of its own", () => {
    const code = `const map = new Map([["a", new Set([1, 2])]]);
      println(map, map.keys(), new Set(), (function* () { yield [3]; })(), new URLSearchParams("b=4"));`;
    expect(folder.node(script(code))).toEqual(ok("a 1 2 a 3 b=4\n"));
  });

  test("it keeps its order with the console, with writes and with exit handlers", () => {
    const code = `const write = process.stdout.write.bind(process.stdout); print(1); write("2"); print(3); console.log(4);
      process.on("exit", () => print(6)); print(5);`;
    expect(folder.node(script(code))).toEqual(ok("1234\n56"));
  });

  test.each([
    ["process.exit(4)", 4],
    ["throw new Error()", 1],
    ["Promise.reject(new Error())", 1],
  ])("nothing is lost to %s", (ending, status) => {
    const result = folder.node(
      script(`console.log("x".repeat(2e6)); println("y".repeat(1e4)); ${ending}`),
    );
    expect([result.status, result.stdout.length]).toEqual([status, 2e6 + 1e4 + 2]);
  });

  test("it goes out when the program waits on the event loop", async () => {
    const session = start('println("ready"); setInterval(() => {}, 1e6);');
    await vi.waitFor(() => expect(session.stdout).toBe("ready\n"), PATIENTLY);
    session.child.kill();
  });

  test("it needs none of the globals that Jest's jsdom lacks", () => {
    const code = `delete globalThis.setImmediate; delete globalThis.TextDecoder;
      configure({ encoding: "koi8-r" }); println(inputln());`;
    expect(folder.node(script(code), { input: Buffer.of(0xd1) })).toEqual(ok("я\n"));
  });

  test("println into a closed pipe ends the program quietly", async () => {
    const session = start("for (;;) println(1);");
    session.child.stdout.destroy();
    expect(await session.done).toMatchObject({ status: 0, stderr: "" });
  });

  onLinux("a prompt that cannot be written is an io error", () => {
    const full = openSync("/dev/full", "w");
    const result = folder.node(
      script('try { input("?") } catch (error) { console.error(error.kind, error.cause.code) }'),
      { stdio: ["ignore", full, "pipe"] },
    );
    closeSync(full);
    expect(result.stderr).toBe("io ENOSPC\n");
  });
});

describe("in a worker", () => {
  const inWorker = (code, options = "", then = "") => [
    "-e",
    `const worker = new worker_threads.Worker(${JSON.stringify(script(code)[1])}, { eval: true, ${options} }); ${then}`,
  ];

  test("println and console.log keep their order", () => {
    const code = "for (let i = 0; i < 3000; i++) (i % 3 === 1 ? console.log : println)(i);";
    const lines = Array.from({ length: 3000 }, (_, i) => `${i}\n`);
    expect(folder.node(inWorker(code))).toEqual(ok(lines.join("")));
  });

  test("what is logged before a read reaches the other side", async () => {
    const code =
      'console.log(1); console.error(2); console.error(3); console.log(4); println(input("?"));';
    const session = folder.start(process.execPath, inWorker(code));
    await vi.waitFor(
      () => expect([session.stdout, session.stderr]).toEqual(["1\n4\n?", "2\n3\n"]),
      PATIENTLY,
    );
    session.send("5\n");
    expect(await session.done).toMatchObject({ status: 0, stdout: "1\n4\n?5\n" });
  });

  test("its parent can still take what it logs", () => {
    const then =
      'require("stream/consumers").text(worker.stdout).then((text) => console.log([text]));';
    expect(folder.node(inWorker("console.log(1); console.log(2);", "stdout: true", then))).toEqual(
      ok("[ '1\\n2\\n' ]\n"),
    );
  });
});
