import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, readProjectFile } from '../support/manual.js';
import { ROOT } from '../support/programs.js';

const anchorsOf = (page) =>
  [...readProjectFile(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the manual leads somewhere, and the README links every topic', () => {
  const broken = PAGES.flatMap((page) =>
    [
      ...readProjectFile(page)
        .replace(/```[^]*?```|`.*?`/g, '')
        .matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return fs.existsSync(path.join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
  expect(
    PAGES.filter((page) => path.dirname(page) === 'docs' && !readProjectFile('README.md').includes(`](${page})`)),
  ).toEqual([]);
});
