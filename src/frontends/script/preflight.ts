// Refuses, before anything runs, what a script cannot do. It looks into the included files whose names are plain.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import type { Call } from '../../core/errors.js';
import { toFileStepError } from '../../core/system-errors.js';
import { isReadableFile } from '../../system/access.js';
import { EMPTY_MODULE, isModuleName, moduleRefusal, refusalOf, unknownCommand } from './border.js';
import { findSubCommand } from './forms.js';
import type { Script } from './interpreter.js';
import type { Argument, Invocation } from './parser.js';
import { predefinedVariables } from './predefined.js';
import { readSource, readStatements, type Statement } from './statements.js';

interface Source {
  readonly statements: readonly Statement[];
  /** The includes that lead to it. */
  readonly calls: readonly Call[];
}

/** The others are checked when they are included. */
const MOST_FILES = 1000;
const WRITING = /^(?:WRITE|APPEND|CONFIGURE|DOWNLOAD|COPY|INSTALL|RENAME|REMOVE|CREATE_LINK)/;

const isWord = (argument: Argument | undefined): argument is Argument => /^\w+$/.test(argument?.text ?? '');

/** `cmake_language(CALL name ...)` counts as `name(...)`. */
function directly(invocation: Invocation): Invocation {
  const [mode, name] = invocation.args;
  if (invocation.name !== 'cmake_language' || mode?.text !== 'CALL' || !isWord(name)) return invocation;
  return { ...invocation, name: name.text.toLowerCase(), args: invocation.args.slice(2) };
}

/** The file that an argument names, if that can be told from the predefined variables alone, and it is there. */
function knownFile({ text, location }: Argument, context: Context): string | undefined {
  const known = new Map(Object.entries(predefinedVariables(location.file, context)));
  const name = text.replace(/\$\{(\w+)\}/g, (reference, variable: string) => known.get(variable) ?? reference);
  const file = path.resolve(context.directory, name);
  return !name.includes('${') && isReadableFile(file) ? file : undefined;
}

class Preflight {
  private readonly sources: Source[] = [];
  private readonly files = new Set<string>();
  /** The commands that the script defines, or asks for with `if(COMMAND)`. */
  private readonly defined = new Set<string>();
  private readonly askedFor = new Set<string>();
  /** The base names of the files that it may write. */
  private readonly written = new Set<string>();
  private hasModulePath: boolean;

  /** `isOpen` says that commands may be defined where this check cannot look. */
  constructor(
    private readonly script: Script,
    private isOpen: boolean,
  ) {
    this.hasModulePath = script.variables.get('CMAKE_MODULE_PATH') !== undefined;
  }

  async check(statements: readonly Statement[]): Promise<void> {
    this.sources.push({ statements, calls: [] });
    for (const source of this.sources) {
      for (const statement of source.statements) {
        const invocation = directly(statement);
        this.note(invocation);
        if (invocation.name === 'include') await this.follow(invocation, source);
      }
    }
    for (const source of this.sources) this.checkSource(source);
  }

  private note({ name, args }: Invocation): void {
    const [first] = args;
    if (name === 'function' || name === 'macro') {
      if (isWord(first)) this.defined.add(first.text.toLowerCase()).add(`_${first.text.toLowerCase()}`);
      else this.isOpen = true;
    }
    if (name === 'cmake_language' && ['EVAL', 'CALL'].includes(first?.text ?? '')) this.isOpen = true;
    const mayWrite = name === 'configure_file' || (name === 'file' && WRITING.test(first?.text ?? ''));
    for (const [index, { text }] of args.entries()) {
      if (mayWrite) this.written.add(path.basename(text));
      if (text === 'CMAKE_MODULE_PATH') this.hasModulePath = true;
      if (text === 'COMMAND' && name.endsWith('if')) this.askedFor.add(args[index + 1]?.text.toLowerCase() ?? '');
    }
  }

  private async follow({ name, args: [first], location }: Invocation, from: Source): Promise<void> {
    if (first?.text === EMPTY_MODULE) return;
    const { context } = this.script;
    const file = first && this.files.size < MOST_FILES ? knownFile(first, context) : undefined;
    // The script may yet write the file anew.
    if (file === undefined || this.written.has(path.basename(file))) this.isOpen = true;
    else if (!this.files.has(file)) {
      this.files.add(file);
      const calls = [{ name, location }, ...from.calls];
      try {
        this.sources.push({ statements: readStatements(await readSource(file, file, context), file), calls });
      } catch (error) {
        throw toFileStepError(error).with({ calls });
      }
    }
  }

  private checkSource({ statements, calls }: Source): void {
    let conditions = 0;
    for (const statement of statements) {
      conditions += Number(statement.name === 'if') - Number(statement.name === 'endif');
      try {
        this.checkCall(directly(statement), conditions > 0);
      } catch (thrown) {
        const error = toFileStepError(thrown);
        throw error.with({ location: error.location ?? statement.args[0]?.location, calls });
      }
    }
  }

  private checkCall(invocation: Invocation, isConditional: boolean): void {
    const { commands, context } = this.script;
    const { name, args } = invocation;
    const [first] = args;
    if (this.defined.has(name)) return;
    const refusal = commands.has(name) && name !== 'cmake_language' ? undefined : refusalOf(invocation);
    if (refusal) throw refusal;
    if (!commands.has(name) && !this.isOpen && !this.askedFor.has(name)) {
      throw unknownCommand(invocation, [...commands.keys(), ...this.defined]);
    }
    // A condition may keep a sub-command from a release that lacks it.
    if (name === 'file' && isWord(first) && !isConditional) findSubCommand(first.text);
    if (name !== 'include' || !first) return;
    if (first.text.startsWith('${CMAKE_ROOT}/')) throw moduleRefusal(path.basename(first.text, '.cmake'));
    if (isModuleName(first.text, this.hasModulePath) && !knownFile(first, context)) throw moduleRefusal(first.text);
  }
}

/** `isIncluded` is for statements that a running script has come upon. */
export function checkAhead(script: Script, statements: readonly Statement[], isIncluded: boolean): Promise<void> {
  return new Preflight(script, isIncluded).check(statements);
}
