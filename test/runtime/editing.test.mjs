import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { PATIENTLY, project } from "../support/project.mjs";
import { COMMAND, inTerminal, KEYS } from "../support/terminal.mjs";

const { left, right, up, down, home, end, backspace } = KEYS;

// Each argument names a step, whose value is printed.
const folder = project({
  "main.ts": `import { readSync, writeFileSync, writeSync } from "node:fs";
    import * as i from "inputln";
    import type { Commented, Format, int, Json, Vec } from "inputln";
    enum Size { Small = "small", Large = "large" }
    function $twice<T>(): T { return i.$ask<T>("> "); }
    const sum = (all: number[]) => [all.length, all.reduce((a, b) => a + b)];
    const steps: Record<string, () => unknown> = {
      input: () => i.$input("> "),
      inputln: () => i.$inputln("> "),
      try: () => i.$tryInput("> "),
      ask: () => i.$ask("> "),
      function: () => i.input("> "),
      bare: () => (i.print("> "), i.inputln()),
      written: () => (process.stdout.write("Name> "), i.input()),
      unseen: () => (writeSync(1, "Name> "), i.input()),
      colour: () => i.input("One\\n\\x1b[1;31mtwo\\x1b[0m> "),
      city: () => i.$ask<"New York" | "New Delhi" | "Oslo">("> "),
      size: () => i.$input<Size>("> "),
      boolean: () => i.$input<boolean>("> "),
      p: () => i.input("> ", i.p.boolean),
      parser: () => i.input("> ", i.$parser<Size>()),
      macro: () => $twice<Size>(),
      union: () => i.$input<["move", "north" | "south", int] | ["make", "nets"] | ["quit"]>("> "),
      pattern: () => i.$input<Format<"set {n:int} to {on:boolean}">>("> "),
      list: () => i.$input<Size[]>("> "),
      commented: () => i.$input<Commented<Size, "#">>("> "),
      pin: () => i.$ask<int>("PIN> ", { hidden: true, check: (n) => n > 99 || "Too short." }) % 10,
      secret: () => i.$ask("PIN> ", { hidden: true }).length,
      json: () => i.$ask<Json<Record<string, int>>>("PIN> ", { hidden: true }),
      inner: () => i.$ask<string>("PIN> ", { hidden: true, check: (text) => i.$parse<int>(text) > 0 }),
      tty: () => i.withInput({ file: "/dev/tty" }, () => i.$ask("PIN> ", { hidden: true }).length),
      short: () => i.configure({ maxLength: 4 }),
      throws: () => i.$ask("> ", { check() { throw new Error("thrown"); } }),
      int: () => i.$input<int>("> "),
      sum: () => sum(i.$input<int[]>("> ")),
      data: () => sum(i.$readParse<int[]>()),
      counted: () => sum(i.$read<{ n: int; a: Vec<int, "n"> }>().a),
      off: () => i.configure({ editing: false }),
      latin: () => i.configure({ encoding: "latin1" }),
      pid: () => writeFileSync("pid", String(process.pid)),
      wait: () => (writeSync(1, "waits"), readSync(require("node:fs").openSync("fifo", "r"), Buffer.alloc(1))),
      loaded: () => (process as any).moduleLoadList.filter((name: string) => /readline\\/interface/.test(name)).length,
    };
    for (const name of process.argv.slice(2)) {
      try {
        const value = steps[name]();
        if (!["off", "latin", "short", "pid", "wait"].includes(name)) console.log("=" + JSON.stringify(value));
      } catch (error) {
        console.log("!" + JSON.stringify({ ...(error as Error), message: (error as Error).message }));
      }
    }`,
});

const run = (steps, options) => inTerminal(folder, `exec ${COMMAND} run main.ts ${steps}`, options);

/** The terminal outlives the program, so that its mode can be asked. */
const runAndStay = (steps, options) =>
  inTerminal(
    folder,
    `trap : INT QUIT; ${COMMAND} run main.ts ${steps}; echo "status $?"; sleep 99`,
    options,
  );

async function valuesOf(steps, ...answers) {
  const session = run(steps);
  for (const keys of answers) await session.answer("> ", keys);
  const { stdout } = await session.done;
  return stdout.match(/(?<=^=).*/gm).map((text) => JSON.parse(text));
}

const numbers = (count) => Array.from({ length: count }, (_, i) => 100_000 + i);
const summed = (count) => `=[${count},${numbers(count).reduce((a, b) => a + b)}]`;

