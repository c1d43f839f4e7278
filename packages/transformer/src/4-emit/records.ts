import { keptMembers } from "../shape/traverse.js";
import type { Member, RecordShape } from "../shape/shape.js";
import { isIdentifier } from "../syntax.js";
import { code, property, commaList, objectLiteral, type Code } from "./code.js";
import { emitToItsEnd } from "./field-ends.js";
import { emitList } from "./lists.js";
import { isVariable, freshVariable, type EmitContext, type ReadCode } from "./context.js";
import { annotation, typeOf } from "./types.js";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];

export function pathTo(outer: string | undefined, name: string | undefined, index: number): string {
  if (name === undefined) return `${outer ?? ""}[${index}]`;
  // Plain, such a key would read as an index or as nothing.
  if (name === "" || name.startsWith("[")) return `${outer ?? ""}[${JSON.stringify(name)}]`;
  return outer === undefined ? name : `${outer}.${name}`;
}

function matchText(text: string | undefined, { names }: EmitContext): Code[] {
  if (!text) return [];
  return [code`${text === " " ? names.call("skipBlanks") : names.call("expect", text)};`];
}

/** What a pattern has before a field. */
function stepsBefore(field: Member, isFirst: boolean, context: EmitContext): Code[] {
  const { names, path } = context;
  const { textBefore, width, mustTouch } = field;
  if (mustTouch) return [code`${names.call("expectTouch", path)};`];
  if (width && isFirst && !textBefore) return [code`${names.call("findColumns", path)};`];
  const gap = width?.gap ? [code`${names.call("expectBlanks", width.gap)};`] : [];
  return [...matchText(textBefore, context), ...gap];
}

function emitField(field: Member, index: number, context: EmitContext): ReadCode {
  const { name, shape, presence } = field;
  if (presence === "dropped") {
    const { statements: steps, value } = emitToItsEnd(field, context);
    // A tag that a union has read is a value with no effect.
    return {
      statements: value === context.discriminant ? steps : [...steps, code`${value};`],
      value,
    };
  }
  if (presence === "rest" && name === undefined && shape.kind === "list") {
    return emitList(shape, context, index);
  }
  return emitToItsEnd(field, { ...context, path: pathTo(context.path, name, index) });
}

/**
 * Reads the fields in order. They stay expressions if they all can; otherwise each is stored, since
 * a later field's steps must not run before an earlier field is read.
 */
function emitFields(
  shape: RecordShape,
  context: EmitContext,
): { steps: readonly Code[]; values: Code[] } {
  const earlier = new Map(context.earlierMembers);
  const kept = keptMembers(shape);
  const parts = shape.members.map((field, position) => {
    const index = kept.indexOf(field);
    const wish =
      field.name !== undefined && isIdentifier(field.name)
        ? field.name
        : (ORDINALS[index] ?? `field${index + 1}`);
    const reading = emitField(field, index, {
      ...context,
      earlierMembers: earlier,
      nameHint: wish,
      discriminant: position === 0 ? context.discriminant : undefined,
    });
    const part = {
      steps: [...stepsBefore(field, position === 0, context), ...reading.statements],
      isDropped: index < 0,
      value: reading.value,
      type: annotation(field.shape, context.names),
      stored: undefined as Code | undefined,
      store: (): Code =>
        (part.stored ??= isVariable(reading.value) ? reading.value : freshVariable(context, wish)),
    };
    if (field.name !== undefined) earlier.set(field.name, part.store);
    return part;
  });

  const after = matchText(shape.textAfter, context);
  const hasOptionalKey =
    shape.form === "object" && shape.members.some(({ presence }) => presence === "optional");
  const mustStore =
    hasOptionalKey ||
    after.length > 0 ||
    parts.some(
      ({ steps, stored, isDropped }, i) =>
        isDropped || stored !== undefined || (i > 0 && steps.length > 0),
    );
  if (!mustStore) return { steps: parts[0]?.steps ?? [], values: parts.map(({ value }) => value) };
  const steps = parts.flatMap(({ steps, value, type, store, isDropped }) =>
    isDropped || store() === value ? steps : [...steps, code`const ${store()}${type} = ${value};`],
  );
  return {
    steps: [...steps, ...after],
    values: parts.filter(({ isDropped }) => !isDropped).map(({ store }) => store()),
  };
}

/** The literal that holds the fields' values. */
export function recordLiteral(
  shape: RecordShape,
  values: readonly Code[],
  context: EmitContext,
): Code {
  const { names } = context;
  const members = keptMembers(shape).map(({ name = "", presence }, index) => {
    const value = values[index] ?? names.undefined;
    if (shape.form === "tuple") return presence === "rest" ? code`...${value}` : value;
    const own =
      value.render("ts") === name && name !== "__proto__" && isVariable(value)
        ? value
        : property(name, value);
    return presence === "optional"
      ? code`...(${value} === ${names.undefined} ? {} : { ${own} })`
      : own;
  });
  if (shape.form === "object") return objectLiteral(members);
  const required = keptMembers(shape).findIndex(({ presence }) => presence === "optional");
  if (required < 0) return code`[${commaList(members)}]`;
  return names.callAs(typeOf(shape, names), [
    "dropMissing",
    required,
    code`[${commaList(members)}]`,
  ]);
}

export function emitRecord(shape: RecordShape, context: EmitContext): ReadCode {
  const { steps, values } = emitFields(shape, context);
  return { statements: steps, value: recordLiteral(shape, values, context) };
}
