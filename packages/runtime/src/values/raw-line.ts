// `$scanline`: a line as it stands, with no type.
import { END } from "../ascii.js";
import { peek } from "../reader/buffer.js";
import { beginLineIf, endLine, hasData } from "../reader/lines.js";
import { restOfLine } from "./text.js";

let lastLine = "";

/** One line with its line end, if it has one, as `"\n"`; `""` at the end of input. */
export function rawLine(): string {
  const hasLine = hasData(/* even a blank line */ true);
  beginLineIf(hasLine);
  return (lastLine = hasLine ? endLine(restOfLine() + (peek(0) === END ? "" : "\n")) : "");
}

/** `$scanline(target)` appends a line to `target`, and then calls this to evaluate to that line. */
export function lastRawLine(): string {
  return lastLine;
}
