// Parses the step's `INPUT_*` variables into an operation.
import * as core from '@actions/core';
import { commandsTaking, foreignOption, loadCommand } from '../../commands/lookup.js';
import { allOptions, type Command, type OptionTable, type RawInputs } from '../../core/command.js';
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
import { LEFT_OUT, STEP_INPUTS } from './step-inputs.js';

export interface Step {
  readonly operation: Operation;
  readonly outputsFile: Path | undefined;
  readonly summary: boolean;
}

const MODES = ['command', 'script', 'script-file'];

/** The runner passes every declared input, an unset one as empty text. */
function givenInputNames({ environment }: Context): string[] {
  return Object.keys(environment)
    .filter((name) => name.startsWith('INPUT_') && ![undefined, '', LEFT_OUT].includes(environment[name]?.trim()))
    .map((name) => name.slice('INPUT_'.length).toLowerCase());
}

function readInput(name: string, { verbatim, shape }: Pick<Option, 'verbatim' | 'shape'>): unknown {
  const written = core.getInput(kebabCase(name), { trimWhitespace: !verbatim });
  const value = verbatim === 'line' ? written.replace(/^[\r\n]+|[\r\n]+$/g, '') : written;
  if (value === '' || value === LEFT_OUT) return undefined;
  return shape === 'list' ? parseListText(value, kebabCase(name)) : value;
}

function chooseCommand(given: readonly string[]): Promise<Command> | Command {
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
  return modes[0] === 'command' ? loadCommand(core.getInput('command')) : scriptCommand;
}

/** A variable of the job that starts with `INPUT_` cannot be told from an input. */
async function strayInput(
  name: string,
  command: Command,
  known: readonly string[],
  { environment }: Context,
): Promise<FileStepError> {
  const error = await foreignOption(name, command, known);
  if ((await commandsTaking(name)).length > 0) return error;
  const variable = Object.keys(environment).find((key) => key.toLowerCase() === `input_${name}`);
  const wayOut = `If it is not under "with:", it is your variable ${variable}: rename that, or set it to '' in the "env:" of this step.`;
  return error.with({ message: `${error.message}, from the variable ${variable}`, hint: `${error.hint}\n${wayOut}` });
}

function warnOfEmptyInputs(options: OptionTable, inputs: RawInputs, { environment, log }: Context): void {
  const entries = Object.entries(options);
  const averted = entries.filter(([name]) => inputs[name] !== undefined).map(([, option]) => option.warnsIfEmpty);
  for (const [name, { warnsIfEmpty }] of entries) {
    const isEmpty = environment[`INPUT_${kebabCase(name).toUpperCase()}`]?.trim() === '';
    if (!warnsIfEmpty || !isEmpty || averted.includes(warnsIfEmpty)) continue;
    log.warning(
      `${kebabCase(name)} is set but empty, so ${warnsIfEmpty}. Check its expression, or leave the input out.`,
    );
  }
}

export async function readStep(context: Context): Promise<Step> {
  const given = givenInputNames(context);
  const command = await chooseCommand(given);
  const options = allOptions(command);
  const known = [...Object.keys(options), ...Object.keys(STEP_INPUTS)].map(kebabCase);
  const foreign = given.find((name) => !known.includes(name));
  if (foreign !== undefined) throw await strayInput(foreign, command, known, context);

  const inputs = Object.fromEntries(Object.entries(options).map(([name, option]) => [name, readInput(name, option)]));
  warnOfEmptyInputs(options, inputs, context);
  const operation = prepareOperation(command, inputs, { spell: kebabCase }, context);
  return {
    operation,
    outputsFile: resultFile('outputs-file', readInput('outputsFile', STEP_INPUTS.outputsFile), operation, context),
    summary: parseOption('summary', STEP_INPUTS.summary, readInput('summary', STEP_INPUTS.summary)) ?? true,
  };
}
