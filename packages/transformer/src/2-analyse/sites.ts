import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Instantiation } from "./derived/derivation.js";

/** One type inside the type that a marker reads, with the path to it from the whole. */
export interface TypeSite extends Instantiation {
  readonly parent?: TypeSite;
  /** The site's key or index in its parent. */
  readonly key?: string | number;
  /** As in `edges[].w`; empty for the whole. */
  readonly path: string;
}

export function childSite(parent: TypeSite, type: ts.Type): TypeSite {
  return { type, typeArguments: parent.typeArguments, parent, path: parent.path };
}

export function itemSite(parent: TypeSite, type: ts.Type): TypeSite {
  return { ...childSite(parent, type), path: `${parent.path}[]` };
}

export function memberSite(
  parent: TypeSite,
  type: ts.Type,
  key: string | number,
  label?: string,
): TypeSite {
  const name = label ?? key;
  const segment = typeof name === "number" ? `[${name}]` : `${parent.path ? "." : ""}${name}`;
  return { ...childSite(parent, type), key, path: parent.path + segment };
}

/** The smallest node of `root`, the type as written in the call, that holds the site. */
export function locate(compiler: Compiler, site: TypeSite, root: ts.Node): ts.Node {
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
