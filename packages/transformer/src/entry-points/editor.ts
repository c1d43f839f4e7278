// The language-service plugin, `{ "name": "inputln" }`. Older versions of tsserver take only a bare
// package name. They resolve the package's `main` through `typesVersions`, which Node ignores, and
// package.json maps it to this file there.
import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { decorateLanguageService } from "../plugins/editor.js";

export = ({
  typescript,
}: {
  typescript: TypeScript;
}): { create(info: { languageService: ts.LanguageService }): ts.LanguageService } => ({
  create: ({ languageService }) => decorateLanguageService(typescript, languageService),
});
