import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { countOf, joinWords, quote } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { checkFiles, type FileCheck, MISSING } from '../../engines/checksums/check-files.js';
import { flawError, isAboutOneFile, sortOut } from '../../engines/checksums/entries.js';
import {
  type ChecksumList,
  type FlawedEntry,
  LARGEST_LIST,
  likelyName,
  type ListEntry,
  parseChecksumList,
} from '../../engines/checksums/list.js';
import { existsSync, statSync } from '../../system/calls.js';
import { locate } from '../../system/paths/locate.js';
import { readableOf, readWhole } from '../../system/read-file.js';
import type { checksumsVerify } from './checksums.command.js';

type Settings = Options<typeof checksumsVerify>;

const MOST_LINES_NAMED = 10;

function describeLines(numbers: readonly number[]): string {
  const more = numbers.length > MOST_LINES_NAMED ? [countOf(numbers.length - MOST_LINES_NAMED, 'other')] : [];
  const words = [...numbers.slice(0, MOST_LINES_NAMED).map(String), ...more];
  return `${numbers.length > 1 ? 'lines' : 'line'} ${joinWords(words, 'and')}`;
}

async function readList({ checksumFile, algorithm }: Settings, context: Context): Promise<ChecksumList> {
  if (/^(?:https?|ftp):\/\//i.test(checksumFile.name)) {
    throw new FileStepError('INVALID_OPTION', 'checksum-file is a URL: expected a path', {
      hint: 'Download the list first, or give it to download as checksum-file.',
    });
  }
  const label = `the checksum list ${checksumFile.isStandardStream ? 'on the standard input' : `"${checksumFile.name}"`}`;
  const bytes = await readWhole(readableOf(checksumFile), label, LARGEST_LIST, context.signal);
  return parseChecksumList(bytes, { label, fileName: path.basename(checksumFile.name), algorithm });
}

/** The file that a list is named after: `app.zip` for `app.zip.sha256`. */
function namesakeOf({ checksumFile: { expanded } }: Settings): string | undefined {
  const namesake = expanded.replace(/\.[^./\\]+(?:\.(?:txt|asc))?$/i, '');
  return namesake === expanded ? undefined : namesake;
}

function entriesByName({ entries, label }: ChecksumList, options: Settings): Map<string, ListEntry[]> {
  const groups = new Map<string, ListEntry[]>();
  for (const entry of entries) {
    const name = entry.name ?? namesakeOf(options);
    if (name === undefined) {
      if ('flaw' in entry) throw flawError(entry, label);
      throw new FileStepError('CHECKSUM_LIST', `line ${entry.line} of ${label} names no file`, {
        hint: 'Write the name after the digest, or name the list after the file, as in app.zip.sha256.',
      });
    }
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    group.push(entry);
  }
  return groups;
}

function findFile(name: string, context: Context): string | undefined {
  return [name, likelyName(name)].map((spelling) => locate(spelling, context)).find((file) => !isAbsent(file));
}

/** For a name that held only where the list was made: `stdin`, or a path of that machine. */
function findInstead(name: string, list: ChecksumList, options: Settings, context: Context): string | undefined {
  const baseName = path.posix.basename(likelyName(name));
  const isOfWindows = /^[a-z]:[\\/]/i.test(name) && context.platform !== 'win32';
  const namesake = namesakeOf(options);
  // SHA256SUMS.asc is not about SHA256SUMS.
  const others = isAboutOneFile(list)
    ? [!/sums$/i.test(namesake ?? '') && namesake, baseName]
    : [isOfWindows && baseName];
  for (const other of others) {
    const file = other ? findFile(other, context) : undefined;
    if (!other || file === undefined) continue;
    context.log.info(`Checking ${quote(other)} for ${quote(name)}, which is not here`);
    return file;
  }
  return undefined;
}

/** A file that we may not look at is not absent. */
function isAbsent(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false }) === undefined;
  } catch (error) {
    return toFileStepError(error).code !== 'PERMISSION_DENIED';
  }
}

function adviceOnMissing(names: readonly string[], { checksumFile }: Settings, context: Context): string {
  const beside = path.dirname(checksumFile.expanded);
  return names.some((name) => existsSync(locate(`${beside}/${name}`, context)))
    ? `Names are relative to the working directory. Set working-directory to ${quote(beside)}.`
    : 'Names are relative to the working directory. With ignore-missing, only the files that exist are checked.';
}

export async function run(options: Settings, context: Context): Promise<Outputs<typeof checksumsVerify>> {
  const list = await readList(options, context);
  if (list.prose.length > 0) context.log.warning(`No checksum is on ${describeLines(list.prose)} of ${list.label}.`);
  const checks: (FileCheck & { readonly name: string })[] = [];
  const missing: string[] = [];
  const flaws: FlawedEntry[] = [];
  for (const [name, entries] of entriesByName(list, options)) {
    const { sound, flawed } = sortOut(entries);
    const file = findFile(name, context) ?? findInstead(name, list, options, context);
    const isPassedOver = file === undefined && options.ignoreMissing;
    // A line that is damaged may have lost its name too.
    flaws.push(...flawed.slice(0, 1).filter(({ flaw }) => !isPassedOver || flaw === 'damaged'));
    if (file === undefined) missing.push(name);
    if (isPassedOver || sound.length === 0) continue;
    checks.push({ name, file, pins: sound });
  }

  const verdicts = await checkFiles(checks, context.signal);
  const faults = new Map(checks.flatMap(({ name }, index) => (verdicts[index] ? [[name, verdicts[index]]] : [])));
  const count = checks.length;
  const outputs = { count, failed: [...faults.keys()] };
  const hint = missing.length > 0 ? adviceOnMissing(missing, options, context) : undefined;
  const details = [...faults].map(([name, fault]) => `\n  ${quote(name)} ${fault}`).join('');
  const [firstFlaw, ...otherFlaws] = flaws;
  if (firstFlaw) {
    const error = flawError(firstFlaw, list.label);
    const others =
      otherFlaws.length > 0 ? `\n  ${describeLines(otherFlaws.map(({ line }) => line))} cannot be used either` : '';
    throw error.with({ message: error.message + others + details, outputs });
  }
  if (faults.size > 0) {
    const code = [...faults.values()].every((fault) => fault === MISSING) ? 'NOT_FOUND' : 'HASH_MISMATCH';
    const message = `${faults.size} of ${countOf(count, 'file')} failed against ${list.label}${details}`;
    throw new FileStepError(code, message, { hint: options.ignoreMissing ? undefined : hint, outputs });
  }
  if (count === 0) throw new FileStepError('NO_MATCH', `no file of ${list.label} exists`, { hint, outputs });
  context.log.info(`Verified ${countOf(count, 'file')} against ${options.checksumFile.name}`);
  context.report({ subject: options.checksumFile.name, source: countOf(count, 'file') });
  return outputs;
}
