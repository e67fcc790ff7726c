import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');

const pagesIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);

export const TOPIC_PAGES = pagesIn('docs');
export const DIALECT_PAGES = pagesIn('docs/dialects');
export const PAGES = ['README.md', ...TOPIC_PAGES, ...DIALECT_PAGES];

export interface Block {
  page: string;
  line: number;
  code: string;
}

const FENCED = /^( *)```(\w*)\n([^]*?)^\1```$/gm;

export const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

export const proseOf = (page: string) => textOf(page).replace(FENCED, '');

export function blocksOf(page: string, language: string): Block[] {
  const text = textOf(page);
  return [...text.matchAll(FENCED)]
    .filter((match) => match[2] === language)
    .map((match) => ({ page, line: text.slice(0, match.index).split('\n').length, code: match[3]! }));
}
