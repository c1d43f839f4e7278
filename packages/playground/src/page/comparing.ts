// One task in the three designs: the source of each, its emitted code, and its time.
import designs from "content:designs";
import { ask } from "../compiler/client.js";
import { freshPast, runInWorker } from "../runner/client.js";
import { byId, element, notify } from "./dom.js";
import { createEditor, READ_ONLY, setText, TYPESCRIPT } from "./editors.js";

const ROWS = 300_000;
const ROUNDS = 5;

function largeInput(): string {
  const row = (_: unknown, i: number): string =>
    `item${(i * 7919) % 5000} ${1 + ((i * 31) % 99)} ${(((i * 613) % 10000) / 100).toFixed(2)}`;
  return `${ROWS}\n${Array.from({ length: ROWS }, row).join("\n")}\n`;
}

function columnFor({ title, source }: (typeof designs)[number]): HTMLElement {
  const [written, emitted] = [element("div", "written"), element("div", "emitted")];
  createEditor(written, `${title}: source`, [TYPESCRIPT, READ_ONLY], source.trimEnd());
  const editor = createEditor(emitted, `${title}: emitted code`, [TYPESCRIPT, READ_ONLY]);
  ask("compile", source, "js").then(
    ({ expansion }) => setText(editor, expansion?.text.trimEnd() ?? ""),
    notify,
  );
  return element(
    "section",
    "pane",
    element("header", "", element("h2", "", title)),
    written,
    element("header", "", element("h3", "", "Emitted")),
    emitted,
  );
}

function drawBars(times: readonly number[]): void {
  const rows = designs.map(({ title }, i) => {
    const time = times[i];
    const bar = element("div", "bar");
    bar.style.width = `${time === undefined ? 0 : (100 * time) / Math.max(...times)}%`;
    return element(
      "li",
      "",
      element("span", "", title),
      element("div", "track", bar),
      element("span", "time", time === undefined ? "" : `${time.toFixed(0)} ms`),
    );
  });
  byId("bars", HTMLElement).replaceChildren(...rows);
}

/** They take turns, each in a new worker, so that a busy moment hits them all alike. */
async function race(status: HTMLElement): Promise<void> {
  const input = largeInput();
  const entrants = await Promise.all(
    designs.map(async ({ source }) => ({
      code: (await ask("runnable", source)) ?? "",
      times: [] as number[],
    })),
  );
  const checksums = new Set<number>();
  for (let round = 1; round <= ROUNDS; round++) {
    status.textContent = `Round ${round} of ${ROUNDS}`;
    for (const { code, times } of entrants) {
      const ending = await runInWorker(
        { code, input, past: freshPast(), isTimed: true },
        () => undefined,
      );
      if (ending.kind !== "done") throw new Error(`A design did not finish: ${ending.kind}.`);
      times.push(ending.readingTime);
      checksums.add(ending.checksum);
    }
    if (checksums.size > 1) throw new Error("The designs printed different results.");
    drawBars(entrants.map(({ times }) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0));
  }
  status.textContent = `The time to read ${ROWS.toLocaleString("en")} rows in this browser: the median of ${ROUNDS} runs. All three printed the same.`;
}

export function showComparison(): void {
  const columns = byId("designs", HTMLElement);
  if (columns.childElementCount > 0) return;
  columns.append(...designs.map(columnFor));
  drawBars([]);
  const button = byId("time", HTMLButtonElement);
  button.addEventListener("click", () => {
    // Not `disabled`, which would take the keyboard's place away.
    if (button.ariaDisabled === "true") return;
    button.ariaDisabled = "true";
    void race(byId("timing", HTMLElement))
      .catch(notify)
      .finally(() => (button.ariaDisabled = "false"));
  });
}
