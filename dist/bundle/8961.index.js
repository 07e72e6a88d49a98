"use strict";
exports.id = 8961;
exports.ids = [8961];
exports.modules = {

/***/ 67271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ transferScript),
/* harmony export */   Uh: () => (/* binding */ transferOptions),
/* harmony export */   Y3: () => (/* binding */ transferOutputs),
/* harmony export */   r$: () => (/* binding */ transferRules)
/* harmony export */ });
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);
/* harmony import */ var _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59053);
// The options and outputs that download and upload share.




const TLS_VERSIONS = ['1.0', '1.1', '1.2', '1.3'];
const tlsVersion = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionKind */ .Kn)({
    shape: 'single',
    form: '1.0, 1.1, 1.2 or 1.3',
    // YAML turns an unquoted 1.0 into 1.
    parse: (input, dialect) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)(TLS_VERSIONS, input === '1' && dialect === 'plain' ? '1.0' : input, dialect),
});
/** As in curl, `Name:` leaves a header out and `Name;` sends it empty. */
const headerList = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .listKind */ .S9)('headers of the form `Name: value`', (item) => {
    const line = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(item);
    if (/[^\t\x20-\x7e\x80-\uffff]/.test(line)) {
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ hint: 'A header cannot hold a line break or another control character.' });
    }
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)(?::(.*)|;\s*)$/s.exec(line) ?? [];
    if (name === undefined)
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F();
    return { name, value: value === undefined ? '' : value.trim() || undefined };
});
const transferOptions = {
    retries: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
        default: 3,
        max: 100,
        help: 'How often a URL is tried again after a broken connection, a stall, or HTTP 408, 429 or 5xx. A resumed download that gets further starts the count anew. In scripts, 0 unless set.',
    }),
    timeout: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA)({ help: 'Limit for the whole transfer, with all retries and mirrors. None if not set or 0.' }),
    inactivityTimeout: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA)({
        default: 60,
        help: 'End a try when no data has moved for this long. 0 waits for ever.',
    }),
    showProgress: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({ help: 'Show progress even if the transfer is short. A long one always shows it.' }),
    userpwd: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ secrets: _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .loginSecrets */ .H8, help: '`USER:PASSWORD`. It goes only to the origin of the first URL.' }),
    httpheader: headerList({
        repeated: true,
        secrets: _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .headerSecrets */ .n3,
        help: 'Sent only to the origin of the first URL, except for headers such as `Accept`, `Content-Type` and `User-Agent`.',
    }),
    netrc: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['IGNORED', 'OPTIONAL', 'REQUIRED'], {
        default: 'IGNORED',
        variable: 'CMAKE_NETRC',
        help: 'Whether logins are looked up in netrc. With REQUIRED the file must exist, and a login in the URL is not used.',
    }),
    netrcFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ variable: 'CMAKE_NETRC_FILE', help: 'The netrc file; `~/.netrc` if not set.' }),
    tlsVerify: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM)({
        default: true,
        variable: 'CMAKE_TLS_VERIFY',
        environment: 'CMAKE_TLS_VERIFY',
        help: "Verify the server's certificate.",
    }),
    tlsVersion: tlsVersion({
        default: '1.2',
        variable: 'CMAKE_TLS_VERSION',
        environment: 'CMAKE_TLS_VERSION',
        help: 'The oldest TLS version to accept.',
    }),
    tlsCainfo: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({
        variable: 'CMAKE_TLS_CAINFO',
        help: 'File of the certificates to trust, instead of the default ones.',
    }),
};
const transferOutputs = {
    status: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.integer("0, or curl's number for the failure, such as 22 for an HTTP error and 28 for a timeout."),
    log: _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.text('The requests and responses, without secrets.'),
};
const transferRules = {
    guessesScheme: false,
    takesUrlsLiterally: false,
    readsUpperCaseHttpProxy: true,
    distrustsStatus: true,
};
const transferScript = {
    variables: { STATUS: 'status', LOG: 'log' },
    catches: 'STATUS',
    defaults: { retries: 0 },
    rules: { guessesScheme: true, takesUrlsLiterally: true, readsUpperCaseHttpProxy: false, distrustsStatus: false },
};


/***/ }),

/***/ 38961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   upload: () => (/* binding */ upload)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59053);
/* harmony import */ var _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67271);




