"use strict";
exports.id = 2753;
exports.ids = [2753,5796,6550];
exports.modules = {

/***/ 26541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _engines_checksums_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16550);
/* harmony import */ var _engines_glob_find_matches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5768);
/* harmony import */ var _engines_glob_pattern_advice_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86034);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96107);
/* harmony import */ var _system_digest_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69464);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6584);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89185);
/* harmony import */ var _system_write_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62510);










async function run(options, context) {
    const { name: listName, place: target, isStandardStream } = options.output;
    const algorithm = options.algorithm ?? (0,_engines_checksums_list_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmInName */ .Uw)(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(target)) ?? 'SHA256';
    // A shell makes the file of `> SHA256SUMS` before we start.
    const oldList = isStandardStream ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_7__/* .streamEntry */ .f_)(1) : (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_7__/* .targetAt */ .to)(target);
    const found = await (0,_engines_glob_find_matches_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(options.patterns, { ...options, warnsOfUnmatched: true }, context);
    const files = oldList?.type === 'file' ? found.filter((file) => !(0,_system_entries_js__WEBPACK_IMPORTED_MODULE_7__/* .isSame */ .Ft)(oldList, (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_7__/* .targetAt */ .to)(file))) : found;
    if (files.length === 0)
        throw (0,_engines_glob_pattern_advice_js__WEBPACK_IMPORTED_MODULE_4__/* .noMatch */ .lX)(options.patterns, context, 'Check the patterns. The list itself does not count.');
    const names = (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .sortByBytes */ .n2)(files.map((file) => (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_8__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(context.directory, file), context.platform)));
    const digestOf = await (0,_system_digest_files_js__WEBPACK_IMPORTED_MODULE_6__/* .digestFiles */ .E)(names.map((name) => ({ file: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(context.directory, name), algorithm })), context.signal);
    const lines = names.map((name, index) => (0,_engines_checksums_list_js__WEBPACK_IMPORTED_MODULE_2__.formatEntry)({ algorithm, hex: digestOf(index).digest.toString('hex') }, name));
    const bytes = (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesFromText */ .FJ)(lines.join(''));
    await (isStandardStream ? context.print?.(bytes) : (0,_system_write_file_js__WEBPACK_IMPORTED_MODULE_9__/* .putBytes */ .h0)(target, bytes, context));
    context.log.info(`Wrote the ${algorithm} of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(files.length, 'file')} to ${listName}`);
    context.report({ subject: listName, source: (0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(files.length, 'file') });
    return { path: isStandardStream ? listName : target, count: files.length };
}


/***/ }),

/***/ 16550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cm: () => (/* binding */ LARGEST_LIST),
  Uw: () => (/* binding */ algorithmInName),
  formatEntry: () => (/* binding */ formatEntry),
  mP: () => (/* binding */ likelyName),
  hb: () => (/* binding */ parseChecksumList)
});

// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/text.js
var system_text = __webpack_require__(93833);
;// CONCATENATED MODULE: ./engines/checksums/foreign-algorithms.js
// The algorithms that lists use and we lack. Their digests are as long as ours, so only a name tells them apart.
const NUMBERED = /^(?:ripemd|rmd|xxh|crc|gost|streebog|keccak|shake|snefru|skein|edon-?r)[-_]?\d[\d_-]*$/i;
const OTHERS = /^(?:blake(?:3|2[bs]?)(?:[-_]?\d+)?|md[24]|whirlpool|streebog|sm3|sha-?512[/_t-](?:224|256))$/i;
const SHORT_NAMES = { B2: 'BLAKE2b', B3: 'BLAKE3' };
function isForeign(name) {
    return NUMBERED.test(name) || OTHERS.test(name);
}
/** From a name such as `B2SUMS` or `tool.zip.blake3`. Not from just any part, for tools have such names too. */
function foreignInName(fileName) {
    const name = fileName.replace(/\.(?:txt|asc)$/i, '');
    const [, announced = ''] = /^([^.]+?)sums?$/i.exec(name) ?? /\.([^.]+?)(?:sums?)?$/i.exec(name) ?? [];
    return isForeign(announced) ? announced : SHORT_NAMES[announced.toUpperCase()];
}

// EXTERNAL MODULE: ./engines/checksums/pin.js
var pin = __webpack_require__(59428);
;// CONCATENATED MODULE: ./engines/checksums/columns.js

