// Shows a program's output, and takes the lines that are typed at its prompts.
import type { OutputChunk } from "../runner/messages.js";
import { byId, createElement } from "./dom.js";

export class Terminal {
  private readonly output = byId("output", HTMLElement);
  private readonly screen = byId("screen", HTMLElement);
  private readonly form = byId("prompt", HTMLFormElement);
  private readonly lineInput = byId("line", HTMLInputElement);
  private chunks: OutputChunk[] = [];
  private isDrawScheduled = false;

  constructor() {
    // Submitting the form would reload the page, even when no `readLine` is listening.
    this.form.addEventListener("submit", (event) => event.preventDefault());
  }

  /** All that has been written since the last `restart`. */
  get text(): string {
    return this.chunks.map(({ text }) => text).join("");
  }

  /** Forgets the output, but leaves it on the screen until the next draw, so that a replay does not flicker. */
  restart(): void {
    this.chunks = [];
  }

  write({ stream, text }: OutputChunk): void {
    const last = this.chunks.at(-1)?.stream === stream ? this.chunks.pop() : undefined;
    this.chunks.push({ stream, text: (last?.text ?? "") + text });
    if (!this.isDrawScheduled) requestAnimationFrame(() => this.draw());
    this.isDrawScheduled = true;
  }

  draw(): void {
    this.isDrawScheduled = false;
    this.output.replaceChildren();
    for (const { stream, text } of this.chunks) {
      this.output.append(createElement("span", stream, text));
    }
    this.screen.scrollTop = this.screen.scrollHeight;
  }

  /** Waits for a typed line. Gives `undefined` if the user ends the input, or if `signal` aborts. */
  readLine(signal: AbortSignal, isHidden: boolean): Promise<string | undefined> {
    this.lineInput.type = isHidden ? "password" : "text";
    this.form.hidden = false;
    this.draw();
    this.lineInput.focus();
    const listeners = new AbortController();
    const options = { signal: listeners.signal };
    return new Promise((resolve) => {
      const finish = (line: string | undefined, event?: Event): void => {
        event?.preventDefault();
        listeners.abort();
        this.lineInput.value = "";
        resolve(line);
      };
      this.form.addEventListener("submit", (event) => finish(this.lineInput.value, event), options);
      byId("end-input", HTMLButtonElement).addEventListener(
        "click",
        () => finish(undefined),
        options,
      );
      this.lineInput.addEventListener(
        "keydown",
        (event) => {
          if (event.ctrlKey && event.key === "d") finish(undefined, event);
        },
        options,
      );
      signal.addEventListener("abort", () => finish(undefined), options);
    });
  }

  /** Hides the prompt, and returns whether it had the keyboard focus. */
  closePrompt(): boolean {
    const hadFocus = this.form.contains(document.activeElement);
    this.form.hidden = true;
    this.draw();
    return hadFocus;
  }
}