/** Unlike variables, fields keep their order and may repeat. */
const fieldList = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionKind */ .Kn)({
    shape: 'list',
    form: 'NAME=VALUE pairs',
    parse: (input) => (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseItems */ .mo)(input, (item) => [...(0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(item)]).flat(),
});
const upload = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'upload',
    summary: 'Upload a file.',
    details: `Over HTTP the file is the body of a PUT or POST, or a part of a form, and the server's reply ends \`log\`. A retry sends the whole file again.
[Transfers](../transfers.md) explains retries, credentials and proxies.`,
    options: {
        path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ required: true, help: 'File to send.' }),
        url: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
            required: true,
            secrets: _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .urlSecrets */ .Fn,
            help: 'An https, http, ftp or file URL, with the name to store.',
        }),
        method: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['PUT', 'POST'], { lenient: true, help: 'The HTTP method. If not set, PUT, or POST for a form.' }),
        // `run` masks the secrets, since a library call or JSON gives them in other shapes.
        form: fieldList({ default: [], secrets: () => [], help: 'Fields to send before the file, in a multipart POST.' }),
        formFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ help: 'Send a multipart POST, with the file in this field. With `form` alone, it is `file`.' }),
        ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOptions */ .Uh,
        // Servers often check or move a large file before they reply.
        inactivityTimeout: { ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOptions */ .Uh.inactivityTimeout, default: 300 },
    },
    rules: _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferRules */ .r$,
    outputs: _options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferOutputs */ .Y3,
    positionals: ['path', 'url'],
    script: [{ ..._options_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .transferScript */ .$x, signature: ['path', 'url'], hook: () => __webpack_require__.e(/* import() */ 8195).then(__webpack_require__.bind(__webpack_require__, 98195)) }],
    example: { path: 'app.tar.gz', url: 'https://example.com/releases/app.tar.gz' },
    load: () => Promise.all(/* import() */[__webpack_require__.e(3880), __webpack_require__.e(3239)]).then(__webpack_require__.bind(__webpack_require__, 3239)),
});


/***/ }),

/***/ 59053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ urlSecrets),
/* harmony export */   H8: () => (/* binding */ loginSecrets),
/* harmony export */   L$: () => (/* binding */ isPublicHeader),
/* harmony export */   lS: () => (/* binding */ mayNameSecret),
/* harmony export */   n3: () => (/* binding */ headerSecrets),
/* harmony export */   nU: () => (/* binding */ isSecretField)
/* harmony export */ });
/* harmony import */ var _url_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22377);
// Finds the secrets in URLs, logins, headers and forms. Descriptors import this, so it stays light.
// A runner hides a masked value in the rest of the job and withholds outputs that hold it, which must not befall a
// file name, a version or a digest. So where a name leaves doubt, the look of the value decides.

