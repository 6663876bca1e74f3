// Writes the formula reference from the definitions. A test fails while it is out of date.
const fs = require("node:fs");
const path = require("node:path");
const { referenceMarkdown } = require("../build/tools.js");

fs.writeFileSync(path.join(__dirname, "..", "docs", "formulas.md"), referenceMarkdown());
