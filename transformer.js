// For ttypescript, which finds a plugin without reading `exports`.
module.exports = require("./packages/transformer/dist/entry-points/transformer.js");
