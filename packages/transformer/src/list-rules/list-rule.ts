import { Code } from "../4-emit/code.js";
import type { EmitContext } from "../4-emit/context.js";
import type { ListLayout } from "../shape/layout.js";
import type { ListShape } from "../shape/shape.js";

/** Makes the code that reads a whole list, from that of a function which reads one item. */
export type Loop = (readItem: Code) => Code;

export interface ListRule {
  /** Analysis: the list with this rule, or else what the rule needs, for the compile error. */
  readonly addTo: (list: ListShape | undefined) => ListShape | string;
  /** Emit: the loop with this rule's check, or the same loop if the list lacks the rule. */
  readonly wrapLoop: (loop: Loop, list: ListLayout, context: EmitContext) => Loop;
}
