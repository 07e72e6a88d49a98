"use strict";
exports.id = 3880;
exports.ids = [3880];
exports.modules = {

/***/ 43876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ hasScheme),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   KC: () => (/* binding */ resolveLocation),
/* harmony export */   Qy: () => (/* binding */ displayUrl),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   h1: () => (/* binding */ malformedUrl),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   w4: () => (/* binding */ hostOf),
/* harmony export */   zq: () => (/* binding */ readAddress)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7654);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82984);
/* harmony import */ var _url_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22377);




const SCHEMES = ['https:', 'http:', 'ftp:', 'file:'];
const DEFAULT_PORTS = { 'https:': 443, 'http:': 80, 'ftp:': 21 };
function hasScheme(text) {
    return /^(?:[a-z][a-z\d+.-]+:\/\/|(?:file|https?|ftp):\/)/i.test(text.trim());
}
function malformedUrl(text, hint) {
    const shown = text.replace(/^([^/@]*\/\/)?.*@/s, '$1***@').replace(/\?.*/s, '?...');
    return new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('INVALID_URL', _status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.malformedUrl, `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(shown)} is not a valid URL`, { hint });
}
function loginFrom(written, isLiteral) {
    const [user = '', password] = (0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitOnce */ .E2)(written ?? '', ':').map(_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ);
    return user || password || (isLiteral && written !== undefined)
        ? { user, password: password || undefined }
        : undefined;
}
/** Undefined if the parts make no URL. A literal one keeps an empty login, and a query that is not ASCII. */
function assemble({ scheme, login, host, path, query }, isLiteral = false) {
    const origin = `${scheme}://${host ?? ''}`;
    if (host?.includes('\\') || login?.includes('%00') || !URL.canParse(`${origin}/`))
        return undefined;
    // Every FTP transfer is binary, whichever type the URL asks for.
    const file = (0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .percentEncode */ .a)((0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutDotSegments */ .kN)(scheme === 'ftp' ? path.replace(/;type=[ai]$/i, '') : path));
    const target = query ? `${file}?${isLiteral ? query : (0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .percentEncode */ .a)(query)}` : file;
    return { url: new URL(origin + target.replaceAll('\\', '%5C')), target, login: loginFrom(login, isLiteral) };
}
/** Undefined for a malformed URL. Any scheme will do. */
function readAddress(text, isLiteral = false) {
    if (/\p{Cc}/u.test(text) || (0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .misreadLogin */ .bp)(text) !== undefined)
        return undefined;
    if (!/^file:/i.test(text))
        return assemble((0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitUrl */ .iM)(text), isLiteral);
    // The URL class knows the drives and backslashes of Windows.
    const url = URL.canParse(text) ? new URL(text) : undefined;
    return url && { url, target: url.pathname, login: undefined };
}
function parseAddress(text, isLiteral = false) {
    if (!hasScheme(text))
        throw malformedUrl(text, 'Start it with https://, http://, ftp:// or file://.');
    const address = readAddress(text.trim(), isLiteral);
    if (!address) {
        throw malformedUrl(text, 'Check the host and port. In a password, write / ? # as %2F %3F %23; in a path, @ as %40.');
    }
    if (SCHEMES.includes(address.url.protocol))
        return address;
    const message = `the scheme of ${displayUrl(address.url)} is not supported`;
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('INVALID_URL', _status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.unsupportedScheme, message, {
        hint: 'Use https, http, ftp or file.',
    });
}
/** Where a Location header leads, or undefined if it is malformed. */
function resolveLocation(location, { url, target }) {
    const parts = (0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitUrl */ .iM)((0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .percentEncode */ .a)(location.replace(/\?.*/s, (query) => query.replaceAll(' ', '+'))));
    const scheme = parts.scheme ?? url.protocol.slice(0, -1);
    if (parts.scheme !== undefined || parts.host !== undefined)
        return assemble({ ...parts, scheme });
    const [path, query] = (0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitOnce */ .E2)(target, '?');
    const near = { ...parts, scheme, host: url.host };
    if (parts.path === '')
        return assemble({ ...near, path, query: parts.query ?? query });
    return assemble(parts.path.startsWith('/') ? near : { ...near, path: path.replace(/[^/]*$/, '') + parts.path });
}
/** For logs and errors: without the query, which may hold a signature. */
function displayUrl(url) {
    return `${url.protocol}//${url.host}${displayPath(url)}`;
}
function displayPath(url) {
    // `me:12/pw@host` may yet be a login, where misreadLogin has to let it pass for a host and a port.
    const mayHoldPassword = url.port !== '' && !/[.:]|^localhost$/.test(url.hostname);
    const path = mayHoldPassword ? url.pathname.replace(/^\/.*[^/]@/, '/***@') : url.pathname;
    return path + (url.search === '' ? '' : '?...');
}
/** The name or IP address to connect to. */
function hostOf(url) {
    return url.hostname.replace(/^\[|\]$/g, '');
}
function portOf(url) {
    return Number(url.port || DEFAULT_PORTS[url.protocol]);
}
function pathOf(url) {
    return (0,_url_text_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecode */ .YZ)(url.pathname);
}


/***/ }),

/***/ 48547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ sharedReads),
/* harmony export */   _: () => (/* binding */ release)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

/** Frees a chunk that nothing will read again. Node 20 cannot, and collects it later. */
function release(chunk) {
    const { buffer } = chunk;
    const isSoleOwner = chunk.length > 0 && chunk.length === buffer.byteLength;
    if (!isSoleOwner || !('transfer' in buffer) || typeof buffer.transfer !== 'function')
        return;
    try {
        Reflect.apply(buffer.transfer, buffer, [0]);
    }
    catch {
        // Node.js keeps some buffers for itself.
    }
}
/** Lets a socket read into one buffer, which grows once a read fills it. Its reader must copy what it keeps. */
function sharedReads(socket) {
    // One byte more than is ever read, so that `release` never takes a chunk of it for the whole.
    const allocate = (size) => Buffer.allocUnsafeSlow(size + 1).subarray(0, size);
    let current = allocate(64 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH);
    return {
        buffer: () => current,
        callback(length) {
            const wantsMore = socket().push(current.subarray(0, length));
            const size = length === current.length ? Math.min(4 * length, _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6) : current.length;
            // A chunk that waits in the stream must not be overwritten.
            if (size > current.length || socket().readableLength > 0)
                current = allocate(size);
            return wantsMore;
        },
    };
}


/***/ }),

/***/ 32778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ Credentials),
  a: () => (/* binding */ basicAuthorization)
});

// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./engines/net/address.js
var address = __webpack_require__(43876);
// EXTERNAL MODULE: ./engines/net/failure.js
var failure = __webpack_require__(7654);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./system/text.js
var system_text = __webpack_require__(93833);
;// CONCATENATED MODULE: ./engines/net/netrc.js







const WORD = /"((?:[^"\\]|\\.)*)"|\S+/g;
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
const KEYWORDS_WITH_VALUE = ['machine', 'login', 'password', 'account'];
/** No part of the line is quoted, since it may be a password. */
function malformed(name, line, problem) {
    return new errors/* FileStepError */.fV('INVALID_NETRC', `line ${line} of ${name} ${problem}`, {
        hint: 'An entry reads: machine HOST login USER password PASSWORD.',
    });
}
function parseNetrc(text, name) {
    const entries = [];
    let pending;
    let isInMacro = false;
    for (const [index, line] of (0,system_text/* splitLines */.uz)(text).entries()) {
        isInMacro &&= line.trim() !== '';
        if (isInMacro || line.trimStart().startsWith('#'))
            continue;
        for (const [word, quoted] of line.matchAll(WORD)) {
            if (quoted === undefined && word.startsWith('"'))
                throw malformed(name, index + 1, 'has an unclosed quote');
            const keyword = word.toLowerCase();
            if (pending) {
                const value = quoted?.replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? letter) ?? word;
                setField(entries, pending.keyword, value);
                pending = undefined;
            }
            else if (KEYWORDS_WITH_VALUE.includes(keyword))
                pending = { keyword, line: index + 1 };
            else if (keyword === 'default')
                entries.push({});
            else if (keyword === 'macdef' || word.startsWith('#')) {
                isInMacro = keyword === 'macdef';
                break;
            }
        }
    }
    if (pending)
        throw malformed(name, pending.line, `lacks a value after "${pending.keyword}"`);
    return entries;
}
function setField(entries, keyword, value) {
    const entry = entries.at(-1);
    if (keyword === 'machine')
        entries.push({ machine: value.toLowerCase() });
    else if (entry && (keyword === 'login' || keyword === 'password'))
        entry[keyword] = value;
}
/** The first entry for the host, or else the default. With a `user`, entries for other users do not count. */
function findNetrcEntry(entries, host, user) {
    const usable = entries.filter(({ login }) => user === undefined || login === undefined || login === user);
    return usable.find(({ machine }) => machine === host) ?? usable.find(({ machine }) => machine === undefined);
}
function defaultNetrcFile({ environment, platform }) {
    if (environment.NETRC)
        return environment.NETRC;
    const home = environment.HOME || environment.USERPROFILE || (0,external_node_os_.homedir)();
    const [usual, windows] = [external_node_path_default().join(home, '.netrc'), external_node_path_default().join(home, '_netrc')];
    return platform === 'win32' && !(0,calls/* existsSync */.mN)(usual) && (0,calls/* existsSync */.mN)(windows) ? windows : usual;
}
function readNetrc(file) {
    const name = `the netrc file "${file}"`;
    return parseNetrc((0,system_text/* decodeText */.g7)((0,read_file/* readLimited */.tk)(file, name, format/* MIB */.D6), { name, keepRawBytes: true }), name);
}

