// Parses the step's `INPUT_*` variables into an operation.
import * as core from '@actions/core';
import { findCommand, foreignOption } from '../../commands/lookup.js';
import { allOptions, type Command } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords } from '../../core/format.js';
import { kebabCase, suggest } from '../../core/names.js';
import { type Operation, parseOption } from '../../core/operation.js';
import type { Option } from '../../core/option-type.js';
import type { Path } from '../../core/path.js';
import { parseListText } from '../../system/list-text.js';
import { resultFile } from '../host/outputs-file.js';
import { prepareOperation } from '../host/prepare.js';
import { scriptCommand } from '../script/command.js';
import { STEP_INPUTS } from './step-inputs.js';

export interface Step {
  readonly operation: Operation;
  readonly outputsFile: Path | undefined;
  readonly summary: boolean;
}

const MODES = ['command', 'script', 'script-file'];

/** The runner passes every declared input, an unset one as empty text. */
function givenInputNames({ environment }: Context): string[] {
  return Object.keys(environment)
    .filter((name) => name.startsWith('INPUT_') && environment[name]?.trim())
    .map((name) => name.slice('INPUT_'.length).toLowerCase());
}

function readInput(name: string, { verbatim, shape }: Pick<Option, 'verbatim' | 'shape'>): unknown {
  const value = core.getInput(kebabCase(name), { trimWhitespace: !verbatim });
  if (value === '') return undefined;
  return shape === 'list' ? parseListText(value, kebabCase(name)) : value;
}

function chooseCommand(given: readonly string[]): Command {
  const modes = MODES.filter((mode) => given.includes(mode));
  const hint = `Set exactly one of ${joinWords(MODES, 'and')}.`;
  if (modes.length > 1)
    throw new FileStepError('CONFLICTING_OPTIONS', `${joinWords(modes, 'and')} are set together`, { hint });
  if (modes.length === 0) {
    const slip = given.map((name) => suggest(name, MODES)).find(Boolean);
    throw new FileStepError('MISSING_OPTION', 'the step does not say what to do', {
      hint: slip ? `${hint} ${slip}` : hint,
    });
  }
  return modes[0] === 'command' ? findCommand(core.getInput('command')) : scriptCommand;
}

export function readStep(context: Context): Step {
  const given = givenInputNames(context);
  const command = chooseCommand(given);
  const options = allOptions(command);
  const known = [...Object.keys(options), ...Object.keys(STEP_INPUTS)].map(kebabCase);
  const foreign = given.find((name) => !known.includes(name));
  if (foreign !== undefined) throw foreignOption(foreign, command, known);

  const inputs = Object.fromEntries(Object.entries(options).map(([name, option]) => [name, readInput(name, option)]));
  const operation = prepareOperation(command, inputs, { spell: kebabCase }, context);
  return {
    operation,
    outputsFile: resultFile('outputs-file', readInput('outputsFile', STEP_INPUTS.outputsFile), operation, context),
    summary: parseOption('summary', STEP_INPUTS.summary, readInput('summary', STEP_INPUTS.summary)) ?? true,
  };
}
