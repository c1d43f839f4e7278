import { contentOf, keptMembers } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type {
  ChoiceShape,
  Member,
  ListShape,
  RecordShape,
  Shape,
  TypedContainer,
} from "../shape/shape.js";
import { code, join, literal, propertyKey, raw, typeOnly, type Code } from "./code.js";
import type { FileNames } from "./names.js";

/** A type that any file can write, and that can be assigned to the one that the shape came from. */
export function typeOf(shape: Shape, names: FileNames): Code {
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
      return recordType(shape, (field) => typeOf(presentShape(field), names));
    case "list":
      return listType(shape, names);
  }
}

/** Left to infer its type, the compiler would widen a tuple to an array and a literal to its kind. */
function widens(shape: Shape): boolean {
  switch (shape.kind) {
    case "scalar":
    case "json":
      return false;
    case "list":
      return shape.container.kind === "columns";
    case "optional":
      return widens(shape.inner);
    case "region":
      // Every other has its content in a callback.
      return shape.region.kind === "literal" && widens(shape.inner);
    case "union":
      return !shape.claims;
    case "record":
      return shape.form === "tuple" || shape.members.some((field) => widens(field.shape));
    default:
      return true;
  }
}

/** For a variable or a function's result, where one is needed. */
export function annotation(shape: Shape, names: FileNames): Code {
  return widens(shape) ? typeOnly(code`: ${typeOf(shape, names)}`) : code``;
}

export function choiceType(choices: ChoiceShape["choices"]): Code {
  const types = choices.map(({ value, typeName }) => typeName ?? literal(value).render("ts"));
  return raw([...new Set(types)].join(" | "));
}

export function arrayType(item: Shape, names: FileNames): Code {
  return code`${grouped(typeOf(item, names), item)}[]`;
}

function grouped(type: Code, shape: Shape): Code {
  const content = contentOf(shape);
  const isUnion =
    content.kind === "choice"
      ? content.choices.length > 1
      : content.kind === "union" || content.kind === "optional";
  return isUnion ? code`(${type})` : type;
}

/** An optional field is left out rather than set to `undefined`. */
function presentShape({ shape, presence }: Member): Shape {
  const content = contentOf(shape);
  return presence === "optional" && content.kind === "optional" ? content.inner : shape;
}

function recordType(shape: RecordShape, typeOfField: (field: Member, index: number) => Code): Code {
  const { form } = shape;
  const members = keptMembers(shape).map((field, index) => {
    const type = typeOfField(field, index);
    const mark = raw(field.presence === "optional" ? "?" : "");
    if (form === "object") return code`${propertyKey(field.name ?? "")}${mark}: ${type}`;
    if (field.presence === "rest") return code`...${type}`;
    return field.presence === "optional" ? code`${grouped(type, presentShape(field))}?` : type;
  });
  if (form === "tuple") return code`[${join(members)}]`;
  return members.length > 0 ? code`{ ${join(members, "; ")} }` : code`{}`;
}

function typedArrayType({ name, buffer }: TypedContainer, names: FileNames): Code {
  return buffer
    ? code`${names.globalType(name)}<${names.globalType(buffer)}>`
    : names.globalType(name);
}

function listType({ item, container }: ListShape, names: FileNames): Code {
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