// EXTERNAL MODULE: ./engines/net/secrets.js
var secrets = __webpack_require__(59053);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
;// CONCATENATED MODULE: ./engines/net/credentials.js







function maskLogin({ user, password = '' }, log) {
    for (const secret of (0,secrets/* loginSecrets */.H8)(`${user}:${password}`))
        log.mask(secret);
}
/** The value of an Authorization header, masked in both its forms. */
function basicAuthorization(login, log) {
    const token = (0,bytes/* bytesFromText */.FJ)(`${login.user}:${login.password ?? ''}`).toString('base64');
    maskLogin(login, log);
    log.mask(token);
    return `Basic ${token}`;
}
class Credentials {
    settings;
    context;
    entries;
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
    }
    headersFor(url) {
        const { origin, headers } = this.settings;
        return url.origin === origin ? headers : headers.filter(({ name }) => (0,secrets/* isPublicHeader */.L$)(name));
    }
    /** Whether the user gave something that this URL does not get. */
    isWithheldFrom(url) {
        const { origin, login, headers } = this.settings;
        return url.origin !== origin && (login !== undefined || headers.length > this.headersFor(url).length);
    }
    /** The option comes first, then the URL, then netrc, which comes before the URL if it is REQUIRED. */
    loginFor(address) {
        const { origin, login: given } = this.settings;
        const login = (address.url.origin === origin ? given : undefined) ?? this.fromUrlOrNetrc(address);
        if (login)
            maskLogin(login, this.context.log);
        return login;
    }
    fromUrlOrNetrc({ url, login }) {
        const { netrc } = this.settings;
        if (netrc === 'IGNORED' || (netrc === 'OPTIONAL' && login?.password !== undefined))
            return login;
        const entries = (this.entries ??= this.readEntries());
        const own = login && findNetrcEntry(entries, (0,address/* hostOf */.w4)(url), login.user);
        const entry = own ?? (login && netrc === 'OPTIONAL' ? undefined : findNetrcEntry(entries, (0,address/* hostOf */.w4)(url)));
        if (entry?.login === undefined && entry?.password === undefined)
            return netrc === 'OPTIONAL' ? login : undefined;
        return { user: entry.login ?? login?.user ?? '', password: entry.password };
    }
    readEntries() {
        try {
            return readNetrc(this.settings.netrcFile ?? defaultNetrcFile(this.context));
        }
        catch (cause) {
            const { code, message, hint } = (0,system_errors/* toFileStepError */.Gl)(cause);
            if (this.settings.netrc === 'REQUIRED') {
                throw new failure/* TransferFailure */.ao('INVALID_NETRC', net_status/* STATUS */.X.cannotRead, message, { hint, cause });
            }
            if (code !== 'NOT_FOUND')
                this.context.log.warning(`netrc is not used: ${message}`);
            return [];
        }
    }
}


/***/ }),

/***/ 7654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   Dx: () => (/* binding */ connectionFailure),
/* harmony export */   YW: () => (/* binding */ interruption),
/* harmony export */   ao: () => (/* binding */ TransferFailure),
/* harmony export */   w0: () => (/* binding */ TlsCut),
/* harmony export */   zC: () => (/* binding */ withStatus)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82984);



/** A failure of one source, which another try or another mirror may get past. Its message is only the cause. */
class TransferFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV {
    status;
    isTransient;
    retryAfterMs;
    constructor(code, status, message, details = {}) {
        super(code, message, details);
        this.status = status;
        this.isTransient = details.isTransient ?? false;
        this.retryAfterMs = details.retryAfterMs;
    }
    /** The same failure in other words, and final. */
    reworded(message, hint = this.hint) {
        return new TransferFailure(this.code, this.status, message, { hint, cause: this.cause });
    }
}
/** Gives a failure of the local system the status of a transfer. */
function withStatus(error, status) {
    return new TransferFailure(error.code, status, error.message, { hint: error.hint, cause: error.cause });
}
/** A connection that broke, and may hold next time. */
function interruption(status, message, cause) {
    return new TransferFailure('NETWORK_ERROR', status, message, { isTransient: true, cause });
}
/** A TLS connection ended without the message that ends it in good order, so anyone on the way may have cut it. */
class TlsCut extends Error {
    message = 'the connection ended without a TLS close_notify';
}
const REASONS = {
    ECONNREFUSED: 'the connection was refused',
    ECONNRESET: 'the connection was reset',
    EPIPE: 'the other side closed the connection',
    ETIMEDOUT: 'the connection timed out',
    EHOSTUNREACH: 'the host cannot be reached',
    ENETUNREACH: 'the network cannot be reached',
};
function reasonOf(error) {
    // OpenSSL's messages are `id:error:number:library:function:reason:source file`.
    const [, fromOpenSsl] = /:SSL routines:[^:]*:([^:]+)/.exec((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)) ?? [];
    return REASONS[(0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? ''] ?? fromOpenSsl ?? (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).trim();
}
/** For an error that came before there was a connection to `host`. */
function connectionFailure(error, host, isProxy = false) {
    const code = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error);
    const name = isProxy ? `the proxy ${host}` : host;
    if (code !== 'ENOTFOUND' && !code?.startsWith('EAI_')) {
        return interruption(_status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.cannotConnect, `cannot connect to ${name}: ${reasonOf(error)}`, error);
    }
    const status = isProxy ? _status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.unknownProxy : _status_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS */ .X.unknownHost;
    return new TransferFailure('NETWORK_ERROR', status, `cannot find the address of ${name}`, {
        hint: isProxy ? 'Check https_proxy and http_proxy.' : 'Check the host name. Behind a proxy, set https_proxy.',
        isTransient: code === 'EAI_AGAIN',
        cause: error,
    });
}


/***/ }),

/***/ 55844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ localPathOf),
/* harmony export */   P: () => (/* binding */ downloadFile)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43876);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7654);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82984);






function localPathOf(url, platform) {
    const host = url.hostname === '127.0.0.1' ? '' : url.hostname;
    const file = (0,_address_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOf */ .XM)(url);
    if (file.includes('\0') || (host !== '' && platform !== 'win32')) {
        throw (0,_address_js__WEBPACK_IMPORTED_MODULE_3__/* .malformedUrl */ .h1)((0,_address_js__WEBPACK_IMPORTED_MODULE_3__/* .displayUrl */ .Qy)(url), 'A file URL holds an absolute path: file:///path/to/file.');
    }
    if (platform !== 'win32')
        return file;
    return (host === '' ? file.replace(/^\/(?=[a-z]:)/i, '') : `//${host}${file}`).replaceAll('/', '\\');
}
async function downloadFile(file, receiver, watch) {
    const unreadable = (error) => {
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .withStatus */ .zC)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(error, `read "${file}"`), _status_js__WEBPACK_IMPORTED_MODULE_5__/* .STATUS */ .X.unreadableFileUrl);
    };
    const handle = await (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .openHandle */ .jI)(file).catch(unreadable);
    try {
        const stats = await handle.stat();
        // A pipe has no size and no offsets, and files such as those of /proc claim to be empty.
        const size = stats.isFile() && stats.size > 0 ? stats.size : undefined;
        const buffer = Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6);
        receiver.begin({ size, version: undefined }, size ? receiver.position : 0);
        while (!receiver.hasEnough) {
            const { bytesRead } = await handle.read(buffer, 0, _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6, size ? receiver.position : null).catch(unreadable);
            if (bytesRead === 0 || watch.signal.aborted)
                break;
            receiver.take(buffer.subarray(0, bytesRead));
            watch.touch();
        }
        receiver.finish();
    }
    finally {
        await handle.close();
    }
}


/***/ }),

/***/ 45799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KS: () => (/* binding */ framingOf),
/* harmony export */   Zk: () => (/* binding */ cutReply),
/* harmony export */   a3: () => (/* binding */ BodyText),
/* harmony export */   x8: () => (/* binding */ readBody)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7654);
/* harmony import */ var _http_head_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56265);
/* harmony import */ var _socket_io_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84228);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82984);





