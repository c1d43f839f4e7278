// Input from a person: edited at a prompt, and otherwise as the terminal's own driver gives it.
import type { ByteSource } from "../../types/byte-source.js";
import type { PromptOptions, Terminal } from "../../types/terminal.js";
import { Buffer } from "../text.js";
import { editLine } from "./editor.js";
import { Keyboard } from "./keyboard.js";
import { isCanonical, MAX_LINE_BYTES, mayBeTruncated } from "./line-limit.js";
import { forgetShownLine } from "./shown-line.js";

/** Deno would ask the person for leave to look, or else throw. */
function isDumb(): boolean {
  const { Deno } = globalThis as {
    Deno?: { permissions: { querySync(what: object): { state: string } } };
  };
  const state = Deno?.permissions.querySync({ name: "env", variable: "TERM" }).state ?? "granted";
  return state === "granted" && process.env.TERM === "dumb";
}

/** Windows' console edits by itself. */
function canEdit(): boolean {
  return process.stdout.isTTY && process.platform !== "win32" && !isDumb();
}

export class RealTerminal implements Terminal {
  private readonly keyboard: Keyboard;
  private readonly history: string[] = [];
  private options: PromptOptions | undefined;
  private unread: Buffer = Buffer.alloc(0);
  private lines = 0;
  private ended = false;

  constructor(
    private readonly fd: number,
    /** Reads the descriptor as it is. */
    private readonly cooked: ByteSource,
    private readonly failTruncatedLine: (line: number) => never,
  ) {
    this.keyboard = new Keyboard(fd);
  }

  begin(options: PromptOptions): void {
    if (this.ended || !(options.isHidden || (options.mayEdit && canEdit()))) return;
    this.options = options;
    this.keyboard.isUtf8 = options.isUtf8 && process.platform !== "win32";
    // Before the prompt shows: the driver would echo a quick answer.
    this.keyboard.enterRawMode();
  }

  end(): void {
    this.options = undefined;
    this.keyboard.leaveRawMode();
  }

  readonly read: ByteSource = (into, at, room) => {
    if (this.unread.length === 0 && !this.ended) {
      this.unread = this.options || this.keyboard.typeahead ? this.readEdited() : this.readCooked();
      forgetShownLine();
      this.lines++;
    }
    const count = this.unread.copy(into, at, 0, room);
    this.unread = this.unread.subarray(count);
    return count;
  };

  /** What was pasted ahead has not been shown yet, so a read of data takes it this way too. */
  private readEdited(): Buffer {
    const { keyboard, options, history } = this;
    try {
      const { bytes, isLast } = editLine(keyboard, options, history);
      this.ended = isLast;
      return keyboard.takeTruncation() ? this.failTruncatedLine(this.lines + 1) : bytes;
    } finally {
      if (!options) keyboard.leaveRawMode();
    }
  }

  private readCooked(): Buffer {
    const room = Buffer.allocUnsafe(MAX_LINE_BYTES + 1);
    const line = room.subarray(0, this.cooked(room, 0, room.length));
    this.ended = line.length === 0;
    if (mayBeTruncated(line.toString("latin1")) && isCanonical(this.fd)) {
      this.failTruncatedLine(this.lines + 1);
    }
    return line;
  }
}
