import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { DIALECT_PAGES, PAGES, proseOf, ROOT, TOPIC_PAGES } from './pages';

function linksOf(page: string) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links of %s resolve', (page) => {
  const broken = linksOf(page).filter(
    ({ target, anchor }) => !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test.each([
  ['README.md', TOPIC_PAGES],
  ['docs/dialects.md', DIALECT_PAGES],
])('%s links every page below it', (index, pages) => {
  expect(linksOf(index).map(({ target }) => target)).toEqual(expect.arrayContaining(pages));
});
