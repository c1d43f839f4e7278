// Writes a parse as the types that a person would, with their names.
import { spellFormula, type Formula } from "./formulas.js";
import { wordsOf } from "./lines.js";
import { Names } from "./names.js";
import type { Part } from "./parts.js";
import { isFormula, type Length } from "./steps.js";
import { arrayOf, quoted, type Typed } from "./texts/typed.js";

export interface Field {
  readonly name: string;
  readonly type: string;
  /** The fields of each item, if it is a list of cases. */
  readonly each?: readonly Field[] | undefined;
}

export interface Declared {
  readonly fields: readonly Field[];
  /** The types that the fields name. */
  readonly aliases: readonly string[];
}

const LONGEST_LINE = 100;

export function declare(name: string, fields: readonly Field[]): string {
  const members = fields.map((field) => `${field.name}: ${field.type}`);
  const short = `type ${name} = { ${members.join("; ")} };`;
  return short.length <= LONGEST_LINE
    ? short
    : `type ${name} = {\n${members.map((each) => `  ${each};\n`).join("")}};`;
}

function soleField(length: Length | undefined): number | undefined {
  return length && isFormula(length) && length.form === "#" ? length.fields[0] : undefined;
}

/** The names that fields get from what they count. */
function rolesIn(parts: readonly Part[], first: number): Map<number | undefined, string> {
  const roles = new Map<number | undefined, string>();
  parts.forEach(({ step, type, wordLength, areEdges }, i) => {
    if (step.kind !== "rows" && step.kind !== "cases") return;
    const count = soleField(step.length);
    const width =
      step.kind === "rows"
        ? (soleField(step.width) ?? (type.name === "grid" ? wordLength : undefined))
        : undefined;
    const hasOwnLine =
      i > 1 && parts[i - 1]?.step.kind === "fields" && parts[i - 1]?.type.end === "word";
    if (step.kind === "cases") roles.set(count, i === 1 ? "t" : "q");
    else if (count !== undefined && width === count + 1) roles.set(count, "h").set(width, "w");
    else if (
      count !== first &&
      (type.name === "query" ||
        (i === parts.length - 1 && (hasOwnLine || (i > 1 && !areEdges && type.columns))))
    ) {
      roles.set(count, "q");
    }
  });
  return roles;
}

function plural(word: string): string {
  return /s$/.test(word)
    ? word
    : word === "grid"
      ? word
      : `${word.replace(/(?<=[^aeiou])y$/, "ie")}s`;
}

class Writer {
  readonly aliases: string[] = [];
  private readonly aliasNames = new Names(["Input"]);

  /** `scope` has the name of each field that a length may name. */
  fieldsOf(parts: readonly Part[], outer: readonly string[], names: Names): Field[] {
    const scope = [...outer];
    const roles = rolesIn(parts, outer.length);
    const hasLists =
      parts.some(({ step, wordLength }) => step.kind !== "fields" || wordLength !== undefined) ||
      outer.length > 0;
    return parts.flatMap((part, i): Field[] => {
      if (part.step.kind !== "fields") {
        return [this.fieldOf(part, scope, names, i === parts.length - 1 && names === this.top)];
      }
      return (part.type.columns ?? [part.type.text]).map((type) => {
        const isNumber = /^(int|bigint|number|f64)$/.test(type);
        const wishes = !isNumber
          ? type === "char"
            ? "c d"
            : "s t u"
          : !hasLists && (parts.length > 1 || part.type.columns)
            ? "a b c d e f g"
            : "n m k x y z";
        const name = names.firstFree(`${roles.get(scope.length) ?? ""} ${wishes}`.trim());
        scope.push(name);
        return { name, type };
      });
    });
  }

  readonly top = new Names();

  private fieldOf(part: Part, scope: readonly string[], names: Names, isLast: boolean): Field {
    const { step, type, body = [] } = part;
    const sized = (item: string, length: Formula): string =>
      `Vec<${item}, ${spellFormula(length, scope)}>`;
    if (step.kind === "array") {
      return {
        name: names.firstFree(type.text === "string" ? "words s t" : "a b c d e"),
        type: sized(type.text, step.length),
      };
    }
    if (step.kind !== "rows" && step.kind !== "cases") {
      const isList = /\[\]|Counted|Until/.test(type.text) && !type.keys;
      return {
        name: names.firstFree(
          type.name ??
            (isList ? (/^\w*<?(int|number|bigint)/.test(type.text) ? "a b c d" : "items") : "line"),
        ),
        type: this.lineOf(type),
      };
    }
    const { length } = step;
    const repeated = (item: string): string => {
      if (isFormula(length)) return sized(item, length);
      if (length === "rest" || (length === "block" && isLast)) return arrayOf(item);
      if (length === "block") return `Block<${arrayOf(item)}>`;
      const words = wordsOf(length.sentinel).map((word) => (/\d/.test(word) ? word : quoted(word)));
      return `Until<${item}, ${words.length > 1 ? `[${words.join(", ")}]` : words.join("")}>`;
    };
    if (step.kind === "cases") {
      const name = names.firstFree(
        length === "rest" &&
          body.some((each) => "length" in each.step && each.step.length === "block")
          ? "blocks"
          : "cases",
      );
      const fields = this.fieldsOf(body, scope, names.nested());
      if (fields.length === 1) return { name, type: repeated(fields[0]?.type ?? "") };
      const alias = this.aliasNames.fresh("Case");
      this.aliases.push(declare(alias, fields));
      return { name, type: repeated(alias), each: fields };
    }
    if (step.width) {
      return {
        name: names.firstFree(type.text === "char" ? "grid" : "a b c"),
        type: repeated(sized(type.text, step.width)),
      };
    }
    const isQueries = scope[soleField(length) ?? -1] === "q";
    const areEdges = part.areEdges === true && !isQueries && type.columns !== undefined;
    const wishes = type.name
      ? plural(type.name)
      : isQueries
        ? "queries"
        : areEdges
          ? "edges"
          : type.end !== "word"
            ? "rows"
            : /^(string|char|Chars)$/.test(type.text)
              ? "words"
              : "a b c d";
    const labels = areEdges ? "uvwx" : "abcdefghij";
    const item =
      type.columns && type.end === "fields"
        ? `[${type.columns.map((each, i) => `${labels.charAt(i)}: ${each}`).join(", ")}]`
        : this.lineOf(type);
    return { name: names.firstFree(wishes), type: repeated(item) };
  }

  private lineOf({ text, end, alternatives, name }: Typed): string {
    let type = text;
    if (alternatives || text.length > 70) {
      type = this.aliasNames.fresh(name === "query" ? "Query" : "Item");
      const short = `type ${type} = ${text};`;
      this.aliases.push(
        short.length <= LONGEST_LINE || !alternatives
          ? short
          : `type ${type} =\n  | ${alternatives.join("\n  | ")};`,
      );
    }
    return end === "row" ? `Row<${type}>` : type;
  }
}

export function declarationsOf(parts: readonly Part[]): Declared {
  const writer = new Writer();
  return { fields: writer.fieldsOf(parts, [], writer.top), aliases: writer.aliases };
}
