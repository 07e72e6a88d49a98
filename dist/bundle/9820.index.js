"use strict";
exports.id = 9820;
exports.ids = [9820,2900];
exports.modules = {

/***/ 2255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ LARGEST_LIST),
/* harmony export */   Uw: () => (/* binding */ algorithmInName),
/* harmony export */   WL: () => (/* binding */ formatEntry),
/* harmony export */   hb: () => (/* binding */ parseChecksumList),
/* harmony export */   mP: () => (/* binding */ likelyName)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6478);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6383);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6759);
/* harmony import */ var _pin_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1412);
// Reads checksum lists as projects publish them, and writes them as sha256sum does.






const LARGEST_LIST = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
const TAGGED = /^([\w/-]+) ?\((.*)\) ?= ?(\S+)\s*$/s;
const POWERSHELL_ROW = /^(MD5|SHA\d+) +([\da-f]{32,}) +(.*?)\s*$/i;
const DIGEST_FIRST = /^(\S+)(?:(?: [ *]|\t\*?| )(.*))?$/s;
// sha256sum calls the standard input "-".
const NO_NAME = /^\s*(?:-\s*)?$/;
// Blank lines, comments, and the header of clear-signed text.
const NO_CONTENT = /^(?:$|[#;]|\/\/|Hash: (?:SHA|MD5|RIPEMD))/;
const NAME_FIRST = /^(\S+?):?\s+([\da-f]{32,})\s*$/i;
const MOSTLY_HEX = /^[\da-f]{12,}$|^(?=\w{32,}$).*[\da-f]{12}/i;
const ESCAPES = { '\\': '\\', n: '\n', r: '\r' };
const ALGORITHM_IN_NAME = /(?<![a-z])(?:md5|sha3[-_]?(?:224|256|384|512)|sha[-_]?(?:1|224|256|384|512))(?!\d)/gi;
/** The algorithm that a name such as `SHA512SUMS` or `tool.zip.sha256` announces. */
function algorithmInName(fileName) {
    return (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .algorithmNamed */ .jg)(fileName.match(ALGORITHM_IN_NAME)?.at(-1) ?? '');
}
/**
 * A name as it was probably meant: trimmed, composed, with `/` for `\`, and in Latin-1 if it is not UTF-8.
 * A wrong guess does no harm, because the digest is checked.
 */
function likelyName(name) {
    const text = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRawBytes */ .Cb)(name) ? (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesFromText */ .FJ)(name).toString('latin1') : name;
    return text.trim().normalize().replaceAll('\\', '/');
}
/** Undefined for prose. */
function readLine(line, likely) {
    const untagged = (digits) => (likely && (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .pinOf */ .nZ)(digits, likely)) ?? (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePin */ .N3)(digits);
    const [, tag, taggedName, value = ''] = TAGGED.exec(line) ?? [];
    if (tag !== undefined) {
        const algorithm = (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .algorithmNamed */ .jg)(tag);
        return { pin: algorithm && (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .encodedPin */ .Ge)(value, algorithm), name: taggedName };
    }
    const [, column, digits = '', path] = POWERSHELL_ROW.exec(line) ?? [];
    if (column !== undefined)
        return { pin: (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePin */ .N3)(`${column}=${digits}`), name: path };
    const [, first = '', rest] = DIGEST_FIRST.exec(line) ?? [];
    const entry = { pin: untagged(first), name: NO_NAME.test(rest ?? '') ? undefined : rest };
    if (entry.pin)
        return entry;
    const [, name, last] = NAME_FIRST.exec(line) ?? [];
    if (name === undefined || last === undefined)
        return MOSTLY_HEX.test(first) ? entry : undefined;
    const labelled = (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .algorithmNamed */ .jg)(name);
    return labelled ? { pin: (0,_pin_js__WEBPACK_IMPORTED_MODULE_5__/* .pinOf */ .nZ)(last, labelled), name: undefined } : { pin: untagged(last), name };
}
/** Of clear-signed text, only what the signature covers. The other lines become blank, so that numbers stay. */
function signedLines(lines) {
    const start = lines.findIndex((line) => line.trim() === '-----BEGIN PGP SIGNED MESSAGE-----');
    if (start < 0)
        return lines;
    const end = lines.findIndex((line, index) => index > start && line.trim() === '-----BEGIN PGP SIGNATURE-----');
    return lines.map((line, index) => (index > start && (end < 0 || index < end) ? line.replace(/^- /, '') : ''));
}
function parseChecksumList(bytes, { label, fileName, algorithm }) {
    const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes, { name: label, keepRawBytes: true });
    const likely = algorithm ?? algorithmInName(fileName);
    const entries = [];
    const unreadable = [];
    const prose = [];
    for (const [index, written] of signedLines((0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)(text)).entries()) {
        // Lists that were joined may have a byte order mark in the middle, which counts as white space here.
        const line = written.trimStart();
        const isEscaped = line.startsWith('\\');
        if (NO_CONTENT.test(line))
            continue;
        const reading = readLine(line.slice(Number(isEscaped)), likely);
        if (!reading) {
            prose.push(index + 1);
            continue;
        }
        const unescape = (whole, letter) => (isEscaped ? ESCAPES[letter] : undefined) ?? whole;
        const place = { name: reading.name?.replace(/\\(.)/g, unescape), line: index + 1 };
        if (reading.pin)
            entries.push({ ...reading.pin, ...place });
        else
            unreadable.push(place);
    }
    if (entries.length > 0 || unreadable.length > 0)
        return { label, entries, unreadable, prose };
    const problem = /^\s*</.test(text) ? 'is a web page, not a list of checksums' : 'holds no checksum';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('CHECKSUM_LIST', `${label} ${problem}`, {
        hint: 'A line reads "DIGEST  NAME", "SHA256 (NAME) = DIGEST" or just "DIGEST".',
    });
}
/** One line. SHA-3 gets a tag, because its digests are as long as those of SHA-2. */
function formatEntry({ algorithm, hex }, file) {
    const name = NO_NAME.test(file) ? `./${file}` : file;
    const escaped = name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
    const tag = (0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .lowerCaseName */ .NC)(algorithm).toUpperCase();
    const line = algorithm.startsWith('SHA3_') ? `${tag} (${escaped}) = ${hex}` : `${hex}  ${escaped}`;
    return `${escaped === name ? '' : '\\'}${line}\n`;
}


