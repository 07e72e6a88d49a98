import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { countOf } from '../../core/format.js';
import { algorithmInName, formatEntry } from '../../engines/checksums/list.js';
import { findFiles } from '../../engines/glob/find-matches.js';
import { noMatch } from '../../engines/glob/pattern-advice.js';
import { bytesFromText, sortByBytes } from '../../system/bytes.js';
import { digestFiles } from '../../system/digest-files.js';
import { isSame, streamEntry, targetAt } from '../../system/entries.js';
import { slashed } from '../../system/paths/spelling.js';
import { putBytes } from '../../system/write-file.js';
import type { checksumsCreate } from './checksums.command.js';

export async function run(
  options: Options<typeof checksumsCreate>,
  context: Context,
): Promise<Outputs<typeof checksumsCreate>> {
  const { name: listName, place: target, isStandardStream } = options.output;
  const algorithm = options.algorithm ?? algorithmInName(path.basename(target)) ?? 'SHA256';
  // A shell makes the file of `> SHA256SUMS` before we start.
  const oldList = isStandardStream ? streamEntry(1) : targetAt(target);
  const found = await findFiles(options.patterns, { ...options, warnsOfUnmatched: true }, context);
  const files = oldList?.type === 'file' ? found.filter((file) => !isSame(oldList, targetAt(file))) : found;
  if (files.length === 0)
    throw noMatch(options.patterns, context, 'Check the patterns. The list itself does not count.');

  const names = sortByBytes(files.map((file) => slashed(path.relative(context.directory, file), context.platform)));
  const digestOf = await digestFiles(
    names.map((name) => ({ file: path.resolve(context.directory, name), algorithm })),
    context.signal,
  );
  const lines = names.map((name, index) =>
    formatEntry({ algorithm, hex: digestOf(index).digest.toString('hex') }, name),
  );
  const bytes = bytesFromText(lines.join(''));
  await (isStandardStream ? context.print?.(bytes) : putBytes(target, bytes, context));
  context.log.info(`Wrote the ${algorithm} of ${countOf(files.length, 'file')} to ${listName}`);
  context.report({ subject: listName, source: countOf(files.length, 'file') });
  return { path: isStandardStream ? listName : target, count: files.length };
}
