// What `init` reads and changes in package.json.
import { installedVersion } from "#transformer";
import type { JsonFile } from "./json-file.js";
import type { Toolchain } from "./toolchain.js";

export type StringMap = Partial<Record<string, string>>;

export interface Manifest {
  readonly private?: boolean;
  readonly scripts?: StringMap;
  readonly dependencies?: StringMap;
  readonly devDependencies?: StringMap;
}

export function majorOf(version: string | undefined): number | undefined {
  const digits = version === undefined ? undefined : /\d+/.exec(version)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

export function findDependency(
  manifest: JsonFile<Manifest>,
  name: string,
): { section: string; range: string } | undefined {
  const section = (["devDependencies", "dependencies"] as const).find(
    (each) => manifest.value[each]?.[name] !== undefined,
  );
  return section && { section, range: manifest.value[section]?.[name] ?? "" };
}

/** The version or range of TypeScript that the project has chosen, if it has chosen one. */
export function typescriptVersion(
  manifest: JsonFile<Manifest>,
  directory: string,
): string | undefined {
  const range = findDependency(manifest, "typescript")?.range;
  const installed = installedVersion("typescript", directory);
  if (range === undefined) {
    // An undeclared TypeScript below 7 may be only the one that was installed with inputln.
    const isChosen =
      (majorOf(installed) ?? 0) >= 7 || installedVersion("ts-patch", directory) !== undefined;
    return isChosen ? installed : undefined;
  }
  const fixesMajor = /^[~^=]?\d[^|]*$/.test(range);
  if (fixesMajor && majorOf(installed) !== majorOf(range)) return range;
  // An open range, such as "latest", installs the newest.
  return installed ?? "7";
}

export function addPackages(
  manifest: JsonFile<Manifest>,
  packages: Toolchain["packages"],
): string[] {
  return Object.entries(packages).flatMap(([name, range]) => {
    const present = findDependency(manifest, name);
    // Each ts-patch serves one major version of TypeScript.
    const isMismatched =
      name === "ts-patch" && (majorOf(present?.range) ?? majorOf(range)) !== majorOf(range);
    if (present && !isMismatched) return [];
    manifest.set([present?.section ?? "devDependencies", name], range);
    return [
      `package.json: ${present ? `changed ${name} from ${present.range} to` : `added ${name}`} ${range}`,
    ];
  });
}
