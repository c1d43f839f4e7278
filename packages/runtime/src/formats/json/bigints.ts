// `JSON.parse` rounds a large integer, so one is read again from the text. It is put in its place only
// once all the value has passed, since the alternative of a union that wanted it may yet fail.
import { checkHashTableGrowth } from "../../values/growth.js";
import { walk, type Key } from "./syntax.js";

type Holder = Record<Key, unknown>;

export type Conversion = readonly [holder: object, key: Key, value: bigint];

/** The value that is being checked. `holder[key]` is the part that a check has been given. */
export const checkState = {
  text: "",
  root: [undefined] as [unknown],
  holder: {} as object,
  key: 0 as Key,
  conversions: [] as Conversion[],
  longIntegers: undefined as LongIntegers | undefined,
};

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

/** The value that has passed, with its bigints. */
export function applyConversions(): unknown {
  for (const [holder, key, value] of checkState.conversions) (holder as Holder)[key] = value;
  return checkState.root[0];
}

function findLongIntegers(): LongIntegers {
  const { text, root } = checkState;
  const found: LongIntegers = { byHolder: new Map(), values: new Set() };
  /** By depth. Of a key that comes twice, only the last is in the value, and it is met last. */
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

/** The part that is being checked as a bigint, if it is exactly one. */
export function currentBigint(value: unknown): bigint | undefined {
  if (typeof value !== "number") return undefined;
  if (Number.isSafeInteger(value)) return BigInt(value);
  const digits = (checkState.longIntegers ??= findLongIntegers()).byHolder
    .get(checkState.holder)
    ?.get(checkState.key);
  return digits === undefined ? undefined : BigInt(digits);
}
