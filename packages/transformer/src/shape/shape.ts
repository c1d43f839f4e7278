// A shape says how a type is laid out in text. It is plain data: no compiler object is in it.
import type { Formula } from "./formula.js";
import type { JsonDefinition, JsonType } from "./json.js";
import type { Numeral } from "./scalar-traits.js";
import type { Scalar } from "./scalars.js";
import type { TypedArrayName } from "./typed-arrays.js";

export type Shape =
  | ScalarShape
  | ChoiceShape
  | CustomShape
  | JsonShape
  | RecordShape
  | ListShape
  | OptionalShape
  | UnionShape
  | RegionShape;

interface Part {
  /** Identifies the part of the type that this came from, for compile errors. */
  readonly origin: number;
}

export interface ScalarShape extends Part {
  readonly kind: "scalar";
  readonly scalar: Scalar;
  /** How to write its type, if its value needs a cast to be one. */
  readonly typeName?: string;
}

export type Literal = string | number | bigint | boolean;

/** One of a few literals. */
export interface ChoiceShape extends Part {
  readonly kind: "choice";
  readonly choices: readonly {
    readonly value: Literal;
    /** How to write its type, if it is an enum's or has a brand. */
    readonly typeName?: string;
  }[];
  /** In a pattern, where it is not simply a word: the text after it. */
  readonly stop?: string;
}

/** A class with `static parse`. */
export interface CustomShape extends Part {
  readonly kind: "custom";
  readonly name: string;
  /** How to write its type at the top level of the file. */
  readonly typeName: string;
  readonly reference: ClassReference;
}

/** The rest of the line, as JSON. */
export interface JsonShape extends Part {
  readonly kind: "json";
  readonly type: JsonType;
  readonly definitions: readonly JsonDefinition[];
  /** It may go on to later lines. */
  readonly spansLines?: true;
}

/** Where a class's value is: `path` leads from a name in the file, or from a module's exports. */
export type ClassReference =
  | { readonly scope: "file" | "local"; readonly path: readonly [string, ...string[]] }
  | { readonly scope: "import"; readonly specifier: string; readonly path: readonly string[] };

export interface Member {
  /** An object's key, or a tuple's label. */
  readonly name: string | undefined;
  readonly shape: Shape;
  /** An optional field is left out when it is missing. A rest field's shape is a list. */
  readonly presence: "required" | "optional" | "rest" | "dropped";
  /** In a pattern, the text before the field. One space stands for a run of blanks. */
  readonly textBefore?: string;
  /** In a pattern, with the number of blanks that stand just before it. */
  readonly width?: { readonly characters: number; readonly gap: number };
  /** Its literals are listed in the pattern. */
  readonly isListed?: true;
  /** Not even a blank may stand between it and the field before. */
  readonly mustTouch?: true;
  /** The punctuation after it, where the blank between the two may be missing. */
  readonly markAfter?: string;
  /** The text after it, where it is a date that may hold a blank. It is empty at the end of a line. */
  readonly dateStop?: string;
}

/** Fields in order: a tuple or an object. With `textAfter`, a pattern. */
export interface RecordShape extends Part {
  readonly kind: "record";
  readonly form: "tuple" | "object";
  readonly members: readonly Member[];
  readonly textAfter?: string;
}

/** The methods of the runtime's search, with their arguments, that must all succeed for a match. */
export type Finder = readonly (readonly [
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
])[];

export type Length =
  | { readonly kind: "open" }
  /** For as long as what comes next starts as an item does. */
  | { readonly kind: "many" }
  | { readonly kind: "prefix"; readonly shape: Shape }
  /** As many as are found in the line. Laying out gives a finder for each alternative, in ranks. */
  | { readonly kind: "matches"; readonly finders: readonly (readonly Finder[])[] }
  | { readonly kind: "sentinel"; readonly values: readonly Literal[]; readonly origin: number }
  | { readonly kind: "formula"; readonly formula: Formula; readonly origin: number };

export interface TypedContainer {
  readonly kind: "typed";
  readonly name: TypedArrayName;
  /** Its type argument, where the default would be too wide. */
  readonly buffer?: "ArrayBuffer" | "any";
}

export type Container =
  | { readonly kind: "array" | "Set" | "Map" }
  | TypedContainer
  /** The item is a row, whose fields each go to a typed array or, for `undefined`, a plain one. */
  | { readonly kind: "columns"; readonly columns: readonly (TypedContainer | undefined)[] };

/** Repeated items. */
export interface ListShape extends Part {
  readonly kind: "list";
  readonly item: Shape;
  readonly length: Length;
  readonly container: Container;
  readonly isDistinct?: true;
  /** Its items are the edges of a tree, whose vertices have these keys. */
  readonly vertices?: readonly [from: string | number, to: string | number];
}

/** `undefined` if nothing is left to read. */
export interface OptionalShape extends Part {
  readonly kind: "optional";
  readonly inner: Shape;
}

/** Alternatives, in the order in which they are tried. */
export interface UnionShape extends Part {
  readonly kind: "union";
  readonly alternatives: readonly Shape[];
  /** Where the whole text decides, and not the first field: what each alternative claims it by. */
  readonly claims?: readonly Claim[];
  /** Its literals count only as all of the line, since its other alternative may start with one. */
  readonly literalsStandAlone?: true;
}

/** So much literal text; as much as is counted while it is read; or, ahead of both, its first field. */
export type Claim = number | "counted" | "first field";

export type Region =
  /** A line of its own, amid fields that ignore line ends. Blank lines at the end are no rows. */
  | { readonly kind: "line"; readonly isRow?: true }
  /** The lines up to a blank one. */
  | { readonly kind: "block" }
  /** Input less its comments. `toEnd`: those after it too, since a check for its end follows. */
  | { readonly kind: "commented"; readonly marks: readonly string[]; readonly toEnd?: true }
  /** The rest of the line, as pieces. */
  | { readonly kind: "split"; readonly separator: string; readonly isCsv?: true }
  | { readonly kind: "piece"; readonly isCsv?: true }
  /** The cell of a table's row that is under the field's name. */
  | { readonly kind: "column" }
  /** In a pattern, a word or the rest of the line, as far as the text `stop`. */
  | { readonly kind: "word" | "phrase"; readonly stop: string }
  /** As a word, for a decimal that may have `stop` as its own point. */
  | { readonly kind: "decimal"; readonly stop: string }
  /** A number or a character, as far as its own end. */
  | { readonly kind: "touching"; readonly end: Numeral | "char" }
  /** A word, as far as its characters are of the alphabet. */
  | { readonly kind: "letters"; readonly alphabet: string }
  | { readonly kind: "width"; readonly characters: number; readonly endsWord: boolean }
  /** A field of a match that a search has found. */
  | { readonly kind: "found" }
  /** It counts as literal text of an alternative: so many characters, or else its value's. */
  | { readonly kind: "literal"; readonly length?: number }
  /** All that is left of the line or piece, as one field. */
  | { readonly kind: "whole" };

/** A stretch of the input that `inner` must match exactly. */
export interface RegionShape extends Part {
  readonly kind: "region";
  readonly region: Region;
  readonly inner: Shape;
}
