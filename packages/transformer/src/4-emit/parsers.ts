import { isLayout } from "../3-lay-out/attempt.js";
import type { ParserLayout } from "../3-lay-out/parsers.js";
import type { Fault } from "../diagnostics/catalogue.js";
import { acceptsBlank, isEmpty } from "../shape/blank.js";
import { readAlike } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { Shape } from "../shape/shape.js";
import { code, property, literal, objectLiteral, raw, typeOnly, type Code } from "./code.js";
import { emitCompletions } from "./completions.js";
import { hasMore } from "./emit-shape.js";
import { emitFunction } from "./functions.js";
import { emitScalarCall } from "./lengths.js";
import { blanksOf } from "./lines.js";
import type { Emitted } from "./markers.js";
import type { FileNames } from "./names.js";
import type { EmitContext } from "./context.js";

function isSame(a: Shape | Fault, b: Shape | Fault | undefined): boolean {
  if (!b) return false;
  return isLayout(a) ? isLayout(b) && readAlike(a, b) : !isLayout(b) && a.message === b.message;
}

/** What the members of `p` ask of a parser, where the answer is not the usual one. */
function traitEntries(
  { variants: { fields, inLine, whole }, isOpen, endsLine }: ParserLayout,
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
  const more = isLayout(fields) ? hasMore(fields, context) : undefined;
  const isUsual = !more || more.render("js") === names.call("more").render("js");
  const needsNoField =
    isLayout(inLine) && (isOpen ? acceptsBlank(inLine) : isEmpty(inLine)) === true;
  return [
    [
      "many",
      many &&
        code`(length, field) => ${emitScalarCall(many, context, raw("length"), raw("field"))}`,
    ],
    ["more", isUsual ? undefined : code`() => ${more}`],
    ["blanks", isLayout(whole) ? blanksOf(whole, context) : undefined],
    ["completions", isLayout(whole) ? emitCompletions(whole) : undefined],
    ["isEmpty", needsNoField ? literal(true) : undefined],
    ["isOpen", isOpen ? literal(true) : undefined],
    ["endsLine", endsLine ? literal(true) : undefined],
  ];
}

/** `type` is the one that was written. With none, the context infers it as it did for the marker. */
export function emitParser(
  layout: ParserLayout,
  type: string | undefined,
  subject: string | undefined,
  names: FileNames,
): Emitted {
  const variants = Object.entries(layout.variants)
    .filter(([, variant], i, all) => !isSame(variant, all[i - 1]?.[1]))
    .map(([place, variant]): [string, Emitted] => [
      place,
      isLayout(variant)
        ? emitFunction(
            { marker: "$read", shape: variant, args: [], writtenType: undefined, subject },
            names,
          )
        : { expression: literal(variant.message), fits: "anywhere" },
    ]);
  const members = [
    ...variants.map(([place, { expression }]) => property(place, expression)),
    ...traitEntries(layout, names).flatMap(([key, value]) => (value ? [property(key, value)] : [])),
  ];
  const annotation = type === undefined ? code`` : typeOnly(code`<${raw(type)}>`);
  return {
    expression: code`${names.primitive("parser")}${annotation}(${objectLiteral(members)})`,
    fits: "anywhere",
    helpers: variants.flatMap(([, { helpers = [] }]) => helpers),
  };
}
