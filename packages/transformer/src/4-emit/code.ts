import type { Literal } from "../shape/shape.js";
import { isIdentifier } from "../syntax.js";

export type Language = "ts" | "js";

type Part = string | { readonly argument: number } | { readonly typeOnly: Code };

/**
 * Generated code. It is a type apart from `string`, so that text from a user's type can enter it
 * only as an escaped literal.
 */
export class Code {
  constructor(readonly parts: readonly Part[]) {}

  /** As text and argument numbers; with or without its type annotations. */
  flatten(language: Language, into: (string | number)[] = []): (string | number)[] {
    for (const part of this.parts) {
      if (typeof part === "string") into.push(part);
      else if ("argument" in part) into.push(part.argument);
      else if (language === "ts") part.typeOnly.flatten(language, into);
    }
    return into;
  }

  includes(text: string): boolean {
    return this.parts.some((part) =>
      typeof part === "string"
        ? part.includes(text)
        : "typeOnly" in part && part.typeOnly.includes(text),
    );
  }

  /** With a name in the place of each argument. */
  withArguments(names: readonly string[]): Code {
    return new Code(
      this.parts.map((part) =>
        typeof part === "object" && "argument" in part ? (names[part.argument] ?? part) : part,
      ),
    );
  }

  render(language: Language, argumentText: (index: number) => string = () => ""): string {
    let text = "";
    for (const part of this.flatten(language)) {
      text += typeof part === "string" ? part : argumentText(part);
    }
    return text;
  }
}

/** Text that is code already: a generated name, or a type as the user wrote it. */
export function raw(text: string): Code {
  return new Code([text]);
}

export function literal(value: Literal): Code {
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

/** Stands for the marker's own argument, which stays the user's code. */
export function argument(index: number): Code {
  return new Code([{ argument: index }]);
}

export function typeOnly(annotation: Code): Code {
  return new Code([{ typeOnly: annotation }]);
}

/** The value as that type, if one is given. */
export function cast(value: Code, type: Code | string | undefined): Code {
  if (type === undefined) return value;
  const name = typeof type === "string" ? raw(type) : type;
  return code`${typeOnly(code`(`)}${value}${typeOnly(code` as ${name})`)}`;
}

export type Operand = Code | Literal;

/** Text next to text becomes one part, so most code is a single string however it was built. */
function append(parts: Part[], part: Part): void {
  const last = parts[parts.length - 1];
  if (typeof last === "string" && typeof part === "string") parts[parts.length - 1] = last + part;
  else parts.push(part);
}

function interleave(
  operands: readonly Operand[],
  first: string,
  textAfter: (index: number) => string,
): Code {
  const parts: Part[] = [first];
  operands.forEach((operand, index) => {
    for (const part of (operand instanceof Code ? operand : literal(operand)).parts) {
      append(parts, part);
    }
    append(parts, textAfter(index));
  });
  return new Code(parts);
}

export function code(texts: TemplateStringsArray, ...operands: Operand[]): Code {
  return interleave(operands, texts[0] ?? "", (index) => texts[index + 1] ?? "");
}

export function join(operands: readonly Operand[], separator = ", "): Code {
  return interleave(operands, "", (index) => (index < operands.length - 1 ? separator : ""));
}

export function indent(lines: readonly Code[]): Code {
  const { parts } = join([raw(""), ...lines], "\n");
  return new Code(
    parts.map((part) => (typeof part === "string" ? part.replaceAll("\n", "\n  ") : part)),
  );
}

export function block(statements: readonly Code[]): Code {
  return code`{${indent(statements)}\n}`;
}

/** Past this many characters, a list has a line for each entry. */
const LONGEST_LIST = 80;

export function isLong(entries: readonly Code[]): boolean {
  if (entries.length < 2) return false;
  const text = join(entries).render("js");
  return text.length > LONGEST_LIST || text.includes("\n");
}

/** The entries with commas between them, and on one line with `padding` at its ends. */
export function commaList(entries: readonly Code[], padding = ""): Code {
  return isLong(entries)
    ? code`${indent(entries.map((property) => code`${property},`))}\n`
    : code`${raw(padding)}${join(entries)}${raw(padding)}`;
}

export function objectLiteral(entries: readonly Code[]): Code {
  return entries.length > 0 ? code`{${commaList(entries, " ")}}` : code`{}`;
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
