// To tar and zip, the exclusion `.env` means that name at any depth. Here it means the one at the top.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import { quote } from '../../core/format.js';
import { patternLines } from '../../system/pattern-lines.js';
import type { Source } from './entry.js';

const ONE_NAME = /^(?!!|\*\*$)[^\\/]+$/;

/** Gives what to show each packed entry to. It warns once for each pattern that such a user would expect to match. */
export async function shallowExclusionWatch(
  patterns: readonly string[],
  { log, platform, spell }: Context,
): Promise<((source: Source) => void) | undefined> {
  const lines = patternLines(patterns);
  const shallow = lines.filter((line) => ONE_NAME.test(line));
  if (shallow.length === 0) return undefined;
  const { nameMatcher } = await import('./layout/name-matcher.js');
  const matcherOf = (line: string): ReturnType<typeof nameMatcher> => nameMatcher(line, platform === 'win32');
  const watched = new Map(shallow.map((line) => [line, matcherOf(line)]));
  // What an exception may have brought back is packed on purpose.
  const exceptions = lines
    .filter((line) => line.startsWith('!'))
    .map((line) => matcherOf(line.replace(/^!\s*(?:.*[\\/](?=.))?|[\\/]$/g, '')));
  return (source) => {
    const name = path.basename(source.path);
    for (const [line, matcher] of watched) {
      if (!matcher.match(name) || exceptions.some((exception) => exception.match(name))) continue;
      watched.delete(line);
      log.warning(
        `${quote(source.name)} is packed, as the pattern ${quote(line)} of ${spell('patternsExclude')} holds only at the top. ` +
          `Write ${quote(`**/${line}`)} for any depth, or ${quote(`./${line}`)} if the top is meant.`,
      );
    }
  };
}
