import { contentOf, formulasOf, type Shape, termsOf } from "#transformer/without-compiler";
import { integerPiece, type IntegerRange, integersOf } from "../scalars.js";
import { identityOf, type Piece, type Scope, unmet } from "../scope.js";
import type { ListRule, Make } from "./list-rule.js";

// `Distinct`: no two items of the list are equal.

/** The integers that each item may be, if they are the same for all. */
export function poolOf(item: Shape, scope: Scope): IntegerRange | undefined {
  const content = contentOf(item);
  if (content.kind !== "scalar") return undefined;
  const terms = formulasOf(content.scalar).flatMap(termsOf);
  const varies = terms.some(
    (term) => typeof term === "object" && "member" in term && !scope.fields.has(term.member),
  );
  return varies ? undefined : integersOf(content, scope);
}

/** `make` gets each integer as it is drawn: by a shuffle that keeps only what it has moved. */
function drawn(
  item: Shape,
  count: number,
  scope: Scope,
  make: Make,
  isDense: boolean,
): Piece[] | undefined {
  const [pool, content] = [count > 0 ? poolOf(item, scope) : undefined, contentOf(item)];
  if (!pool || content.kind !== "scalar") return undefined;
  const { numbers } = scope;
  const [first, last = BigInt(Math.max(numbers.size, count))] = pool;
  if (last - first + 1n < count) {
    unmet(scope, `${count} different numbers from ${first} to ${last}`);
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
    // One that is taken gives way to the next that is free. Each remembers where that search ended.
    const passed: bigint[] = [];
    let value = numbers.integer(first, last);
    for (let after; (after = successors.get(value)) !== undefined; value = after) {
      passed.push(value);
    }
    for (const each of [...passed, value]) successors.set(each, value < last ? value + 1n : first);
    return value;
  };
  return numbers.choices.items(count, (index) => make(index, [integerPiece(content, next(index))]));
}

/** With `isDense`, integers are the first that there are. */
export function distinctItems(
  item: Shape,
  count: number,
  scope: Scope,
  make: Make,
  isDense = false,
): Piece[] {
  const { choices } = scope.numbers;
  const seen = new Set<string>();
  const isNew = (piece: Piece): boolean => seen.size < seen.add(identityOf(piece)).size;
  // As an edge, its first items are given.
  const isEdge = Boolean(scope.given?.length);
  return (
    (isEdge ? undefined : drawn(item, count, scope, make, isDense)) ??
    choices.items(
      count,
      (index) =>
        choices.until(() => make(index), isNew) ?? unmet(scope, `${count} different items`),
    )
  );
}

export const distinct: ListRule = {
  maxLength(item, scope) {
    const [first = 1n, last] = poolOf(item, scope) ?? [];
    return last === undefined ? undefined : last - first + 1n;
  },
  items: ({ item, count, scope, make }) => distinctItems(item, count, scope, make),
};
