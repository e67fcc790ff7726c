const { build } = require('../.ci/build');

const READS_DECLARATIONS = /docs|package/;

// Child processes run the built package. A run of chosen specs skips the slow declarations unless it reads them.
module.exports = async ({ testPathPatterns: { patterns } }) => {
  await build({ types: patterns.length === 0 || patterns.some((pattern) => READS_DECLARATIONS.test(pattern)) }).catch((error) => console.error('\nBUILD FAILED (dist may be stale):', error.message));
};
