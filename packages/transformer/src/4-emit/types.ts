import type {
  ChoiceLayout,
  Layout,
  ListLayout,
  PatternLayout,
  RecordLayout,
} from "../shape/layout.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { Member, TypedContainer } from "../shape/shape.js";
import { contentOf, keptMembers, valueShapeOf } from "../shape/traverse.js";
import { code, join, literal, propertyKey, raw, typeOnly } from "./builders.js";
import type { Code } from "./code.js";
import type { FileNames } from "./names.js";

/** A type that any file can write, and that can be assigned to the one that the shape came from. */
export function typeOf(shape: Layout, names: FileNames): Code {
  switch (shape.kind) {
    case "scalar": {
      if (shape.typeName !== undefined) return raw(shape.typeName);
      const { valueType } = traitsOf(shape.scalar);
      const isGlobal = valueType === "Date" || valueType === "Uint8Array";
      return isGlobal ? names.globalType(valueType) : raw(valueType);
    }
    case "choice":
      return choiceType(shape.choices);
    case "custom":
      return raw(shape.typeName);
    case "json":
      return raw("any");
    case "optional":
      return code`${typeOf(shape.inner, names)} | undefined`;
    case "union":
      return join(
        shape.alternatives.map((each) => typeOf(each, names)),
        " | ",
      );
    case "region":
      return typeOf(shape.inner, names);
    case "record":
    case "pattern":
      return recordType(shape, (member) => typeOf(presentShape(member), names));
    case "list":
      return listType(shape, names);
  }
}

/**
 * Whether the compiler would infer too wide a type: an array for a tuple, or `string` for a
 * literal.
 */
function widens(shape: Layout): boolean {
  switch (shape.kind) {
    case "scalar":
    case "json":
      return false;
    case "list":
      return shape.container.kind === "columns";
    case "optional":
      return widens(shape.inner);
    case "region":
      // Every other region has its content in a callback, which is annotated itself.
      return shape.region.kind === "literal" && widens(shape.inner);
    case "union":
      return shape.dispatch.kind !== "wholeText";
    case "record":
    case "pattern":
      return shape.form === "tuple" || shape.members.some((member) => widens(member.shape));
    case "choice":
    case "custom":
      return true;
  }
}

/** The type annotation for a variable or a function's result, where one is needed. */
export function annotation(shape: Layout, names: FileNames): Code {
  return widens(shape) ? typeOnly(code`: ${typeOf(shape, names)}`) : code``;
}

export function choiceType(choices: ChoiceLayout["choices"]): Code {
  const byType = new Map(
    choices.map(({ value, typeName }) =>
      typeName === undefined
        ? [`${typeof value} ${value}`, literal(value)]
        : [typeName, raw(typeName)],
    ),
  );
  return join([...byType.values()], " | ");
}

export function arrayType(item: Layout, names: FileNames): Code {
  return code`${parenthesizedIfUnion(typeOf(item, names), item)}[]`;
}

function parenthesizedIfUnion(type: Code, shape: Layout): Code {
  const content = contentOf(valueShapeOf(contentOf(shape)));
  const isUnion =
    content.kind === "choice"
      ? content.choices.length > 1
      : content.kind === "union" || content.kind === "optional";
  return isUnion ? code`(${type})` : type;
}

/** An optional member is left out rather than set to `undefined`. */
function presentShape({ shape, presence }: Member<Layout>): Layout {
  const content = contentOf(shape);
  return presence === "optional" && content.kind === "optional" ? content.inner : shape;
}

function recordType(
  shape: RecordLayout | PatternLayout,
  typeOfMember: (member: Member<Layout>, index: number) => Code,
): Code {
  const { form } = shape;
  const members = keptMembers(shape).map((member, index) => {
    const type = typeOfMember(member, index);
    const mark = raw(member.presence === "optional" ? "?" : "");
    if (form === "object") return code`${propertyKey(member.name ?? "")}${mark}: ${type}`;
    if (member.presence === "rest") return code`...${type}`;
    return member.presence === "optional"
      ? code`${parenthesizedIfUnion(type, presentShape(member))}?`
      : type;
  });
  if (form === "value") return join(members);
  if (form === "tuple") return code`[${join(members)}]`;
  return members.length > 0 ? code`{ ${join(members, "; ")} }` : code`{}`;
}

function typedArrayType({ name, buffer }: TypedContainer, names: FileNames): Code {
  return buffer
    ? code`${names.globalType(name)}<${names.globalType(buffer)}>`
    : names.globalType(name);
}

function listType({ item, container }: ListLayout, names: FileNames): Code {
  const row = contentOf(item);
  if (container.kind === "typed") return typedArrayType(container, names);
  if (container.kind === "Set") return code`${names.globalType("Set")}<${typeOf(item, names)}>`;
  if (container.kind === "array" || row.kind !== "record") return arrayType(item, names);
  if (container.kind !== "columns") {
    return code`${names.globalType("Map")}<${join(row.members.map(({ shape }) => typeOf(shape, names)))}>`;
  }
  return recordType(row, ({ shape }, index) => {
    const typedArray = container.columns[index];
    return typedArray ? typedArrayType(typedArray, names) : arrayType(shape, names);
  });
}
