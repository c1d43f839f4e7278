import { formulasOf } from "../shape/bounds.js";
import { termsOf } from "../shape/formula.js";
import { TYPED_ARRAYS } from "../shape/scalars.js";
import { contentOf } from "../shape/parts.js";
import type { ListShape } from "../shape/shape.js";
import { countOf, emitArray } from "./arrays.js";
import { cast, code, type Operand } from "./code.js";
import { emitColumns } from "./columns.js";
import { emitScalarCall } from "./lengths.js";
import { expression, type Context, type Reading } from "./reading.js";
import { arrayType } from "./types.js";

/** `first` is the index of the first item in errors, for the rest of a tuple. */
export function emitList(shape: ListShape, context: Context, first = 0): Reading {
  const { names, path } = context;
  const { container, item } = shape;
  const row = contentOf(item);
  if (container.kind === "columns" && row.kind === "record") {
    return emitColumns(shape, row, container.columns, context);
  }

  const isRun = first === 0 && ["open", "prefix", "formula"].includes(shape.length.kind);
  // A run is read in one call, so its bounds must be the same for each item.
  const run =
    item.kind === "scalar" &&
    isRun &&
    !shape.isDistinct &&
    !formulasOf(item.scalar).flatMap(termsOf).includes("index")
      ? item
      : undefined;
  const length = (): Operand => countOf(shape, context) ?? "rest";
  const fill = container.kind === "typed" ? TYPED_ARRAYS[container.name].fill : undefined;
  if (container.kind === "typed" && run && fill) {
    const [name, ...range] = fill;
    const empty = code`new ${names.global(container.name)}(0)`;
    const bounds = range.filter((bound) => typeof bound === "number");
    return expression(names.call(name, empty, ...bounds, length(), path));
  }

  const many = run?.scalar.readMany;
  const { steps, value: items } = many
    ? expression(
        cast(emitScalarCall(many, context, length(), path), run.typeName && arrayType(run, names)),
      )
    : emitArray(shape, context, first);
  if (container.kind === "array") return { steps, value: items };
  const value =
    container.kind === "typed"
      ? code`new ${names.global(container.name)}(${items})`
      : names.call(container.kind === "Set" ? "setOf" : "mapOf", items, path);
  return { steps, value };
}
