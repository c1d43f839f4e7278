// What goes between a check and the thread that asks the native compiler.
import type { MessagePort } from "node:worker_threads";

export interface CheckRequest {
  readonly configPath: string;
  /** With none, the project is checked just as `tsc` would check it. */
  readonly rootNames: readonly string[] | undefined;
  /** Options in the place of the project's. */
  readonly changes: Readonly<Record<string, unknown>>;
  /** The compiler is to stay, with what it has parsed, for the next request. */
  readonly staysWarm: boolean;
}

/** The indexes of the two flags in `Envelope.progress`. */
export const RECEIVED = 0;
export const REPLIED = 1;

export interface Envelope {
  readonly request: CheckRequest;
  /** Gets the diagnostics, or `undefined` if the compiler could not be asked. */
  readonly replyTo: MessagePort;
  /** The thread sets the first to 1 when it has the request, and the second once the reply is there. */
  readonly progress: Int32Array;
}

/** As `typescript/sync` gives it. */
export interface NativeDiagnostic {
  readonly fileName?: string;
  readonly pos: number;
  readonly end: number;
  readonly code: number;
  readonly category: number;
  readonly text: string;
  readonly messageChain?: readonly NativeDiagnostic[];
  readonly relatedInformation?: readonly NativeDiagnostic[];
}
