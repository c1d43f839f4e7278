// Draws the line that is being edited. `readline` would draw from the first column, over what the
// program has written there, so this class moves the cursor only relative to where it is.
import type { Interface } from "node:readline/promises";
import { writeBytes } from "../output.js";
import { Buffer } from "../text.js";
import { shownLine } from "./shown-line.js";

type Screen = NodeJS.WriteStream & { fd: 1 | 2; _refreshSize?: () => void };

/** The length of the common prefix of two texts, cut back to the boundary of a grapheme. */
function commonLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  if (/^[ -~]*$/.test(a.charAt(length) + b.charAt(length))) return length;
  const segmenter = new Intl.Segmenter();
  return Math.min(
    ...[a, b].map((text) => segmenter.segment(text).containing(length)?.index ?? length),
  );
}

function cursorMove(count: number, back: string, forward: string): string {
  return count === 0 ? "" : `\x1b[${Math.abs(count)}${count < 0 ? back : forward}`;
}

export class Echo {
  private readonly screen = ([process.stdout, process.stderr] as Screen[]).find(
    ({ isTTY }) => isTTY,
  );
  private readonly prompt = shownLine();
  /** A `readline` interface that is used only to measure the width of text. */
  private readonly measurer: Interface;
  private text = "";
  private cursor = 0;

  constructor(createMeasurer: (output: Screen | undefined) => Interface) {
    this.measurer = createMeasurer(this.screen);
  }

  draw(line: string, cursor: number): void {
    // No resize event can arrive while a read blocks, so the size is refreshed here.
    this.screen?._refreshSize?.();
    const text = line.replace(/\t/g, " ");
    const kept = commonLength(this.text, text);
    let output = "";
    if (text !== this.text) {
      output = this.moveTo(kept) + (kept < this.text.length ? "\x1b[J" : "") + text.slice(kept);
      [this.text, this.cursor] = [text, text.length];
      // After the last column the cursor stays in its row, until something more is written.
      if (kept < text.length && this.locationOf(text.length).cols === 0) output += " \b";
    }
    this.write(output + this.moveTo(cursor));
  }

  /** Moves the cursor to the end of the line, and writes `text` there. */
  writeAfterLine(text: string): void {
    this.write(this.moveTo(this.text.length) + text);
  }

  /** Writes the prompt again on the cursor's row. The next `draw` gives the whole line. */
  restart(): void {
    this.write(`\r\x1b[K${this.prompt}`);
    [this.text, this.cursor] = ["", 0];
  }

  /**
   * Erases the typeahead that the driver has echoed on the prompt's row, if the prompt is known.
   */
  eraseEcho(): void {
    if (this.prompt !== "" && this.locationOf(0).rows === 0) this.restart();
  }

  private locationOf(index: number): { rows: number; cols: number } {
    this.measurer.setPrompt(this.prompt + this.text.slice(0, index));
    return this.measurer.getCursorPos();
  }

  private moveTo(index: number): string {
    if (index === this.cursor) return "";
    const [from, to] = [this.locationOf(this.cursor), this.locationOf(index)];
    this.cursor = index;
    return cursorMove(to.rows - from.rows, "A", "B") + cursorMove(to.cols - from.cols, "D", "C");
  }

  private write(text: string): void {
    if (this.screen && text !== "") writeBytes(this.screen.fd, Buffer.from(text));
  }
}
