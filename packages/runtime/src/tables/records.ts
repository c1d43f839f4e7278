// Finds the records under one header. It passes over whatever else stands among them, and tells where
// the table ends.
import { BAR, CR, endsLine, isBlank, isDigit, LF, MINUS } from "../ascii.js";
import { peek, peekLine } from "../reader/buffer.js";
import { blankLength, measure } from "../reader/fields.js";
import { advanceOverLines, skipLineEnd, textAt } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { rowAligner, type RowAligner } from "./aligned-rows.js";
import { decodeBytes, MAX_COLUMNS, type Cells } from "./cells.js";
import { skipLine } from "./find-header.js";
import { BLANK_RUNS, repeatedHeaderDetector, type Header } from "./header.js";
import { frameOf, type Frame, type LineKind, type Refusal } from "./text/index.js";

/** Only this much of a line is looked at to tell whether it is a part of the frame. */
const MAX_FRAME_LENGTH = 2 ** 16;

/** The first byte of the characters that draw boxes. */
const BOX_DRAWING = 0xe2;

/** 1 for each byte that may start a part of a frame, or the blanks before one. */
const MAY_START_FRAME = new Uint8Array(256);
for (const character of "-=+:(`~ \t") MAY_START_FRAME[character.charCodeAt(0)] = 1;
MAY_START_FRAME[BAR] = MAY_START_FRAME[BOX_DRAWING] = 1;

/** What the line at the position has turned out to be. Only a `"record"` and an error are left unconsumed. */
export type Found = "record" | "skipped" | "end" | "otherOrder" | "otherTable";

/** The start of the line after the one at the position. */
function peekNextLine(): string {
  let start = measure("line", undefined) + 1;
  if (peek(start - 1) === CR && peek(start) === LF) start++;
  let end = start;
  while (end < start + MAX_FRAME_LENGTH && !endsLine(peek(end))) end++;
  return end > start ? textAt(reader.pos + start, end - start) : "";
}

export class Records {
  /** Why the record that was found last cannot be cut into cells. */
  refusal: Refusal | undefined;
  private readonly frame: Frame;
  private readonly detectRepeat: ReturnType<typeof repeatedHeaderDetector>;
  private readonly align: RowAligner | undefined;
  /** Between blanks, the last of this many cells takes the rest of the line. */
  private readonly width: number;

  constructor(
    private readonly cells: Cells,
    private readonly header: Header,
    private readonly until: Uint8Array | undefined,
  ) {
    const { separator, names, bytes, isQuoted } = header;
    const separatorText = separator ? decodeBytes(String.fromCharCode(...separator)) : BLANK_RUNS;
    this.frame = frameOf(decodeBytes(bytes), separatorText, names.length);
    this.detectRepeat = repeatedHeaderDetector(header);
    // R quotes each name and each text, and pads nothing.
    this.align = separator || isQuoted ? undefined : rowAligner(header, cells);
    this.width = isQuoted ? MAX_COLUMNS : names.length;
  }

  /** Looks at the line at the position, which is not blank. `followsGap` says that a blank one came before it. */
  next(followsGap: boolean): Found {
    const kind = this.classify(followsGap);
    if (kind === "outside") return "end";
    if (kind === "drawn" || kind === "header") {
      skipLine();
      return "skipped";
    }

    const { cells } = this;
    cells.split(this.header.separator, this.width);
    if (this.frame.needsEachLine || this.align) {
      this.refusal = this.frame.isMarkdown ? this.splitAsMarkdown() : undefined;
    }
    const repeat = cells.quoteError ? undefined : this.detectRepeat(cells);
    if (repeat === "otherOrder") return repeat;
    if (repeat || (!cells.quoteError && cells.firstNonEmpty(0) === cells.count)) {
      return this.consume("skipped");
    }
    return this.align || this.until ? this.finishRow(followsGap) : "record";
  }

  /** Aligns the cells of a row, and tells whether it is a record after all. */
  private finishRow(followsGap: boolean): Found {
    const misfit = this.align?.(followsGap);
    if (this.until && this.isLastRow(this.until)) return this.consume("end");
    if (typeof misfit === "string") return misfit === "outside" ? "end" : misfit;
    this.refusal ??= misfit;
    return "record";
  }

  /** Corrects the cells of a row of Markdown, or tells why it cannot. */
  private splitAsMarkdown(): Refusal | undefined {
    const { cells } = this;
    if (cells.quoteError || cells.spansLines) cells.split(this.header.separator, this.width, false);
    cells.joinAtEscapedBars();
    const isShifted = this.frame.isFramed && cells.firstNonEmpty(0) === 0;
    return isShifted ? { expected: "a row that starts with |, as the header does" } : undefined;
  }

  private consume(found: Found): Found {
    advanceOverLines(this.cells.length);
    skipLineEnd();
    return found;
  }

  private classify(followsGap: boolean): LineKind {
    const { frame } = this;
    if (!frame.needsEachLine) {
      if (MAY_START_FRAME[reader.bytes[reader.pos]] === 0 && !this.align) return "record";
      const indent = blankLength();
      const first = peek(indent);
      const mayBeDrawn =
        MAY_START_FRAME[first] === 1 && !(first === MINUS && isDigit(peek(indent + 1)));
      const mayBeHeader =
        this.align && first === this.header.bytes.charCodeAt(this.header.spans[0].from);
      if (!mayBeDrawn && !mayBeHeader) return "record";
    }
    return frame.classify(peekLine(MAX_FRAME_LENGTH), followsGap, peekNextLine);
  }

  private isLastRow(until: Uint8Array): boolean {
    const { cells } = this;
    const first = cells.firstNonEmpty(0);
    if (
      first < cells.count &&
      cells.holds(until, cells.from[first], cells.to[first] - cells.from[first])
    ) {
      return true;
    }
    if (!this.align) return false;
    // Between blanks, the text may be a label under no name, or have several words.
    const from = blankLength();
    const to = from + until.length;
    const isSetApart =
      to === cells.length ||
      (isBlank(peek(to)) && (isBlank(peek(to + 1)) || from < this.header.spans[0].from));
    return to <= cells.length && cells.holds(until, from, until.length) && isSetApart;
  }
}
