import type { List } from "./layout.js";
import type { Variable } from "./syntax.js";

export interface Field {
  readonly name: string;
  readonly type: Variable["type"];
}

/** How one design spells a read. `use` imports a name and gives it back. */
export interface Style {
  /** Every name that it may import. */
  readonly imports: readonly string[];
  wholeLine(use: Use): string;
  /** The type or the parser of a group of fields. */
  item(fields: readonly Field[], use: Use, list: List): string;
  /** The type or the parser of a line that has `count` of them. */
  items(item: string, count: string): string;
  /** Reads a line, given its type or parser. */
  line(format: string, count: string | undefined, use: Use): string;
  /** Its formats are made at run time, and so should be made outside loops. */
  readonly hasParsers: boolean;
}

type Use = (name: string) => string;

const TYPE_NAMES = {
  int: "int",
  long: "bigint",
  float: "number",
  bool: "boolean",
  word: "string",
  string: "string",
};

export const STYLES = {
  macro: {
    imports: ["$input", "$readParse", "int"],
    wholeLine: (use) => `${use("$input")}<string>()`,
    item(fields, use, list) {
      const typeOf = ({ type }: Field): string => (type === "int" ? use("int") : TYPE_NAMES[type]);
      const [only] = fields;
      if (only && fields.length === 1) return typeOf(only);
      return list(
        "{}",
        fields.map((field) => `${field.name}: ${typeOf(field)}`),
        ";",
      );
    },
    items: (item) => `${item}[]`,
    line: (type, count, use) => `${use("$readParse")}<${type}>(${count ?? ""})`,
    hasParsers: false,
  },
  function: {
    imports: ["inputln", "p", "readParse"],
    wholeLine: (use) => `${use("inputln")}()`,
    item(fields, use, list) {
      const parserOf = ({ type }: Field): string => `${use("p")}.${TYPE_NAMES[type]}`;
      const [only] = fields;
      if (only && fields.length === 1) return parserOf(only);
      return `p.record(${list(
        "{}",
        fields.map((field) => `${field.name}: ${parserOf(field)}`),
        ",",
      )})`;
    },
    items: (item, count) => `p.array(${item}, ${count})`,
    line: (parser, _count, use) => `${use("readParse")}(${parser})`,
    hasParsers: true,
  },
} satisfies Record<string, Style>;
