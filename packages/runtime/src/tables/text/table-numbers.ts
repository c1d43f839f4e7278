// Settles the value of each displayed number of one table, from its options and its earlier cells.
import { generalHint } from "../../errors/hints.js";
import type { Locale } from "./locale.js";
import {
  isBare,
  showsDecimalComma,
  unitAfter,
  type DisplayedNumber,
  type Reading,
} from "./numbers.js";
import type { Refusal } from "./refusal.js";

const GIVE_LOCALE = 'Give the option locale, such as "en-US" for 1,234.5 or "de-DE" for 1.234,5.';

/** What a cell's type and the program's settings say about its number. */
export interface NumberContext {
  /** The index of the cell's member. */
  readonly member: number;
  readonly isInteger: boolean;
  readonly decimalComma: boolean;
}

export class TableNumbers {
  /** Whether any column has shown a decimal comma. */
  hasDecimalComma = false;
  /** Whether a number with two values, such as `1.234`, has been read as if there were none. */
  hasAssumedPoint = false;
  private readonly currencies: string[] = [];

  constructor(
    readonly locale: Locale | undefined,
    readonly commaSeparates: boolean,
  ) {}

  settle(number: DisplayedNumber, context: NumberContext): Reading | Refusal {
    const earlier = this.currencies[context.member] ?? "";
    if (earlier !== "" && number.currency !== "" && number.currency !== earlier) {
      const hint = "To keep the currency with each amount, read the column as a string.";
      return { expected: `an amount in ${earlier}, as earlier in this column`, hint };
    }
    const reading =
      number.readings.length > 1 ? this.choose(number, context) : this.check(number, context);
    if ("plain" in reading) this.currencies[context.member] = earlier || number.currency;
    return reading;
  }

  /** Why a text that is not a displayed number is none, if there is more to say than that. */
  diagnose(text: string): Refusal | undefined {
    const unit = unitAfter(text);
    const { locale } = this;
    let hint = text.includes("\ufffd") ? generalHint(text) : undefined;
    if (unit !== undefined) {
      hint = `To read the number before "${unit.trim()}", write Format<"{}${unit.replace(/\p{Zs}/u, " ")}", number>.`;
    } else if (/^[+-]?[\d.,'’\p{Zs}]*\d$/u.test(text)) {
      hint = locale
        ? `Its marks are not those of the locale ${locale.tag}. ${locale.marks[0].decimal === "," ? "For a decimal point, give another locale, or none." : "For a decimal comma, give another locale, or add configure({ decimalComma: true })."}`
        : "A thousands mark stands before three digits. If this is no number, read the column as a string.";
    }
    return hint !== undefined || locale ? { expected: "a number", hint } : undefined;
  }

  /** Checks the one reading of a number against the rest of the table. */
  private check(number: DisplayedNumber, { decimalComma }: NumberContext): Reading | Refusal {
    const [reading] = number.readings;
    if (this.locale) return reading;
    if (decimalComma && reading.group === ",") {
      return { expected: "a number whose comma is the decimal one", hint: GIVE_LOCALE };
    }
    if (!showsDecimalComma(number)) return reading;
    this.hasDecimalComma = true;
    if (!this.hasAssumedPoint) return reading;
    const hint = `A comma is the decimal mark here, so the mark of an earlier number such as 1.234 may have stood between thousands. ${GIVE_LOCALE}`;
    return { expected: "a number that is written as the others are", hint };
  }

  /** Chooses between the two readings of a number such as `1,234`. */
  private choose(
    number: DisplayedNumber,
    { isInteger, decimalComma }: NumberContext,
  ): Reading | Refusal {
    const [withPoint, withComma] = number.readings;
    const hasComma = withPoint.group === ",";
    if (!this.locale) {
      if (decimalComma && hasComma && !isInteger) return withComma;
      const isSettled = hasComma ? isInteger && this.commaSeparates : !isInteger && isBare(number);
      if (isSettled && !decimalComma && !this.hasDecimalComma) {
        this.hasAssumedPoint = true;
        return withPoint;
      }
    }
    const other =
      hasComma && !isInteger
        ? ` For ${withComma.plain}, configure({ decimalComma: true }) will also do.`
        : "";
    return {
      expected: "a number with one possible value",
      hint: `It may be ${withPoint.plain} or ${withComma.plain}, since its mark may stand between thousands. ${GIVE_LOCALE}${other}`,
    };
  }
}

export function tableNumbers(locale: Locale | undefined, commaSeparates: boolean): TableNumbers {
  return new TableNumbers(locale, commaSeparates);
}
