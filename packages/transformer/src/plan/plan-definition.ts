import type ts from "typescript";
import { candidatesAround, namingDeclaration, type Candidate } from "../1-find/macros.js";
import { usesOf, type Use } from "../2-analyse/macros/definitions.js";
import { ownClasses } from "../2-analyse/macros/own-classes.js";
import { classValue } from "../4-emit/class-values.js";
import { code, raw } from "../4-emit/code.js";
import { emitGift, emitReader, emitReaders, type Slot } from "../4-emit/macros.js";
import type { FileNames } from "../4-emit/names.js";
import type { Compiler, TypeScript } from "../compiler.js";
import { faults } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Expansion } from "./expansion.js";

function usesReceiver(ts: TypeScript, node: ts.Node): boolean {
  if (
    node.kind === ts.SyntaxKind.ThisKeyword ||
    (ts.isIdentifier(node) && node.text === "arguments")
  ) {
    return true;
  }
  const hasItsOwn = ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  return !hasItsOwn && (node.forEachChild((child) => usesReceiver(ts, child)) ?? false);
}

function whyNoMacro({ ts, checker }: Compiler, { node }: Candidate): string | undefined {
  const name = namingDeclaration(ts, node)?.name;
  const signatures = name ? checker.getTypeAtLocation(name).getCallSignatures() : [];
  if (signatures.some(({ declaration }) => declaration !== node)) {
    return "its calls go by another signature than its own. Remove its overloads, or the type of its const";
  }
  const isGenerator = node.asteriskToken !== undefined;
  if (isGenerator && node.body && usesReceiver(ts, node.body)) {
    return 'it is a generator that uses "this" or "arguments". Use parameters';
  }
  return undefined;
}

/** Makes a macro's body take from its caller what depends on the type arguments. */
export function planDefinition(
  compiler: Compiler,
  macro: Candidate,
  names: FileNames,
  problems: Problem[],
): Expansion[] {
  const { name, node } = macro;
  const uses = usesOf(compiler, macro);
  if (uses.length === 0) return [];
  const reason = whyNoMacro(compiler, macro);
  if (reason !== undefined) {
    problems.push({
      ...faults.badMacro(name, reason),
      node: namingDeclaration(compiler.ts, node)?.name ?? node,
    });
  }

  const slotOf = ({ key, callee, node: call }: Use): Slot =>
    typeof callee === "string"
      ? {
          key,
          marker: callee,
          classes: [...ownClasses(compiler, call).values()].map((each) => classValue(each, names)),
        }
      : { key, marker: undefined, classes: [] };
  // A macro inside another must not hide that one's readers.
  const depth = candidatesAround(compiler.ts, node).length;
  const variable = raw(names.reused(`readers ${depth}`, "readers"));
  const isInDefault = (use: Use): boolean => use.node.end <= node.parameters.end;

  const calls = uses.map((use): Expansion => {
    const { callee, node: call } = use;
    const slot = slotOf(use);
    const reader = emitReader(
      isInDefault(use) ? emitReaders("given", name, [slot], names) : variable,
      slot,
    );
    return typeof callee === "string"
      ? {
          kind: "callee",
          node: call,
          expression: reader,
          fits: "anywhere",
          dropped: [call.expression],
        }
      : {
          kind: "argument",
          node: call,
          expression: emitGift(callee.name, code`${reader}()`, names),
          fits: "anywhere",
          dropped: [],
        };
  });
  const slots = uses.filter((use) => !isInDefault(use)).map(slotOf);
  const expression =
    slots.length > 0
      ? code`const ${variable} = ${emitReaders("take", name, slots, names)}`
      : names.call("take", name);
  return [{ kind: "body", node, expression, fits: "as a statement", dropped: [] }, ...calls];
}
