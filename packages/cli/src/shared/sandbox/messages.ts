// What a command and its sandbox tell each other. Each message follows its length.
import { deserialize, serialize } from "node:v8";
import type { Drafted, Recipe } from "#samples/generate";
import type { MarkerUse } from "#transformer/without-compiler";
import type { CompiledModule } from "../modules/module.js";

/** The global through which a marker gets its text. */
export const MARKER_HOOK = "__inputln_feed";

/** The words by which an error of `assume` is known. */
export const ASSUMED = "input that meets what is assumed";

export interface SandboxProgram {
  /** All as CommonJS, the entry first. */
  readonly modules: readonly CompiledModule[];
  /** By the number that each gives to `FEED`, with its file, line and column. */
  readonly markers: readonly (MarkerUse & { readonly location: string })[];
}

/** A run on a text, or on one that is made as it goes, as far as `mostMarkers`. */
export type Job =
  { readonly input: string } | { readonly recipe: Recipe; readonly maxMarkers?: number };

export interface Outcome {
  /**
   * `"unmet"` and `"too large"`: no input came of the recipe, but another may give one.
   * `"impossible"`: none will.
   */
  readonly kind: "done" | "crashed" | "stopped" | "assumed" | "unmet" | "too large" | "impossible";
  readonly reason: string;
  readonly output: string;
  readonly drafted?: Drafted | undefined;
}

/** `"marker"`: one has been given its text. `"making"`: the time so far is not the program's. */
export type Reply = "ready" | "marker" | "making" | Outcome;

export function encodeMessage(message: SandboxProgram | Job | Reply): Buffer {
  const [head, body] = [
    Buffer.alloc(4),
    message === "marker" ? Buffer.alloc(0) : serialize(message),
  ];
  head.writeUInt32LE(body.length);
  return Buffer.concat([head, body]);
}

export function decodeMessage(body: Buffer): unknown {
  return body.length === 0 ? "marker" : deserialize(body);
}
