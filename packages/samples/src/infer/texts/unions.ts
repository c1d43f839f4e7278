// The types of texts of several kinds, which their first words tell apart.
import { wordsOf } from "../lines.js";
import { asFields, tupleOf } from "./lists.js";
import { cheapestFirst, isConstant, quoted, sum, type Typed } from "./typed.js";
import type { Typer } from "./typer.js";
import { scalar, typeOfWords } from "./words.js";

const MOST_ALTERNATIVES = 8;

/** Each gives the kind of a text. */
const KINDS: readonly ((text: string) => string)[] = [
  (text) => /^\d(?= |$)/.exec(text)?.[0] ?? "",
  (text) => (/^[+-]?\d/.test(text) ? "0" : (/^(\p{L}+|[^ \t])/u.exec(text)?.[0] ?? "")),
  (text) => (/^[+-]?\d/.test(text) ? "0" : /^\p{L}/u.test(text) ? "a" : text.charAt(0)),
];

/** As `[2, int, int]`. */
function asTagged(texts: readonly string[], typer: Typer): Typed | undefined {
  const rows = texts.map(wordsOf);
  const [tag = ""] = rows[0] ?? [];
  if (!isConstant(rows.map(([first]) => first)) || !/^(\d|\D+)$/.test(tag)) return undefined;
  const literal = scalar(/\d/.test(tag) ? tag : quoted(tag), 0, 0.3);
  const rests = rows.map((row) => row.slice(1));
  if (rests.some(({ length }) => length === 0)) {
    return rests.flat().length === 0 ? tupleOf([literal]) : undefined;
  }
  const fields = asFields(rests);
  if (fields) {
    return {
      ...tupleOf([literal, ...(fields.columns ?? []).map((text) => scalar(text))]),
      loss: fields.loss,
    };
  }
  const isOne = rests.flat().length === rests.length;
  const rest = isOne ? typeOfWords(rests.flat()) : typer.best(rests.map((row) => row.join(" ")));
  return rest.keys ? undefined : tupleOf([literal, rest]);
}

export function asUnions(texts: readonly string[], typer: Typer, isLine: boolean): Typed[] {
  return KINDS.flatMap((kindOf): Typed[] => {
    const kinds = texts.map(kindOf);
    const distinct = [...new Set(kinds)].sort();
    if (distinct.length < 2 || distinct.length > MOST_ALTERNATIVES || distinct.includes("")) {
      return [];
    }
    const areTags = kindOf === KINDS[0];
    const isOnce = (kind: string): boolean => kinds.indexOf(kind) === kinds.lastIndexOf(kind);
    const once = distinct.filter(isOnce).length;
    if (
      areTags
        ? !isLine || Number(distinct.at(-1)) > Math.max(distinct.length, 3)
        : once > 1 && once > texts.length / 2
    ) {
      return [];
    }
    const types = distinct.flatMap((kind) => {
      const group = texts.filter((_, i) => kinds[i] === kind);
      const tagged = asTagged(group, typer);
      return cheapestFirst([
        tagged,
        tagged && areTags ? undefined : typer.best(group, "alternative"),
      ]).slice(0, 1);
    });
    const alternatives = [...new Set(types.map(({ text }) => text))];
    // Digits are the usual tags, and a kind that comes once may be none.
    const costOfKind = (kind: string): number => (areTags ? 0.2 : 0.8) * (isOnce(kind) ? 2.2 : 1);
    const isByTags = types.every(({ text, end }) => end === "fields" && /^\[["\d]/.test(text));
    // An alternative that takes any text would hide the mistakes in all the others.
    if (
      alternatives.length < types.length ||
      alternatives.some((text) => /^(Line|string(\[\])?)$/.test(text))
    ) {
      return [];
    }
    return [
      {
        text: alternatives.join(" | "),
        cost: 1 + sum(types, ({ cost }) => cost) + sum(distinct, costOfKind),
        loss: sum(types, ({ loss }) => loss),
        end: isByTags ? "fields" : "row",
        name: isByTags ? "query" : "step",
        alternatives,
      },
    ];
  });
}
