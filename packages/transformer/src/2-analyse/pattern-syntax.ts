import { scalarNamed } from "../shape/scalars.js";

/** A `{name:type:width}` of a pattern, as it is written. */
export interface HoleSyntax {
  /** The literal text before the hole, with each run of blanks as one space. */
  readonly textBefore: string;
  /** Empty in `{}`, and in a field that is left out. */
  readonly name: string;
  /** A name or a list of literals, unless the type is given beside the pattern. */
  readonly type: string | readonly string[] | undefined;
  /** A fixed width, with the number of blanks that are written just before the hole. */
  readonly width: { readonly characters: number; readonly gap: number } | undefined;
  readonly source: string;
}

interface Pattern {
  readonly holes: readonly HoleSyntax[];
  readonly textAfter: string;
}

export function isDropped({ name, type }: HoleSyntax): boolean {
  return name === "" && type !== undefined;
}

/** How to give a field a type that a pattern cannot name. */
export function objectFormAdvice(name: string, type = "T"): string {
  const key = name || "x";
  return `Give any other type beside the pattern, as in Format<"{${key}}", { ${key}: ${type} }>`;
}

const MAX_WIDTH = 999_999;
const LITERALS = /^'[^']*'( *\| *'[^']*')*/;

function trimSpaces(text: string): string {
  return text.replace(/^ +| +$/g, "");
}

function parseHole(source: string, textBefore: string, gap: number): HoleSyntax | string {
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
      return `${source} can have one type, or literals. ${objectFormAdvice(trimSpaces(name), type)}`;
    }
    return `${source} is not a list of literals. Write each in single quotes, as in {op:'on'|'off'}`;
  }
  const characters = Number(/^: *(\d+)$/.exec(after)?.[1]);
  if (after !== "" && !(characters >= 1 && characters <= MAX_WIDTH)) {
    return `the width in ${source} is not a number from 1 to ${MAX_WIDTH}`;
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
  const holes: HoleSyntax[] = [];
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
    const hole = parseHole(token, text, gap);
    if (typeof hole === "string") return hole;
    if (hole.name !== "" && holes.some(({ name }) => name === hole.name)) {
      return `it has two fields named "${hole.name}"`;
    }
    holes.push(hole);
    [text, gap] = ["", 0];
  }
  if (new Set(holes.filter((hole) => !isDropped(hole)).map(({ name }) => name === "")).size > 1) {
    return "it mixes {} with named fields. Use one kind";
  }
  return holes.length === 0 && text === "" ? "it is empty" : { holes, textAfter: text };
}
