// All that the runtime needs of Node. Another host, such as a browser, replaces this one module.
export { consoleCodePage, isWindowsConsole } from "./console.js";
export { closeFile, fromDescriptor, openFile } from "./descriptor.js";
export { heapLeft } from "./heap.js";
export { exitIfOutputClosed, hookProcessOutput, whenIdle, writeBytes } from "./output.js";
export { Buffer, encodingInEnvironment, isAscii, textDecoder } from "./text.js";
export { terminalAt } from "./terminal/detect.js";
