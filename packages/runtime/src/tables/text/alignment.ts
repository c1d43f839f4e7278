// Decides, for each row of a table between blanks, whether its cells go by position or by the order
// of its words. A row on which the two could disagree, and neither is sure, is refused.
import { cutByPosition, sharesEdge, type Cut, type Placed } from "./by-position.js";
import { findHalfName } from "./half-names.js";
import type { Refusal } from "./refusal.js";
import { Ruler, type AlignedHeader } from "./ruler.js";
import { isPadded, runsOf, spanOver, wordsOf, type Span } from "./words.js";

/**
 * The span of each name's cell, which is `undefined` if it is empty. Or else:
 *
 * - `"words"`: the row has one word for each name.
 * - `"outside"`: the line is text below the table.
 * - `"otherTable"`: the line seems to belong to another table.
 */
export type RowCut = readonly (Span | undefined)[] | "words" | "outside" | "otherTable" | Refusal;

/** The label of a first row: pandas and R count the rows, and `free` writes `Mem:`. */
const FIRST_LABEL = /^[01]$|:$/;

const UNSETTLED: Refusal = {
  expected: "a row that is aligned under the header, or has one word for each name",
  hint: 'Put a cell that has a blank in quotes, and write an empty one as "". If the text cannot be changed, read its lines with a Format.',
};

/** Whether position gives each name the word that their order would. */
function agreesWithWords({ cells }: Cut, words: readonly Placed[]): boolean {
  return cells.every((cell, at) => cell[0] === words[at]);
}

export class Alignment {
  /** Whether rows start with text under no name. It is unknown until a row has shown it. */
  labels: "none" | "oneWord" | "words" | undefined;
  private readonly isHeaderPadded: boolean;
  /** Whether two names are just one blank apart. */
  private readonly hasJoinedNames: boolean;
  /** Whether the first name is a `#` that marks the header as a comment, and has no cells. */
  hashIsMark: boolean | undefined;
  /** Whether the rows so far have been aligned. Once one is not, a later one may be so by chance. */
  private history: "none" | "aligned" | "ragged" = "none";
  private hasEmptyCells = false;
  private hasBlanksInCells = false;
  private readonly ruler: Ruler;

  constructor(private readonly header: AlignedHeader) {
    const { line, names, readColumns } = header;
    this.isHeaderPadded = isPadded(line);
    this.hasJoinedNames = runsOf(line, names).length < names.length;
    this.ruler = new Ruler(header);
    const startsWithHash =
      line.slice(names[0].from, names[0].to) === "#" && !readColumns.includes(0);
    this.hashIsMark = startsWithHash && names.length > 1 ? undefined : false;
  }

  /** Whether any row with one word for each name is cut by its words. */
  get goesByWords(): boolean {
    return !this.isHeaderPadded && !this.hasEmptyCells;
  }

  /** `followsGap` says that a blank line came just before. */
  cut(line: string, followsGap: boolean): RowCut {
    const spans = wordsOf(line, this.header.hasQuotes);
    const { names, words } = this.ruler.place(line, spans);
    const labelLength = this.labelLength(line, names, words);
    const cut = labelLength === undefined ? undefined : cutByPosition(names, words, labelLength);
    const stray = this.history === "aligned" && this.strayKind(line, words, cut, followsGap);
    if (stray) return stray;
    if (this.hashIsMark !== false) {
      const shifted = this.cutUnderHash(line, words, cut);
      if (shifted) return shifted;
    }
    const verdict = cut ? this.weigh(line, words, cut) : "words";
    if (cut && verdict === "position") {
      return findHalfName(this.header, this.ruler.names[0], cut) ?? this.accept(cut);
    }
    const mayHaveLabel =
      labelLength === undefined &&
      names.length > 1 &&
      (isPadded(line) || words.length > names.length) &&
      cutByPosition(names, words, 0)?.isFlush;
    if (verdict === "unsure" || mayHaveLabel || this.doubtsWords(names, words)) return UNSETTLED;
    this.labels ??= "none";
    if (!cut || !agreesWithWords(cut, words)) this.history = "ragged";
    return "words";
  }

  /**
   * How many of the words before the first name are surely a label. Gives `undefined` if the first
   * may be a label, or a part of the first cell.
   */
  private labelLength(
    line: string,
    [firstName]: readonly Placed[],
    words: readonly Placed[],
  ): number | undefined {
    const leading = words.filter(({ end }) => end <= firstName.start).length;
    if (leading === 0 || this.labels === "none") return 0;
    if (this.labels === "words") return leading;
    if (this.labels === "oneWord" || FIRST_LABEL.test(line.slice(words[0].from, words[0].to))) {
      return 1;
    }
    return runsOf(line, words)[0].length > leading ? undefined : 0;
  }

