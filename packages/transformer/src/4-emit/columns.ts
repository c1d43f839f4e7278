import { TYPED_ARRAYS } from "../shape/scalars.js";
import type { ListShape, RecordShape, TypedArray } from "../shape/shape.js";
import { block, code, join, typeOnly } from "./code.js";
import { emitBound, itemContext, loop } from "./loops.js";
import { statements, variable, type Context, type Reading } from "./reading.js";
import { emitFields, recordLiteral } from "./records.js";
import { regionSteps } from "./regions.js";
import { arrayType } from "./types.js";

/** Whether the runtime's scanner can take the plain rows, and leave only the others to the loop. */
function isScanned({ item }: ListShape, typedArrays: readonly (TypedArray | undefined)[]): boolean {
  const fills = typedArrays.map((each) => each && TYPED_ARRAYS[each.name].fill?.[0]);
  return (
    item.kind === "record" && fills.every((fill) => fill === "intArray" || fill === "numberArray")
  );
}

/** Reads rows, and stores each field in its own array. */
export function emitColumns(
  shape: ListShape,
  row: RecordShape,
  typedArrays: readonly (TypedArray | undefined)[],
  context: Context,
): Reading {
  const { names } = context;
  const { steps, count } = emitBound(shape, context);
  const index = variable(context, "row");
  const columns = row.fields.map((field, i) => ({
    field,
    typedArray: typedArrays[i],
    name: variable(context, field.name ?? `column${i}`),
  }));
  const declarations = columns.map(({ field, typedArray, name }) =>
    typedArray
      ? code`let ${name} = new ${names.global(typedArray.name)}(0);`
      : code`const ${name}${typeOnly(code`: ${arrayType(field.shape, names)}`)} = [];`,
  );

  const typed = columns.filter(({ typedArray }) => typedArray).map(({ name }) => name);
  const growth = typed
    .slice(0, 1)
    .map(
      (first) =>
        code`if (${index} === ${first}.length) ${block(typed.map((name) => code`${name} = ${names.call("grow", name, count)};`))}`,
    );
  const fields = emitFields(row, itemContext(context, index));
  const stores = columns.map(({ typedArray, name }, i) => {
    const value = fields.values[i] ?? names.undefined;
    return code`${name}[${typedArray ? index : names.call("slot", index, count)}] = ${value};`;
  });
  const bounds =
    shape.item.kind === "region" ? regionSteps(shape.item, itemContext(context, index)) : [];
  const body = [
    ...growth,
    ...bounds.slice(0, 1),
    ...statements(fields.steps),
    ...stores,
    ...bounds.slice(1),
  ];

  const advance = isScanned(shape, typedArrays)
    ? code`${index} = ${names.call("scanRows", code`[${join(typed)}]`, code`${index} + 1`)}`
    : undefined;
  const values = columns.map(({ typedArray, name }) =>
    typedArray && !count ? code`${name}.slice(0, ${index})` : name,
  );
  return {
    steps: [
      ...steps,
      ...declarations.map((statement) => ({ statement })),
      ...loop(shape, count, index, body, context, { advance }),
    ],
    value: recordLiteral(row, values, context),
  };
}
