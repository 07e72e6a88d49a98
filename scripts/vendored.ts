// Files of other packages that dist/ holds as they are, outside the bundle.
import fs from 'node:fs';
import path from 'node:path';

/** By package: the files to copy to dist/vendor/<package>/. Each list includes the licence. */
const VENDORED: Record<string, string[]> = {
  '7z-wasm': ['7zz.es6.js', '7zz.wasm', 'License.txt', 'unRarLicense.txt'],
};

export function copyVendoredFiles(root: string, dist: string): void {
  for (const [name, files] of Object.entries(VENDORED)) {
    for (const file of files) {
      const target = path.join(dist, 'vendor', name, file);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, fs.readFileSync(path.join(root, 'node_modules', name, file)));
    }
  }
}
