// `$parse`: reading a string instead of the current source.
import { toUtf8 } from "../sources/encodings.js";
import { READ_AHEAD_PADDING } from "./layout.js";
import { endLine } from "./lines.js";
import { reader, resume, suspend } from "./state.js";

const TERMINATOR = `\n${"\0".repeat(READ_AHEAD_PADDING)}`;

// eslint-disable-next-line no-control-regex
const FINAL_CTRL_Z = /\x1a[\x1a\r\n]{0,127}$/;

const NO_INPUT = { source: () => 0, encoding: "fixed" } as const;

/** Suspends the current source, and starts a line read of `text`. */
export function beginText(text: string): void {
  const content = text.replace(/^\ufeff/, "").replace(FINAL_CTRL_Z, "");
  const bytes = toUtf8(content + TERMINATOR);
  suspend(NO_INPUT, bytes);
  reader.end = bytes.length - READ_AHEAD_PADDING;
  reader.ended = reader.inLine = true;
  reader.onFault = resume;
}

/** Ends the line as `endLine` does, and resumes the suspended source. */
export function endText<T>(value: T): T {
  endLine(value);
  resume();
  return value;
}

/** Runs `read` on `text` as one line, all of which it must consume. */
export function fromText<T>(text: string, read: () => T): T {
  beginText(text);
  return endText(read());
}
