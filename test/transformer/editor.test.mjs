import { expect, test } from "vitest";
import { project, tsconfig } from "../support/project.mjs";
import { tryEditor } from "../support/tsserver.mjs";

test("tsserver shows marker errors as they are typed, and the expansion on hover", async () => {
  const folder = project({ "tsconfig.json": tsconfig({ plugins: [{ name: "inputln" }] }) });
  // Through the symlink, tsserver would look for plugins beside the real TypeScript.
  const { hover, macroHover, errorsBefore, errorsAfter, warnings } = await tryEditor(folder, [
    "--pluginProbeLocations",
    folder.dir,
  ]);
  expect(hover).toMatch(/reads one line[^]*Expands to:\n```ts\nio\.answer\(io\.number, "Age: "\)/);
  expect(macroHover).toMatch(/\$one<bigint>\(\{ \$input: \(\) => io\.answer\(io\.bigint/);
  expect(warnings).toMatchObject([{ code: 20100, category: "warning" }]);
  expect(errorsBefore).toEqual([]);
  expect(errorsAfter).toMatchObject([
    { code: 20010, start: { line: 2, offset: 8 }, end: { line: 2, offset: 11 } },
  ]);
});
