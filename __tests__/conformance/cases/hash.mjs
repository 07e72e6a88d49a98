import { cmake, fails, noise, ok, symlink } from '../kit.mjs';

const ALGORITHMS = [
  'MD5',
  'SHA1',
  'SHA224',
  'SHA256',
  'SHA384',
  'SHA512',
  'SHA3_224',
  'SHA3_256',
  'SHA3_384',
  'SHA3_512',
];
const files = { 'empty.txt': '', 'dos.txt': 'one\r\ntwo\r\n', 'big.bin': noise(150_001), link: symlink('big.bin') };

export default [
  ...ALGORITHMS.map((algorithm) =>
    ok(
      algorithm,
      cmake`
      file(${algorithm} empty.txt blank)
      file(${algorithm} dos.txt text)
      file(${algorithm} \${CMAKE_CURRENT_SOURCE_DIR}/link binary)`,
      { files, vars: 'blank text binary' },
    ),
  ),
  fails('missing file', /failed to read/, 'file(SHA256 absent.txt out)'),
  fails('extra argument', /requires a file name/, 'file(MD5 dos.txt out HEX)', { files }),
];
