import { subshapesOf } from "../shape/traverse.js";
import type { ClassReference, Shape } from "../shape/shape.js";
import { propertyAccess, raw, type Code } from "./code.js";
import type { FileNames } from "./names.js";

export function classesIn(shape: Shape): ClassReference[] {
  return subshapesOf(shape).flatMap((part) => (part.kind === "custom" ? [part.reference] : []));
}

/** The name that the way to a class starts with. Asking for it adds the import that it needs. */
export function rootOf(reference: ClassReference, names: FileNames): string {
  if (reference.scope !== "import") return reference.path[0];
  const stem = /([A-Za-z]\w*)[^/]*$/.exec(reference.specifier)?.[1] ?? "class";
  return names.alias(reference.specifier, `${stem}Module`);
}

export function classValue(reference: ClassReference, names: FileNames): Code {
  return reference.path
    .slice(reference.scope === "import" ? 0 : 1)
    .reduce(propertyAccess, raw(rootOf(reference, names)));
}
