import type ts from "typescript";
import { messages } from "../diagnostics/catalogue.js";
import type { ClassReference, Shape } from "../shape/shape.js";
import type { Analysis } from "./analysis.js";
import { referenceTo } from "./class-references.js";
import type { TypeSite } from "./sites.js";
import { topLevelTypeName } from "./type-names.js";

function canParse(
  { compiler: { ts, checker }, call }: Analysis,
  instance: ts.Type,
  symbol: ts.Symbol,
): boolean {
  const method = checker.getTypeOfSymbolAtLocation(symbol, call).getProperty("parse");
  const declaration = method?.valueDeclaration;
  if (
    !declaration ||
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  ) {
    return false;
  }
  return checker
    .getTypeOfSymbolAtLocation(method, call)
    .getCallSignatures()
    .some((signature) => {
      const [text, ...others] = signature.parameters;
      const isOptional = ({ valueDeclaration: each }: ts.Symbol): boolean =>
        each !== undefined &&
        ts.isParameter(each) &&
        (checker.isOptionalParameter(each) || each.dotDotDotToken !== undefined);
      return (
        (!text ||
          checker.isTypeAssignableTo(
            checker.getStringType(),
            checker.getTypeOfSymbolAtLocation(text, call),
          )) &&
        others.every(isOptional) &&
        checker.isTypeAssignableTo(signature.getReturnType(), instance)
      );
    });
}

export function classShape(
  analysis: Analysis,
  site: TypeSite,
  type: ts.Type,
  symbol: ts.Symbol,
): Shape {
  const { ts } = analysis.compiler;
  const declaration = symbol.declarations?.find(ts.isClassDeclaration);
  const name = declaration?.name?.text ?? analysis.nameOf(type);
  if (!canParse(analysis, type, symbol)) {
    return analysis.refuse(site, messages.badParseMethod(name));
  }
  const passed = declaration && analysis.macroInstance?.classNames.get(declaration);
  const reference: ClassReference | undefined =
    passed === undefined
      ? declaration && referenceTo(analysis.compiler, analysis.expansionSite, declaration, symbol)
      : { scope: "local", path: [passed] };
  if (!declaration || !reference) return analysis.refuse(site, messages.unreachableClass(name));
  const typeName = declaration.typeParameters ? "any" : topLevelTypeName(analysis, symbol);
  return { kind: "custom", name, typeName, reference, origin: analysis.originOf(site) };
}
