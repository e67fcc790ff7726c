const TOKEN = /\$\{([A-Za-z_]\w*)(\}|:-)|\}/g;

/** A `${NAME:-` whose `}` is still to come. */
interface Opening {
  readonly before: string;
  readonly name: string;
}

/**
 * A `valueMapper`: `${VAR}` becomes the environment variable, or nothing if that is unset, and `${VAR:-default}`
 * gives the default if it is unset or empty. Any other `$` stays.
 */
export function expandEnv(value: string): string {
  const openings: Opening[] = [];
  let text = '';
  let from = 0;
  for (const { 0: token, 1: name, 2: ending, index } of value.matchAll(TOKEN)) {
    text += value.slice(from, index);
    from = index + token.length;
    if (name === undefined) {
      const opening = openings.pop();
      text = opening ? opening.before + (variable(opening.name) || text) : text + token;
    } else if (ending === '}') {
      text += variable(name);
    } else {
      openings.push({ before: text, name });
      text = '';
    }
  }
  const unclosed = openings.map(({ before, name }) => `${before}\${${name}:-`).join('');
  return unclosed + text + value.slice(from);
}

function variable(name: string): string {
  // A browser has no `process`.
  const variables = globalThis.process?.env ?? {};
  return (Object.hasOwn(variables, name) && variables[name]) || '';
}
