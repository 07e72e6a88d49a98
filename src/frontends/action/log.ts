import path from 'node:path';
import * as core from '@actions/core';
import { type FileStepError, formatError, type SourceLocation } from '../../core/errors.js';
import { harmlessText } from '../host/harmless-text.js';
import type { LogSink } from '../host/session.js';
import { stackOf } from '../host/stack.js';

/** GitHub shows an annotation in a file only if it is named from the root of the repository. */
function annotationAt(location: SourceLocation | undefined): core.AnnotationProperties {
  if (location?.file === undefined) return {};
  const file = path.relative(process.env.GITHUB_WORKSPACE ?? '.', location.file).replaceAll(path.sep, '/');
  return { file: harmlessText(file), startLine: location.line, startColumn: location.column };
}

const LONGEST_UNFOLDED = 10;

function group(title: string, lines: readonly string[]): void {
  core.startGroup(harmlessText(title));
  if (lines.length > 0) core.info(harmlessText(lines.join('\n')));
  core.endGroup();
}

export const actionLog: Required<LogSink> = {
  debug(message) {
    if (core.isDebug()) core.debug(harmlessText(message));
  },
  info(message) {
    const [title = '', ...rest] = message.split('\n');
    if (rest.length > LONGEST_UNFOLDED) group(title, rest);
    else core.info(harmlessText(message));
  },
  warning: (message, location) => core.warning(harmlessText(message), annotationAt(location)),
  group,
  mask: (secret) => core.setSecret(secret),
};

export function failStep(error: FileStepError): void {
  core.error(harmlessText(formatError(error)), { title: `filestep: ${error.code}`, ...annotationAt(error.location) });
  actionLog.debug(stackOf(error));
  process.exitCode = core.ExitCode.Failure;
}
