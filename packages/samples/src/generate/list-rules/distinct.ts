import { contentOf, formulasOf, type Shape, termsOf } from "#transformer/without-compiler";
import { integerFragment, type IntegerRange, integersOf } from "../scalars.js";
import { identityOf, type Fragment, type GenerateContext, failConstraint } from "../context.js";
import type { ListRule, Make } from "./list-rule.js";

// `Distinct`: no two items of the list are equal.

/** The integers that each item may be, if they are the same for all. */
export function commonRangeOf(item: Shape, context: GenerateContext): IntegerRange | undefined {
  const content = contentOf(item);
  if (content.kind !== "scalar") return undefined;
  const terms = formulasOf(content.scalar).flatMap(termsOf);
  const varies = terms.some(
    (term) =>
      typeof term === "object" && "member" in term && !context.memberValues.has(term.member),
  );
  return varies ? undefined : integersOf(content, context);
}

/**
 * Makes distinct integer items with no retries. A dense range is shuffled, by a Fisher-Yates that
 * stores only what it has moved.
 */
function drawDistinctIntegers(
  item: Shape,
  count: number,
  context: GenerateContext,
  make: Make,
  isDense: boolean,
): Fragment[] | undefined {
  const [pool, content] = [count > 0 ? commonRangeOf(item, context) : undefined, contentOf(item)];
  if (!pool || content.kind !== "scalar") return undefined;
  const { numbers } = context;
  const [first, last = BigInt(Math.max(numbers.size, count))] = pool;
  if (last - first + 1n < count) {
    failConstraint(context, `${count} different numbers from ${first} to ${last}`);
  }
  const isShuffle = isDense || last - first < 2 * count;
  const successors = new Map<bigint, bigint>();
  const moved = new Map<number, number>();
  const size = isDense ? count : Number(last - first) + 1;
  const next = (index: number): bigint => {
    if (isShuffle) {
      const at = index + numbers.choices.below(size - index);
      const offset = moved.get(at) ?? at;
      moved.set(at, moved.get(index) ?? index);
      return first + BigInt(offset);
    }
    // A value that is taken gives way to the next free one. `successors` remembers where each such
    // search ended.
    const passed: bigint[] = [];
    let value = numbers.integer(first, last);
    for (let after; (after = successors.get(value)) !== undefined; value = after) {
      passed.push(value);
    }
    for (const each of [...passed, value]) successors.set(each, value < last ? value + 1n : first);
    return value;
  };
  return numbers.choices.items(count, (index) =>
    make(index, [integerFragment(content, next(index))]),
  );
}

/** With `isDense`, integers are the lowest `count` of their range. */
export function distinctItems(
  item: Shape,
  count: number,
  context: GenerateContext,
  make: Make,
  isDense = false,
): Fragment[] {
  const { choices } = context.numbers;
  const seen = new Set<string>();
  const isNew = (fragment: Fragment): boolean => seen.size < seen.add(identityOf(fragment)).size;
  // If this list is an edge of a tree, its first items are preset.
  const isEdge = Boolean(context.presetScalars?.length);
  return (
    (isEdge ? undefined : drawDistinctIntegers(item, count, context, make, isDense)) ??
    choices.items(
      count,
      (index) =>
        choices.retryUntil(() => make(index), isNew) ??
        failConstraint(context, `${count} different items`),
    )
  );
}

export const distinct: ListRule = {
  maxLength(item, context) {
    const [first = 1n, last] = commonRangeOf(item, context) ?? [];
    return last === undefined ? undefined : last - first + 1n;
  },
  items: ({ item, count, context, make }) => distinctItems(item, count, context, make),
};
