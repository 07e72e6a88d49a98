"use strict";
exports.id = 4732;
exports.ids = [4732];
exports.modules = {

/***/ 44732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pc: () => (/* binding */ tokenOption),
/* harmony export */   Zy: () => (/* binding */ downloadOptions),
/* harmony export */   rT: () => (/* binding */ cacheOptions)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63024);
/* harmony import */ var _engines_checksums_pin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59428);
/* harmony import */ var _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59053);
/* harmony import */ var _permissions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75742);
/* harmony import */ var _transfer_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67271);
/* harmony import */ var _unpack_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69302);
// The options of download, which are also the keys of an entry of setup.









const digest = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a digest as `SHA256=HEX`, `sha256:HEX`, `sha256-BASE64` (SRI) or bare HEX',
    parse(input, dialect) {
        const written = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .parseText */ .r4)(input);
        const pin = (0,_engines_checksums_pin_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePin */ .N3)(written);
        if (pin && (dialect === 'plain' || written.startsWith(`${pin.algorithm}=`)))
            return pin;
        if (pin)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F({ hint: `In a script, write ${(0,_engines_checksums_pin_js__WEBPACK_IMPORTED_MODULE_4__/* .formatPin */ .fH)(pin)}.` });
        const [algorithm, value] = (0,_engines_checksums_pin_js__WEBPACK_IMPORTED_MODULE_4__/* .splitPin */ .AU)(written.trim());
        const hint = algorithm
            ? `${algorithm} has ${_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .DIGEST_BYTES */ .x4[algorithm] * 2} hexadecimal digits, and this value has ${value.length} characters.`
            : `The algorithms are ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM, 'and')}. A bare SHA256 has 64 digits.`;
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F({ hint });
    },
});
const md5Digest = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionKind */ .Kn)({
    shape: 'single',
    form: '32 hexadecimal digits',
    parse(input) {
        const pin = (0,_engines_checksums_pin_js__WEBPACK_IMPORTED_MODULE_4__/* .pinOf */ .nZ)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .parseText */ .r4)(input).trim(), 'MD5');
        if (!pin)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F();
        return pin;
    },
});
function textLike(syntax, form) {
    const parse = (input) => {
        const written = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .parseText */ .r4)(input).trim();
        if (!syntax.test(written))
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F();
        return written;
    };
    return (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionKind */ .Kn)({ shape: 'single', form, parse });
}
const repositoryName = textLike(/^\w[\w.-]*\/(?!\.+$)[\w.-]+$/, '`OWNER/NAME`');
const tagName = textLike(/^(?!\.+$)[^\s\p{Cc}\p{Cs}]+$/u, 'the name of a tag');
const assetPattern = textLike(/^(?!\.+$)[^/]+$/, 'a name, or a pattern with `*`, `?` or `[...]`');
const accessToken = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'one word',
    parse(input) {
        const token = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .parseText */ .r4)(input).trim();
        if (/[^!-~]/.test(token))
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_2__/* .BadValue */ .F();
        // A secret is empty in the run of a fork, which a public repository does not mind.
        return token || undefined;
    },
});
const UNVERIFIED = 'the download is not verified';
const tokenOption = accessToken({
    secrets: (token) => [token.trim()],
    help: "For GitHub's API at `GITHUB_API_URL`, and sent nowhere else. A private repository needs it.",
});
const cacheOptions = {
    cache: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({ help: "Keep a pinned download across runs, in GitHub's cache service." }),
    cacheTimeout: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .seconds */ .YA)({
        default: 120,
        help: 'Limit for each restore from the cache service, and for each save. 0 is none.',
    }),
    cacheDir: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({ help: "Directory of the tool cache; the runner's if not set. Elsewhere there is none without it." }),
};
const downloadOptions = {
    url: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)({
        keyword: 'MIRRORS',
        secrets: _engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .urlSecrets */ .Fn,
        help: 'An https, http, ftp or file URL. Several are mirrors, which are tried in order.',
    }),
    repository: repositoryName({ help: 'In place of `url`: the repository on GitHub whose release has the file.' }),
    tag: tagName({
        warnsIfEmpty: 'the latest release is taken',
        help: 'Tag of that release. By default the latest release.',
    }),
    asset: assetPattern({ help: 'The one file of that release to download.' }),
    token: tokenOption,
    path: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({
        stream: 'output',
        help: 'File to save. Missing parents are created. Without it, the download is not kept. In the CLI, `-` is standard output.',
    }),
    permissions: (0,_permissions_js__WEBPACK_IMPORTED_MODULE_6__/* .permissions */ .P)({ help: 'Mode of the file at `path`.' }),
    expectedHash: digest({ warnsIfEmpty: UNVERIFIED, help: 'What the file has to hash to.' }),
    expectedMd5: md5Digest({ warnsIfEmpty: UNVERIFIED, help: 'The MD5 digest that the file has to have.' }),
    checksumFile: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({
        warnsIfEmpty: UNVERIFIED,
        secrets: (list) => (list.includes('://') ? (0,_engines_net_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .urlSecrets */ .Fn)(list) : []),
        help: "URL or path of a checksum list, in which the digest is looked up by the file's name. With `repository`, also the name of an asset.",
    }),
    requirePin: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)({
        environment: 'FILESTEP_REQUIRE_PIN',
        help: 'Fail, before any request, unless the download is pinned.',
    }),
    extractTo: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .path */ .Ae)({
        warnsIfEmpty: 'it counts as left out',
        help: 'Directory to unpack the download into. `path` may then be left out. With `bin` on a runner, a new one by default.',
    }),
    ..._unpack_js__WEBPACK_IMPORTED_MODULE_8__/* .unpackOptions */ .P,
    ...cacheOptions,
    rangeStart: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .integer */ .nd)({ help: 'Offset of the first byte to download.' }),
    rangeEnd: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_3__/* .integer */ .nd)({ help: 'Offset of the last byte to download.' }),
    ..._transfer_js__WEBPACK_IMPORTED_MODULE_7__/* .transferOptions */ .Uh,
};


