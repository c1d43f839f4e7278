import ts from "typescript";

/** The declarations of Node's API: the project's own, or else the ones that we bring. */
export function nodeTypesFor(file: string, system: ts.System): string[] {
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
