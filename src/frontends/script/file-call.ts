// Carries out one `file()` call.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { keywordCase } from '../../core/names.js';
import type { Operation } from '../../core/operation.js';
import { outputText, type OutputValues } from '../../core/outputs.js';
import type { BoundCall, ScriptTools } from '../../core/script-form.js';
import { toFileStepError } from '../../core/system-errors.js';
import { execute, failureOutputs, isRecoverable } from '../host/execute.js';
import { prepareOperation, type Syntax } from '../host/prepare.js';
import { bindArguments } from './bind.js';
import { findSubCommand, type SubCommand } from './forms.js';
import type { Scope } from './scope.js';

export interface CallSite {
  readonly context: Context;
  readonly scope: Scope;
  readonly atEnd: ScriptTools['atEnd'];
}

function operationOf({ command, form }: SubCommand, { inputs }: BoundCall, context: Context): Operation {
  const spell: Syntax['spell'] = (name, option) => option?.keyword ?? keywordCase(name);
  return prepareOperation(
    command,
    inputs,
    { spell, dialect: 'cmake', rules: { advises: false, ...form.rules } },
    context,
  );
}

async function outcomeOf(sub: SubCommand, call: BoundCall, context: Context): Promise<OutputValues> {
  try {
    return await execute(operationOf(sub, call, context), context);
  } catch (thrown) {
    const error = toFileStepError(thrown);
    if (!call.catches || error.fatal || !isRecoverable(error)) throw error;
    return failureOutputs(error, context);
  }
}

function toolsFor(sub: SubCommand, { context, scope, atEnd }: CallSite): ScriptTools {
  const tools: ScriptTools = {
    context,
    atEnd,
    bind: (args) => bindArguments(sub, args),
    check: (call) => operationOf(sub, call, context).values,
    set: (name, value, text) => scope.publish(name, value, text ?? [value].flat().join(';')),
    unset: (name) => scope.unset(name),
    async perform(call) {
      const outputs = await outcomeOf(sub, call, context);
      for (const [output, name] of Object.entries(call.variables)) {
        const value = outputs[output] ?? '';
        tools.set(name, Array.isArray(value) ? value : outputText(value));
      }
      return outputs;
    },
  };
  return tools;
}

export async function callFile([name, ...args]: readonly string[], site: CallSite): Promise<void> {
  if (name === undefined) throw new FileStepError('MISSING_OPTION', 'file() needs a sub-command, such as READ');
  const sub = findSubCommand(name);
  const named = (work: () => Promise<unknown>) => async (): Promise<void> => {
    try {
      await work();
    } catch (error) {
      throw toFileStepError(error).with({ command: `file(${name})` });
    }
  };
  const tools = toolsFor(sub, { ...site, atEnd: (work) => site.atEnd(named(work)) });
  const { hook } = sub.form;
  await named(async () => (hook ? (await hook()).interpret(args, tools) : tools.perform(tools.bind(args))))();
}
