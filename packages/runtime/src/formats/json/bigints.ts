// `JSON.parse` rounds a large integer, so such a number is parsed again from the text. The bigint
// is stored only after the whole value has passed its check, since the alternative of a union that
// asked for it may yet fail.
import { checkHashTableGrowth } from "../../values/growth.js";
import { walk, type Key } from "./syntax.js";

type Holder = Record<Key, unknown>;

export type Conversion = readonly [holder: object, key: Key, value: bigint];

/** The state of the current check. `holder[key]` is the member that is being checked. */
export const checkState = {
  text: "",
  root: [undefined] as [unknown],
  holder: {} as object,
  key: 0 as Key,
  conversions: [] as Conversion[],
  longIntegers: undefined as LongIntegers | undefined,
};

/**
 * The numbers outside the safe range: their digits, if they are written as integers, and the
 * rounded values of those.
 */
interface LongIntegers {
  readonly byHolder: Map<unknown, Map<Key, string | undefined>>;
  readonly values: Set<number>;
}

export function beginCheck(text: string, value: unknown): void {
  checkState.text = text;
  checkState.holder = checkState.root = [value];
  checkState.key = 0;
  checkState.longIntegers = undefined;
  if (checkState.conversions.length > 0) checkState.conversions = [];
}

/** Stores the bigints in the value that has passed its check, and returns that value. */
export function applyConversions(): unknown {
  for (const [holder, key, value] of checkState.conversions) (holder as Holder)[key] = value;
  return checkState.root[0];
}

function findLongIntegers(): LongIntegers {
  const { text, root } = checkState;
  const found: LongIntegers = { byHolder: new Map(), values: new Set() };
  /**
   * The containers on the current path, by depth. Of duplicate keys the last wins, here as in
   * `JSON.parse`.
   */
  const holders: unknown[] = [root];
  walk(text, (path, start, end) => {
    const [holder, key] = [
      holders[path.length] as Holder | null | undefined,
      path.length > 0 ? path[path.length - 1] : 0,
    ];
    const value = (holders[path.length + 1] = holder?.[key]);
    if (typeof value !== "number" || Number.isSafeInteger(value)) return;
    checkHashTableGrowth(found.values.size);
    const token = text.slice(start, end);
    const digits = /^-?\d+$/.test(token) ? token : undefined;
    if (digits) found.values.add(Number(digits));
    found.byHolder.set(
      holder,
      (found.byHolder.get(holder) ?? new Map<Key, string | undefined>()).set(key, digits),
    );
  });
  return found;
}

export function isWrittenAsInteger(value: number): boolean {
  return (checkState.longIntegers ??= findLongIntegers()).values.has(value);
}

/** The member that is being checked as a bigint, if it is an exact integer. */
export function currentBigint(value: unknown): bigint | undefined {
  if (typeof value !== "number") return undefined;
  if (Number.isSafeInteger(value)) return BigInt(value);
  const digits = (checkState.longIntegers ??= findLongIntegers()).byHolder
    .get(checkState.holder)
    ?.get(checkState.key);
  return digits === undefined ? undefined : BigInt(digits);
}