const LINE_FEED = 0x0a;
const LONGEST_CHUNK_LINE = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
const LONGEST_TEXT = 16 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .KIB */ .nH;
/** The length of the body, or what else marks its end. */
function framingOf({ status, headers }) {
    if (status === 204 || status === 304)
        return 0;
    const lengths = headers['content-length']?.split(',').map((item) => (/^\s*\d+\s*$/.test(item) ? Number(item) : NaN));
    if (lengths?.some((length) => length !== lengths[0]))
        throw (0,_http_head_js__WEBPACK_IMPORTED_MODULE_2__/* .malformedReply */ .Y6)('states no single Content-Length');
    const codings = headers['transfer-encoding']?.toLowerCase().match(/[^\s,]+/g) ?? [];
    if (codings.some((coding) => coding !== 'chunked' && coding !== 'identity')) {
        const message = 'the reply has a Transfer-Encoding that was not asked for';
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('NETWORK_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_4__/* .STATUS */ .X.unknownEncoding, message);
    }
    return codings.includes('chunked') ? 'chunked' : (lengths?.[0] ?? 'close');
}
function countedReader(length, to) {
    let left = length;
    return (chunk) => {
        const part = chunk.subarray(0, Math.min(left, chunk.length));
        to.take(part);
        left -= part.length;
        return left === 0 ? chunk.subarray(part.length) : undefined;
    };
}
function chunkedReader(to) {
    let expected = 'size';
    let [left, line] = [0, ''];
    /** Returns whether the line ends the body. */
    const obey = (text) => {
        if (expected === 'trailer')
            return text === '';
        if (!(expected === 'blank' ? /^$/ : /^0*[\da-f]{1,13}[ \t]*(?:;|$)/i).test(text))
            throw to.cutShort();
        left = expected === 'size' ? parseInt(text, 16) : 0;
        expected = expected === 'blank' ? 'size' : left > 0 ? 'blank' : 'trailer';
        return false;
    };
    return (chunk) => {
        for (let start = 0, end; start < chunk.length; start = end) {
            if (left > 0) {
                end = Math.min(start + left, chunk.length);
                to.take(chunk.subarray(start, end));
                left -= end - start;
                continue;
            }
            end = chunk.indexOf(LINE_FEED, start) + 1 || chunk.length;
            line += chunk.toString('latin1', start, end);
            if (line.length > LONGEST_CHUNK_LINE)
                throw to.cutShort();
            if (!line.endsWith('\n'))
                break;
            if (obey(line.replace(/\r?\n/, '')))
                return chunk.subarray(end);
            line = '';
        }
        return undefined;
    };
}
/** Throws unless the taker has got the whole body, or enough of it. */
async function readBody(response, to, watch) {
    const framing = framingOf(response);
    if (framing === 0)
        return;
    const read = framing === 'chunked' ? chunkedReader(to) : countedReader(framing === 'close' ? Infinity : framing, to);
    const ending = await (0,_socket_io_js__WEBPACK_IMPORTED_MODULE_3__/* .readFrom */ .zP)(response.socket, watch, (chunk) => read(chunk) ?? (to.hasEnough ? Buffer.of() : undefined));
    if (ending === 'enough' || (ending === 'closed' && framing === 'close'))
        return;
    if (framing === 'close' && ending instanceof _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TlsCut */ .w0) {
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .interruption */ .YW)(_status_js__WEBPACK_IMPORTED_MODULE_4__/* .STATUS */ .X.cannotReceive, `${ending.message}, and no length shows that the file is whole`);
    }
    throw to.cutShort(ending === 'closed' ? undefined : ending);
}
function cutReply(cause) {
    return (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .interruption */ .YW)(_status_js__WEBPACK_IMPORTED_MODULE_4__/* .STATUS */ .X.shortBody, 'the reply was cut short', cause);
}
/** The start of a body that is only there to be shown, so that nothing fails for it. */
class BodyText {
    isWhole = false;
    cutShort = cutReply;
    /** Settles when no more will come. */
    reading;
    bytes = Buffer.of();
    constructor(response, watch) {
        this.reading = readBody(response, this, watch).then(() => void (this.isWhole = !this.hasEnough), () => { });
    }
    get hasEnough() {
        return this.bytes.length > LONGEST_TEXT;
    }
    take(chunk) {
        if (!this.hasEnough)
            this.bytes = Buffer.concat([this.bytes, chunk.subarray(0, LONGEST_TEXT + 1)]);
    }
    /** What has come by then. Of a body that is not whole, the last word is left out: it may be half a secret. */
    async textWithin(milliseconds) {
        await (0,_socket_io_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(milliseconds, this.reading);
        const text = this.bytes.toString();
        return this.isWhole
            ? text
            : text.slice(0, Math.max(...[' ', '\n', '>', '"'].map((end) => text.lastIndexOf(end))) + 1);
    }
}


/***/ }),

/***/ 56265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y6: () => (/* binding */ malformedReply),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   zw: () => (/* binding */ formatRequest),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96107);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7654);
/* harmony import */ var _socket_io_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84228);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82984);







const LARGEST_HEAD = 256 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH;
function formatRequest(method, target, fields) {
    const [broken] = fields.find(([, value]) => /[\r\n\0]/.test(value)) ?? [];
    if (broken !== undefined)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `the header ${broken} holds a line break`);
    const lines = fields.map(([name, value]) => `${name}: ${value}\r\n`);
    return (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesFromText */ .FJ)(`${method} ${target} HTTP/1.1\r\n${lines.join('')}\r\n`);
}
function malformedReply(problem, hint) {
    return new _failure_js__WEBPACK_IMPORTED_MODULE_4__/* .TransferFailure */ .ao('NETWORK_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS */ .X.malformedReply, `the reply ${problem}`, { hint });
}
const notHttp = () => malformedReply('is not HTTP', 'Check the scheme and port of the URL.');
function parseField(line) {
    const colon = line.indexOf(':');
    if (colon < 0 || line.includes('\0'))
        throw malformedReply('has a malformed header');
    return [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
}
function parseHead(text) {
    const [statusLine = '', ...lines] = text.trim().split('\n');
    const [, version, status, reason = ''] = /^HTTP\/(\d(?:\.\d)?) +([1-9]\d\d)(?!\d)(.*)/i.exec(statusLine) ?? [];
    if (version === undefined)
        throw notHttp();
    // A line that starts with a blank continues the one before it.
    const unfolded = lines.join('\n').replace(/\r?\n[ \t]+/g, ' ');
    const fields = unfolded === '' ? [] : unfolded.split('\n').map(parseField);
    const values = new Map();
    for (const [name, value] of fields) {
        values.set(name.toLowerCase(), (values.get(name.toLowerCase()) ?? new Set()).add(value));
    }
    if ((values.get('location')?.size ?? 0) > 1)
        throw malformedReply('names more than one Location');
    const headers = Object.fromEntries([...values].map(([name, all]) => [name, [...all].join(', ')]));
    return { version, status: Number(status), reason: reason.trim(), fields, headers };
}
function missingReply(error) {
    const code = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error) ?? '';
    if (code.startsWith('ERR_SSL_') && code.includes('ALERT')) {
        const message = `the server refused the TLS connection: ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonOf */ .A3)(error)}`;
        return new _failure_js__WEBPACK_IMPORTED_MODULE_4__/* .TransferFailure */ .ao('TLS_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS */ .X.cannotReceive, message, { cause: error });
    }
    return error === undefined || error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_4__/* .TlsCut */ .w0
        ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .interruption */ .YW)(_status_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS */ .X.noReply, 'the server closed the connection without a reply')
        : (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .interruption */ .YW)(code === 'EPIPE' ? _status_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS */ .X.cannotSend : _status_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS */ .X.cannotReceive, (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonOf */ .A3)(error), error);
}
async function readOneHead(socket, watch) {
    let text = '';
    const ending = await (0,_socket_io_js__WEBPACK_IMPORTED_MODULE_5__/* .readFrom */ .zP)(socket, watch, (chunk) => {
        const start = text.length;
        text += chunk.toString('latin1', 0, LARGEST_HEAD - start);
        if (!'HTTP/'.startsWith(text.trimStart().slice(0, 5).toUpperCase()))
            throw notHttp();
        const blankLine = /\n\r?\n/g;
        blankLine.lastIndex = Math.max(start - 2, text.length - text.trimStart().length);
        if (blankLine.test(text)) {
            text = text.slice(0, blankLine.lastIndex);
            return chunk.subarray(text.length - start);
        }
        if (text.length === LARGEST_HEAD)
            throw malformedReply('has headers without end');
        return undefined;
    });
    if (ending !== 'enough')
        throw missingReply(ending === 'closed' ? undefined : ending);
    return parseHead((0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .textFromBytes */ .B4)(Buffer.from(text, 'latin1')));
}
/** Passes over the interim responses, and leaves the body in the socket. */
async function readHead(socket, watch, onContinue) {
    for (;;) {
        const head = await readOneHead(socket, watch);
        if (head.status >= 200)
            return head;
        if (head.status === 100)
            onContinue?.();
    }
}
function isSuccess({ status }) {
    return status >= 200 && status < 300;
}


/***/ }),

/***/ 37438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ get),
  E: () => (/* binding */ startRequest)
});

