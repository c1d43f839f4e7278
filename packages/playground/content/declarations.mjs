import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Returns TypeScript's `lib` files and the runtime's declarations, by the paths that the page's compiler finds them at. */
export function declarations(root) {
  const readAll = (folder, virtualFolder, namePattern) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => namePattern.test(name))
      .map((name) => [
        `${virtualFolder}/${name.replaceAll("\\", "/")}`,
        readFileSync(join(root, folder, name), "utf8"),
      ]);
  return Object.fromEntries([
    ...readAll(
      "node_modules/typescript/lib",
      "/lib",
      /^lib\.(es|decorators)(?!.*\.full\.).*\.d\.ts$/,
    ),
    ...readAll("packages/runtime/dist/types", "/node_modules/inputln", /\.d\.ts$/),
  ]);
}
