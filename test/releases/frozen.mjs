import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/project.mjs";

export const FROZEN = join(ROOT, "test/releases/frozen");

/** The versions that `npm run freeze` has kept, and "next" for what is not yet released. */
export const VERSIONS = readdirSync(FROZEN);
export const RELEASES = VERSIONS.filter((name) => name !== "next");
