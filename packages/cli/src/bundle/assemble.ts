import { transformSync } from "esbuild";
import { RUNTIME, type Part } from "./link.js";
import { loader } from "./loader.js";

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

/** One script, with no import or export, since a judge may run it as a script or as a module. */
export function assemble(parts: readonly Part[], isTypeScript: boolean): string {
  const name = (parts[0]?.id ?? "").replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  const links = Object.fromEntries(
    parts.filter((part) => Object.keys(part.links).length > 0).map(({ id, links }) => [id, links]),
  );
  return [
    ...(isTypeScript
      ? ["// @ts-nocheck: checked before it was bundled, and now plain JavaScript."]
      : []),
    `// ${name}${SIGNATURE} The program comes first, and the reader after it.`,
    "inputln({",
    ...parts.map(memberFor),
    `}, ${JSON.stringify(links)});`,
    transformSync(loader.toString().replace("loader", "inputln"), {
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 100,
    }).code,
  ].join("\n");
}
