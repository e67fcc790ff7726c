import { isBytes } from '../encoding/bytes';
import { invalidArgument } from '../errors';
import type { Options } from '../options';
import { Journal } from '../syntax/journal';
import { runSync, type Task } from '../task';
import { invalidOption } from '../settings/check-options';
import { File } from './file';
import type { Host } from './mapper';
import { Loader } from '../sources/loader';
import { PartReader } from '../sources/reader';
import { Settings } from '../settings/settings';
import { contentInput, type Input, inputsOf, isSource, type Source } from '../sources/source';
import { Workspace } from '../lookup/workspace';

export function* openFile(sources: Source | readonly Source[], options: Options | undefined, host: Host): Task<File> {
  if ([options].flat().some(isSource)) {
    throw invalidOption('the second argument is for options; several sources go in an array, as in load([a, b])');
  }
  const inputs = inputsOf(sources, host.disk);
  return yield* openInputs(inputs.length > 0 ? inputs : [contentInput('')], options, host);
}

export function parseFile(content: string | Uint8Array, options: Options | undefined, host: Host): File {
  if (typeof content !== 'string' && !isBytes(content)) throw invalidArgument('parse takes a string or a Uint8Array');
  return runSync(openInputs([contentInput(content)], options, host));
}

export function emptyFile(options: Options | undefined, host: Host): File {
  return parseFile('', options, host);
}

function* openInputs(inputs: readonly Input[], options: Options | undefined, host: Host): Task<File> {
  const settings = new Settings(options, inputs.find(({ kind }) => kind === 'file')?.name);
  const reader = new PartReader(settings, new Journal(), host.codePages);
  const stack = yield* new Loader(inputs, new Map(), reader, host.disk).load();
  return File.of(new Workspace(host, reader, stack));
}
