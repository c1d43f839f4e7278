// DOM helpers. Text enters the page only through `textContent` and text nodes, so it is never parsed as HTML.

export function byId<T extends HTMLElement>(id: string, Type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof Type)) throw new Error(`The page has no ${Type.name} #${id}`);
  return found;
}

export function createElement<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  element.className = className;
  element.append(...children);
  return element;
}

/** Returns the value of the checked button in the radio group `name`. */
export function radioValue(name: string): string {
  return document.querySelector<HTMLInputElement>(`input[name="${name}"]:checked`)?.value ?? "";
}

export function setRadioValue(name: string, value: string): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`)) {
    radio.checked = radio.value === value;
  }
}

export function onRadioChange(name: string, listener: () => void): void {
  for (const radio of document.getElementsByName(name)) radio.addEventListener("change", listener);
}

/** Shows a message or an error above the panes, in place of the previous one. An empty string clears it. */
export function showNotice(message: unknown): void {
  byId("notice", HTMLElement).textContent =
    message instanceof Error ? message.message : String(message);
}
