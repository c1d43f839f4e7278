// `run` with an option that only a new process can have.
import { isatty } from "node:tty";
import { endBy, ENDING_SIGNALS } from "../../shared/process/children.js";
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
  const setting = { input: input && filePath(input), output: "inherit", stackSize } as const;
  const compiled = compiledFor(path, "module");
  const { child, run } = startNode(setting);
  for (const signal of ENDING_SIGNALS) {
    // A terminal sends Ctrl-C to the program itself.
    const isSentToBoth = signal === "SIGINT" && [0, 1, 2].some(isatty);
    process.on(signal, () => isSentToBoth || child.kill(signal));
  }
  const { status, signal } = await run(compiled, args);
  if (signal) endBy(signal);
  else process.exitCode = status ?? 1;
}
