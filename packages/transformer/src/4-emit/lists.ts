import { acceptsBlank, forEndlessItems } from "../shape/blank.js";
import { TYPED_ARRAYS } from "../shape/scalars.js";
import { contentOf, type ListShape } from "../shape/shape.js";
import { block, cast, code, literal, raw, typeOnly, type Code } from "./code.js";
import { emitColumns } from "./columns.js";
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
import { arrayType } from "./types.js";

/** `offset` is the index of the first item in errors, for the rest of a tuple. */
export function emitList(shape: ListShape, context: Context, offset = 0): Reading {
  const { names } = context;
  const { container, item } = shape;
  const row = contentOf(item);
  if (container.kind === "columns" && row.kind === "record") {
    return emitColumns(shape, row, container.columns, context);
  }

  const scalar = item.kind === "scalar" && offset === 0 ? item.scalar : undefined;
  const fill = container.kind === "typed" ? TYPED_ARRAYS[container.name].fill : undefined;
  if (container.kind === "typed" && scalar && fill) {
    const [name, ...range] = fill;
    const { steps, value } = emitLength(shape, context);
    const empty = code`new ${names.global(container.name)}(0)`;
    return {
      steps,
      value: names.call(
        name,
        empty,
        ...range.filter((bound) => typeof bound === "number"),
        value,
        context.path,
      ),
    };
  }

  let items: Reading;
  if (scalar?.readMany) {
    const { steps, value } = emitLength(shape, context);
    const type = item.kind === "scalar" && item.typeName ? arrayType(item, names) : undefined;
    items = { steps, value: cast(names.apply(scalar.readMany, value, context.path), type) };
  } else {
    items = emitLoop(
      shape,
      container.kind === "array" ? context : { ...context, wish: "items" },
      offset,
    );
  }
  if (container.kind === "array") return items;
  const value =
    container.kind === "typed"
      ? code`new ${names.global(container.name)}(${items.value})`
      : names.call(container.kind === "Set" ? "setOf" : "mapOf", items.value, context.path);
  return { steps: items.steps, value };
}

function emitLength({ length }: ListShape, context: Context): Reading {
  if (length.kind === "prefix") return emitShape(length.shape, context);
  return expression(
    length.kind === "open" ? literal("rest") : emitFormula(length.formula, context),
  );
}

/** What a loop runs on: the steps before it, and its checked count unless it runs to the end. */
export function emitBound(
  shape: ListShape,
  context: Context,
): { steps: readonly Step[]; count?: Code } {
  const { length, item } = shape;
  const { names, path } = context;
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

/** The loop over `index`, whose errors get that index in their path. */
export function loop(
  shape: ListShape,
  count: Code | undefined,
  index: Code,
  body: readonly Code[],
  context: Context,
  offset = 0,
): Step[] {
  const head = code`for (; ${count ? code`${index} < ${count}` : hasMore(shape.item, { ...context, index })}; ${index}++)`;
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

function emitLoop(shape: ListShape, context: Context, offset: number): Reading {
  const { names, scope } = context;
  const { steps, count } = emitBound(shape, context);
  const items = variable(context);
  const index = raw(scope.counter());
  const item = emitShape(shape.item, itemContext(context, index));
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
      ...loop(shape, count, index, body, context, offset),
    ],
    value: items,
  };
}
