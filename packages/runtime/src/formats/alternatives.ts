// A union whose alternative only its whole text can decide. The line is brought into the buffer,
// and each alternative is tried on it.
import { InputError, problemOf } from "../errors/input-error.js";
import type { Field } from "../errors/path.js";
import { checkpoint, rewind, type Checkpoint } from "../reader/checkpoints.js";
import { fail } from "../reader/fail.js";
import { measure, skipBlanks } from "../reader/fields.js";
import { expectEnd } from "../reader/lines.js";
import { Mismatch, tryRead } from "../reader/trial.js";
import { strictFirst } from "./shared/leniency.js";
import { AMBIGUOUS, literalText } from "./shared/ranking.js";

export { countLiteral } from "./shared/ranking.js";

interface Alternative<T> {
  readonly read: () => T;
  /**
   * The length of the alternative's literal text, unless `read` counts that. Those that have it
   * come last, the longest first.
   */
  readonly literal?: number;
  /**
   * Set if the first field has selected this alternative, so that no other is tried if it matches.
   */
  readonly wins?: true;
}

function readAll<T>({ read }: Alternative<T>): T {
  const value = read();
  expectEnd();
  return value;
}

/**
 * Reads the alternative that got furthest again, for its error, and adds what the others expected
 * at that position.
 */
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
    literalText.length = alternative.literal ?? 0;
    const value = tryRead(() => readAll(alternative));
    if (value instanceof Mismatch) mismatches.push(value);
    else if (!best || literalText.length > best.literal) {
      best = { value, literal: literalText.length, end: checkpoint(), isTied: false };
    } else best.isTied ||= literalText.length === best.literal;
    rewind(start);
    if (best && alternative.wins) break;
  }
  return best ?? mismatches;
}

/**
 * Reads the rest of the line or piece as the alternative that matches it with the most literal
 * text.
 */
export function oneOf<T>(alternatives: readonly Alternative<T>[], field?: Field): T {
  measure("line", field);
  const countedBefore = literalText.length;
  const best = strictFirst(() => bestMatch(alternatives), Array.isArray);
  if (Array.isArray(best)) return failFurthest(alternatives, best);
  if (best.isTied) failAmbiguous(field);
  literalText.length = (countedBefore + best.literal) | 0;
  rewind(best.end);
  return best.value;
}