const SECRET_NAME = new RegExp([
    'auth(?!or(?!i[sz]))|token|secret|signature|passw|passphrase|credential|cookie|session|jwt|bearer',
    '(?<![a-z])(?:sig|sign|pass|pwd|hmac)(?![a-z])',
    '(?:api|access|private|app|account|client|deploy|license|master|shared|subscription)[-_]?key',
].join('|'));
const KEY_NAME = /key$/i;
/** Headers that describe the request or its content, and so are no credentials. */
const PUBLIC_HEADER = /^(?:(?:accept|content|if|x-checksum)(?:-.*)?|user-?agent|cache-control|pragma|expect|.*-version|x-ms-blob-type)$/i;
/** Its value may look random, but only identifies something. */
const IDENTIFIER_NAME = /checksum|digest|hash|sha\d*\b|md5|etag|commit|revision|-meta-|(?:cache|idempotency|object)[-_]?key|(?:request|correlation|trace)-id|^host$/i;
const PUBLIC_USER = /^(?:anonymous|x-access-token)$/;
const SHORTEST_LIKELY_SECRET = 8;
const SHORTEST_TOKEN = 16;
const isLong = (value) => value.length >= SHORTEST_LIKELY_SECRET;
function isSecretName(name) {
    return SECRET_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase());
}
/** Whether it is neither the name of a file nor made of words and numbers, as versions, branches and dates are. */
function looksRandom(value) {
    const isWord = (piece) => /^(?:[A-Z]?[a-z]{1,14}(?:[A-Z][a-z]{1,14})?|[A-Z]{1,9})?\d{0,4}[a-zA-Z]?$|^\d{1,12}$/.test(piece);
    const isFileName = /^[^?=]+\.(?:[a-z][a-z\d]{1,4}|7z)$/.test(value);
    return isLong(value) && !isFileName && (isSecretName(value) || !value.split(/[^a-z\d]+/i).every(isWord));
}
/** Whether the value of a header with this name is left out of a transcript. */
function mayNameSecret(name) {
    return isSecretName(name) || KEY_NAME.test(name);
}
function isPublicHeader(name) {
    return PUBLIC_HEADER.test(name) && !isSecretName(name);
}
/** Of a parameter in a query or a form. */
function isSecretField(name, value) {
    return isSecretName(name) ? isLong(value) : KEY_NAME.test(name) && !IDENTIFIER_NAME.test(name) && looksRandom(value);
}
/** Of `user:password`. Some services take a token in the place of the user. */
function loginSecrets(login) {
    const [user, password] = (0,_url_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitOnce */ .E2)(login, ':');
    const isToken = password === '' ? isLong(user) : user.length >= SHORTEST_TOKEN && looksRandom(user);
    return isToken && !PUBLIC_USER.test(user) ? [user, password] : [password];
}
function urlSecrets(written) {
    const url = written.trim();
    if (/^file:/i.test(url))
        return [];
    const { scheme, host, login = (0,_url_text_js__WEBPACK_IMPORTED_MODULE_0__/* .misreadLogin */ .bp)(url) ?? '' } = (0,_url_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitUrl */ .iM)(url);
    // In a malformed URL, the password may hold any character.
    const isSound = host !== undefined && !host.includes('\\') && URL.canParse(`${scheme}://${host}`);
    const [, widest = ''] = /^(?:[^/]*\/\/)?(.*)@/s.exec(url) ?? [];
    const signatures = [...url.matchAll(/[?&]([^=&#?]+)=([^&#]*)/g)].flatMap(([, name = '', value = '']) => isSecretField(name, (0,_url_text_js__WEBPACK_IMPORTED_MODULE_0__/* .percentDecode */ .YZ)(value)) ? [value] : []);
    return [...loginSecrets(isSound ? login : widest), ...signatures].flatMap((secret) => [
        secret,
        (0,_url_text_js__WEBPACK_IMPORTED_MODULE_0__/* .percentDecode */ .YZ)(secret),
    ]);
}
/** Of `Name: value`: the value, and its parts that a server may echo alone, such as the token after `Bearer`. */
function headerSecrets(header) {
    const [name = '', value = ''] = (header.includes(':') ? (0,_url_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitOnce */ .E2)(header, ':') : ['', header]).map((part) => part.trim());
    const isPublic = (isPublicHeader(name) || IDENTIFIER_NAME.test(name)) && !/[\r\n]/.test(value);
    if (!isSecretName(name) && (isPublic || !looksRandom(value)))
        return [];
    return [value, ...value.split(/^\w+ +(?=\S+$)|(?:^|; *)[\w-]+=(?=[^=])/).filter(isLong)];
}


/***/ }),

/***/ 22377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ splitOnce),
/* harmony export */   YZ: () => (/* binding */ percentDecode),
/* harmony export */   a: () => (/* binding */ percentEncode),
/* harmony export */   bp: () => (/* binding */ misreadLogin),
/* harmony export */   iM: () => (/* binding */ splitUrl),
/* harmony export */   kN: () => (/* binding */ withoutDotSegments)
/* harmony export */ });
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96107);
// Takes the text of a URL apart as curl does. The URL class follows browsers, which read `\` as `/` and re-encode what
// a signature covers. Descriptors import this, so it stays light.

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/(?:([^/?#]*)@)?([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;
const PLAIN_HOST = /^(?:[\d.]{7,15}|\[[^\]]+\]|localhost)$/i;
const LOGIN_THEN_HOST = /^[a-z]+:\/\/(([^/?#@:]+):\d*[/?#]([^@]*[^@/])?)@(\[[^\]]+\]|[\w.-]+)(:\d+)?(?:[/?#]|$)/i;
function splitUrl(text) {
    const [, scheme, login, host, path = '', query] = PARTS.exec(text.replace(/^(https?|ftp):\/{1,3}/i, '$1://')) ?? [];
    return { scheme: scheme?.toLowerCase(), login, host, path, query };
}
/**
 * The login in `http://me:12/pw@host/`, which by the grammar names the host `me`. An `@` is also ordinary in paths
 * (`pkg@1.2.3`, `icon@2x.png`), so this asks that what follows it looks more like a host than what comes before.
 */
function misreadLogin(text) {
    const [, login, user = '', rest = '', host = '', port] = LOGIN_THEN_HOST.exec(text) ?? [];
    if (login === undefined || PLAIN_HOST.test(user) || /\?.*=/.test(login))
        return undefined;
    const isAddress = PLAIN_HOST.test(host) && /^(?:(?:\d+\.){3}\d+$|\D)/.test(host);
    const isDomain = /^[a-z][\w.-]*\.[a-z]{2,}$/i.test(host) && !rest.includes('/') && !user.includes('.');
    return isAddress || isDomain || port !== undefined ? login : undefined;
}
/** Resolves `.` and `..`, also where they are percent-encoded. */
function withoutDotSegments(path) {
    const kept = [];
    const segments = path.split('/').slice(1);
    for (const [index, segment] of segments.entries()) {
        const dots = segment.replace(/%2e/gi, '.');
        if (dots === '..')
            kept.pop();
        if (dots !== '.' && dots !== '..')
            kept.push(segment);
        else if (index === segments.length - 1)
            kept.push('');
    }
    return `/${kept.join('/')}`;
}
/** By default, only what cannot stand in a request line. */
function percentEncode(text, unfit = /[^!-~]+/g) {
    return text.replace(unfit, (run) => (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesFromText */ .FJ)(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}
/** Unlike `decodeURIComponent`, this takes a stray `%` and bytes that are not UTF-8. */
function percentDecode(text) {
    const bytes = (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesFromText */ .FJ)(text)
        .toString('latin1')
        .replace(/%([\da-f]{2})/gi, (_, digits) => String.fromCharCode(parseInt(digits, 16)));
    return (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textFromBytes */ .B4)(Buffer.from(bytes, 'latin1'));
}
/** Splits at the first `separator`. Without one, the second part is empty. */
function splitOnce(text, separator) {
    const index = text.indexOf(separator);
    return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + separator.length)];
}


/***/ })

};
;