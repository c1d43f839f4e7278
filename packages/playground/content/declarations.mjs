import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The language's libraries and the runtime's declarations, by their paths in the page's compiler. */
export function declarations(root) {
  const copy = (from, to, isWanted) =>
    readdirSync(join(root, from), { recursive: true })
      .filter((name) => isWanted.test(name))
      .map((name) => [
        `${to}/${name.replaceAll("\\", "/")}`,
        readFileSync(join(root, from, name), "utf8"),
      ]);
  return Object.fromEntries([
    ...copy("node_modules/typescript/lib", "/lib", /^lib\.(es|decorators)(?!.*\.full\.).*\.d\.ts$/),
    ...copy("packages/runtime/dist/types", "/node_modules/inputln", /\.d\.ts$/),
  ]);
}