// EXTERNAL MODULE: ./core/version.generated.js
var version_generated = __webpack_require__(20669);
// EXTERNAL MODULE: ./engines/net/address.js
var net_address = __webpack_require__(43876);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
// EXTERNAL MODULE: ./engines/net/buffers.js
var buffers = __webpack_require__(48547);
// EXTERNAL MODULE: ./engines/net/credentials.js + 1 modules
var net_credentials = __webpack_require__(32778);
// EXTERNAL MODULE: ./engines/net/failure.js
var failure = __webpack_require__(7654);
// EXTERNAL MODULE: ./engines/net/http-head.js
var http_head = __webpack_require__(56265);
// EXTERNAL MODULE: ./engines/net/http-status.js + 1 modules
var http_status = __webpack_require__(97009);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
// EXTERNAL MODULE: ./engines/net/url-text.js
var url_text = __webpack_require__(22377);
;// CONCATENATED MODULE: ./engines/net/proxy.js
// Chooses the proxy for a URL from the environment, by the rules that curl has made common.





function isInNetwork(host, network) {
    const [base, bits] = (0,url_text/* splitOnce */.E2)(network, '/');
    const [family, allBits] = (0,external_node_net_.isIP)(host) === 6 ? ['ipv6', 128] : ['ipv4', 32];
    const prefix = bits === '' ? allBits : Number(bits);
    if ((0,external_node_net_.isIP)(base) !== (0,external_node_net_.isIP)(host) || !/^\d*$/.test(bits) || prefix > allBits)
        return false;
    const list = new external_node_net_.BlockList();
    list.addSubnet(base, prefix, family);
    return list.check(host, family);
}
/** An entry of no_proxy: `*`, a domain with all below it, an address or a network, each with or without a port. */
function isExempt(url, entry) {
    const [, bracketed, plain, port] = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(entry) ?? [];
    if (port !== undefined && Number(port) !== (0,net_address/* portOf */.HM)(url))
        return false;
    const name = bracketed ?? plain ?? entry;
    const host = (0,net_address/* hostOf */.w4)(url).replace(/\.$/, '');
    if (name === '*')
        return true;
    return (0,external_node_net_.isIP)(host) ? isInNetwork(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
}
function proxyFor(url, environment) {
    const firstSet = (...names) => names.flatMap((name) => [name, name.toUpperCase()]).find((name) => environment[name]?.trim());
    const valueOf = (name = '') => environment[name]?.trim() ?? '';
    const variable = firstSet(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy');
    const exemptions = valueOf(firstSet('no_proxy'))
        .toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    if (variable === undefined || exemptions.some((entry) => isExempt(url, entry)))
        return undefined;
    const text = (0,net_address/* hasScheme */.EV)(valueOf(variable)) ? valueOf(variable) : `http://${valueOf(variable)}`;
    // A proxy has no path, so an @ after its host ends a password that holds a bare / ? or #.
    const proxy = /^https?:\/+(?![^/?#]+[/?#].*@)[^/]/i.test(text) ? (0,net_address/* readAddress */.zq)(text) : undefined;
    if (proxy)
        return proxy;
    throw new failure/* TransferFailure */.ao('INVALID_URL', net_status/* STATUS */.X.unknownProxy, `${variable} is not an http or https URL`, {
        hint: `Set it to http://HOST:PORT, or add ${url.hostname} to no_proxy. In a password, write / ? # as %2F %3F %23. SOCKS is not supported.`,
    });
}

;// CONCATENATED MODULE: ./engines/net/connect.js
// Opens the connection for an HTTP request: direct, to a proxy, or through a proxy's tunnel.










// Node's default of 250 ms gives up on each address of a distant host before it can answer.
const ADDRESS_TIMEOUT_MS = 2000;
async function dial(url, watch, isProxy) {
    const socket = external_node_net_default().connect({
        host: (0,net_address/* hostOf */.w4)(url),
        port: (0,net_address/* portOf */.HM)(url),
        noDelay: true,
        autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS,
        signal: watch.signal,
        onread: (0,buffers/* sharedReads */.F)(() => socket),
    });
    // Whoever uses the socket hears of errors. One that comes after that must not end the process.
    socket.on('error', () => { });
    try {
        await (0,external_node_events_.once)(socket, 'connect');
        watch.touch();
        return socket;
    }
    catch (error) {
        throw (0,failure/* connectionFailure */.Dx)(error, url.host, isProxy);
    }
}
async function secureIfHttps(socket, url, tls) {
    return url.protocol === 'https:' ? (await __webpack_require__.e(/* import() */ 4761).then(__webpack_require__.bind(__webpack_require__, 14761))).secure(socket, (0,net_address/* hostOf */.w4)(url), tls) : socket;
}
async function openTunnel({ socket, headers }, proxy, url, watch) {
    const host = `${url.hostname}:${(0,net_address/* portOf */.HM)(url)}`;
    socket.write((0,http_head/* formatRequest */.zw)('CONNECT', host, Object.entries({ Host: host, ...headers })));
    const head = await (0,http_head/* readHead */.zy)(socket, watch).catch((error) => {
        throw (0,failure/* interruption */.YW)(net_status/* STATUS */.X.cannotReceive, `the proxy ${proxy.host} failed: ${(0,failure/* reasonOf */.A3)(error)}`, error);
    });
    if (!(0,http_head/* isSuccess */.oJ)(head))
        throw (0,http_status/* tunnelFailure */.Pw)(head, proxy);
}
async function connectWith(tls, { url, target }, transfer, watch) {
    const { log } = transfer.context;
    const proxy = proxyFor(url, transfer.settings.proxies);
    const first = proxy?.url ?? url;
    transfer.note(`* Connecting to ${proxy ? 'the proxy ' : ''}${first.host}`);
    const socket = await secureIfHttps(await dial(first, watch, proxy !== undefined), first, tls);
    if (!proxy)
        return { socket, target, headers: {} };
    const headers = { ...(proxy.login && { 'Proxy-Authorization': (0,net_credentials/* basicAuthorization */.a)(proxy.login, log) }) };
    const toProxy = { socket, target: url.origin + target, headers };
    if (url.protocol === 'http:')
        return toProxy;
    await openTunnel(toProxy, proxy.url, url, watch);
    return { socket: await secureIfHttps(socket, url, tls), target, headers: {} };
}
async function connect(address, transfer, watch) {
    const { tls } = transfer.settings;
    try {
        return await connectWith(tls, address, transfer, watch);
    }
    catch (error) {
        const isUntrusted = error instanceof failure/* TransferFailure */.ao && error.status === net_status/* STATUS */.X.untrusted;
        if (!isUntrusted || tls.authoritiesFile !== undefined)
            throw error;
        // Companies put their authority in the system's store, which is slow to read and so is left for this case.
        return connectWith({ ...tls, trustsSystem: true }, address, transfer, watch);
    }
}

// EXTERNAL MODULE: ./engines/net/secrets.js
var secrets = __webpack_require__(59053);
;// CONCATENATED MODULE: ./engines/net/http-request.js






/** Only the body that is sent may say where it ends. */
const FRAMING_HEADER = /^(?:content-length|transfer-encoding)$/i;
/** A header without a value only keeps out those of the layers below. */
function overlay(layers) {
    const isNamed = (name) => (other) => other.name.toLowerCase() === name.toLowerCase();
    return layers.reduce((below, layer) => [...below.filter(({ name }) => !layer.some(isNamed(name))), ...layer], []);
}
function listOf(headers) {
    return Object.entries(headers).flatMap(([name, value]) => (value === undefined ? [] : { name, value }));
}
function fieldsFor(address, plan, transfer) {
    const { credentials, context } = transfer;
    const login = credentials.loginFor(address);
    const defaults = listOf({
        Host: address.url.host,
        'User-Agent': `filestep/${version_generated/* VERSION */.x}`,
        Accept: '*/*',
        Authorization: login && (0,net_credentials/* basicAuthorization */.a)(login, context.log),
        Connection: 'close',
        ...plan.defaults,
    });
    const custom = credentials.headersFor(address.url).filter(({ name }) => !FRAMING_HEADER.test(name));
    const fields = [];
    transfer.note(`> ${plan.method} ${(0,net_address/* displayPath */.Gt)(address.url)} HTTP/1.1`);
    for (const header of overlay([defaults, custom, listOf(plan.headers)])) {
        const { name, value } = header;
        if (value === undefined)
            continue;
        fields.push([name, value]);
        transfer.note(`> ${name}: ${custom.includes(header) || (0,secrets/* mayNameSecret */.lS)(name) ? '***' : value}`);
    }
    return fields;
}
function noteResponse({ version, status, reason, fields }, transfer) {
    transfer.note(`< HTTP/${version} ${status} ${reason}`);
    for (const [name, value] of fields) {
        const shown = value.replace(/\/\/[^/?#]*@/g, '//***@').replace(/\?.*/, '?...');
        transfer.note(`< ${name}: ${(0,secrets/* mayNameSecret */.lS)(name) && !/-authenticate$/i.test(name) ? '***' : shown}`);
    }
}
async function startRequest(address, plan, transfer, watch) {
    const { socket, target, headers } = await connect(address, transfer, watch);
    watch.touch();
    const fields = fieldsFor(address, { ...plan, headers: { ...headers, ...plan.headers } }, transfer);
    const request = (0,http_head/* formatRequest */.zw)(plan.method, target, fields);
    const response = (0,http_head/* readHead */.zy)(socket, watch, plan.onContinue).then((head) => {
        noteResponse(head, transfer);
        return { ...head, socket };
    });
    // A caller that fails before it waits for the response leaves this promise behind.
    response.catch(() => { });
    return { socket, request, response };
}
async function get(address, headers, transfer, watch) {
    const { socket, request, response } = await startRequest(address, { method: 'GET', headers }, transfer, watch);
    socket.write(request);
    return response;
}


/***/ }),

/***/ 97009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YF: () => (/* binding */ REASON_WAIT_MS),
  Bm: () => (/* binding */ nameOfStatus),
  Yx: () => (/* binding */ redirectOf),
  x5: () => (/* binding */ refusal),
  FP: () => (/* binding */ statusFailure),
  Pw: () => (/* binding */ tunnelFailure)
});

// UNUSED EXPORTS: retryAfterMs

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
;// CONCATENATED MODULE: ./engines/net/excerpt.js
// Finds the reason in the body of a refusal. That is a stranger's text, so what is shown of it is one short line.
const LONGEST_EXCERPT = 200;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** S3 and Azure answer in XML, where other elements echo the request. Of a web page, only the title says much. */
function fromMarkup(body) {
    const names = /<html|<!doctype html|<title/i.test(body) ? ['title'] : ['Code', 'Message'];
    return names
        .flatMap((name) => new RegExp(`<${name}>([^<]+)<`, 'i').exec(body)?.[1] ?? [])
        .map((text) => text.replace(/&(amp|lt|gt|quot|apos);/g, (entity, name) => ENTITIES[name] ?? entity));
}
function fromJson(body) {
    const texts = ['message', 'error_description', 'detail', 'reason', 'errors?'].flatMap((name) => new RegExp(`"${name}"\\s*:[\\s[]*("(?:[^"\\\\]|\\\\.)+")`, 'i').exec(body)?.[1] ?? []);
    try {
        return texts.slice(0, 1).map((text) => String(JSON.parse(text)));
    }
    catch {
        return [];
    }
}
/** `isTextWorthless` leaves out a body without structure. */
function reasonsIn(body, isTextWorthless) {
    const text = body.trim();
    if (text.startsWith('<'))
        return fromMarkup(text);
    if (/^(?:\{|\[\s*\{)/.test(text))
        return fromJson(text);
    return isTextWorthless || /[\0\ufffd]/.test(text) ? [] : [text];
}
/** Secrets are hidden before the text is changed or cut, after which they would not be found. */
function excerptOf(reasons, redact) {
    const line = redact(reasons.join(': '))
        .replace(/\?[^\s?=]*=\S*/g, '?...')
        .replace(/[\s\p{C}]+/gu, ' ')
        .trim();
    const characters = Array.from(line);
    return characters.length > LONGEST_EXCERPT
        ? `${characters.slice(0, LONGEST_EXCERPT).join('')}...`
        : line.replace(/\.$/, '');
}

// EXTERNAL MODULE: ./engines/net/failure.js
var failure = __webpack_require__(7654);
// EXTERNAL MODULE: ./engines/net/http-body.js
var http_body = __webpack_require__(45799);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
;// CONCATENATED MODULE: ./engines/net/http-status.js
// What a status other than success means: where to go, or why the request failed and whether to try again.





const REDIRECTS = [301, 302, 303, 307, 308];
/** For the body of a refusal. The status is the news. */
const REASON_WAIT_MS = 1000;
const CHECK_LOGIN = 'Check the credentials: userpwd, an Authorization line in httpheader, or netrc.';
const WITHHELD = 'userpwd and httpheader go only to the origin of the first URL. For other hosts, use netrc.';
const RATE_LIMIT = 'The server limits how often it is asked. Try later, or with credentials.';
const HINTS = {
    202: 'The server sent no file. A firewall may want a browser, or the file is not ready yet.',
    401: CHECK_LOGIN,
    404: 'Check the URL. Some servers also answer so when a private file is asked for without credentials.',
    407: 'Give the login in the variable of the proxy: http://USER:PASSWORD@HOST:PORT.',
    416: 'Check range-start against the size of the file.',
};
/** Retry-After holds seconds or a date. The date is compared with the server's clock, since ours may differ. */
function retryAfterMs({ headers }) {
    const value = headers['retry-after'] ?? '';
    const now = Date.parse(headers.date ?? '') || Date.now();
    const wait = /^\d+(?:\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
    return Number.isNaN(wait) ? undefined : wait;
}
function retryAdvice(head) {
    const { status } = head;
    const wait = retryAfterMs(head);
    const isInvited = wait !== undefined && [202, 403, 413].includes(status);
    return { isTransient: isInvited || status === 408 || status === 429 || status >= 500, retryAfterMs: wait };
}
function nameOfStatus(status) {
    return `HTTP ${status} ${external_node_http_.STATUS_CODES[status] ?? ''}`.trim();
}
/** What the status line and the body say beyond the number. */
function explanationOf({ status, reason, headers }, body, { context }) {
    const known = nameOfStatus(status).toLowerCase();
    // A bare "no such file" adds nothing to a 404.
    const reasons = [reason, ...reasonsIn(body, status === 404 && headers['content-type'] === undefined)];
    const news = reasons.filter((text, index) => !known.includes(text.toLowerCase()) && reasons.indexOf(text) === index);
    return excerptOf(news, context.redact);
}
function hintFor({ status, headers }, explanation, isWithheld) {
    const isLimited = headers['retry-after'] !== undefined || headers['x-ratelimit-remaining'] === '0';
    if (status === 403 && (isLimited || /rate.?limit/i.test(explanation)))
        return RATE_LIMIT;
    if ((status === 401 || status === 403) && isWithheld)
        return WITHHELD;
    return status === 403 && explanation === '' ? CHECK_LOGIN : HINTS[status];
}
function statusFailure(head, body, url, transfer) {
    const explanation = explanationOf(head, body, transfer);
    const message = nameOfStatus(head.status) + (explanation && ` (${explanation})`);
    const hint = hintFor(head, explanation, transfer.credentials.isWithheldFrom(url));
    const code = head.status === 416 ? 'RANGE_ERROR' : 'HTTP_ERROR';
    return new failure/* TransferFailure */.ao(code, net_status/* STATUS */.X.httpError, message, { hint, ...retryAdvice(head) });
}
async function refusal(response, url, transfer, watch) {
    const body = await new http_body/* BodyText */.a3(response, watch).textWithin(transfer.shortOfStall(REASON_WAIT_MS));
    throw statusFailure(response, body, url, transfer);
}
function tunnelFailure(head, proxy) {
    const message = `the proxy ${proxy.host} refused the tunnel with ${nameOfStatus(head.status)}`;
    const hint = head.status === 407 ? HINTS[407] : 'Check https_proxy and no_proxy.';
    return new failure/* TransferFailure */.ao('HTTP_ERROR', net_status/* STATUS */.X.cannotReceive, message, { hint, ...retryAdvice(head) });
}
function redirectOf({ status, headers: { location } }) {
    if (location && (status === 300 || REDIRECTS.includes(status)))
        return { status, location };
    if (!REDIRECTS.includes(status))
        return undefined;
    throw new failure/* TransferFailure */.ao('REDIRECT_ERROR', net_status/* STATUS */.X.httpError, `HTTP ${status} names no Location to go to`);
}


/***/ }),

/***/ 29741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ followRedirects)
/* harmony export */ });
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43876);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7654);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59053);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82984);




