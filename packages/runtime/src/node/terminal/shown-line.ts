// What the program has written on the terminal's current line, which tells where an answer starts.
import { hooks } from "../../hooks.js";
import { shared } from "../../shared.js";
import { Buffer } from "../text.js";

/** The limit on the remembered text. It is more than any screen shows. */
const MAX_LENGTH = 65536;

// eslint-disable-next-line no-control-regex
const LINE_START = /[\r\n]|\x1b\[[01]?(?:;1)?[GH]/;

const shown = shared("shown line", () => {
  for (const stream of [process.stdout, process.stderr].filter(({ isTTY }) => isTTY)) {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    // The chunk is noted after the write, since that may first flush the output of `print`.
    stream.write = (chunk: string | Uint8Array, ...others: unknown[]): boolean => {
      const result = write(chunk, ...others);
      noteShown(chunk);
      return result;
    };
  }
  hooks.onShown = noteShown;
  return { line: "" };
});

function noteShown(chunk: string | Uint8Array): void {
  const text = typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
  shown.line = (shown.line + text).slice(-MAX_LENGTH).split(LINE_START).pop() ?? "";
}

export function shownLine(): string {
  return shown.line;
}

/** Call this after a line has been typed, since its Enter has started a new one. */
export function forgetShownLine(): void {
  shown.line = "";
}
