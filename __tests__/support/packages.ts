import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './programs.js';

/** For a package that is too heavy, or too foreign, for a dev dependency. Installs it when first needed, and gives its folder. */
export function packageOnDemand(name, version) {
  const prefix = path.join(ROOT, 'node_modules/.cache', `${name}@${version}`);
  const marker = path.join(prefix, 'installed');
  if (!fs.existsSync(marker)) {
    fs.mkdirSync(prefix, { recursive: true });
    // --force lets a package for another system in.
    execFileSync(
      'npm',
      ['install', '--prefix', prefix, '--ignore-scripts', '--no-audit', '--force', `${name}@${version}`],
      { stdio: 'pipe' },
    );
    fs.writeFileSync(marker, '');
  }
  return path.join(prefix, 'node_modules', name);
}
