// `Json`: `JSON.parse` makes the value, and a generated function then checks it against its type.
export {
  atKey,
  checkArray,
  checkAt,
  checkBigint,
  checkBoolean,
  checkChar,
  checkEither,
  checkF64,
  checkInt,
  checkItems,
  checkLiteral,
  checkNumber,
  checkObject,
  checkOnce,
  checkPresent,
  checkString,
  checkValues,
  ownValue,
  type Check,
} from "./checks.js";
export { json, jsonOverLines } from "./read.js";
