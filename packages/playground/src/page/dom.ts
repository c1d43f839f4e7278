// Text enters the page only through `textContent` and text nodes, and so is never markup.

export function byId<T extends HTMLElement>(id: string, Type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof Type)) throw new Error(`The page has no ${Type.name} #${id}`);
  return found;
}

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

/** The value of the radio button of that name that is on. */
export function chosen(name: string): string {
  return document.querySelector<HTMLInputElement>(`input[name="${name}"]:checked`)?.value ?? "";
}

export function choose(name: string, value: string): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`)) {
    radio.checked = radio.value === value;
  }
}

export function onChoice(name: string, listener: () => void): void {
  for (const radio of document.getElementsByName(name)) radio.addEventListener("change", listener);
}

/** An empty one takes the last away. */
export function notify(message: unknown): void {
  byId("notice", HTMLElement).textContent =
    message instanceof Error ? message.message : String(message);
}
