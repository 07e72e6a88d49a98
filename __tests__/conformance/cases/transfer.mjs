import { cmake, digest, fails, noise, ok, served } from '../kit.mjs';

const hello = served('hello.txt');
const login = (password) => `machine 127.0.0.1 login ann password ${password}\n`;
const codes = (names) =>
  names
    .split(' ')
    .map((name) => `${name}:code`)
    .join(' ');

export default [
  ok(
    'DOWNLOAD saves the bytes',
    cmake`
    file(DOWNLOAD \${URL}/files/hello.txt old.txt STATUS status)
    file(DOWNLOAD \${URL}/files/large.bin new/dir/large.bin SHOW_PROGRESS TIMEOUT 15 INACTIVITY_TIMEOUT 15)
    file(DOWNLOAD \${URL}/files/empty.txt \${CMAKE_CURRENT_BINARY_DIR}/empty.txt)
    file(DOWNLOAD \${URL}/chunked chunked.txt)`,
    { files: { 'old.txt': 'x'.repeat(99) }, vars: 'status:code' },
  ),
  ok('DOWNLOAD without a file, with LOG', 'file(DOWNLOAD ${URL}/files/hello.txt STATUS status LOG log)', {
    vars: 'status:code log:filled',
  }),
  ok(
    'Content-Encoding is neither asked for nor undone',
    cmake`
    file(DOWNLOAD \${URL}/gzipped body.gz)
    file(DOWNLOAD \${URL}/header/accept-encoding asked.txt)`,
  ),
  ok(
    'redirects are followed',
    cmake`
    file(DOWNLOAD \${URL}/redirect/301/redirect/302/redirect/307/files/hello.txt a.txt STATUS status)
    file(DOWNLOAD \${URL}/loop STATUS endless)`,
    { vars: codes('status endless') },
  ),
  ok(
    'HTTP errors',
    cmake`
    file(DOWNLOAD \${URL}/files/absent STATUS not_found)
    file(DOWNLOAD \${URL}/status/500 STATUS broken)`,
    { vars: codes('not_found broken') },
  ),
  ok(
    'transport errors',
    cmake`
    file(DOWNLOAD \${URL}/hangup STATUS no_reply)
    file(DOWNLOAD \${URL}/truncated STATUS partial)
    file(DOWNLOAD nonsense://\${BARE_URL}/files/hello.txt STATUS scheme)`,
    { vars: codes('no_reply partial scheme') },
  ),
  ok('TIMEOUT', 'file(DOWNLOAD ${URL}/stall TIMEOUT 1 STATUS status)', { vars: 'status:code' }),
  ok('INACTIVITY_TIMEOUT', 'file(DOWNLOAD ${URL}/stall INACTIVITY_TIMEOUT 1 STATUS status)', { vars: 'status:code' }),
  ok(
    'EXPECTED_HASH and EXPECTED_MD5',
    cmake`
    file(DOWNLOAD \${URL}/files/hello.txt a.txt EXPECTED_HASH SHA256=${digest('sha256', hello)} STATUS status)
    file(DOWNLOAD \${URL}/files/hello.txt stale.txt EXPECTED_MD5 ${digest('md5', hello).toUpperCase()})`,
    { files: { 'stale.txt': 'stale' }, vars: 'status:code' },
  ),
  ok(
    'a file with the expected hash is not fetched again',
    cmake`
    file(DOWNLOAD \${URL}/status/500 a.txt EXPECTED_HASH SHA1=${digest('sha1', 'cached')} STATUS status)`,
    { files: { 'a.txt': 'cached' }, vars: 'status:code', mtimes: true },
  ),
  fails(
    'a hash mismatch is fatal even with STATUS',
    /mismatch/,
    cmake`file(DOWNLOAD \${URL}/files/hello.txt a.txt EXPECTED_MD5 ${digest('md5', '')} STATUS status)`,
  ),
  fails(
    'a failed download with a hash is fatal even with STATUS',
    /failed download/,
    cmake`file(DOWNLOAD \${URL}/status/404 a.txt EXPECTED_MD5 ${digest('md5', hello)} STATUS status)`,
  ),
  fails(
    'a hash needs a file',
    /not saved/,
    cmake`file(DOWNLOAD \${URL}/files/hello.txt EXPECTED_MD5 ${digest('md5', hello)})`,
  ),
  fails('unknown hash algorithm', /ALGO/, 'file(DOWNLOAD ${URL}/files/hello.txt a.txt EXPECTED_HASH CRC32=00)'),
  ok(
    'RANGE_START and RANGE_END',
    cmake`
    file(DOWNLOAD \${URL}/files/alphabet.txt both.txt RANGE_START 2 RANGE_END 5)
    file(DOWNLOAD \${URL}/files/alphabet.txt tail.txt RANGE_START 20)
    file(DOWNLOAD \${URL}/files/alphabet.txt head.txt RANGE_END 3)`,
  ),
  ok(
    'HTTPHEADER',
    cmake`
    file(DOWNLOAD \${URL}/header/x-two two.txt HTTPHEADER "X-One: 1" HTTPHEADER "X-Two: a: b")
    file(DOWNLOAD \${URL}/header/accept accept.txt HTTPHEADER "Accept: text/plain")`,
  ),
  ok(
    'USERPWD and credentials in the URL',
    cmake`
    file(DOWNLOAD \${URL}/auth/files/hello.txt a.txt USERPWD ann:s3cret STATUS right)
    file(DOWNLOAD \${URL}/auth/files/hello.txt USERPWD ann:guess STATUS wrong)
    file(DOWNLOAD http://ann:s3cret@\${BARE_URL}/auth/files/hello.txt STATUS inline)`,
    { vars: codes('right wrong inline') },
  ),
  ok(
    'NETRC and NETRC_FILE',
    cmake`
    file(DOWNLOAD \${URL}/auth/files/hello.txt STATUS default)
    file(DOWNLOAD \${URL}/auth/files/hello.txt STATUS ignored NETRC IGNORED)
    file(DOWNLOAD \${URL}/auth/files/hello.txt STATUS at_home NETRC OPTIONAL)
    file(DOWNLOAD \${URL}/auth/files/hello.txt STATUS named NETRC REQUIRED NETRC_FILE wrong.netrc)
    set(CMAKE_NETRC REQUIRED)
    file(DOWNLOAD \${URL}/auth/files/hello.txt STATUS by_variable)
    set(CMAKE_NETRC_FILE wrong.netrc)
    file(DOWNLOAD \${URL}/auth/files/hello.txt STATUS named_by_variable)`,
    {
      files: { 'home/.netrc': login('s3cret'), 'wrong.netrc': login('guess') },
      vars: codes('default ignored at_home named by_variable named_by_variable'),
    },
  ),
  fails('unknown NETRC level', /NETRC/, 'file(DOWNLOAD ${URL}/files/hello.txt NETRC SOMETIMES STATUS status)'),
  ok(
    'TLS_VERIFY and TLS_CAINFO',
    cmake`
    file(DOWNLOAD \${TLS_URL}/files/hello.txt STATUS untrusted)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt a.txt STATUS unchecked TLS_VERIFY OFF)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt b.txt STATUS trusted TLS_VERIFY ON TLS_CAINFO \${TLS_CA})
    set(ENV{CMAKE_TLS_VERIFY} 0)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt STATUS by_environment)`,
    { vars: codes('untrusted unchecked trusted by_environment') },
  ),
  ok(
    'TLS_VERSION',
    cmake`
    set(CMAKE_TLS_CAINFO \${TLS_CA})
    file(DOWNLOAD \${TLS_URL}/files/hello.txt STATUS offered TLS_VERSION 1.2)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt STATUS too_new TLS_VERSION 1.3)
    set(CMAKE_TLS_VERSION 1.3)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt STATUS by_variable)`,
    { vars: codes('offered too_new by_variable') },
  ),
  ok(
    'file URLs',
    cmake`
    file(DOWNLOAD "file://\${CMAKE_CURRENT_SOURCE_DIR}/with space.txt" down.txt STATUS down)
    file(DOWNLOAD file://\${CMAKE_CURRENT_SOURCE_DIR}/absent STATUS absent)
    file(UPLOAD down.txt file://\${CMAKE_CURRENT_SOURCE_DIR}/up.txt STATUS up)`,
    { files: { 'with space.txt': 'local' }, vars: codes('down absent up') },
  ),
  ok(
    'UPLOAD sends a PUT',
    cmake`
    file(UPLOAD a.bin \${URL}/put/a.bin STATUS status LOG log SHOW_PROGRESS TIMEOUT 15)
    file(UPLOAD empty \${URL}/auth/put/empty USERPWD ann:s3cret HTTPHEADER "X-Note: hi")`,
    { files: { 'a.bin': noise(200_000), empty: '' }, vars: 'status:code log:filled' },
  ),
  ok(
    'UPLOAD errors',
    cmake`
    file(UPLOAD a \${URL}/status/500 STATUS broken)
    file(UPLOAD a \${URL}/auth/put/a STATUS denied)
    file(UPLOAD a \${TLS_URL}/put/a STATUS untrusted)`,
    { files: { a: 'text' }, vars: codes('broken denied untrusted') },
  ),
  fails('UPLOAD of a missing file', /cannot open/, 'file(UPLOAD absent ${URL}/put/a STATUS status)'),
];
