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
  /** One line of fields or, with a count, of that many groups of them. */
  line(fields: readonly Field[], count: string | undefined, use: Use, list: List): string;
}

type Use = (name: string) => string;

/** Puts members between braces, on one line or on several. */
type List = (members: readonly string[], separator: "," | ";") => string;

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
    line(fields, count, use, list) {
      const typeOf = ({ type }: Field): string => (type === "int" ? use("int") : TYPE_NAMES[type]);
      const [only] = fields;
      const item =
        only && fields.length === 1
          ? typeOf(only)
          : list(
              fields.map((field) => `${field.name}: ${typeOf(field)}`),
              ";",
            );
      return `${use("$readParse")}<${item}${count === undefined ? "" : "[]"}>(${count ?? ""})`;
    },
  },
  function: {
    imports: ["inputln", "p", "readParse"],
    wholeLine: (use) => `${use("inputln")}()`,
    line(fields, count, use, list) {
      const parserOf = ({ type }: Field): string => `${use("p")}.${TYPE_NAMES[type]}`;
      const [only] = fields;
      const item =
        only && fields.length === 1
          ? parserOf(only)
          : `p.record(${list(
              fields.map((field) => `${field.name}: ${parserOf(field)}`),
              ",",
            )})`;
      return `${use("readParse")}(${count === undefined ? item : `p.array(${item}, ${count})`})`;
    },
  },
} satisfies Record<string, Style>;
