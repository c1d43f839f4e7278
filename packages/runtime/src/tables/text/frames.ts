// The lines that are drawn in and around a table, and are no records: rules, borders, a code fence,
// and a count of rows.

const RULE = /^(?=.*[-=\u2500\u2501\u2550]{3})[-=+:|\s\u2500-\u257f]+$/;

const ROW_COUNT = /^\(\d+ [\p{L} ]+\)$/u;

const BAR = /[|│]/;

/**
 * Whether a line under a header is a rule. Markdown and PowerShell need only a dash or two for each
 * name, but `-|-` is data.
 */
export function isUnderline(line: string): boolean {
  if (RULE.test(line)) return true;
  const cells = line
    .trim()
    .replace(/^\||\|$/g, "")
    .trim()
    .split(/ *\| *| +/);
  const isPlainlyDrawn =
    line.trimStart().startsWith("|") || (cells.length > 1 && /:|--/.test(line));
  return isPlainlyDrawn && cells.every((cell) => /^:?-+:?$/.test(cell));
}

/**
 * - `"header"`: the header again.
 * - `"drawn"`: a part of the frame.
 * - `"outside"`: the first line after the table.
 */
export type LineKind = "record" | "header" | "drawn" | "outside";

function withSingleBlanks(line: string): string {
  return line.trim().replace(/ +/g, " ");
}

/** Tells the lines under one header apart. */
export class Frame {
  /** Whether `classify` must see the next line, even if it starts as no rule does. */
  needsEachLine = true;
  private underline: string | undefined;
  private previous: "header" | "record" | "rule" | "closing" = "header";
  private readonly hasBars: boolean;
  /** The header, with single blanks. */
  private readonly header: string;
  /** Whether each line starts with a bar. */
  readonly isFramed: boolean;
  /** Whether the table is Markdown, where a row is one line, and `\|` is a bar within a cell. */
  isMarkdown = false;

  /** `separator` is `" "` for runs of blanks. `width` is the number of columns. */
  constructor(
    header: string,
    private readonly separator: string,
    private readonly width: number,
  ) {
    this.hasBars = BAR.test(separator) && width > 1;
    this.header = withSingleBlanks(header);
    this.isFramed = this.hasBars && header.trimStart().startsWith(separator);
  }

  /** `followsGap` says that a blank line came just before. `nextLine` is called only if need be. */
  classify(untrimmed: string, followsGap: boolean, nextLine: () => string): LineKind {
    const line = untrimmed.trim();
    const { previous } = this;
    if (withSingleBlanks(line) === this.header) {
      return this.note("header", "header");
    }
    if (previous === "header" && !followsGap && isUnderline(line)) {
      this.underline = line;
      this.isMarkdown = this.separator === "|" && /^[^+]*\|[^+]*$/.test(line);
      return this.note("rule", "drawn");
    }
    if (followsGap && this.isMarkdown && isUnderline(nextLine())) return "outside";
    if (this.closes(line)) return this.note("closing", "drawn");
    if (this.isRule(line)) return this.note(previous === "closing" ? previous : "rule", "drawn");
    if (previous === "closing" || ((followsGap || previous === "rule") && this.lacksBars(line))) {
      return "outside";
    }
    return this.note("record", "record");
  }

  private note(previous: Frame["previous"], kind: LineKind): LineKind {
    this.previous = previous;
    this.needsEachLine =
      previous === "header" ||
      previous === "closing" ||
      this.isFramed ||
      (this.hasBars && this.underline !== undefined);
    return kind;
  }

  private closes(line: string): boolean {
    if (/^```+[\w-]*$/.test(line)) return true;
    return (
      (this.width > 1 || this.underline !== undefined) &&
      (/^~~~+$/.test(line) || (line.startsWith("(") && ROW_COUNT.test(line)))
    );
  }

  /** A row with `---` in each cell is no rule: some tables write that for a missing value. */
  private isRule(line: string): boolean {
    if (!RULE.test(line)) return false;
    const isOnePiece = this.width > 1 && !line.includes(this.separator);
    return isOnePiece || line === this.underline || /\+[-=]|[\u2500\u2501\u2550]/.test(line);
  }

  /** Whether the table is drawn with bars, and the line is not. */
  private lacksBars(line: string): boolean {
    if (this.isFramed) {
      return (
        !line.startsWith(this.separator) &&
        !(this.previous === "rule" && line.includes(this.separator))
      );
    }
    return (
      this.hasBars &&
      this.underline !== undefined &&
      this.previous !== "rule" &&
      !line.includes(this.separator)
    );
  }
}

export function frameOf(header: string, separator: string, width: number): Frame {
  return new Frame(header, separator, width);
}
