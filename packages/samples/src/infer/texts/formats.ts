// Writes a pattern as a `Format`, with its fields named after its own words.
import { Names } from "../names.js";
import type { Pieces } from "./patterns.js";
import { quoted, type Typed } from "./typed.js";

const FILLERS = new Set(
  "a an and are as at be by can has have if in is it of on or that the with".split(" "),
);

function wordAt(text: string, place: RegExp): string | undefined {
  const word = place.exec(text)?.[1]?.toLowerCase();
  return word && !FILLERS.has(word) ? word : undefined;
}

/** A label before a field names it, then a noun after a number, then any word before it. */
function nameFor(before: string, after: string, { text }: Typed): string | undefined {
  return (
    wordAt(before, /([A-Za-z]+)(?: [A-Z])? ?[:=+] ?$/) ??
    (text === "int" ? wordAt(after, /^ ([a-z]{3,})(?![a-z])(?! ?[:=]?$)/) : undefined) ??
    wordAt(before, /([A-Za-z]{2,})[ #[(]*$/) ??
    (text === "int" ? wordAt(after, /^ ([a-z]{3,})$/) : undefined)
  );
}

/** With `isTagged`, the words that it starts with stay in the value, to tell it from other alternatives. */
export function formatOf({ pieces, cost, loss }: Pieces, isTagged: boolean): Typed | undefined {
  const texts = [""];
  const types: Typed[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string") texts.push(`${texts.pop() ?? ""}${piece}`);
    else {
      types.push(piece);
      texts.push("");
    }
  }
  const [lead = ""] = texts;
  const name = wordAt(lead, /([A-Za-z]{2,})/);
  if (types.length === 0) {
    // A line that has no field is a heading, or one kind among others.
    if (!isTagged && !lead.endsWith(":")) return undefined;
    return {
      text: quoted(lead),
      cost: cost + (isTagged ? 0 : 2),
      loss,
      end: lead.includes(" ") ? "row" : "word",
      name,
    };
  }
  const isTuple = texts.every((text, i) => text === (i % types.length === 0 ? "" : " "));
  if (isTuple && types.every(({ end }) => end === "word")) return undefined;

  const tag = isTagged ? /^\p{L}[\p{L} ]*(?= )/u.exec(lead)?.[0] : undefined;
  const names = new Names(tag ? ["op"] : []);
  const isPoint =
    types.length <= 3 &&
    texts.slice(1, -1).join("").replaceAll(" ", "") === ",".repeat(types.length - 1) &&
    types.length > 1;
  const keys = types.map((type, i) => {
    const wish = isPoint ? undefined : nameFor(texts[i] ?? "", texts[i + 1] ?? "", type);
    return wish ? names.fresh(wish) : names.firstFree(isPoint ? "x y z" : "a b c d e f g h");
  });
  const escaped = texts.map((text) => text.replace(/[{}]/g, "$&$&"));
  const beside: string[] = [];
  const holes = types.map(({ text }, i) => {
    const isNamed = /^\w+$/.test(text);
    if (!isNamed) beside.push(`${keys[i] ?? ""}: ${text}`);
    return `{${keys[i] ?? ""}${isNamed ? `:${text}` : ""}}${escaped[i + 1] ?? ""}`;
  });
  const start = tag ? `{op:'${tag}'}${escaped[0]?.slice(tag.length) ?? ""}` : (escaped[0] ?? "");
  return {
    text: `Format<${quoted(start + holes.join(""))}${beside.length > 0 ? `, { ${beside.join("; ")} }` : ""}>`,
    cost: cost + 2,
    loss,
    end: types.every(({ end }) => end === "word") ? "fields" : "row",
    keys,
    name: name ?? (isPoint ? "point" : undefined),
  };
}