const MOST_REDIRECTS = 30;
function nextAddress(from, { location }, { context }) {
    const next = (0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLocation */ .KC)(location, from);
    if (!next)
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('REDIRECT_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.malformedUrl, 'the server redirects to a malformed URL');
    const { protocol } = from.url;
    for (const secret of (0,_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .urlSecrets */ .Fn)(next.login ? location : next.url.origin + next.target))
        context.log.mask(secret);
    if ((protocol === 'https:' ? ['https:'] : ['https:', 'http:', 'ftp:']).includes(next.url.protocol))
        return next;
    const message = `a redirect from ${protocol.slice(0, -1)} to ${(0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .displayUrl */ .Qy)(next.url)} is not followed`;
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('REDIRECT_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.unsupportedScheme, message, {
        hint: 'If you trust that address, give it as the URL.',
    });
}
/** Makes a request, and another for each redirect that it returns. A login in a URL stays with its origin. */
async function followRedirects(start, transfer, request) {
    const logins = new Map();
    for (let hops = 0, current = start; hops <= MOST_REDIRECTS; hops += 1) {
        const { url, target, login } = current;
        if (login)
            logins.set(url.origin, login);
        try {
            const redirect = await transfer.watch((watch) => request({ url, target, login: logins.get(url.origin) }, watch));
            if (!redirect)
                return;
            current = nextAddress(current, redirect, transfer);
        }
        catch (error) {
            if (hops > 0 && error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao)
                error.message += `, at ${(0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .displayUrl */ .Qy)(url)}`;
            throw error;
        }
    }
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .TransferFailure */ .ao('REDIRECT_ERROR', _status_js__WEBPACK_IMPORTED_MODULE_3__/* .STATUS */ .X.tooManyRedirects, `more than ${MOST_REDIRECTS} redirects`, {
        hint: 'They probably form a loop. The server may want a login or a cookie.',
    });
}


