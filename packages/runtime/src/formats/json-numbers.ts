// `JSON.parse` rounds a large integer, so one is read again from the text. It is put in its place only
// once all the value has passed, since the alternative of a union that wanted it may yet fail.
import { watchTable } from "../values/growth.js";
import { walk, type Key } from "./json-syntax.js";

type Holder = Record<Key, unknown>;

export type Conversion = readonly [holder: object, key: Key, value: bigint];

/** The value that is being checked. `holder[key]` is the part that a check has been given. */
export const current = {
  text: "",
  root: [undefined] as [unknown],
  holder: {} as object,
  key: 0 as Key,
  conversions: [] as Conversion[],
  longIntegers: undefined as LongIntegers | undefined,
};

interface LongIntegers {
  readonly byPlace: Map<unknown, Map<Key, string | undefined>>;
  readonly values: Set<number>;
}

export function begin(text: string, value: unknown): void {
  current.text = text;
  current.holder = current.root = [value];
  current.key = 0;
  current.longIntegers = undefined;
  if (current.conversions.length > 0) current.conversions = [];
}

/** The value that has passed, with its bigints. */
export function exactValue(): unknown {
  for (const [holder, key, value] of current.conversions) (holder as Holder)[key] = value;
  return current.root[0];
}

function findLongIntegers(): LongIntegers {
  const { text, root } = current;
  const found: LongIntegers = { byPlace: new Map(), values: new Set() };
  /** By depth. Of a key that comes twice, only the last is in the value, and it is met last. */
  const holders: unknown[] = [root];
  walk(text, (path, start, end) => {
    const [holder, key] = [
      holders[path.length] as Holder | null | undefined,
      path.length > 0 ? path[path.length - 1] : 0,
    ];
    const value = (holders[path.length + 1] = holder?.[key]);
    if (typeof value !== "number" || Number.isSafeInteger(value)) return;
    watchTable(found.values.size);
    const token = text.slice(start, end);
    const digits = /^-?\d+$/.test(token) ? token : undefined;
    if (digits) found.values.add(Number(digits));
    found.byPlace.set(
      holder,
      (found.byPlace.get(holder) ?? new Map<Key, string | undefined>()).set(key, digits),
    );
  });
  return found;
}

export function isWrittenAsInteger(value: number): boolean {
  return (current.longIntegers ??= findLongIntegers()).values.has(value);
}

/** The part that is being checked as a bigint, if it is exactly one. */
export function bigintHere(value: unknown): bigint | undefined {
  if (typeof value !== "number") return undefined;
  if (Number.isSafeInteger(value)) return BigInt(value);
  const digits = (current.longIntegers ??= findLongIntegers()).byPlace
    .get(current.holder)
    ?.get(current.key);
  return digits === undefined ? undefined : BigInt(digits);
}
