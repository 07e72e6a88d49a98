"use strict";
exports.id = 6716;
exports.ids = [6716];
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

/***/ 6716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  listedPin: () => (/* binding */ listedPin)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./checksums/list.js
var checksums_list = __webpack_require__(2255);
// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(6478);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
;// CONCATENATED MODULE: ./checksums/pick-entry.js




const MOST_NAMES_SHOWN = 10;
function partsOf(name) {
    return (0,checksums_list/* likelyName */.mP)(name)
        .split('/')
        .filter((part) => part !== '' && part !== '.');
}
/** 0 for another file. Most for a name that is the end of `wanted`, then by how many folders agree. */
function fit(name, wanted) {
    const firstOther = name.toReversed().findIndex((part, index) => part !== wanted.at(-1 - index));
    return firstOther < 0 ? name.length * 2 : Math.max(0, firstOther * 2 - 1);
}
function bestFits(entries, path, fold = (text) => text) {
    const wanted = partsOf(fold(path));
    const fits = entries.map(({ name = '' }) => fit(partsOf(fold(name)), wanted));
    const best = fits.reduce((most, value) => Math.max(most, value), 1);
    return entries.filter((_, index) => fits[index] === best);
}
function noEntry({ label, entries, unreadable }, paths) {
    const damaged = paths.flatMap((path) => bestFits(unreadable, path))[0] ?? (entries[0] ? undefined : unreadable[0]);
    if (damaged) {
        const message = `the digest on line ${damaged.line} of ${label} is damaged, or of an unknown algorithm`;
        return new errors/* FileStepError */.fV('CHECKSUM_LIST', message);
    }
    const wanted = [...new Set(paths.flatMap((path) => partsOf(path).slice(-1)))].map(format/* quote */.hD);
    const names = [...new Set(entries.flatMap(({ name }) => name ?? []))];
    const more = names.length > MOST_NAMES_SHOWN ? [(0,format/* countOf */.pq)(names.length - MOST_NAMES_SHOWN, 'other')] : [];
    return new errors/* FileStepError */.fV('CHECKSUM_LIST', `${label} has no entry for ${(0,format/* joinWords */.yZ)(wanted, 'or') || 'this URL'}`, {
        hint: `It lists ${(0,format/* joinWords */.yZ)([...names.slice(0, MOST_NAMES_SHOWN).map(format/* quote */.hD), ...more], 'and')}.`,
    });
}
/** The digest of the file that is known by these paths, which are tried in order. Of several, the longest. */
function pickEntry(list, paths) {
    const { entries, label } = list;
    const candidates = [
        ...paths.map((path) => bestFits(entries, path)),
        ...paths.map((path) => bestFits(entries, path, (text) => text.toLowerCase())),
        entries.every(({ name }) => name === undefined) ? entries : [],
    ];
    const found = candidates.find((group) => group.length > 0) ?? [];
    const byAlgorithm = new Map();
    for (const entry of found) {
        const first = byAlgorithm.get(entry.algorithm) ?? entry;
        byAlgorithm.set(entry.algorithm, first);
        if (first.hex === entry.hex)
            continue;
        const names = [...new Set([first.name, entry.name])].flatMap((name) => (name === undefined ? [] : [(0,format/* quote */.hD)(name)]));
        const message = `lines ${first.line} and ${entry.line} of ${label} disagree on ${names.join(' and ') || 'the digest'}`;
        throw new errors/* FileStepError */.fV('CHECKSUM_LIST', message, { hint: 'Give the right digest as expected-hash instead.' });
    }
    const [longest] = [...byAlgorithm.values()].sort((a, b) => algorithms/* DIGEST_BYTES */.x4[b.algorithm] - algorithms/* DIGEST_BYTES */.x4[a.algorithm]);
    if (!longest)
        throw noEntry(list, paths);
    return { algorithm: longest.algorithm, hex: longest.hex };
}

// EXTERNAL MODULE: ./core/text.js
var core_text = __webpack_require__(6759);
// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: ./net/address.js
var net_address = __webpack_require__(5044);
// EXTERNAL MODULE: ./net/download.js + 2 modules
var download = __webpack_require__(6048);
;// CONCATENATED MODULE: ./commands/transfer/listed-pin.js
// Looks up the digest of a download in `checksum-file`.









async function fetchList(address, label, transfer) {
    let chunks = [];
    let size = 0;
    const sink = {
        write(chunk) {
            size += chunk.length;
            if (size > checksums_list/* LARGEST_LIST */.Cm) {
                throw new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `${label} is larger than the limit of ${(0,format/* formatSize */.Xq)(checksums_list/* LARGEST_LIST */.Cm)}`);
            }
            chunks.push(Buffer.from(chunk));
        },
        reset() {
            [chunks, size] = [[], 0];
        },
    };
    await (0,download/* download */.R)({ mirrors: [address], sink }, transfer);
    return Buffer.concat(chunks);
}
/** The file is looked for under the names in its URLs, and then under the name that it is saved as. */
async function listedPin(list, { mirrors, savedAs }, transfer) {
    const address = (0,net_address/* hasScheme */.EV)(list) ? (0,net_address/* parseAddress */.or)(list) : undefined;
    const label = `the checksum list ${address ? (0,net_address/* displayUrl */.Qy)(address.url) : `"${list}"`}`;
    const bytes = address
        ? await fetchList(address, label, transfer)
        : (0,core_text/* readLimited */.tk)((0,locate/* locate */.x)(list, transfer.context), label, checksums_list/* LARGEST_LIST */.Cm);
    const fileName = external_node_path_default().basename(address ? (0,net_address/* pathOf */.XM)(address.url) : list);
    const names = [...mirrors.map(({ url }) => (0,net_address/* pathOf */.XM)(url)), ...(savedAs === undefined ? [] : [savedAs])];
    return pickEntry((0,checksums_list/* parseChecksumList */.hb)(bytes, { label, fileName }), names);
}


/***/ })

};
;