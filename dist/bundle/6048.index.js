"use strict";
exports.id = 6048;
exports.ids = [6048,9047];
exports.modules = {

/***/ 6691:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _engines_archive_extract_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12001);
/* harmony import */ var _engines_tools_install_tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99047);




async function run(options, context) {
    const { name, place: input } = options.input;
    const destination = options.destination?.place ?? context.directory;
    const settings = { ...options, input, destination, name };
    if (options.listOnly) {
        const unused = ['bin', 'addToPath'].find((option) => options[option].length > 0);
        if (unused) {
            const message = `${context.spell(unused)} and ${context.spell('listOnly')} are set together`;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', message, { hint: 'Keep one.' });
        }
        const names = await (0,_engines_archive_extract_js__WEBPACK_IMPORTED_MODULE_2__/* .listArchive */ .d)(settings, context);
        context.log.group(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(names.length, 'entry', 'entries')} in ${name}`, names);
        return { paths: names, count: names.length, destination, programs: undefined };
    }
    const { paths, size, programs, ...extracted } = await (0,_engines_tools_install_tool_js__WEBPACK_IMPORTED_MODULE_3__.install)(settings, context);
    (0,_engines_tools_install_tool_js__WEBPACK_IMPORTED_MODULE_3__.putOnPath)(extracted.directories, context);
    const entries = (0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(paths.length, 'entry', 'entries');
    context.log.info(`Extracted ${entries} (${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(size)}) from ${name} to ${extracted.destination}`);
    context.report({ subject: extracted.destination, size, source: `${entries} of ${name}` });
    return {
        paths,
        count: paths.length,
        destination: extracted.destination,
        programs: programs.length > 0 ? programs : undefined,
    };
}


/***/ }),

/***/ 69236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   bR: () => (/* binding */ untilZero),
/* harmony export */   bS: () => (/* binding */ asBuffer),
/* harmony export */   cK: () => (/* binding */ littleEndian),
/* harmony export */   du: () => (/* binding */ viewOf),
/* harmony export */   w1: () => (/* binding */ startsWith),
/* harmony export */   xj: () => (/* binding */ ByteStream),
/* harmony export */   y3: () => (/* binding */ isAllZero)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72836);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26128);



/** Takes bytes by count from chunks of any length. */
class ByteStream {
    signal;
    /** How many bytes have been taken. */
    position = 0;
    rest = Buffer.alloc(0);
    chunks;
    constructor(chunks, signal) {
        this.signal = signal;
        this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    }
    /** The bytes that can be taken without waiting. */
    get atHand() {
        return this.rest;
    }
    /** Drops `count` of the bytes that are at hand. */
    advance(count) {
        this.rest = this.rest.subarray(count);
        this.position += count;
    }
    /** The next `count` bytes, or all that are left if those are fewer. They stay in the stream, and are valid only until it is used again. */
    async peek(count) {
        while (this.rest.length < count && (await this.fetch()))
            ;
        return this.rest.subarray(0, count);
    }
    async read(count) {
        if (this.rest.length < count && (await this.peek(count)).length < count)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .cutShort */ .VV)();
        return Buffer.from(this.take(count));
    }
    /** Takes `count` bytes, and gives them to `consume` if there is one. */
    async pass(count, consume) {
        for (let done = 0; done < count;) {
            if (this.rest.length === 0 && !(await this.fetch()))
                throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .cutShort */ .VV)();
            const chunk = this.take(count - done);
            consume?.(chunk, done);
            done += chunk.length;
        }
    }
    /** Drops `count` bytes, or all that are left if those are fewer. */
    async skip(count) {
        if (this.rest.length < count)
            await this.peek(count);
        this.take(count);
    }
    /** Reads to the end, where the checksums of compressed streams are. */
    async drain(consume) {
        while (this.rest.length > 0 || (await this.fetch())) {
            const { position } = this;
            consume(this.take(this.rest.length), position);
        }
    }
    async close() {
        await this.chunks.return?.();
    }
    take(count) {
        const bytes = this.rest.subarray(0, count);
        this.advance(bytes.length);
        return bytes;
    }
    async fetch() {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(this.signal);
        // The chunk that the rest is a part of ends here.
        this.rest = Buffer.from(this.rest);
        const next = await this.chunks.next();
        if (next.done)
            return false;
        this.rest = this.rest.length === 0 ? next.value : Buffer.concat([this.rest, next.value]);
        return true;
    }
}
async function collect(chunks) {
    const all = [];
    for await (const chunk of chunks)
        all.push(Buffer.from(chunk));
    const whole = Buffer.concat(all);
    all.forEach(_release_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._);
    return whole;
}
function asBuffer({ buffer, byteOffset, byteLength }) {
    return Buffer.from(buffer, byteOffset, byteLength);
}
/** Until V8 has optimised a loop, a view reads numbers several times faster than a Buffer does. */
function viewOf(bytes) {
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
function startsWith(bytes, hex) {
    return bytes.toString('hex', 0, hex.length / 2) === hex;
}
function untilZero(bytes) {
    const end = bytes.indexOf(0);
    return end < 0 ? bytes : bytes.subarray(0, end);
}
const ZEROS = Buffer.alloc(4096);
function isAllZero(bytes) {
    for (let offset = 0; offset < bytes.length; offset += ZEROS.length) {
        const part = bytes.subarray(offset, offset + ZEROS.length);
        if (part.compare(ZEROS, 0, part.length) !== 0)
            return false;
    }
    return true;
}
/** Whole numbers in little-endian order, each with its width in bytes. */
function littleEndian(...fields) {
    const bytes = Buffer.allocUnsafe(fields.reduce((sum, [width]) => sum + width, 0));
    let offset = 0;
    for (const [width, value] of fields) {
        offset = width === 8 ? bytes.writeBigUInt64LE(BigInt(value), offset) : bytes.writeUIntLE(value, offset, width);
    }
    return bytes;
}


/***/ }),

/***/ 52335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ uncompressedName),
/* harmony export */   v: () => (/* binding */ kindByExtension)
/* harmony export */ });
const COMPRESSED = new Map([
    ['gz', 'GZip'],
    ['bz2', 'BZip2'],
    ['xz', 'XZ'],
    ['lzma', 'LZMA'],
    ['zst', 'Zstd'],
    ['zstd', 'Zstd'],
]);
const COMPRESSED_TAR = new Map([
    ['tgz', 'GZip'],
    ['tbz', 'BZip2'],
    ['tbz2', 'BZip2'],
    ['txz', 'XZ'],
    ['tlz', 'LZMA'],
    ['tzst', 'Zstd'],
]);
/** Other extensions that a single compressed file may have. */
const ONLY_READ = ['7z', 'lz', 'z'];
const ZIP = ['zip', 'jar', 'war', 'whl', 'nupkg', 'vsix'];
function split(name) {
    const [, stem = name, extension = ''] = /^(.*[^.].*)\.(\w+)$/s.exec(name) ?? [];
    return [stem, extension.toLowerCase()];
}
function kindByExtension(name) {
    const [stem, extension] = split(name);
    if (ZIP.includes(extension))
        return { format: 'zip', compression: 'GZip' };
    if (extension === '7z')
        return { format: '7zip', compression: 'LZMA' };
    if (extension === 'tar')
        return { format: 'paxr', compression: 'None' };
    const compression = COMPRESSED.get(extension) ?? COMPRESSED_TAR.get(extension);
    const isTar = COMPRESSED_TAR.has(extension) || /\.tar$/i.test(stem);
    return compression && { format: isTar ? 'paxr' : 'raw', compression };
}
/** `tool` for `tool.gz`, and `tool.tar` for `tool.tgz`. One extension goes for each of the `layers` of compression. */
function uncompressedName(name, layers = 1) {
    if (layers === 0)
        return name;
    const [stem, extension] = split(name);
    if (COMPRESSED_TAR.has(extension) || extension === 'taz')
        return `${stem}.tar`;
    return COMPRESSED.has(extension) || ONLY_READ.includes(extension) ? uncompressedName(stem, layers - 1) : name;
}


/***/ }),

/***/ 72836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ headerFailsChecksum),
/* harmony export */   EN: () => (/* binding */ invalidData),
/* harmony export */   LF: () => (/* binding */ failsChecksum),
/* harmony export */   NR: () => (/* binding */ encrypted),
/* harmony export */   Rw: () => (/* binding */ directoryWithContent),
/* harmony export */   VV: () => (/* binding */ cutShort),
/* harmony export */   e_: () => (/* binding */ DATA_FOLLOWS),
/* harmony export */   hD: () => (/* binding */ wrongSize),
/* harmony export */   q5: () => (/* binding */ malformedList),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   qO: () => (/* binding */ unsupported)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// Readers say what is wrong. Whoever opened the archive adds its name.


function damaged(reason, cause) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_DAMAGED', reason, { hint: 'Download or create the archive again.', cause });
}
function cutShort(cause) {
    return damaged('it is truncated', cause);
}
function malformedList() {
    return damaged('its list of entries is malformed');
}
function failsChecksum(what, cause) {
    return damaged(`${what} fails its checksum`, cause);
}
function headerFailsChecksum() {
    return failsChecksum('the header of an entry');
}
function wrongSize(name) {
    return damaged(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} does not have the size that is stated for it`);
}
function directoryWithContent(name) {
    return damaged(`the directory ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} has content`);
}
function invalidData(cause) {
    return damaged('the compressed data is invalid', cause);
}
/** The message for a stream that is whole, but not all there is. */
const DATA_FOLLOWS = 'other data follows the compressed stream';
function encrypted(what) {
    const hint = 'filestep takes no passwords. Use an archive that is not encrypted.';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_ENCRYPTED', `${what} is encrypted`, { hint });
}
function unsupported(reason) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNSUPPORTED', reason, { hint: 'Create the archive again in a more common form.' });
}


