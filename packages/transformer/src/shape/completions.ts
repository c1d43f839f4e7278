// The words that Tab may complete in an answer, field by field, for as long as their places are known.
import { isSingleField, discriminantOf } from "./lead.js";
import { contentOf } from "./traverse.js";
import type { Literal, RecordShape, Shape } from "./shape.js";

export interface Words {
  /** The index of the field in its line. */
  readonly at: number;
  /** They are for each later field too. */
  readonly repeats?: true;
  /** The literal that the line starts with. */
  readonly tag?: string;
  readonly words: readonly string[];
}

function spellings(value: Literal): string[] {
  if (typeof value === "boolean") return [value ? "yes" : "no", String(value)];
  return value === "" ? [] : [String(value)];
}

/** How many fields the shape always has. */
function widthOf(shape: Shape): number {
  if (shape.kind === "record" && shape.textAfter === undefined) {
    return shape.members.reduce((sum, field) => sum + widthOf(field.shape), 0);
  }
  if (shape.kind === "list" && shape.length.kind === "formula") {
    const { formula } = shape.length;
    return typeof formula === "number" ? formula * widthOf(shape.item) : NaN;
  }
  return shape.kind === "optional" ? widthOf(shape.inner) : isSingleField(shape) ? 1 : NaN;
}

function inRecord(record: RecordShape, start: number): Words[] {
  const found: Words[] = [];
  let at = start;
  const isPattern = record.textAfter !== undefined;
  const passText = (text: string, isBeforeField: boolean): void => {
    const words = text.split(" ").filter(Boolean);
    if (at !== start && !text.startsWith(" ")) at = NaN;
    if (at === 0 && words.length > 0) found.push({ at, words: [text.trim()] });
    else found.push(...words.map((word, i) => ({ at: at + i, words: [word] })));
    at += isBeforeField && words.length > 0 && !text.endsWith(" ") ? NaN : words.length;
  };
  for (const { shape, textBefore = "" } of record.members) {
    if (isPattern) passText(textBefore, true);
    found.push(...wordsIn(shape, at));
    at += widthOf(shape);
  }
  passText(record.textAfter ?? "", false);
  return found;
}

function withTag(alternative: Shape, at: number): Words[] {
  const lead = at === 0 ? discriminantOf(alternative) : undefined;
  const tags = lead?.kind === "text" ? lead.text.split(" ", 1) : lead?.values.flatMap(spellings);
  return wordsIn(alternative, at).flatMap((each) =>
    tags && each.at > 0 ? tags.map((tag) => ({ ...each, tag })) : each,
  );
}

function wordsIn(shape: Shape, at: number): Words[] {
  switch (shape.kind) {
    case "choice":
      return [{ at, words: shape.choices.flatMap(({ value }) => spellings(value)) }];
    case "scalar":
      return shape.scalar.kind === "boolean"
        ? [{ at, words: [true, false].flatMap(spellings) }]
        : [];
    case "record":
      return inRecord(shape, at);
    case "union":
      return shape.alternatives.flatMap((each) => withTag(each, at));
    case "optional":
      return wordsIn(shape.inner, at);
    case "list": {
      const from = at + (shape.length.kind === "prefix" ? 1 : 0);
      return wordsIn(shape.item, from).map((each) => ({ ...each, repeats: true }));
    }
    case "region":
      // Pieces are not between blanks, so only the first has a known place.
      return shape.region.kind === "split"
        ? wordsIn(contentOf(shape), at).flatMap((each) =>
            each.at === at ? { at, words: each.words } : [],
          )
        : wordsIn(shape.inner, at);
    default:
      return [];
  }
}

export function completionsOf(shape: Shape): Words[] {
  return wordsIn(shape, 0).filter(({ at, words }) => !Number.isNaN(at) && words.length > 0);
}
