// A project that has been built, and the inputs that pack its release.
import path from 'node:path';
import { archiveCreate } from '../../dist/index.js';
import { tool } from './programs.js';
import { scratch } from './scratch.js';

export const BUILT_PROJECT = {
  'target/release/app': '#!/bin/sh\necho app 1.2\n',
  'README.md': 'read me',
  'CHANGES.md': 'changes',
  'doc/app.1': 'manual',
};

export const RELEASE = {
  prefix: 'app-1.2',
  files: ['target/release/app -> bin/', '*.md', 'doc/app.1 -> man/man1/app.1'],
  executables: '**/bin/*',
  checksums: 'sha256',
};

/** Packs a tar in `cwd`, and gives the names that GNU tar finds in it, as one text, with the warnings. */
export async function packed(cwd, options) {
  const warnings = [];
  const logger = { warning: (message) => warnings.push(message) };
  const output = path.join(scratch(), 'a.tar');
  await archiveCreate({ output, workingDirectory: cwd, logger, ...options });
  const rows = (await tool('tar', ['-tvf', output])).trimEnd().split('\n');
  const entries = rows.map((row) => /^(\S+) +\S+ +\d+ \S+ \S+ (.*)$/.exec(row));
  const modes = Object.fromEntries(entries.map(([, mode, name]) => [name, mode]));
  return { names: entries.map(([, , name]) => name).join(' '), modes, warnings };
}
