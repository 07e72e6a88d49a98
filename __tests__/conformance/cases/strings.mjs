import { bytes, cmake, encode, fails, intelHex, ok, sRecord } from '../kit.mjs';

const words = { 'a.txt': 'a\nbb\nccc\n\ndddd\nbb\n' };
const firmware = {
  'a.hex': [intelHex(4, '\0\0'), intelHex(0, 'boot\0load'), intelHex(0, 'er 1.2\n', 9), intelHex(1), ''].join('\n'),
};

/** Reads one file once for each set of options, into the variables v0, v1 and so on. */
const reads = (name, content, ...optionSets) =>
  ok(name, optionSets.map((options, index) => `file(STRINGS in.txt v${index} ${options})`).join('\n'), {
    files: { 'in.txt': content },
    vars: optionSets.map((_, index) => `v${index}`).join(' '),
  });

/** The same, with one REGEX for each space-separated pattern. */
const matches = (name, lines, patterns) =>
  reads(name, `${lines.split(' ').join('\n')}\n`, ...patterns.split(' ').map((pattern) => `REGEX [=[${pattern}]=]`));

export default [
  reads('blank lines are kept', '\none\n\n  two\t\nlast', ''),
  reads('empty file', '', ''),
  reads('carriage returns are dropped everywhere', 'one\r\ntw\ro\r\n\r\n', ''),
  reads('semicolons are escaped', 'a;b\n;\nc\\;d\n[e;f]\n', ''),
  reads('binary bytes separate strings', bytes('ab\x00\x00cd\x01ef\x7fgh\xffij\x0ckl\x00\nmn'), ''),
  reads('non-ASCII text needs ENCODING', 'café au lait\n日本語\n🙂!\n', '', 'ENCODING UTF-8'),
  reads('invalid UTF-8 separates strings', bytes('ab\xffcd\x80ef\xc3\xa9\n'), 'ENCODING UTF-8'),
  reads('a UTF-8 byte order mark selects the encoding', '\ufeffnaïve\nsecond\n', ''),
  ...['UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'].map((encoding) =>
    ok(
      `${encoding} with and without a byte order mark`,
      cmake`
      file(STRINGS marked.txt marked)
      file(STRINGS bare.txt bare ENCODING ${encoding})
      file(STRINGS bare.txt undeclared)`,
      {
        files: { 'marked.txt': encode(encoding, '\ufeffone\r\ncafé 日 two\n'), 'bare.txt': encode(encoding, 'ab\ncd') },
        vars: 'marked bare undeclared',
      },
    ),
  ),
  reads('LENGTH_MINIMUM', words['a.txt'], 'LENGTH_MINIMUM 1', 'LENGTH_MINIMUM 3', 'LENGTH_MINIMUM 9'),
  reads(
    'LENGTH_MAXIMUM splits long strings',
    'abcdefgh\nijk\nl\n',
    'LENGTH_MAXIMUM 3',
    'LENGTH_MAXIMUM 3 LENGTH_MINIMUM 3',
    'LENGTH_MAXIMUM 0',
  ),
  reads('LIMIT_COUNT', `bb\n${words['a.txt']}`, 'LIMIT_COUNT 3', 'LIMIT_COUNT 0', 'LIMIT_COUNT 1 REGEX ...'),
  reads('LIMIT_INPUT', words['a.txt'], 'LIMIT_INPUT 0', 'LIMIT_INPUT 5', 'LIMIT_INPUT 7'),
  reads('LIMIT_OUTPUT', words['a.txt'], 'LIMIT_OUTPUT 0', 'LIMIT_OUTPUT 5', 'LIMIT_OUTPUT 6', 'LIMIT_OUTPUT 99'),
  reads(
    'NEWLINE_CONSUME',
    'one\r\ntwo\n\0three\n',
    'NEWLINE_CONSUME',
    'NEWLINE_CONSUME REGEX "^one.two"',
    'NEWLINE_CONSUME REGEX ^two',
  ),
  matches('REGEX basics', 'cat cart ct Cat concat dog', '^cat$ ca?t ^c.*t$ ^(cat|dog)$ [A-Z] ^[^c] ar+t'),
  matches('REGEX has no class escapes', 'd 7 w s b x_y', cmake`\d \w \s \b [\d]`),
  matches('REGEX has no counted repeats or POSIX classes', 'aa a{2} 5 t]', '^a{2}$ ^[[:digit:]]$'),
  matches('REGEX bracket corner cases', 'x]y a-b q\\r z^ m', cmake`[]] [a-] [\] [z^]$ ^[^]-]+$`),
  ok(
    'REGEX stores the groups of the last match',
    cmake`
    file(STRINGS v.h out REGEX "^#define +([A-Z_]+) +([0-9]+)")`,
    {
      files: { 'v.h': '#define MAJOR 4\n#define  MINOR 31 // note\n#endif\n' },
      vars: 'out CMAKE_MATCH_0 CMAKE_MATCH_1 CMAKE_MATCH_2 CMAKE_MATCH_COUNT',
    },
  ),
  ok(
    'a later match clears older groups and a miss keeps them',
    cmake`
    file(STRINGS a.txt out REGEX "(c)(c)(c)")
    file(STRINGS a.txt out REGEX "nothing")
    set(missed "\${CMAKE_MATCH_0}|\${CMAKE_MATCH_3}|\${CMAKE_MATCH_COUNT}")
    file(STRINGS a.txt out REGEX "^(d+)")
    set(hit "\${CMAKE_MATCH_1}|\${CMAKE_MATCH_3}|\${CMAKE_MATCH_COUNT}")`,
    { files: words, vars: 'missed hit' },
  ),
  ok('Intel Hex is converted', 'file(STRINGS a.hex out)', { files: firmware, vars: 'out', project: true }),
  ok('NO_HEX_CONVERSION', 'file(STRINGS a.hex out NO_HEX_CONVERSION)', { files: firmware, vars: 'out', project: true }),
  ok('S-records are converted', 'file(STRINGS a.srec out)', {
    files: {
      'a.srec': [sRecord(1, 'short\n'), sRecord(2, 'medium\0'), sRecord(3, 'long'), sRecord(9), ''].join('\r\n'),
    },
    vars: 'out',
    project: true,
  }),
  fails('REGEX has no lazy quantifier', /compiled/, 'file(STRINGS a.txt out REGEX "a+?")', { files: words }),
  fails('REGEX has no (?:) group', /compiled/, 'file(STRINGS a.txt out REGEX "(?:a)")', { files: words }),
  fails('unknown ENCODING', /ENCODING/, 'file(STRINGS a.txt out ENCODING latin1)', { files: words }),
  fails('negative limit', /unsigned/, 'file(STRINGS a.txt out LIMIT_COUNT -1)', { files: words }),
  fails('missing file', /cannot be read/, 'file(STRINGS absent.txt out)'),
];
