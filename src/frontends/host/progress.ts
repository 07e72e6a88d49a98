import type { Context, Log, ProgressSettings } from '../../core/context.js';
import { formatSize } from '../../core/format.js';

const FIRST_LINE_MS = 2000;
const LONGEST_GAP_MS = 60_000;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;

function describe({ total }: ProgressSettings, done: number, milliseconds: number): string {
  const speed = `${formatSize(Math.round((done * 1000) / Math.max(milliseconds, 1)))}/s`;
  if (!total) return `${formatSize(done)}, ${speed}`;
  return `${Math.floor((100 * done) / total)}% of ${formatSize(total)}, ${speed}`;
}

/** For CI logs: a line after 2 s, then at gaps that double up to a minute. With `always`, one at each quarter too. */
export function progressLines(log: Pick<Log, 'info'>, now: () => number = Date.now): Context['progress'] {
  return (settings) => {
    const start = now();
    let due = FIRST_LINE_MS;
    let latest = 0;
    let shown: number | undefined;
    const quarter = (done: number): number =>
      settings.always && settings.total ? Math.floor((4 * done) / settings.total) : 0;
    const show = (): void => {
      const elapsed = now() - start;
      due = Math.max(due, elapsed + Math.min(elapsed, LONGEST_GAP_MS));
      shown = latest;
      log.info(`${settings.label}: ${describe(settings, latest, elapsed)}`);
    };
    return {
      update(done) {
        latest = done;
        if (now() - start >= due || quarter(done) > quarter(shown ?? 0)) show();
      },
      end() {
        if (shown !== latest && (settings.always || shown !== undefined)) show();
      },
    };
  };
}

export interface Terminal {
  readonly columns: number;
  write(text: string): unknown;
}

/** For terminals: one line that is redrawn, and erased at the end. */
export function progressBar(terminal: Terminal, now: () => number = Date.now): Context['progress'] {
  return (settings) => {
    const start = now();
    const label = settings.label.replace(/\p{Cc}/gu, '?');
    let due = settings.always ? 0 : 3 * REDRAW_MS;
    let isDrawn = false;
    return {
      update(done) {
        const elapsed = now() - start;
        if (elapsed < due) return;
        [due, isDrawn] = [elapsed + REDRAW_MS, true];
        const filled = settings.total ? Math.round(BAR_WIDTH * Math.min(1, done / settings.total)) : undefined;
        const bar = filled === undefined ? '' : `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] `;
        const line = `${bar}${describe(settings, done, elapsed)} ${label}`;
        // The cursor goes back, so that a log line written meanwhile starts at the margin.
        terminal.write(`${line.slice(0, (terminal.columns || 80) - 1)}\x1b[K\r`);
      },
      end() {
        if (isDrawn) terminal.write('\x1b[K');
      },
    };
  };
}
