import type ts from "typescript";
import { faults, type Fault } from "../diagnostics/catalogue.js";
import { scalarNamed, SCALARS } from "../shape/scalars.js";
import type { Field, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { parsePattern, type Hole } from "./pattern-syntax.js";
import { propertyField, tupleShape } from "./records.js";
import type { Site } from "./sites.js";

/** The shape of a pattern whose result is `type`. `refuse` reports a fault at the pattern. */
export function patternShape(
  analysis: Analysis,
  site: Site,
  type: ts.Type,
  source: string,
  refuse: (fault: Fault) => Shape,
): Shape {
  const pattern = parsePattern(source);
  if (typeof pattern === "string") return refuse(faults.badPattern(pattern));
  const { holes, textAfter } = pattern;
  const form = analysis.compiler.checker.isTupleType(type) ? "tuple" : "object";
  const fields =
    form === "tuple"
      ? tupleFields(analysis, site, type, holes)
      : namedFields(analysis, site, type, holes);
  if (typeof fields === "string") return refuse(faults.badPattern(fields));
  const withText = fields.map((field, i) => ({ ...field, textBefore: holes[i]?.textBefore ?? "" }));
  return { kind: "record", form, fields: withText, textAfter, origin: analysis.originOf(site) };
}

function tupleFields(
  analysis: Analysis,
  site: Site,
  type: ts.Type,
  holes: readonly Hole[],
): readonly Field[] | string {
  const tuple = tupleShape(analysis, site, type as ts.TupleTypeReference);
  if (holes.some(({ name }) => name !== "")) return "with a tuple of types, write each field as {}";
  const { length } = tuple.fields;
  return length === holes.length
    ? tuple.fields
    : `the number of {} is ${holes.length}, but the number of types is ${length}`;
}

function namedFields(
  analysis: Analysis,
  site: Site,
  type: ts.Type,
  holes: readonly Hole[],
): readonly Field[] | string {
  const properties = analysis.compiler.checker.getPropertiesOfType(type);
  const fields: Field[] = [];
  for (const { name, typeName } of holes) {
    const named = typeName === undefined ? undefined : scalarNamed(typeName);
    if (typeName !== undefined && !named) {
      return `"${typeName}" is not a type that it can name. Use one of ${Object.keys(SCALARS).join(", ")}`;
    }
    const property = properties.find((each) => each.name === name);
    if (!property) {
      return `{${name}} has no type. Write {${name || "name"}:int}, or give the types as ${name ? "an object" : "a tuple"}`;
    }
    const field = propertyField(analysis, site, property);
    if (named && (field.shape.kind !== "scalar" || field.shape.scalar !== named)) {
      return `{${name}:${typeName}} differs from the type given for ${name}`;
    }
    fields.push(field);
  }
  const unread = properties.find((each) => !holes.some(({ name }) => name === each.name));
  return unread ? `it has no field for "${unread.name}"` : fields;
}
