import type { Numeral } from "./scalar-traits.js";
import type {
  ChoiceShape,
  CustomShape,
  Hole,
  JsonShape,
  ListShape,
  Literal,
  OptionalShape,
  PatternShape,
  RecordShape,
  Region,
  RegionShape,
  ScalarShape,
  Shape,
  UnionShape,
} from "./shape.js";

// A layout is a shape after lay-out: it also says where each field ends and how each union decides,
// which depends on what stands around it. Only a layout can be emitted.

export type Layout =
  | ScalarShape
  | ChoiceLayout
  | CustomShape
  | JsonLayout
  | RecordLayout
  | PatternLayout
  | ListLayout
  | OptionalLayout
  | UnionLayout
  | RegionLayout;

export type RecordLayout = RecordShape<Layout>;
export type PatternLayout = PatternShape<HoleLayout>;
export type OptionalLayout = OptionalShape<Layout>;
export type RegionLayout = RegionShape<Layout, LayoutRegion>;

/** The length of a `Matches` has a finder for each alternative, grouped by falling priority. */
export type ListLayout = ListShape<Layout, { readonly finders: readonly (readonly Finder[])[] }>;

export interface ChoiceLayout extends ChoiceShape {
  /** The pattern's text after the literal, where the literal is not simply a word. */
  readonly stop: string | undefined;
}

export interface JsonLayout extends JsonShape {
  /** The value may go on over later lines. */
  readonly spansLines: boolean;
}

export interface HoleLayout extends Hole<Layout> {
  /** Not even a blank may stand between this hole and the one before. */
  readonly mustTouch?: true;
  /** The punctuation after the hole, where the blank between the two may be missing. */
  readonly markAfter?: string;
  /** The text that ends a date, which may itself hold a blank. Empty at the end of a line. */
  readonly dateStop?: string;
}

export interface UnionLayout extends UnionShape<Layout> {
  readonly dispatch: Dispatch;
}

/** How a union chooses its alternative. */
export type Dispatch =
  /**
   * By the first field. With `literalsStandAlone`, a literal counts only as all of the line, since
   * another alternative may start with the same text.
   */
  | { readonly kind: "firstField"; readonly literalsStandAlone: boolean }
  /** By trying each alternative on the whole text. Of those that match, the highest priority wins. */
  | { readonly kind: "wholeText"; readonly priorities: readonly MatchPriority[] }
  /** By which finder of the enclosing `Matches` succeeded. */
  | { readonly kind: "search" };

/**
 * A number is the length of an alternative's literal text. "counted" is that length too, where it is
 * known only once the text is read. "first field" is above both.
 */
export type MatchPriority = number | "counted" | "first field";

/** Calls of the runtime's search, which must all succeed, in order, for a match. */
export type Finder = readonly FinderCall[];

export type FinderCall = readonly [
  method:
    | "text"
    | "mark"
    | "wordBeforeMark"
    | "number"
    | "char"
    | "literal"
    | "word"
    | "letters"
    | "phrase"
    | "width",
  ...args: (string | number | readonly Literal[])[],
];

export type LayoutRegion =
  | Exclude<Region, { kind: "commented" }>
  /** `toEnd`: the comments after the content go too, since a check for the end of input follows. */
  | { readonly kind: "commented"; readonly marks: readonly string[]; readonly toEnd: boolean }
  /** In a pattern, a word or the rest of the line, as far as the text `stop`. */
  | { readonly kind: "word" | "phrase"; readonly stop: string }
  /** As "word", for a decimal that may have `stop` as its own point. */
  | { readonly kind: "decimal"; readonly stop: string }
  /** A number or a character that the next field touches, and which so ends where its syntax does. */
  | { readonly kind: "touching"; readonly end: Numeral | "char" }
  /** A word, as far as its characters are of the alphabet. */
  | { readonly kind: "letters"; readonly alphabet: string }
  | { readonly kind: "width"; readonly characters: number; readonly endsWord: boolean }
  /** A field of a match that a search has found. */
  | { readonly kind: "found" }
  /** Adds to a "counted" priority: `length` characters, or else those of the value that is read. */
  | { readonly kind: "literal"; readonly length?: number }
  /** All that is left of the line or piece, as one field. */
  | { readonly kind: "whole" };

/** A shape or a layout, for the questions that have the same answer before and after lay-out. */
export type AnyShape =
  | ScalarShape
  | ChoiceShape
  | ChoiceLayout
  | CustomShape
  | JsonShape
  | RecordShape<AnyShape>
  | PatternShape<Hole<AnyShape>>
  | ListShape<AnyShape>
  | OptionalShape<AnyShape>
  | UnionShape<AnyShape>
  | RegionShape<AnyShape, Region | LayoutRegion>;

/** The tree that a node belongs to, and so the type of its descendants. */
export type TreeOf<Node extends AnyShape> = [Node] extends [Layout]
  ? Layout
  : [Node] extends [Shape]
    ? Shape
    : AnyShape;
