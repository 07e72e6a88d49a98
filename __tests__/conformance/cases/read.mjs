import { bytes, cmake, fails, noise, ok, prose, symlink } from '../kit.mjs';

const digits = { 'digits.txt': '0123456789' };

export default [
  ok(
    'whole files',
    cmake`
    file(READ a.txt relative)
    file(READ \${CMAKE_CURRENT_SOURCE_DIR}/a.txt absolute)
    file(READ link linked)
    set(blank stale)
    file(READ empty.txt blank)
    file(READ long.txt long)`,
    {
      files: { 'a.txt': 'one\n\ntwo', link: symlink('a.txt'), 'empty.txt': '', 'long.txt': prose(5000) },
      vars: 'relative absolute linked blank long',
    },
  ),
  ok('content is not interpreted', 'file(READ a.txt out)', {
    files: { 'a.txt': '\ufeffa;b\\;c ${x} "q" \\n é日本🙂\n' },
    vars: 'out',
  }),
  ok('CRLF and lone CR', 'file(READ dos.txt dos)\nfile(READ mixed.txt mixed)', {
    files: { 'dos.txt': 'one\r\ntwo\r\n', 'mixed.txt': 'a\rb\r\r\nc\r' },
    vars: 'dos mixed',
  }),
  ok(
    'OFFSET',
    cmake`
    file(READ digits.txt middle OFFSET 4)
    file(READ digits.txt end OFFSET 10)
    file(READ digits.txt beyond OFFSET 99)`,
    { files: digits, vars: 'middle end beyond' },
  ),
  ok(
    'LIMIT',
    cmake`
    file(READ digits.txt some LIMIT 3)
    file(READ digits.txt none LIMIT 0)
    file(READ digits.txt all LIMIT 99)
    file(READ digits.txt window LIMIT 3 OFFSET 2)`,
    { files: digits, vars: 'some none all window' },
  ),
  ok(
    'LIMIT across lines',
    'file(READ a.txt line LIMIT 4)\nfile(READ a.txt lines LIMIT 8)\nfile(READ a.txt tail LIMIT 10)',
    { files: { 'a.txt': 'abc\ndef\nghijk' }, vars: 'line lines tail' },
  ),
  ok(
    'OFFSET counts a dropped CR and LIMIT does not',
    'file(READ dos.txt rest OFFSET 4)\nfile(READ dos.txt start LIMIT 6)',
    { files: { 'dos.txt': 'ab\r\ncd\r\nef\r\n' }, vars: 'rest start' },
  ),
  ok('OFFSET and LIMIT count bytes', 'file(READ a.txt out OFFSET 2 LIMIT 6)', {
    files: { 'a.txt': 'é日本語' },
    vars: 'out',
  }),
  ok('HEX', 'file(READ a.bin small HEX)\nfile(READ big.bin big HEX)', {
    files: { 'a.bin': bytes('\x00\x01\r\n\xab\xff'), 'big.bin': noise(70_000) },
    vars: 'small big',
  }),
  ok(
    'HEX with OFFSET and LIMIT',
    'file(READ digits.txt a HEX OFFSET 2 LIMIT 3)\nfile(READ digits.txt b OFFSET 8 LIMIT 5 HEX)',
    { files: digits, vars: 'a b' },
  ),
  fails('missing file', /open for reading/, 'file(READ absent.txt out)'),
  fails('no variable', /at least two/, 'file(READ digits.txt)', { files: digits }),
];
