import type { Flags } from './command';
import { UsageError } from './exit';

export const SEPARATOR = { separator: 'what parts the items: a comma, unless given' };

export function separatorOf({ separator, item }: Flags): string {
  if (separator !== undefined && !item) throw new UsageError('--separator needs --item');
  return separator ?? ',';
}
