// Runs the user's program, and keeps the Output pane and its Stop button up to date.
import type { EditorView } from "@codemirror/view";
import { callCompiler } from "../compiler/client.js";
import type { Workspace } from "../persistence/workspace.js";
import { newReplayLog, runInWorker } from "../runner/client.js";
import { MAX_OUTPUT_LENGTH, type Outcome, type RunRequest } from "../runner/messages.js";
import { byId, showNotice } from "./dom.js";
import { textOf } from "./editors.js";
import { underlineInputError } from "./input-box.js";
import { Terminal } from "./terminal.js";

const STATUS_TEXTS: Record<Outcome["kind"], string> = {
  done: "Finished",
  failed: "Failed",
  waiting: "Waiting for a line",
  stopped: "Stopped",
  outputLimit: `Stopped after ${MAX_OUTPUT_LENGTH.toLocaleString("en")} characters`,
};

export class RunController {
  private readonly terminal = new Terminal();
  private readonly status = byId("status", HTMLElement);
  private readonly stopButton = byId("stop", HTMLButtonElement);
  private currentRun: AbortController | undefined;

  constructor(private readonly inputBox: EditorView) {
    this.stopButton.addEventListener("click", () => this.currentRun?.abort());
  }

  /** Stops any run, and removes its output, its status and its underline in the input box. */
  clear(): void {
    this.currentRun?.abort();
    this.currentRun = undefined;
    this.terminal.restart();
    underlineInputError(this.inputBox, undefined);
    this.finish("");
  }

  async run(workspace: Workspace): Promise<void> {
    this.clear();
    const currentRun = (this.currentRun = new AbortController());
    this.stopButton.disabled = false;
    this.status.textContent = "Running";
    const code = await callCompiler("compileToCommonJs", workspace.source);
    const outcome =
      code === undefined ? undefined : await this.execute(code, workspace, currentRun.signal);
    if (currentRun !== this.currentRun) return;

    if (outcome?.kind === "failed") {
      this.writeNote(outcome.message);
      if (!workspace.isTyped && workspace.input === textOf(this.inputBox)) {
        underlineInputError(this.inputBox, outcome.inputError);
      }
    }
    if (outcome?.kind === "done" && outcome.unreadNote) {
      this.writeNote(`note: ${outcome.unreadNote}`);
    }
    this.finish(outcome ? STATUS_TEXTS[outcome.kind] : "Not run: the source has errors");
  }

  /** Writes a message from the page under the program's output, on a line of its own. */
  private writeNote(text: string): void {
    const isAtLineStart = /(^|\n)$/.test(this.terminal.text.slice(-1));
    this.terminal.write({ stream: "stderr", text: `${isAtLineStart ? "" : "\n"}${text}\n` });
  }

  /** Shows the final status. If the control that had the focus goes away, Run takes the focus. */
  private finish(status: string): void {
    const losesFocus = this.terminal.closePrompt() || document.activeElement === this.stopButton;
    this.stopButton.disabled = true;
    this.status.textContent = status;
    if (losesFocus) byId("run", HTMLButtonElement).focus();
  }

  /**
   * Runs the program, and again from its start after each line that is entered, since a worker
   * cannot wait for one.
   */
  private async execute(
    code: string,
    { input, isTyped }: Workspace,
    signal: AbortSignal,
  ): Promise<Outcome> {
    const typed = { lines: [] as string[], hasEnded: false };
    for (let replayLog = newReplayLog(); !signal.aborted;) {
      const request: RunRequest = { code, input: isTyped ? typed : input, replayLog };
      const previousOutput = this.terminal.text;
      this.terminal.restart();
      const outcome = await runInWorker(request, (text) => this.terminal.write(text), signal);
      if (outcome.kind !== "stopped" && !this.terminal.text.startsWith(previousOutput)) {
        showNotice(
          "Each typed line runs the program again from its start, and this time its output differs.",
        );
      }
      if (outcome.kind !== "waiting") return outcome;
      replayLog = outcome.replayLog;
      this.status.textContent = STATUS_TEXTS.waiting;
      const line = await this.terminal.readLine(signal, outcome.isHidden);
      if (line === undefined) typed.hasEnded = true;
      else typed.lines.push(line);
      if (this.currentRun?.signal === signal) this.status.textContent = "Running";
    }
    return { kind: "stopped" };
  }
}