/***/ }),

/***/ 9820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _checksums_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2255);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3501);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2900);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7757);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6759);
/* harmony import */ var _fs_locate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5114);










const MISSING = 'is missing';
const MOST_LINES_NAMED = 10;
function describeLines(numbers) {
    const more = numbers.length > MOST_LINES_NAMED ? [(0,_core_format_js__WEBPACK_IMPORTED_MODULE_6__/* .countOf */ .pq)(numbers.length - MOST_LINES_NAMED, 'other')] : [];
    const words = [...numbers.slice(0, MOST_LINES_NAMED).map(String), ...more];
    return `${numbers.length > 1 ? 'lines' : 'line'} ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_6__/* .joinWords */ .yZ)(words, 'and')}`;
}
function readList({ checksumFile, algorithm }, context) {
    if (/^(?:https?|ftp):\/\//i.test(checksumFile)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .FileStepError */ .fV('INVALID_OPTION', 'checksum-file is a URL: expected a path', {
            hint: 'Download the list first, or give it to download as checksum-file.',
        });
    }
    const label = `the checksum list "${checksumFile}"`;
    const bytes = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readLimited */ .tk)((0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_9__/* .locate */ .x)(checksumFile, context), label, _checksums_list_js__WEBPACK_IMPORTED_MODULE_2__/* .LARGEST_LIST */ .Cm);
    return (0,_checksums_list_js__WEBPACK_IMPORTED_MODULE_2__/* .parseChecksumList */ .hb)(bytes, { label, fileName: node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(checksumFile), algorithm });
}
function entriesByName({ entries }, { checksumFile }) {
    const namesake = checksumFile.replace(/\.[^./\\]+(?:\.(?:txt|asc))?$/i, '');
    const groups = new Map();
    for (const entry of entries) {
        if (entry.name === undefined && namesake === checksumFile) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .FileStepError */ .fV('CHECKSUM_LIST', `line ${entry.line} of "${checksumFile}" names no file`, {
                hint: 'Write the name after the digest, or name the list after the file, as in app.zip.sha256.',
            });
        }
        const name = entry.name ?? namesake;
        groups.set(name, [...(groups.get(name) ?? []), entry]);
    }
    return groups;
}
function findFile(name, context) {
    return [name, (0,_checksums_list_js__WEBPACK_IMPORTED_MODULE_2__/* .likelyName */ .mP)(name)].map((spelling) => (0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_9__/* .locate */ .x)(spelling, context)).find((file) => !isAbsent(file));
}
/** A file that we may not look at is not absent. */
function isAbsent(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file), { throwIfNoEntry: false }) === undefined;
    }
    catch (error) {
        return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .toFileStepError */ .Gl)(error).code !== 'PERMISSION_DENIED';
    }
}
/** What is wrong with a file, if anything. */
async function faultOf(name, entries, context) {
    const file = findFile(name, context);
    if (file === undefined)
        return MISSING;
    try {
        // Reading a pipe or a device might never end.
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file)).isFile())
            return 'is not a regular file';
        for (const { algorithm, hex } of entries) {
            const found = (await (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_4__.digestFile)(file, algorithm, context.signal)).digest.toString('hex');
            if (found !== hex)
                return `has the ${algorithm} ${found}, not ${hex}`;
        }
        return undefined;
    }
    catch (thrown) {
        const error = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .toFileStepError */ .Gl)(thrown);
        if (error.code === 'ABORTED')
            throw error;
        return `cannot be read: ${error.message.replace(/^.*: /s, '')}`;
    }
}
function adviceOnMissing(names, { checksumFile }, context) {
    const beside = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(checksumFile);
    return names.some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_9__/* .locate */ .x)(`${beside}/${name}`, context)))
        ? `Names are relative to the working directory. Set working-directory to ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(beside)}.`
        : 'Names are relative to the working directory. With ignore-missing, only the files that exist are checked.';
}
async function run(options, context) {
    const list = readList(options, context);
    if (list.prose.length > 0)
        context.log.warning(`No checksum is on ${describeLines(list.prose)} of ${list.label}.`);
    const faults = new Map();
    const missing = [];
    let count = 0;
    for (const [name, entries] of entriesByName(list, options)) {
        const fault = await faultOf(name, entries, context);
        if (fault === MISSING)
            missing.push(name);
        if (fault === MISSING && options.ignoreMissing)
            continue;
        if (fault !== undefined)
            faults.set(name, fault);
        count += 1;
    }
    const outputs = { count, failed: [...faults.keys()] };
    const hint = missing.length > 0 ? adviceOnMissing(missing, options, context) : undefined;
    const details = [...faults].map(([name, fault]) => `\n  ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} ${fault}`).join('');
    if (list.unreadable.length > 0) {
        const lines = describeLines(list.unreadable.map(({ line }) => line));
        const message = `the digest on ${lines} of ${list.label} is damaged, or of an unknown algorithm${details}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .FileStepError */ .fV('CHECKSUM_LIST', message, { outputs });
    }
    if (faults.size > 0) {
        const code = [...faults.values()].every((fault) => fault === MISSING) ? 'NOT_FOUND' : 'HASH_MISMATCH';
        const message = `${faults.size} of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_6__/* .countOf */ .pq)(count, 'file')} failed against ${list.label}${details}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .FileStepError */ .fV(code, message, { hint: options.ignoreMissing ? undefined : hint, outputs });
    }
    if (count === 0)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .FileStepError */ .fV('NO_MATCH', `no file of ${list.label} exists`, { hint, outputs });
    context.log.info(`Verified ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_6__/* .countOf */ .pq)(count, 'file')} against ${options.checksumFile}`);
    context.report({ subject: options.checksumFile, source: (0,_core_format_js__WEBPACK_IMPORTED_MODULE_6__/* .countOf */ .pq)(count, 'file') });
    return outputs;
}


/***/ }),

/***/ 2900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   readChunks: () => (/* binding */ readChunks),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _algorithms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6478);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3501);
/* harmony import */ var _cancellation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3515);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6383);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7757);







function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_algorithms_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerCaseName */ .NC)(algorithm));
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_format_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6));
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file), 'r');
        for (let size = 0;;) {
            if ((0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .isPauseDue */ .t2)())
                await (0,_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .pause */ .v7)(signal);
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, chunk, 0, chunk.length, null);
            if (length === 0)
                return size;
            consume(chunk.subarray(0, length));
            size += length;
        }
    }
    catch (error) {
        throw (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await readChunks(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
}


/***/ }),

/***/ 5114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The absolute path that the system would use for a name in the working directory. Unlike `path.resolve`, it keeps a
 * final slash and, but on Windows, `..`: after a symbolic link, that leads to the parent of the link's target.
 */
function locate(name, { directory, platform }) {
    if (platform === 'win32')
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.resolve(directory, name) + (/[^\\/:][\\/]+$/.test(name) ? '\\' : '');
    const joined = name.startsWith('/') ? name : `${directory}/${name}`;
    return joined.replace(/\/(?:\.?\/)+/g, '/');
}


/***/ })

};
;