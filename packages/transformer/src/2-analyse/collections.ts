import type ts from "typescript";
import { resolveName } from "../compiler.js";
import { messages } from "../diagnostics/catalogue.js";
import { SCALARS } from "../shape/scalars.js";
import type { Container, Member, ListShape, Shape, TypedContainer } from "../shape/shape.js";
import { isTypedArrayName, typedArrayTraits } from "../shape/typed-arrays.js";
import type { Analysis } from "./analysis.js";
import { memberSite, itemSite, type TypeSite } from "./sites.js";
import { shapeAt } from "./type-to-shape.js";

export function openList(item: Shape, container: Container, origin: number): ListShape {
  return { kind: "list", item, container, length: { kind: "open" }, origin };
}

function bufferOf(argument: ts.Type | undefined): Pick<TypedContainer, "buffer"> {
  const name = argument?.getSymbol()?.name;
  if (name === "ArrayBuffer") return { buffer: name };
  return name === "SharedArrayBuffer" ? { buffer: "any" } : {};
}

/** The shape of a built-in type, or `undefined` if the type is not one. */
export function collectionShape(
  analysis: Analysis,
  site: TypeSite,
  type: ts.Type,
): Shape | undefined {
  const { compiler } = analysis;
  const { ts, checker } = compiler;
  const symbol = type.getSymbol();
  if (!symbol || resolveName(compiler, symbol.name, undefined, ts.SymbolFlags.Type) !== symbol) {
    return undefined;
  }

  const origin = analysis.originOf(site);
  if (symbol.name === "Date") return { kind: "scalar", scalar: SCALARS.Date, origin };
  const isGeneric = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const [first, second] = isGeneric ? checker.getTypeArguments(type as ts.TypeReference) : [];
  if (isTypedArrayName(symbol.name)) {
    const item = { kind: "scalar", scalar: typedArrayTraits(symbol.name).item, origin } as const;
    return openList(item, { kind: "typed", name: symbol.name, ...bufferOf(first) }, origin);
  }
  const name = symbol.name.replace(/^Readonly/, "");
  if (first && (name === "Array" || name === "Set")) {
    const item = shapeAt(analysis, itemSite(site, first));
    return openList(item, { kind: name === "Set" ? name : "array" }, origin);
  }
  if (first && second && name === "Map") {
    const toMember = (label: string, type: ts.Type): Member => {
      const shape = shapeAt(analysis, memberSite({ ...site, path: `${site.path}[]` }, type, label));
      return { name: label, shape, presence: "required" };
    };
    const members = [toMember("key", first), toMember("value", second)];
    return openList({ kind: "record", form: "tuple", members, origin }, { kind: "Map" }, origin);
  }
  // With a value of the same name, it is a built-in such as RegExp and not a global interface of data.
  if (!(symbol.flags & ts.SymbolFlags.Variable)) return undefined;
  const advice = "Read a string and convert it, or use a class with static parse(text: string).";
  return analysis.refuse(site, messages.unsupportedType(analysis.nameOf(type), advice));
}
