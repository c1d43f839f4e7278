// Inference has a thread of its own, since the extension gives up on a listener that is busy.
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { loadCompiling } from "../../shared/cache/bytecode.js";
import type { Order } from "./starters.js";

/** Returns a function that gives the program for an order. */
export function startInferring(): (order: Order) => Promise<string> {
  const waiting: ((program: string) => void)[] = [];
  const worker = new Worker(__filename).on("message", (program: string) =>
    waiting.shift()?.(program),
  );
  worker.unref();
  return (order) =>
    new Promise((resolve) => {
      waiting.push(resolve);
      worker.postMessage(order);
    });
}

if (!isMainThread) {
  const { exports, save } = loadCompiling<typeof import("./starters.js")>(
    require.resolve("./starters.js"),
  );
  // The first takes several times as long, so it is done while nobody waits.
  exports.starterFor({ samples: ["1"], isInteractive: false, template: undefined });
  save();
  parentPort?.on("message", (order: Order) => {
    let program;
    try {
      program = exports.starterFor(order);
    } catch (error) {
      console.error(error);
      program = exports.starterFor({ ...order, samples: [] });
    }
    parentPort?.postMessage(program);
  });
}
