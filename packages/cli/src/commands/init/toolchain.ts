export interface Toolchain {
  /** The command that compiles with transformers. */
  readonly command: string;
  /** The development dependencies that it needs, with the range to ask for. */
  readonly packages: Readonly<Record<string, string>>;
  readonly warning?: string;
}

/** ts-patch 4 declares 22.15 as its oldest Node. */
function supportsTsPatch4(nodeVersion: string): boolean {
  const [major = 0, minor = 0] = nodeVersion.split(".").map(Number);
  return major > 22 || (major === 22 && minor >= 15);
}

/**
 * The toolchain for a project's TypeScript, or for its Node if it has none yet. `undefined` if no
 * toolchain works.
 */
export function chooseToolchain(
  typescriptMajor: number | undefined,
  nodeVersion: string,
): Toolchain | undefined {
  const isNewNode = supportsTsPatch4(nodeVersion);
  switch (typescriptMajor ?? (isNewNode ? 6 : 5)) {
    case 4:
      return { command: "ttsc", packages: { ttypescript: "^1.5.15", "ts-node": "^10.9.2" } };
    case 5:
      return { command: "tspc", packages: { typescript: "~5.9.3", "ts-patch": "^3.3.0" } };
    case 6:
      return {
        command: "tspc",
        packages: { typescript: "~6.0.3", "ts-patch": "^4.0.1" },
        ...(!isNewNode && {
          warning: `TypeScript 6 needs ts-patch 4, which works on Node ${nodeVersion} but warns below 22.15.`,
        }),
      };
    default:
      return undefined;
  }
}

export function adviceWithoutTransformers(version: string): string {
  return [
    `This project has TypeScript ${version}, which cannot run the transformer. Nothing was changed.`,
    "These work with it as it is:",
    "  Run a file:  npx inputln run FILE",
    "  Build:       npx inputln expand --out-dir .expanded && npx tsc -p .expanded",
    "  Bundle:      the plugins inputln/vite, inputln/esbuild, inputln/rollup and inputln/webpack",
    "  Check:       npx inputln check",
    'The function design, as in input("Age: ", p.int), needs no transformer at all.',
  ].join("\n");
}
