// The rows that download, and install what has arrived.
import path from 'node:path';
import { packedCorpus } from './archive-rows.js';
import { fileDigest, treeDigest } from './inputs.js';
import { cmakeWith, MB, native, NODE, ours } from './sides.js';

const TOOLS = ['one', 'two', 'three', 'four', 'five'];
const BY_HAND = 'curl, sha256sum, tar';

export function downloadSides({ inputs, out, url }, bytes) {
  const cmake = cmakeWith(inputs);
  const file = inputs.noise(bytes);
  const [source, digest, saved] = [`${url}/${path.basename(file)}`, fileDigest(file), path.join(out, 'file')];
  const result = () => fileDigest(saved) === digest;
  return [
    ours(['download', source, saved, '--expected-hash', digest], { result }),
    cmake(`file(DOWNLOAD ${source} ${saved} EXPECTED_HASH SHA256=${digest})`, { result, target: 0.6 }),
    {
      name: '`tc.downloadTool`, hash',
      argv: [NODE, inputs.peer('download-tool.js'), source, saved, digest],
      result,
      target: 1,
    },
    native('curl, openssl', `curl -sS ${source} | tee ${saved} | openssl dgst -sha256`, { result }),
  ];
}

export function transferRows(bench) {
  const { inputs, out, url, distantUrl } = bench;

  function toolAt(server, scale) {
    const { folder, file } = packedCorpus(inputs, 'tar.gz', scale);
    const [source, digest] = [`${server}/${path.basename(file)}`, fileDigest(file)];
    const byHand = (name) =>
      `curl -fsS -o ${name}.tgz ${source} && echo '${digest}  ${name}.tgz' | sha256sum -c && mkdir ${name} && tar -xf ${name}.tgz -C ${name}`;
    const isIn = (name) => treeDigest(path.join(out, name, 'pkg')) === treeDigest(path.join(folder, 'pkg'));
    return { source, digest, byHand, isIn };
  }

  return [
    { work: 'download and verify 512 MB', sides: (scale) => downloadSides(bench, 512 * MB * scale) },
    {
      work: 'download, verify and unpack the tar.gz',
      rounds: 21,
      sides(scale) {
        const { source, digest, byHand, isIn } = toolAt(url, scale);
        const shared = { cwd: out, result: () => isIn('tool') };
        return [
          ours(['download', source, '--expected-hash', digest, '--extract-to', 'tool'], shared),
          native(BY_HAND, byHand('tool'), { ...shared, target: 0.9 }),
        ];
      },
    },
    {
      work: '`setup` of five such tools, at 100 ms and 20 MB/s',
      rounds: 7,
      isFixed: true,
      sides() {
        const { source, digest, byHand, isIn } = toolAt(distantUrl, 1);
        const entry = (name) => `${name}:\n  url: ${source}\n  expected-hash: SHA256=${digest}\n  bin: cmake\n`;
        const shared = { cwd: out, result: () => TOOLS.every(isIn) };
        return [
          ours(['setup', '--tools', TOOLS.map(entry).join(''), '--destination', out], shared),
          native(BY_HAND, TOOLS.map(byHand).join(' && '), { ...shared, target: 0.45 }),
        ];
      },
    },
  ];
}
