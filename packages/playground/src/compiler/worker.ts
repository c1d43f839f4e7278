// The compiler runs in this worker, so that it never blocks typing. client.ts calls its methods by name.
import { completions, hover, importEdits } from "./language-features.js";
import { compile, compileToCommonJs } from "./compile.js";
import { inferProgram } from "./infer-program.js";

const methods = { compile, compileToCommonJs, completions, importEdits, hover, inferProgram };

export type Methods = typeof methods;

export interface CompilerRequest {
  readonly id: number;
  readonly method: keyof Methods;
  readonly args: readonly unknown[];
}

export type CompilerResponse = { readonly id: number } & (
  { readonly result: unknown } | { readonly error: string }
);

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<CompilerRequest>) => {
  try {
    const call = methods[method] as (...values: readonly unknown[]) => unknown;
    postMessage({ id, result: call(...args) } satisfies CompilerResponse);
  } catch (error) {
    postMessage({ id, error: String(error) } satisfies CompilerResponse);
  }
});
