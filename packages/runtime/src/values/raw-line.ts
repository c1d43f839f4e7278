// `$scanline`: a line as it stands, with no type.
import { END } from "../ascii.js";
import { peek } from "../reader/buffer.js";
import { beginLineIf, endLine, hasData } from "../reader/lines.js";
import { restOfLine } from "./text.js";

let lastLine = "";

/** One line with its line end, if it has one, as `"\n"`; `""` at the end of input. */
export function rawLine(): string {
  const hasLine = beginLineIf(hasData(true));
  return (lastLine = hasLine ? endLine(restOfLine() + (peek(0) === END ? "" : "\n")) : "");
}

/** What `rawLine` last returned: the value of a `$scanline(target)` after it has appended. */
export function lastRawLine(): string {
  return lastLine;
}
