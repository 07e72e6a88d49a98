import cases from '../../conformance/cases/transfer.mjs';
import { cmake, digest, fails, ok, served } from '../../conformance/kit.mjs';
import { compareWithCMake } from '../../support/conformance.js';

const hello = served('hello.txt');
const codes = (names) => names.replace(/\w+/g, '$&:code');

compareWithCMake('transfer', cases);

compareWithCMake('corners of transfers', [
  ok(
    'the whole text of STATUS',
    cmake`
    file(DOWNLOAD \${URL}/files/hello.txt a STATUS good)
    file(DOWNLOAD \${URL}/files/hello.txt a STATUS kept EXPECTED_HASH SHA3_256=${digest('sha3-256', hello)})
    file(DOWNLOAD \${URL}/files/hello.txt a STATUS kept_md5 EXPECTED_MD5 ${digest('md5', hello)})
    file(DOWNLOAD \${URL}/status/404 STATUS absent)
    file(DOWNLOAD \${URL}/loop STATUS endless)
    file(DOWNLOAD \${URL}/hangup STATUS silent)
    file(DOWNLOAD \${URL}/truncated STATUS short)
    file(DOWNLOAD \${URL}/stall TIMEOUT 1 STATUS slow)
    file(DOWNLOAD file://\${CMAKE_CURRENT_SOURCE_DIR}/absent STATUS local)
    file(UPLOAD a file://\${CMAKE_CURRENT_SOURCE_DIR}/no/such STATUS unwritable)`,
    { vars: 'good kept kept_md5 absent endless silent short slow local unwritable' },
  ),
  ok(
    'URLs without a scheme, with a space, or empty',
    cmake`
    file(DOWNLOAD \${BARE_URL}/files/hello.txt bare.txt)
    file(DOWNLOAD "\${URL}/target/a%20b/../c?d=%2F&e#fragment" target.txt)
    file(DOWNLOAD "\${URL}/files/a b" STATUS space)
    file(DOWNLOAD "" STATUS empty)`,
    { vars: 'space empty' },
  ),
  ok(
    'empty values count as not given',
    'file(DOWNLOAD ${URL}/files/hello.txt "" USERPWD "" HTTPHEADER "" NETRC "" TLS_CAINFO "" TIMEOUT "" STATUS status)',
    { vars: 'status' },
  ),
  ok(
    'the file may follow the options, and the last hash counts',
    cmake`
    file(DOWNLOAD \${URL}/files/hello.txt TIMEOUT 0 a EXPECTED_MD5 ${digest('md5', '')} EXPECTED_HASH SHA1=${digest('sha1', hello)})
    file(DOWNLOAD \${URL}/files/hello.txt b EXPECTED_HASH SHA1=${digest('sha1', '')} EXPECTED_MD5 ${digest('md5', hello)})`,
  ),
  fails(
    'an algorithm in lower case',
    /unknown ALGO/,
    cmake`file(DOWNLOAD \${URL}/files/hello.txt a EXPECTED_HASH md5=${digest('md5', hello)})`,
  ),
  fails('an unknown TLS version', /unknown TLS/, 'file(DOWNLOAD ${URL}/files/hello.txt TLS_VERSION 9 STATUS status)'),
  fails('a directory for the file', /cannot open/, 'file(DOWNLOAD ${URL}/files/hello.txt d STATUS status)', {
    files: { 'd/a': '' },
  }),
  ok(
    'headers that repeat, replace, remove or are empty',
    cmake`
    file(DOWNLOAD \${URL}/header/x-a twice HTTPHEADER "X-A: 1" HTTPHEADER "x-a: é")
    file(DOWNLOAD \${URL}/header/user-agent replaced HTTPHEADER "user-agent: me")
    file(DOWNLOAD \${URL}/header/accept removed HTTPHEADER "Accept:")
    file(DOWNLOAD \${URL}/header/x-a empty HTTPHEADER "X-A;")
    file(DOWNLOAD \${URL}/redirect/302/header/x-a redirected HTTPHEADER "X-A: 1")
    file(DOWNLOAD \${URL}/files/alphabet.txt range HTTPHEADER "Range: bytes=3-5")`,
  ),
  ok(
    'which login wins',
    cmake`
    set(echo \${BARE_URL}/header/authorization)
    set(CMAKE_NETRC_FILE netrc)
    file(DOWNLOAD http://url:p%40ss@\${echo} decoded)
    file(DOWNLOAD http://url:pass@\${echo} option USERPWD "é:a:b")
    file(DOWNLOAD http://\${echo} no_password USERPWD ann)
    file(DOWNLOAD http://\${echo} header USERPWD ann:pass HTTPHEADER "Authorization: Bearer x")
    file(DOWNLOAD http://\${echo} option_over_netrc USERPWD ann:pass NETRC REQUIRED)
    file(DOWNLOAD http://two:pass@\${echo} url_over_netrc NETRC OPTIONAL)
    file(DOWNLOAD http://two:pass@\${echo} netrc_over_url NETRC REQUIRED)
    file(DOWNLOAD http://two@\${echo} completed NETRC OPTIONAL)
    file(DOWNLOAD http://\${echo} first NETRC OPTIONAL)
    file(DOWNLOAD http://\${echo} by_default NETRC OPTIONAL NETRC_FILE other)
    file(DOWNLOAD http://\${echo} no_file NETRC OPTIONAL NETRC_FILE absent)
    file(DOWNLOAD http://\${echo} NETRC REQUIRED NETRC_FILE absent STATUS required)`,
    {
      files: {
        netrc: 'machine 127.0.0.1 login one password "a \\"b"\nmachine 127.0.0.1\n login two\n password 2222\n',
        other:
          '# note\nmachine elsewhere login a password b\nmacdef x\nmachine 127.0.0.1\n\ndefault login c password d\n',
      },
      vars: 'required',
    },
  ),
  ok(
    'ranges at and past the end',
    cmake`
    set(local file://\${CMAKE_CURRENT_SOURCE_DIR}/five)
    file(DOWNLOAD \${URL}/files/alphabet.txt long RANGE_START 24 RANGE_END 99)
    file(DOWNLOAD \${URL}/files/alphabet.txt one RANGE_START 0 RANGE_END 0)
    file(DOWNLOAD \${URL}/redirect/307/files/alphabet.txt moved RANGE_START 1 RANGE_END 2 EXPECTED_MD5 ${digest('md5', 'bc')})
    file(DOWNLOAD \${URL}/files/alphabet.txt RANGE_START 26 STATUS remote)
    file(DOWNLOAD \${local} part RANGE_START 3 RANGE_END 99)
    file(DOWNLOAD \${local} nothing RANGE_START 5)
    file(DOWNLOAD \${local} RANGE_START 6 STATUS past)`,
    { files: { five: 'hello' }, vars: 'remote past' },
  ),
  ok(
    'a CA file that is missing or no certificate, and TLS on a plain port',
    cmake`
    file(DOWNLOAD \${URL}/files/hello.txt TLS_CAINFO absent STATUS unused)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt TLS_CAINFO absent STATUS absent)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt TLS_CAINFO junk STATUS junk)
    file(DOWNLOAD \${TLS_URL}/files/hello.txt TLS_CAINFO \${TLS_CA} TLS_VERSION 1.0 STATUS old)
    file(DOWNLOAD https://\${BARE_URL}/files/hello.txt STATUS plain)
    set(ENV{SSL_CERT_FILE} \${TLS_CA})
    file(DOWNLOAD \${TLS_URL}/files/hello.txt STATUS by_environment)`,
    { files: { junk: 'junk' }, vars: codes('unused absent junk old plain by_environment') },
  ),
  ok(
    'HTTP_PROXY in upper case is not used, and SOCKS can be bypassed',
    cmake`
    set(ENV{HTTP_PROXY} \${TLS_URL})
    file(DOWNLOAD \${URL}/files/hello.txt a)
    set(ENV{http_proxy} socks5://\${BARE_URL})
    set(ENV{no_proxy} "other, 127.0.0.0/8")
    file(DOWNLOAD \${URL}/files/hello.txt b)`,
  ),
]);
