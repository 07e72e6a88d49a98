import { homedir } from 'node:os';
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { MIB } from '../../core/format.js';
import { existsSync } from '../../system/calls.js';
import { readLimited } from '../../system/read-file.js';
import { decodeText, splitLines } from '../../system/text.js';

export interface NetrcEntry {
  /** In lower case. Absent for `default`. */
  machine?: string;
  login?: string;
  password?: string;
}

const WORD = /"((?:[^"\\]|\\.)*)"|\S+/g;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const KEYWORDS_WITH_VALUE = ['machine', 'login', 'password', 'account'];

/** No part of the line is quoted, since it may be a password. */
function malformed(name: string, line: number, problem: string): FileStepError {
  return new FileStepError('INVALID_NETRC', `line ${line} of ${name} ${problem}`, {
    hint: 'An entry reads: machine HOST login USER password PASSWORD.',
  });
}

export function parseNetrc(text: string, name: string): NetrcEntry[] {
  const entries: NetrcEntry[] = [];
  let pending: { keyword: string; line: number } | undefined;
  let isInMacro = false;
  for (const [index, line] of splitLines(text).entries()) {
    isInMacro &&= line.trim() !== '';
    if (isInMacro || line.trimStart().startsWith('#')) continue;
    for (const [word, quoted] of line.matchAll(WORD)) {
      if (quoted === undefined && word.startsWith('"')) throw malformed(name, index + 1, 'has an unclosed quote');
      const keyword = word.toLowerCase();
      if (pending) {
        const value = quoted?.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter) ?? word;
        setField(entries, pending.keyword, value);
        pending = undefined;
      } else if (KEYWORDS_WITH_VALUE.includes(keyword)) pending = { keyword, line: index + 1 };
      else if (keyword === 'default') entries.push({});
      else if (keyword === 'macdef' || word.startsWith('#')) {
        isInMacro = keyword === 'macdef';
        break;
      }
    }
  }
  if (pending) throw malformed(name, pending.line, `lacks a value after "${pending.keyword}"`);
  return entries;
}

function setField(entries: NetrcEntry[], keyword: string, value: string): void {
  const entry = entries.at(-1);
  if (keyword === 'machine') entries.push({ machine: value.toLowerCase() });
  else if (entry && (keyword === 'login' || keyword === 'password')) entry[keyword] = value;
}

/** The first entry for the host, or else the default. With a `user`, entries for other users do not count. */
export function findNetrcEntry(entries: readonly NetrcEntry[], host: string, user?: string): NetrcEntry | undefined {
  const usable = entries.filter(({ login }) => user === undefined || login === undefined || login === user);
  return usable.find(({ machine }) => machine === host) ?? usable.find(({ machine }) => machine === undefined);
}

export function defaultNetrcFile({ environment, platform }: Pick<Context, 'environment' | 'platform'>): string {
  if (environment.NETRC) return environment.NETRC;
  const home = environment.HOME || environment.USERPROFILE || homedir();
  const [usual, windows] = [path.join(home, '.netrc'), path.join(home, '_netrc')];
  return platform === 'win32' && !existsSync(usual) && existsSync(windows) ? windows : usual;
}

export function readNetrc(file: string): NetrcEntry[] {
  const name = `the netrc file "${file}"`;
  return parseNetrc(decodeText(readLimited(file, name, MIB), { name, keepRawBytes: true }), name);
}
