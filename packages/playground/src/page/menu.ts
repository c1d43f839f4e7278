import examples from "content:examples";
import type { Work } from "../keeping/work.js";
import { byId } from "./dom.js";

const menu = (): HTMLSelectElement => byId("examples", HTMLSelectElement);

export const FIRST_EXAMPLE = examples.find(({ title }) => title === "graph")?.work;

export function fillMenu(onChosen: (work: Work) => void): void {
  const groups = new Map<string, HTMLOptGroupElement>();
  examples.forEach(({ group: label, title }, index) => {
    const group = groups.get(label) ?? Object.assign(document.createElement("optgroup"), { label });
    groups.set(label, group);
    group.append(new Option(title, String(index)));
  });
  menu().append(...groups.values());
  menu().addEventListener("change", () => {
    const example = examples[Number(menu().value)];
    if (example) onChosen(example.work);
  });
}

/** Names the example that the source is, if it is one. */
export function showInMenu(source: string): void {
  menu().value = String(examples.findIndex(({ work }) => work.source === source));
}
