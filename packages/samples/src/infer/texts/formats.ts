// Writes a pattern (fixed text with holes for values) as a `Format`, and names its holes after the
// words around them.
import { Names } from "../names.js";
import { quote } from "../type-syntax.js";
import type { Pattern } from "./patterns.js";
import { FUNCTION_WORDS } from "./prose.js";
import type { TextType } from "./text-type.js";

/** The cost of a `Format` beyond its segments, so that a tuple wins where it explains as much. */
const FORMAT_COST = 2;

/** The cost of a heading beyond its words, since one line that never varies may still be data. */
const HEADING_COST = 2;

/** Returns the first group of `regex` in lower case, unless that is a function word, which says nothing of a value. */
function findName(text: string, regex: RegExp): string | undefined {
  const word = regex.exec(text)?.[1]?.toLowerCase();
  return word && !FUNCTION_WORDS.has(word) ? word : undefined;
}

/**
 * Names a hole from the fixed text before and after it. In order of preference: a label (`load=5`), a noun
 * after an integer (`5 apples and`), the word before (`ship 5`), or a last word after an integer.
 */
function nameHintForHole(before: string, after: string, { code }: TextType): string | undefined {
  return (
    findName(before, /([A-Za-z]+)(?: [A-Z])? ?[:=+] ?$/) ??
    (code === "int" ? findName(after, /^ ([a-z]{3,})(?![a-z])(?! ?[:=]?$)/) : undefined) ??
    findName(before, /([A-Za-z]{2,})[ #[(]*$/) ??
    (code === "int" ? findName(after, /^ ([a-z]{3,})$/) : undefined)
  );
}

/** Splits a pattern as a template literal is split: `fixed` has the text before, between and after the holes. */
function splitAtHoles({ segments }: Pattern): { fixed: string[]; holes: TextType[] } {
  const fixed = [""];
  const holes: TextType[] = [];
  for (const segment of segments) {
    if (typeof segment === "string") fixed.push(`${fixed.pop() ?? ""}${segment}`);
    else {
      holes.push(segment);
      fixed.push("");
    }
  }
  return { fixed, holes };
}

/** A `tag` at the start becomes the member `op`. A type that is more than a name goes in the second argument. */
function printFormat(
  fixed: readonly string[],
  holes: readonly TextType[],
  memberNames: readonly string[],
  tag: string | undefined,
): string {
  const [prefix = "", ...suffixes] = fixed.map((text) => text.replace(/[{}]/g, "$&$&"));
  let template = tag ? `{op:'${tag}'}${prefix.slice(tag.length)}` : prefix;
  const complexMembers: string[] = [];
  holes.forEach(({ code }, i) => {
    const name = memberNames[i] ?? "";
    const isInline = /^\w+$/.test(code);
    if (!isInline) complexMembers.push(`${name}: ${code}`);
    template += `{${name}${isInline ? `:${code}` : ""}}${suffixes[i] ?? ""}`;
  });
  const secondArgument = complexMembers.length > 0 ? `, { ${complexMembers.join("; ")} }` : "";
  return `Format<${quote(template)}${secondArgument}>`;
}

/** In an alternative of a union, the leading words are kept as a member, so that a program can tell which one was read. */
export function asFormat(pattern: Pattern, isAlternative: boolean): TextType | undefined {
  const { modelCost, dataCost } = pattern;
  const { fixed, holes } = splitAtHoles(pattern);
  const [prefix = ""] = fixed;
  const nameHint = findName(prefix, /([A-Za-z]{2,})/);
  if (holes.length === 0) {
    // Text with no hole is a literal type, which is of use only as an alternative or as a heading.
    if (!isAlternative && !prefix.endsWith(":")) return undefined;
    return {
      code: quote(prefix),
      modelCost: modelCost + (isAlternative ? 0 : HEADING_COST),
      dataCost,
      extent: prefix.includes(" ") ? "row" : "word",
      nameHint,
    };
  }
  // Words with only blanks between them are a tuple, and need no `Format`.
  const hasOnlyWords = holes.every(({ extent }) => extent === "word");
  const hasOnlyBlanks = fixed.every((text, i) => text === (i % holes.length === 0 ? "" : " "));
  if (hasOnlyWords && hasOnlyBlanks) return undefined;

  const tag = isAlternative ? /^\p{L}[\p{L} ]*(?= )/u.exec(prefix)?.[0] : undefined;
  const names = new Names(tag ? ["op"] : []);
  const isPoint =
    (holes.length === 2 || holes.length === 3) &&
    fixed.slice(1, -1).join("").replaceAll(" ", "") === ",".repeat(holes.length - 1);
  const memberNames = holes.map((type, i) => {
    if (isPoint) return names.firstFree("x y z");
    const hint = nameHintForHole(fixed[i] ?? "", fixed[i + 1] ?? "", type);
    return hint ? names.fresh(hint) : names.firstFree("a b c d e f g h");
  });
  return {
    code: printFormat(fixed, holes, memberNames, tag),
    modelCost: modelCost + FORMAT_COST,
    dataCost,
    extent: hasOnlyWords ? "fields" : "row",
    memberNames,
    nameHint: nameHint ?? (isPoint ? "point" : undefined),
  };
}
