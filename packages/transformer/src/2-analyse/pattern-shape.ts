import type ts from "typescript";
import { faults, type Fault } from "../diagnostics/catalogue.js";
import { spell } from "../shape/lead.js";
import { scalarNamed, SCALARS } from "../shape/scalars.js";
import type { Field, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { isDropped, objectForm, parsePattern, type Hole } from "./pattern-syntax.js";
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
  const unknown = holes.find(({ type }) => typeof type === "string" && !scalarNamed(type));
  if (unknown) {
    const names = Object.keys(SCALARS).join(", ");
    const reason = `"${String(unknown.type)}" is not a type that it can name. Use one of ${names}, or literals as in {op:'on'|'off'}. ${objectForm(unknown.name)}`;
    return refuse(faults.badPattern(reason));
  }

  const form = analysis.compiler.checker.isTupleType(type) ? "tuple" : "object";
  const kept = holes.filter((hole) => !isDropped(hole));
  const given = (form === "tuple" ? tupleFields : namedFields)(analysis, site, type, kept);
  if (typeof given === "string") return refuse(faults.badPattern(given));
  const origin = analysis.originOf(site);
  const fields = holes.map((hole): Field => ({
    ...(given[kept.indexOf(hole)] ?? droppedField(hole, origin)),
    textBefore: hole.textBefore,
    ...(hole.width && { width: hole.width }),
    ...(Array.isArray(hole.type) && { isListed: true }),
  }));
  return { kind: "record", form, fields, textAfter, origin };
}

function droppedField({ type = "" }: Hole, origin: number): Field {
  const shape: Shape =
    typeof type === "string"
      ? { kind: "scalar", scalar: scalarNamed(type) ?? SCALARS.string, origin }
      : { kind: "choice", choices: [...new Set(type)].sort().map((value) => ({ value })), origin };
  return { name: undefined, shape, presence: "dropped" };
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

function agrees({ type }: Hole, shape: Shape): boolean {
  if (type === undefined) return true;
  if (typeof type === "string") {
    return shape.kind === "scalar" && shape.scalar === scalarNamed(type);
  }
  return (
    shape.kind === "choice" &&
    shape.choices.length === new Set(type).size &&
    shape.choices.every(({ value }) => type.some((each) => each === value))
  );
}

function namedFields(
  analysis: Analysis,
  site: Site,
  type: ts.Type,
  holes: readonly Hole[],
): readonly Field[] | string {
  const properties = analysis.compiler.checker.getPropertiesOfType(type);
  const fields: Field[] = [];
  for (const hole of holes) {
    const { name } = hole;
    const property = properties.find((each) => each.name === name);
    if (!property && hole.type !== undefined) {
      return `the object that is given lacks "${name}". Add it, as in ${name}: ${typeof hole.type === "string" ? hole.type : hole.type.map(spell).join(" | ")}`;
    }
    if (!property) {
      return `{${name}} has no type. Write {${name || "name"}:int}, or give the types as ${name ? "an object" : "a tuple"}`;
    }
    const field = propertyField(analysis, site, property);
    if (!agrees(hole, field.shape)) {
      return `${hole.source} differs from the type given for ${name}. Write just {${name}}`;
    }
    fields.push(field);
  }
  const unread = properties.find((each) => !holes.some(({ name }) => name === each.name));
  return unread ? `it has no field for "${unread.name}". Add {${unread.name}}` : fields;
}
