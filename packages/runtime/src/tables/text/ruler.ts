// Measures where the words of a line stand on the screen.
import { displayWidth } from "../../errors/message.js";
import { sharesEdge, type Placed } from "./by-position.js";
import type { Span } from "./words.js";

export interface AlignedHeader {
  readonly line: string;
  readonly names: readonly Span[];
  /** The indexes of the names that have a member. */
  readonly readColumns: readonly number[];
  readonly hasQuotes: boolean;
  /** Gives the text that a part of a line stands for, if lines are given as bytes. */
  readonly decode: (part: string) => string;
}

const TAB_WIDTH = 8;

/** Some tools pad a cell by its width on the screen, and others by the number of its characters. */
const MEASURES = [displayWidth, (text: string): number => [...text].length];

export class Ruler {
  /** The names of the header, placed by each of the `MEASURES`. */
  readonly names: readonly (readonly Placed[])[];

  constructor(private readonly header: AlignedHeader) {
    this.names = MEASURES.map((measure) => this.placeBy(header.line, header.names, measure));
  }

  /** Places the words by the measure under which the most of them share an edge with a name. */
  place(line: string, spans: readonly Span[]): { names: readonly Placed[]; words: Placed[] } {
    const isAscii = !/[^\t -~]/.test(line + this.header.line);
    const ways = MEASURES.slice(0, isAscii ? 1 : undefined).map((measure, at) => {
      const [names, words] = [this.names[at], this.placeBy(line, spans, measure)];
      const score = isAscii
        ? 0
        : words.filter((word) => names.some((name) => sharesEdge(word, name))).length;
      return { names, words, score };
    });
    return ways.reduce((best, way) => (way.score > best.score ? way : best));
  }

  private placeBy(
    line: string,
    spans: readonly Span[],
    measure: (text: string) => number,
  ): Placed[] {
    let [index, column] = [0, 0];
    const columnAt = (to: number): number => {
      for (const [at, part] of line.slice(index, to).split("\t").entries()) {
        if (at > 0) column += TAB_WIDTH - (column % TAB_WIDTH);
        column += /^[ -~]*$/.test(part) ? part.length : measure(this.header.decode(part));
      }
      index = to;
      return column;
    };
    const isPlain = /^[ -~]*$/.test(line);
    return spans.map(({ from, to }) => ({
      from,
      to,
      start: isPlain ? from : columnAt(from),
      end: isPlain ? to : columnAt(to),
    }));
  }
}
