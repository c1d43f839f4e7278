// What a JSON value must be like. Unlike a shape, this says nothing of text, and may be recursive.
import type { PrimitiveCall } from "./scalar-traits.js";

export type JsonLiteral = string | number | boolean | null;

export type JsonType =
  | { readonly kind: "any" }
  | { readonly kind: "scalar"; readonly check: PrimitiveCall }
  | { readonly kind: "literals"; readonly values: readonly JsonLiteral[] }
  | JsonArray
  | JsonObject
  | { readonly kind: "union"; readonly alternatives: readonly JsonType[] }
  /** A recursive type, by its index among the definitions. */
  | { readonly kind: "defined"; readonly index: number };

/** The elements, and then any number of `rest`, within the bounds on its length. */
export interface JsonArray {
  readonly kind: "array";
  readonly elements: readonly JsonType[];
  readonly rest: JsonType | undefined;
  readonly minLength: number;
  readonly maxLength: number | undefined;
}

export interface JsonProperty {
  readonly name: string;
  readonly type: JsonType;
  readonly isOptional: boolean;
}

export interface JsonObject {
  readonly kind: "object";
  readonly properties: readonly JsonProperty[];
  /** The type of every other key. */
  readonly rest: JsonType | undefined;
}

export interface JsonDefinition {
  readonly name: string;
  readonly type: JsonType;
}

export function mayBeBigint(type: JsonType): boolean {
  if (type.kind === "union") return type.alternatives.some(mayBeBigint);
  return type.kind === "scalar" && type.check[0] === "checkBigint";
}
