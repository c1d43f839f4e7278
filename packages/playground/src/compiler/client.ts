// The page's side of the compiler's worker.
import type { Answer, Methods, Question } from "./worker.js";

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
const waiting = new Map<number, (answer: Answer) => void>();
let lastId = 0;

worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
  waiting.get(data.id)?.(data);
  waiting.delete(data.id);
});

const broken = new Promise<never>((_, reject) => {
  worker.addEventListener("error", () => reject(new Error("The compiler could not be loaded.")));
});

export function ask<Name extends keyof Methods>(
  method: Name,
  ...args: Parameters<Methods[Name]>
): Promise<ReturnType<Methods[Name]>> {
  const id = ++lastId;
  worker.postMessage({ id, method, args } satisfies Question);
  return new Promise((resolve, reject) => {
    broken.catch(reject);
    waiting.set(id, (answer) => {
      if ("error" in answer) reject(new Error(`The compiler failed: ${answer.error}`));
      else resolve(answer.result as ReturnType<Methods[Name]>);
    });
  });
}
