import type { Syntax } from '../syntax/syntax';
import { folding } from './folding';

/** For the dialects in which a name has no quotes or escapes, and so only one spelling. */
export function verbatimNames(
  isCaseless: boolean,
): Pick<Syntax, 'foldSection' | 'foldKey' | 'spellHeader' | 'spellKey'> {
  return {
    foldSection: folding(isCaseless),
    foldKey: folding(isCaseless),
    spellHeader: (name) => `[${name}]`,
    spellKey: (name) => [name],
  };
}
