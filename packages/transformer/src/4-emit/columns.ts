import type { Layout, ListLayout, PatternLayout, RecordLayout } from "../shape/layout.js";
import type { TypedContainer } from "../shape/shape.js";
import { typedArrayTraits } from "../shape/typed-arrays.js";
import { countOf, endlessGuard } from "./arrays.js";
import { code, commaList, join, typeOnly } from "./builders.js";
import { itemCallback, loopCondition } from "./callbacks.js";
import { type EmitContext, freshVariable, type ReadCode } from "./context.js";
import { emitLayout } from "./emit-layout.js";
import { hasMore } from "./next-item.js";
import { recordLiteral } from "./records.js";
import { arrayType } from "./types.js";

type Columns = readonly (TypedContainer | undefined)[];

/**
 * Whether `numberColumns` can read the rows in one pass: they are plain numbers, in no line or
 * split.
 */
function isAllNumbers({ item }: ListLayout, columns: Columns): boolean {
  const fills = columns.map((each) => each && typedArrayTraits(each.name).fill);
  return (
    item.kind === "record" && fills.every((fill) => fill === "intArray" || fill === "numberArray")
  );
}

function asTuple(row: Layout): Layout {
  if (row.kind === "region") return { ...row, inner: asTuple(row.inner) };
  return row.kind === "record" ? { ...row, form: "tuple" } : row;
}

/** Reads rows, and stores each member in its own array. */
export function emitColumns(
  shape: ListLayout,
  row: RecordLayout | PatternLayout,
  columns: Columns,
  context: EmitContext,
): ReadCode {
  const { names, path } = context;
  const variables = row.members.map(({ name }, i) => freshVariable(context, name ?? `column${i}`));
  const empty = row.members.map((member, i) => {
    const typed = columns[i];
    return typed
      ? code`new ${names.global(typed.name)}(0)`
      : code`[]${typeOnly(code` as ${arrayType(member.shape, names)}`)}`;
  });
  const filled = names.call(
    isAllNumbers(shape, columns) ? "numberColumns" : "columns",
    code`[${commaList(empty)}]`,
    countOf(shape, context) ?? loopCondition(context, (inRow) => hasMore(shape.item, inRow)),
    itemCallback(context, (inRow) => emitLayout(asTuple(shape.item), inRow)),
    path,
  );
  return {
    statements: [...endlessGuard(shape, context), code`const [${join(variables)}] = ${filled};`],
    value: recordLiteral(row, variables, context),
  };
}
