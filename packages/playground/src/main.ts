// Connects the panes and the buttons, and opens a link, the stored workspace or the first example.
import { callCompiler } from "./compiler/client.js";
import { encodeFragment, decodeFragment } from "./persistence/link.js";
import { loadWorkspace, saveWorkspace } from "./persistence/storage.js";
import type { Workspace } from "./persistence/workspace.js";
import { showComparison } from "./page/comparison.js";
import { byId, setRadioValue, radioValue, showNotice, onRadioChange } from "./page/dom.js";
import { setText, textOf } from "./page/editors.js";
import { CodePanes } from "./page/code-panes.js";
import { createInputBox } from "./page/input-box.js";
import { fillMenu, FIRST_EXAMPLE, selectInMenu } from "./page/examples-menu.js";
import { RunController } from "./page/run-controller.js";

const { sourceEditor } = new CodePanes(onEdit);
const inputBox = createInputBox(onEdit);
const runController = new RunController(inputBox);
/**
 * Set while the page itself fills the editors, so that `onEdit` does not take that for the user's
 * edit.
 */
let isLoading = false;

function currentWorkspace(): Workspace {
  return {
    source: textOf(sourceEditor),
    input: textOf(inputBox),
    isTyped: radioValue("input-mode") === "typed",
  };
}

/** Only the user's own edits are stored, so that opening a link or an example does not overwrite the stored workspace. */
function onEdit(): void {
  if (isLoading) return;
  const workspace = currentWorkspace();
  selectInMenu(workspace.source);
  clearFragment();
  showNotice(
    saveWorkspace(workspace) ? "" : "This browser does not store your work. Keep a link to it.",
  );
}

/** Takes a shared link out of the address bar, since a reload would open it again and hide later edits. */
function clearFragment(): void {
  if (location.hash !== "") history.replaceState(null, "", location.pathname + location.search);
}

function showWorkspace(workspace: Workspace): void {
  runController.clear();
  isLoading = true;
  setText(sourceEditor, workspace.source);
  setText(inputBox, workspace.input);
  isLoading = false;
  setRadioValue("input-mode", workspace.isTyped ? "typed" : "box");
  selectInMenu(workspace.source);
  // With the cursor on the first marker, its expansion is highlighted at once.
  sourceEditor.dispatch({
    selection: { anchor: /\$\w+[<(]/.exec(textOf(sourceEditor))?.index ?? 0 },
  });
}

function run(): void {
  runController.run(currentWorkspace()).catch(showNotice);
}

function showExample(workspace: Workspace): void {
  clearFragment();
  showNotice("");
  showWorkspace(workspace);
  // An interactive example is not run, since its prompt would take the focus from the menu.
  if (!workspace.isTyped) run();
}

async function openLink(): Promise<void> {
  if (location.hash === "") return;
  const workspace = await decodeFragment(location.hash);
  if (workspace) showWorkspace(workspace);
  showNotice(
    workspace
      ? "This code came from a link. It has not been run."
      : "This link is damaged or cut short, so it was not opened.",
  );
}

async function share(): Promise<void> {
  history.replaceState(null, "", await encodeFragment(currentWorkspace()));
  try {
    await navigator.clipboard.writeText(location.href);
    showNotice("The link is copied.");
  } catch {
    showNotice("The link is in the address bar.");
  }
}

/** The source is replaced by an ordinary edit, so that Undo brings the old one back. */
async function replaceWithInferredProgram(): Promise<void> {
  const result = await callCompiler("inferProgram", textOf(inputBox));
  if ("error" in result) {
    showNotice(result.error);
    return;
  }
  setRadioValue("input-mode", "box");
  sourceEditor.dispatch({
    changes: { from: 0, to: sourceEditor.state.doc.length, insert: result.source },
    userEvent: "input.replace",
  });
  run();
}

fillMenu(showExample);
byId("infer", HTMLButtonElement).addEventListener(
  "click",
  () => void replaceWithInferredProgram().catch(showNotice),
);
onRadioChange("input-mode", onEdit);
onRadioChange("view", () => {
  if (radioValue("view") === "compare") showComparison();
});
byId("run", HTMLButtonElement).addEventListener("click", run);
byId("share", HTMLButtonElement).addEventListener("click", () => void share().catch(showNotice));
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

// Only an example runs unasked. The stored workspace may be an edit of someone else's link.
const stored = loadWorkspace();
if (stored) showWorkspace(stored);
else if (FIRST_EXAMPLE && location.hash === "") showExample(FIRST_EXAMPLE);
void openLink();
