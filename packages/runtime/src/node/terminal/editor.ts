// Drives Node's own `readline` with no event loop, by handing it each key as an event.
/* eslint-disable no-control-regex */
import type { Interface, ReadLineOptions } from "node:readline/promises";
import type { PromptOptions } from "../../types/terminal.js";
import { Buffer } from "../text.js";
import { complete } from "./completion.js";
import { Echo } from "./echo.js";
import type { Keyboard } from "./keyboard.js";

export interface EditedLine {
  readonly bytes: Buffer;
  /** Whether the input ends after this line. */
  readonly isLast: boolean;
}

/** A run of text is put in at once, since `readline` measures the whole line at each key. */
const KEY_OR_TEXT = /^(?:[^\0-\x1f\x7f]+|\r\n|[^])/;
const ESCAPE_SEQUENCE =
  /^\x1b\x1b?(?:\[\[?[\d;]*[ -~]|O[\d;]*[ -~]|[^\r\n[O\x1b\x80-\xff]|(?=[\r\n\x80-\xff]))/;
const PARTIAL_SEQUENCE = /^\x1b\x1b?(?:\[\[?|O)?[\d;]*$/;
const LONE_ESCAPE_MS = 500;

function createInterface(options: Partial<ReadLineOptions>): [Interface, NodeJS.EventEmitter] {
  const input = new (process.getBuiltinModule("stream").PassThrough)();
  return [
    process.getBuiltinModule("readline/promises").createInterface({ ...options, input }),
    input,
  ];
}

class Editor {
  private readonly readline: Interface;
  private readonly input: NodeJS.EventEmitter;
  private readonly echo = new Echo((output) => createInterface({ output, terminal: false })[0]);
  /** Bytes of another encoding pass through as they are. */
  private readonly encoding: "utf8" | "latin1";
  private readonly decoder: InstanceType<typeof import("node:string_decoder").StringDecoder>;

  constructor(
    private readonly keyboard: Keyboard,
    private readonly options: PromptOptions | undefined,
    private readonly history: string[],
  ) {
    [this.readline, this.input] = createInterface({
      terminal: true,
      history: options?.isHidden ? [] : history,
    });
    this.encoding = keyboard.isUtf8 ? "utf8" : "latin1";
    this.decoder = new (process.getBuiltinModule("string_decoder").StringDecoder)(this.encoding);
  }

  run(): EditedLine {
    const { readline, keyboard } = this;
    if (keyboard.wasEchoed) this.echo.eraseEcho();
    keyboard.wasEchoed = false;
    for (let last = "", key; (key = this.nextKey()) !== undefined; last = key) {
      if (/^[\r\n]/.test(key)) return this.finish("\n");
      // As with the driver, Ctrl-D ends the input on an empty line, or when it is pressed twice.
      const isAtEnd = readline.cursor === readline.line.length;
      if (key === "\x04" && isAtEnd && (readline.line === "" || last === key)) break;
      this.press(key);
    }
    return this.finish("");
  }

  private nextKey(): string | undefined {
    const { keyboard, echo } = this;
    while (keyboard.typeahead === "" || PARTIAL_SEQUENCE.test(keyboard.typeahead)) {
      this.draw();
      const [isEscape, start] = [keyboard.typeahead === "\x1b", Date.now()];
      const isConnected = keyboard.wait({
        before: (text) => echo.writeAfterLine(text),
        after: () => echo.restart(),
      });
      if (!isConnected) return undefined;
      if (isEscape && Date.now() - start > LONE_ESCAPE_MS) {
        keyboard.typeahead = keyboard.typeahead.slice(1);
      }
    }
    const [key] = ESCAPE_SEQUENCE.exec(keyboard.typeahead) ??
      KEY_OR_TEXT.exec(keyboard.typeahead) ?? [""];
    keyboard.typeahead = keyboard.typeahead.slice(key.length);
    return key;
  }

  private press(key: string): void {
    if (key === "\t") this.tab();
    else if (key === "\f") this.redrawAfter("\x1b[H\x1b[2J");
    // Ctrl-D deletes, as Delete does. Given the raw key, `readline` would close; given a lone
    // Escape, it would wait.
    else if (key === "\x04") this.readline.write(null, { name: "delete" });
    else if (/^[\0-\x1f\x7f]/.test(key)) {
      if (!key.endsWith("\x1b")) this.input.emit("data", key);
    } else this.readline.write(this.decoder.write(Buffer.from(key, "latin1")));
  }

  /** A tab that has nothing to complete, or that was pasted between two fields, is text. */
  private tab(): void {
    const { readline, options } = this;
    const completions = options?.isHidden ? [] : (options?.completions ?? []);
    const { prefix, words, common } = complete(
      readline.line.slice(0, readline.cursor),
      completions,
    );
    const isBetweenFields =
      (prefix === "" || words.some((word) => word.length === prefix.length)) &&
      /^\t*[^\0- \x7f]/.test(this.keyboard.typeahead);
    if (words.length === 0 || isBetweenFields) readline.write("\t");
    else if (common !== prefix && common.length >= prefix.length) {
      for (let left = [...prefix].length; left > 0; left--) {
        readline.write(null, { name: "backspace" });
      }
      readline.write(common);
    } else if (words.length > 1) this.redrawAfter(`\n${words.join("  ")}\n`);
  }

  private redrawAfter(after: string): void {
    this.draw();
    this.echo.writeAfterLine(after);
    this.echo.restart();
  }

  private draw(): void {
    if (!this.options?.isHidden) this.echo.draw(this.readline.line, this.readline.cursor);
  }

  private finish(ending: string): EditedLine {
    const { options, history } = this;
    this.draw();
    this.echo.writeAfterLine(ending);
    const line = this.readline.line + this.decoder.end();
    if (options && !options.isHidden && line.trim() && line !== history[0]) history.unshift(line);
    // Bytes that were not valid UTF-8 are made invalid again, so that the reader refuses them.
    const segments = (line + ending)
      .split("\ufffd")
      .map((segment) => Buffer.from(segment, this.encoding));
    const bytes = segments.flatMap((segment) => [Buffer.of(0xff), segment]).slice(1);
    return { bytes: Buffer.concat(bytes), isLast: ending === "" };
  }
}

/**
 * Edits one line. Without `options` there is no prompt, and the line is typeahead for a data read.
 */
export function editLine(
  keyboard: Keyboard,
  options: PromptOptions | undefined,
  history: string[],
): EditedLine {
  return new Editor(keyboard, options, history).run();
}
