import type ts from "typescript";
import { type Fault, faults } from "../diagnostics/catalogue.js";
import { readAlike } from "../shape/equality.js";
import { spellLiteral } from "../shape/literals.js";
import { scalarNamed, SCALARS } from "../shape/scalars.js";
import type { Hole, Member, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { isDropped, objectForm, parsePattern, type Placeholder } from "./pattern-syntax.js";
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
  const { placeholders, textAfter } = pattern;
  const unknown = placeholders.find(({ type }) => typeof type === "string" && !scalarNamed(type));
  if (unknown) {
    const names = Object.keys(SCALARS).join(", ");
    const reason = `"${String(unknown.type)}" is not a type that it can name. Use one of ${names}, or literals as in {op:'on'|'off'}. ${objectForm(unknown.name)}`;
    return refuse(faults.badPattern(reason));
  }

  const form = analysis.compiler.checker.isTupleType(type) ? "tuple" : "object";
  const kept = placeholders.filter((placeholder) => !isDropped(placeholder));
  const given = (form === "tuple" ? tupleFields : namedFields)(analysis, site, type, kept);
  if (typeof given === "string") return refuse(faults.badPattern(given));
  const origin = analysis.originOf(site);
  const members = placeholders.map((placeholder): Hole => ({
    ...(given[kept.indexOf(placeholder)] ?? droppedField(placeholder, origin)),
    textBefore: placeholder.textBefore,
    ...(placeholder.width && { width: placeholder.width }),
    ...(Array.isArray(placeholder.type) && { isListed: true }),
  }));
  return { kind: "pattern", form, members, textAfter, origin };
}

function droppedField({ type = "" }: Placeholder, origin: number): Member {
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
  placeholders: readonly Placeholder[],
): readonly Member[] | string {
  const tuple = tupleShape(analysis, site, type as ts.TupleTypeReference);
  if (placeholders.some(({ name }) => name !== ""))
    return "with a tuple of types, write each field as {}";
  const { length } = tuple.members;
  return length === placeholders.length
    ? tuple.members
    : `the number of {} is ${placeholders.length}, but the number of types is ${length}`;
}

function agrees({ type }: Placeholder, shape: Shape): boolean {
  if (type === undefined) return true;
  if (typeof type === "string") {
    const scalar = scalarNamed(type);
    return shape.kind === "scalar" && !!scalar && readAlike(shape, { ...shape, scalar });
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
  placeholders: readonly Placeholder[],
): readonly Member[] | string {
  const properties = analysis.compiler.checker.getPropertiesOfType(type);
  const fields: Member[] = [];
  for (const placeholder of placeholders) {
    const { name } = placeholder;
    const property = properties.find((each) => each.name === name);
    if (!property && placeholder.type !== undefined) {
      return `the object that is given lacks "${name}". Add it, as in ${name}: ${typeof placeholder.type === "string" ? placeholder.type : placeholder.type.map(spellLiteral).join(" | ")}`;
    }
    if (!property) {
      return `{${name}} has no type. Write {${name || "name"}:int}, or give the types as ${name ? "an object" : "a tuple"}`;
    }
    const field = propertyField(analysis, site, property);
    if (!agrees(placeholder, field.shape)) {
      return `${placeholder.source} differs from the type given for ${name}. Write just {${name}}`;
    }
    fields.push(field);
  }
  const unread = properties.find((each) => !placeholders.some(({ name }) => name === each.name));
  return unread ? `it has no field for "${unread.name}". Add {${unread.name}}` : fields;
}
