import { type Bound, termsOf } from "../shape/formula.js";
import type { ListLayout } from "../shape/layout.js";
import { hasRules } from "../shape/predicates.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { formulasOf } from "../shape/scalars.js";
import { contentOf } from "../shape/traverse.js";
import { typedArrayTraits } from "../shape/typed-arrays.js";
import { countOf, emitArray } from "./arrays.js";
import { cast, code, type Operand } from "./builders.js";
import { emitColumns } from "./columns.js";
import { type EmitContext, fromExpression, type ReadCode } from "./context.js";
import { emitScalarCall } from "./lengths.js";
import { arrayType } from "./types.js";

/**
 * `firstIndex` is the index that errors give the first item, which is not 0 in the rest of a tuple.
 */
export function emitList(shape: ListLayout, context: EmitContext, firstIndex = 0): ReadCode {
  const { names, path } = context;
  const { container, item } = shape;
  const row = contentOf(item);
  if (container.kind === "columns" && row.kind === "record") {
    return emitColumns(shape, row, container.columns, context);
  }

  const isRun = firstIndex === 0 && ["open", "prefix", "formula"].includes(shape.length.kind);
  // A run of scalars is read in one call, so its bounds must be the same for each item.
  const run =
    item.kind === "scalar" &&
    isRun &&
    !hasRules(shape) &&
    !formulasOf(item.scalar).flatMap(termsOf).includes("index")
      ? item
      : undefined;
  const length = (): Operand => countOf(shape, context) ?? "rest";
  const fill = container.kind === "typed" ? typedArrayTraits(container.name).fill : undefined;
  if (container.kind === "typed" && run && fill) {
    const empty = code`new ${names.global(container.name)}(0)`;
    const range: readonly Bound[] = run.scalar.kind === "integer" ? (run.scalar.range ?? []) : [];
    const bounds = range.filter((bound) => typeof bound === "number");
    return fromExpression(names.call(fill, empty, ...bounds, length(), path));
  }

  const many = run && traitsOf(run.scalar).readMany;
  const { statements, value: items } = many
    ? fromExpression(
        cast(emitScalarCall(many, context, length(), path), run.typeName && arrayType(run, names)),
      )
    : emitArray(shape, context, firstIndex);
  if (container.kind === "array") return { statements, value: items };
  const value =
    container.kind === "typed"
      ? code`new ${names.global(container.name)}(${items})`
      : names.call(container.kind === "Set" ? "setOf" : "mapOf", items, path);
  return { statements, value };
}
