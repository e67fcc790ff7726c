// Prints who would commit in a folder and to which remotes, and where each value comes from. An argument names the folder.
const { loadGitConfig } = require('inikeep');

const config = loadGitConfig({ cwd: process.argv[2] });
const user = config.section('user');
const urls = config.childSections('remote').map((remote) => remote.key('url'));

for (const key of [user.key('name'), user.key('email'), ...urls].filter(({ exists }) => exists)) {
  console.log(`${key.name} = ${key.value()} (${key.origin.source}:${key.origin.line})`);
}