/** Also those of algorithms that we lack, some of which are in base32. */
const SOUND_COLUMN = /^(?:(?:[\da-f]{8})+|[a-z2-7]{32}|[a-z2-7]{39})$/i;
/** How wide the first columns of `rhash --all` are, which leaves no doubt that it wrote the line. */
const RHASH_ALL = '8 32 32 40 48 39 40 32 32 128 40 64 64 40 64 128 56 64 96 128';
const RHASH_SHA256 = 17;
/** The longest digest whose length no other column has, or that of the `likely` algorithm. */
function pickColumn(columns, likely) {
    if (!columns.every((column) => SOUND_COLUMN.test(column)))
        return 'damaged';
    const widths = columns.map(({ length }) => length);
    const isRhashAll = widths.join(' ').startsWith(RHASH_ALL);
    if (isRhashAll)
        return (0,pin/* pinOf */.nZ)(columns[RHASH_SHA256] ?? '', 'SHA256') ?? 'damaged';
    const certain = columns
        .filter(({ length }) => widths.indexOf(length) === widths.lastIndexOf(length))
        .sort((a, b) => b.length - a.length);
    const pins = [likely, undefined].flatMap((algorithm) => certain.map((column) => (0,pin/* pinOf */.nZ)(column, algorithm)));
    return pins.find(Boolean) ?? 'doubtful';
}

;// CONCATENATED MODULE: ./engines/checksums/read-line.js



const DAMAGED = { flaw: 'damaged' };
const TAGGED = /^([\w/-]{0,24}) *\((.*)\) ?= ?(\S+(?: +[\da-f]+)*)\s*$/is;
const POWERSHELL_ROW = /^(MD5|SHA\d+|RIPEMD160) +([\da-f]{32,}(?:\.\.\.|…)?) +(.*?)\s*$/i;
const DIGEST_FIRST = /^(\S+)(?:(?: [ *]|\t\*?| )(.*))?$/s;
// sha256sum calls the standard input "-".
const NO_NAME = /^\s*(?:-\s*)?$/;
const MOSTLY_HEX = /^[\da-f]{12,}$|^(?=\w{32,}$).*[\da-f]{12}/i;
const LONG_HEX = /^[\da-f]{32,}$/i;
const COLUMN = /^(?:[\da-f]{8,}|\w{32,})$/i;
const HAS_EXTENSION = /\.[a-z\d]*[a-z][a-z\d]*$/i;
const isNoName = (name) => NO_NAME.test(name);
/** Whether these are digits in groups, as gpg and certutil write them. They may be damaged. */
function isGrouped(text) {
    if (!/^(?:[\da-f]{2}|[\da-f]{4}|[\da-f]{8})(?:\s+\w{1,9})+$/i.test(text))
        return false;
    const digits = text.replace(/\s/g, '');
    // Not a date.
    return /[\da-f]{12}/i.test(digits) && (digits.length >= 32 || /[a-f]/i.test(digits));
}
/** The label ends in the last `:` or `=`, if there is one. */
function splitAtLabel(line) {
    const end = Math.max(line.lastIndexOf(':'), line.lastIndexOf('=')) + 1;
    return { label: line.slice(0, end), tail: line.slice(end).trim() };
}
function digestOf(value, { tag, likely }) {
    // `openssl dgst -c` puts colons between the bytes.
    const digits = value.replace(/[\s:]/g, '');
    if (tag === undefined)
        return (likely && (0,pin/* pinOf */.nZ)(digits, likely)) ?? (0,pin/* pinOf */.nZ)(digits) ?? DAMAGED;
    const algorithm = (0,pin/* algorithmNamed */.jg)(tag);
    if (algorithm)
        return (0,pin/* encodedPin */.Ge)(digits, algorithm) ?? DAMAGED;
    // SHA265 is no other algorithm, but a typo.
    return /^sha-?\d+$/i.test(tag) ? DAMAGED : { flaw: 'foreign', tag };
}
function reading(name, value, presumption, tag) {
    const digest = digestOf(value, tag ? { tag, likely: undefined } : presumption);
    return { ...digest, name: name === undefined || isNoName(name) ? undefined : name };
}
/** Splits a line into the digests at its end and what stands before them. */
function splitAtDigests(line) {
    const { label, tail } = splitAtLabel(line);
    if (isGrouped(tail))
        return [label, [tail]];
    const words = tail.split(/\s+/);
    // Without a label, the first word is the name.
    const digests = words.slice(words.findLastIndex((word, at) => (at === 0 && !label) || !COLUMN.test(word)) + 1);
    const head = digests.reduceRight((rest, digits) => rest.slice(0, -digits.length).trimEnd(), line.trimEnd());
    return [head, digests];
}
/** `NAME: HEX`, `NAME:HEX`, `NAME HEX`, `ALGO: HEX`, gpg's `NAME: ALGO = GROUPS`, bare groups, and columns. */
function readNameFirst(line, presumption) {
    const [head, digests] = splitAtDigests(line);
    const [value, ...others] = digests;
    if (value === undefined)
        return undefined;
    const label = head.replace(/[:=]$/, '').trimEnd();
    const afterName = label.lastIndexOf(':') + 1;
    const word = label.slice(afterName).trim();
    const tag = (0,pin/* algorithmNamed */.jg)(word) || isForeign(word) ? word : undefined;
    const name = tag === undefined ? label : label.slice(0, Math.max(0, afterName - 1));
    if (others.length > 0) {
        if (!digests.some((digits) => LONG_HEX.test(digits)))
            return undefined;
        const picked = pickColumn(digests, presumption.likely);
        return { ...(typeof picked === 'string' ? { flaw: picked } : picked), name: label };
    }
    // A sentence may end in a commit's id, and a file's name may be followed by its size.
    const isFileName = HAS_EXTENSION.test(name);
    const isWhole = LONG_HEX.test(value) && (isFileName || !/\s/.test(name) || line.trimEnd().endsWith(`:${value}`));
    const isDamaged = (isFileName || tag !== undefined) && MOSTLY_HEX.test(value) && /[a-f]/i.test(value);
    const isEntry = isGrouped(value) || ((isWhole || isDamaged) && (tag !== undefined || !head.endsWith('=')));
    return isEntry ? reading(name, value, presumption, tag) : undefined;
}
/** Undefined for prose. */
function readLine(line, presumption) {
    const [, tag, taggedName, value] = TAGGED.exec(line) ?? [];
    if (value !== undefined)
        return reading(taggedName, value, presumption, tag);
    const [, column, digits, path] = POWERSHELL_ROW.exec(line) ?? [];
    if (digits !== undefined)
        return reading(path, digits, presumption, column);
    const [, first = '', rest] = DIGEST_FIRST.exec(line) ?? [];
    // `sha256:HEX` says its algorithm itself.
    const stated = /^[\da-f]+$/i.test(first) ? undefined : (0,pin/* parsePin */.N3)(first);
    if (stated)
        return reading(rest, stated.hex, presumption, stated.algorithm);
    if ((0,pin/* pinOf */.nZ)(first))
        return reading(rest, first, presumption);
    return readNameFirst(line, presumption) ?? (MOSTLY_HEX.test(first) ? reading(rest, first, presumption) : undefined);
}