describe.runIf(process.platform === "linux")("at a terminal", () => {
  beforeAll(() => void folder.precompile("main.ts"));

  test("every read that can prompt edits its line", async () => {
    const answers = Array(6).fill(`Jon${left}h\r`);
    expect(await valuesOf("input inputln try ask function bare", ...answers)).toEqual(
      Array(6).fill("John"),
    );
  });

  test("the keys of a shell", async () => {
    const rows = [
      [`bc${home}a${end}d`, "abcd"],
      [`bc\x01a\x05d`, "abcd"],
      [`abc${home}${right}${KEYS.delete}`, "ac"],
      [`abc${home}\x04`, "bc"],
      [`one two\x1bbnew \x1b[1;5C!`, "one new two!"],
      [`one two\x17`, "one "],
      [`one two${left}\x15\x05\x19`, "oone tw"],
      [`one two${home}${right}\x0b`, "o"],
      [`a😀${backspace}日`, "a日"],
      [`a\tb`, "a\tb"],
      [`a\x1b`, "a"],
    ];
    expect(
      await valuesOf("input ".repeat(rows.length), ...rows.map(([keys]) => `${keys}\r`)),
    ).toEqual(rows.map(([, value]) => value));
  });

  test("Up recalls earlier answers, of markers and functions, but no hidden one", async () => {
    expect(
      await valuesOf(
        "input function secret ask secret input",
        "a\r",
        "b\r",
        "sesame\r",
        `${up}${up}\r`,
        `${up}\r`,
        `${up}${up}${up}${down}\r`,
      ),
    ).toEqual(["a", "b", 6, "a", 0, "b"]);
  });

  test("Tab completes what the type allows", async () => {
    const rows = [
      ["city", "N\tY\t", "New York"],
      ["city", "os\t", "Oslo"],
      ["size", "l\t", "large"],
      ["boolean", "t\t", true],
      ["p", "fa\t", false],
      ["parser", "s\t", "small"],
      ["macro", "s\t", "small"],
      ["union", "mo\t n\t 3", ["move", "north", 3]],
      ["union", "ma\t n\t", ["make", "nets"]],
      ["union", "move\tnorth\t3", ["move", "north", 3]],
      ["pattern", "s\t 1 t\t f\t", { n: 1, on: false }],
      ["list", "s\t l\t s\t", ["small", "large", "small"]],
      ["commented", "# no\rl\t # yes", "large"],
    ];
    expect(
      await valuesOf(rows.map(([step]) => step).join(" "), ...rows.map(([, keys]) => `${keys}\r`)),
    ).toEqual(rows.map(([, , value]) => value));
  });

  test("Tab lists the words where it cannot choose", async () => {
    const session = run("union");
    await session.answer("> ", "m\t");
    await session.shows("> m\nmake  move\n> m");
  });

  test.each([
    ["written", "Name> John"],
    ["unseen", "Name> John"],
    ["colour", "One\ntwo> John"],
  ])("what is %s on the line stays", async (step, screen) => {
    const session = run(step);
    await vi.waitFor(() => expect(session.stdout && !session.isAsItWas()).toBe(true), PATIENTLY);
    session.send("on");
    await session.answer("on", `${home}J`);
    await session.answer("Jon", `${right}h\r`);
    await session.shows(`${screen}\n="John"`);
  });

  test("a wrapped line, with wide and combining characters, and after a resize", async () => {
    const session = run("written", { columns: 12 });
    const step = async (keys, screen, cursor) => {
      session.send(keys);
      await session.shows(screen);
      await vi.waitFor(() => expect(session.cursor()).toEqual(cursor), PATIENTLY);
    };
    await step("", "Name>", [0, 6]);
    await step("abcdef", "Name> abcdef", [1, 0]);
    await step(`${left}日本`, "Name> abcde\n日本f", [1, 4]);
    await step(`${home}e\u0301`, "Name> e\u0301abcde\n日本f", [0, 7]);
    await step(backspace, "Name> eabcde\n日本f", [0, 7]);
    await step(`${backspace}${KEYS.delete}`, "Name> bcde日\n本f", [0, 6]);
    session.resize(30);
    await step(`x${end}${left}y`, "Name> xbcde日本yf", [0, 16]);
    await step("\r", 'Name> xbcde日本yf\n="xbcde日本yf"', [2, 0]);
  });

  test("lines pasted ahead are the next answers, and data after them loses nothing", async () => {
    const session = run("input secret int counted input");
    await session.answer("> ", `Ada\rsesame\r36\r3000\r${numbers(3000).join(" ")}\rJo`);
    await session.shows(/> Jo$/);
    session.send(`${backspace}ane\r`);
    await session.shows(/^> Ada\n="Ada"\nPIN>\n=6\n> 36\n=36\n3000\n100000 [^]*\n> Jane\n="Jane"$/);
    expect(session.screen()).toContain(summed(3000));
  });

  test("a long line is whole at a prompt, and an error where the terminal has cut it", async () => {
    const session = run("sum data data");
    const line = `${numbers(1000).join(" ")}\r`;
    await session.answer("> ", line);
    await session.answer(summed(1000), line);
    await session.answer('"kind":"limit"', `${numbers(585).join(" ")}\r`);
    expect((await session.done).stdout).toMatch(/cut short.*in a file/);
    expect(session.stdout).toContain(summed(585));
  });

  test.each([
    ["a line, and Ctrl-D", `Jon${left}h\r\x04`, "input try", /="John"\n>\s*=undefined$/],
    ["a part of a line", "Jo", "written", /^Name> Jo$/],
    ["a line that is cut", `${numbers(1000).join(" ")}\r`, "sum", /"limit"/],
  ])("what is typed before its prompt: %s", async (_, keys, steps, screen) => {
    folder.exec("sh", ["-c", "rm -f fifo; mkfifo fifo"]);
    const session = run(`wait ${steps}`);
    await session.answer("waits", keys);
    await vi.waitFor(() => expect(session.stdout).toMatch(/\n|Jo$/), PATIENTLY);
    folder.write({ fifo: "" });
    await session.shows(screen);
  });

  test.each([
    ["pin", {}],
    ["off pin", {}],
    ["latin pin", {}],
    ["pin", { TERM: "dumb" }],
    ["pin | cat", {}],
  ])("a hidden answer, right or wrong, is nowhere: %s %o", async (steps, env) => {
    const session = run(steps, { env });
    for (const keys of ["sesame\r", "42\r", `9081x${backspace}7\r`]) {
      await session.answer("PIN> ", keys);
    }
    expect((await session.done).stdout.replaceAll("\r", "")).toBe(
      "PIN> \nExpected an integer.\nPIN> \nToo short.\nPIN> \n=7\n",
    );
  });

  test("a hidden answer is in no path, hint or error", async () => {
    const session = run("json inner tty short secret");
    for (const keys of ['{"sesame":"x"}', "{}", "sesame", "sesame", "sesame"]) {
      await session.answer("PIN> ", `${keys}\r`);
    }
    const { stdout } = await session.done;
    expect(stdout).toMatch(/=\{\}[^]*"parse".*a hidden answer[^]*=6[^]*"limit".*a hidden answer/);
    expect(stdout).not.toContain("sesa");
  });

  test.each([
    ["off input", {}],
    ["input", { TERM: "dumb" }],
  ])("with no editing, the terminal's own driver reads: %s %o", async (steps, env) => {
    const session = run(`${steps} loaded`, { env });
    await session.answer("> ", `Jon${left}h\r`);
    expect((await session.done).stdout).toContain('="Jon\\u001b[Dh"\r\n=0');
  });

  test("bytes that are not UTF-8 are refused, and two Ctrl-D end a line and the input", async () => {
    const session = run("input input try");
    await session.answer("> ", Buffer.from("caf\xe9\r", "latin1"));
    await session.answer("> ", "end\x04\x04");
    expect((await session.done).stdout).toMatch(/valid UTF-8[^]*="end"[^]*=undefined/i);
  });

  test.each([
    ["an answer", "int", "1\r", 0],
    ["a bad answer", "int", "x\r", 0],
    ["an exception in check", "throws", "x\r", 0],
    ["Ctrl-D", "int", "\x04", 0],
    ["Ctrl-C", "pin", "12\x03", 130],
  ])("the terminal is as it was after %s", async (_, step, keys, status) => {
    folder.exec("sh", ["-c", "rm -f fifo; mkfifo fifo"]);
    // Node would put it back at its exit, so the program is held before that.
    const session = runAndStay(`${step} wait`);
    await session.shows(/>$/);
    expect(session.isAsItWas()).toBe(false);
    session.send(keys);
    await session.shows(status ? /status 130$/ : /waits$/);
    expect(session.isAsItWas()).toBe(true);
  });

  test("Ctrl-Z gives the shell its terminal, and fg goes on with the line", async () => {
    const session = inTerminal(folder, "PS1='$ ' exec sh -i");
    await session.answer("$ ", `${COMMAND} run main.ts input\r`);
    await session.answer("> ", "Jon\x1a");
    await session.shows(/Stopped[^]*\$$/);
    expect(session.isAsItWas()).toBe(true);
    session.send("fg\r");
    await session.shows(/\n> Jon$/);
    session.send(`${left}h\r`);
    await session.shows(/\n> John\n="John"\n\$$/);
    expect(session.isAsItWas()).toBe(true);
  });

  test("waiting is one system call that blocks", async () => {
    const session = run("pid input");
    await session.answer("> ", "a");
    await session.shows("> a");
    const pid = folder.read("pid");
    await vi.waitFor(
      () => expect(readFileSync(`/proc/${pid}/syscall`, "utf8")).toMatch(/^(0|63) /),
      PATIENTLY,
    );
  });

  test("the editor is loaded by the first prompt at a terminal, and by none on a pipe", async () => {
    expect(await valuesOf("loaded input loaded", "a\r")).toEqual([0, "a", 1]);
    expect(folder.inputln(["run", "main.ts", "input", "loaded"], { input: "a\n" }).stdout).toBe(
      '> ="a"\n=0\n',
    );
  });

  test("a bundle has the code for a terminal only if an answer may be hidden", async () => {
    const program = (options) =>
      `import { $ask } from "inputln"; console.log($ask("> ", ${options}).length + "");`;
    folder.write({ "plain.ts": program("{}"), "secret.ts": program("{ hidden: true }") });
    expect((await folder.warm(["bundle", "plain.ts"])).stdout).not.toMatch(
      /readline|RawMode|isatty/,
    );
    await folder.warm(["bundle", "secret.ts", "-o", "secret.js"]);
    const session = inTerminal(folder, `exec "${process.execPath}" secret.js`);
    await session.answer("> ", "sesame\r");
    expect((await session.done).stdout).toBe("> \r\n6\r\n");
  });
});
