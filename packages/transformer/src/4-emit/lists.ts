import { TYPED_ARRAYS } from "../shape/scalars.js";
import { contentOf } from "../shape/parts.js";
import type { ListShape } from "../shape/shape.js";
import { cast, code } from "./code.js";
import { emitColumns } from "./columns.js";
import { emitLength, emitLoop, emitSearch } from "./loops.js";
import type { Context, Reading } from "./reading.js";
import { arrayType } from "./types.js";

/** `offset` is the index of the first item in errors, for the rest of a tuple. */
export function emitList(shape: ListShape, context: Context, offset = 0): Reading {
  const { names } = context;
  const { container, item } = shape;
  const row = contentOf(item);
  if (container.kind === "columns" && row.kind === "record") {
    return emitColumns(shape, row, container.columns, context);
  }

  const isRun = offset === 0 && shape.length.kind !== "sentinel" && shape.length.kind !== "matches";
  const scalar = item.kind === "scalar" && isRun ? item.scalar : undefined;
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
    items = (shape.length.kind === "matches" ? emitSearch : emitLoop)(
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
