// A real pseudo-terminal, through util-linux's `script`, with an emulator to tell what a person sees.
import { execFileSync } from "node:child_process";
import xterm from "@xterm/headless";
import { expect, onTestFinished, vi } from "vitest";
import { INPUTLN, PATIENTLY } from "./project.mjs";

export const COMMAND = `"${process.execPath}" "${INPUTLN}"`;

export const KEYS = {
  left: "\x1b[D",
  right: "\x1b[C",
  up: "\x1b[A",
  down: "\x1b[B",
  home: "\x1b[H",
  end: "\x1b[F",
  delete: "\x1b[3~",
  backspace: "\x7f",
};

let count = 0;

export function inTerminal(folder, command, { env = {}, columns = 80 } = {}) {
  const name = `.tty-${++count}`;
  const session = folder.start(
    "script",
    ["-qec", `stty cols ${columns} rows 24; (tty; stty -g) > ${name}; ${command}`, "/dev/null"],
    { env: { ...folder.env, TERM: "xterm", SHELL: "/bin/sh", ...env } },
  );
  onTestFinished(() => session.child.kill("SIGKILL"));
  const emulator = new xterm.Terminal({
    cols: columns,
    rows: 24,
    allowProposedApi: true,
    reflowCursorLine: true,
  });
  session.child.stdout.on("data", (text) => emulator.write(text));
  const stty = (...args) =>
    execFileSync("stty", ["-F", folder.read(name).split("\n")[0], ...args], {
      encoding: "utf8",
    }).trim();
  const screen = () => {
    const buffer = emulator.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, i) =>
      buffer.getLine(i).translateToString(),
    );
    return rows
      .map((row) => row.trimEnd())
      .join("\n")
      .trimEnd();
  };
  return Object.assign(session, {
    screen,
    isAsItWas: () => stty("-g") === folder.read(name).split("\n")[1],
    cursor: () => [emulator.buffer.active.cursorY, emulator.buffer.active.cursorX],
    /** A text is the whole screen. */
    shows: (wanted) =>
      vi.waitFor(
        () => expect(screen())[typeof wanted === "string" ? "toBe" : "toMatch"](wanted),
        PATIENTLY,
      ),
    async answer(prompt, keys) {
      await vi.waitFor(
        () => expect(session.stdout.slice(session.seen ?? 0)).toContain(prompt),
        PATIENTLY,
      );
      session.seen = session.stdout.length;
      session.send(keys);
    },
    resize(width) {
      emulator.resize(width, 24);
      stty("cols", String(width));
    },
  });
}
