import {
  enclosingMacroCandidates,
  type MacroCandidate,
  namingDeclaration,
} from "../1-find/macro-candidates.js";
import { type DeferredCall, deferredCallsOf } from "../2-analyse/macros/deferred-calls.js";
import { classesNamedByMarker } from "../2-analyse/macros/marker-classes.js";
import { identifier } from "../4-emit/builders.js";
import { classValue } from "../4-emit/class-values.js";
import { emitParameter, emitUse, type ReaderSlot } from "../4-emit/macros.js";
import type { FileNames } from "../4-emit/names.js";
import type { Compiler } from "../compiler.js";
import { messages } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Expansion } from "./expansion.js";
import { preserveSemantics } from "./preserve-semantics.js";

function slotOf(
  compiler: Compiler,
  { key, callee, node }: DeferredCall,
  depth: number,
  names: FileNames,
): ReaderSlot {
  const marker = typeof callee === "string" ? callee : undefined;
  const stem = key.replace(/^\$+/, "");
  // A macro inside another must not hide that one's readers.
  const nameHint = marker ? stem : `${stem}Readers`;
  const name = identifier(
    names.reused(`${key} ${depth} ${typeof callee}`, nameHint, `${nameHint}ForCall`),
  );
  const classes = marker ? [...classesNamedByMarker(compiler, node).values()] : [];
  return { key, name, marker, classes: classes.map((each) => classValue(each, names)) };
}

/**
 * Gives a macro a first parameter, the readers, in place of the calls that depend on its type
 * arguments.
 */
export function planDefinition(
  compiler: Compiler,
  macro: MacroCandidate,
  names: FileNames,
  diagnostics: Diagnostic[],
): Expansion[] {
  const { ts, checker } = compiler;
  const { node } = macro;
  const uses = deferredCallsOf(compiler, macro);
  if (uses.length === 0) return [];
  const name = namingDeclaration(ts, node)?.name ?? node;
  const signatures = checker.getTypeAtLocation(name).getCallSignatures();
  if (signatures.some(({ declaration }) => declaration !== node)) {
    diagnostics.push({ ...messages.badMacro(macro.name), node: name });
  }

  const depth = enclosingMacroCandidates(ts, node).length;
  const slots = uses.map((use) => ({ ...slotOf(compiler, use, depth, names), call: use.node }));
  const calls = slots.map(({ call, ...slot }): Expansion => ({
    kind: slot.marker ? "callee" : "argument",
    node: call,
    expression: emitUse(slot),
    fits: "anywhere",
    dropped: slot.marker ? [call.expression] : [],
  }));
  const expression = emitParameter(macro.name, slots, names);
  return [
    { kind: "parameter", node, expression, fits: "anywhere", dropped: [] },
    ...calls,
    ...preserveSemantics(ts, node, names),
  ];
}