/***/ }),

/***/ 75742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ permissions),
/* harmony export */   c: () => (/* binding */ parsePermissions)
/* harmony export */ });
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37142);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
// The kind of option that gives a file's mode.



const BITS = new Map([
    ['OWNER_READ', 0o400],
    ['OWNER_WRITE', 0o200],
    ['OWNER_EXECUTE', 0o100],
    ['GROUP_READ', 0o040],
    ['GROUP_WRITE', 0o020],
    ['GROUP_EXECUTE', 0o010],
    ['WORLD_READ', 0o004],
    ['WORLD_WRITE', 0o002],
    ['WORLD_EXECUTE', 0o001],
    ['SETUID', 0o4000],
    ['SETGID', 0o2000],
]);
const NAMES = [...BITS.keys()];
const OCTAL = /^(?:0o?)?([0-7]{3,4})$/i;
function wordBits(word, dialect) {
    const [, digits] = dialect === 'plain' ? (OCTAL.exec(word) ?? []) : [];
    if (digits !== undefined)
        return parseInt(digits, 8);
    const name = dialect === 'plain' ? NAMES.find((known) => (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(known) === (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(word)) : word;
    const bits = BITS.get(name ?? '');
    if (bits !== undefined)
        return bits;
    const isOctalInScript = dialect === 'cmake' && OCTAL.test(word);
    const known = `The names are ${NAMES.join(', ')}.`;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({
        item: word,
        hint: isOctalInScript ? `A script takes no octal. ${known}` : (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(word, NAMES, known),
    });
}
/** A number is a mode, as in `node:fs`. One above 0o777 is far more likely 755 written without `0o`. */
function numberBits(mode) {
    if (Number.isInteger(mode) && mode >= 0 && mode <= 0o777)
        return mode;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ hint: 'Write it as 0o755 or "755". A mode with special bits has to be text.' });
}
/** The mode that permission words add up to, or undefined for no words. Throws BadValue. */
function parsePermissions(input, dialect) {
    if (typeof input === 'number')
        return numberBits(input);
    const items = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseItems */ .mo)(input, _core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4);
    const words = dialect === 'plain' ? items.flatMap((item) => item.split(/[\s,;]+/)).filter(Boolean) : items;
    if (words.length === 0)
        return undefined;
    // Adding up two whole modes would grant more than either does.
    if (dialect === 'plain' && words.filter((word) => OCTAL.test(word)).length > 1) {
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ item: words.join(' '), hint: 'Give one octal mode.' });
    }
    return words.reduce((mode, word) => mode | wordBits(word, dialect), 0);
}
/** Its value is a mode, or undefined if it is not given. */
function permissions(settings) {
    return {
        shape: 'list',
        form: 'names such as `OWNER_READ`, or outside scripts an octal mode such as `755`',
        parse: parsePermissions,
        ...settings,
    };
}


