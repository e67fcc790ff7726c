import { load, MappingError, text, type Options } from '../../lib';

export const fileOf = (content: string, options?: Options) => load(text(content, 'app.ini'), options);

export function errorOf(action: () => unknown): MappingError {
  try {
    action();
  } catch (error) {
    if (error instanceof MappingError) return error;
    throw error;
  }
  throw new Error('expected a MappingError');
}

/** The lines of a MappingError's message, after its heading. */
export const problemsOf = (action: () => unknown) => errorOf(action).message.split('\n  ').slice(1);
