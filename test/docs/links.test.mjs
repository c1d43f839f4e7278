// The docs are read in the installed package too, so a link may lead only to what is packed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.mjs";

const read = (path) => readFileSync(join(ROOT, path), "utf8").replace(/^```[^]*?^```/gm, "");
const PACKED = [...JSON.parse(read("package.json")).files, "README.md", "LICENSE"];
const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

function anchorsOf(page) {
  const headings = read(page).match(/(?<=^#+ ).*/gm);
  return headings.map((each) =>
    each
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function isSound(page, link) {
  const [file, anchor] = link.split("#");
  const target = file === "" ? page : relative(ROOT, join(ROOT, dirname(page), file));
  const isPacked = PACKED.some((path) => `${target}/`.startsWith(`${path}/`));
  return (
    isPacked && existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
  );
}

test("every link leads to a packed file, and to a heading in it", () => {
  const links = ["README.md", "CONTRIBUTING.md", ...docs.map((name) => `docs/${name}`)].flatMap(
    (page) =>
      Array.from(read(page).matchAll(/\]\((?!https?:)([^) ]+)\)/g), ([, link]) => [page, link]),
  );
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(([page, link]) => !isSound(page, link))).toEqual([]);
});
