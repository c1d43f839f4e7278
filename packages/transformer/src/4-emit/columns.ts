import { TYPED_ARRAYS } from "../shape/scalars.js";
import type { ListShape, RecordShape, Shape, TypedArray } from "../shape/shape.js";
import { countOf, endlessGuard, test } from "./arrays.js";
import { forItem } from "./callbacks.js";
import { code, join, listed, typeOnly } from "./code.js";
import { emitShape, hasMore } from "./emit-shape.js";
import { variable, type Context, type Reading } from "./reading.js";
import { recordLiteral } from "./records.js";
import { arrayType } from "./types.js";

type Columns = readonly (TypedArray | undefined)[];

/** Whether the runtime's scanner can take the plain rows. It knows nothing of lines. */
function isScanned({ item }: ListShape, columns: Columns): boolean {
  const fills = columns.map((each) => each && TYPED_ARRAYS[each.name].fill?.[0]);
  return (
    item.kind === "record" && fills.every((fill) => fill === "intArray" || fill === "numberArray")
  );
}

function asTuple(row: Shape): Shape {
  if (row.kind === "region") return { ...row, inner: asTuple(row.inner) };
  return row.kind === "record" ? { ...row, form: "tuple" } : row;
}

/** Reads rows, and stores each field in its own array. */
export function emitColumns(
  shape: ListShape,
  row: RecordShape,
  columns: Columns,
  context: Context,
): Reading {
  const { names, path } = context;
  const variables = row.fields.map(({ name }, i) => variable(context, name ?? `column${i}`));
  const empty = row.fields.map((field, i) => {
    const typed = columns[i];
    return typed
      ? code`new ${names.global(typed.name)}(0)`
      : code`[]${typeOnly(code` as ${arrayType(field.shape, names)}`)}`;
  });
  const filled = names.call(
    isScanned(shape, columns) ? "numberColumns" : "columns",
    code`[${listed(empty)}]`,
    countOf(shape, context) ?? test(context, (inRow) => hasMore(shape.item, inRow)),
    forItem(context, (inRow) => emitShape(asTuple(shape.item), inRow)),
    path,
  );
  return {
    steps: [...endlessGuard(shape, context), code`const [${join(variables)}] = ${filled};`],
    value: recordLiteral(row, variables, context),
  };
}
