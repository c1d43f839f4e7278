import ts from "typescript";

/** The root file of Node's types: the project's `@types/node`, or else the copy we depend on. */
export function nodeTypeRoots(file: string, system: ts.System): string[] {
  const options = {
    moduleResolution: ts.ModuleResolutionKind.Node16,
    module: ts.ModuleKind.Node16,
    typeRoots: [],
  };
  const find = (name: string, from: string): string | undefined =>
    ts.resolveTypeReferenceDirective(name, from, options, system).resolvedTypeReferenceDirective
      ?.resolvedFileName;
  const found = find("node", file) ?? find("inputln-node-types", __filename);
  return found === undefined ? [] : [found];
}
