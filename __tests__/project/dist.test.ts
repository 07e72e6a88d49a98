import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readProjectFile } from '../support/manual.js';
import { CLI, NODE_24, ROOT, tool } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';

const CHUNKS = fs.readdirSync(path.join(ROOT, 'dist/bundle')).map((name) => readProjectFile(`dist/bundle/${name}`));
const allMatches = (pattern) => CHUNKS.flatMap((text) => [...text.matchAll(pattern)].map(([, found]) => found));
const repeated = (items) => items.filter((item, index) => items.indexOf(item) !== index);

test('no dependency stands twice', () => {
  // ncc puts a small module into each chunk that needs it. That may happen only to ours, known by what they export.
  const sources = ['src', 'scripts/stand-ins']
    .flatMap((name) => Object.values(readTree(path.join(ROOT, name))))
    .join('\n');
  const ourNames = new Set(sources.match(/^export .*/gm).flatMap((line) => line.match(/\w+/g)));
  const isOurs = (text) => {
    const exported = [...text.matchAll(/\/\* binding \*\/ (\w+)/g)];
    return exported.length > 0 && exported.every(([, name]) => ourNames.has(name));
  };
  const modules = CHUNKS.flatMap((text) => text.split(/^(?=\/\*\*\*\/ \d+:$)/m).slice(1));
  const idOf = (text) => /\d+/.exec(text)[0];
  const twice = repeated(modules.map(idOf));
  const merged = allMatches(/^;\/\/ CONCATENATED MODULE: \.\.\/node_modules\/(.*)$/gm).map((name) =>
    name.replace(/.*node_modules\//, ''),
  );
  expect(Math.min(modules.length, merged.length)).toBeGreaterThan(50);
  expect(
    modules.filter((text) => twice.includes(idOf(text)) && !isOurs(text)).map((text) => text.slice(0, 300)),
  ).toEqual([]);
  expect(repeated(merged)).toEqual([]);
});

test('every bundled package has its licence in dist/', () => {
  const packages = new Set(allMatches(/ MODULE: \.\.\/node_modules\/((?:@[^/]+\/)?[^/]+)/g));
  expect([...packages]).toEqual(
    expect.arrayContaining(['@actions/core', '@actions/glob', '@actions/tool-cache', '@actions/cache']),
  );
  expect(readProjectFile('dist/licenses.txt').split('\n')).toEqual(expect.arrayContaining([...packages]));
});

test('a small command loads a small part of the bundle', async () => {
  const coverage = scratch();
  await tool(NODE_24, [CLI, 'size', CLI], { env: { NODE_V8_COVERAGE: coverage } });
  const urls = Object.values(readTree(coverage)).flatMap((text) => JSON.parse(text).result.map(({ url }) => url));
  const loaded = urls.filter((url) => url.includes('/dist/bundle/')).map((url) => fs.statSync(new URL(url)).size);
  expect(loaded).toHaveLength(3);
  expect(loaded[0] + loaded[1] + loaded[2]).toBeLessThan(CHUNKS.join('').length / 10);
});
