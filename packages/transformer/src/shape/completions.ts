// The words that Tab may complete in an answer, for each field whose index in the line is known.
import type { Layout, PatternLayout, RecordLayout } from "./layout.js";
import { discriminantOf } from "./lookahead/discriminant.js";
import { isSingleField } from "./predicates.js";
import type { Literal } from "./shape.js";
import { contentOf } from "./traverse.js";

export interface Completions {
  /** The index of the field in its line. */
  readonly at: number;
  /** The words are for each later field too. */
  readonly repeats?: true;
  /** The words apply only if the line starts with this literal. */
  readonly tag?: string;
  readonly words: readonly string[];
}

function spellings(value: Literal): string[] {
  if (typeof value === "boolean") return [value ? "yes" : "no", String(value)];
  return value === "" ? [] : [String(value)];
}

/** How many fields the shape always has, or `NaN` if that varies. */
function fieldCount(shape: Layout): number {
  if (shape.kind === "record") {
    return shape.members.reduce((sum, member) => sum + fieldCount(member.shape), 0);
  }
  if (shape.kind === "list" && shape.length.kind === "formula") {
    const { formula } = shape.length;
    return typeof formula === "number" ? formula * fieldCount(shape.item) : NaN;
  }
  return shape.kind === "optional" ? fieldCount(shape.inner) : isSingleField(shape) ? 1 : NaN;
}

function inMembers(parent: RecordLayout | PatternLayout, start: number): Completions[] {
  const found: Completions[] = [];
  // The index of the next field. It turns `NaN` once the text may have any number of fields.
  let at = start;
  const passText = (text: string, isBeforeField: boolean): void => {
    const words = text.split(" ").filter(Boolean);
    if (at !== start && !text.startsWith(" ")) at = NaN;
    if (at === 0 && words.length > 0) found.push({ at, words: [text.trim()] });
    else found.push(...words.map((word, i) => ({ at: at + i, words: [word] })));
    at += isBeforeField && words.length > 0 && !text.endsWith(" ") ? NaN : words.length;
  };
  for (const member of parent.members) {
    if ("textBefore" in member) passText(member.textBefore, true);
    found.push(...wordsIn(member.shape, at));
    at += fieldCount(member.shape);
  }
  if (parent.kind === "pattern") passText(parent.textAfter, false);
  return found;
}

function withTag(alternative: Layout, at: number): Completions[] {
  const discriminant = at === 0 ? discriminantOf(alternative) : undefined;
  const tags =
    discriminant?.kind === "text"
      ? discriminant.text.split(" ", 1)
      : discriminant?.values.flatMap(spellings);
  return wordsIn(alternative, at).flatMap((each) =>
    tags && each.at > 0 ? tags.map((tag) => ({ ...each, tag })) : each,
  );
}

function wordsIn(shape: Layout, at: number): Completions[] {
  switch (shape.kind) {
    case "choice":
      return [{ at, words: shape.choices.flatMap(({ value }) => spellings(value)) }];
    case "scalar":
      return shape.scalar.kind === "boolean"
        ? [{ at, words: [true, false].flatMap(spellings) }]
        : [];
    case "record":
    case "pattern":
      return inMembers(shape, at);
    case "union":
      return shape.alternatives.flatMap((each) => withTag(each, at));
    case "optional":
      return wordsIn(shape.inner, at);
    case "list": {
      const from = at + (shape.length.kind === "prefix" ? 1 : 0);
      return wordsIn(shape.item, from).map((each) => ({ ...each, repeats: true }));
    }
    case "region":
      // Pieces are not between blanks, so only the first has a known index.
      return shape.region.kind === "split"
        ? wordsIn(contentOf(shape), at).flatMap((each) =>
            each.at === at ? { at, words: each.words } : [],
          )
        : wordsIn(shape.inner, at);
    case "custom":
    case "json":
      return [];
  }
}

export function completionsOf(shape: Layout): Completions[] {
  return wordsIn(shape, 0).filter(({ at, words }) => !Number.isNaN(at) && words.length > 0);
}
