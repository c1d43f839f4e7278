import { scalarNamed } from "../shape/scalars.js";

export interface Placeholder {
  /** The literal text before it, with each run of blanks as one space. */
  readonly textBefore: string;
  /** Empty in `{}`, and in a field that is left out. */
  readonly name: string;
  /** A name or a list of literals, unless the type is given beside the pattern. */
  readonly type: string | readonly string[] | undefined;
  /** With the number of blanks that are written just before it. */
  readonly width: { readonly characters: number; readonly gap: number } | undefined;
  readonly source: string;
}

interface Pattern {
  readonly placeholders: readonly Placeholder[];
  readonly textAfter: string;
}

export function isDropped({ name, type }: Placeholder): boolean {
  return name === "" && type !== undefined;
}

/** How to give a field a type that a pattern cannot name. */
export function objectForm(name: string, type = "T"): string {
  const key = name || "x";
  return `Give any other type beside the pattern, as in Format<"{${key}}", { ${key}: ${type} }>`;
}

const WIDEST = 999_999;
const LITERALS = /^'[^']*'( *\| *'[^']*')*/;

function trimSpaces(text: string): string {
  return text.replace(/^ +| +$/g, "");
}

function parsePlaceholder(source: string, textBefore: string, gap: number): Placeholder | string {
  const [name = "", ...parts] = source.slice(1, -1).split(":");
  const rest = trimSpaces(parts.join(":"));
  const [written = ""] = LITERALS.exec(rest) ?? rest.split(":");
  const after = trimSpaces(rest.slice(written.length));
  const literals = rest.startsWith("'")
    ? written.split("'").filter((_, i) => i % 2 === 1)
    : undefined;
  if (/['"|]/.test(written) && (!LITERALS.test(rest) || !/^(:|$)/.test(after))) {
    const members = rest.split("|").map(trimSpaces);
    if (members.some((member) => scalarNamed(member))) {
      const type = members.join(" | ").replaceAll("'", '"');
      return `${source} can have one type, or literals. ${objectForm(trimSpaces(name), type)}`;
    }
    return `${source} is not a list of literals. Write each in single quotes, as in {op:'on'|'off'}`;
  }
  const characters = Number(/^: *(\d+)$/.exec(after)?.[1]);
  if (after !== "" && !(characters >= 1 && characters <= WIDEST)) {
    return `the width in ${source} is not a number from 1 to ${WIDEST}`;
  }
  const hasType = written !== "" || (parts.length > 0 && after === "");
  return {
    textBefore,
    name: trimSpaces(name),
    type: literals ?? (hasType ? trimSpaces(written) : undefined),
    width: after === "" ? undefined : { characters, gap },
    source,
  };
}

/** Takes a pattern apart, or says what is wrong with it. */
export function parsePattern(source: string): Pattern | string {
  if (/[\r\n]/.test(source)) return "it holds a line end. Under $read, a blank matches one";
  const placeholders: Placeholder[] = [];
  let text = "";
  let gap = 0;
  for (const [token, inside] of source
    .replace(/^[ \t]+|[ \t]+$/g, "")
    .matchAll(/\{\{|\}\}|\{([^{}]*)\}|[ \t]+|./gsu)) {
    if (token === "{" || token === "}") {
      return `a "${token}" has no partner. For a brace, write "${token}${token}"`;
    }
    if (inside === undefined) {
      gap = /^[ \t]/.test(token) ? token.length : 0;
      text += gap > 0 ? " " : token.replace(/^([{}])\1$/, "$1");
      continue;
    }
    const placeholder = parsePlaceholder(token, text, gap);
    if (typeof placeholder === "string") return placeholder;
    if (placeholder.name !== "" && placeholders.some(({ name }) => name === placeholder.name)) {
      return `it has two fields named "${placeholder.name}"`;
    }
    placeholders.push(placeholder);
    [text, gap] = ["", 0];
  }
  if (
    new Set(
      placeholders.filter((placeholder) => !isDropped(placeholder)).map(({ name }) => name === ""),
    ).size > 1
  ) {
    return "it mixes {} with named fields. Use one kind";
  }
  return placeholders.length === 0 && text === ""
    ? "it is empty"
    : { placeholders, textAfter: text };
}
