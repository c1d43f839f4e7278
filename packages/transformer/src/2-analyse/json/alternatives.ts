// One alternative of a union in a `Json`. Only a bigint is converted, so any other type that JSON
// itself does not have is refused.
import type ts from "typescript";
import { messages } from "../../diagnostics/catalogue.js";
import type { JsonArray, JsonProperty, JsonType } from "../../shape/json.js";
import type { PrimitiveCall } from "../../shape/scalar-traits.js";
import { alternativesOf } from "../derived/derivation.js";
import { propertyOrder } from "../order/property-order.js";
import { flattenIntersection, tagOf, unappliedTagsOf, type Tag } from "../derived/tags.js";
import { baseOf, hasMethods } from "../format-types.js";
import { isCount } from "../formula.js";
import {
  isDeferredType,
  isGenericIntersection,
  diagnoseDeferredType,
} from "../macros/deferred-types.js";
import { scalarShape } from "../scalar-tags.js";
import { memberSite, itemSite, type TypeSite } from "../sites.js";
import type { JsonAnalysis } from "./json-shape.js";

/** By the name of the tag. */
const TAGGED_CHECKS: Partial<Record<string, PrimitiveCall>> = {
  int: ["checkInt"],
  f64: ["checkF64"],
  i64: ["checkBigint", "i64"],
  u64: ["checkBigint", "u64"],
  char: ["checkChar"],
  Line: ["checkString"],
};

/** A format type is named by its tag, since the compiler would print the intersection that it stands for. */
function notInJson(json: JsonAnalysis, site: TypeSite): JsonType {
  const name = json.analysis.nameOf(site.type);
  const [, tag] = /\bReadAs<"(\w+)"/.exec(name) ?? [];
  const readable = tag === "Json" ? name.slice(0, name.indexOf(" & ReadAs<")) : tag && `${tag}<…>`;
  return json.refuse(site, messages.notInJson(readable ?? name));
}

export function alternativeType(json: JsonAnalysis, site: TypeSite): JsonType {
  const { analysis } = json;
  const { compiler } = analysis;
  const others = flattenIntersection(compiler, site).filter(({ type }) => !tagOf(compiler, type));
  const tags = unappliedTagsOf(compiler, site);
  if (!tags || tags.length > 1) return notInJson(json, site);
  const [tag] = tags;
  // `unknown & Tag` is the tag alone.
  if (others.length === 0) return tag ? notInJson(json, site) : { kind: "any" };
  const { type, typeArguments } = baseOf(analysis, site, others);
  const base = { ...site, type, typeArguments, appliedTagCount: undefined };
  return tag ? taggedType(json, site, base, tag) : plainType(json, base);
}

function taggedType(json: JsonAnalysis, site: TypeSite, base: TypeSite, tag: Tag): JsonType {
  const { checker } = json.analysis.compiler;
  if (tag.name === "Vec" && tag.first.isNumberLiteral() && checker.isArrayType(base.type)) {
    const { value } = tag.first;
    if (!isCount(value)) return json.refuse(site, messages.badLength(String(value)));
    return json.compound(site, () => ({
      ...arrayType(json, base),
      minLength: value,
      maxLength: value,
    }));
  }
  const isRange = /^([iu](8|16|32)|Between)$/.test(tag.name);
  if (base.type.isLiteral() && (isRange || tag.name in TAGGED_CHECKS)) return plainType(json, base);
  const shape = isRange ? scalarShape(json.analysis, site, base.type, tag) : undefined;
  const scalar = shape?.kind === "scalar" ? shape.scalar : undefined;
  const range = scalar?.kind === "integer" ? (scalar.range ?? []) : undefined;
  if (scalar && !range?.every((bound) => typeof bound === "number")) return notInJson(json, site);
  const check: PrimitiveCall | undefined = range ? ["checkInt", ...range] : TAGGED_CHECKS[tag.name];
  return check ? { kind: "scalar", check } : notInJson(json, site);
}

function plainType(json: JsonAnalysis, site: TypeSite): JsonType {
  const { analysis } = json;
  const { compiler } = analysis;
  const { ts, checker } = compiler;
  const { type } = site;
  const { TypeFlags } = ts;
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return { kind: "any" };
  if (type.flags & TypeFlags.Number) return { kind: "scalar", check: ["checkNumber"] };
  if (type.flags & TypeFlags.BigInt) return { kind: "scalar", check: ["checkBigint"] };
  if (type.flags & TypeFlags.String) return { kind: "scalar", check: ["checkString"] };
  if (type.flags & TypeFlags.Literal && !(type.flags & TypeFlags.BigIntLiteral)) {
    return json.typeAt(site);
  }
  if (isDeferredType(compiler, type) || isGenericIntersection(compiler, type)) {
    return json.refuse(site, diagnoseDeferredType(analysis, type));
  }
  if (checker.isArrayType(type)) return json.compound(site, () => arrayType(json, site));
  if (checker.isTupleType(type)) return json.compound(site, () => tupleType(json, site));
  const isData =
    (type.flags & TypeFlags.Object || type.isIntersection()) &&
    !((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) &&
    type.getCallSignatures().length + type.getConstructSignatures().length === 0 &&
    !hasMethods(analysis, type) &&
    checker.getIndexInfosOfType(type).every(({ keyType }) => keyType.flags & TypeFlags.String);
  return isData ? json.compound(site, () => objectType(json, site)) : notInJson(json, site);
}

function arrayType(json: JsonAnalysis, site: TypeSite): JsonArray {
  const [item = site.type] = json.analysis.compiler.checker.getTypeArguments(
    site.type as ts.TypeReference,
  );
  return {
    kind: "array",
    elements: [],
    rest: json.typeAt(itemSite(site, item)),
    minLength: 0,
    maxLength: undefined,
  };
}

function tupleType(json: JsonAnalysis, site: TypeSite): JsonType {
  const { ts, checker } = json.analysis.compiler;
  const type = site.type as ts.TupleTypeReference;
  const { elementFlags, fixedLength, minLength, combinedFlags } = type.target;
  if (elementFlags.length > fixedLength + 1 || combinedFlags & ts.ElementFlags.Variadic) {
    return notInJson(json, site);
  }
  const parts = checker
    .getTypeArguments(type)
    .slice(0, elementFlags.length)
    .map((element, index) => json.typeAt(memberSite(site, element, index)));
  const rest = parts[fixedLength];
  return {
    kind: "array",
    elements: parts.slice(0, fixedLength),
    rest,
    minLength,
    maxLength: rest ? undefined : fixedLength,
  };
}

function objectType(json: JsonAnalysis, site: TypeSite): JsonType {
  const { analysis } = json;
  const { compiler, call } = analysis;
  const { ts, checker } = compiler;
  const symbols = checker.getPropertiesOfType(site.type);
  const order = propertyOrder(analysis, site.type) ?? symbols.map(({ name }) => name).sort();
  const properties = [...symbols]
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map((symbol): JsonProperty => {
      const part = memberSite(site, checker.getTypeOfSymbolAtLocation(symbol, call), symbol.name);
      const isOptional =
        (symbol.flags & ts.SymbolFlags.Optional) !== 0 ||
        alternativesOf(compiler, part).some(({ type }) => type.flags & ts.TypeFlags.Undefined);
      return { name: symbol.name, type: json.typeAt(part), isOptional };
    })
    // Literal properties go first, since they rule out a union's wrong alternative at once.
    .sort((a, b) => Number(b.type.kind === "literals") - Number(a.type.kind === "literals"));
  const rest = site.type.getStringIndexType();
  return { kind: "object", properties, rest: rest && json.typeAt(itemSite(site, rest)) };
}
