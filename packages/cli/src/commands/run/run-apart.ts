// `run` with an option that only a new process can have.
import { endBy, ENDING_SIGNALS, passOn } from "../../shared/process/children.js";
import { startNode } from "../../shared/process/start.js";
import { filePath, sourcePath } from "../../shared/base/source-path.js";
import { compiledFor } from "../../shared/loader/registry.js";

export interface RunOptions {
  readonly watch?: boolean;
  readonly input?: string;
  readonly stackSize?: number;
}

export async function runApart(
  file: string,
  args: readonly string[],
  { input, stackSize }: RunOptions,
): Promise<void> {
  const path = sourcePath(file);
  const setting = { input: input && filePath(input), stackSize };
  const compiled = compiledFor(path, "module");
  const { child, run } = startNode(setting);
  for (const signal of ENDING_SIGNALS) {
    process.on(signal, () => passOn(signal, child));
  }
  const { status, signal } = await run(compiled, args);
  if (signal) endBy(signal);
  else process.exitCode = status ?? 1;
}
