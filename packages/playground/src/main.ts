import { ask } from "./compiler/client.js";
import { fragmentOf, workIn } from "./keeping/link.js";
import { storedWork, storeWork } from "./keeping/storage.js";
import type { Work } from "./keeping/work.js";
import { showComparison } from "./page/comparing.js";
import { byId, choose, chosen, notify, onChoice } from "./page/dom.js";
import { setText, textOf } from "./page/editors.js";
import { Expanding } from "./page/expanding.js";
import { createInputBox } from "./page/input-box.js";
import { fillMenu, FIRST_EXAMPLE, showInMenu } from "./page/menu.js";
import { Running } from "./page/running.js";

const { source } = new Expanding(onEdit);
const box = createInputBox(onEdit);
const running = new Running(box);
let isLoading = false;

function currentWork(): Work {
  return { source: textOf(source), input: textOf(box), isTyped: chosen("feed") === "typed" };
}

/** Only the user's own edits are stored, so looking at a link or an example loses no work. */
function onEdit(): void {
  if (isLoading) return;
  const work = currentWork();
  showInMenu(work.source);
  dropLink();
  notify(storeWork(work) ? "" : "This browser does not store your work. Keep a link to it.");
}

/** A reload would open the link again, in the place of what has been done since. */
function dropLink(): void {
  if (location.hash !== "") history.replaceState(null, "", location.pathname + location.search);
}

function load(work: Work): void {
  running.clear();
  isLoading = true;
  setText(source, work.source);
  setText(box, work.input);
  isLoading = false;
  choose("feed", work.isTyped ? "typed" : "box");
  showInMenu(work.source);
  source.dispatch({ selection: { anchor: /\$\w+[<(]/.exec(textOf(source))?.index ?? 0 } });
}

function run(): void {
  running.run(currentWork()).catch(notify);
}

function showExample(work: Work): void {
  dropLink();
  notify("");
  load(work);
  // A prompt would take the keyboard out of the menu.
  if (!work.isTyped) run();
}

async function openLink(): Promise<void> {
  if (location.hash === "") return;
  const work = await workIn(location.hash);
  if (work) load(work);
  notify(
    work
      ? "This code came from a link. It has not been run."
      : "This link is damaged or cut short, so it was not opened.",
  );
}

async function share(): Promise<void> {
  history.replaceState(null, "", await fragmentOf(currentWork()));
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied.");
  } catch {
    notify("The link is in the address bar.");
  }
}

/** It is an edit like any other, so Undo brings the old source back. */
async function inferProgram(): Promise<void> {
  const answer = await ask("programFor", textOf(box));
  if ("fault" in answer) {
    notify(answer.fault);
    return;
  }
  choose("feed", "box");
  source.dispatch({
    changes: { from: 0, to: source.state.doc.length, insert: answer.source },
    userEvent: "input.replace",
  });
  run();
}

fillMenu(showExample);
byId("infer", HTMLButtonElement).addEventListener("click", () => void inferProgram().catch(notify));
onChoice("feed", onEdit);
onChoice("view", () => {
  if (chosen("view") === "compare") showComparison();
});
byId("run", HTMLButtonElement).addEventListener("click", run);
byId("share", HTMLButtonElement).addEventListener("click", () => void share().catch(notify));
addEventListener("hashchange", () => void openLink());
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  },
  { capture: true },
);

// What is stored may have begun as a link, so it is not run unasked either.
const stored = storedWork();
if (stored) load(stored);
else if (FIRST_EXAMPLE && location.hash === "") showExample(FIRST_EXAMPLE);
void openLink();
