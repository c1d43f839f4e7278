import type { Literal } from "../shape/shape.js";

export type Language = "ts" | "js";

type Part = string | { readonly argument: number } | { readonly typeOnly: Code };

/**
 * Generated code. It is a type apart from `string`, so that text from a user's type can enter it
 * only as an escaped literal.
 */
export class Code {
  constructor(readonly parts: readonly Part[]) {}

  /** As text and argument numbers, in turn; with or without its type annotations. */
  flatten(language: Language): (string | number)[] {
    return this.parts.flatMap((part) => {
      if (typeof part === "string") return part;
      if ("argument" in part) return part.argument;
      return language === "ts" ? part.typeOnly.flatten(language) : [];
    });
  }

  render(language: Language, argumentText: (index: number) => string = () => ""): string {
    return this.flatten(language)
      .map((part) => (typeof part === "string" ? part : argumentText(part)))
      .join("");
  }
}

/** Text that is code already: a generated name, or a type as the user wrote it. */
export function raw(text: string): Code {
  return new Code([text]);
}

export function literal(value: Literal): Code {
  if (typeof value !== "string")
    return raw(typeof value === "bigint" ? `${value}n` : String(value));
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

export type Operand = Code | Literal;

function toCode(operand: Operand): Code {
  return operand instanceof Code ? operand : literal(operand);
}

export function code(texts: TemplateStringsArray, ...operands: Operand[]): Code {
  const parts: Part[] = [texts[0] ?? ""];
  operands.forEach((operand, i) => parts.push(...toCode(operand).parts, texts[i + 1] ?? ""));
  return new Code(parts);
}

export function join(operands: readonly Operand[], separator = ", "): Code {
  return new Code(
    operands.flatMap((operand, i) => [i === 0 ? "" : separator, ...toCode(operand).parts]),
  );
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

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

export function propertyKey(name: string): Code {
  // Written plainly, this key would set the prototype.
  if (name === "__proto__") return code`[${name}]`;
  return isIdentifier(name) ? raw(name) : literal(name);
}

export function member(object: Code, name: string): Code {
  return isIdentifier(name) ? code`${object}.${raw(name)}` : code`${object}[${name}]`;
}
