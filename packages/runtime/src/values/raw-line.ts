import { END } from "../ascii.js";
import { peek } from "../reader/buffer.js";
import { endLine, hasData } from "../reader/lines.js";
import { reader } from "../reader/state.js";
import { restOfLine } from "./text.js";

let last = "";

/** One line with its line end, if it has one, as `"\n"`; `""` at the end of input. */
export function rawLine(): string {
  reader.inLine = hasData(true);
  return (last = reader.inLine ? endLine(restOfLine() + (peek(0) === END ? "" : "\n")) : "");
}

/** What `rawLine` last returned: the value of a `$scanline(target)` after it has appended. */
export function lastRawLine(): string {
  return last;
}