;// CONCATENATED MODULE: ./engines/checksums/unwrap.js
// Some tools spread an entry over several lines. Here it becomes one, in a form that read-line.ts knows.


const PROPERTY = /^\s*(Algorithm|Hash|Path) +:(?: |$)/;
const CERTUTIL_TITLE = /^(\w+) hash of (?:file )?(.+):$/;
const GPG_TAG = /^[\w-]+ = /;
const GROUPS = /^[\da-f]{2,8}(?:\s+[\da-f]{2,8})*$/i;
/** The rest of such a line is a name, whatever it looks like. */
const STARTS_WITH_DIGEST = /^\\?[\da-f]{32,}\s/i;
const textAt = (lines, index) => lines[index]?.text.trim() ?? '';
/** Get-FileHash through Format-List, which indents the rest of a value that is too long for its line. */
const joinProperties = (lines, start) => {
    const values = new Map();
    let [end, isSound] = [start, true];
    for (let line; (line = lines[end]);) {
        const [label = '', key] = PROPERTY.exec(line.text) ?? [];
        if (key === undefined || key === values.keys().next().value)
            break;
        let value = line.text.slice(label.length);
        for (end += 1; (line = lines[end])?.text.search(/\S/) === label.length; end += 1)
            value += line?.text.trimStart();
        isSound &&= !values.has(key);
        values.set(key, value.trim());
    }
    if (!values.has('Hash') && values.size < 2)
        return undefined;
    const digits = (isSound && values.get('Hash')) || '?';
    return { text: `${values.get('Algorithm') ?? ''}(${values.get('Path') ?? ''}) = ${digits}`, count: end - start };
};
const joinCertutil = (lines, start) => {
    const [, algorithm, name] = CERTUTIL_TITLE.exec(textAt(lines, start)) ?? [];
    if (algorithm === undefined || !(0,pin/* algorithmNamed */.jg)(algorithm))
        return undefined;
    const line = textAt(lines, start + 1);
    const count = textAt(lines, start + 2).startsWith('CertUtil: ') ? 3 : 2;
    const isDigest = isGrouped(line) || /^\w+$/.test(line);
    // The title may be a person's, above lines of another form.
    if (!isDigest && count < 3)
        return undefined;
    const digits = isDigest ? line.replace(/\s/g, '') : '?';
    return { text: `${algorithm} (${name}) = ${digits}`, count };
};
/** gpg wraps its groups of digits, and gives a long name a line of its own. */
const joinGroups = (lines, start) => {
    const parts = [textAt(lines, start)];
    const next = () => textAt(lines, start + parts.length);
    if (parts[0]?.endsWith(':') && isGrouped(next().replace(GPG_TAG, '')))
        parts.push(next());
    const digits = splitAtLabel(parts.at(-1) ?? '').tail;
    if (!isGrouped(digits) || STARTS_WITH_DIGEST.test(textAt(lines, start)))
        return undefined;
    const width = digits.search(/\s/);
    while (GROUPS.test(next()) && next().search(/\s|$/) === width)
        parts.push(next());
    return { text: parts.join(' '), count: parts.length };
};
/** `lines` has no blank ones. */
function* unwrap(lines) {
    for (let start = 0, line; (line = lines[start]);) {
        const joined = joinProperties(lines, start) ?? joinCertutil(lines, start) ?? joinGroups(lines, start);
        yield joined ? { text: joined.text, number: line.number } : line;
        start += joined?.count ?? 1;
    }
}

