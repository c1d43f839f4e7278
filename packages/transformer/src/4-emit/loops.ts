// The loop that reads an array item by item, for each kind of length.
import { acceptsBlank, forEndlessItems } from "../shape/blank.js";
import type { ListShape } from "../shape/shape.js";
import { block, code, literal, raw, typeOnly, type Code } from "./code.js";
import { emitShape, hasMore } from "./emit-shape.js";
import { emitCondition, emitFormula } from "./lengths.js";
import {
  expression,
  statements,
  stored,
  variable,
  type Context,
  type Reading,
  type Step,
} from "./reading.js";
import { emitMatch, findNext } from "./matches.js";
import { takeSentinel } from "./sentinels.js";
import { arrayType } from "./types.js";

export function emitLength({ length }: ListShape, context: Context): Reading {
  if (length.kind === "prefix") return emitShape(length.shape, context);
  return expression(
    length.kind === "formula" ? emitFormula(length.formula, context) : literal("rest"),
  );
}

/** What a loop runs on: the steps before it, and its checked count unless it runs to the end. */
export function emitBound(
  shape: ListShape,
  context: Context,
): { steps: readonly Step[]; count?: Code } {
  const { length, item } = shape;
  const { names, path } = context;
  if (length.kind === "sentinel" || length.kind === "matches") return { steps: [] };
  if (length.kind === "open") {
    // Items that take no field would never reach the end.
    const isEmpty = forEndlessItems(acceptsBlank(item));
    if (typeof isEmpty === "boolean") return { steps: [] };
    return {
      steps: [
        { statement: code`if (${emitCondition(isEmpty, context)}) ${names.call("expectEnd")};` },
      ],
    };
  }
  const given = emitLength(shape, context);
  if (length.kind === "formula" && typeof length.formula === "number") {
    return { steps: [], count: given.value };
  }
  const checked =
    length.kind === "formula" ? expression(names.call("count", given.value, path)) : given;
  const { steps, value } = stored(checked, () => variable(context, `${context.wish}Count`));
  return { steps, count: value };
}

function hasItem({ length, item }: ListShape, context: Context): Code {
  if (length.kind === "matches") return findNext(length.finders, context);
  if (length.kind !== "sentinel") return hasMore(item, context);
  return code`!${takeSentinel(length.values, item, context)}`;
}

/** The loop over `index`, whose errors get that index in their path. */
export function loop(
  shape: ListShape,
  count: Code | undefined,
  index: Code,
  body: readonly Code[],
  context: Context,
  { offset = 0, advance = code`${index}++` }: { offset?: number; advance?: Code | undefined },
): Step[] {
  const head = code`for (; ${count ? code`${index} < ${count}` : hasItem(shape, { ...context, index })}; ${advance})`;
  const [only] = body;
  const isShort =
    only && body.length === 1 && head.render("js").length + only.render("js").length < 94;
  const place = context.names.call(
    "within",
    code`error`,
    context.path ?? "",
    offset === 0 ? index : code`${offset} + ${index}`,
  );
  return [
    { statement: code`let ${index} = 0;` },
    {
      statement: code`try ${block([code`${head} ${isShort ? only : block(body)}`])} catch (error) ${block([code`throw ${place};`])}`,
    },
  ];
}

function singular(name: string): string {
  return /\w[^s]s$/.test(name) ? name.replace(/ies$/, "ys").slice(0, -1) : "item";
}

export function itemContext(context: Context, index: Code): Context {
  return {
    ...context,
    index,
    path: undefined,
    tag: undefined,
    wish: singular(context.wish),
  };
}

export function emitLoop(shape: ListShape, context: Context, offset: number): Reading {
  const { names, scope } = context;
  const { steps, count } = emitBound(shape, context);
  const items = variable(context);
  const index = raw(scope.counter());
  const item = (shape.length.kind === "matches" ? emitMatch : emitShape)(
    shape.item,
    itemContext(context, index),
  );
  const body = [
    ...statements(item.steps),
    code`${items}[${names.call("slot", index, count)}] = ${item.value};`,
  ];
  const empty = count ? names.call("room", count) : code`[]`;
  const declaration = code`const ${items}${typeOnly(code`: ${arrayType(shape.item, names)}`)} = ${empty};`;
  return {
    steps: [
      ...steps,
      { statement: declaration },
      ...loop(shape, count, index, body, context, { offset }),
    ],
    value: items,
  };
}

export function emitSearch(shape: ListShape, context: Context): Reading {
  const search = variable(context, "line");
  const begin = code`const ${search} = ${context.names.call("search", context.path)};`;
  const { steps, value } = emitLoop(shape, { ...context, search }, 0);
  return { steps: [{ statement: begin }, ...steps], value };
}
