import examples from "content:examples";
import type { Workspace } from "../persistence/workspace.js";
import { byId } from "./dom.js";

const menu = (): HTMLSelectElement => byId("examples", HTMLSelectElement);

export const FIRST_EXAMPLE = examples.find(({ title }) => title === "graph")?.workspace;

export function fillMenu(onSelect: (workspace: Workspace) => void): void {
  const groups = new Map<string, HTMLOptGroupElement>();
  examples.forEach(({ group: label, title }, index) => {
    const group = groups.get(label) ?? Object.assign(document.createElement("optgroup"), { label });
    groups.set(label, group);
    group.append(new Option(title, String(index)));
  });
  menu().append(...groups.values());
  menu().addEventListener("change", () => {
    const example = examples[Number(menu().value)];
    if (example) onSelect(example.workspace);
  });
}

/** Selects the example that has this source, or else the menu's placeholder, whose value is -1. */
export function selectInMenu(source: string): void {
  menu().value = String(examples.findIndex(({ workspace }) => workspace.source === source));
}
