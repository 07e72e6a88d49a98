import path from 'node:path';
import { permissions } from '../../../commands/options/permissions.js';
import { configureFile } from '../../../commands/writing/configure.js';
import { NEWLINE_STYLE } from '../../../commands/writing/template-options.js';
import type { Context } from '../../../core/context.js';
import { FileStepError } from '../../../core/errors.js';
import { joinWords, quote } from '../../../core/format.js';
import { parseOption } from '../../../core/operation.js';
import { checkNamed, type Path } from '../../../core/path.js';
import { fromByteString } from '../../../engines/cmake/byte-string.js';
import { setMode } from '../../../system/changes.js';
import { copyFile, hasSameContent } from '../../../system/copy-content.js';
import { type Entry, existingTarget, targetAt } from '../../../system/entries.js';
import { pathResolver } from '../../../system/paths/resolve.js';
import { handlersOf, single, sortArguments } from './definition.js';

const KEYWORDS = {
  NO_SOURCE_PERMISSIONS: 'none',
  USE_SOURCE_PERMISSIONS: 'none',
  FILE_PERMISSIONS: 'many',
  COPYONLY: 'none',
  ESCAPE_QUOTES: 'none',
  '@ONLY': 'none',
  NEWLINE_STYLE: 'one',
  // Old scripts have it, and it means nothing.
  IMMEDIATE: 'none',
} as const;
const EXCLUSIVE = [
  ['NO_SOURCE_PERMISSIONS', 'USE_SOURCE_PERMISSIONS', 'FILE_PERMISSIONS'],
  ['COPYONLY', 'NEWLINE_STYLE'],
];
const FILE_PERMISSIONS = { ...permissions({ help: 'Mode of the output.' }), required: true };
const USUAL_MODE = 0o644;

/** `..` is resolved by the text alone, so that no directory is made on the way. */
function pathOf(name: string, context: Context): Path {
  const resolved = pathResolver(context, false)(checkNamed(name));
  return { ...resolved, place: path.resolve(resolved.place) };
}

async function copyIfDifferent(from: string, to: string, source: Entry, mode: number, context: Context): Promise<void> {
  const old = targetAt(to);
  if (old?.type === 'special') throw new FileStepError('ALREADY_EXISTS', `"${to}" is a device, pipe or socket`);
  const isEqual = old?.size === source.size && (await hasSameContent(from, to, source.size, context.signal));
  if (!isEqual) await copyFile({ from, to, source, mode, keepTimes: false }, context);
}

const configure = single('configure_file', '<input> <output> [<option>...]', async (args, { context }) => {
  const [from = '', to = '', ...words] = args.map(fromByteString);
  const { given, rest } = sortArguments(words, KEYWORDS, Infinity);
  if (rest.length > 0) context.log.warning(`configure_file() ignores ${joinWords(rest.map(quote), 'and')}.`);
  const clash = EXCLUSIVE.map((group) => group.filter((word) => word in given)).find(({ length }) => length > 1);
  if (clash) throw new FileStepError('CONFLICTING_OPTIONS', `${joinWords(clash, 'and')} exclude each other`);
  const newlineStyle = parseOption('NEWLINE_STYLE', NEWLINE_STYLE, given.NEWLINE_STYLE?.[0], 'cmake') ?? 'LF';
  const wanted =
    given.FILE_PERMISSIONS && parseOption('FILE_PERMISSIONS', FILE_PERMISSIONS, given.FILE_PERMISSIONS, 'cmake');

  const input = pathOf(from, context);
  const source = existingTarget(input.place, `read "${from}"`);
  if (source.type === 'directory') throw new FileStepError('IS_DIRECTORY', `the input "${from}" is a directory`);
  const isIntoDirectory = targetAt(pathOf(to, context).place)?.type === 'directory';
  const output = pathOf(isIntoDirectory ? `${to}/${path.basename(input.place)}` : to, context);
  const mode = wanted ?? (given.NO_SOURCE_PERMISSIONS ? USUAL_MODE : source.mode);
  const [atOnly, escapeQuotes] = ['@ONLY' in given, 'ESCAPE_QUOTES' in given];
  if (given.COPYONLY) await copyIfDifferent(input.place, output.place, source, mode, context);
  else await configureFile({ input, output, atOnly, escapeQuotes, newlineStyle, mode }, context);
  const written = targetAt(output.place);
  if (written?.type === 'file' && written.mode !== mode) setMode(output.place, mode);
});

export const HANDLERS = handlersOf({ configure_file: configure });
