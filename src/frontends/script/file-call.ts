// Carries out one `file()` call. Here the byte strings of a script become text, and back.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { keywordCase } from '../../core/names.js';
import type { Operation } from '../../core/operation.js';
import { outputText, type OutputValues } from '../../core/outputs.js';
import type { BoundCall, CallChanges, ScriptTools } from '../../core/script-form.js';
import { toFileStepError } from '../../core/system-errors.js';
import { fromByteString, toByteString } from '../../engines/cmake/byte-string.js';
import { execute, failureOutputs, isRecoverable } from '../host/execute.js';
import { prepareOperation, type Syntax } from '../host/prepare.js';
import { bindArguments } from './bind.js';
import { findSubCommand, type SubCommand } from './forms.js';
import type { Handler, Script } from './interpreter.js';

// Puts the outputs in order.
let clock = 0;

function operationOf(
  { command, form }: SubCommand,
  { inputs }: BoundCall,
  context: Context,
  { rules }: CallChanges = {},
): Operation {
  const spell: Syntax['spell'] = (name, option) => option?.keyword ?? keywordCase(name);
  const syntax: Syntax = { spell, dialect: 'cmake', rules: { advises: false, ...form.rules, ...rules } };
  return prepareOperation(command, inputs, syntax, context);
}

function contextFor({ context, frames }: Script, { defersTo }: CallChanges): Context {
  const frame = frames.findLast(({ kind }) => kind === defersTo);
  return frame ? { ...context, defer: (cleanUp) => frame.cleanUps.push(() => void cleanUp()) } : context;
}

async function outcomeOf(
  sub: SubCommand,
  call: BoundCall,
  script: Script,
  changes: CallChanges,
): Promise<OutputValues> {
  const context = contextFor(script, changes);
  try {
    return await execute(operationOf(sub, call, context, changes), context);
  } catch (thrown) {
    const error = toFileStepError(thrown);
    if (!call.catches || error.fatal || !isRecoverable(error)) throw error;
    // As in CMake, a result is one line.
    return failureOutputs(error.with({ hint: undefined, message: error.message.replace(/\n\s*/g, ' ') }), context);
  }
}

async function named(name: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw toFileStepError(error).with({ command: `file(${name})` });
  }
}

function toolsFor(sub: SubCommand, script: Script): ScriptTools {
  const tools: ScriptTools = {
    context: script.context,
    isInFunction: script.frames.some(({ kind }) => kind === 'function'),
    atEnd: (work) => script.atEnd(() => named(sub.name, work)),
    bind: (args, isItem) => bindArguments(sub, args, isItem),
    check: (call) => operationOf(sub, call, script.context).values,
    set(name, value, text = typeof value === 'string' ? value : value.join(';')) {
      const form = typeof value === 'string' ? 'text' : 'arguments';
      script.variables.publish(toByteString(name), toByteString(text), { form, fileCall: (clock += 1) }, value);
    },
    async perform(call, changes = {}) {
      const outputs = await outcomeOf(sub, call, script, changes);
      for (const [output, name] of Object.entries(call.variables)) {
        const value = outputs[output] ?? '';
        tools.set(name, Array.isArray(value) ? value : outputText(value));
      }
      return outputs;
    },
  };
  return tools;
}

export const callFile: Handler = async (script, statement) => {
  const [name, ...args] = script.expand(statement).map(fromByteString);
  if (name === undefined) throw new FileStepError('MISSING_OPTION', 'file() needs a sub-command, such as READ');
  const sub = findSubCommand(name);
  const tools = toolsFor(sub, script);
  const { hook } = sub.form;
  await named(name, async () => (hook ? (await hook()).interpret(args, tools) : tools.perform(tools.bind(args))));
};
