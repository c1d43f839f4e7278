import type { Literal } from "../shape/shape.js";
import { isIdentifier } from "../syntax.js";
import { type Child, Code } from "./code.js";
import { startsWithObjectLiteral } from "./inspect.js";

// The ways to build `Code`.

/** A literal stands for its own escaped text. */
export type Operand = Code | Literal;

function fragment(children: readonly Child[]): Code {
  return new Code({ kind: "fragment" }, children);
}

/** Text that is code already, such as an operator, or a type as the user wrote it. */
export function raw(text: string): Code {
  return fragment([text]);
}

export function identifier(name: string): Code {
  return new Code({ kind: "identifier", name }, [name]);
}

export function literal(value: Literal): Code {
  if (typeof value === "boolean") return new Code({ kind: "boolean" }, [String(value)]);
  if (typeof value !== "string") {
    return raw(typeof value === "bigint" ? `${value}n` : String(value));
  }
  return raw(
    JSON.stringify(value).replace(
      /[\u2028\u2029]/g,
      (end) => `\\u${end.charCodeAt(0).toString(16)}`,
    ),
  );
}

function toCode(operand: Operand): Code {
  return operand instanceof Code ? operand : literal(operand);
}

/** A template's own text must be one line: `lines` and `indent` make the line breaks. */
export function code(texts: TemplateStringsArray, ...operands: Operand[]): Code {
  const rest = operands.flatMap((operand, i) => [toCode(operand), texts[i + 1] ?? ""]);
  return fragment([texts[0] ?? "", ...rest]);
}

export function join(operands: readonly Operand[], separator: Child = ", "): Code {
  return fragment(
    operands.flatMap((each, i) => (i > 0 ? [separator, toCode(each)] : toCode(each))),
  );
}

export function argument(index: number): Code {
  return new Code({ kind: "argument", index });
}

export function typeOnly(annotation: Code): Code {
  return new Code({ kind: "typeOnly" }, [annotation]);
}

/** `value as type`, with no parentheses. */
export function bareCast(value: Code, type: Code): Code {
  return new Code({ kind: "cast", value }, [value, typeOnly(code` as ${type}`)]);
}

/** `(value as type)`, or the value itself if no type is given. */
export function cast(value: Code, type: Code | string | undefined): Code {
  if (type === undefined) return value;
  const inner = bareCast(value, typeof type === "string" ? raw(type) : type);
  return code`${typeOnly(code`(`)}${inner}${typeOnly(code`)`)}`;
}

export function call(callee: Code, given: readonly Operand[], typeArgument?: Code): Code {
  const operands = given.map(toCode);
  const type = typeArgument ? typeOnly(code`<${typeArgument}>`) : "";
  return new Code({ kind: "call", callee, operands }, [callee, type, "(", join(operands), ")"]);
}

/** `body` is an expression or a block. `resultType` is an annotation, with its colon. */
export function arrowFunction(parameters: readonly Code[], body: Code, resultType = code``): Code {
  const head = code`(${join(parameters)})${resultType} => `;
  const tail = startsWithObjectLiteral(body) ? code`(${body})` : body;
  return new Code({ kind: "function", parameters, body }, [head, tail]);
}

const LINE_BREAK = new Code({ kind: "lineBreak" });

export function lines(each: readonly Code[]): Code {
  return join(each, LINE_BREAK);
}

/** Each on a new line, one level deeper. */
export function indent(each: readonly Code[]): Code {
  return new Code(
    { kind: "indented" },
    each.flatMap((line) => [LINE_BREAK, line]),
  );
}

export function block(statements: readonly Code[]): Code {
  return code`{${indent(statements)}${LINE_BREAK}}`;
}

/** Past this many columns, a list has a line for each entry. */
const MAX_LIST_WIDTH = 80;

export function needsLineEach(entries: readonly Code[]): boolean {
  const { firstLineWidth, isMultiline } = join(entries);
  return entries.length > 1 && (isMultiline || firstLineWidth > MAX_LIST_WIDTH);
}

/** The entries with commas between them. On one line, the list has `padding` at both ends. */
export function commaList(entries: readonly Code[], padding = ""): Code {
  return needsLineEach(entries)
    ? code`${indent(entries.map((entry) => code`${entry},`))}${LINE_BREAK}`
    : fragment([padding, join(entries), padding]);
}

export function objectLiteral(entries: readonly Code[]): Code {
  const inside = entries.length > 0 ? commaList(entries, " ") : "";
  return new Code({ kind: "objectLiteral" }, ["{", inside, "}"]);
}

export function property(key: string, value: Code): Code {
  return code`${propertyKey(key)}: ${value}`;
}

export function propertyKey(name: string): Code {
  // Written plainly, this key would set the prototype.
  if (name === "__proto__") return code`[${name}]`;
  return isIdentifier(name) ? raw(name) : literal(name);
}

export function propertyAccess(object: Code, name: string): Code {
  return isIdentifier(name) ? code`${object}.${raw(name)}` : code`${object}[${name}]`;
}

/** `name: type`. */
export function typedParameter(name: string, type: string): Code {
  return code`${identifier(name)}${typeOnly(code`: ${raw(type)}`)}`;
}
