// Turns a script's text into a row of statements in which each block knows where it ends.
import type { Context, Log } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatSize, MIB } from '../../core/format.js';
import { hasRawBytes } from '../../system/bytes.js';
import { type Readable, readTextFile } from '../../system/read-file.js';
import type { Expander } from './arguments.js';
import { type Invocation, parseScript } from './parser.js';

export interface Statement extends Invocation {
  /** For one that opens a block or a branch: how many statements later that ends. */
  span: number;
  /** One for each argument, made when the statement first runs. */
  expanders: readonly Expander[] | undefined;
}

const SCRIPT_LIMIT = 4 * MIB;
const OPENERS = ['if', 'foreach', 'while', 'block', 'function', 'macro'];
const BRANCHES = ['elseif', 'else'];

/** The commands that give a script its shape. */
export const STRUCTURE: ReadonlySet<string> = new Set([
  ...OPENERS,
  ...BRANCHES,
  ...OPENERS.map((name) => `end${name}`),
]);

interface OpenBlock {
  readonly opener: Statement;
  /** The opener, or the latest branch of an `if`, with its index. */
  last: Statement;
  index: number;
}

function misplaced({ name, location }: Statement, open: OpenBlock | undefined): FileStepError {
  const opener = BRANCHES.includes(name) ? 'if' : name.slice('end'.length);
  if (!open) return new FileStepError('SCRIPT_SYNTAX', `${name}() has no ${opener}() before it`, { location });
  const blocker = open.opener.name === opener ? open.last : open.opener;
  const message = `${name}() cannot follow the ${blocker.name}() in line ${blocker.location.line}`;
  return new FileStepError('SCRIPT_SYNTAX', message, { location, hint: `Close that with end${open.opener.name}().` });
}

function matchBlocks(statements: readonly Statement[]): void {
  const blocks: OpenBlock[] = [];
  for (const [index, statement] of statements.entries()) {
    const { name } = statement;
    if (OPENERS.includes(name)) blocks.push({ opener: statement, last: statement, index });
    else if (STRUCTURE.has(name)) {
      const open = blocks.pop();
      const isBranch = BRANCHES.includes(name);
      const fits = isBranch
        ? open?.opener.name === 'if' && open.last.name !== 'else'
        : name === `end${open?.opener.name}`;
      if (!open || !fits) throw misplaced(statement, open);
      open.last.span = index - open.index;
      if (isBranch) blocks.push({ opener: open.opener, last: statement, index });
    }
  }
  const { name, location } = blocks.at(-1)?.opener ?? {};
  if (name === undefined) return;
  throw new FileStepError('SCRIPT_SYNTAX', `this ${name}() is never closed`, { location, hint: `Add end${name}().` });
}

export function statementOf({ name, args, location }: Invocation, span = 0): Statement {
  return { name, args, location, span, expanders: undefined };
}

export function readStatements(source: string, file: string | undefined): Statement[] {
  const statements = parseScript(source, file).map((invocation) => statementOf(invocation));
  matchBlocks(statements);
  return statements;
}

export function checkScriptSize(bytes: number): void {
  if (bytes <= SCRIPT_LIMIT) return;
  throw new FileStepError('LIMIT_EXCEEDED', `the script is larger than the limit of ${formatSize(SCRIPT_LIMIT)}`);
}

export function readSource(file: Readable, name: string, { signal }: Context): Promise<string> {
  // CMake takes a script's bytes as they are, so a comment in a legacy code page does no harm.
  return readTextFile(file, { name: `the script "${name}"`, limit: SCRIPT_LIMIT, keepRawBytes: true }, signal);
}

export function warnOfRawBytes(source: string, file: string | undefined, log: Log): void {
  if (!hasRawBytes(source)) return;
  const location = { file, line: source.split('\n').findIndex(hasRawBytes) + 1, column: 1 };
  log.warning('This line is not UTF-8, and its bytes are used as they are. Save the script as UTF-8.', location);
}
