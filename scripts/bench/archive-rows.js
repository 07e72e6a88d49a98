// The rows that pack and unpack.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { CMAKE, treeDigest } from './inputs.js';
import { cmakeWith, native, ours } from './sides.js';

const FORMATS = {
  'tar.gz': { options: 'COMPRESSION GZip', pack: ['tar, pigz', 'tar -I pigz -cf'] },
  zip: { options: 'FORMAT zip', pack: ['zip', 'zip -qr'] },
  'tar.xz': { options: 'COMPRESSION XZ', pack: ['tar, xz -T0', "tar -I 'xz -T0' -cf"] },
  'tar.zst': { options: 'COMPRESSION Zstd', pack: ['tar, zstd -T0', "tar -I 'zstd -T0' -cf"] },
};

// xz at level 6 has a dictionary of 8 MiB. By xz(1), that takes 94 MiB in each encoder and 9 MiB in a decoder.
const XZ_ENCODER_MB = 99;
const XZ_DECODER_MB = 9;

/** The corpus and its archive, as CMake writes it. */
export const packedCorpus = (inputs, extension, scale) => ({
  folder: inputs.corpus(scale),
  file: inputs.archive(scale, extension, FORMATS[extension].options),
});

export function archiveRows({ inputs, out, cores }) {
  const cmake = cmakeWith(inputs);

  const createRow = (extension, target, allowance) => ({
    work: `create ${extension}`,
    rounds: extension === 'tar.xz' ? 1 : extension === 'tar.zst' ? 21 : 7,
    allowance,
    sides(scale) {
      const { options, pack } = FORMATS[extension];
      const file = path.join(out, `a.${extension}`);
      const result = () => {
        execFileSync(CMAKE, ['-E', 'tar', 'xf', file], { cwd: out });
        const digest = treeDigest(path.join(out, 'pkg'));
        return digest === treeDigest(path.join(inputs.corpus(scale), 'pkg')) && digest;
      };
      const shared = { cwd: inputs.corpus(scale), product: path.basename(file), result };
      return [
        ours(['archive-create', file, 'pkg'], shared),
        cmake(`file(ARCHIVE_CREATE OUTPUT ${file} PATHS pkg ${options})`, { ...shared, target }),
        native(pack[0], `${pack[1]} ${file} pkg`, shared),
      ];
    },
  });

  const extractRow = (what, target, inputOf, more) => ({
    work: `extract ${what}`,
    rounds: 21,
    sides(scale) {
      const { file, folder } = inputOf(scale);
      const shared = { cwd: out, result: () => treeDigest(out) === treeDigest(folder) };
      const [name, command] = file.endsWith('.zip') ? ['unzip', 'unzip -q'] : ['GNU tar', 'tar -xf'];
      return [
        ours(['archive-extract', file], shared),
        cmake(`file(ARCHIVE_EXTRACT INPUT ${file})`, { ...shared, target }),
        native(name, `${command} ${file}`, shared),
      ];
    },
    ...more,
  });
  const byCmake = (extension) => (scale) => packedCorpus(inputs, extension, scale);
  const byTar = (folder, extension, compressor) => ({ folder, file: inputs.tar(folder, extension, compressor) });

  return [
    createRow('tar.gz', 0.6),
    createRow('zip', 0.8),
    createRow('tar.xz', 0.8, cores * XZ_ENCODER_MB),
    createRow('tar.zst', 1.25),
    extractRow('tar.gz', 0.9, byCmake('tar.gz')),
    extractRow('zip', 0.9, byCmake('zip')),
    extractRow('tar.zst', 1, byCmake('tar.zst')),
    extractRow('tar.xz of several blocks', 0.9, (scale) => byTar(inputs.corpus(scale), 'blocks.tar.xz', 'xz -T2'), {
      allowance: cores * XZ_DECODER_MB,
    }),
    extractRow('tar.xz of one block', 1.5, byCmake('tar.xz'), { allowance: XZ_DECODER_MB, rounds: 9 }),
    extractRow('tar.gz of a `node_modules`', 0.65, () => byTar(inputs.modules(), 'tar.gz', 'pigz'), {
      rounds: 11,
      isFixed: true,
    }),
    extractRow('tar.xz of a `node_modules`', 0.9, () => byTar(inputs.modules(), 'tar.xz', 'xz -T2'), {
      rounds: 5,
      isFixed: true,
    }),
  ];
}