/***/ }),

/***/ 84228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jH: () => (/* binding */ writeTo),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   zP: () => (/* binding */ readFrom)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _buffers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48547);



/** Rejects only with what the reader throws. */
function readFrom(socket, watch, read) {
    return new Promise((resolve, reject) => {
        const stopWaiting = (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.finished)(socket, { writable: false }, (error) => resolve(error ?? 'closed'));
        const take = (chunk) => {
            // After a stall, data that was under way must not reach the next try's file.
            if (watch.signal.aborted)
                return;
            try {
                const rest = read(chunk);
                watch.touch();
                if (!rest)
                    return (0,_buffers_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._)(chunk);
                stopWaiting();
                socket.off('data', take).pause();
                if (rest.length > 0)
                    socket.unshift(Buffer.from(rest));
                resolve('enough');
            }
            catch (error) {
                reject((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(error));
                socket.off('data', take).destroy();
            }
        };
        socket.on('data', take).resume();
    });
}
/** Resolves when the system has taken the bytes, or to the error for which it has not. */
function writeTo(socket, bytes) {
    return new Promise((resolve) => socket.write(bytes, (error) => resolve(error ?? undefined)));
}
/** Undefined if the work takes longer. It then goes on until the connection ends. */
async function within(milliseconds, work) {
    let timer;
    const late = new Promise((resolve) => (timer = setTimeout(resolve, milliseconds, undefined).unref()));
    return Promise.race([work, late]).finally(() => clearTimeout(timer));
}


/***/ }),

/***/ 40271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ci: () => (/* binding */ addressOf),
  ED: () => (/* binding */ startTransfer),
  lt: () => (/* binding */ withOutcome)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./engines/net/address.js
var address = __webpack_require__(43876);
// EXTERNAL MODULE: ./engines/net/failure.js
var failure = __webpack_require__(7654);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/net/credentials.js + 1 modules
var credentials = __webpack_require__(32778);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
;// CONCATENATED MODULE: ./engines/net/transfer.js
// What all requests of one download or upload share: settings, the time limits, the retries and the transcript.







const FIRST_WAIT_MS = 500;
const LONGEST_BACKOFF_MS = 30_000;
const LONGEST_RETRY_AFTER_MS = 300_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_TRANSCRIPT_LINES = 500;
const LONGEST_TRANSCRIPT_LINE = 1000;
/** Doubles each time. The random part keeps the jobs of a matrix from coming back together. */
function backoffMs(tries, random = Math.random()) {
    return Math.min(FIRST_WAIT_MS * 2 ** (tries - 1), LONGEST_BACKOFF_MS) * (1 + random / 4);
}
class Transfer {
    settings;
    context;
    credentials;
    deadline;
    lines = [];
    constructor(settings, context) {
        this.settings = settings;
        this.context = context;
        this.credentials = new credentials/* Credentials */.J(settings.credentials, context);
        this.deadline = settings.timeout > 0 ? performance.now() + settings.timeout * 1000 : Infinity;
    }
    /** The latest lines that were noted, with all secrets hidden. */
    get transcript() {
        return this.lines.map((line) => `${this.context.redact(line).slice(0, LONGEST_TRANSCRIPT_LINE)}\n`).join('');
    }
    get remainingMs() {
        return this.deadline - performance.now();
    }
    note(line) {
        this.context.log.debug(line);
        if (this.lines.push(line) > MOST_TRANSCRIPT_LINES)
            this.lines.shift();
    }
    /** Shortens a wait for something that need not come, so that it never counts as a stall. */
    shortOfStall(milliseconds) {
        return Math.min(milliseconds, this.settings.inactivityTimeout * 500 || Infinity);
    }
    /** Runs work whose time does not count toward `timeout`. No request may be under way meanwhile. */
    async untimed(work) {
        const { remainingMs } = this;
        try {
            return await work();
        }
        finally {
            this.deadline = performance.now() + remainingMs;
        }
    }
    /** Runs one request, and ends it when it stalls, the time is up or the step is cancelled. */
    async watch(request) {
        const { timeout, inactivityTimeout } = this.settings;
        const overdue = () => new failure/* TransferFailure */.ao('TIMEOUT', net_status/* STATUS */.X.timeout, `the timeout of ${timeout} s is over`, { hint: 'Raise timeout.' });
        const stalled = () => new failure/* TransferFailure */.ao('TIMEOUT', net_status/* STATUS */.X.timeout, `no data moved for ${inactivityTimeout} s`, {
            hint: 'If the server is only slow, raise inactivity-timeout.',
            isTransient: true,
        });
        (0,cancellation/* throwIfAborted */.Te)(this.context.signal);
        if (this.remainingMs <= 0)
            throw overdue();
        const controller = new AbortController();
        let stop = () => { };
        const stopped = new Promise((_, reject) => (stop = reject));
        const after = (milliseconds, act) => milliseconds <= LONGEST_TIMER_MS ? setTimeout(act, milliseconds) : undefined;
        const totalTimer = after(this.remainingMs, () => stop(overdue()));
        // If this process was the one that stood still, data is waiting, and is read before an immediate runs.
        let verdict;
        const stallTimer = after(inactivityTimeout * 1000 || Infinity, () => {
            verdict = setImmediate(() => stop(stalled()));
        });
        const touch = () => {
            clearImmediate(verdict);
            stallTimer?.refresh();
        };
        const cancel = () => stop(this.context.signal.reason);
        this.context.signal.addEventListener('abort', cancel);
        try {
            return await Promise.race([request({ signal: controller.signal, touch }), stopped]);
        }
        catch (error) {
            (0,cancellation/* throwIfAborted */.Te)(this.context.signal);
            throw error;
        }
        finally {
            clearTimeout(totalTimer);
            clearTimeout(stallTimer);
            this.context.signal.removeEventListener('abort', cancel);
            controller.abort();
        }
    }
    /** Repeats `attempt` after each transient failure, as often as the settings allow. Progress starts the count anew. */
    async retrying(url, attempt, hasAdvanced) {
        for (let tries = 1, failures = 0;; tries += 1) {
            try {
                return await attempt();
            }
            catch (error) {
                if (!(error instanceof failure/* TransferFailure */.ao))
                    throw error;
                this.note(`* ${error.message}`);
                failures = hasAdvanced?.() ? 0 : failures + 1;
                const wait = this.waitAfter(error, tries, failures);
                const next = failures === 0 ? 'Resuming' : `Retry ${failures} of ${this.settings.retries}`;
                this.context.log.info(`${next} in ${(0,format/* formatDuration */.a3)(wait)}: ${(0,address/* displayUrl */.Qy)(url)}: ${error.message}`);
                await (0,promises_.setTimeout)(wait, undefined, { signal: this.context.signal });
            }
        }
    }
    /** Throws if there is to be no other try. */
    waitAfter(failure, tries, failures) {
        const giveUp = (why) => failure.reworded(failure.message.replace(/$/m, `, ${why}`));
        if (!failure.isTransient || failures > this.settings.retries) {
            throw tries > 1 ? giveUp(`after ${(0,format/* countOf */.pq)(tries, 'try', 'tries')}`) : failure;
        }
        const wait = Math.max(backoffMs(failures), failure.retryAfterMs ?? 0);
        if (wait > LONGEST_RETRY_AFTER_MS)
            throw giveUp(`and the server asks for a wait of ${Math.round(wait / 1000)} s`);
        if (wait >= this.remainingMs)
            throw giveUp('and the timeout leaves no time for another try');
        return wait;
    }
}

// EXTERNAL MODULE: ./engines/net/url-text.js
var url_text = __webpack_require__(22377);
;// CONCATENATED MODULE: ./engines/net/start-transfer.js
// Turns the options that download and upload share into a Transfer, and its failures into outputs.







