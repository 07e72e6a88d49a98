import read from '../../conformance/cases/read.mjs';
import strings from '../../conformance/cases/strings.mjs';
import timestamp from '../../conformance/cases/timestamp.mjs';
import { at, cmake, fails, file, intelHex, ok, prose, sRecord } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';

/** One call for each file, into the variables v0, v1 and so on. */
function onEach(name, call, contents, options = {}) {
  const files = Object.fromEntries(contents.map((content, index) => [`v${index}`, content]));
  const names = Object.keys(files);
  return ok(name, names.map(call).join('\n'), { files, vars: names.join(' '), ...options });
}

const MOMENTS = [
  '1970-01-01T00:00:01Z',
  '2020-12-31T23:59:59Z',
  '2021-03-14T06:59:59Z',
  '2021-03-14T07:00:00Z',
  '2021-10-31T00:59:59Z',
  '2021-10-31T01:00:00Z',
  '2024-02-29T12:00:00Z',
  '2024-12-30T00:00:00Z',
  '2037-07-01T00:00:00Z',
].map((moment) => file('', { mtime: at(moment) }));

const ZONES = [
  'Asia/Tokyo',
  ':Europe/Berlin',
  'Australia/Lord_Howe',
  'America/Sao_Paulo',
  'JST-9',
  'CET-1CEST,M3.5.0,M10.5.0/3',
  '<-0330>3:30<-0230>,J300/1,59',
  'UTC',
  'Nowhere/Land',
];

compareWithCMake('read', [
  ...read,
  onEach(
    'CRLF across chunks',
    (v) => `file(READ ${v} ${v})`,
    [0, 1].map((pad) => 'x'.repeat(pad) + '\r\n'.repeat(40_000)),
  ),
  onEach('LIMIT -1 and a far OFFSET', (v) => `file(READ ${v} ${v} OFFSET 70000 LIMIT -1)`, [prose(4000), 'short']),
]);

compareWithCMake('strings', [
  ...strings,
  onEach(
    'characters across chunks',
    (v) => `file(STRINGS ${v} ${v} ENCODING UTF-8)`,
    ['', 'a', 'ab', 'abc'].map((pad) => pad + '🙂'.repeat(17_000)),
  ),
  onEach('a keyword without a value', (v) => `file(STRINGS ${v} ${v} LIMIT_COUNT REGEX b ENCODING)`, ['a\nb\n']),
  onEach(
    'files that are nearly hexadecimal records',
    (v) => `file(STRINGS ${v} ${v} LIMIT_INPUT 40)`,
    [
      `${intelHex(0, 'one')}\ntext\n`,
      `${intelHex(0, 'one')}\n${sRecord(1, 'two')}\n`,
      `${intelHex(0, 'one')}\n${intelHex(6, 'two')}\n`,
      `${intelHex(0, 'one').toLowerCase()}\r\n${intelHex(1)}\r\n${intelHex(0, 'two')}`,
      `${intelHex(0, 'wrong sum').slice(0, -2)}00`,
      `${intelHex(0, 'odd')}0`,
      `${intelHex(0, 'a longer line\n')}\n`.repeat(3000),
      `${sRecord(1, 'one')}\n${sRecord(5)}\n${sRecord(7)}\n`,
      'Some text\n',
      ':)\n',
    ],
    { project: true },
  ),
  ok(
    'ten groups and more',
    cmake`file(STRINGS a v REGEX "(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)")
    set(seen "\${CMAKE_MATCH_9}|\${CMAKE_MATCH_10}|\${CMAKE_MATCH_COUNT}")`,
    { files: { a: 'abcdefghijk' }, vars: 'seen' },
  ),
  fails('an unknown keyword', /unknown argument/, 'file(STRINGS a v LIMIT 1)', { files: { a: '' } }),
]);

compareWithCMake('timestamp', [
  ...timestamp,
  ...ZONES.map((TZ) =>
    onEach(`TZ=${TZ}`, (v) => `file(TIMESTAMP ${v} ${v} "%Y-%m-%d %H:%M:%S %z %Z %j %U %V %I %s")`, MOMENTS, {
      env: { TZ },
    }),
  ),
  onEach('TZ set by the script', (v) => `set(ENV{TZ} XYZ-3)\nfile(TIMESTAMP ${v} ${v} "%H %Z")`, MOMENTS.slice(1, 2)),
  onEach('a format after UTC', (v) => `file(TIMESTAMP ${v} ${v} UTC %Y)`, MOMENTS.slice(1, 2)),
  onEach('an empty format', (v) => `file(TIMESTAMP ${v} ${v} "" UTC)`, MOMENTS.slice(1, 2)),
]);