;// CONCATENATED MODULE: ./engines/checksums/list.js
// Reads checksum lists as projects publish them, and writes them as sha256sum does.









const LARGEST_LIST = 64 * format/* MIB */.D6;
// Comments, and the header of clear-signed text.
const NO_CONTENT = /^(?:[#;]|\/\/|Hash: (?:SHA|MD5|RIPEMD))/;
const SECTION_TITLE = /^#\s*([\w/-]+)\s+HASH\s*$/i;
const ESCAPES = { '\\': '\\', n: '\n', r: '\r' };
const ALGORITHM_IN_NAME = /(?<![a-z])(?:md5|sha3[-_]?(?:224|256|384|512)|sha[-_]?(?:1|224|256|384|512))(?!\d)/gi;
/** The algorithm that a name such as `SHA512SUMS` or `tool.zip.sha256` announces. */
function algorithmInName(fileName) {
    return (0,pin/* algorithmNamed */.jg)(fileName.match(ALGORITHM_IN_NAME)?.at(-1) ?? '');
}
/**
 * A name as it was probably meant: trimmed, composed, with `/` for `\`, and in Latin-1 if it is not UTF-8.
 * A wrong guess does no harm, because the digest is checked.
 */
function likelyName(name) {
    const text = (0,bytes/* hasRawBytes */.Cb)(name) ? (0,bytes/* bytesFromText */.FJ)(name).toString('latin1') : name;
    return text.trim().normalize().replaceAll('\\', '/');
}
/** The algorithm of the lines below a comment. Gentoo's lists have titles such as `# SHA512 HASH`. */
function sectionBelow(comment, above) {
    const [, word] = SECTION_TITLE.exec(comment) ?? [];
    if (word === undefined)
        return algorithmInName(comment) ? undefined : above;
    // Elsewhere a word that we do not know may be no algorithm: "# File hash".
    return above !== undefined || (0,pin/* algorithmNamed */.jg)(word) || isForeign(word) ? word : undefined;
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
    const text = (0,system_text/* decodeText */.g7)(bytes, { name: label, keepRawBytes: true });
    const likely = algorithm ?? algorithmInName(fileName);
    const foreign = algorithm ? undefined : foreignInName(fileName);
    const entries = [];
    const prose = [];
    const lines = signedLines((0,system_text/* splitLines */.uz)(text)).flatMap((text, index) => text.trim() ? [{ text, number: index + 1 }] : []);
    let section;
    for (const { text: written, number } of unwrap(lines)) {
        // Lists that were joined may have a byte order mark in the middle, which counts as white space here.
        const line = written.trimStart();
        if (NO_CONTENT.test(line)) {
            section = sectionBelow(line, section);
            continue;
        }
        const isEscaped = line.startsWith('\\');
        const reading = readLine(line.slice(Number(isEscaped)), { tag: section ?? foreign, likely });
        const unescape = (whole, letter) => (isEscaped ? ESCAPES[letter] : undefined) ?? whole;
        if (reading)
            entries.push({ ...reading, name: reading.name?.replace(/\\(.)/g, unescape), line: number });
        else
            prose.push(number);
    }
    if (entries.length > 0)
        return { label, entries, prose };
    const problem = /^\s*</.test(text) ? 'is a web page, not a list of checksums' : 'holds no checksum';
    throw new errors/* FileStepError */.fV('CHECKSUM_LIST', `${label} ${problem}`, {
        hint: 'A line reads "DIGEST  NAME", "SHA256 (NAME) = DIGEST" or just "DIGEST".',
    });
}
/** One line. SHA-3 gets a tag, because its digests are as long as those of SHA-2. */
function formatEntry({ algorithm, hex }, file) {
    const name = isNoName(file) ? `./${file}` : file;
    const escaped = name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
    const tag = (0,algorithms/* lowerCaseName */.NC)(algorithm).toUpperCase();
    const line = algorithm.startsWith('SHA3_') ? `${tag} (${escaped}) = ${hex}` : `${hex}  ${escaped}`;
    return `${escaped === name ? '' : '\\'}${line}\n`;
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

/***/ 5768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findMatches: () => (/* binding */ findMatches),
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73515);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6584);
/* harmony import */ var _system_list_directory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12380);
/* harmony import */ var _pattern_advice_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86034);
/* harmony import */ var _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36685);
// Finds what the globber of @actions/glob finds, in its order and with its compiled patterns. The walk is our own
// because the globber awaits a stat call for each file, which costs more than hashing the file does.






