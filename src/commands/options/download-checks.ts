// Checks the options of a download against each other, for the command and for an entry of setup.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { joinWords } from '../../core/format.js';
import type { DownloadSettings } from '../../engines/tools/download.js';
import type { Layout } from '../../engines/tools/install-tool.js';

type Spell = Context['spell'];

const PINS = ['expectedHash', 'expectedMd5', 'checksumFile'] as const;

export function needs(option: string, other: string, spell: Spell, hint?: string): FileStepError {
  return new FileStepError('MISSING_OPTION', `${spell(option)} needs ${spell(other)}`, { hint });
}

/** The first option that is set and makes sense only where something is unpacked. */
export function unpackingOption(layout: Layout): keyof Layout | undefined {
  const lists = (['bin', 'addToPath', 'patterns', 'patternsExclude'] as const).find((name) => layout[name]?.length);
  return lists ?? (['stripComponents', 'encoding'] as const).find((name) => layout[name]);
}

function checkOrigin(options: DownloadSettings, spell: Spell): void {
  if (options.repository !== undefined) {
    if (options.url.length > 0) {
      throw new FileStepError('CONFLICTING_OPTIONS', `url and ${spell('repository')} are set together`, {
        hint: 'Keep one. The file to save an asset as is named by path.',
      });
    }
    if (options.asset === undefined) throw needs('repository', 'asset', spell);
    return;
  }
  const orphan = (['tag', 'asset'] as const).find((name) => options[name] !== undefined);
  if (orphan) throw needs(orphan, 'repository', spell);
  if (options.url.length === 0) {
    const hint = `For a release on GitHub, set ${spell('repository')} and ${spell('asset')} instead.`;
    throw new FileStepError('MISSING_OPTION', 'url is required', { hint });
  }
}

export function checkDownload(options: DownloadSettings, spell: Spell): void {
  checkOrigin(options, spell);
  const pins = PINS.filter((name) => options[name] !== undefined).map((name) => spell(name));
  if (pins.length > 1) {
    throw new FileStepError('CONFLICTING_OPTIONS', `${joinWords(pins, 'and')} are set together`, { hint: 'Keep one.' });
  }
  if (options.permissions !== undefined && (options.path === undefined || options.path.isStandardStream)) {
    throw needs('permissions', 'path', spell, `A program that ${spell('bin')} names is executable without it.`);
  }
  const { rangeStart = 0, rangeEnd = Infinity } = options;
  if (rangeEnd < rangeStart) {
    const message = `${spell('rangeEnd')} (${rangeEnd}) is before ${spell('rangeStart')} (${rangeStart})`;
    throw new FileStepError('CONFLICTING_OPTIONS', message);
  }
}
