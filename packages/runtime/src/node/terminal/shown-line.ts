// What the program has written on the terminal's current line, which tells where an answer starts.
import { hooks } from "../../hooks.js";
import { shared } from "../../shared.js";
import { Buffer } from "../text.js";

/** More than any screen holds. */
const MAX_LENGTH = 65536;

// eslint-disable-next-line no-control-regex
const LINE_START = /[\r\n]|\x1b\[[01]?(?:;1)?[GH]/;

const shown = shared("shown line", () => {
  for (const stream of [process.stdout, process.stderr].filter(({ isTTY }) => isTTY)) {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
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

/** The line that was typed has ended it. */
export function forgetShownLine(): void {
  shown.line = "";
}
