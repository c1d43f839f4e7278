import type { ListFormatter } from "./layout.js";
import type { Variable } from "./syntax.js";

export interface Member {
  readonly name: string;
  readonly type: Variable["type"];
}

/**
 * How the macro design or the function design writes a read. `use` imports a name and returns it.
 */
export interface Style {
  /** Every name that the style may import. */
  readonly imports: readonly string[];
  wholeLine(use: UseImport): string;
  /** The type or the parser of a group of variables. */
  item(members: readonly Member[], use: UseImport, list: ListFormatter): string;
  /** The type or the parser of a line that has `count` such groups. */
  items(item: string, count: string): string;
  /** Reads a line, given its type or parser. */
  line(format: string, count: string | undefined, use: UseImport): string;
  /** The style builds parsers at run time, so they are worth hoisting out of loops. */
  readonly hasParsers: boolean;
}

type UseImport = (name: string) => string;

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
    item(members, use, list) {
      const typeOf = ({ type }: Member): string => (type === "int" ? use("int") : TYPE_NAMES[type]);
      const [only] = members;
      if (only && members.length === 1) return typeOf(only);
      return list(
        "{}",
        members.map((member) => `${member.name}: ${typeOf(member)}`),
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
    item(members, use, list) {
      const parserOf = ({ type }: Member): string => `${use("p")}.${TYPE_NAMES[type]}`;
      const [only] = members;
      if (only && members.length === 1) return parserOf(only);
      return `p.record(${list(
        "{}",
        members.map((member) => `${member.name}: ${parserOf(member)}`),
        ",",
      )})`;
    },
    items: (item, count) => `p.array(${item}, ${count})`,
    line: (parser, _count, use) => `${use("readParse")}(${parser})`,
    hasParsers: true,
  },
} satisfies Record<string, Style>;