function matches({ pattern, isInherited, ending }, file, kind) {
    return isInherited || (file.endsWith(ending) && (pattern.match(file) & kind) !== 0);
}
function inheriting(rules, directory) {
    return rules.map((rule) => (matches(rule, directory, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .MATCHES_DIRECTORY */ .qz) ? { ...rule, isInherited: true } : rule));
}
/** A pattern is tried only at and below the path that it starts with, so many patterns cost no more each than one. */
class Walk {
    settings;
    context;
    found = [];
    matched = new Set();
    byStart = new Map();
    /** Of those paths. To look every file up would take as long as to match it. */
    startLengths = new Set();
    /** For each directory that leads to where a pattern starts, the order of the last such pattern. */
    waypoints = new Map();
    constructor(patterns, settings, context) {
        this.settings = settings;
        this.context = context;
        for (const [order, pattern] of patterns.entries()) {
            // On Windows, letter case is ignored.
            const [ending = ''] = context.platform === 'win32' ? [] : (/[\w.-]*$/.exec(pattern.segments.at(-1) ?? '') ?? []);
            const start = this.keyOf(pattern.searchPath);
            this.byStart.set(start, [...(this.byStart.get(start) ?? []), { pattern, order, isInherited: false, ending }]);
            this.startLengths.add(start.length);
            if (!pattern.negate)
                for (const directory of (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(start))
                    this.waypoints.set(directory, order);
        }
    }
    async search(root) {
        const type = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .entryAt */ ._f)(root)?.type;
        const above = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(root).slice(1);
        const rules = above.reduceRight((outer, directory) => inheriting(this.rulesAt(directory, outer), directory), []);
        if (type)
            await this.visit([{ path: root, type }], rules, []);
    }
    keyOf(file) {
        return this.context.platform === 'win32' ? file.toUpperCase() : file;
    }
    rulesAt(file, outer) {
        const key = this.keyOf(file);
        const starting = this.startLengths.has(key.length) && this.byStart.get(key);
        return starting ? [...outer, ...starting].sort((left, right) => left.order - right.order) : outer;
    }
    /** `chain` holds the real paths of the directories above, so that a link back to one of them ends. */
    async visit(entries, outer, chain) {
        for (const { path: file, type: listed } of entries) {
            const rules = this.rulesAt(file, outer);
            const type = listed === 'symlink' && this.settings.followSymlinks ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .targetAt */ .to)(file)?.type : listed;
            if (type === 'directory')
                await this.enter(file, rules, chain);
            else if (type)
                this.select({ path: file, type }, rules, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .MATCHES_FILE */ .$d);
        }
    }
    /** The last pattern that matches decides. */
    select(match, rules, kind) {
        const decisive = rules.findLast((rule) => matches(rule, match.path, kind));
        if (!decisive)
            return;
        if (decisive.pattern.negate)
            this.matched.add(decisive.order);
        else if (!this.settings.filesOnly || (match.type === 'symlink' ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .targetAt */ .to)(match.path) : match)?.type === 'file')
            this.found.push(match);
        else
            return;
        for (const rule of rules)
            if (!this.matched.has(rule.order) && matches(rule, match.path, kind))
                this.matched.add(rule.order);
    }
    async enter(directory, outer, chain) {
        const rules = inheriting(outer, directory);
        // Below a directory that a pattern matches, only the patterns after that one can change the verdict.
        const last = rules.findLast((rule) => rule.isInherited);
        const isLive = ({ order }) => order >= (last?.order ?? 0);
        const mayAdd = (rule) => isLive(rule) && !rule.pattern.negate && (rule.isInherited || rule.pattern.partialMatch(directory));
        if (last?.pattern.negate)
            this.matched.add(last.order);
        if (!rules.some(mayAdd) && !isLive({ order: this.waypoints.get(this.keyOf(directory)) ?? -1 }))
            return;
        const real = this.settings.followSymlinks ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(directory) : '';
        if (real && chain.includes(real))
            return;
        this.select({ path: directory, type: 'directory' }, rules, _toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .MATCHES_DIRECTORY */ .qz);
        const prefix = directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)) ? directory : directory + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep);
        const entries = (await (0,_system_list_directory_js__WEBPACK_IMPORTED_MODULE_3__/* .childrenOf */ .LU)(directory, this.context.signal)).map(({ name, type }) => ({
            path: prefix + name,
            type,
        }));
        const kept = rules.filter((rule) => isLive(rule) || !this.matched.has(rule.order));
        await this.visit(entries, kept, real ? [...chain, real] : chain);
    }
}
/** Expands patterns of the @actions/glob dialect. A directory stands before its content. */
async function findMatches(written, settings, context) {
    const { patterns, lines, roots } = await (0,_toolkit_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .compilePatterns */ .xi)(written, context);
    const walk = new Walk(patterns, settings, context);
    for await (const root of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .paced */ .yb)(roots, context.signal))
        await walk.search(root);
    if (walk.found.length > 0 || !settings.warnsOfUnmatched) {
        const tried = lines.map((line, order) => ({ line, hasMatched: walk.matched.has(order) }));
        (0,_pattern_advice_js__WEBPACK_IMPORTED_MODULE_4__/* .warnOfPatterns */ .D4)(tried, settings.warnsOfUnmatched ?? false, context.log);
    }
    return walk.found;
}
async function findFiles(written, settings, context) {
    return (await findMatches(written, { ...settings, filesOnly: true }, context)).map((match) => match.path);
}


