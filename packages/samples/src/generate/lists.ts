import {
  contentOf,
  type ListShape,
  type Shape,
  spellBound,
  traitsOf,
} from "#transformer/without-compiler";
import { ruleOf } from "./list-rules/index.js";
import type { Make } from "./list-rules/list-rule.js";
import { generate } from "./generate.js";
import { shapeIdOf } from "./scalars.js";
import {
  onOwnLines,
  identityOf,
  childContext,
  joinFragments,
  withIdentityOf,
  type Fragment,
  type GenerateContext,
  failConstraint,
  evaluateFormula,
} from "./context.js";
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
    members: item.members.map((member, i) =>
      container.columns[i] ? { ...member, shape: unbounded(member.shape) } : member,
    ),
  };
}

function countOf(shape: ListShape, item: Shape, context: GenerateContext): number {
  const { length } = shape;
  if (length.kind === "formula") {
    const count = Number(evaluateFormula(length.formula, context));
    return Number.isInteger(count) && count >= 0
      ? count
      : failConstraint(context, `of the length ${spellBound(length)}, which is ${count}`);
  }
  const maxLength = ruleOf(shape)?.maxLength(item, context);
  const count = context.numbers.length(shapeIdOf(shape, context));
  return Number(maxLength !== undefined && maxLength < count ? maxLength : count);
}

/** Whether a problem's statement would give each such item a line. */
function takesOwnLine(item: Shape): boolean {
  const content = contentOf(item);
  if (content.kind === "union") return content.alternatives.some(takesOwnLine);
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
  context: GenerateContext,
  sentinel: Sentinel | undefined,
): Fragment[] {
  const { choices } = context.numbers;
  const makerOf =
    (child: Shape): Make =>
    (index, given) =>
      generate(
        child,
        childContext(context, "[]", context.memberValues, index, given ?? context.presetScalars),
      );
  const plain = makerOf(item);
  const isNotSentinel = ({ text }: Fragment): boolean => !sentinel?.resembles(text);
  const make: Make =
    sentinel === undefined
      ? plain
      : (index, given) =>
          choices.retryUntil(() => plain(index, given && [...given]), isNotSentinel) ??
          failConstraint(context, `of items other than ${sentinel.text}`);
  const rule = ruleOf(shape);
  if (rule) return rule.items({ item, count, context, make, makerOf });
  const { textLength } = context.numbers;
  return choices.items(count, (index) => {
    if (index === 1) context.numbers.assertRepeatsFit(count, textLength);
    return make(index);
  });
}

/** A set or a map has its items in no order, and each key once. */
function withIdentity(
  list: Fragment,
  { container }: ListShape,
  items: readonly Fragment[],
): Fragment {
  if (container.kind !== "Set" && container.kind !== "Map") return withIdentityOf(list, items);
  const keyOf = (item: Fragment): string =>
    container.kind === "Map" ? (item.text.split(/\s/)[0] ?? "") : identityOf(item);
  const entries = new Map(items.map((item) => [keyOf(item), identityOf(item)]));
  return { ...list, identity: JSON.stringify([...entries.values()].sort()) };
}

export function generateList(shape: ListShape, context: GenerateContext): Fragment {
  const { length } = shape;
  const item = itemOf(shape);
  const count = countOf(shape, item, context);
  context.numbers.assertFits(2 * count);
  const sentinel = length.kind === "sentinel" ? sentinelOf(length.values, item) : undefined;
  const items = itemsOf(shape, item, count, context, sentinel);
  const takeOwnLines =
    !context.inLine && (takesOwnLine(item) || items.some(({ hasOwnLines }) => hasOwnLines));
  const fragments = takeOwnLines ? items.map((each) => onOwnLines(each, context)) : [...items];
  if (sentinel !== undefined) fragments.push({ text: sentinel.text, hasOwnLines: takeOwnLines });
  const all = joinFragments(fragments, context);
  if (length.kind !== "prefix") return withIdentity(onOwnLines(all, context), shape, items);
  // As an item, a counted run is one line.
  const head: Fragment = {
    text: String(count),
    hasOwnLines: !context.inLine && (takeOwnLines || context.index === undefined),
  };
  return withIdentity(
    onOwnLines(joinFragments(count > 0 ? [head, all] : [head], context), context),
    shape,
    items,
  );
}
