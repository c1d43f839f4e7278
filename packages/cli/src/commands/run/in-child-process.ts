// `run` with `--input` or `--stack-size`, which only a new process can be given.
import { exitBySignal, TERMINATION_SIGNALS, forwardSignal } from "../../shared/process/children.js";
import { startNode } from "../../shared/process/start-node.js";
import { requireFile, resolveSourcePath } from "../../shared/base/source-path.js";
import { compileCached } from "../../shared/loader/registry.js";

export interface RunOptions {
  readonly watch?: boolean;
  readonly input?: string;
  readonly stackSize?: number;
}

export async function runInChildProcess(
  file: string,
  args: readonly string[],
  { input, stackSize }: RunOptions,
): Promise<void> {
  const path = resolveSourcePath(file);
  const options = { input: input && requireFile(input), stackSize };
  const compiled = compileCached(path, "module");
  const { child, run } = startNode(options);
  for (const signal of TERMINATION_SIGNALS) {
    process.on(signal, () => forwardSignal(signal, child));
  }
  const { status, signal } = await run(compiled, args);
  if (signal) exitBySignal(signal);
  else process.exitCode = status ?? 1;
}