/***/ }),

/***/ 86034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ warnOfPatterns),
/* harmony export */   IJ: () => (/* binding */ patternHint),
/* harmony export */   hc: () => (/* binding */ BRACES),
/* harmony export */   lX: () => (/* binding */ noMatch),
/* harmony export */   qI: () => (/* binding */ ADVICE_ON_BRACES)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const MOST_WARNINGS = 10;
const BRACES = /\{[^{}]*,[^{}]*\}/;
const ADVICE_ON_BRACES = 'Braces are not expanded: write a pattern for each alternative.';
/** For the habits from other dialects that @actions/glob takes literally. */
function patternHint(pattern) {
    if (BRACES.test(pattern))
        return ADVICE_ON_BRACES;
    if (/\*\*[^*/\\]/.test(pattern))
        return '** goes into directories only as a name of its own: write **/*.js, not **.js.';
    return undefined;
}
function noMatch(patterns, { directory }, advice) {
    const hint = [...new Set(patterns.flatMap((pattern) => patternHint(pattern) ?? [])), advice].join(' ');
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NO_MATCH', `no file in "${directory}" matches ${patterns.map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD).join(', ')}`, { hint });
}
/** An exclusion that matches nothing is ordinary, and so is any such pattern unless `expectsMatches`. */
function warnOfPatterns(patterns, expectsMatches, log) {
    const warnings = patterns.flatMap(({ line, hasMatched }) => {
        const hint = patternHint(line);
        if (hasMatched)
            return hint?.startsWith('**') ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} may match less than it is meant to. ${hint}` : [];
        const isExpected = expectsMatches && !line.startsWith('!');
        return hint || isExpected ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} matches nothing.${hint ? ` ${hint}` : ''}` : [];
    });
    for (const warning of warnings.slice(0, MOST_WARNINGS))
        log.warning(warning);
    if (warnings.length > MOST_WARNINGS)
        log.warning(`So it is with ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(warnings.length - MOST_WARNINGS, 'more pattern')}.`);
}


/***/ }),

/***/ 36685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ MATCHES_FILE),
/* harmony export */   qz: () => (/* binding */ MATCHES_DIRECTORY),
/* harmony export */   xi: () => (/* binding */ compilePatterns)
/* harmony export */ });
/* unused harmony export absolutePattern */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76518);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28683);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89185);
/* harmony import */ var _system_pattern_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15460);
// Patterns in the dialect of @actions/glob: `**`, `!exclusions`, `#comments`, `~`, and a directory for all below it.







