import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { quote } from '../../core/format.js';
import { formatLock, readLock, recordOf, staleLock, writeLock } from '../../engines/tools/lock.js';
import { labelOf, needOfPin, pinAll } from '../../engines/tools/pin-tools.js';
import { toolsInFile, toolsNamed } from './tools-file.js';
import type { pin } from './tools.command.js';

export async function run(options: Options<typeof pin>, context: Context): Promise<Outputs<typeof pin>> {
  const { names, check } = options;
  const { tools, lock } = await toolsInFile(options, context);
  const variants = toolsNamed(names, tools).flatMap((tool) => tool.variants);
  const found = await readLock(lock, context);
  const old = found ?? [];
  const used = new Set(variants.map((variant) => recordOf(old, variant)));
  const unused = old.filter((record) => !used.has(record) && (names.length === 0 || names.includes(record.tool)));

  if (check) {
    if (!found) throw staleLock(`there is no ${quote(lock.name)}`);
    const faults = [
      ...variants.map((variant) => [labelOf(variant), needOfPin(variant, old)]),
      ...unused.map((record) => [labelOf(record), 'it is no longer listed']),
    ].flatMap(([label, fault]) => (fault === undefined ? [] : [`${label}: ${fault}`]));
    if (faults.length > 0) throw staleLock([`${quote(lock.name)} is stale`, ...faults].join('\n  '));
    context.log.info(`${lock.name} is up to date`);
    return { path: lock.place, changed: false };
  }

  const due = variants.filter((variant) => names.length > 0 || needOfPin(variant, old) !== undefined);
  const replaced = new Set([...unused, ...due.map((variant) => recordOf(old, variant))]);
  const records = [...old.filter((record) => !replaced.has(record)), ...(await pinAll(due, old, context))];
  const changed = formatLock(records) !== formatLock(old);
  if (changed) await writeLock(lock, records, context);
  for (const record of unused) context.log.info(`Dropped ${labelOf(record)}`);
  context.log.info(changed ? `Wrote ${lock.name}` : `${lock.name} is up to date`);
  return { path: lock.place, changed };
}