/***/ }),

/***/ 27927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ impostorOf)
/* harmony export */ });
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69236);

const CHECK_URL = 'A server may have sent it instead of the archive: check the URL and the credentials.';
const HTML = /^\s*(?:<(?:\?xml|!--)[^>]*>\s*)*<(?:!doctype\s+html|html|head|body|title|h1|script|meta)\b/i;
/** What files turn out to be that were taken for archives, by how they start. */
const IMPOSTORS = [
    [HTML, 'an HTML page', CHECK_URL],
    [/^\s*<(?:\?xml|Error>)/, 'an XML document', CHECK_URL],
    [/^\s*\{\s*"/, 'a JSON document', CHECK_URL],
    [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself, with `git lfs pull`.'],
];
function impostorOf(head) {
    const text = head.toString((0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .startsWith */ .w1)(head, 'fffe') ? 'utf16le' : 'utf8');
    const found = IMPOSTORS.find(([pattern]) => pattern.test(text));
    return found && { what: found[1], hint: found[2] };
}


/***/ }),

/***/ 26128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ release),
/* harmony export */   e: () => (/* binding */ keepReleasedMemory)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

/**
 * Gives the memory behind `bytes` back, after which no view of it can be used. Left to the garbage collector, spent
 * buffers pile up to several times what is in use.
 */
