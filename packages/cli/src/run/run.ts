import { sourcePath } from "../source-path.js";
import { launch } from "./launch.js";
import { compiledFor } from "./registry.js";

export function run(file: string, args: readonly string[]): void {
  // Outside the command's own `try`, what the program throws is reported as Node reports it.
  setImmediate(launch, compiledFor(sourcePath(file), "module"), args);
}
