// The output, and the line that is typed at a prompt.
import type { Text } from "../runner/messages.js";
import { byId, element } from "./dom.js";

export class Terminal {
  private readonly output = byId("output", HTMLElement);
  private readonly screen = byId("screen", HTMLElement);
  private readonly form = byId("prompt", HTMLFormElement);
  private readonly field = byId("line", HTMLInputElement);
  private texts: Text[] = [];
  private isDue = false;

  constructor() {
    // Between two prompts too, Enter must not load the page again.
    this.form.addEventListener("submit", (event) => event.preventDefault());
  }

  /** All that is shown. */
  get text(): string {
    return this.texts.map(({ text }) => text).join("");
  }

  /** The old text stays until there is new, so that a replay does not flicker. */
  restart(): void {
    this.texts = [];
  }

  write({ stream, text }: Text): void {
    const last = this.texts.at(-1)?.stream === stream ? this.texts.pop() : undefined;
    this.texts.push({ stream, text: (last?.text ?? "") + text });
    if (!this.isDue) requestAnimationFrame(() => this.draw());
    this.isDue = true;
  }

  draw(): void {
    this.isDue = false;
    this.output.replaceChildren();
    for (const { stream, text } of this.texts) this.output.append(element("span", stream, text));
    this.screen.scrollTop = this.screen.scrollHeight;
  }

  /** The next line that is typed, or `undefined` for the end of input or at `signal`. */
  readLine(signal: AbortSignal, isHidden: boolean): Promise<string | undefined> {
    this.field.type = isHidden ? "password" : "text";
    this.form.hidden = false;
    this.draw();
    this.field.focus();
    const listening = new AbortController();
    const options = { signal: listening.signal };
    return new Promise((resolve) => {
      const give = (line: string | undefined, event?: Event): void => {
        event?.preventDefault();
        listening.abort();
        this.field.value = "";
        resolve(line);
      };
      this.form.addEventListener("submit", (event) => give(this.field.value, event), options);
      byId("end-input", HTMLButtonElement).addEventListener(
        "click",
        () => give(undefined),
        options,
      );
      this.field.addEventListener(
        "keydown",
        (event) => {
          if (event.ctrlKey && event.key === "d") give(undefined, event);
        },
        options,
      );
      signal.addEventListener("abort", () => give(undefined), options);
    });
  }

  /** Tells whether the keyboard was at the prompt, and so has lost its place. */
  closePrompt(): boolean {
    const hadFocus = this.form.contains(document.activeElement);
    this.form.hidden = true;
    this.draw();
    return hadFocus;
  }
}