/***/ }),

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

/***/ 69302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ programsOutput),
/* harmony export */   P: () => (/* binding */ unpackOptions)
/* harmony export */ });
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85840);
/* harmony import */ var _engines_archive_unpack_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61026);
/* harmony import */ var _engines_tools_program_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96527);
// The options of all that unpacks: archive-extract, download, and the entries of setup.





const byteCount = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a number of bytes, or a size such as `500MB` or `2GiB`',
    parse(input) {
        const written = typeof input === 'number' ? String(input) : (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(input);
        const [, digits, unit = '', ending = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(i?B)?|B)?$/i.exec(written) ?? [];
        const factor = (ending.length === 1 ? 1000 : 1024) ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0);
        if (digits === undefined)
            throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F();
        return Math.ceil(Number(digits) * factor);
    },
});
const programList = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .listKind */ .S9)('`NAME`, `PATTERN` or `PATTERN -> NAME`', (item) => {
    const line = (0,_engines_tools_program_line_js__WEBPACK_IMPORTED_MODULE_4__/* .parseProgramLine */ .y)((0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(item));
    if (!line)
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ hint: 'What follows the arrow is the name of a file, without a folder.' });
    return line;
});
const unpackOptions = {
    bin: programList({
        help: 'Programs to make executable and put on the PATH of later steps. A file that is no archive gets this name.',
    }),
    addToPath: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .pathList */ .CN)({ help: 'Directories, relative to where the archive is unpacked, to put on the PATH too.' }),
    patterns: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({
        allowEmpty: true,
        help: 'Unpack only these entries. `*` matches `/` too, and a directory stands for its content. Each has to match.',
    }),
    patternsExclude: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)({ allowEmpty: true, help: 'Leave out these entries. Written like `patterns`.' }),
    stripComponents: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
        default: 0,
        help: 'Drop this many leading parts of each name, after patterns are matched. As in tar, `./` counts as one.',
    }),
    encoding: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ help: 'Encoding of names that are not marked as UTF-8, such as `cp850`, `shift_jis` or `gbk`.' }),
    maxSize: byteCount({
        default: _engines_archive_unpack_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_LIMITS */ .d.maxSize,
        help: 'Refuse to unpack more than this in all; 64 GiB unless set. 0 lifts the limit.',
    }),
    maxEntries: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd)({
        default: _engines_archive_unpack_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_LIMITS */ .d.maxEntries,
        help: 'Refuse an archive with more entries than this. 0 lifts the limit.',
    }),
};
const programsOutput = _core_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C.list('Absolute paths of the programs that `bin` names.');


/***/ }),

/***/ 96478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ lowerCaseName),
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   x4: () => (/* binding */ DIGEST_BYTES)
/* harmony export */ });
/** CMake's names. Where two have the same length, the one that a bare digest is taken for stands first. */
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
const DIGEST_BYTES = {
    MD5: 16,
    SHA1: 20,
    SHA224: 28,
    SHA256: 32,
    SHA384: 48,
    SHA512: 64,
    SHA3_224: 28,
    SHA3_256: 32,
    SHA3_384: 48,
    SHA3_512: 64,
};
/** The name in an SRI string, and that of the algorithm's own command: `sha256`, `sha3-512`. */
function lowerCaseName(algorithm) {
    return algorithm.toLowerCase().replace('_', '-');
}


/***/ }),