function release({ buffer }) {
    // Small buffers share their memory with others.
    if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize)
        return;
    const transfer = Reflect.get(buffer, 'transfer');
    if (typeof transfer === 'function')
        transfer.call(buffer, 0);
    // On Node 20, the memory moves to a new object that the next quick collection takes.
    else
        structuredClone(buffer, { transfer: [buffer] });
}
/**
 * glibc hands freed memory back to the system, and pays for each page again, once there is twice as much of it as the
 * largest block that was ever freed. So a large one, which is never touched, lets the codecs' buffers be used again.
 */
function keepReleasedMemory() {
    release(Buffer.allocUnsafeSlow(8 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6));
}


/***/ }),

/***/ 11275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ refuseImpostor),
/* harmony export */   b: () => (/* binding */ impostorAt)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93369);
/* harmony import */ var _archive_impostors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27927);





/** What the file is, if it is what a server sends in place of an archive or a program. */
function impostorAt(file, name) {
    const head = Buffer.alloc(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH);
    const length = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`read ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`, () => {
        const descriptor = (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .openSync */ .mH)(file, 'r');
        try {
            return (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .readSync */ .Wf)(descriptor, head);
        }
        finally {
            (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .closeSync */ .Qt)(descriptor);
        }
    });
    return length === 0 ? { what: 'empty' } : (0,_archive_impostors_js__WEBPACK_IMPORTED_MODULE_4__/* .impostorOf */ .P)(head.subarray(0, length));
}
function refuseImpostor(file, name) {
    const impostor = impostorAt(file, name);
    if (!impostor)
        return;
    const message = `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is neither an archive nor a program: it is ${impostor.what}`;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NOT_ARCHIVE', message, { hint: impostor.hint });
}


/***/ }),

/***/ 99047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  install: () => (/* binding */ install),
  putOnPath: () => (/* binding */ putOnPath)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/list-directory.js
