// Gives each column the key and the variable that a person would.
import { matchColumns, withoutUnit } from "#table-text";
import { Names } from "../names.js";
import { quote } from "../type-syntax.js";

export interface ColumnName {
  /** An identifier, or a string literal with its quotes. */
  readonly key: string;
  readonly variable: string;
}

const IDENTIFIER = /^\p{L}[\p{L}\p{Mn}\p{Mc}\p{Nd}]*$/u;

const SIGN_WORDS: Partial<Record<string, string>> = { "%": " percent ", "#": " number " };

/** Only Latin letters lose their accents: in other scripts, a mark makes another letter. */
function withoutAccents(name: string): string {
  return name
    .normalize("NFD")
    .replace(/(?<=[a-z])[\u0300-\u036f]+/gi, "")
    .normalize();
}

function camelCase(words: readonly string[]): string {
  return words
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map((word, at) =>
      at === 0
        ? word.replace(/^\p{Lu}+(?!\p{Ll})|^./u, (start) => start.toLowerCase())
        : word.charAt(0).toUpperCase() + word.slice(1),
    )
    .join("");
}

/** A variable for any name, such as `usePercent` for `Use%` and `year2031` for `2031`. */
function variableFor(name: string): string {
  const spelled = withoutAccents(name)
    .replace(/['’]/g, "")
    .replace(/[%#]/g, (sign) => SIGN_WORDS[sign] ?? "");
  const words: string[] = spelled.match(/[\p{L}\p{Mn}\p{Mc}\p{Nd}]+/gu) ?? [];
  if (name === "") return "label";
  const first = words.findIndex((word) => /^\p{L}/u.test(word));
  if (first < 0) return camelCase([/^(1[89]|20)\d\d$/.test(name) ? "year" : "value", ...words]);
  return camelCase([...words.slice(first), ...words.slice(0, first)]);
}

/** `header` has all the names, and `columns` the indexes of those that are read. */
export function nameColumns(header: readonly string[], columns: readonly number[]): ColumnName[] {
  const names = new Names();
  const isKeyOf = (key: string, column: number): boolean => {
    const {
      columns: [found],
      conflict,
    } = matchColumns({ names: [key], optional: [] }, header);
    return IDENTIFIER.test(key) && found === column && !conflict;
  };
  const shortNames = header.map((name) => variableFor(withoutUnit(name)));
  return columns.map((column) => {
    const [name = "", short = ""] = [header[column], shortNames[column]];
    const isShortUnique = shortNames.indexOf(short) === shortNames.lastIndexOf(short);
    const wanted = isShortUnique ? short : variableFor(name);
    const variable = names.firstFree(
      `${wanted} ${wanted === "class" ? "className" : `${wanted}Value`}`,
    );
    return { key: isKeyOf(wanted, column) ? wanted : quote(name), variable };
  });
}
