// Plays the steps of the self-test workflow.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../src/commands/registry.generated.js';
import { subCommandsOf } from '../../src/frontends/script/forms.js';
import { readProjectFile } from '../support/manual.js';
import { ROOT } from '../support/programs.js';
import { stepsOf } from '../support/project-workflows.js';
import { scratch } from '../support/scratch.js';
import { playSteps } from '../support/workflow.js';

test('the self-test covers every family of commands, and passes against dist/', async () => {
  const text = readProjectFile('.github/workflows/self-test.yml');
  const isUsed = (command) =>
    text.includes(`command: ${command.name}\n`) ||
    subCommandsOf(command).some(({ name }) => text.includes(`file(${name} `));
  expect(Object.keys(FAMILIES).filter((family) => !FAMILIES[family].some(isUsed))).toEqual([]);

  const cwd = scratch();
  for (const name of ['dist', 'scripts', 'src', 'LICENSE', 'package.json'])
    fs.cpSync(path.join(ROOT, name), path.join(cwd, name), { recursive: true });
  const steps = await playSteps(stepsOf(text), { cwd });
  expect(steps.second.outputs.source).toBe('tool-cache');
});
