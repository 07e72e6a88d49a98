import { closeSync, openSync, utimesSync } from 'node:fs';
import { systemPath } from '../../system/bytes.js';
import { isPauseDue, pause } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { attempt } from '../../core/system-errors.js';
import { targetAt } from '../../system/entries.js';
import { locate } from '../../system/paths/locate.js';
import type { touch } from './touch.command.js';

async function touchAll(paths: readonly string[], create: boolean, context: Context): Promise<Outputs<typeof touch>> {
  for (const name of paths) {
    if (isPauseDue()) await pause(context.signal);
    const file = locate(name, context);
    attempt(`touch "${name}"`, () => {
      const now = new Date();
      if (targetAt(file)) utimesSync(systemPath(file), now, now);
      else if (create) closeSync(openSync(systemPath(file), 'a'));
    });
  }
  return {};
}

export function runTouch({ paths }: Options<typeof touch>, context: Context): Promise<Outputs<typeof touch>> {
  return touchAll(paths, true, context);
}

export function runTouchNocreate({ paths }: Options<typeof touch>, context: Context): Promise<Outputs<typeof touch>> {
  return touchAll(paths, false, context);
}
