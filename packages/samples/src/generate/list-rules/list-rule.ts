import type { Shape } from "#transformer/without-compiler";
import type { Fragment, GenerateContext } from "../context.js";

/** Makes the item at an index. `given` are its first scalars, where a rule has chosen them. */
export type Make = (index: number, given?: Fragment[]) => Fragment;

export interface ItemsRequest {
  readonly item: Shape;
  readonly count: number;
  readonly context: GenerateContext;
  /** Makes an item that is not taken for the list's sentinel. */
  readonly make: Make;
  /** Makes a shape that is inside the item. */
  readonly makerOf: (shape: Shape) => Make;
}

export interface ListRule {
  /** The most items that can keep the rule, if there is a limit. */
  readonly maxLength: (item: Shape, context: GenerateContext) => bigint | undefined;
  readonly items: (request: ItemsRequest) => Fragment[];
}
