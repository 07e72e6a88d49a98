// Each folder here was recorded from the release that it is named after, and never changes.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import * as library from '../../dist/index.js';
import { COMMANDS } from '../../src/commands/registry.generated.js';
import { allOptions } from '../../src/core/command.js';
import { FAILURE_CODES, USAGE_CODES } from '../../src/core/error-codes.js';
import { kebabCase } from '../../src/core/names.js';
import { scriptCommand } from '../../src/frontends/script/command.js';
import { subCommandsOf } from '../../src/frontends/script/forms.js';
import { readProjectFile } from '../support/manual.js';
import { cli } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';
import { serveFiles } from '../support/servers.js';

const RELEASES = fs.readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));
const words = (text) => text.split(' ').filter(Boolean);
const expectAll = (now, recorded) => expect(words(recorded).filter((word) => !now.includes(word))).toEqual([]);

/** With and without its default, since an input that had none may gain one. */
function describeInput([name, option]) {
  const hasDefault = ['string', 'number', 'boolean'].includes(typeof option.default);
  return ['', ...(hasDefault ? [`=${option.default}`] : [])].map((end) => `${kebabCase(name)}:${option.shape}${end}`);
}

describe.each(RELEASES)('release %s', (release) => {
  const read = (name) => JSON.parse(fs.readFileSync(path.join(import.meta.dirname, release, name), 'utf8'));
  const [promised, stored] = [read('interface.json'), read('stored.json')];
  const action = parse(readProjectFile('action.yml'));

  test.each(Object.entries(promised.commands))('%s keeps its inputs, defaults, outputs and keywords', (name, was) => {
    const command = [...COMMANDS, scriptCommand].find((known) => known.name === name);
    const outputs = Object.entries(command.outputs).map(([key, { kind }]) => `${kebabCase(key)}:${kind}`);
    const keywords = subCommandsOf(command).flatMap((sub) => [
      sub.name,
      ...[...sub.keywords.keys(), ...Object.keys(sub.form.variables ?? {})].map((word) => `${sub.name}.${word}`),
    ]);
    const required = Object.keys(command.options).filter((key) => command.options[key].required);
    expectAll(Object.entries(allOptions(command)).flatMap(describeInput), was.inputs);
    expectAll(words(was.required), required.map(kebabCase).join(' '));
    expectAll(outputs, was.outputs);
    expectAll(keywords, was.keywords);
    // The CLI prints the first output, and tells positionals by their place.
    expect(outputs[0]).toBe(words(was.outputs)[0] ?? outputs[0]);
    expect(command.positionals.map(kebabCase).slice(0, words(was.positionals).length)).toEqual(words(was.positionals));
    expectAll(Object.keys(action.inputs), was.inputs.replace(/:\S*/g, ''));
    expectAll(Object.keys(action.outputs), `result ${was.outputs.replace(/:\S*/g, '')}`);
  });

  test('the inputs of a step, the flags, the exports and the error codes are all there', async () => {
    const { stdout } = await cli(['size', '--help']);
    expectAll(Object.keys(action.inputs), promised.stepInputs);
    expectAll(stdout.match(/(?<=^ {2}--)[\w-]+/gm), promised.flags);
    expectAll(Object.keys(library), promised.exports);
    expectAll(readProjectFile('dist/types/index.d.ts').match(/\w+/g), promised.types);
    expectAll(Object.keys(USAGE_CODES), promised.usageCodes);
    expectAll(Object.keys(FAILURE_CODES), promised.failureCodes);
  });

  test('its entry in the tool cache is a hit', async () => {
    const [server, cacheDir, workingDirectory] = [await serveFiles({}), scratch(stored.toolCache.entry), scratch()];
    const settings = { url: `${server.url}/run`, path: 'run', expectedHash: stored.toolCache.digest, environment: {} };
    expect(await library.download({ ...settings, cacheDir, workingDirectory })).toMatchObject({ source: 'tool-cache' });
    expect([readTree(workingDirectory), server.requests]).toEqual([{ run: stored.files['pkg/bin/run'] }, []]);
  });

  test.each(Object.entries(stored.lists))('its %s is verified, and written alike', async (name, text) => {
    const workingDirectory = scratch({ ...stored.files, [name]: text });
    expect(await library.checksumsVerify({ checksumFile: name, workingDirectory })).toMatchObject({ count: 4 });
    const { path: file } = await library.checksumsCreate({ patterns: 'pkg', output: `new/${name}`, workingDirectory });
    expect(fs.readFileSync(file, 'utf8')).toBe(text);
  });

  test.each(stored.archives)('its $format with $compression opens whole', async ({ base64 }) => {
    const workingDirectory = scratch({ archive: Buffer.from(base64, 'base64') });
    const { destination } = await library.archiveExtract({ input: 'archive', destination: 'out', workingDirectory });
    expect(readTree(destination)).toEqual(stored.files);
    expect(fs.statSync(path.join(destination, 'pkg/bin/run')).mode & 0o100).toBe(0o100);
  });

  test('its cache keys and fingerprints are the same', async () => {
    const workingDirectory = scratch(stored.files);
    for (const { options, hash } of stored.keys) {
      const { key } = await library.cacheKey({ ...options, workingDirectory });
      expect(key).toBe([options.prefix, 'Linux', process.arch.toUpperCase(), hash].filter(Boolean).join('-'));
    }
    const listed = { patterns: 'pkg/*', relative: '.', configureDepends: true, workingDirectory };
    expect((await library.globRecurse(listed)).fingerprint).toBe(stored.fingerprint);
  });
});
