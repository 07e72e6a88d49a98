// Every path input of every command, in every spelling, has to do what the plain relative name does. A command is run
// with the inputs of its example; an input that the example lacks needs a row in MORE_INPUTS.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { COMMANDS } from '../../src/commands/registry.generated.js';
import { allOptions } from '../../src/core/command.js';
import { looseName } from '../../src/core/names.js';
import { elfFile } from '../support/binaries.js';
import { exampleSite, sampleProject } from '../support/manual.js';
import { readTree, scratch, writeFiles } from '../support/scratch.js';
import { serve } from '../support/servers.js';

const PROJECT = 'é 日本';

const functionOf = ({ name }) => library[Object.keys(library).find((known) => looseName(known) === looseName(name))];

const LIBRARIES = { executables: ['elf/app'], directories: ['elf'] };
/** By `command.input` or `input`: the inputs to add to the example, or with undefined to take from it. */
const MORE_INPUTS = {
  'archive-create.output': { output: 'app.tar' },
  'archive-create.paths': { output: 'app.tar', paths: ['out'], patternsExclude: ['**/notes.txt'] },
  'archive-create.baseDirectory': { output: 'app.tar', baseDirectory: 'out', paths: ['app'] },
  'archive-extract.addToPath': { stripComponents: 0, addToPath: ['out'] },
  'create-link.source': { source: 'out/app', symbolic: false },
  'download.addToPath': { bin: undefined, stripComponents: 1, addToPath: ['bin'] },
  'download.path': { path: 'tool.tar.gz' },
  'download.checksumFile': { expectedHash: undefined, checksumFile: 'TOOL.sha256' },
  'get-runtime-dependencies.executables': LIBRARIES,
  'get-runtime-dependencies.directories': LIBRARIES,
  'get-runtime-dependencies.libraries': { ...LIBRARIES, executables: [], libraries: ['elf/app'] },
  'get-runtime-dependencies.modules': { ...LIBRARIES, executables: [], modules: ['elf/app'] },
  'get-runtime-dependencies.bundleExecutable': { ...LIBRARIES, bundleExecutable: 'elf/app' },
  'get-runtime-dependencies.postExcludeFiles': { ...LIBRARIES, postExcludeFiles: ['elf/liba.so'] },
  'get-runtime-dependencies.postIncludeFiles': {
    ...LIBRARIES,
    postExcludeRegexes: '.',
    postIncludeFiles: ['elf/liba.so'],
  },
  'get-runtime-dependencies.postExcludeFilesStrict': { ...LIBRARIES, postExcludeFilesStrict: ['elf/liba.so'] },
  'generate.input': { content: undefined, input: 'README.md' },
  'hash.paths': { paths: ['LICENSE'] },
  'make-directory.pathsFrom': { pathsFrom: 'folders.txt' },
  'real-path.baseDirectory': { baseDirectory: 'out', path: 'app' },
  'setup.destination': { destination: 'installed' },
  toolsFile: { toolsFile: 'filestep.yml' },
  cacheDir: { cacheDir: 'cache' },
  filesFromDir: { filesFromDir: 'out', paths: ['app'], rules: [], filesMatching: false },
  netrcFile: { netrc: 'required', netrcFile: 'netrc' },
  pathsFrom: { pathsFrom: 'list.txt' },
  tlsCainfo: { tlsCainfo: 'ca.pem' },
};

/** The input that a relative path of this one starts at. */
const BASES = { 'download.addToPath': 'extractTo', 'archive-extract.addToPath': 'destination' };

/** Each gives the working directory and the spelling of a name. `link` leads to `project`, and both are in `home`. */
const SPELLINGS = {
  '~': ({ project }, name) => [project, `~/${PROJECT}/${name}`],
  'a linked working directory': ({ link }, name) => [link, name],
  'an absolute path through a link': ({ project, link }, name) => [project, `${link}/${name}`],
  'an absolute path that is not ASCII, from a linked working directory': ({ project, link }, name) => [
    link,
    `${project}/${name}`,
  ],
};

async function prepare(command, input) {
  const [{ cwd: template }, site] = await Promise.all([sampleProject(), exampleSite()]);
  const more = MORE_INPUTS[`${command.name}.${input}`] ?? MORE_INPUTS[input];
  const inputs = { ...JSON.parse(site.localize(JSON.stringify(command.example))), ...more };
  const [digest] = /[\da-f]{64}/.exec(
    site.localize('9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08'),
  );
  writeFiles(template, {
    'TOOL.sha256': digest,
    'elf/app': elfFile({ needs: ['liba.so'] }),
    'elf/liba.so': elfFile(),
    'folders.txt': 'new/folder\n',
    'list.txt': 'src/util.h\n',
    netrc: 'default login me password secret\n',
  });
  if (input === 'tlsCainfo') {
    const origin = inputs.url;
    const server = await serve(
      async (request, response) =>
        response.end(request.method === 'GET' && origin ? Buffer.from(await (await fetch(origin)).arrayBuffer()) : ''),
      { tls: true },
    );
    writeFiles(template, { 'ca.pem': server.cert });
    if (origin) inputs.url = `${server.url}/tool-1.2.tar.gz`;
  }
  return { template, inputs: command.name === 'lock' ? { ...inputs, guard: 'file' } : inputs };
}

/** What a call gave and left, in words that do not depend on where it ran. */
async function outcomeOf(command, input, { template, inputs }, spelling) {
  const home = scratch({ link: { link: PROJECT } });
  const places = { project: path.join(home, PROJECT), link: path.join(home, 'link') };
  fs.cpSync(template, places.project, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
  const spell = (name) => {
    const [, spelled] = spelling(places, name);
    const base = inputs[BASES[`${command.name}.${input}`]];
    return spelled === name || !base ? spelled : spelling(places, `${base}/${name}`)[1];
  };
  const outputs = await functionOf(command)({
    ...inputs,
    [input]: Array.isArray(inputs[input]) ? inputs[input].map(spell) : spell(inputs[input]),
    workingDirectory: spelling(places, '')[0],
    environment: { HOME: home },
  });
  // Of these, one has times in it, and the other names as they were typed.
  const text = JSON.stringify({
    ...outputs,
    log: undefined,
    checksums: outputs.checksums?.replace(/ .*/g, ''),
    tree: readTree(home),
  });
  return JSON.parse(text.replaceAll(places.link, places.project).replaceAll(home, '~'));
}

describe.each(COMMANDS.filter(({ shorthandFor }) => !shorthandFor).map((command) => [command.name, command]))(
  '%s',
  (_, command) => {
    const inputs = Object.entries(allOptions(command)).filter(
      ([name, { isPath }]) => isPath && name !== 'workingDirectory',
    );

    test.each(inputs.map(([name]) => name))('%s', async (input) => {
      const call = await prepare(command, input);
      expect(call.inputs[input], `a value for ${command.name}.${input} in MORE_INPUTS`).toBeDefined();
      const expected = await outcomeOf(command, input, call, ({ project }, name) => [project, name]);
      for (const [title, spelling] of Object.entries(SPELLINGS)) {
        expect(await outcomeOf(command, input, call, spelling), title).toEqual(expected);
      }
    });

    test('working-directory', async () => {
      const home = scratch({ [`${PROJECT}/file`]: '' });
      const inputs = {
        ...command.example,
        ...(command.example.url && { url: 'file:///absent' }),
        workingDirectory: `~/${PROJECT}/file`,
        environment: { HOME: home },
      };
      await expect(functionOf(command)(inputs)).rejects.toMatchObject({ code: 'NOT_DIRECTORY' });
    });
  },
);
