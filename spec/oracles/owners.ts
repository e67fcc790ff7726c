// PHP, systemd, GLib and npm as judges. Each reads many texts at once, since a process is slow to start.
import * as npmIni from 'ini';
import { LOAD_GLIB, LOAD_SYSTEMD } from './available';
import { run, runPython } from './programs';

/** The value in force of each `section.key`. Keys above the first header are in `DEFAULT`. */
export type Settings = Record<string, unknown> | 'rejected';
export type Owner = (texts: string[]) => Settings[];

export function runPhp<Result>(code: string, input: unknown): Result {
  const script = `$input = json_decode(stream_get_contents(STDIN)); echo json_encode((function () use ($input) { ${code} })());`;
  const output = run('php', ['-n', '-r', script], JSON.stringify(input));
  if (output === undefined) throw new Error('the PHP script failed');
  return JSON.parse(output);
}

const READ_WITH_PHP = `
putenv('X=expanded');
return array_map(function ($text) {
  $sections = @parse_ini_string("[DEFAULT]\\n$text", true);
  if ($sections === false) return 'rejected';
  $settings = new stdClass();
  foreach ($sections as $section => $keys) foreach ($keys as $key => $value) {
    if (!is_array($value)) $settings->{"$section.$key"} = $value;
    else foreach ($value as $index => $item) $settings->{"$section.$key" . (is_int($index) ? '[]' : "[$index]")} = $item;
  }
  return $settings;
}, $input);`;

export const askPhp: Owner = (texts) => runPhp(READ_WITH_PHP, texts);

const READ_WITH_SYSTEMD = `${LOAD_SYSTEMD}
import json, sys
lib.log_set_max_level(0)
text_, int_, pointer = c_char_p, c_int, c_void_p

@CFUNCTYPE(int_, text_, text_, int_, text_, int_, text_, int_, text_, pointer, pointer)
def assign(unit, path, line, section, section_line, key, kind, value, data, user):
    if section is not None:
        settings.setdefault(f"{section.decode() or 'DEFAULT'}.{key.decode()}", []).append(value.decode())
    return 0

@CFUNCTYPE(int_, pointer, text_, text_, POINTER(pointer), pointer, pointer, pointer)
def look_up(table, section, key, parser, kind, data, user):
    parser[0] = cast(assign, pointer)
    return 1

answers = []
for text in json.load(sys.stdin.buffer):
    with open("judged.conf", "wb") as file:
        file.write(text.encode())
    settings = {}
    status = lib.config_parse(None, b"judged.conf", None, None, look_up, None, 0, None, None)
    answers.append("rejected" if status < 0 else settings)
print(json.dumps(answers))
`;

/** Gives every value of a key, in a list. */
export const askSystemd: Owner = (texts) => runPython(READ_WITH_SYSTEMD, texts);

const READ_WITH_GLIB = `${LOAD_GLIB}
import itertools, json, sys
KEEP_TRANSLATIONS = 2
lib.g_key_file_new.restype = c_void_p
lib.g_key_file_get_string.restype = c_char_p
for listing in lib.g_key_file_get_groups, lib.g_key_file_get_keys, lib.g_key_file_get_string_list:
    listing.restype = POINTER(c_char_p)
items = lambda array: list(itertools.takewhile(lambda item: item is not None, array))

def get(file, group, key):
    error = c_void_p()
    if as_lists:
        found = lib.g_key_file_get_string_list(file, group, key, None, byref(error))
        return None if error else [item.decode() for item in items(found)]
    found = lib.g_key_file_get_string(file, group, key, byref(error))
    return None if error else found.decode()

def read(data):
    file = c_void_p(lib.g_key_file_new())
    if not lib.g_key_file_load_from_data(file, data, c_size_t(len(data)), KEEP_TRANSLATIONS, None):
        return "rejected"
    return {f"{group.decode()}.{key.decode()}": get(file, group, key)
            for group in items(lib.g_key_file_get_groups(file, None))
            for key in items(lib.g_key_file_get_keys(file, group, None, None))}

texts, as_lists = json.load(sys.stdin.buffer)
print(json.dumps([read(text.encode()) for text in texts]))
`;

/** A value whose getter fails is null. */
export const askGlib: Owner = (texts) => runPython(READ_WITH_GLIB, [texts, false]);
export const askGlibForLists: Owner = (texts) => runPython(READ_WITH_GLIB, [texts, true]);

/** For sections without a dot in their names. */
export const askNpm: Owner = (texts) =>
  texts.map((text) => {
    const isSection = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
    const asText = (value: unknown) => (Array.isArray(value) ? value.map(String) : String(value));
    const pairs = Object.entries(npmIni.parse(text)).flatMap(([name, value]) =>
      isSection(value)
        ? Object.entries(value).map(([key, each]) => [`${name}.${key}`, asText(each)])
        : [[`DEFAULT.${name}`, asText(value)]],
    );
    return Object.fromEntries(pairs);
  });
