import type { Layout } from "../shape/layout.js";
import type { ClassReference } from "../shape/shape.js";
import { subshapesOf } from "../shape/traverse.js";
import { identifier, propertyAccess } from "./builders.js";
import type { Code } from "./code.js";
import type { FileNames } from "./names.js";

export function classesIn(shape: Layout): ClassReference[] {
  return subshapesOf(shape).flatMap((each) => (each.kind === "custom" ? [each.reference] : []));
}

/** The first name in the expression for a class. Asking for it adds the import that it needs. */
export function rootNameOf(reference: ClassReference, names: FileNames): string {
  if (reference.scope !== "import") return reference.path[0];
  const stem = /([A-Za-z]\w*)[^/]*$/.exec(reference.specifier)?.[1] ?? "class";
  return names.alias(reference.specifier, `${stem}Module`);
}

export function classValue(reference: ClassReference, names: FileNames): Code {
  return reference.path
    .slice(reference.scope === "import" ? 0 : 1)
    .reduce(propertyAccess, identifier(rootNameOf(reference, names)));
}
