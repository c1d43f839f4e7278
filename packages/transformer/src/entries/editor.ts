// `inputln/editor`: a language-service plugin.
import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { withMarkers } from "../hosts/editor.js";

export = ({
  typescript,
}: {
  typescript: TypeScript;
}): { create(info: { languageService: ts.LanguageService }): ts.LanguageService } => ({
  create: ({ languageService }) => withMarkers(typescript, languageService),
});
