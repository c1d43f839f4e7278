// What a table has shown so far of how it writes numbers, for the fast paths and the exact one.
import { COMMA, SEMICOLON } from "../ascii.js";
import type { Checkpoint } from "../reader/checkpoints.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import { lastScan } from "../values/plain-scalars.js";
import { scanAmount, templateOf, type AmountTemplate } from "./amounts.js";
import type { Cells } from "./cells.js";
import type { Header } from "./header.js";
import {
  parseDisplayedNumber,
  showsDecimalComma,
  tableNumbers,
  type DisplayedNumber,
  type Locale,
  type Reading,
  type TableNumbers,
} from "./text/index.js";

/** In this many first rows, a decimal comma is looked for in the columns that no member reads. */
const SURVEYED_ROWS = 100;

const MAX_SURVEYED_LENGTH = 40;

/** @internal Its declaration would lead to the types of Node, which a project may lack. */
export class NumberState {
  readonly rules: TableNumbers;
  /** For each member, the template of its positive amounts and that of its negative ones. */
  private readonly templates: (AmountTemplate | undefined)[];
  /** Only semicolons suggest decimal commas. Between tabs, a cell such as `10,5` is often a list. */
  private readonly surveyedColumns: readonly number[];
  private rowsToSurvey = SURVEYED_ROWS;

  constructor(
    private readonly cells: Cells,
    /** The start of the current row, which `Row` keeps up to date. */
    private readonly rowStart: Readonly<Checkpoint>,
    { separator, names, columns }: Header,
    locale: Locale | undefined,
  ) {
    const byte = separator?.length === 1 ? separator[0] : undefined;
    this.rules = tableNumbers(locale, byte === COMMA);
    this.templates = Array.from({ length: 2 * columns.length }, () => undefined);
    this.surveyedColumns =
      byte === SEMICOLON && !locale
        ? [...names.keys()].filter((each) => !columns.includes(each))
        : [];
  }

  beginRow(): void {
    if (this.rowsToSurvey === 0) return;
    this.rowsToSurvey--;
    this.surveyUnreadCells();
  }

  surveyUnreadCells(): void {
    const { cells, rules } = this;
    for (const column of this.surveyedColumns) {
      if (rules.hasDecimalComma || column >= cells.count) return;
      const [from, to] = [
        this.rowStart.pos + cells.from[column],
        this.rowStart.pos + cells.to[column],
      ];
      let comma = from;
      while (comma < to && reader.bytes[comma] !== COMMA) comma++;
      if (comma === to || to - from > MAX_SURVEYED_LENGTH) continue;
      const number = parseDisplayedNumber(reader.bytes.toString("utf8", from, to));
      rules.hasDecimalComma = number !== undefined && showsDecimalComma(number);
    }
  }

  /** Whether the plain number that was scanned last may be taken as it stands, even if it is like `1.234`. */
  allowsPlaces(value: number): boolean {
    const { rules } = this;
    const size = Math.abs(value);
    if (
      lastScan.places !== 3 ||
      size < 1 ||
      size >= 1000 ||
      rules.locale ||
      settings.decimalComma
    ) {
      return true;
    }
    this.surveyUnreadCells();
    if (!rules.hasDecimalComma) rules.hasAssumedPoint = true;
    return !rules.hasDecimalComma;
  }

  learn(member: number, number: DisplayedNumber, reading: Reading): void {
    this.templates[2 * member + +number.isNegative] = templateOf(
      number,
      reading,
      !!this.rules.locale,
    );
  }

  /** The value of the next `length` bytes if they fit a template of the member, and otherwise `NaN`. */
  scan(member: number, length: number): number {
    const { pos } = reader;
    const positive = this.templates[2 * member];
    const value = positive ? scanAmount(positive, pos, pos + length) : NaN;
    const negative = this.templates[2 * member + 1];
    return negative && Number.isNaN(value) ? scanAmount(negative, pos, pos + length) : value;
  }
}
