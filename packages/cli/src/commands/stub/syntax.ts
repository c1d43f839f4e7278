/** The syntax tree of a CodinGame stub script. */
export interface Script {
  readonly commands: readonly Command[];
  readonly statement: readonly string[] | undefined;
  readonly help: readonly string[] | undefined;
}

export type Command =
  | { readonly kind: "read"; readonly variables: readonly Variable[] }
  | { readonly kind: "loopline"; readonly count: Count; readonly variables: readonly Variable[] }
  | { readonly kind: "loop"; readonly count: Count; readonly body: Command }
  | { readonly kind: "gameloop"; readonly body: readonly Command[] }
  | Write;

export const TYPES = ["int", "long", "float", "bool", "word", "string"] as const;

export interface Variable {
  readonly name: string;
  readonly type: (typeof TYPES)[number];
  /** Set by a later INPUT block. */
  comment?: string;
}

export type Count = number | Variable;

export interface Write {
  readonly kind: "write";
  /**
   * Each line is a list of texts and variables, which are written with `separator` between them.
   */
  readonly lines: readonly (readonly (string | Variable)[])[];
  readonly separator?: string | undefined;
  /** Set by a later OUTPUT block. */
  comment?: readonly string[] | undefined;
}
