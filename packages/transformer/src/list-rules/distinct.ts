import { acceptsBlank } from "../shape/lookahead/nullable.js";
import { subshapesOf } from "../shape/traverse.js";
import type { ListRule } from "./list-rule.js";

// `Distinct`: no two items of the list are equal.

export const distinct: ListRule = {
  addTo(list) {
    if (!list || ["Map", "columns"].includes(list.container.kind)) {
      return 'an array, a typed array or a Set, such as Vec<int, "n">';
    }
    if (subshapesOf(list.item).some(({ kind }) => kind === "custom")) {
      return "items that can be compared, and so no class. Read a string, and convert it";
    }
    return { ...list, rules: { ...list.rules, Distinct: true } };
  },

  wrapLoop(loop, { rules, length, item }, { names }) {
    if (!rules?.Distinct) return loop;
    // `distinctWords` is faster, but only for items of one word. A `Many` tries each item first.
    const areWords =
      length.kind !== "many" && item.kind === "scalar" && acceptsBlank(item) === false;
    return (readItem) => loop(names.call(areWords ? "distinctWords" : "distinct", readItem));
  },
};
