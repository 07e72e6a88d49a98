import { expect, test } from 'vitest';
import { archiveCreate } from '../../dist/index.js';
import { tool } from '../support/programs.js';
import { BUILT_PROJECT, RELEASE } from '../support/releases.js';
import { scratch } from '../support/scratch.js';

test('unzip shows the layout of a release with its modes', async () => {
  const made = await archiveCreate({ output: 'a.zip', workingDirectory: scratch(BUILT_PROJECT), ...RELEASE });
  const rows = (await tool('unzip', ['-Z', made.path])).matchAll(/^([-d]\S{9}) .* (\S+)$/gm);
  expect([...rows].map(([, mode, name]) => `${mode} ${name}`)).toEqual([
    'drwxr-xr-x app-1.2/',
    'drwxr-xr-x app-1.2/bin/',
    '-rwxr-xr-x app-1.2/bin/app',
    '-rw-r--r-- app-1.2/CHANGES.md',
    '-rw-r--r-- app-1.2/README.md',
    'drwxr-xr-x app-1.2/man/',
    'drwxr-xr-x app-1.2/man/man1/',
    '-rw-r--r-- app-1.2/man/man1/app.1',
  ]);
});
