// The items of a `Distinct` and of a `Tree`.
import { contentOf, formulasOf, keptMembers, type Shape, termsOf } from "#transformer/without-compiler";
import type { Choices } from "./choices.js";
import { integerPiece, type IntegerRange, integersOf } from "./scalars.js";
import { identityOf, type Piece, type Scope, unmet, Unmet } from "./scope.js";

/** Makes an item, with its first scalars if they are given. */
export type Make = (index: number, given?: Piece[]) => Piece;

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

/** Each gives the parent of a vertex, among those before it. */
const FORMS: readonly ((vertex: number, choices: Choices) => number)[] = [
  (vertex) => vertex - 1,
  () => 0,
  (vertex) => (vertex - 1) >> 1,
  (vertex, { random }) => Math.max(vertex - 1 - Math.floor(random() * 3), 0),
  (vertex, { random }) => Math.floor(random() * vertex),
  (vertex, { random }) => Math.floor(random() * vertex),
];

export function vertexOf(edge: Shape): Shape {
  const content = contentOf(edge);
  return content.kind === "list"
    ? content.item
    : content.kind === "record"
      ? (keptMembers(content)[0]?.shape ?? edge)
      : edge;
}

export function treeEdges(
  edge: Shape,
  count: number,
  scope: Scope,
  make: Make,
  makeVertex: Make,
): Piece[] {
  if (count === 0) return [];
  const { choices } = scope.numbers;
  const form = FORMS[Math.floor(choices.random() * FORMS.length)];
  const labels = distinctItems(vertexOf(edge), count + 1, scope, makeVertex, true);
  const edges: Piece[][] = [];
  choices.items(count, (i) => {
    const parent = choices.below(i + 1, () => form?.(i + 1, choices) ?? 0);
    const ends = [labels[parent], labels[i + 1]] as Piece[];
    const at = i - choices.below(i + 1);
    edges[i] = edges[at] ?? ends;
    edges[at] = choices.below(2) === 1 ? ends.reverse() : ends;
  });
  return choices.items(count, (index) => {
    const ends = edges[index] ?? [];
    try {
      return make(index, [...ends]);
    } catch (error) {
      // Its bounds may put the smaller vertex first.
      if (error instanceof Unmet) return make(index, ends.reverse());
      throw error;
    }
  });
}
