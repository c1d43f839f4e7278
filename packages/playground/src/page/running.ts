// The buttons Run and Stop.
import type { EditorView } from "@codemirror/view";
import { ask } from "../compiler/client.js";
import type { Work } from "../keeping/work.js";
import { freshPast, runInWorker } from "../runner/client.js";
import { MOST_OUTPUT, type Ending, type Job } from "../runner/messages.js";
import { byId, notify } from "./dom.js";
import { textOf } from "./editors.js";
import { underline } from "./input-box.js";
import { Terminal } from "./terminal.js";

const STATUSES: Record<Ending["kind"], string> = {
  done: "Finished",
  failed: "Failed",
  waiting: "Waiting for a line",
  stopped: "Stopped",
  flooded: `Stopped after ${MOST_OUTPUT.toLocaleString("en")} characters`,
};

export class Running {
  private readonly terminal = new Terminal();
  private readonly status = byId("status", HTMLElement);
  private readonly stopButton = byId("stop", HTMLButtonElement);
  private current: AbortController | undefined;

  constructor(private readonly box: EditorView) {
    this.stopButton.addEventListener("click", () => this.current?.abort());
  }

  /** Ends any run, and leaves nothing of it. */
  clear(): void {
    this.current?.abort();
    this.current = undefined;
    this.terminal.restart();
    underline(this.box, undefined);
    this.settle("");
  }

  async run(work: Work): Promise<void> {
    this.clear();
    const current = (this.current = new AbortController());
    this.stopButton.disabled = false;
    this.status.textContent = "Running";
    const code = await ask("runnable", work.source);
    const ending = code === undefined ? undefined : await this.play(code, work, current.signal);
    if (current !== this.current) return;

    if (ending?.kind === "failed") {
      this.remark(ending.message);
      if (!work.isTyped && work.input === textOf(this.box)) underline(this.box, ending.badInput);
    }
    if (ending?.kind === "done" && ending.unread) this.remark(`note: ${ending.unread}`);
    this.settle(ending ? STATUSES[ending.kind] : "Not run: the source has errors");
  }

  /** On a line of its own, under the output. */
  private remark(text: string): void {
    const isAtLineStart = /(^|\n)$/.test(this.terminal.text.slice(-1));
    this.terminal.write({ stream: "stderr", text: `${isAtLineStart ? "" : "\n"}${text}\n` });
  }

  private settle(status: string): void {
    const losesFocus = this.terminal.closePrompt() || document.activeElement === this.stopButton;
    this.stopButton.disabled = true;
    this.status.textContent = status;
    if (losesFocus) byId("run", HTMLButtonElement).focus();
  }

  private async play(code: string, { input, isTyped }: Work, signal: AbortSignal): Promise<Ending> {
    const typed = { lines: [] as string[], hasEnded: false };
    for (let past = freshPast(); !signal.aborted;) {
      const job: Job = { code, input: isTyped ? typed : input, past };
      const before = this.terminal.text;
      this.terminal.restart();
      const ending = await runInWorker(job, (text) => this.terminal.write(text), signal);
      if (ending.kind !== "stopped" && !this.terminal.text.startsWith(before)) {
        notify(
          "Each typed line runs the program again from its start, and this time its output differs.",
        );
      }
      if (ending.kind !== "waiting") return ending;
      past = ending.past;
      this.status.textContent = STATUSES.waiting;
      const line = await this.terminal.readLine(signal, ending.isHidden);
      if (line === undefined) typed.hasEnded = true;
      else typed.lines.push(line);
      if (this.current?.signal === signal) this.status.textContent = "Running";
    }
    return { kind: "stopped" };
  }
}
