import { isLayout } from "../3-lay-out/attempt.js";
import type { ParserLayout } from "../3-lay-out/parsers.js";
import type { DiagnosticMessage } from "../diagnostics/catalogue.js";
import { readAlike } from "../shape/equality.js";
import type { Layout } from "../shape/layout.js";
import { leadingUnit } from "../shape/lookahead/leading-unit.js";
import { acceptsBlank, isEmpty } from "../shape/lookahead/nullable.js";
import { traitsOf } from "../shape/scalar-traits.js";
import {
  arrowFunction,
  code,
  literal,
  objectLiteral,
  property,
  raw,
  typeOnly,
} from "./builders.js";
import type { Code } from "./code.js";
import { emitCompletions } from "./completions.js";
import type { EmitContext } from "./context.js";
import { emitFunction } from "./functions.js";
import { emitScalarCall } from "./lengths.js";
import { blanksOf } from "./lines.js";
import type { Emitted } from "./marker-calls.js";
import type { FileNames } from "./names.js";
import { hasMore } from "./next-item.js";

function isSameVariant(
  a: Layout | DiagnosticMessage,
  b: Layout | DiagnosticMessage | undefined,
): boolean {
  if (!b) return false;
  return isLayout(a) ? isLayout(b) && readAlike(a, b) : !isLayout(b) && a.message === b.message;
}

/**
 * The properties that the combinators of `p` ask of a parser. Each is left out if it has the
 * default.
 */
function traitEntries(
  { variants: { fields, inLine, whole }, mustBeLastField, mustEndLine }: ParserLayout,
  names: FileNames,
): [string, Code | undefined][] {
  const context: EmitContext = {
    names,
    scope: names.functionScope([]),
    path: undefined,
    nameHint: "",
    earlierMembers: new Map(),
  };
  const many =
    isLayout(fields) && fields.kind === "scalar" ? traitsOf(fields.scalar).readMany : undefined;
  const startsWithField = !isLayout(fields) || leadingUnit(fields).kind === "field";
  const needsNoField =
    isLayout(inLine) && (mustBeLastField ? acceptsBlank(inLine) : isEmpty(inLine)) === true;
  return [
    [
      "many",
      many &&
        code`(length, field) => ${emitScalarCall(many, context, raw("length"), raw("field"))}`,
    ],
    ["more", startsWithField ? undefined : arrowFunction([], hasMore(fields, context))],
    ["blanks", isLayout(whole) ? blanksOf(whole, context) : undefined],
    ["completions", isLayout(whole) ? emitCompletions(whole) : undefined],
    ["isEmpty", needsNoField ? literal(true) : undefined],
    ["isOpen", mustBeLastField ? literal(true) : undefined],
    ["endsLine", mustEndLine ? literal(true) : undefined],
  ];
}

/**
 * `type` is the written type argument. With none, the context infers it as it did for the marker.
 */
export function emitParser(
  layout: ParserLayout,
  type: string | undefined,
  subject: string | undefined,
  names: FileNames,
): Emitted {
  const variants = Object.entries(layout.variants)
    .filter(([, variant], i, all) => !isSameVariant(variant, all[i - 1]?.[1]))
    .map(([key, variant]): [string, Emitted] => [
      key,
      isLayout(variant)
        ? emitFunction(
            { marker: "$read", shape: variant, args: [], writtenType: undefined, subject },
            names,
          )
        : { expression: literal(variant.message), fits: "anywhere" },
    ]);
  const members = [
    ...variants.map(([key, { expression }]) => property(key, expression)),
    ...traitEntries(layout, names).flatMap(([key, value]) => (value ? [property(key, value)] : [])),
  ];
  const annotation = type === undefined ? code`` : typeOnly(code`<${raw(type)}>`);
  return {
    expression: code`${names.primitive("parser")}${annotation}(${objectLiteral(members)})`,
    fits: "anywhere",
    helpers: variants.flatMap(([, { helpers = [] }]) => helpers),
  };
}
