const { build } = require('../scripts/build');

const READS_DECLARATIONS = /docs|package/;

// Child processes run the built package. A run of chosen specs skips the slow declarations unless it reads them.
module.exports = ({ testPathPatterns: { patterns } }) =>
  build({ types: patterns.length === 0 || patterns.some((pattern) => READS_DECLARATIONS.test(pattern)) });
