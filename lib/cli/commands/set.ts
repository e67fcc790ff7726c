import { EditError, type File, type Key, type Section } from '../../index';
import type { Call, Command } from '../command';
import { edit, EDIT_FLAGS } from '../edit';
import { refuseTogether, UsageError } from '../exit';
import { inputText } from '../input';
import { withItem } from '../items';
import { notFound } from '../not-found';
import { checkInputIsReadOnce, STANDARD_INPUT } from '../read';
import { SEPARATOR, separatorOf } from '../separator';
import { pickSection, WHERE } from '../where';

type Operands = readonly [string, string, string?, string?];

export const set: Command<Operands> = {
  operands: ['FILE', 'SECTION', '[KEY]', '[VALUE]'],
  summary: 'set a value, or add a bare key or section',
  flags: {
    add: 'repeat the key, and keep its other values',
    item: 'add VALUE to the list in the value, unless it is there',
    ...SEPARATOR,
    existing: 'fail rather than create a file, section or key',
    literal: 'nothing in VALUE is ever to be expanded',
    stdin: 'read VALUE from standard input',
    ...WHERE,
    ...EDIT_FLAGS,
  },
  examples: [
    'inikeep set php.ini PHP memory_limit -1 --dry-run',
    'inikeep set my.cnf mysqld skip-name-resolve',
    'inikeep set app.ini log outputs syslog --item',
    'inikeep set app.ini mysql password --stdin --literal < password.txt',
  ],
  async run(call): Promise<void> {
    const { flags } = call;
    const [path, sectionName, keyName] = call.operands;
    const separator = separatorOf(flags);
    const value = await valueOf(call);
    await edit(path, { flags, options: { loose: !flags.existing, ...call.options } }, (file) => {
      const section = pickSection(path, file, sectionName, flags);
      const exists = keyName === undefined ? section.exists : section.hasOwnKey(keyName);
      if (flags.existing && !exists) throw notFound(path, file, section, keyName);

      if (keyName === undefined) {
        if (!exists) file.newSection(sectionName);
      } else if (value === undefined) section.newBooleanKey(keyName);
      else if (flags.item) addItem(section.key(keyName), value, separator);
      else if (flags.add) addRepeat(file, section, keyName, value);
      else if (flags.literal) section.key(keyName).setString(value);
      else section.key(keyName).setValue(value);
    });
  },
};

/** VALUE, from wherever the flags say, once they are known to make sense. */
async function valueOf({
  operands: [path, , keyName, value],
  flags,
  options,
}: Call<Operands>): Promise<string | undefined> {
  refuseTogether(flags, 'add', 'item');
  refuseTogether(flags, 'literal', 'add', 'item');
  if (flags.stdin) {
    if (keyName === undefined || value !== undefined) throw new UsageError('--stdin needs a KEY, and no VALUE');
    checkInputIsReadOnce([path, STANDARD_INPUT]);
    return (await inputText(options)).replace(/\r?\n$/, '');
  }
  const inNeed = (['add', 'item', 'literal'] as const).find((flag) => flags[flag]);
  if (inNeed && value === undefined) throw new UsageError(`--${inNeed} needs a VALUE`);
  return value;
}

/** `addShadow` would need `allowShadows`, which changes the repeat that is in force. */
function addRepeat(file: File, section: Section, keyName: string, value: string): void {
  const key = section.key(keyName);
  const values = section.hasOwnKey(keyName) ? key.values() : [];
  // go-ini rejects a file in which a boolean key has shadows.
  if (values.length > 0 && key.isBoolean && ['ini', 'go-ini'].includes(file.dialect) && !values.includes(value)) {
    throw new EditError('UNSPELLABLE', `key ${JSON.stringify(key.name)} cannot repeat while it is a boolean key`);
  }
  // To systemd an empty value clears those above it.
  const from = file.dialect === 'systemd' ? Math.max(0, values.lastIndexOf('')) : 0;
  if (file.rules.options.allowDuplicateShadowValues || !values.includes(value, from)) key.setValues([...values, value]);
}

function addItem(key: Key, item: string, separator: string): void {
  const list = key.isBoolean ? '' : key.value();
  const longer = withItem(list, item, separator);
  if (longer === undefined) {
    const reason =
      'it would not read back as one item; it must not be empty, hold the separator, or have space around it';
    throw new EditError('UNSPELLABLE', `cannot add the item to key ${JSON.stringify(key.name)}: ${reason}`);
  }
  if (longer !== list) key.setValue(longer);
}
