// A terminal in raw mode. Reads its keys, and sends the signals that its driver would have sent for
// some.
/* eslint-disable no-control-regex */
import type { ReadStream } from "node:tty";
import { fs, retrying, sleep, withDefaultSigint } from "../system.js";
import { Buffer } from "../text.js";
import { mayBeTruncated } from "./line-limit.js";

const SIGNALS: Record<string, readonly [NodeJS.Signals, echo: string]> = {
  "\x03": ["SIGINT", "^C"],
  "\x1a": ["SIGTSTP", "^Z"],
  "\x1c": ["SIGQUIT", "^\\"],
};

/**
 * A paste arrives in chunks. A chunk that came after raw mode ended would be echoed, and perhaps
 * truncated.
 */
const PASTE_GAP_MS = 20;
const MAX_TYPEAHEAD = 2 ** 26;

/** On Windows and in Deno, a read always blocks until a key comes. */
const CAN_POLL = process.platform !== "win32" && !process.versions.deno;

/** Lets the editor tidy the screen around a signal. */
export interface SignalHooks {
  readonly before: (echo: string) => void;
  /** Called if the program continues, as after `fg`. */
  readonly after: () => void;
}

interface Device extends ReadStream {
  readonly _handle?: { fd?: number; setBlocking?: (blocking: boolean) => unknown };
}

function ignoringErrors<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/**
 * Signals the whole foreground job, as the driver does; with no controlling terminal, only this
 * process.
 */
function raise(signal: NodeJS.Signals): void {
  const controlling = ignoringErrors(() => fs.openSync("/dev/tty", "r"));
  if (controlling !== undefined) fs.closeSync(controlling);
  const send = (): void => {
    process.kill(controlling === undefined ? process.pid : 0, signal);
    // Another thread may receive the signal, and must do so before raw mode is entered again.
    sleep(50);
  };
  if (signal === "SIGINT") withDefaultSigint(send);
  else send();
}

export class Keyboard {
  /** The bytes that were typed and not yet taken, as Latin-1. */
  typeahead = "";
  /** Whether the keys are UTF-8, according to the last prompt. */
  isUtf8 = true;
  /** Whether some typeahead came before raw mode, so that the driver has echoed it. */
  wasEchoed = false;
  private isTruncated = false;
  /**
   * A stream of our own. The mode of `process.stdin` is the program's to set, and a worker lacks
   * it.
   */
  private device: Device | undefined;
  private readonly chunk = Buffer.alloc(8192);

  constructor(private readonly fd: number) {}

  enterRawMode(): void {
    const device = (this.device ??= new (process.getBuiltinModule("tty").ReadStream)(this.fd));
    if (device.isRaw) return;
    // An empty read stops a background job until `fg`, so the shell's own mode is not the one saved.
    if (process.platform === "linux" && CAN_POLL) {
      ignoringErrors(() => fs.readvSync(this.fd, [Buffer.alloc(0)]));
    }
    device.setRawMode(true);
    // The driver has buffered these keys in canonical mode, where it stores a Ctrl-D as a NUL.
    const early = this.poll();
    this.wasEchoed ||= early !== "";
    this.isTruncated ||= mayBeTruncated(early) && this.typeahead === "";
    this.accept(early.replace(/\0/g, "\x04"));
  }

  leaveRawMode(): void {
    // This fails only if the terminal has gone.
    if (this.device?.isRaw) ignoringErrors(() => this.device?.setRawMode(false));
  }

  /** Whether the driver truncated the line just read, before raw mode began. Clears the flag. */
  takeTruncation(): boolean {
    const { isTruncated } = this;
    this.isTruncated = false;
    return isTruncated;
  }

  /** Waits for more keys. Tells whether the terminal is still there. */
  wait(hooks: SignalHooks): boolean {
    const { length } = this.typeahead;
    this.enterRawMode();
    if (this.typeahead.length > length) return true;
    const keys = retrying(
      () => this.read(),
      () => this.device?._handle?.setBlocking?.(true),
    );
    this.accept(keys, hooks);
    return keys !== "";
  }

  /** Adds keys to the typeahead. A signal's key acts at once, even behind pasted text. */
  private accept(keys: string, hooks?: SignalHooks): void {
    for (const run of this.withRestOfPaste(keys).split(/([\x03\x1a\x1c])/)) {
      if (process.platform === "win32" && run === "\x1a") this.typeahead += "\x04";
      else if (Object.keys(SIGNALS).includes(run)) this.interrupt(...SIGNALS[run], hooks);
      else this.typeahead += run;
    }
  }

  private interrupt(signal: NodeJS.Signals, echo: string, hooks?: SignalHooks): void {
    hooks?.before(echo);
    this.leaveRawMode();
    raise(signal);
    this.enterRawMode();
    hooks?.after();
  }

  private read(): string {
    // Node opens the terminal again for each stream, and only that descriptor follows its settings.
    const own = this.device?._handle?.fd ?? -1;
    return this.chunk.toString("latin1", 0, fs.readSync(own < 0 ? this.fd : own, this.chunk));
  }

  /** The keys that have arrived, without blocking; `""` where that is not possible. */
  private poll(): string {
    const handle = this.device?._handle;
    if (!CAN_POLL || handle?.setBlocking?.(false) !== 0) return "";
    const keys = ignoringErrors(() => this.read()) ?? "";
    handle.setBlocking(true);
    return keys;
  }

  private withRestOfPaste(keys: string): string {
    const isPaste = keys.length > 8 || /[\r\n][^]/.test(keys);
    for (let more = keys; isPaste && more !== "" && keys.length < MAX_TYPEAHEAD; keys += more) {
      more = this.poll();
      for (let waited = 0; more === "" && waited < PASTE_GAP_MS; waited++) {
        sleep(1);
        more = this.poll();
      }
    }
    return keys;
  }
}
