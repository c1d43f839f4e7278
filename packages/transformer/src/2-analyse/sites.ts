import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Instantiation } from "./derived/derivation.js";

/** A part of the type that a marker reads, and the way to it from the whole. */
export interface Site extends Instantiation {
  readonly parent?: Site;
  /** Its key or index in the parent. */
  readonly key?: string | number;
  /** As in `edges[].w`; empty for the whole. */
  readonly path: string;
}

export function partOf(parent: Site, type: ts.Type): Site {
  return { type, typeArguments: parent.typeArguments, parent, path: parent.path };
}

export function itemOf(parent: Site, type: ts.Type): Site {
  return { ...partOf(parent, type), path: `${parent.path}[]` };
}

export function fieldOf(parent: Site, type: ts.Type, key: string | number, label?: string): Site {
  const name = label ?? key;
  const step = typeof name === "number" ? `[${name}]` : `${parent.path ? "." : ""}${name}`;
  return { ...partOf(parent, type), key, path: parent.path + step };
}

/** The smallest part of `root`, the type as written in the call, that holds the site. */
export function locate(compiler: Compiler, site: Site, root: ts.Node): ts.Node {
  if (!site.parent) return root;
  const { ts, checker } = compiler;
  const outer = locate(compiler, site.parent, root);
  const nodes = [outer];
  // Breadth first: the list grows while it is searched.
  for (const node of nodes) {
    if (typeof site.key === "number" && ts.isTupleTypeNode(node)) {
      return node.elements[site.key] ?? node;
    }
    if (typeof site.key === "string" && ts.isTypeLiteralNode(node)) {
      const member = node.members.find(
        ({ name }) => name && "text" in name && name.text === site.key,
      );
      if (member) return (ts.isPropertySignature(member) ? member.type : undefined) ?? member;
    }
    if (node !== outer && ts.isTypeNode(node) && checker.getTypeFromTypeNode(node) === site.type) {
      return node;
    }
    node.forEachChild((child) => void nodes.push(child));
  }
  return outer;
}
