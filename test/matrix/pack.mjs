// Packs the project once. Every test of the matrix installs that tarball, as a user would.
import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setup({ provide }) {
  const directory = mkdtempSync(join(tmpdir(), "inputln-pack-"));
  execSync(`npm pack --pack-destination "${directory}"`, { stdio: "pipe" });
  provide("tarball", join(directory, readdirSync(directory)[0]));
  return () => rmSync(directory, { recursive: true });
}
