// Files of other packages that dist/ holds as they are, outside the bundle.
import fs from 'node:fs';
import path from 'node:path';

/** By package: the files to copy to dist/vendor/<package>/. Each list includes the licence. */
const VENDORED: Record<string, string[]> = {
  '7z-wasm': ['7zz.es6.js', '7zz.wasm', 'License.txt', 'unRarLicense.txt'],
};

/** Licences that packages refer to or leave out: each file of scripts/notices/, and where in dist/vendor/ it goes. */
const NOTICES = { 'LGPL-2.1.txt': '7z-wasm/LGPL-2.1.txt', 'zstd.txt': 'zstd/LICENSE.txt' };

export function copyVendoredFiles(root: string, dist: string): void {
  const copy = (from: string, to: string): void => {
    const target = path.join(dist, 'vendor', to);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, fs.readFileSync(path.join(root, from)));
  };
  for (const [name, files] of Object.entries(VENDORED)) {
    for (const file of files) copy(`node_modules/${name}/${file}`, `${name}/${file}`);
  }
  for (const [file, target] of Object.entries(NOTICES)) copy(`scripts/notices/${file}`, target);
}