var list_directory = __webpack_require__(12380);
// EXTERNAL MODULE: ./system/write-file.js
var write_file = __webpack_require__(62510);
// EXTERNAL MODULE: ./engines/archive/extensions.js
var extensions = __webpack_require__(52335);
// EXTERNAL MODULE: ./engines/archive/extract.js + 17 modules
var archive_extract = __webpack_require__(12001);
// EXTERNAL MODULE: ./engines/tools/impostor.js
var impostor = __webpack_require__(11275);
// EXTERNAL MODULE: ./engines/tools/name-list.js
var name_list = __webpack_require__(59934);
// EXTERNAL MODULE: ./engines/tools/program-line.js
var program_line = __webpack_require__(96527);
// EXTERNAL MODULE: ./core/names.js
var names = __webpack_require__(37142);
// EXTERNAL MODULE: ./system/paths/relative.js
var relative = __webpack_require__(47175);
// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
// EXTERNAL MODULE: ./engines/archive/unpack/patterns.js
var patterns = __webpack_require__(84629);
;// CONCATENATED MODULE: ./engines/tools/programs.js
// Finds the programs that `bin` names among unpacked files, and makes them runnable under their names.











/** What Windows runs by its name alone, in the order in which a match is looked for. */
const WINDOWS_ENDINGS = ['.exe', '.com', '.cmd', '.bat'];
const ANY_EXECUTE = 0o111;
const endingOf = (name) => [...WINDOWS_ENDINGS, '.ps1'].find((ending) => name.toLowerCase().endsWith(ending));
/** On Windows, a name that does not say how it is run takes that from the original, or else is an `.exe`. */
function runnableName(name, original, system) {
    return system !== 'win32' || endingOf(name) ? name : name + (endingOf(original) ?? '.exe');
}
/** For all who may read it. */
function makeExecutable(file) {
    const { mode } = (0,entries/* existingTarget */.vN)(file, `read "${file}"`);
    (0,changes/* setMode */.iY)(file, mode | 0o500 | ((mode & 0o044) >> 2));
}
/** The files of one extraction. What was in the destination before, and what links lead to outside it, is not among them. */
class UnpackedFiles {
    system;
    context;
    /** Below the destination, with `/`. */
    names;
    destination;
    /** `system` is the platform that the programs are for. */
    constructor({ paths, destination }, system, context) {
        this.system = system;
        this.context = context;
        const start = external_node_path_default().join(destination, (external_node_path_default()).sep).length;
        this.names = paths.map((file) => (0,spelling/* slashed */.df)(file.slice(start), context.platform));
        this.destination = destination;
    }
    /** Returns the absolute path. */
    async provide({ pattern, name }) {
        const found = this.choose(pattern);
        makeExecutable(this.placeOf(found));
        return name === undefined ? this.placeOf(found) : this.addName(found, runnableName(name, found, this.system));
    }
    placeOf(name) {
        return external_node_path_default().join(this.destination, name);
    }
    isFile(name) {
        const place = this.placeOf(name);
        if ((0,entries/* entryAt */._f)(place)?.type !== 'symlink')
            return (0,entries/* entryAt */._f)(place)?.type === 'file';
        const { destination, context } = this;
        return (0,entries/* targetAt */.to)(place)?.type === 'file' && (0,relative/* isWithin */.UO)((0,entries/* realPath */.Ye)(place), (0,entries/* realPath */.Ye)(destination), context.platform);
    }
    isExecutable(name) {
        if (this.system === 'win32')
            return endingOf(name) !== undefined;
        return (((0,entries/* targetAt */.to)(this.placeOf(name))?.mode ?? 0) & ANY_EXECUTE) !== 0;
    }
    matching(pattern, partOf) {
        const isWindows = this.system === 'win32';
        const fold = (text) => (isWindows ? text.toLowerCase() : text);
        for (const ending of isWindows && !endingOf(pattern) ? [...WINDOWS_ENDINGS, ''] : ['']) {
            const selection = new patterns/* Selection */.L([fold(pattern + ending)], []);
            const found = this.names.filter((name) => selection.has(fold(partOf(name))) && this.isFile(name));
            if (found.length > 0)
                return found;
        }
        return [];
    }
    /** A pattern with a slash is tried from the top, and then, unless it starts with `./`, below any folder. */
    candidates(written) {
        const pattern = (0,spelling/* slashed */.df)(written, this.system).replace(/^\*\*\//, '');
        if (!pattern.includes('/'))
            return this.matching(pattern, (name) => external_node_path_default().posix.basename(name));
        const fromTop = this.matching(pattern, (name) => name);
        return fromTop.length > 0 || pattern.startsWith('./') ? fromTop : this.matching(`*/${pattern}`, (name) => name);
    }
    choose(pattern) {
        const all = this.candidates(pattern);
        const [first, ...others] = all.length > 1 ? all.filter((name) => this.isExecutable(name)) : all;
        if (first !== undefined && others.length === 0)
            return first;
        if (all.length === 0)
            throw this.noMatch(pattern);
        // A link and its target are one program, and the link is the name that it is meant to be run by.
        const isOne = others.every((name) => (0,entries/* isSame */.Ft)((0,entries/* targetAt */.to)(this.placeOf(name)), (0,entries/* targetAt */.to)(this.placeOf(first ?? ''))));
        const [link, ...moreLinks] = all.filter((name) => (0,entries/* entryAt */._f)(this.placeOf(name))?.type === 'symlink');
        if (first !== undefined && isOne && link !== undefined && moreLinks.length === 0 && this.isExecutable(link))
            return link;
        throw new errors/* FileStepError */.fV('AMBIGUOUS_MATCH', `${all.length} files match ${(0,format/* quote */.hD)(pattern)}: ${(0,name_list/* listNames */.Z)(all)}`, {
            hint: 'Write the path of one of them in bin. One at the top starts with "./".',
        });
    }
    noMatch(pattern) {
        const files = this.names.filter((name) => this.isFile(name));
        const programs = files.filter((name) => this.isExecutable(name));
        const shown = programs.length > 0 ? programs : files;
        const nearest = (0,names/* nearestName */.qb)(external_node_path_default().posix.basename(pattern), shown.map((name) => external_node_path_default().posix.basename(name)));
        const holds = programs.length > 0 ? `Its programs are ${(0,name_list/* listNames */.Z)(shown)}` : `It holds ${(0,name_list/* listNames */.Z)(shown)}`;
        return new errors/* FileStepError */.fV('NO_MATCH', `no file that was unpacked matches ${(0,format/* quote */.hD)(pattern)}`, {
            hint: `${holds}. ${nearest === undefined ? 'Check bin.' : `Should bin be ${(0,format/* quote */.hD)(nearest)}?`}`,
        });
    }
    /** The old name stays too, because the program's siblings may call it by that. */
    async addName(original, newName) {
        const { context } = this;
        const name = external_node_path_default().posix.join(external_node_path_default().posix.dirname(original), newName);
        const [from, to] = [this.placeOf(original), this.placeOf(name)];
        if ((0,entries/* isSame */.Ft)((0,entries/* targetAt */.to)(from), (0,entries/* targetAt */.to)(to)))
            return to;
        if (this.names.some((other) => (0,spelling/* isSameName */.yS)(other, name, context.platform))) {
            const message = `cannot name ${(0,format/* quote */.hD)(original)} ${(0,format/* quote */.hD)(newName)}: the archive has another ${(0,format/* quote */.hD)(name)}`;
            throw new errors/* FileStepError */.fV('ALREADY_EXISTS', message, {
                hint: 'Choose another name in bin, or leave that entry out with patterns-exclude.',
            });
        }
        await (0,write_file/* putFile */.UN)(to, { ...context, replacesLink: true }, (temporary) => (0,entries/* entryAt */._f)(from)?.type === 'symlink' ? (0,changes/* makeSymlink */.mb)((0,entries/* readLink */.XF)(from), temporary, false) : (0,changes/* linkOrCopy */.L7)(from, temporary));
        return to;
    }
}

;// CONCATENATED MODULE: ./engines/tools/install-tool.js
// Turns a file into a tool: unpacks it, or takes it for the program itself, and finds what belongs on the PATH.















/** A file of such a name is no program, even if it cannot be unpacked. */
const OTHER_PACKAGE = /\.(?:tar\.\w+|br|cab|deb|dmg|iso|lz[4o]?|msix?|pkg|rar|rpm|snap)$/i;
const ONE_NAME = 'If it is the program itself, set bin to the one name that it is to have.';
/** The name of the file if it turns out to be the program itself. That takes one line of `bin`, with a name. */
function bareNameOf({ bin: [line, ...others], name, patterns = [] }, system) {
    const wanted = line?.name ?? line?.pattern;
    const fits = wanted !== undefined && (0,program_line/* isPlainName */.s)(wanted) && others.length + patterns.length === 0;
    return fits ? runnableName(wanted, (0,extensions/* uncompressedName */.o)(name), system) : undefined;
}
async function copyProgram(settings, bareName, context) {
    const destination = external_node_path_default().resolve(settings.destination);
    const file = external_node_path_default().join(destination, bareName);
    // Never a hard link: the input may be an entry of the tool cache.
    await (0,write_file/* putFile */.UN)(file, { ...context, replacesLink: true }, (temporary) => (0,changes/* copyAnnounced */.vr)(settings.input, temporary));
    return { paths: [file], destination, size: (0,entries/* existingTarget */.vN)(file, `read "${file}"`).size, isBare: true };
}
async function unpack(settings, bareName, context) {
    const { input, name, extract = archive_extract/* extractArchive */.Q } = settings;
    const promisesArchive = (0,extensions/* kindByExtension */.v)(name) !== undefined || OTHER_PACKAGE.test(name);
    // Many a program has a zip at its end. It is taken for a self-extracting archive only if the settings say so.
    const programsAreBare = bareName !== undefined && !settings.stripComponents && !promisesArchive;
    try {
        return await extract({ ...settings, programsAreBare, bareAs: bareName }, context);
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        if (error.code !== 'NOT_ARCHIVE' || promisesArchive || (0,impostor/* impostorAt */.b)(input, name))
            throw error;
        if (bareName !== undefined)
            return copyProgram(settings, bareName, context);
        throw error.with({ hint: [error.hint, ONE_NAME].join(' ').trim() });
    }
}
function bareProgram(file, { name }, bareName) {
    try {
        if (bareName === undefined) {
            throw new errors/* FileStepError */.fV('NOT_ARCHIVE', `${(0,format/* quote */.hD)(name)} is one compressed file, not an archive`, {
                hint: ONE_NAME,
            });
        }
        (0,impostor/* refuseImpostor */.Q)(file, name);
    }
    catch (error) {
        (0,calls/* unlinkSync */.vP)(file);
        throw error;
    }
    makeExecutable(file);
    return file;
}
function checkDirectory({ name: written, expanded }, destination) {
    const directory = external_node_path_default().resolve(destination, expanded);
    const found = (0,entries/* targetAt */.to)(directory);
    if (found?.type === 'directory')
        return directory;
    const problem = found ? `it is a file in "${destination}"` : `there is no such directory in "${destination}"`;
    const advice = found ? 'For a program, use bin.' : 'Check add-to-path and strip-components.';
    throw new errors/* FileStepError */.fV(found ? 'NOT_DIRECTORY' : 'NOT_FOUND', `cannot add ${(0,format/* quote */.hD)(written)} to the PATH: ${problem}`, {
        hint: `That holds ${(0,name_list/* listNames */.Z)((0,list_directory/* namesIn */.wX)(destination))}. ${advice}`,
    });
}
/** It does not change the PATH: see `putOnPath`. */
async function install(settings, context) {
    const { bin, addToPath, system = context.platform } = settings;
    const bareName = bareNameOf(settings, system);
    const extracted = await unpack(settings, bareName, context);
    const programs = [];
    if (bin.length > 0 && extracted.isBare) {
        programs.push(...extracted.paths.map((file) => bareProgram(file, settings, bareName)));
    }
    else if (bin.length > 0) {
        const files = new UnpackedFiles(extracted, system, context);
        for (const line of bin)
            programs.push(await files.provide(line));
    }
    const directories = [
        ...programs.map((program) => external_node_path_default().dirname(program)),
        ...addToPath.map((written) => checkDirectory(written, extracted.destination)),
    ];
    return { ...extracted, programs, directories };
}
function putOnPath(directories, { addPath }) {
    // Each goes to the front of the PATH, so the first has to go last.
    for (const directory of [...new Set(directories)].reverse())
        addPath(directory);
}


/***/ }),

/***/ 59934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ listNames)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

const MOST_NAMES_SHOWN = 40;
/** For an error that shows what there is to choose from. */
function listNames(names) {
    const more = names.length > MOST_NAMES_SHOWN ? [(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(names.length - MOST_NAMES_SHOWN, 'other')] : [];
    return (0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)([...names.slice(0, MOST_NAMES_SHOWN).map(_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD), ...more], 'and') || 'nothing';
}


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

/***/ 85684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ temporaryRoot)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Where scratch files go. A runner empties its own folder after each job. */
function temporaryRoot({ RUNNER_TEMP, TMPDIR }) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(RUNNER_TEMP || TMPDIR || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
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