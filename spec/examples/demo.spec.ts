import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

test('the demo changes only the lines that it edits', () => {
  const output = execFileSync(process.execPath, [join(__dirname, '../../examples/demo.js')], { encoding: 'utf8' });
  expect(output.split('\n').filter((line) => /^[-+](?!--|\+\+)/.test(line))).toEqual([
    '-port = 8080 ; the proxy forwards to this port',
    '+port = 8081 ; the proxy forwards to this port',
    '+',
    '+[cache]',
    '+ttl = 5m',
    '-\teditor = vim',
    '+\teditor = code --wait',
    '+\ttodo = "grep -n \\"# TODO\\""',
    '-max_connections = 151',
    '+max_connections = 500',
    '+skip-name-resolve',
  ]);
});
