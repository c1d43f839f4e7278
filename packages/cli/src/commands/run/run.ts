import type { CompiledProgram } from "../../shared/cache/programs.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { launch } from "../../shared/loader/launch.js";
import { compileCached } from "../../shared/loader/registry.js";

/**
 * Every argument after the file goes to the program. If that never reads `argv`, an option there
 * was meant for inputln, and the program would just wait for input.
 */
function noteMisplacedOption(
  { modules }: CompiledProgram,
  file: string,
  args: readonly string[],
): void {
  const option = args.find((each) => /^--(watch|input|stack-size)(=|$)/.test(each));
  if (
    option === undefined ||
    !process.stderr.isTTY ||
    modules.some(({ code }) => code.includes("argv"))
  ) {
    return;
  }
  console.error(`note: ${option} is passed to the program. For inputln, write it before ${file}.`);
}

export function run(file: string, args: readonly string[]): void {
  const compiled = compileCached(resolveSourcePath(file), "module");
  noteMisplacedOption(compiled, file, args);
  // Outside the command's own `try`, what the program throws is reported as Node reports it.
  setImmediate(launch, compiled, args);
}
