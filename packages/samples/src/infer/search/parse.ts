// The result of the search: a parse is a sequence of productions that matches every sample, with a
// type for each.
import type { Production } from "../grammar/productions.js";
import type { Line } from "../lines.js";
import type { TextType } from "../texts/text-type.js";

/** A production that matches every sample, with a type for the text that it matched. */
export interface ParseNode {
  readonly production: Production;
  /** The type of a line, or of one item where a formula gives the number of items in a line. */
  readonly type: TextType;
  /** The model cost and the data cost together, including those of `body`. */
  readonly cost: number;
  /** The number of variables in scope before it, which is the index of the first that it declares. */
  readonly variableCount: number;
  /** The lines from which the type was found. */
  readonly lines?: readonly Line[];
  /** The nodes of one case, if the production is cases. */
  readonly body?: readonly ParseNode[];
  /** The variable that equals the length of each line, if each is one word, as in a grid. */
  readonly wordLengthVariable?: number | undefined;
  /** Whether the lines look like the edges of a graph. */
  readonly isEdgeList?: boolean;
}

export interface Parse {
  readonly nodes: readonly ParseNode[];
  readonly cost: number;
}

/** What comes before a production, which its cost depends on. */
export interface ParseContext {
  /** The earlier nodes: those outside the enclosing cases, if any, and then those of the case. */
  readonly preceding: readonly ParseNode[];
  /** The index of the first variable of the innermost scope: 0, or in a case the number of outer variables. */
  readonly firstLocalVariable: number;
}