function addressOf(url, { guessesScheme, takesUrlsLiterally }) {
    if (!guessesScheme || /^file:/i.test(url))
        return (0,address/* parseAddress */.or)(url, takesUrlsLiterally);
    if (url.includes(' '))
        throw (0,address/* malformedUrl */.h1)(url, 'Write a space as %20.');
    const guess = /^(?:[^/?#]*@)?ftp\./i.test(url) ? 'ftp' : 'http';
    return (0,address/* parseAddress */.or)((0,address/* hasScheme */.EV)(url) || !/^[\w[]/.test(url) ? url : `${guess}://${url}`, takesUrlsLiterally);
}
/** `first` is the URL that the credentials are meant for. */
function startTransfer(options, first, context) {
    const { environment } = context;
    const [user, password] = (0,url_text/* splitOnce */.E2)(options.userpwd ?? '', ':');
    const systemFile = environment.SSL_CERT_FILE;
    const authorities = options.tlsCainfo?.place ?? (systemFile && (0,calls/* existsSync */.mN)(systemFile) ? external_node_path_default().resolve(systemFile) : undefined);
    const settings = {
        timeout: options.timeout ?? 0,
        inactivityTimeout: options.inactivityTimeout,
        retries: options.retries,
        showProgress: options.showProgress,
        distrustsStatus: options.distrustsStatus,
        tls: {
            verify: options.tlsVerify,
            minVersion: options.tlsVersion,
            authoritiesFile: authorities,
        },
        credentials: {
            origin: first.url.origin,
            login: options.userpwd ? { user, password } : undefined,
            headers: options.httpheader,
            netrc: options.netrc,
            netrcFile: options.netrcFile?.place,
        },
        proxies: options.readsUpperCaseHttpProxy || context.platform === 'win32'
            ? environment
            : { ...environment, HTTP_PROXY: '' },
    };
    if (!options.tlsVerify && options.advises && first.url.protocol === 'https:') {
        context.log.warning(`The certificate of ${first.url.host} is not verified: tls-verify or CMAKE_TLS_VERIFY is off.`);
    }
    return new Transfer(settings, context);
}
/** Adds `status` and `log` to a failure. */
function withOutcome(thrown, { transfer, localStatus, isFatal }) {
    const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
    const isRemote = error instanceof failure/* TransferFailure */.ao;
    return error.with({
        fatal: isFatal || !isRemote,
        outputs: { status: isRemote ? error.status : localStatus, log: transfer?.transcript ?? '' },
    });
}


/***/ }),

/***/ 82984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ STATUS)
/* harmony export */ });
/** The numbers that curl, and so CMake's STATUS, gives to the outcomes of a transfer. */
const STATUS = {
    ok: 0,
    unsupportedScheme: 1,
    /** Not curl's, but what CMake reports. */
    hashMismatch: 1,
    malformedUrl: 3,
    unknownProxy: 5,
    unknownHost: 6,
    cannotConnect: 7,
    malformedReply: 8,
    accessDenied: 9,
    shortBody: 18,
    httpError: 22,
    cannotWrite: 23,
    uploadRefused: 25,
    cannotRead: 26,
    timeout: 28,
    rangeRefused: 33,
    tlsHandshake: 35,
    rangePastEnd: 36,
    unreadableFileUrl: 37,
    tooManyRedirects: 47,
    noReply: 52,
    cannotSend: 55,
    cannotReceive: 56,
    untrusted: 60,
    unknownEncoding: 61,
    loginDenied: 67,
    unusableAuthorities: 77,
    remoteNotFound: 78,
};


/***/ }),

/***/ 82229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ makeParents),
/* harmony export */   Kb: () => (/* binding */ makeDirectories),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   LN: () => (/* binding */ makeTemporaryDirectory),
/* harmony export */   YH: () => (/* binding */ OWNER_ALL),
/* harmony export */   iY: () => (/* binding */ setMode),
/* harmony export */   kL: () => (/* binding */ OWNER_WRITE),
/* harmony export */   mb: () => (/* binding */ makeSymlink),
/* harmony export */   vr: () => (/* binding */ copyAnnounced)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12767);
// Small changes to the disk that several operations share.





const OWNER_ALL = 0o700;
const OWNER_WRITE = 0o200;
function setMode(file, mode) {
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`set the mode of "${file}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(file, mode));
}
/** Makes a directory and its missing parents, and returns those, the deepest last. They get `mode`, whatever the umask. */
function makeDirectories(directory, mode) {
    if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
        return [];
    const made = makeParents(directory, mode);
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make the directory "${directory}"`, () => {
        try {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory);
        }
        catch (error) {
            // Another job may have been faster.
            if ((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) === 'EEXIST' && (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .targetAt */ .to)(directory)?.type === 'directory')
                return made;
            throw error;
        }
        if (mode !== undefined)
            setMode(directory, mode);
        return [...made, directory];
    });
}
/** If a file stands in a parent's place, nothing is made: the call that needs the parent gives the clearer error. */
function makeParents(file, mode) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    return parent === file || (0,_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(parent) ? [] : makeDirectories(parent, mode);
}
/** A new directory in `parent` that only its owner may enter. */
function makeTemporaryDirectory(parent, prefix) {
    const directory = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(parent, prefix + (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueName */ .F)());
    (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(`make a temporary directory in "${parent}"`, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(directory, OWNER_ALL));
    return directory;
}
/** Windows has to be told whether a link is to a directory. */
function makeSymlink(target, link, isToDirectory) {
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .symlinkSync */ .Te)(target, link, isToDirectory ? 'dir' : 'file');
}
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK', 'EXDEV', 'EISDIR'];
/** `file` must not exist. */
function copyAnnounced(original, file, onCopy) {
    onCopy?.((0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .statSync */ .us)(original).size);
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp)(original, file, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_EXCL | _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA.COPYFILE_FICLONE);
}
function linkOrCopy(original, file, onCopy) {
    try {
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .linkSync */ .Sb)(original, file);
    }
    catch (error) {
        if (!NO_HARD_LINKS.includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? ''))
            throw error;
        copyAnnounced(original, file, onCopy);
    }
}


/***/ }),

/***/ 89779:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ mayBeHeld),
/* harmony export */   h: () => (/* binding */ moveIntoPlace)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82229);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6584);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12767);
// A rename that does on Windows what it does elsewhere.






const TRIES = 10;
/** What Windows answers while another program has a file open, and for much else. */
function mayBeHeld(error) {
    return ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) ?? '');
}
/** Windows renames nothing onto a read-only file, a link to a directory, or a directory. Returns the way back. */
function clearWay(from, to) {
    const [source, old] = [(0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(from), (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)];
    if (!source || !old || (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .isSame */ .Ft)(source, old))
        return undefined;
    if ((source.type === 'directory') !== (old.type === 'directory')) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemError */ .Oj)(old.type === 'directory' ? 'EISDIR' : 'ENOTDIR');
    }
    if (old.type === 'directory') {
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .rmdirSync */ .QL)(to);
        return () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .mkdirSync */ .Hu)(to);
    }
    if (old.type === 'symlink') {
        const aside = (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(to);
        (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(to, aside);
        return () => ((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to) ? (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .unlinkSync */ .vP)(aside) : (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(aside, to));
    }
    if (old.mode & _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL)
        return undefined;
    (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(to, old.mode | _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL);
    return () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(to, old.mode);
}
/** A virus scanner may hold a new file for a moment. */
async function renamePatiently(from, to) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(from, to);
        }
        catch (cause) {
            if (!mayBeHeld(cause))
                throw cause;
            if (tries < TRIES)
                await new Promise((resolve) => setTimeout(resolve, 50 * tries));
            else {
                const message = `cannot move "${from}" to "${to}": another program has one of them open, or access is denied`;
                const hint = 'Windows neither moves nor replaces a file that is open or running. End that program first.';
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(cause).code, message, { hint, cause });
            }
        }
    }
}
/** Replaces a file or link at `to`, and for a directory an empty one. */
async function moveIntoPlace(from, to, platform) {
    if (platform !== 'win32')
        return (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .renameSync */ .qs)(from, to);
    const wasLink = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(to)?.type === 'symlink';
    const finish = clearWay(from, to);
    try {
        await renamePatiently(from, to);
    }
    catch (error) {
        finish?.();
        throw error;
    }
    if (wasLink)
        finish?.();
}


/***/ }),

/***/ 22425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ readableOf),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   Ws: () => (/* binding */ LimitedBytes),
/* harmony export */   o6: () => (/* binding */ printFile),
/* harmony export */   oD: () => (/* binding */ readWhole),
/* harmony export */   tk: () => (/* binding */ readLimited),
/* harmony export */   zO: () => (/* binding */ readChunks)
/* harmony export */ });
/* unused harmony export STANDARD_INPUT */
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _blocking_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63985);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12380);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93833);
// Reads a file, a pipe or the standard input from start to end. Waiting for a pipe can be cancelled.









