// The Compare view: one task solved with concrete functions, a generic function and a macro. It shows the
// source of each design, its emitted code and its time.
import designs from "content:designs";
import { callCompiler } from "../compiler/client.js";
import { newReplayLog, runInWorker } from "../runner/client.js";
import { byId, createElement, showNotice } from "./dom.js";
import { createEditor, READ_ONLY, setText, TYPESCRIPT } from "./editors.js";

const ROWS = 300_000;
const ROUNDS = 5;

function largeInput(): string {
  const row = (_: unknown, i: number): string =>
    `item${(i * 7919) % 5000} ${1 + ((i * 31) % 99)} ${(((i * 613) % 10000) / 100).toFixed(2)}`;
  return `${ROWS}\n${Array.from({ length: ROWS }, row).join("\n")}\n`;
}

function columnFor({ title, source }: (typeof designs)[number]): HTMLElement {
  const [sourceBox, emittedBox] = [
    createElement("div", "written"),
    createElement("div", "emitted"),
  ];
  createEditor(sourceBox, `${title}: source`, [TYPESCRIPT, READ_ONLY], source.trimEnd());
  const editor = createEditor(emittedBox, `${title}: emitted code`, [TYPESCRIPT, READ_ONLY]);
  callCompiler("compile", source, "js").then(
    ({ expansion }) => setText(editor, expansion?.text.trimEnd() ?? ""),
    showNotice,
  );
  return createElement(
    "section",
    "pane",
    createElement("header", "", createElement("h2", "", title)),
    sourceBox,
    createElement("header", "", createElement("h3", "", "Emitted")),
    emittedBox,
  );
}

function drawBars(times: readonly number[]): void {
  const rows = designs.map(({ title }, i) => {
    const time = times[i];
    const bar = createElement("div", "bar");
    bar.style.width = `${time === undefined ? 0 : (100 * time) / Math.max(...times)}%`;
    return createElement(
      "li",
      "",
      createElement("span", "", title),
      createElement("div", "track", bar),
      createElement("span", "time", time === undefined ? "" : `${time.toFixed(0)} ms`),
    );
  });
  byId("bars", HTMLElement).replaceChildren(...rows);
}

/** The designs take turns, each in a new worker, so that a busy moment slows them all alike. */
async function runBenchmark(status: HTMLElement): Promise<void> {
  const input = largeInput();
  const programs = await Promise.all(
    designs.map(async ({ source }) => ({
      code: (await callCompiler("compileToCommonJs", source)) ?? "",
      times: [] as number[],
    })),
  );
  const checksums = new Set<number>();
  for (let round = 1; round <= ROUNDS; round++) {
    status.textContent = `Round ${round} of ${ROUNDS}`;
    for (const { code, times } of programs) {
      const outcome = await runInWorker(
        { code, input, replayLog: newReplayLog(), isBenchmark: true },
        () => undefined,
      );
      if (outcome.kind !== "done") throw new Error(`A design did not finish: ${outcome.kind}.`);
      times.push(outcome.readingTime);
      checksums.add(outcome.checksum);
    }
    if (checksums.size > 1) throw new Error("The designs printed different results.");
    drawBars(programs.map(({ times }) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0));
  }
  status.textContent = `The time to read ${ROWS.toLocaleString("en")} rows in this browser: the median of ${ROUNDS} runs. All three printed the same.`;
}

/** Builds the view the first time that it is shown. */
export function showComparison(): void {
  const columns = byId("designs", HTMLElement);
  if (columns.childElementCount > 0) return;
  columns.append(...designs.map(columnFor));
  drawBars([]);
  const button = byId("time", HTMLButtonElement);
  button.addEventListener("click", () => {
    // `ariaDisabled` is used because a `disabled` button would lose the keyboard focus.
    if (button.ariaDisabled === "true") return;
    button.ariaDisabled = "true";
    void runBenchmark(byId("timing", HTMLElement))
      .catch(showNotice)
      .finally(() => (button.ariaDisabled = "false"));
  });
}