/** The bits of what `match` returns. */
const MATCHES_DIRECTORY = 1;
const MATCHES_FILE = 2;
function escapeLiteral(text, platform) {
    return (platform === 'win32' ? text : text.replaceAll('\\', '\\\\')).replace(/[[*?]/g, '[$&]');
}
/** The names at the start of a pattern that are no wildcards. Of one that stays inside, only `./` is of interest. */
function literalStart(pattern, mayLeave) {
    const form = mayLeave ? /^(?:\/\/\?\/)?(?:[^*?[\\/]*(?:\/|$))*/ : /^(?:\.(?:\/+|$))*/;
    return form.exec(pattern)?.[0] ?? '';
}
/** @actions/glob starts at the process's directory, refuses `..` and knows no links, so each pattern is resolved for it. */
function absolutePattern(line, place, resolvePath = (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .pathResolver */ .cd)(place, true)) {
    const { platform } = place;
    const paths = platform === 'win32' ? (node_path__WEBPACK_IMPORTED_MODULE_0___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_0___default().posix);
    const [, negation = '', written = ''] = /^((?:!\s*)*)(.*)$/.exec(line) ?? [];
    const pattern = (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .slashed */ .df)(written, platform);
    if (pattern === '')
        return line;
    const mayLeave = paths.isAbsolute(pattern) || /^(?:~|(?:\.\/+)*\.\.)(?:\/|$)/.test(pattern);
    const lead = literalStart(pattern, mayLeave);
    const rest = pattern.slice(lead.length);
    const base = paths.resolve((0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfTree */ .J2)(resolvePath(lead), place));
    // A final slash means directories only.
    const isOpen = rest !== '' || (mayLeave && pattern.endsWith('/'));
    return negation + escapeLiteral(base, platform) + (isOpen && !base.endsWith(paths.sep) ? paths.sep : '') + rest;
}
function isPattern(value) {
    return typeof value === 'object' && value !== null && 'partialMatch' in value && 'searchPath' in value;
}
async function compilePatterns(written, place) {
    const lines = (0,_system_pattern_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .patternLines */ .E)(written);
    const resolvePath = (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .pathResolver */ .cd)(place, true);
    const globber = await _actions_glob__WEBPACK_IMPORTED_MODULE_1__/* .create */ .v(lines.map((line) => absolutePattern(line, place, resolvePath)).join('\n'))
        .catch((cause) => {
        const hint = '"." and ".." may stand only at the start of a relative pattern.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('INVALID_PATTERN', (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause), { hint, cause });
    });
    const patterns = Reflect.get(globber, 'patterns');
    if (!Array.isArray(patterns) || !patterns.every(isPattern)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('INTERNAL', 'this version of @actions/glob keeps its patterns elsewhere');
    }
    return { patterns, lines, roots: globber.getSearchPaths() };
}


/***/ }),

/***/ 17487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withToolkitLog),
/* harmony export */   z: () => (/* binding */ toolkitLog)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);
// @actions/glob, tool-cache and cache log through @actions/core, which writes workflow commands to stdout. The bundle
// gives them scripts/stand-ins/actions-core.js instead, which sends their lines to the log that is set here.

const current = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
/** Calls a toolkit package. What it logs goes to `log`; outside such a call it is dropped. */
function withToolkitLog(log, call) {
    return current.run(log, call);
}
function toolkitLog() {
    return current.getStore();
}


/***/ }),

/***/ 86469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   Pq: () => (/* binding */ setSecret),
/* harmony export */   Yz: () => (/* binding */ debug),
/* harmony export */   _o: () => (/* binding */ isDebug),
/* harmony export */   pq: () => (/* binding */ info),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
/* harmony import */ var _engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17487);
// What @actions/glob, tool-cache and cache get in the bundle when they import @actions/core, which would print
// workflow commands on the stdout of the CLI and of the library's user. Copied beside the compiled sources.


const debug = (message) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.debug(String(message));
const info = (message) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.info(String(message));
const warning = (message) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.warning(String(message));
const error = warning;
const setSecret = (secret) => (0,_engines_store_toolkit_log_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLog */ .z)()?.mask(secret);
const isDebug = () => false;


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

/***/ 69464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ digestFiles)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
;// CONCATENATED MODULE: ./system/digest-thread.js
/** It runs as source text, so it refers to nothing outside itself. Loading the bundle would delay the thread's start. */
function serve(fs, crypto, { jobs, next, digests, stride, sizes, chunkLength }) {
    const chunk = Buffer.allocUnsafeSlow(chunkLength);
    for (;;) {
        const index = Atomics.add(next, 0, 1);
        const [file, algorithm] = jobs[index] ?? [];
        if (file === undefined || algorithm === undefined)
            return;
        const descriptor = fs.openSync(typeof file === 'string' ? file : Buffer.from(file), 'r');
        try {
            const hash = crypto.createHash(algorithm);
            let size = 0;
            for (let length; (length = fs.readSync(descriptor, chunk)) > 0; size += length)
                hash.update(chunk.subarray(0, length));
            digests.set(hash.digest(), index * stride);
            sizes[index] = size;
        }
        finally {
            fs.closeSync(descriptor);
        }
    }
}
async function startDigestThread(board) {
    const { Worker } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 75919, 23));
    const source = `const { parentPort, workerData } = require('node:worker_threads');
    (${serve.toString()})(require('node:fs'), require('node:crypto'), workerData);
    parentPort.postMessage(0);`;
    const worker = new Worker(source, { eval: true, workerData: board, execArgv: [], env: {} });
    return {
        ended: new Promise((resolve) => worker.once('message', resolve).on('error', resolve).once('exit', resolve)),
        stop: () => void worker.terminate(),
    };
}

// EXTERNAL MODULE: ./system/digest.js
var digest = __webpack_require__(54);
;// CONCATENATED MODULE: ./system/digest-files.js
// Hashes many regular files, on several cores once that pays.









