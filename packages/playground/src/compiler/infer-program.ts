import { findInvalidSample, infer, printStarter } from "inputln/samples";
import { requireModule } from "../runner/modules.js";
import { compileToCommonJs } from "./compile.js";

/** Compiles and runs a module with which `infer` tries a type. Returns its exports, or `undefined` if it has an error. */
function loadTrial(source: string): unknown {
  const [code, exports] = [compileToCommonJs(source), {}];
  if (code === undefined) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- only the real reader can tell that a type is right
  const run = new Function("require", "exports", code) as (...args: unknown[]) => void;
  run(requireModule, exports);
  return exports;
}

/** Returns the program that `inputln infer` would print for the input, or why the input is no sample. */
export function inferProgram(input: string): { source: string } | { error: string } {
  const [, reason] = findInvalidSample([input]) ?? [];
  return reason
    ? { error: `The input ${reason}.` }
    : { source: printStarter(infer([input], { load: loadTrial })) };
}
