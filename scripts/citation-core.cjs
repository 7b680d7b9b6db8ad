// Stands in for @citation-js/core in the builds. Its BibTeX reader needs only these two parts, and
// the rest would bring in code that makes requests.
// @ts-expect-error -- The package ships no types.
const { Grammar } = require("../node_modules/@citation-js/core/lib/util/grammar.js");

module.exports = { util: { Grammar }, logger: { warn() {} } };