  /** Which is the better evidence, for a row that can be cut by position. */
  private weigh(line: string, words: readonly Placed[], cut: Cut): "position" | "words" | "unsure" {
    const { cells, label, isFlush, isCrowded, hasWideBlank, joinedNames } = cut;
    if (words.length < cells.length) {
      return this.isHeaderPadded || isPadded(line) ? "position" : "words";
    }
    if (agreesWithWords(cut, words)) {
      return isFlush && this.isHeaderPadded ? "position" : "words";
    }
    const hasSpareWords = words.length > cells.length;
    // Such a row may well have been typed with no thought of the header's padding.
    const seemsTyped =
      !hasSpareWords && (hasWideBlank || (!isPadded(line) && isCrowded && !this.hasJoinedNames));
    if (this.needsPosition) {
      return (isFlush || label.length > 0) && !(seemsTyped && isCrowded) ? "position" : "unsure";
    }

    // From here on, the words would fill every name, and give other cells than position does.
    if (!this.isHeaderPadded || seemsTyped) return "words";
    if (this.history === "ragged") {
      return hasSpareWords && isFlush && !isCrowded && isPadded(line) ? "unsure" : "words";
    }
    if (
      label.length > 0 &&
      !hasSpareWords &&
      !FIRST_LABEL.test(line.slice(label[0].from, label[0].to))
    ) {
      return "words";
    }
    // A word under two names that fields read, with the next cell close behind, is just too wide.
    if (isCrowded && findHalfName(this.header, this.ruler.names[0], cut)) return "words";
    if (isFlush) {
      if (this.history === "aligned" || joinedNames.length > 0 || label.length > 0) {
        return "position";
      }
      // One cell at the start of a line is no sign of alignment.
      if (!isPadded(line) && cells[0].length === words.length) {
        return line.endsWith("  ") ? "position" : "words";
      }
      return isCrowded && !(hasSpareWords && isPadded(line)) ? "unsure" : "position";
    }
    if (!hasSpareWords || cells.some(({ length }) => length === 0)) return "words";
    return label.length > 0 ? "position" : "unsure";
  }

  /** What a line below the rows of an aligned table is, if it is no row. */
  private strayKind(
    line: string,
    words: readonly Placed[],
    cut: Cut | undefined,
    followsGap: boolean,
  ): "outside" | "otherTable" | undefined {
    const { line: header, names } = this.header;
    const isName = (word: Span, name: Span): boolean =>
      line.slice(word.from, word.to) === header.slice(name.from, name.to);
    const startsAsHeader = isName(words[0], names[0]);
    if (!followsGap) {
      const hasOtherName =
        startsAsHeader && words.slice(1).some((word) => names.some((name) => isName(word, name)));
      return hasOtherName && !cut?.isFlush ? "otherTable" : undefined;
    }
    const cellCount = cut?.cells.filter(({ length }) => length > 0).length ?? 0;
    const isRow = isPadded(line)
      ? cut?.isFlush || cellCount === names.length
      : cut?.isFlush && cellCount === names.length && words.length === cellCount;
    if (isRow && !startsAsHeader) return undefined;
    if ((words.length === names.length || words.length === 1) && !startsAsHeader) return undefined;
    return isPadded(line) || startsAsHeader ? "otherTable" : "outside";
  }

  private get hasLabels(): boolean {
    return (this.labels ?? "none") !== "none";
  }

  /** Whether earlier rows had something that only position can show. */
  private get needsPosition(): boolean {
    return this.hasEmptyCells || this.hasBlanksInCells || this.hasLabels;
  }

  private accept({ cells, label, isFlush }: Cut): RowCut {
    if (isFlush && this.history === "none") this.history = "aligned";
    const lastFilled = cells.map(({ length }) => length > 0).lastIndexOf(true);
    this.hasEmptyCells ||= cells.slice(0, lastFilled).some(({ length }) => length === 0);
    this.hasBlanksInCells ||= cells.slice(0, -1).some(({ length }) => length > 1);
    if (label.length > 1) this.labels = "words";
    else if (this.labels !== "words" && label.length > 0) this.labels = "oneWord";
    this.labels ??= "none";
    return cells.map((cell) => (cell.length > 0 ? spanOver(cell) : undefined));
  }

  /** Whether earlier rows, or the positions in this one, show that its words would be shifted. */
  private doubtsWords(names: readonly Placed[], words: readonly Placed[]): boolean {
    if (this.hasEmptyCells || this.hasLabels) return true;
    if (words.length === names.length || !this.isHeaderPadded) return false;
    if (this.hasBlanksInCells || this.history === "ragged") return this.hasBlanksInCells;
    // A cell that is too wide pushes later ones to the right. So if each word after padding is flush
    // with a name, and one of them with an earlier name than its own, there is a word too many.
    const lastName = names[names.length - 1];
    const lags = words.flatMap((word, at) => {
      const followsPadding =
        at > 0 && word.start > words[at - 1].end + 1 && words[at - 1].start < lastName.start;
      return followsPadding
        ? [{ at, name: names.findIndex((name) => sharesEdge(word, name)) }]
        : [];
    });
    return lags.every(({ name }) => name > 0) && lags.some(({ at, name }) => name < at);
  }

  /**
   * Under a header such as `# x y`, the first row shows whether `#` is a column of numbers or a mark.
   * Gives `undefined` if the row is to be cut as any other.
   */
  private cutUnderHash(
    line: string,
    words: readonly Placed[],
    cut: Cut | undefined,
  ): RowCut | undefined {
    const width = this.header.names.length - 1;
    const isAligned = cut !== undefined && isPadded(line);
    if (isAligned && cut.cells[0].length === 0) {
      this.hashIsMark = true;
      return undefined;
    }
    if (this.hashIsMark === undefined) {
      const isNumbered = /^\d+\.?$/.test(line.slice(words[0].from, words[0].to));
      if (
        words.length > width
          ? !isNumbered
          : words.length < width || (isAligned && isNumbered && this.isHeaderPadded)
      ) {
        const hint =
          'The "#" of the header may be a column or a mark. Remove it, or give it a field, as in "#": int.';
        return { expected: UNSETTLED.expected, hint };
      }
      this.hashIsMark = words.length === width;
    }
    if (!this.hashIsMark) return undefined;
    return words.length < width
      ? UNSETTLED
      : [undefined, ...words.slice(0, width - 1), spanOver(words.slice(width - 1))];
  }
}

export function alignmentOf(header: AlignedHeader): Alignment {
  return new Alignment(header);
}
