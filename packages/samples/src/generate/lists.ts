import {
  contentOf,
  type ListShape,
  type Shape,
  spellBound,
  traitsOf,
} from "#transformer/without-compiler";
import { ruleOf } from "./list-rules/index.js";
import type { Make } from "./list-rules/list-rule.js";
import { pieceOf } from "./pieces.js";
import { siteOf } from "./scalars.js";
import {
  apart,
  identityOf,
  inside,
  joined,
  madeOf,
  type Piece,
  type Scope,
  unmet,
  valueOf,
} from "./scope.js";
import { type Sentinel, sentinelOf } from "./sentinels.js";

/** A typed array is a way to store numbers, and says nothing of how large they are. */
function unbounded(item: Shape): Shape {
  if (item.kind === "region") return { ...item, inner: unbounded(item.inner) };
  if (item.kind !== "scalar") return item;
  const { scalar } = item;
  const isWide =
    scalar.kind === "bigint" ||
    (scalar.kind === "integer" && Number(scalar.range?.[1]) >= 2 ** 31 - 1);
  return isWide ? { ...item, scalar: { kind: scalar.kind } } : item;
}

function itemOf({ item, container }: ListShape): Shape {
  if (container.kind === "typed") return unbounded(item);
  if (container.kind !== "columns" || item.kind !== "record") return item;
  return {
    ...item,
    members: item.members.map((field, i) =>
      container.columns[i] ? { ...field, shape: unbounded(field.shape) } : field,
    ),
  };
}

function countOf(shape: ListShape, item: Shape, scope: Scope): number {
  const { length } = shape;
  if (length.kind === "formula") {
    const count = Number(valueOf(length.formula, scope));
    return Number.isInteger(count) && count >= 0
      ? count
      : unmet(scope, `of the length ${spellBound(length)}, which is ${count}`);
  }
  const maxLength = ruleOf(shape)?.maxLength(item, scope);
  const count = scope.numbers.length(siteOf(shape, scope));
  return Number(maxLength !== undefined && maxLength < count ? maxLength : count);
}

/** A statement gives each of these a line. */
function isRow(item: Shape): boolean {
  const content = contentOf(item);
  if (content.kind === "union") return content.alternatives.some(isRow);
  if (content.kind !== "scalar") return content.kind !== "choice";
  const { scalar } = content;
  const { valueType } = traitsOf(scalar);
  const isSized = scalar.kind === "alphabetWord" && scalar.length !== undefined;
  return isSized || ["string[]", "number[]", "Uint8Array"].includes(valueType);
}

function itemsOf(
  shape: ListShape,
  item: Shape,
  count: number,
  scope: Scope,
  end: Sentinel | undefined,
): Piece[] {
  const { choices } = scope.numbers;
  const makerOf =
    (part: Shape): Make =>
    (index, given) =>
      pieceOf(part, inside(scope, "[]", scope.fields, index, given ?? scope.given));
  const plain = makerOf(item);
  const isNoEnd = ({ text }: Piece): boolean => !end?.resembles(text);
  const make: Make =
    end === undefined
      ? plain
      : (index, given) =>
          choices.until(() => plain(index, given && [...given]), isNoEnd) ??
          unmet(scope, `of items other than ${end.text}`);
  const rule = ruleOf(shape);
  if (rule) return rule.items({ item, count, scope, make, makerOf });
  const { spent } = scope.numbers;
  return choices.items(count, (index) => {
    if (index === 1) scope.numbers.expectRounds(count, spent);
    return make(index);
  });
}

/** A set or a map has its items in no order, and each key once. */
function withIdentity(list: Piece, { container }: ListShape, items: readonly Piece[]): Piece {
  if (container.kind !== "Set" && container.kind !== "Map") return madeOf(list, items);
  const keyOf = (item: Piece): string =>
    container.kind === "Map" ? (item.text.split(/\s/)[0] ?? "") : identityOf(item);
  const entries = new Map(items.map((item) => [keyOf(item), identityOf(item)]));
  return { ...list, identity: JSON.stringify([...entries.values()].sort()) };
}

export function listPiece(shape: ListShape, scope: Scope): Piece {
  const { length } = shape;
  const item = itemOf(shape);
  const count = countOf(shape, item, scope);
  scope.numbers.expect(2 * count);
  const end = length.kind === "sentinel" ? sentinelOf(length.values, item) : undefined;
  const items = itemsOf(shape, item, count, scope, end);
  const areRows = !scope.inLine && (isRow(item) || items.some(({ isLines }) => isLines));
  const pieces = areRows ? items.map((each) => apart(each, scope)) : [...items];
  if (end !== undefined) pieces.push({ text: end.text, isLines: areRows });
  const all = joined(pieces, scope);
  if (length.kind !== "prefix") return withIdentity(apart(all, scope), shape, items);
  // As an item, a counted run is one line.
  const head = {
    text: String(count),
    isLines: !scope.inLine && (areRows || scope.index === undefined),
  };
  return withIdentity(apart(joined(count > 0 ? [head, all] : [head], scope), scope), shape, items);
}
