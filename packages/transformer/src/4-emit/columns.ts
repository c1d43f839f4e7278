import type { ListShape, RecordShape, Shape, TypedContainer } from "../shape/shape.js";
import { typedArrayTraits } from "../shape/typed-arrays.js";
import { countOf, endlessGuard, test } from "./arrays.js";
import { forItem } from "./callbacks.js";
import { code, join, commaList, typeOnly } from "./code.js";
import { emitShape, hasMore } from "./emit-shape.js";
import { freshVariable, type EmitContext, type ReadCode } from "./context.js";
import { recordLiteral } from "./records.js";
import { arrayType } from "./types.js";

type Columns = readonly (TypedContainer | undefined)[];

/** Whether the runtime's scanner can take the plain rows. It knows nothing of lines. */
function isScanned({ item }: ListShape, columns: Columns): boolean {
  const fills = columns.map((each) => each && typedArrayTraits(each.name).fill);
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
  context: EmitContext,
): ReadCode {
  const { names, path } = context;
  const variables = row.members.map(({ name }, i) => freshVariable(context, name ?? `column${i}`));
  const empty = row.members.map((field, i) => {
    const typed = columns[i];
    return typed
      ? code`new ${names.global(typed.name)}(0)`
      : code`[]${typeOnly(code` as ${arrayType(field.shape, names)}`)}`;
  });
  const filled = names.call(
    isScanned(shape, columns) ? "numberColumns" : "columns",
    code`[${commaList(empty)}]`,
    countOf(shape, context) ?? test(context, (inRow) => hasMore(shape.item, inRow)),
    forItem(context, (inRow) => emitShape(asTuple(shape.item), inRow)),
    path,
  );
  return {
    statements: [...endlessGuard(shape, context), code`const [${join(variables)}] = ${filled};`],
    value: recordLiteral(row, variables, context),
  };
}
