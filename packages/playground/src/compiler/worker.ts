import { completions, hover, importEdits } from "./assist.js";
import { compile, runnable } from "./compile.js";
import { programFor } from "./inferring.js";

const methods = { compile, runnable, completions, importEdits, hover, programFor };

export type Methods = typeof methods;

export interface Question {
  readonly id: number;
  readonly method: keyof Methods;
  readonly args: readonly unknown[];
}

export type Answer = { readonly id: number } & (
  { readonly result: unknown } | { readonly error: string }
);

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Question>) => {
  try {
    const call = methods[method] as (...given: readonly unknown[]) => unknown;
    postMessage({ id, result: call(...args) } satisfies Answer);
  } catch (error) {
    postMessage({ id, error: String(error) } satisfies Answer);
  }
});
