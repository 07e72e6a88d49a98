// The commands that run other code: `include` and `cmake_language`.
import path from 'node:path';
import { FileStepError } from '../../../core/errors.js';
import { quote } from '../../../core/format.js';
import { toFileStepError } from '../../../core/system-errors.js';
import { fromByteString, toByteString } from '../../../engines/cmake/byte-string.js';
import { splitList } from '../../../engines/cmake/lists.js';
import { join, parseInteger, shown } from '../../../engines/cmake/values/checks.js';
import { isReadableFile, visibleEntry } from '../../../system/access.js';
import { expandersOf } from '../arguments.js';
import { EMPTY_MODULE, isModuleName, moduleRefusal } from '../border.js';
import { type Handler, type Script, wholeOf } from '../interpreter.js';
import { placeOfScript } from '../predefined.js';
import { checkAhead } from '../preflight.js';
import {
  checkScriptSize,
  readSource,
  readStatements,
  type Statement,
  statementOf,
  STRUCTURE,
  warnOfRawBytes,
} from '../statements.js';
import { family, form, handlersOf, single, sortArguments, unexpected, usage } from './definition.js';
import { returnToCaller } from './jumps.js';

// What each script has last read from each file, so that a file in a loop is parsed and checked once.
const loaded = new WeakMap<Script, Map<string, { source: string; statements: Statement[] }>>();

async function statementsIn(file: string, script: Script): Promise<Statement[]> {
  const source = await readSource(file, file, script.context);
  const files = loaded.get(script) ?? new Map<string, { source: string; statements: Statement[] }>();
  const known = files.get(file);
  if (known?.source === source) return known.statements;
  warnOfRawBytes(source, file, script.context.log);
  const statements = await checked(script, () => readStatements(source, file));
  loaded.set(script, files.set(file, { source, statements }));
  return statements;
}

/** None of the statements runs unless all may. */
async function checked(script: Script, read: () => Statement[]): Promise<Statement[]> {
  try {
    const statements = read();
    await checkAhead(script, statements, true);
    return statements;
  } catch (thrown) {
    const error = toFileStepError(thrown);
    throw script.current
      ? error.with({ calls: [...error.calls, { name: script.current.name, location: script.current.location }] })
      : error;
  }
}

function findFile(name: string, { context }: Script): string | undefined {
  const directories = path.isAbsolute(name) ? [] : splitList(context.variables.get('CMAKE_MODULE_PATH') ?? '');
  const modules = directories.map((directory) => path.resolve(context.directory, directory, `${name}.cmake`));
  const file = path.resolve(context.directory, name);
  return modules.find(isReadableFile) ?? ((visibleEntry(file)?.type ?? 'directory') === 'directory' ? undefined : file);
}

function notFound(name: string): FileStepError {
  return new FileStepError('NOT_FOUND', `there is no file ${quote(name)}`, {
    hint: "A relative path starts at the working directory, and ${CMAKE_CURRENT_LIST_DIR} is the script's own.",
  });
}

const include = single(
  'include',
  '<file> [OPTIONAL] [RESULT_VARIABLE <variable>] [NO_POLICY_SCOPE]',
  async ([bytes = '', ...words], script) => {
    const { variables, context } = script;
    const { given } = sortArguments(words, { OPTIONAL: 'none', RESULT_VARIABLE: 'one', NO_POLICY_SCOPE: 'none' });
    const name = fromByteString(bytes);
    if (name === '') return context.log.warning('include() does nothing: the name of its file is empty.');
    const report = (value: string): void =>
      given.RESULT_VARIABLE?.forEach((result) => variables.publish(result, value));
    const file = findFile(name, script);
    if (file === undefined) {
      if (isModuleName(name, false)) throw moduleRefusal(name);
      if (!given.OPTIONAL && name !== EMPTY_MODULE) throw notFound(name);
      return report('NOTFOUND');
    }
    const { cleanUps } = script.enter(wholeOf(await statementsIn(file, script)), { kind: 'file' });
    const { DIR, FILE } = placeOfScript(file, context);
    cleanUps.push(() => report(toByteString(FILE)));
    const place = {
      CMAKE_PARENT_LIST_FILE: variables.get('CMAKE_CURRENT_LIST_FILE') ?? '',
      CMAKE_CURRENT_LIST_FILE: toByteString(FILE),
      CMAKE_CURRENT_LIST_DIR: toByteString(DIR),
    };
    for (const [variable, value] of Object.entries(place)) {
      const before = variables.binding(variable);
      cleanUps.push(() => variables.bind(variable, before));
      variables.bind(variable, { value });
    }
  },
);

const includeGuard = single('include_guard', '[DIRECTORY|GLOBAL]', ([reach], script) => {
  if (reach !== undefined && reach !== 'DIRECTORY' && reach !== 'GLOBAL')
    throw unexpected(reach, ['DIRECTORY', 'GLOBAL']);
  const { variables } = script;
  // No reference can spell a name with a space.
  const mark = `guard ${variables.get('CMAKE_CURRENT_LIST_FILE')}`;
  if (variables.get(mark) !== undefined) return returnToCaller([], script);
  if (reach === undefined) variables.set(mark, '');
  else variables.setCached(mark, '');
});

const otherModes = family('cmake_language(', {
  EVAL: form('CODE [<code>...]', async ([keyword, ...pieces], script) => {
    if (keyword !== 'CODE') throw usage('CODE after EVAL');
    const code = join(pieces, ' ');
    checkScriptSize(code.length);
    const location = script.current?.location;
    const file = `${location?.file ?? 'script'}:${location?.line}:EVAL`;
    script.enter(wholeOf(await checked(script, () => readStatements(fromByteString(code), file))), { kind: 'file' });
  }),
  EXIT: form('<status>', ([status = ''], script) => {
    if (parseInteger(status) !== 0)
      throw new FileStepError('SCRIPT_FAILED', `the script ends with the status ${status}`);
    while (script.frames.length > 0) script.leave();
  }),
  GET_MESSAGE_LOG_LEVEL: form('<variable>', ([name = ''], { variables }) => variables.publish(name, 'STATUS')),
});

/** CALL hands its arguments on as they are written, so that an empty one in quotes is not lost. */
const language: Handler = (script, statement) => {
  const values: string[] = [];
  let used = 0;
  for (const expander of expandersOf(statement)) {
    if (values[0] === 'CALL' && values.length > 1) break;
    expander(script.lookUp, values);
    used += 1;
  }
  if (values[0] !== 'CALL') return otherModes(values, script);
  const [, name = '', ...extra] = values;
  const key = fromByteString(name).toLowerCase();
  if (key === '' || extra.length > 0) throw usage('cmake_language(CALL <command> [<argument>...])');
  if (STRUCTURE.has(key))
    throw new FileStepError('INVALID_OPTION', `${shown(name)} cannot be called: it is a part of a block`);
  const call = statementOf({ name: key, args: statement.args.slice(used), location: statement.location });
  script.enter(wholeOf([call]), { kind: 'block' });
};

export const HANDLERS = { ...handlersOf({ include, include_guard: includeGuard }), cmake_language: language };
