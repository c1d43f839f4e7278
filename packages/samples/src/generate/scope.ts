import { calculate } from "#arithmetic";
import {
  spellBound,
  type Bound,
  type Condition,
  type Formula,
} from "#transformer/without-compiler";
import type { Numbers } from "./numbers.js";

/** This input cannot be finished. Another one may. */
export class Unmet extends Error {}

export class TooLarge extends Unmet {}

/** The text of a shape. */
export interface Piece {
  readonly text: string;
  /** It shares no line with others. Without this, an empty text is none. */
  readonly isLines?: boolean;
  /** The same for equal values, where the text is not: the order of a set, and a field that is left out. */
  readonly identity?: string | undefined;
  /** For formulas. */
  readonly value?: number | bigint | undefined;
}

/** Where a shape stands, and what has been made before it. */
export interface Scope {
  readonly numbers: Numbers;
  /** Tells the marker from the program's others. */
  readonly marker: number;
  readonly counts: readonly unknown[];
  readonly path: string;
  readonly fields: ReadonlyMap<string, Piece["value"]>;
  readonly index: number | undefined;
  readonly inLine: boolean;
  /** The end of a line or of a piece, or a pattern's text, comes just after it. Only there can a word be empty. */
  readonly isDelimited: boolean;
  /** A blank line would end its block. */
  readonly inBlock: boolean;
  readonly separator: string;
  /** Characters that would end its words early. */
  readonly stops: string;
  /** Whether a scalar's text would be taken for a comment, or be cut at a separator. */
  readonly isMisread: ((text: string) => boolean) | undefined;
  /** The most characters that a pattern gives it. */
  readonly width: number;
  /** A rule has made its first scalars already. */
  readonly given: Piece[] | undefined;
}

/** The scope of a field or an item. It is written out, since a spread would take a fifth of all the time. */
export function inside(
  outer: Scope,
  step: string,
  fields: Scope["fields"],
  index: Scope["index"],
  given: Scope["given"],
  isLast = false,
): Scope {
  const { numbers, marker, counts, inLine, inBlock, separator, stops, isMisread, width } = outer;
  return {
    numbers,
    marker,
    counts,
    path: outer.path + step,
    fields,
    index,
    inLine,
    isDelimited: isLast && outer.isDelimited,
    inBlock,
    separator,
    stops,
    isMisread,
    width,
    given,
  };
}

export function unmet({ path }: Scope, what: string): never {
  throw new Unmet(`${path === "" ? "the value" : path.replace(/^\./, "")} must be ${what}`);
}

export function valueOf(formula: Formula, scope: Scope): number | bigint {
  const { fields, counts, index = 0 } = scope;
  if (typeof formula !== "object") return formula === "index" ? index : formula;
  if ("member" in formula) return fields.get(formula.member) ?? index;
  if ("argument" in formula) return Number(counts[formula.argument]);
  return calculate(valueOf(formula.left, scope), formula.operator, valueOf(formula.right, scope));
}

export function holds(condition: Condition, scope: Scope): boolean {
  if (typeof condition === "boolean") return condition;
  if ("isZero" in condition) return valueOf(condition.isZero, scope) < 1;
  const results = condition.operands.map((each) => holds(each, scope));
  return condition.operator === "&&" ? !results.includes(false) : results.includes(true);
}

const SAFE = Number.MAX_SAFE_INTEGER;

/** The integers from one bound to the other. There is at least one. */
export function rangeOf(min: Bound, max: Bound, scope: Scope, noun = "from"): [bigint, bigint] {
  const least = typeof min === "object" ? valueOf(min.formula, scope) : min;
  const most = typeof max === "object" ? valueOf(max.formula, scope) : max;
  const areBigints = typeof min === "bigint" || typeof max === "bigint";
  const first =
    areBigints && typeof least === "bigint" ? least : Math.max(Math.ceil(Number(least)), -SAFE);
  const last =
    areBigints && typeof most === "bigint" ? most : Math.min(Math.floor(Number(most)), SAFE);
  if (first <= last) return [BigInt(first), BigInt(last)];
  return unmet(
    scope,
    `${noun} ${spellBound(min)} to ${spellBound(max)}, which is ${least} to ${most}`,
  );
}

export function joined(pieces: readonly Piece[], { inLine, separator }: Scope): Piece {
  if (inLine && separator !== " ") return { text: pieces.map(({ text }) => text).join(separator) };
  let [text, isLines, wasLines, isFirst] = ["", false, false, true];
  for (const piece of pieces) {
    if (piece.text === "" && !piece.isLines) continue;
    text += isFirst ? piece.text : (wasLines || piece.isLines ? "\n" : " ") + piece.text;
    wasLines = piece.isLines === true;
    isLines ||= wasLines;
    isFirst = false;
  }
  return { text, isLines };
}

/** On lines of its own, where line ends are blanks. */
export function apart(piece: Piece, { inLine }: Scope): Piece {
  return inLine || piece.text === ""
    ? piece
    : { text: piece.text, isLines: true, value: piece.value, identity: piece.identity };
}

export function identityOf({ identity, text }: Piece): string {
  return identity ?? text;
}

/** The piece, which is made of these parts, with its identity if any of theirs is not their text. */
export function madeOf(piece: Piece, parts: readonly Piece[]): Piece {
  const hasOwn = parts.some(({ identity }) => identity !== undefined);
  return hasOwn ? { ...piece, identity: JSON.stringify(parts.map(identityOf)) } : piece;
}
