// The messages between the main thread and the worker that drives the native compiler.
import type { MessagePort } from "node:worker_threads";

export interface CheckRequest {
  readonly configPath: string;
  /** The files to check. If `undefined`, the whole project is checked just as `tsc` would. */
  readonly rootNames: readonly string[] | undefined;
  /** Overrides of the project's compiler options. */
  readonly optionOverrides: Readonly<Record<string, unknown>>;
  /** Whether the compiler keeps running, with what it has parsed, for the next request. */
  readonly staysWarm: boolean;
}

/** The indexes of the two flags in `Envelope.progress`. */
export const RECEIVED = 0;
export const REPLIED = 1;

export interface CheckMessage {
  readonly request: CheckRequest;
  /** The port for the reply: the diagnostics, or `undefined` if the compiler could not be asked. */
  readonly replyTo: MessagePort;
  /** Shared flags, which the worker sets to 1 when it has the request and when it has replied. */
  readonly progress: Int32Array;
}

/** A diagnostic as `typescript/sync` gives it. */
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
