// The check of a JSON value is one expression, which gives the first fault or else `undefined`.
import { mayBeBigint, type JsonArray, type JsonObject, type JsonType } from "../shape/json.js";
import type { JsonShape } from "../shape/shape.js";
import {
  code,
  indent,
  isLong,
  join,
  commaList,
  propertyAccess,
  raw,
  typeOnly,
  type Code,
} from "./code.js";
import type { FileNames } from "./names.js";
import { freshVariable, type EmitContext, type ReadCode } from "./context.js";

interface Scope {
  readonly names: FileNames;
  /** The name of the check of each definition. */
  readonly defined: readonly Code[];
  /** The name of every check's parameter. */
  readonly value: Code;
}

function firstFault(checks: readonly Code[], { names }: Scope): Code {
  const [first = names.undefined, ...others] = checks;
  if (!isLong(checks)) return join([first, ...others], " ?? ");
  return code`${first}${indent(others.map((each) => code`?? ${each}`))}`;
}

function asFunction(type: JsonType, scope: Scope): Code {
  if (type.kind === "any") return code`() => ${scope.names.undefined}`;
  if (type.kind === "scalar" && type.check.length === 1) {
    return scope.names.primitive(type.check[0]);
  }
  const defined = type.kind === "defined" ? scope.defined[type.index] : undefined;
  return (
    defined ?? code`(${scope.value}) => ${firstFault(checksOf(type, scope.value, scope), scope)}`
  );
}

function partOf(holder: Code, key: string | number, names: FileNames): Code {
  if (typeof key === "number") return code`${holder}[${key}]`;
  return key in Object.prototype
    ? names.call("ownValue", holder, key)
    : propertyAccess(holder, key);
}

function partCheck(
  key: string | number,
  type: JsonType,
  holder: Code,
  isOptional: boolean,
  scope: Scope,
): Code[] {
  const { names } = scope;
  const part = partOf(holder, key, names);
  if (type.kind === "any") {
    return isOptional || typeof key === "number"
      ? []
      : [names.call("atKey", key, names.call("checkPresent", part))];
  }
  if (mayBeBigint(type)) {
    const placed = names.call("checkAt", holder, key, asFunction(type, scope));
    return [
      isOptional ? code`(${part} === ${names.undefined} ? ${names.undefined} : ${placed})` : placed,
    ];
  }
  const check = firstFault(checksOf(type, part, scope), scope);
  return [
    names.call(
      "atKey",
      key,
      isOptional ? code`${part} === ${names.undefined} ? ${names.undefined} : ${check}` : check,
    ),
  ];
}

function arrayChecks(
  { elements, rest, least, most }: JsonArray,
  value: Code,
  scope: Scope,
): Code[] {
  const { names } = scope;
  return [
    names.call("checkArray", value, least > 0 || most !== undefined ? least : undefined, most),
    ...elements.flatMap((each, i) => partCheck(i, each, value, i >= least, scope)),
    ...(rest && rest.kind !== "any"
      ? [names.call("checkItems", value, asFunction(rest, scope), elements.length || undefined)]
      : []),
  ];
}

function objectChecks({ properties, rest }: JsonObject, value: Code, scope: Scope): Code[] {
  const { names } = scope;
  const named =
    properties.length > 0 ? code`[${join(properties.map(({ name }) => name))}]` : undefined;
  return [
    names.call("checkObject", value),
    ...properties.flatMap(({ name, type, isOptional }) =>
      partCheck(name, type, value, isOptional, scope),
    ),
    ...(rest && rest.kind !== "any"
      ? [names.call("checkValues", value, asFunction(rest, scope), named)]
      : []),
  ];
}

function checksOf(type: JsonType, value: Code, scope: Scope): Code[] {
  const { names } = scope;
  switch (type.kind) {
    case "any":
      return [];
    case "scalar": {
      const [name, ...bounds] = type.check;
      return [names.call(name, value, ...bounds.filter((bound) => typeof bound !== "object"))];
    }
    case "literals":
      return [
        names.call(
          "checkLiteral",
          value,
          code`[${join(type.values.map((each) => each ?? raw("null")))}]`,
        ),
      ];
    case "array":
      return arrayChecks(type, value, scope);
    case "object":
      return objectChecks(type, value, scope);
    case "defined":
      return [code`${asFunction(type, scope)}(${value})`];
    case "union": {
      const checks = type.alternatives.map((each) => asFunction(each, scope));
      return [names.call("checkEither", value, code`[${commaList(checks)}]`)];
    }
  }
}

/** Whether a union in the type may go into one value twice. */
function mayRepeat(type: JsonType | undefined, definitions: JsonShape["definitions"]): boolean {
  const test = (part: JsonType | undefined): boolean => mayRepeat(part, definitions);
  if (type?.kind === "array") return [...type.elements, type.rest].some(test);
  if (type?.kind === "object") {
    return [...type.properties.map((each) => each.type), type.rest].some(test);
  }
  if (type?.kind !== "union") return false;
  const kinds = type.alternatives
    .map((each) => (each.kind === "defined" ? definitions[each.index]?.type.kind : each.kind))
    .filter((kind) => kind === "array" || kind === "object");
  return new Set(kinds).size < kinds.length || type.alternatives.some(test);
}

export function emitJson(
  { type, definitions, spansLines }: JsonShape,
  context: EmitContext,
): ReadCode {
  const { names, path } = context;
  const defined = definitions.map(({ name }) => freshVariable(context, `check${name}`));
  const scope = { names, defined, value: freshVariable(context, "json") };
  const remembers = definitions.some((each) => mayRepeat(each.type, definitions));
  const steps = definitions.map((each, index) => {
    const check = asFunction(each.type, scope);
    const annotation = typeOnly(code`: ${names.type("Check")}`);
    return code`const ${asFunction({ kind: "defined", index }, scope)}${annotation} = ${remembers ? names.call("checkOnce", check) : check};`;
  });
  return {
    statements: steps,
    value: names.call(spansLines ? "jsonOverLines" : "json", asFunction(type, scope), path),
  };
}
