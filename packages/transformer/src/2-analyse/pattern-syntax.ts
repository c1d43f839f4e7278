export interface Hole {
  /** The literal text before it, with each run of blanks as one space. */
  readonly textBefore: string;
  /** Empty in `{}`. */
  readonly name: string;
  readonly typeName: string | undefined;
}

interface Pattern {
  readonly holes: readonly Hole[];
  readonly textAfter: string;
}

/** Takes a pattern apart, or says what is wrong with it. */
export function parsePattern(source: string): Pattern | string {
  if (/[\r\n]/.test(source)) return "it holds a line end. Under $read, a blank matches one";
  const holes: Hole[] = [];
  let text = "";
  for (const [token, inside] of source
    .replace(/^[ \t]+|[ \t]+$/g, "")
    .matchAll(/\{\{|\}\}|\{([^{}]*)\}|[ \t]+|./gsu)) {
    if (token === "{" || token === "}") {
      return `a "${token}" has no partner. For a brace, write "${token}${token}"`;
    }
    if (inside === undefined) {
      text += /^[ \t]/.test(token) ? " " : token.replace(/^([{}])\1$/, "$1");
      continue;
    }
    const [, name = "", typeName] = /^ *([^:]*?) *(?:: *(.*?) *)?$/su.exec(inside) ?? [];
    if (holes.length > 0 && text === "") {
      return `nothing stands between ${token} and the field before it, so neither has an end`;
    }
    if (name === "" && typeName !== undefined) {
      return `${token} has no name. Write {name:${typeName}}`;
    }
    if (name !== "" && holes.some((hole) => hole.name === name)) {
      return `it has two fields named "${name}"`;
    }
    holes.push({ textBefore: text, name, typeName });
    text = "";
  }
  if (new Set(holes.map(({ name }) => name === "")).size > 1) {
    return "it mixes {} with named fields. Use one kind";
  }
  return holes.length === 0 && text === "" ? "it is empty" : { holes, textAfter: text };
}
