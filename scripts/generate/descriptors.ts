import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from '../../src/core/command.js';

export const ROOT = path.resolve(import.meta.dirname, '../..');

export interface Found {
  readonly family: string;
  /** The descriptor's module, from src/commands/. */
  readonly module: string;
  /** The name it is exported under, which the library uses too. */
  readonly exportName: string;
  readonly command: Command;
}

/** Every descriptor that a file src/commands/<family>/<name>.command.ts exports. */
export async function findDescriptors(): Promise<Found[]> {
  const base = path.join(ROOT, 'src/commands');
  const files = fs
    .readdirSync(base, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.command.ts'));
  const found: Found[] = [];
  for (const file of files.map((name) => name.replaceAll(path.sep, '/')).sort()) {
    const exported: Record<string, Command> = await import(pathToFileURL(path.join(base, file)).href);
    for (const [exportName, command] of Object.entries(exported).filter(([, value]) => value.load)) {
      found.push({ family: path.dirname(file), module: file.replace(/\.ts$/, '.js'), exportName, command });
    }
  }
  return found;
}
