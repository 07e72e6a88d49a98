import path from 'node:path';
import type { Options } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import type { OutputValues } from '../../core/outputs.js';
import { toFileStepError } from '../../core/system-errors.js';
import { toByteString } from '../../engines/cmake/byte-string.js';
import { readableOf } from '../../system/read-file.js';
import type { scriptCommand } from './command.js';
import { Script } from './interpreter.js';
import { COMMANDS } from './language/commands.js';
import { collectOutputs } from './outputs.js';
import { predefinedVariables } from './predefined.js';
import { checkAhead } from './preflight.js';
import { checkScriptSize, readSource, readStatements, warnOfRawBytes } from './statements.js';

type ScriptOptions = Options<typeof scriptCommand>;

async function loadScript(
  { script, scriptFile }: ScriptOptions,
  context: Context,
): Promise<{ source: string; file?: string }> {
  if (script !== undefined && scriptFile !== undefined) {
    throw new FileStepError('CONFLICTING_OPTIONS', 'both a script and a script file are given');
  }
  if (scriptFile !== undefined) {
    const source = await readSource(readableOf(scriptFile), scriptFile.name, context);
    return { source, file: scriptFile.isStandardStream ? undefined : path.resolve(scriptFile.place) };
  }
  if (script === undefined) throw new FileStepError('MISSING_OPTION', 'a script or a script file is required');
  checkScriptSize(Buffer.byteLength(script));
  return { source: script };
}

function newScript(options: ScriptOptions, file: string | undefined, context: Context): Script {
  const script = new Script(context, new Map(COMMANDS));
  for (const [name, value] of Object.entries(predefinedVariables(file, context))) {
    script.variables.set(name, toByteString(value));
  }
  for (const [typed, value] of options.variables) {
    const name = typed.replace(/:(?:BOOL|FILEPATH|PATH|STRING|INTERNAL)$/, '');
    script.variables.setCached(toByteString(name), toByteString(value));
  }
  return script;
}

export async function run(options: ScriptOptions, context: Context): Promise<OutputValues> {
  const { source, file } = await loadScript(options, context);
  warnOfRawBytes(source, file, context.log);
  const statements = readStatements(source, file);
  const script = newScript(options, file, context);
  try {
    await checkAhead(script, statements, false);
    await script.run(statements);
  } catch (error) {
    const outputs = collectOutputs(script.variables, context);
    // `result` has to tell of this failure, even if an earlier call has set a variable of that name.
    outputs.delete('result');
    throw toFileStepError(error).with({ outputs: Object.fromEntries(outputs) });
  }
  return Object.fromEntries(collectOutputs(script.variables, context));
}
