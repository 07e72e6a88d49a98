import * as core from '@actions/core';
import type { Log, Report } from '../../core/context.js';
import { countOf, formatDuration, formatSize } from '../../core/format.js';
import { messageOf } from '../../core/system-errors.js';

// With these caps a summary stays far below the 1 MiB at which GitHub drops it.
const MOST_ROWS = 50;
const LONGEST_CELL = 200;
const HEADINGS = ['What', 'Size', 'Digest', 'From', 'Time'];

/** As HTML, in which Markdown is not read as long as no line break ends the block. */
function cell(text = ''): string {
  const shown = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}...` : text;
  return shown.replace(/\p{Cc}/gu, ' ').replace(/[&<>"'`|[\]\\*]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tableRow({ command, subject, size, digest, source, milliseconds }: Report): string[] {
  return [
    `${cell(command)} <code>${cell(subject)}</code>`,
    size === undefined ? '' : formatSize(size),
    digest === undefined ? '' : `<code>${cell(digest)}</code>`,
    cell(source),
    formatDuration(milliseconds),
  ];
}

/** A summary is a courtesy, so failing to write it does not fail the step. */
export async function writeSummary(reports: readonly Report[], log: Log): Promise<void> {
  if (reports.length === 0 || !process.env.GITHUB_STEP_SUMMARY) return;
  core.summary.addTable([
    HEADINGS.map((data) => ({ data, header: true })),
    ...reports.slice(0, MOST_ROWS).map(tableRow),
  ]);
  if (reports.length > MOST_ROWS)
    core.summary.addRaw(`<p>${countOf(reports.length - MOST_ROWS, 'more row')} not shown.</p>`, true);
  await core.summary
    .write()
    .catch((error: unknown) => log.warning(`cannot write the step summary: ${messageOf(error)}`));
}
