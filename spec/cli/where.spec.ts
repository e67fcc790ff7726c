import { read, write } from '../folder';
import { failed, inikeep, printed } from './run';

const FIRST = '[Peer]\nKey = a=\nNet = lan\n\n';
const SECOND = '[Peer]\nKey = b=\nNet = lan\n;Host = b\n';

beforeEach(() => write('peers.conf', FIRST + SECOND));

test.each([
  ['get peers.conf Peer Key --where Key=b=', 'b=\n'],
  ['get peers.conf Peer --where Net=lan --where Key=a= --format sh', "Key='a='\nNet='lan'\n"],
  ['get peers.conf Peer Key --where Key=c --default none', 'none\n'],
  ['del peers.conf Peer --where Key=c --if-exists --verbose', 'unchanged\n'],
])('%s', (words, stdout) => {
  expect(inikeep(words)).toEqual(printed(stdout));
});

test.each([
  ['set peers.conf Peer Net wan', SECOND.replace('lan', 'wan')],
  ['del peers.conf Peer Net', SECOND.replace('Net = lan\n', '')],
  ['rename peers.conf Peer Old', SECOND.replace('Peer', 'Old')],
  ['comment peers.conf Peer Net', SECOND.replace('Net', ';Net')],
  ['uncomment peers.conf Peer Host', SECOND.replace(';', '')],
  ['apply peers.conf', SECOND.replace('lan', 'wan')],
])('%s edits the one section', (words, second) => {
  expect(inikeep(`${words} --where Key=b=`, '{"Peer": {"Net": "wan"}}')).toEqual(printed());
  expect(read('peers.conf')).toBe(FIRST + second);
});

test.each(['del peers.conf Peer', 'apply peers.conf'])('%s deletes the one section', (words) => {
  expect(inikeep(`${words} --where Key=a=`, '{"Peer": null}')).toEqual(printed());
  expect(read('peers.conf').trimStart()).toBe(SECOND);
});

test.each([
  ['Key=secret', 1, 'peers.conf: no section "Peer" has that "Key"'],
  ['Host=', 1, 'peers.conf: no section "Peer" has that "Host"'],
  ['Net=lan', 3, 'peers.conf: 2 sections "Peer" have that "Net"; add another --where'],
])('--where %s fails', (condition, status, message) => {
  expect(inikeep(`set peers.conf Peer Net wan --where ${condition}`)).toEqual(failed(status, message));
  expect(read('peers.conf')).toBe(FIRST + SECOND);
});

test('a known file keeps its dialect', () => {
  write('.aws/config', '[default]\nRegion = a ; b\n');
  expect(inikeep(['get', '.aws/config', 'default', 'region', '--where', 'region=a ; b'])).toEqual(printed('a ; b\n'));
  write('.gitconfig', '[Include]\n\tpath = a\n[include]\n\tpath = b\n');
  expect(inikeep('del .gitconfig include --where path=a')).toEqual(printed());
  expect(read('.gitconfig')).toBe('[include]\n\tpath = b\n');
});

test('sections that are kept apart are listed once, and are an array in JSON', () => {
  write('wg0.conf', FIRST + SECOND.replace(';', '#'));
  expect(inikeep('get wg0.conf')).toEqual(printed('Peer\n'));
  expect(JSON.parse(inikeep('get wg0.conf --format json').stdout)).toEqual({
    Peer: [
      { Key: 'a=', Net: 'lan' },
      { Key: 'b=', Net: 'lan' },
    ],
  });
});
