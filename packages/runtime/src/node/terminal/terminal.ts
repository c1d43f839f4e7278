// Input from a terminal: through our line editor at a prompt, and otherwise through the driver's
// own.
import type { ByteSource } from "../../types/byte-source.js";
import type { PromptOptions, Terminal } from "../../types/terminal.js";
import { Buffer } from "../text.js";
import { editLine } from "./editor.js";
import { Keyboard } from "./keyboard.js";
import { isCanonical, MAX_LINE_BYTES, mayBeTruncated } from "./line-limit.js";
import { forgetShownLine } from "./shown-line.js";

/** Whether `TERM` is `dumb`. Without permission, Deno would prompt or throw on reading it. */
function isDumb(): boolean {
  const { Deno } = globalThis as {
    Deno?: { permissions: { querySync(what: object): { state: string } } };
  };
  const state = Deno?.permissions.querySync({ name: "env", variable: "TERM" }).state ?? "granted";
  return state === "granted" && process.env.TERM === "dumb";
}

/** A Windows console has its own line editing. */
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
    /** Reads the descriptor in the terminal's normal mode. */
    private readonly cooked: ByteSource,
    private readonly failTruncatedLine: (line: number) => never,
  ) {
    this.keyboard = new Keyboard(fd);
  }

  begin(options: PromptOptions): void {
    if (this.ended || !(options.isHidden || (options.mayEdit && canEdit()))) return;
    this.options = options;
    this.keyboard.isUtf8 = options.isUtf8 && process.platform !== "win32";
    // Enter raw mode before the prompt is written, or the driver would echo a quick answer.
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

  /**
   * Reads a line through the editor. A data read does so too if there is typeahead, which has not
   * been echoed yet.
   */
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
