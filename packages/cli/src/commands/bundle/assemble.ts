import { transformSync } from "esbuild";
import { HOST_VARIABLE } from "../../shared/modules/module.js";
import { moduleHost, namespaceOf } from "../../shared/modules/interop.js";
import { RUNTIME_ID, type BundleModule } from "./link.js";
import { loader, bundleAdapter } from "./loader.js";

/** A later run knows by this text that a file is a bundle, which it may overwrite. */
export const SIGNATURE = ", bundled by inputln.";

function renderModule({ id, code, isAsync, wrapperNames }: BundleModule): string {
  // A function with a destructured parameter cannot have "use strict", so the code goes in an inner
  // function.
  const names = wrapperNames.join(", ");
  const head = `${JSON.stringify(id)}({ ${names} }) { return (${isAsync ? "async " : ""}function () {`;
  const title =
    id === RUNTIME_ID
      ? "// ---- The parts of inputln that the program uses (MIT licence) ----\n"
      : "";
  return `${title}${head}\n${code.trimEnd()}\n}).call(this); },\n`;
}

function minify(source: string): string {
  return transformSync(source, { minifyWhitespace: true, minifySyntax: true, lineLimit: 100 }).code;
}

function renderHostFactory(modules: readonly BundleModule[]): string {
  const plainIds = modules.filter((module) => module.isPlainCommonJs).map(({ id }) => id);
  const adapter = `(${bundleAdapter.toString()})(loading, ${JSON.stringify(plainIds)}, namespaceOf)`;
  return minify(
    `function hostFor(loading) { ${namespaceOf.toString()} return (${moduleHost.toString()})(${adapter}, namespaceOf); }`,
  );
}

/**
 * Joins the modules into one script with no import or export, since a judge may run it as a script
 * or as a module.
 */
export function assemble(modules: readonly BundleModule[], isTypeScript: boolean): string {
  const name = (modules[0]?.id ?? "").replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  const links = Object.fromEntries(
    modules
      .filter((module) => Object.keys(module.links).length > 0)
      .map(({ id, links }) => [id, links]),
  );
  const needsHost = modules.some(({ wrapperNames }) => wrapperNames.includes(HOST_VARIABLE));
  return [
    ...(isTypeScript
      ? ["// @ts-nocheck: checked before it was bundled, and now plain JavaScript."]
      : []),
    `// ${name}${SIGNATURE} The program comes first, and the reader after it.`,
    "inputln({",
    ...modules.map(renderModule),
    `}, ${JSON.stringify(links)}${needsHost ? `, ${renderHostFactory(modules)}` : ""});`,
    minify(loader.toString().replace("loader", "inputln")),
  ].join("\n");
}
