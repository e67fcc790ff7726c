const { execFileSync } = require('node:child_process');

const BUILD = require.resolve('../scripts/build.mjs');
const READS_DECLARATIONS = /docs|mapping|package|released/;

// Child processes run the built package. A run of chosen specs skips the slow declarations unless it reads them.
module.exports = ({ testPathPatterns: { patterns } }) => {
  // No test makes a connection, and reading these triples the start of each child process.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const withTypes = patterns.length === 0 || patterns.some((pattern) => READS_DECLARATIONS.test(pattern));
  execFileSync(process.execPath, [BUILD, ...(withTypes ? [] : ['--no-types'])], { stdio: 'inherit' });
};