/***/ 61026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Allowance),
/* harmony export */   d: () => (/* binding */ DEFAULT_LIMITS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const DEFAULT_LIMITS = { maxSize: 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9, maxEntries: 2_000_000 };
function exceeded(what, option) {
    const hint = `If you trust the archive, raise ${option}.`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `it holds more than the ${what} that ${option} allows`, { hint });
}
/** Adds up what is about to be written, and refuses it beforehand. */
class Allowance {
    limits;
    size = 0;
    entries = 0;
    constructor(limits) {
        this.limits = limits;
    }
    addEntry(size = 0) {
        const { maxEntries } = this.limits;
        this.entries += 1;
        if (maxEntries > 0 && this.entries > maxEntries)
            throw exceeded((0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(maxEntries, 'entry', 'entries'), 'max-entries');
        this.addBytes(size);
    }
    addBytes(size) {
        const { maxSize } = this.limits;
        this.size += size;
        if (maxSize > 0 && this.size > maxSize)
            throw exceeded((0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(maxSize), 'max-size');
    }
}


/***/ }),

/***/ 59428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ splitPin),
/* harmony export */   Ge: () => (/* binding */ encodedPin),
/* harmony export */   N3: () => (/* binding */ parsePin),
/* harmony export */   fH: () => (/* binding */ formatPin),
/* harmony export */   jg: () => (/* binding */ algorithmNamed),
/* harmony export */   nZ: () => (/* binding */ pinOf)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
// Reads a digest in the forms that people copy it in. Descriptors import this, so it stays light.

const plainName = (name) => name
    .toUpperCase()
    .replace(/^SHA2[-_]|^SHA(?=[-_])/, 'SHA')
    .replace(/[-_]/g, '');
/** Takes any spelling: `sha256`, `SHA-256`, `SHA2-256`, `sha3-512`. */
function algorithmNamed(name) {
    return _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.find((algorithm) => plainName(algorithm) === plainName(name));
}
/** Without an algorithm, the length of the digits decides. Undefined if the digits do not fit. */
function pinOf(digits, algorithm) {
    const fitting = (algorithm ? [algorithm] : _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM).find((name) => _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .DIGEST_BYTES */ .x4[name] * 2 === digits.length);
    return fitting && /^[\da-f]+$/i.test(digits) ? { algorithm: fitting, hex: digits.toLowerCase() } : undefined;
}
/** Hexadecimal digits, or base64 as in SRI. */
function encodedPin(value, algorithm) {
    const isBase64 = /^[\w+/-]+={0,2}$/.test(value) && !/^[\da-f]+$/i.test(value);
    return pinOf(isBase64 ? Buffer.from(value, 'base64').toString('hex') : value, algorithm);
}
/** Splits `ALGO=value`, `algo:value` and `algo-value`. */
function splitPin(text) {
    const [, name = '', value = text] = /^(md5|sha[23]?[-_]?(?:1|224|256|384|512))\s*[=:-]\s*(.*)$/is.exec(text) ?? [];
    return [algorithmNamed(name), value];
}
/** `ALGO=hex`, `algo:hex`, SRI or bare hex. */
function parsePin(text) {
    const [algorithm, value] = splitPin(text.trim());
    return algorithm ? encodedPin(value, algorithm) : pinOf(value);
}
/** As `expected-hash` takes it. */
function formatPin({ algorithm, hex }) {
    return `${algorithm}=${hex}`;
}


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


/***/ }),

/***/ 96527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isPlainName),
/* harmony export */   y: () => (/* binding */ parseProgramLine)
/* harmony export */ });
// A line of `bin`. Descriptors import this, so it stays light.
/** Whether this can be the name of a file on any system, and is no pattern. */
function isPlainName(text) {
    return !/^\.*$|[\\/:*?"<>|\p{Cc}]/u.test(text);
}
/** `NAME`, `PATTERN` or `PATTERN -> NAME`. */
function parseProgramLine(line) {
    const [pattern = '', name, ...more] = line.split('->').map((part) => part.trim());
    const isValid = !/^[./]*$/.test(pattern) && more.length === 0 && (name === undefined || isPlainName(name));
    return isValid ? { pattern, name } : undefined;
}


/***/ })

};
;