// The primitives that the generated check of a `Json` calls. Each returns how a value fails to
// match its type, or `undefined` if it matches.
import { boundsOf, describeBounds, isInBounds, type Range } from "../../values/bigints.js";
import { formatLiteral, type Literal } from "../../values/choices.js";
import { checkHashTableGrowth, slot } from "../../values/growth.js";
import { MAX_SAFE } from "../../values/integers.js";
import {
  beginCheck,
  checkState,
  currentBigint,
  isWrittenAsInteger,
  type Conversion,
} from "./bigints.js";
import type { Key } from "./syntax.js";

/** A mismatch between a JSON value and its type, at `path` within the value. */
export interface JsonFault {
  readonly expected: string;
  readonly path: readonly Key[];
  readonly hint?: string;
  /** In a union, a literal that differs most likely shows that another alternative was meant. */
  readonly isLiteral?: boolean;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- generated code tests before it reaches in
export type Check = (value: any) => JsonFault | undefined;

const UNSAFE_INTEGER_HINT =
  "Integers past 2^53-1 would be rounded. Use bigint, or f64 to allow that.";

export function checkDocument(text: string, value: unknown, check: Check): JsonFault | undefined {
  beginCheck(text, value);
  return check(value);
}

function mismatchUnless(isValid: boolean, expected: string): JsonFault | undefined {
  return isValid ? undefined : { expected, path: [] };
}

/** Turns the mismatch of a member into one of its parent, by putting `key` before its path. */
export function atKey(key: Key, fault: JsonFault | undefined): JsonFault | undefined {
  return fault && { ...fault, path: [key, ...fault.path] };
}

/** Gets an own property, for a key such as `constructor` that every object inherits. */
export function ownValue(object: object, key: string): ReturnType<JSON["parse"]> {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

export function checkInt(value: unknown, min = -MAX_SAFE, max = MAX_SAFE): JsonFault | undefined {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) {
    return undefined;
  }
  if (min > -MAX_SAFE || max < MAX_SAFE) {
    return { expected: `an integer from ${min} to ${max}`, path: [] };
  }
  return {
    expected: "an integer",
    path: [],
    ...(Number.isInteger(value) && { hint: UNSAFE_INTEGER_HINT }),
  };
}

export function checkF64(value: unknown): JsonFault | undefined {
  if (Number.isFinite(value)) return undefined;
  return {
    expected: "a number",
    path: [],
    ...(typeof value === "number" && { hint: "It is too large for a number." }),
  };
}

export function checkNumber(value: unknown): JsonFault | undefined {
  if (typeof value === "number" && Math.abs(value) <= MAX_SAFE) return undefined;
  return (
    checkF64(value) ??
    (isWrittenAsInteger(value as number)
      ? { expected: "a number", path: [], hint: UNSAFE_INTEGER_HINT }
      : undefined)
  );
}

/** Checks a member that may be a bigint, whose conversion needs to know its parent and key. */
export function checkAt(holder: object, key: Key, check: Check): JsonFault | undefined {
  checkState.holder = holder;
  checkState.key = key;
  return atKey(key, check(ownValue(holder, String(key))));
}

export function checkBigint(value: unknown, range?: Range): JsonFault | undefined {
  const exact = currentBigint(value);
  const bounds = boundsOf(range);
  if (exact === undefined || !isInBounds(exact, bounds)) {
    const isRounded = exact === undefined && Number.isInteger(value);
    const hint = "With a point or an exponent, a number past 2^53-1 is not exact.";
    return { expected: describeBounds(bounds), path: [], ...(isRounded && { hint }) };
  }
  const { conversions } = checkState;
  conversions[slot(conversions.length)] = [checkState.holder, checkState.key, exact];
  return undefined;
}

export function checkString(value: unknown): JsonFault | undefined {
  return mismatchUnless(typeof value === "string", "a string");
}

export function checkChar(value: unknown): JsonFault | undefined {
  return mismatchUnless(
    typeof value === "string" && /^.$/su.test(value),
    "a string of one character",
  );
}

export function checkBoolean(value: unknown): JsonFault | undefined {
  return mismatchUnless(typeof value === "boolean", "true or false");
}

export function checkPresent(value: unknown): JsonFault | undefined {
  return mismatchUnless(value !== undefined, "a value");
}

export function checkLiteral(value: unknown, literals: readonly unknown[]): JsonFault | undefined {
  if (literals.includes(value)) return undefined;
  const expected =
    literals.map((each) => formatLiteral(each as Literal)).join(" or ") || "no such key";
  return { expected, path: [], isLiteral: true };
}

export function checkArray(value: unknown, least = 0, most = Infinity): JsonFault | undefined {
  if (Array.isArray(value) && value.length >= least && value.length <= most) return undefined;
  const range =
    least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return {
    expected: least === 0 && most === Infinity ? "an array" : `an array of length ${range}`,
    path: [],
  };
}

export function checkItems(
  items: readonly unknown[],
  check: Check,
  from = 0,
): JsonFault | undefined {
  for (let index = from; index < items.length; index++) {
    checkState.holder = items;
    checkState.key = index;
    const mismatch = check(items[index]);
    if (mismatch) return atKey(index, mismatch);
  }
  return undefined;
}

export function checkObject(value: unknown): JsonFault | undefined {
  return mismatchUnless(
    typeof value === "object" && value !== null && !Array.isArray(value),
    "an object",
  );
}

/** Checks the values of all keys but those `named`. */
export function checkValues(
  object: Record<string, unknown>,
  check: Check,
  named: readonly string[] = [],
): JsonFault | undefined {
  for (const key of Object.keys(object)) {
    checkState.holder = object;
    checkState.key = key;
    const mismatch = named.includes(key) ? undefined : check(object[key]);
    if (mismatch) return atKey(key, mismatch);
  }
  return undefined;
}

/** How far a check got. A deeper mismatch ranks higher, and at one depth a wrong literal ranks lowest. */
function progressOf({ path, isLiteral }: JsonFault): number {
  return 2 * path.length - Number(isLiteral === true && path.length > 0);
}

/** Checks a union. If no alternative matches, returns the mismatch of the one that got furthest. */
export function checkEither(value: unknown, checks: readonly Check[]): JsonFault | undefined {
  const mismatches = [];
  const { conversions } = checkState;
  const kept = conversions.length;
  for (let index = 0; index < checks.length; index++) {
    const mismatch = checks[index](value);
    if (!mismatch) return undefined;
    mismatches.push(mismatch);
    if (conversions.length > kept) conversions.length = kept;
  }
  const best = mismatches.reduce((a, b) => (progressOf(b) > progressOf(a) ? b : a));
  const atSamePath = mismatches.filter(
    ({ path }) => path.length === best.path.length && path.every((key, i) => key === best.path[i]),
  );
  return {
    ...best,
    expected: [...new Set(atSamePath.flatMap(({ expected }) => expected.split(" or ")))].join(
      " or ",
    ),
  };
}

/**
 * Memoises a check for each object. Otherwise alternatives that share a recursive member would take
 * exponential time.
 */
export function checkOnce(check: Check): Check {
  const known = new Map<unknown, [JsonFault | undefined, Conversion[]]>();
  return (value: unknown) => {
    if (typeof value !== "object") return check(value);
    const { conversions } = checkState;
    let result = known.get(value);
    if (result) for (const each of result[1]) conversions.push(each);
    else {
      checkHashTableGrowth(known.size);
      const before = conversions.length;
      known.set(value, (result = [check(value), conversions.slice(before)]));
    }
    return result[0];
  };
}
