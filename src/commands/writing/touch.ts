import { paced } from '../../core/cancellation.js';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import type { Path } from '../../core/path.js';
import { attempt } from '../../core/system-errors.js';
import { closeSync, openSync, utimesSync } from '../../system/calls.js';
import { targetAt } from '../../system/entries.js';
import type { touch } from './touch.command.js';

async function touchAll(paths: readonly Path[], create: boolean, context: Context): Promise<Outputs<typeof touch>> {
  for await (const { name, place: file } of paced(paths, context.signal)) {
    attempt(`touch "${name}"`, () => {
      const now = new Date();
      if (targetAt(file)) utimesSync(file, now, now);
      else if (create) closeSync(openSync(file, 'a'));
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