const STANDARD_INPUT = 0;
function readableOf({ place, isStandardStream }) {
    return isStandardStream ? STANDARD_INPUT : place;
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
async function readRegular(descriptor, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6));
    for (;;) {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
        const length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk, 0, chunk.length, null);
        if (length === 0)
            return;
        consume(chunk.subarray(0, length));
    }
}
async function readPipe(file, signal, consume) {
    const stream = file === STANDARD_INPUT ? process.stdin : (await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file), signal)).createReadStream();
    const chunks = stream;
    const readAll = async () => {
        for await (const chunk of chunks)
            consume(chunk);
    };
    await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(readAll(), signal).finally(() => stream.destroy());
}
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume, name = file === STANDARD_INPUT ? 'the standard input' : `"${file}"`) {
    let size = 0;
    const take = (chunk) => {
        size += chunk.length;
        consume(chunk);
    };
    let descriptor;
    try {
        const type = file === STANDARD_INPUT ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .streamEntry */ .f_)(file)?.type : (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .typeOf */ .QP)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .statSync */ .us)(file));
        if (type === 'special')
            await readPipe(file, signal, take);
        else
            await readRegular(file === STANDARD_INPUT ? file : (descriptor = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r')), signal, take);
        return size;
    }
    catch (error) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, `read ${name}`);
    }
    finally {
        if (descriptor !== undefined)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
    }
}
/** Gathers chunks, and refuses more than `limit` bytes. */
class LimitedBytes {
    name;
    limit;
    chunks = [];
    size = 0;
    constructor(name, limit) {
        this.name = name;
        this.limit = limit;
    }
    get bytes() {
        return Buffer.concat(this.chunks);
    }
    write(chunk) {
        this.size += chunk.length;
        if (this.size > this.limit) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${this.name} is larger than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(this.limit)}`);
        }
        this.chunks.push(Buffer.from(chunk));
    }
    reset() {
        [this.chunks, this.size] = [[], 0];
    }
}
/** Reads all of a file, and refuses one beyond `limit` bytes without reading the rest. */
async function readWhole(file, name, limit, signal) {
    const gathered = new LimitedBytes(name, limit);
    await readChunks(file, signal, (chunk) => gathered.write(chunk), name);
    return gathered.bytes;
}
/** As `readWhole`, for small files of settings where nothing can be awaited. */
function readLimited(file, name, limit) {
    return (0,_blocking_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptOn */ .tJ)(file, `read ${name}`, () => {
        const [descriptor, chunk, gathered] = [
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r'),
            Buffer.allocUnsafe(64 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH),
            new LimitedBytes(name, limit),
        ];
        try {
            for (let length; (length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk)) > 0;)
                gathered.write(chunk.subarray(0, length));
            return gathered.bytes;
        }
        finally {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
        }
    });
}
async function readTextFile(file, settings, signal) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(await readWhole(file, settings.name, settings.limit, signal), settings);
}
/** Copies a file to the standard output. */
async function printFile(file, { print }) {
    const chunks = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file)).createReadStream({ highWaterMark: _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 });
    for await (const chunk of chunks)
        await print?.(chunk);
}


/***/ }),

/***/ 12767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ uniqueName),
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function uniqueName() {
    return `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
}
/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${uniqueName()}.tmp` });
}


/***/ }),

/***/ 93833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   oe: () => (/* binding */ decoderFor),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   y2: () => (/* binding */ byteOrderMark)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96107);
// The one place where files that people save (scripts, lists, templates) become text.



// UTF-32LE stands before UTF-16LE, whose mark it starts with.
const MARKS = [
    ['UTF-8', 'efbbbf'],
    ['UTF-32LE', 'fffe0000'],
    ['UTF-32BE', '0000feff'],
    ['UTF-16LE', 'fffe'],
    ['UTF-16BE', 'feff'],
];
const SAMPLE_LENGTH = 512;
function byteOrderMark(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const found = MARKS.find(([, mark]) => head.startsWith(mark));
    return found && { encoding: found[0], markLength: found[1].length / 2 };
}
/** By the byte order mark, or else by the zero in every other byte that mostly-ASCII UTF-16 has. */
function detectEncoding(bytes) {
    const marked = byteOrderMark(bytes);
    if (marked)
        return marked;
    const sample = bytes.subarray(0, SAMPLE_LENGTH);
    const zeroShare = (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length / (sample.length / 2);
    const [even, odd] = [zeroShare(0), zeroShare(1)];
    const isWide = bytes.length % 2 === 0 && Math.max(even, odd) > 0.6 && Math.min(even, odd) < 0.1;
    return { encoding: isWide ? (odd > even ? 'UTF-16LE' : 'UTF-16BE') : 'UTF-8', markLength: 0 };
}
/** Decodes text and drops its byte order mark. Line endings stay as they are. */
function decodeText(bytes, settings) {
    const declared = settings.encoding === undefined ? undefined : { encoding: settings.encoding, markLength: 0 };
    const { encoding, markLength } = byteOrderMark(bytes) ?? declared ?? detectEncoding(bytes);
    const body = bytes.subarray(markLength);
    const hint = settings.hint ?? 'Save it as UTF-8.';
    if (/^utf-?8$/i.test(encoding)) {
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)(body);
        if (settings.keepRawBytes || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body))
            return text;
        const line = text.split('\n').findIndex(_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasRawBytes */ .Cb) + 1;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `line ${line} of ${settings.name} is not valid UTF-8`, { hint });
    }
    const decode = decoderFor(encoding);
    try {
        return decode(body);
    }
    catch (cause) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_TEXT', `${settings.name} is not valid ${encoding}`, { hint, cause });
    }
}
/** A function that decodes this encoding, and throws on bytes that are not valid in it. */
function decoderFor(encoding) {
    if (/^utf-?32[lb]e$/i.test(encoding))
        return (bytes) => decodeUtf32(bytes, /le$/i.test(encoding));
    try {
        const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
        // Outside its streaming mode, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and the quotes.
        return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    catch (cause) {
        const hint = 'Use a name such as utf-8, utf-16le, windows-1252 or shift_jis.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `"${encoding}" is not a known encoding`, { hint, cause });
    }
}
function decodeUtf32(bytes, littleEndian) {
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
        text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index));
    }
    return text;
}
/** Splits at LF, CRLF and CR. */
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}


/***/ }),

/***/ 62510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ refuseDirectory),
/* harmony export */   Io: () => (/* binding */ updateFile),
/* harmony export */   UN: () => (/* binding */ putFile),
/* harmony export */   ef: () => (/* binding */ removeEmpty),
/* harmony export */   h0: () => (/* binding */ putBytes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82229);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _move_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89779);
/* harmony import */ var _temporary_name_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12767);
// The one way in which a file or link gets its name: whole or not at all, and never after a cancellation.









/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file) {
    let current = file;
    for (let hops = 0; (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(current)?.type === 'symlink'; hops += 1) {
        // That call names the loop.
        if (hops === _entries_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_LINKS */ .Yb)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .statSync */ .us)(file);
        current = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(current, (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(current));
    }
    return current;
}
function refuseDirectory(target, old, action) {
    if (old?.type !== 'directory' && !target.endsWith('/') && !target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)))
        return;
    const hint = 'Give the name of the new file, not of the directory to put it in.';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot ${action}: the destination is a directory`, { hint });
}
/** Stops at one that another job has begun to use. */
function removeEmpty(directories) {
    try {
        for (const directory of directories.toReversed())
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .rmdirSync */ .QL)(directory);
    }
    catch {
        // What is not empty stays.
    }
}
/**
 * `create` makes the file under a temporary name beside `target`, which is then renamed. Missing parents are made.
 * After a failure the old file is as it was, and the temporary file and the directories made for it are gone.
 */
async function putFile(target, { platform, signal, mode, replacesLink, action = `write "${target}"` }, create) {
    const old = replacesLink ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(target) : (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(target);
    refuseDirectory(target, old, action);
    if (old?.type === 'special') {
        const hint = 'Name a regular file.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot ${action}: the destination is a device, pipe or socket`, {
            hint,
        });
    }
    const file = replacesLink ? target : (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(action, () => finalTarget(target));
    const made = old ? [] : (0,_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .makeParents */ .AZ)(file);
    const temporary = (0,_temporary_name_js__WEBPACK_IMPORTED_MODULE_8__/* .temporaryNameBeside */ .X)(file);
    try {
        const result = await create(temporary);
        const finalMode = mode ?? (old && !replacesLink ? old.mode & 0o777 : undefined);
        if (finalMode !== undefined)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .chmodSync */ .PR)(temporary, finalMode);
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkpoint */ .Fn)(signal);
        await (0,_move_js__WEBPACK_IMPORTED_MODULE_7__/* .moveIntoPlace */ .h)(temporary, file, platform);
        return result;
    }
    catch (error) {
        if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .entryAt */ ._f)(temporary))
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .unlinkSync */ .vP)(temporary);
        removeEmpty(made);
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, action);
    }
}
function putBytes(target, bytes, settings) {
    // The content may be a secret, so it is never more readable than it is meant to be.
    const mode = settings.mode ?? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(target)?.mode;
    return putFile(target, settings, (temporary) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .writeFileSync */ .zp)(temporary, bytes, { flag: 'wx', mode }));
}
function holds(file, bytes) {
    try {
        const old = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(file);
        return old?.type === 'file' && old.size === bytes.length && (0,_calls_js__WEBPACK_IMPORTED_MODULE_4__/* .readFileSync */ .Un)(file).equals(bytes);
    }
    catch {
        // If the file cannot be written either, that error says more.
        return false;
    }
}
/** Replaces a file unless it has this content already, and says whether it did. */
async function updateFile(target, bytes, settings) {
    if (holds(target, bytes))
        return false;
    await putBytes(target, bytes, settings);
    return true;
}


/***/ })

};
;