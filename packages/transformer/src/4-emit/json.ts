// The check of a JSON value is one expression, which gives the first mismatch, or else `undefined`.
import { type JsonArray, type JsonObject, type JsonType, mayBeBigint } from "../shape/json.js";
import type { JsonLayout } from "../shape/layout.js";
import {
  code,
  commaList,
  indent,
  join,
  needsLineEach,
  propertyAccess,
  raw,
  typeOnly,
} from "./builders.js";
import type { Code } from "./code.js";
import { type EmitContext, freshVariable, type ReadCode } from "./context.js";
import type { FileNames } from "./names.js";

interface CheckContext {
  readonly names: FileNames;
  /** The name of the check of each definition. */
  readonly defined: readonly Code[];
  /** The name of every check's parameter. */
  readonly value: Code;
}

function firstMismatch(checks: readonly Code[], { names }: CheckContext): Code {
  const [first = names.undefined, ...others] = checks;
  if (!needsLineEach(checks)) return join([first, ...others], " ?? ");
  return code`${first}${indent(others.map((each) => code`?? ${each}`))}`;
}

function asFunction(type: JsonType, context: CheckContext): Code {
  if (type.kind === "any") return code`() => ${context.names.undefined}`;
  if (type.kind === "scalar" && type.check.length === 1) {
    return context.names.primitive(type.check[0]);
  }
  const defined = type.kind === "defined" ? context.defined[type.index] : undefined;
  return (
    defined ??
    code`(${context.value}) => ${firstMismatch(checksOf(type, context.value, context), context)}`
  );
}

function memberAccess(holder: Code, key: string | number, names: FileNames): Code {
  if (typeof key === "number") return code`${holder}[${key}]`;
  return key in Object.prototype
    ? names.call("ownValue", holder, key)
    : propertyAccess(holder, key);
}

function memberCheck(
  key: string | number,
  type: JsonType,
  holder: Code,
  isOptional: boolean,
  context: CheckContext,
): Code[] {
  const { names } = context;
  const member = memberAccess(holder, key, names);
  if (type.kind === "any") {
    return isOptional || typeof key === "number"
      ? []
      : [names.call("atKey", key, names.call("checkPresent", member))];
  }
  if (mayBeBigint(type)) {
    const inPlace = names.call("checkAt", holder, key, asFunction(type, context));
    return [
      isOptional
        ? code`(${member} === ${names.undefined} ? ${names.undefined} : ${inPlace})`
        : inPlace,
    ];
  }
  const check = firstMismatch(checksOf(type, member, context), context);
  return [
    names.call(
      "atKey",
      key,
      isOptional ? code`${member} === ${names.undefined} ? ${names.undefined} : ${check}` : check,
    ),
  ];
}

function arrayChecks(
  { elements, rest, minLength, maxLength }: JsonArray,
  value: Code,
  context: CheckContext,
): Code[] {
  const { names } = context;
  return [
    names.call(
      "checkArray",
      value,
      minLength > 0 || maxLength !== undefined ? minLength : undefined,
      maxLength,
    ),
    ...elements.flatMap((each, i) => memberCheck(i, each, value, i >= minLength, context)),
    ...(rest && rest.kind !== "any"
      ? [names.call("checkItems", value, asFunction(rest, context), elements.length || undefined)]
      : []),
  ];
}

function objectChecks(
  { properties, rest }: JsonObject,
  value: Code,
  context: CheckContext,
): Code[] {
  const { names } = context;
  const named =
    properties.length > 0 ? code`[${join(properties.map(({ name }) => name))}]` : undefined;
  return [
    names.call("checkObject", value),
    ...properties.flatMap(({ name, type, isOptional }) =>
      memberCheck(name, type, value, isOptional, context),
    ),
    ...(rest && rest.kind !== "any"
      ? [names.call("checkValues", value, asFunction(rest, context), named)]
      : []),
  ];
}

function checksOf(type: JsonType, value: Code, context: CheckContext): Code[] {
  const { names } = context;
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
      return arrayChecks(type, value, context);
    case "object":
      return objectChecks(type, value, context);
    case "defined":
      return [code`${asFunction(type, context)}(${value})`];
    case "union": {
      const checks = type.alternatives.map((each) => asFunction(each, context));
      return [names.call("checkEither", value, code`[${commaList(checks)}]`)];
    }
  }
}

/**
 * Whether a union in the type may check one value twice, which takes exponential time if it recurs.
 */
function mayRepeat(type: JsonType | undefined, definitions: JsonLayout["definitions"]): boolean {
  const test = (member: JsonType | undefined): boolean => mayRepeat(member, definitions);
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
  { type, definitions, spansLines }: JsonLayout,
  context: EmitContext,
): ReadCode {
  const { names, path } = context;
  const defined = definitions.map(({ name }) => freshVariable(context, `check${name}`));
  const checkContext = { names, defined, value: freshVariable(context, "json") };
  const isMemoized = definitions.some((each) => mayRepeat(each.type, definitions));
  const statements = definitions.map((each, index) => {
    const check = asFunction(each.type, checkContext);
    const annotation = typeOnly(code`: ${names.type("Check")}`);
    return code`const ${asFunction({ kind: "defined", index }, checkContext)}${annotation} = ${isMemoized ? names.call("checkOnce", check) : check};`;
  });
  return {
    statements,
    value: names.call(spansLines ? "jsonOverLines" : "json", asFunction(type, checkContext), path),
  };
}