// Small enough to stay in the processor's cache between reading and hashing.
const CHUNK_LENGTH = 256 * format/* KIB */.nH;
const MOST_THREADS = 8;
// A thread starts in about the time that it takes to hash this much.
const WORTH_A_THREAD = 32 * format/* MIB */.D6;
// Opening a file costs about as much as hashing this much of it.
const COST_OF_A_FILE = 16 * format/* KIB */.nH;
class Digests {
    jobs;
    signal;
    failures = new Map();
    chunk = Buffer.allocUnsafeSlow(CHUNK_LENGTH);
    shared;
    threads;
    cost = 0;
    constructor(jobs, signal) {
        this.jobs = jobs;
        this.signal = signal;
        const stride = jobs.reduce((most, { algorithm }) => Math.max(most, algorithms/* DIGEST_BYTES */.x4[algorithm]), 0);
        this.shared = {
            next: new Int32Array(new SharedArrayBuffer(4)),
            digests: new Uint8Array(new SharedArrayBuffer(stride * jobs.length)),
            sizes: new Float64Array(new SharedArrayBuffer(8 * jobs.length)).fill(-1),
            stride,
            chunkLength: CHUNK_LENGTH,
        };
    }
    async computeAll() {
        const { jobs, shared } = this;
        try {
            for (let index; (index = Atomics.add(shared.next, 0, 1)) < jobs.length;)
                await this.compute(index);
            if (!this.threads)
                return;
            const isOpen = (index) => shared.sizes[index] === -1 && !this.failures.has(index);
            if (jobs.some((_, index) => isOpen(index)))
                await (0,cancellation/* unlessAborted */.Wh)(Promise.all(this.threads.map(({ ended }) => ended)), this.signal);
            // What a thread has failed at is tried again here, where the error can be told.
            for (const index of jobs.keys())
                if (isOpen(index))
                    await this.compute(index);
        }
        finally {
            for (const { stop } of this.threads ?? [])
                stop();
        }
    }
    resultOf(index) {
        const [job, size = -1] = [this.jobs[index], this.shared.sizes[index]];
        if (!job || size < 0)
            throw this.failures.get(index) ?? new RangeError(`no job ${index}`);
        const { digests, stride } = this.shared;
        return {
            digest: Buffer.from(digests.subarray(index * stride, index * stride + algorithms/* DIGEST_BYTES */.x4[job.algorithm])),
            size,
        };
    }
    async compute(index) {
        const { file = '', algorithm = 'SHA256' } = this.jobs[index] ?? {};
        const hash = (0,digest.startHash)(algorithm);
        let [descriptor, size] = [-1, 0];
        try {
            descriptor = (0,calls/* openSync */.mH)(file, 'r');
            for (let length; (length = (0,calls/* readSync */.Wf)(descriptor, this.chunk)) > 0; size += length) {
                if (size === 0 && !this.threads)
                    await this.weigh(length < CHUNK_LENGTH ? length : (0,calls/* fstatSync */.OY)(descriptor).size, index);
                hash.update(this.chunk.subarray(0, length));
                await (0,cancellation/* checkpoint */.Fn)(this.signal);
            }
            this.shared.digests.set(hash.digest(), index * this.shared.stride);
            this.shared.sizes[index] = size;
        }
        catch (error) {
            (0,cancellation/* throwIfAborted */.Te)(this.signal);
            this.failures.set(index, (0,system_errors/* toFileStepError */.Gl)(error, `read "${file}"`));
        }
        finally {
            if (descriptor >= 0)
                (0,calls/* closeSync */.Qt)(descriptor);
        }
    }
    /** Starts threads if the files that are left, taken to be like those so far, are worth it. */
    async weigh(size, index) {
        this.cost += size + COST_OF_A_FILE;
        const left = this.jobs.length - index - 1;
        const worth = Math.floor(((this.cost / (index + 1)) * left) / WORTH_A_THREAD);
        if (worth === 0)
            return;
        const count = Math.min(worth, left, (0,external_node_os_.availableParallelism)() - 1, MOST_THREADS - 1);
        const jobs = this.jobs.map(({ file, algorithm }) => [(0,calls/* systemPath */.BX)(file), (0,algorithms/* lowerCaseName */.NC)(algorithm)]);
        const starts = await Promise.allSettled(Array.from({ length: count }, () => startDigestThread({ ...this.shared, jobs })));
        this.threads = starts.flatMap((start) => (start.status === 'fulfilled' ? start.value : []));
    }
}
/** Resolves to a function that gives the result of the job with an index, or throws why its file cannot be read. */
async function digestFiles(jobs, signal) {
    const digests = new Digests(jobs, signal);
    await digests.computeAll();
    return (index) => digests.resultOf(index);
}


/***/ }),

/***/ 54:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96478);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22425);



function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .lowerCaseName */ .NC)(algorithm));
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await (0,_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readChunks */ .zO)(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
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

/***/ 15460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ patternLines)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93833);

/** As @actions/glob reads a list: trimmed, and without blank lines and comments. */
function patternLines(items) {
    return items
        .flatMap(_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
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