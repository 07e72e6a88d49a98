// The rows that run once, for their peak memory.
import fs from 'node:fs';
import path from 'node:path';
import { fileDigest, treeDigest } from './inputs.js';
import { MB, ours } from './sides.js';
import { downloadSides } from './transfer-rows.js';

export function memoryRows(bench) {
  const { inputs, out, url } = bench;

  /** Packs and unpacks, as two rows. The second reads what the first left among the inputs. */
  function roundTrip(what, extension, folder) {
    const file = () => inputs.place(`${path.basename(folder())}.own.${extension}`);
    const same = () => treeDigest(path.join(out, 'pkg')) === treeDigest(path.join(folder(), 'pkg'));
    return [
      {
        work: `create ${extension} of ${what}`,
        limit: 200,
        side: () => ours(['archive-create', file(), 'pkg'], { cwd: folder(), result: () => fs.existsSync(file()) }),
      },
      {
        work: `extract ${extension} of ${what}`,
        limit: 200,
        side: () => ours(['archive-extract', file()], { cwd: out, result: same }),
      },
    ];
  }

  const singleFile = (bytes) =>
    inputs.once(`single-${bytes}`, (folder) => {
      fs.mkdirSync(path.join(folder, 'pkg'), { recursive: true });
      fs.linkSync(inputs.noise(bytes), path.join(folder, 'pkg/file'));
    });

  const hugeFile = () =>
    inputs.once('huge', (folder) => {
      fs.mkdirSync(path.join(folder, 'pkg'), { recursive: true });
      fs.writeFileSync(path.join(folder, 'pkg/file'), 'start');
      fs.truncateSync(path.join(folder, 'pkg/file'), 4.5 * 2 ** 30);
      fs.appendFileSync(path.join(folder, 'pkg/file'), 'end');
    });

  return [
    { work: 'download 2 GB', limit: 150, side: () => downloadSides(bench, 2000 * MB)[0] },
    {
      work: 'upload 2 GB',
      limit: 150,
      side() {
        const [file, received] = [inputs.noise(2000 * MB), inputs.place('received')];
        return ours(['upload', file, `${url}/received`], { result: () => fileDigest(received) === fileDigest(file) });
      },
    },
    ...['tar.gz', 'zip', 'tar.zst'].flatMap((extension) => [
      ...roundTrip('2 GB in a single file', extension, () => singleFile(2000 * MB)),
      ...roundTrip('150,000 entries', extension, () => inputs.corpus(27)),
    ]),
    ...roundTrip('one file of 4.5 GiB', 'zip', hugeFile),
  ];
}
