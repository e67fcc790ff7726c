// Serves a greeting that server.ini and conf.d/*.conf set, and follows those files. Run it in the folder that has them.
const { createServer } = require('node:http');
const { folder, load } = require('inikeep');

const config = load(['server.ini', folder('conf.d', '*.conf')]);
const settings = config.section('server');

config.watch((changes) => changes.forEach(({ section, key }) => console.log(`${section}.${key} changed`)));

const server = createServer((request, response) => response.end(settings.key('greeting').mustString('Hello')));
server.listen(settings.key('port').mustInt(8080), '127.0.0.1', () => console.log(`port ${server.address().port}`));
