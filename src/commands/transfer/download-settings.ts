// Checks and completes the options of the command download.
import path from 'node:path';
import type { Options } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import type { Path } from '../../core/path.js';
import { isPinned } from '../../engines/tools/download.js';
import { uniqueName } from '../../system/temporary-name.js';
import { checkDownload, needs, unpackingOption } from '../options/download-checks.js';
import type { download } from './download.command.js';

export type DownloadOptions = Options<typeof download>;

/** A Range header would be dropped at another origin, and the whole file taken for the range. So it becomes options. */
function withoutRangeHeader(options: DownloadOptions): DownloadOptions {
  const headers = options.httpheader.filter(({ name }) => /^range$/i.test(name));
  if (headers.length === 0) return options;
  const [, start, end] = /^bytes=(\d+)-(\d*)$/i.exec(headers.map(({ value }) => value).join()) ?? [];
  if (start === undefined || (options.rangeStart ?? options.rangeEnd) !== undefined) {
    throw new FileStepError('INVALID_OPTION', 'a Range header must be the only range, and read bytes=START-END', {
      hint: 'Use range-start and range-end instead.',
    });
  }
  const httpheader = options.httpheader.filter((header) => !headers.includes(header));
  return { ...options, httpheader, rangeStart: Number(start), rangeEnd: end ? Number(end) : undefined };
}

function destinationOf(options: DownloadOptions, { spell, environment, resolvePath }: Context): Path | undefined {
  if (options.extractTo?.name === '') throw new FileStepError('INVALID_OPTION', `${spell('extractTo')} is empty`);
  const orphan = unpackingOption(options);
  if (options.extractTo !== undefined || orphan === undefined) return options.extractTo;
  if (orphan !== 'bin') {
    throw needs(orphan, 'extractTo', spell, `For a download that is the program itself, use ${spell('bin')}.`);
  }
  if (!environment.RUNNER_TEMP) throw needs('bin', 'extractTo', spell, 'Only on a runner is there a default.');
  return resolvePath(path.join(environment.RUNNER_TEMP, `filestep-bin-${uniqueName()}`));
}

export function checkOptions(given: DownloadOptions, context: Context): DownloadOptions {
  const { spell } = context;
  // A script may hold the place of the URL with an empty argument.
  const url = given.repository === undefined ? given.url : given.url.filter(Boolean);
  const options = withoutRangeHeader({ ...given, url });
  checkDownload(options, spell);
  if (options.token !== undefined && options.repository === undefined) {
    throw needs('token', 'repository', spell, `For a URL, give "Authorization: Bearer ..." in ${spell('httpheader')}.`);
  }
  const extractTo = destinationOf(options, context);
  if (isPinned(options) && (extractTo ?? options.path) === undefined) {
    throw new FileStepError('MISSING_OPTION', 'the download is pinned, but the file is not saved', {
      hint: `Give a path, ${spell('extractTo')} or ${spell('bin')}.`,
    });
  }
  if (options.requirePin && !isPinned(options)) {
    const message = `the download is not pinned, which ${spell('requirePin')} or FILESTEP_REQUIRE_PIN demands`;
    throw new FileStepError('NOT_PINNED', message, {
      hint: `Set ${spell('expectedHash')} or ${spell('checksumFile')}.`,
      fatal: true,
    });
  }
  return { ...options, extractTo };
}
