import { transformSync } from "esbuild";
import { HOST } from "../../shared/modules/module.js";
import { moduleHost, namespaceOf } from "../../shared/modules/rules.js";
import { RUNTIME, type Part } from "./link.js";
import { loader, placeInBundle } from "./loader.js";

/** By this, a later run knows a bundle as a file that it may write over. */
export const SIGNATURE = ", bundled by inputln.";

function memberFor({ id, code, isAsync, wrapperNames }: Part): string {
  // A function with a pattern as its parameter cannot be made strict, so the body is an inner one.
  const names = wrapperNames.join(", ");
  const head = `${JSON.stringify(id)}({ ${names} }) { return (${isAsync ? "async " : ""}function () {`;
  const title =
    id === RUNTIME ? "// ---- The parts of inputln that the program uses (MIT licence) ----\n" : "";
  return `${title}${head}\n${code.trimEnd()}\n}).call(this); },\n`;
}

function compact(source: string): string {
  return transformSync(source, { minifyWhitespace: true, minifySyntax: true, lineLimit: 100 }).code;
}

function hostMaker(parts: readonly Part[]): string {
  const plainIds = parts.filter((part) => part.isPlainCommonJs).map(({ id }) => id);
  const place = `(${placeInBundle.toString()})(loading, ${JSON.stringify(plainIds)}, namespaceOf)`;
  return compact(
    `function hostFor(loading) { ${namespaceOf.toString()} return (${moduleHost.toString()})(${place}, namespaceOf); }`,
  );
}

/** One script, with no import or export, since a judge may run it as a script or as a module. */
export function assemble(parts: readonly Part[], isTypeScript: boolean): string {
  const name = (parts[0]?.id ?? "").replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  const links = Object.fromEntries(
    parts.filter((part) => Object.keys(part.links).length > 0).map(({ id, links }) => [id, links]),
  );
  const needsHost = parts.some(({ wrapperNames }) => wrapperNames.includes(HOST));
  return [
    ...(isTypeScript
      ? ["// @ts-nocheck: checked before it was bundled, and now plain JavaScript."]
      : []),
    `// ${name}${SIGNATURE} The program comes first, and the reader after it.`,
    "inputln({",
    ...parts.map(memberFor),
    `}, ${JSON.stringify(links)}${needsHost ? `, ${hostMaker(parts)}` : ""});`,
    compact(loader.toString().replace("loader", "inputln")),
  ].join("\n");
}
