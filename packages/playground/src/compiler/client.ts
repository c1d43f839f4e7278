// The page's side of the compiler's worker.
import type { CompilerResponse, Methods, CompilerRequest } from "./worker.js";

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
const pendingCalls = new Map<number, (response: CompilerResponse) => void>();
let lastId = 0;

worker.addEventListener("message", ({ data }: MessageEvent<CompilerResponse>) => {
  pendingCalls.get(data.id)?.(data);
  pendingCalls.delete(data.id);
});

const loadFailure = new Promise<never>((_, reject) => {
  worker.addEventListener("error", () => reject(new Error("The compiler could not be loaded.")));
});

/** Calls one of the worker's methods. */
export function callCompiler<Name extends keyof Methods>(
  method: Name,
  ...args: Parameters<Methods[Name]>
): Promise<ReturnType<Methods[Name]>> {
  const id = ++lastId;
  worker.postMessage({ id, method, args } satisfies CompilerRequest);
  return new Promise((resolve, reject) => {
    loadFailure.catch(reject);
    pendingCalls.set(id, (response) => {
      if ("error" in response) reject(new Error(`The compiler failed: ${response.error}`));
      else resolve(response.result as ReturnType<Methods[Name]>);
    });
  });
}
