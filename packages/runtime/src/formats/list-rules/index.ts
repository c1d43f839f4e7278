// The rules on an array's items. Each wraps the function that reads an item, and checks as it goes.
export { distinct, distinctWords } from "./distinct.js";
export { tree } from "./tree.js";
