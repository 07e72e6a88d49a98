import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { STEP_INPUTS } from '../../src/frontends/action/step-inputs.js';
import { loadCommand } from '../../src/commands/lookup.js';
import { allOptions } from '../../src/core/command.js';
import { kebabCase } from '../../src/core/names.js';
import { scriptCommand } from '../../src/frontends/script/command.js';
import { readProjectFile } from '../support/manual.js';
import { asWorkflow, OWN, stepsOf, WORKFLOWS } from '../support/project-workflows.js';
import { isFilestep } from '../support/workflow.js';

const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

test("GitHub's parser accepts action.yml and every workflow, and would not accept a broken one", () => {
  expect(errorsOf(parseAction, readProjectFile('action.yml'))).toEqual([]);
  for (const [name, text] of WORKFLOWS) expect(errorsOf(parseWorkflow, text), name).toEqual([]);
  expect(errorsOf(parseAction, readProjectFile('action.yml').replace('using:', 'usign:'))).not.toEqual([]);
  expect(errorsOf(parseWorkflow, asWorkflow('- use: a'))).not.toEqual([]);
});

test('every step of filestep sets only inputs of its command, and reads only its outputs', async () => {
  const declared = Object.keys(parse(readProjectFile('action.yml')).inputs);
  for (const [name, text] of WORKFLOWS) {
    for (const step of stepsOf(text).filter(isFilestep)) {
      const command = step.with.command ? await loadCommand(step.with.command) : scriptCommand;
      const inputs = Object.keys({ ...allOptions(command), ...STEP_INPUTS })
        .map(kebabCase)
        .filter((input) => declared.includes(input));
      expect(inputs, name).toEqual(expect.arrayContaining(Object.keys(step.with)));
      const outputs = step.with.command
        ? Object.keys(command.outputs).map(kebabCase)
        : (step.with.script?.match(/\w+/g) ?? []);
      const read = [...text.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'))].map(
        ([, output]) => output,
      );
      expect([...outputs, 'result', 'CMAKE_MATCH_1'], name).toEqual(expect.arrayContaining(read));
    }
  }
});

test('our workflows state their permissions, and pin every other action to a commit', () => {
  for (const [name, text] of OWN) {
    expect(Object.values(parse(text).permissions), name).not.toContain('write');
    for (const { uses } of stepsOf(text).filter((step) => step.uses && !isFilestep(step)))
      expect(uses).toMatch(/@[\da-f]{40}$/);
  }
});
