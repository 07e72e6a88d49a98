"use strict";
exports.id = 9461;
exports.ids = [9461];
exports.modules = {

/***/ 77599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ sortOut),
/* harmony export */   fG: () => (/* binding */ flawError),
/* harmony export */   q: () => (/* binding */ isAboutOneFile)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// Which entries of a list count, for `download` and `checksums-verify` alike.


const HOLDS_DIGEST = /(?:^|[\s:])[\da-f]{32,}(?:[\s:]|$)/i;
/**
 * Takes the entries of one file. Those of algorithms that we lack do not matter if another is sound. A damaged one
 * always does, or else damage to a strong digest would leave the check to a weak one.
 */
function sortOut(entries) {
    const sound = entries.filter((entry) => 'hex' in entry);
    const flawed = entries.filter((entry) => 'flaw' in entry);
    const damaged = flawed.filter(({ flaw }) => flaw === 'damaged');
    return { sound, flawed: sound.length > 0 || damaged.length > 0 ? damaged : flawed };
}
/** Such a list serves whatever it calls the file, unless that name may itself be the digest that is meant. */
function isAboutOneFile({ entries }) {
    const name = entries[0]?.name;
    return entries.every((entry) => entry.name === name) && !HOLDS_DIGEST.test(name ?? '');
}
function flawError(entry, label) {
    const place = `line ${entry.line} of ${label}`;
    if (entry.flaw === 'foreign') {
        const message = `${place} is of an algorithm that is not supported: ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(entry.tag)}`;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CHECKSUM_LIST', message, { hint: 'Use a list of SHA-2, SHA-3, SHA-1 or MD5 digests.' });
    }
    if (entry.flaw === 'doubtful') {
        const message = `${place} has a column for each algorithm, and their lengths do not tell which is which`;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CHECKSUM_LIST', message, {
            hint: 'Use a list that names them, as in "SHA256 (NAME) = DIGEST".',
        });
    }
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CHECKSUM_LIST', `the digest on ${place} is damaged, or of an unknown algorithm`);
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

/***/ 29461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  listedPin: () => (/* binding */ listedPin)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./engines/checksums/list.js + 4 modules
var checksums_list = __webpack_require__(16550);
// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./engines/checksums/entries.js
var checksums_entries = __webpack_require__(77599);
;// CONCATENATED MODULE: ./engines/checksums/pick-entry.js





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
function noEntry({ label, entries }, paths) {
    const wanted = [...new Set(paths.flatMap((path) => partsOf(path).slice(-1)))].map(format/* quote */.hD);
    const names = [...new Set(entries.flatMap(({ name }) => name ?? []))];
    const more = names.length > MOST_NAMES_SHOWN ? [(0,format/* countOf */.pq)(names.length - MOST_NAMES_SHOWN, 'other')] : [];
    return new errors/* FileStepError */.fV('CHECKSUM_LIST', `${label} has no entry for ${(0,format/* joinWords */.yZ)(wanted, 'or') || 'this URL'}`, {
        hint: `It lists ${(0,format/* joinWords */.yZ)([...names.slice(0, MOST_NAMES_SHOWN).map(format/* quote */.hD), ...more], 'and')}.`,
    });
}
/** The entries for the file that is known by these paths, which are tried in order. */
function entriesFor({ entries }, paths) {
    const candidates = [
        ...paths.map((path) => bestFits(entries, path)),
        ...paths.map((path) => bestFits(entries, path, (text) => text.toLowerCase())),
    ];
    return candidates.find((group) => group.length > 0);
}
/** The digest of that file, or of the only one that the list is about. Of several, the longest. */
function pickEntry(list, paths) {
    const { entries, label } = list;
    const { sound, flawed } = (0,checksums_entries/* sortOut */.$I)(entriesFor(list, paths) ?? ((0,checksums_entries/* isAboutOneFile */.q)(list) ? entries : []));
    if (flawed[0])
        throw (0,checksums_entries/* flawError */.fG)(flawed[0], label);
    const byAlgorithm = new Map();
    for (const entry of sound) {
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

// EXTERNAL MODULE: ./engines/net/address.js
var net_address = __webpack_require__(43876);
// EXTERNAL MODULE: ./engines/net/download.js + 2 modules
var download = __webpack_require__(35848);
;// CONCATENATED MODULE: ./engines/download/listed-pin.js
// Looks up the digest of a download in `checksum-file`.







async function fetchList(address, label, transfer) {
    const sink = new read_file/* LimitedBytes */.Ws(label, checksums_list/* LARGEST_LIST */.Cm);
    await (0,download/* download */.R)({ mirrors: [address], sink }, transfer);
    return sink.bytes;
}
/** The file is looked for under the names in its URLs, and then under the name that it is saved as. */
async function listedPin({ name: list, place }, { mirrors, savedAs }, transfer) {
    const address = (0,net_address/* hasScheme */.EV)(list) ? (0,net_address/* parseAddress */.or)(list) : undefined;
    const label = `the checksum list ${address ? (0,net_address/* displayUrl */.Qy)(address.url) : `"${list}"`}`;
    const bytes = address
        ? await fetchList(address, label, transfer)
        : await (0,read_file/* readWhole */.oD)(place, label, checksums_list/* LARGEST_LIST */.Cm, transfer.context.signal);
    const fileName = external_node_path_default().basename(address ? (0,net_address/* pathOf */.XM)(address.url) : list);
    const names = [...mirrors.map(({ url }) => (0,net_address/* pathOf */.XM)(url)), ...(savedAs === undefined ? [] : [savedAs])];
    const parsed = (0,checksums_list/* parseChecksumList */.hb)(bytes, { label, fileName });
    const pin = pickEntry(parsed, names);
    const other = entriesFor(parsed, names) ? undefined : parsed.entries[0]?.name;
    if (other !== undefined)
        transfer.context.log.info(`Taking the digest of ${(0,format/* quote */.hD)(other)}, the only file in ${label}`);
    return pin;
}


/***/ })

};
;