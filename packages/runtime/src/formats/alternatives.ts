// A union that its whole text decides. The line is held in the buffer, and read once for each alternative.
import { fail } from "../reader/fail.js";
import { InputError, problemOf } from "../errors/input-error.js";
import type { Field } from "../errors/path.js";
import { measure, skipBlanks } from "../reader/fields.js";
import { expectEnd } from "../reader/lines.js";
import { strictFirst } from "./shared/leniency.js";
import { checkpoint, Mismatch, rewind, tryToRead, type Checkpoint } from "../reader/trial.js";

interface Alternative<T> {
  readonly read: () => T;
  /** How much literal text it has, unless `read` counts that. These come last, the most first. */
  readonly literal?: number;
  /** Its first field has chosen it, so no other is tried if it matches. */
  readonly wins?: true;
}

/** The literal text of the alternative that is being read. */
let counted = 0;

/** Counts a literal, or `length` characters of a pattern's text, and passes the value on. */
export function countLiteral<T>(value: T, length = String(value).replace(/[ \t]/g, "").length): T {
  counted += length;
  return value;
}

/** Runs a trial whose literal text does not count. */
export function withoutCounting<T>(read: () => T): T {
  const before = counted;
  const value = read();
  counted = before;
  return value;
}

function readAll<T>({ read }: Alternative<T>): T {
  const value = read();
  expectEnd();
  return value;
}

/** Reads the one that got furthest again, for its error, which names what any would have taken there. */
function failFurthest<T>(
  alternatives: readonly Alternative<T>[],
  mismatches: readonly Mismatch[],
): T {
  const furthest = Math.max(...mismatches.map(({ pos }) => pos));
  const alternative = alternatives[mismatches.findIndex(({ pos }) => pos === furthest)];
  const all = new Set(
    mismatches.flatMap(({ pos, expected }) => (pos === furthest ? [expected] : [])),
  );
  try {
    return readAll(alternative);
  } catch (error) {
    if (!(error instanceof InputError) || error.kind !== "parse" || alternative.wins) throw error;
    throw new InputError({ ...problemOf(error), expected: [...all].join(" or ") });
  }
}

export const AMBIGUOUS = {
  expected: "text that one alternative reads best",
  hint: "Two alternatives of the union match it, and neither has more literal text.",
};

function failAmbiguous(field: Field): never {
  skipBlanks();
  return fail({ ...AMBIGUOUS, length: measure("line", field), field });
}

interface Match<T> {
  readonly value: T;
  readonly literal: number;
  readonly end: Checkpoint;
  isTied: boolean;
}

/** The match with the most literal text or, if there is none, why each alternative failed. */
function bestMatch<T>(alternatives: readonly Alternative<T>[]): Match<T> | Mismatch[] {
  const start = checkpoint();
  const mismatches: Mismatch[] = [];
  let best: Match<T> | undefined;
  for (const alternative of alternatives) {
    if (best && (alternative.literal ?? Infinity) < best.literal) break;
    counted = alternative.literal ?? 0;
    const value = tryToRead(() => readAll(alternative));
    if (value instanceof Mismatch) mismatches.push(value);
    else if (!best || counted > best.literal) {
      best = { value, literal: counted, end: checkpoint(), isTied: false };
    } else best.isTied ||= counted === best.literal;
    rewind(start);
    if (best && alternative.wins) break;
  }
  return best ?? mismatches;
}

/** The rest of the line or piece, as the alternative that matches it with the most literal text. */
export function oneOf<T>(alternatives: readonly Alternative<T>[], field?: Field): T {
  measure("line", field);
  const countedBefore = counted;
  const best = strictFirst(() => bestMatch(alternatives), Array.isArray);
  if (Array.isArray(best)) return failFurthest(alternatives, best);
  if (best.isTied) failAmbiguous(field);
  counted = (countedBefore + best.literal) | 0;
  rewind(best.end);
  return best.value;
}
