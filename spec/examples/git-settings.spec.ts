import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathOf, write } from '../folder';
import { withoutGit } from '../without-git';

test('the reader of git settings finds them from a subfolder', () => {
  const global = write('.gitconfig', '[user]\nname = Build Bot\n[includeIf "gitdir:shop/"]\npath = work\n');
  const work = write('work', '[user]\nemail = bot@example.com\n');
  const local = write('shop/.git/config', '[remote "origin"]\nurl = https://example.com/shop\n');
  write('shop/.git/HEAD', 'ref: refs/heads/main\n');
  for (const name of ['.git/objects', '.git/refs', 'src']) write(`shop/${name}/.keep`, '');

  const program = join(__dirname, '../../examples/git-settings.js');
  const options = { cwd: pathOf('shop/src'), env: withoutGit(process.env), encoding: 'utf8' } as const;
  expect(execFileSync(process.execPath, [program], options).split('\n')).toEqual([
    `name = Build Bot (${global}:2)`,
    `email = bot@example.com (${work}:2)`,
    `url = https://example.com/shop (${local}:2)`,
    '',
  ]);
});
