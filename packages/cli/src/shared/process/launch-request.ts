// What a command and the Node that it starts send each other.
import { writeSync } from "node:fs";
import type { CompiledProgram } from "../cache/programs.js";
import { launch } from "../loader/launch.js";
import { unreadInput } from "../loader/unread.js";
import { peakMemoryOf } from "./memory.js";

/** The new process reads this from descriptor 3. */
export interface LaunchRequest {
  readonly compiled: CompiledProgram;
  readonly args: readonly string[];
  readonly stackSize: number | undefined;
  readonly wantsReport: boolean;
}

/** The new process writes this to descriptor 4 as it exits, unless it is killed. */
export interface ExitReport {
  /** A description of any input that the program left unread. */
  readonly unread?: string | undefined;
  /** The peak of memory. */
  readonly megabytes?: number | undefined;
}

function sendReport(): void {
  const megabytes = peakMemoryOf(process.pid) ?? process.resourceUsage().maxRSS / 1024;
  try {
    writeSync(4, JSON.stringify({ megabytes, unread: unreadInput() } satisfies ExitReport));
  } catch {
    // The program has closed the descriptor, which must not change its exit status.
  }
}

export function execute({ compiled, args, wantsReport }: LaunchRequest): void {
  launch(compiled, args, wantsReport ? sendReport : undefined);
}
