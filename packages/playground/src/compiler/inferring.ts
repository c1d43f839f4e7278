import { faultOfSamples, infer, starterOf } from "inputln/samples";
import { load } from "../runner/modules.js";
import { runnable } from "./compile.js";

function loadTrial(source: string): unknown {
  const [code, exports] = [runnable(source), {}];
  if (code === undefined) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- only the real reader can tell that a type is right
  const run = new Function("require", "exports", code) as (...given: unknown[]) => void;
  run(load, exports);
  return exports;
}

/** As `inputln infer`. */
export function programFor(input: string): { source: string } | { fault: string } {
  const [, fault] = faultOfSamples([input]) ?? [];
  return fault
    ? { fault: `The input ${fault}.` }
    : { source: starterOf(infer([input], { load: loadTrial })) };
}
