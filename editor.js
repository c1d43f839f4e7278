// For tsserver, which finds a plugin without reading `exports`.
module.exports = require("./packages/transformer/dist/entries/editor.js");
