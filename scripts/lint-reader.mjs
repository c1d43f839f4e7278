// An ESLint rule for the runtime's modules outside `reader/`: they may read the reader, but not change it.
// `reader` may appear only as `reader.field` or in `const { field } = reader`, so it can have no alias.
// The objects in its fields are followed through local variables, but not into or out of calls.

const POSITION = new Set(["pos", "line", "lineStart"]);
const OBJECT_FIELDS = new Set(["bytes", "view", "windows", "splits", "hiddenLines"]);
const MUTATING_METHOD =
  /^(set.*|write.*|swap.*|fill|copyWithin|push|pop|shift|unshift|splice|sort|reverse|add|forgetPassed)$/;
/** These change their first argument, as in `other.copy(bytes)` and `Object.assign(split, …)`. */
const MUTATES_ARGUMENT = /^(copy|assign|defineProperty)$/;
const STATE_MODULE = /(^|\/)reader\/state\.js$/;
const WRAPPER = /^(TSAsExpression|TSSatisfiesExpression|TSNonNullExpression|ChainExpression)$/;

/** The outermost expression that has the node's value, past casts and the like. */
function withWrappers(node) {
  return WRAPPER.test(node.parent.type) ? withWrappers(node.parent) : node;
}

function isWritten(node) {
  const { parent } = node;
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "Property":
      return parent.value === node && parent.parent.type === "ObjectPattern";
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return ["UpdateExpression", "ArrayPattern", "RestElement"].includes(parent.type);
  }
}

/** The name of a member access or of a property; `undefined` if it is computed at run time. */
function keyOf({ computed, property, key = property }) {
  return computed ? key.value : (key?.name ?? key?.value);
}

function memberAccessOn(node) {
  const { parent } = node;
  return parent.type === "MemberExpression" && parent.object === node ? parent : undefined;
}

function enclosingFunctionName(node) {
  while (node && !["FunctionDeclaration", "MethodDefinition"].includes(node.type)) {
    node = node.parent;
  }
  return (node?.id ?? node?.key)?.name;
}

function create(context) {
  const [hotScanners = []] = context.options;
  const report = (node, messageId, field) => context.report({ node, messageId, data: { field } });

  function readsOf(declaration, identifier) {
    return context.sourceCode
      .getDeclaredVariables(declaration)
      .filter(({ name }) => name === identifier.name)
      .flatMap(({ references }) => references.filter((each) => each.isRead()))
      .map((each) => each.identifier);
  }

  /** Checks one use of the object in `field`, or of something within that object. */
  function checkObject(use, field) {
    const node = withWrappers(use);
    const { parent } = node;
    const member = memberAccessOn(node);
    if (member) {
      const isCalled = member.parent.callee === member;
      if (isCalled ? MUTATING_METHOD.test(keyOf(member)) : isWritten(withWrappers(member))) {
        report(member, "field", field);
      } else if (!isCalled) checkObject(member, field);
      else if (keyOf(member) === "subarray") checkObject(member.parent, field);
    } else if (parent.type === "VariableDeclarator") {
      for (const each of readsOf(parent, parent.id)) checkObject(each, field);
    } else if (parent.arguments?.[0] === node && MUTATES_ARGUMENT.test(keyOf(parent.callee))) {
      report(parent, "field", field);
    }
  }

  function checkAccess(member) {
    const field = keyOf(member);
    if (field === undefined) report(member, "alias");
    else if (!isWritten(withWrappers(member))) {
      if (OBJECT_FIELDS.has(field)) checkObject(member, field);
    } else if (!POSITION.has(field)) report(member, "field", field);
    else if (!hotScanners.includes(enclosingFunctionName(member))) {
      report(member, "position", field);
    }
  }

  function checkDestructuring(declarator) {
    for (const property of declarator.id.properties) {
      const field = keyOf(property);
      if (field === undefined) report(property, "alias");
      else if (OBJECT_FIELDS.has(field)) {
        const name = property.value.left ?? property.value;
        for (const each of readsOf(declarator, name)) checkObject(each, field);
      }
    }
  }

  function checkReader(use) {
    const node = withWrappers(use);
    const { parent } = node;
    if (memberAccessOn(node)) checkAccess(parent);
    else if (parent.init === node && parent.id?.type === "ObjectPattern") {
      checkDestructuring(parent);
    } else if (!/^TS(TypeQuery|QualifiedName)$/.test(parent.type)) report(node, "alias");
  }

  return {
    "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression"(node) {
      if (!STATE_MODULE.test(node.source?.value)) return;
      if (node.type !== "ImportDeclaration") return report(node, "alias");
      for (const specifier of node.specifiers) {
        if (!specifier.imported) report(specifier, "alias");
        else if (specifier.imported.name === "reader") {
          readsOf(node, specifier.local).forEach(checkReader);
        }
      }
    },
  };
}

export const readerIsReadOnly = {
  meta: {
    type: "problem",
    // The one option names the file's functions that may write the position.
    schema: [{ type: "array", items: { type: "string" } }],
    messages: {
      position:
        "Only reader/ and the hot scanners write reader.{{field}}. Use advance, skipLineEnd or rewind.",
      field: "Only reader/ changes reader.{{field}}. reader/state.ts lists the operations.",
      alias: "Use the reader only as reader.field or by destructuring, so that writes can be seen.",
    },
  },
  create,
};
