// Each folder of test/fixtures is a program, its expansion as text and as compiled, and one run.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ok, project, ROOT, STRICTEST, tsconfig } from "../support/project.mjs";

const fixtures = join(ROOT, "test/fixtures");

describe.each(["commonjs", "module"])("as %s", (type) => {
  const options = {
    ...STRICTEST,
    outDir: "plugin",
    ...(type === "module" && { verbatimModuleSyntax: true }),
  };
  const folder = project({
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": tsconfig(options, { include: ["src"] }),
  });

  beforeAll(() => {
    cpSync(fixtures, folder.path("src"), { recursive: true });
    expect(folder.tspc()).toEqual(ok());
    folder.expandProject("expanded");
    expect(folder.tsc(["-p", "expanded", "--outDir", "text"])).toEqual(ok());
  });

  test.each(readdirSync(fixtures))("%s", async (name) => {
    await expect(folder.read(`expanded/src/${name}/main.ts`)).toMatchFileSnapshot(
      join(fixtures, name, "expanded.ts.snap"),
    );
    await expect(folder.read(`plugin/${name}/main.js`)).toMatchFileSnapshot(
      join(fixtures, name, `compiled.${type}.snap`),
    );
    for (const route of ["plugin", "text"]) {
      const result = folder.node([`${route}/${name}/main.js`], {
        input: folder.read(`src/${name}/input.txt`),
      });
      expect(result).toEqual(ok(folder.read(`src/${name}/output.txt`)));
    }
  });
});
