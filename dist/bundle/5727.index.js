"use strict";
exports.id = 5727;
exports.ids = [5727];
exports.modules = {

/***/ 15727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
;// CONCATENATED MODULE: ./engines/binary/elf.js
/** Where the fields are, by the names that the ELF specification gives them. */
const LAYOUTS = {
    32: { header: 52, phoff: 28, shoff: 32, phentsize: 42, segment: 32, offset: 4, vaddr: 8, filesz: 16, word: 4 },
    64: { header: 64, phoff: 32, shoff: 40, phentsize: 54, segment: 56, offset: 8, vaddr: 16, filesz: 32, word: 8 },
};
const [PT_LOAD, PT_DYNAMIC, PT_INTERP] = [1, 2, 3];
const [DT_NULL, DT_NEEDED, DT_STRTAB, DT_STRSZ, DT_RPATH, DT_RUNPATH] = [0, 1, 5, 10, 15, 29];
function word(fields, at, layout) {
    return layout.word === 8 ? fields.u64(at) : fields.u32(at);
}
function readHeader(file) {
    const [elfClass, order] = file.read('the header', 4, 2).bytes;
    if (elfClass !== 1 && elfClass !== 2)
        throw file.malformed('it is neither of 32 nor of 64 bits');
    if (order !== 1 && order !== 2)
        throw file.malformed('its byte order is unknown');
    file.littleEndian = order === 1;
    const layout = LAYOUTS[elfClass === 1 ? 32 : 64];
    return { header: file.read('the header', 0, layout.header), layout };
}
/** Words that are equal for files that can be loaded together. */
function readElfArchitecture(file) {
    const { header, layout } = readHeader(file);
    return `machine ${header.u16(18)}, ${layout.word * 8} bits, ${file.littleEndian ? 'little' : 'big'}-endian`;
}
function readSegments(file, header, layout) {
    const [entrySize, count] = [header.u16(layout.phentsize), header.u16(layout.phentsize + 2)];
    if (count > 0 && entrySize !== layout.segment)
        throw file.malformed('its program headers have the wrong size');
    const table = file.read('the program headers', word(header, layout.phoff, layout), count * layout.segment);
    const segments = [...table.records(layout.segment)].map((record) => ({
        type: record.u32(0),
        offset: word(record, layout.offset, layout),
        address: word(record, layout.vaddr, layout),
        size: word(record, layout.filesz, layout),
    }));
    for (const { type, offset, size } of segments)
        if (type === PT_LOAD)
            file.requireRange('a segment', offset, size);
    return segments;
}
/** The section headers are not needed. But they come last, so they show any cut. */
function checkEnd(file, header, layout) {
    const length = header.u16(layout.phentsize + 4) * header.u16(layout.phentsize + 6);
    file.requireRange('the section headers', word(header, layout.shoff, layout), length);
}
function readEntries(file, dynamic, layout) {
    if (!dynamic?.size)
        return [];
    const entries = [];
    for (const record of file.read('the dynamic section', dynamic.offset, dynamic.size).records(2 * layout.word)) {
        const tag = word(record, 0, layout);
        if (tag === DT_NULL)
            break;
        entries.push({ tag, value: word(record, layout.word, layout) });
    }
    return entries;
}
/** Returns a function that gives the strings of all entries with a tag. */
function stringReader(file, entries, segments) {
    const valueOf = (wanted) => entries.findLast(({ tag }) => tag === wanted)?.value;
    const [table = -1, tableSize = Infinity] = [valueOf(DT_STRTAB), valueOf(DT_STRSZ)];
    const home = segments.find(({ type, address, size }) => type === PT_LOAD && address <= table && table < address + size);
    const read = ({ value }) => {
        if (!home)
            throw file.malformed('its string table is in no segment');
        const start = home.offset + (table - home.address);
        return file.string('a name', start + value, Math.min(start + tableSize, home.offset + home.size));
    };
    return (wanted) => entries.filter(({ tag }) => tag === wanted).map(read);
}
function readElf(file) {
    const { header, layout } = readHeader(file);
    const segments = readSegments(file, header, layout);
    checkEnd(file, header, layout);
    const [dynamic, interpreter] = [PT_DYNAMIC, PT_INTERP].map((wanted) => segments.find(({ type }) => type === wanted));
    const strings = stringReader(file, readEntries(file, dynamic, layout), segments);
    const directories = (tag) => strings(tag).findLast(Boolean)?.split(':').filter(Boolean);
    return {
        needed: strings(DT_NEEDED).map((name) => file.libraryName(name)),
        rpath: directories(DT_RPATH) ?? [],
        runpath: directories(DT_RUNPATH),
        interpreter: interpreter?.size
            ? file.string("the loader's name", interpreter.offset, interpreter.offset + interpreter.size)
            : undefined,
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./system/bytes.js
var system_bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/list-directory.js
var list_directory = __webpack_require__(12380);
;// CONCATENATED MODULE: ./engines/binary/loader-directories.js
// The directories in which the system's ELF loader looks, read from its configuration.




const GLIBC_DEFAULTS = ['/lib', '/lib64', '/usr/lib', '/usr/lib64'];
const MUSL_DEFAULTS = ['/lib', '/usr/local/lib', '/usr/lib'];
/** As for the loader, configuration that cannot be read is none. */
function ifReadable(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}
function readConfiguration(file) {
    return ifReadable(() => (0,system_bytes/* textFromBytes */.B4)((0,calls/* readFileSync */.Un)(file)));
}
/** Expands `*`, `?` and `[...]` in an absolute pattern, as a shell does. */
function expand(pattern) {
    if (!/[*?[]/.test(pattern))
        return [pattern];
    const wanted = external_node_path_.posix.basename(pattern);
    const source = wanted.replace(/[.+^$(){}|\\]/g, '\\$&').replaceAll('[!', '[^');
    const matcher = ifReadable(() => new RegExp(`^${source.replaceAll('?', '.').replaceAll('*', '.*')}$`));
    return expand(external_node_path_.posix.dirname(pattern)).flatMap((directory) => (ifReadable(() => (0,list_directory/* namesIn */.wX)(directory)) ?? [])
        .filter((name) => matcher?.test(name) && (!name.startsWith('.') || wanted.startsWith('.')))
        .map((name) => external_node_path_.posix.join(directory, name)));
}
function listedIn(file, visited) {
    const real = ifReadable(() => (0,calls/* realPathOf */.dN)(file));
    if (real === undefined || visited.has(real))
        return [];
    visited.add(real);
    return (readConfiguration(file) ?? '').split('\n').flatMap((line) => {
        const text = line.replace(/#.*/s, '').trim();
        const [keyword, ...patterns] = text.split(/\s+/);
        // A directory may be followed by `=` and a kind of library.
        if (keyword !== 'include')
            return text.startsWith('/') ? [text.replace(/(?<=.)\/*\s*(?:=.*)?$/, '')] : [];
        const included = patterns.flatMap((pattern) => expand(external_node_path_.posix.resolve(external_node_path_.posix.dirname(file), pattern)));
        return included.flatMap((name) => listedIn(name, visited));
    });
}
/** A program names musl's loader, and a library, on Alpine, its C library. */
function muslArchitecture({ interpreter = '', needed }) {
    const matches = [interpreter, ...needed].map((name) => /(?:\/ld-|^libc\.)musl-([\w-]+)\.so\.1$/.exec(name));
    return matches.find(Boolean)?.[1];
}
/** For `root` and all that it loads. `etc` is the directory of the system's configuration. */
function loaderDirectories(root, etc = '/etc') {
    const musl = muslArchitecture(root);
    if (musl === undefined)
        return [...listedIn(`${etc}/ld.so.conf`, new Set()), ...GLIBC_DEFAULTS];
    return readConfiguration(`${etc}/ld-musl-${musl}.path`)?.split(/[:\n]/).filter(Boolean) ?? MUSL_DEFAULTS;
}

;// CONCATENATED MODULE: ./engines/binary/platforms.js
// Tells the formats apart by their first bytes.

const FORMAT_NAMES = {
    'linux+elf': 'an ELF',
    'windows+pe': 'a PE',
    'macos+macho': 'a Mach-O',
};
const MAGIC_LENGTH = 8;
// A Java class starts as a fat file does, but has its version, 45 or more, in place of the number of architectures.
const MAGICS = [
    ['linux+elf', /^7f454c46/],
    ['windows+pe', /^4d5a/],
    ['macos+macho', /^(?:feedfac[ef]|c[ef]faedfe|cafebab[ef]000000[01])/],
];
function platformOf(file) {
    const start = file.start(MAGIC_LENGTH).toString('hex');
    return MAGICS.find(([, magic]) => magic.test(start))?.[0];
}
function describeOther(file) {
    const start = file.start(MAGIC_LENGTH).toString('latin1');
    if (start === '')
        return ': it is empty';
    if (start.startsWith('#!'))
        return ': it is a script';
    return start === '!<arch>\n' ? ': it is a static library' : '';
}
/** Returns the file's platform, which has to be `expected` if that is given. */
function requirePlatform(file, expected) {
    const found = platformOf(file);
    if (found && found === (expected ?? found))
        return found;
    const wanted = expected ? FORMAT_NAMES[expected] : 'an ELF, PE or Mach-O';
    const actual = found ? `: it is ${FORMAT_NAMES[found]} file` : describeOther(file);
    throw new errors/* FileStepError */.fV('INVALID_BINARY', `"${file.name}" is not ${wanted} file${actual}`, {
        hint: 'One call reads the programs and shared libraries of one platform.',
    });
}

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
;// CONCATENATED MODULE: ./engines/binary/binary-file.js
// Reads parts of a program or library. Every offset in one is a claim that may be false, so each read is checked.





/** All that is read of one file. Real tables take kilobytes; crafted ones could overlap without end. */
const READ_LIMIT = 16 * format/* MIB */.D6;
const FIRST_STRING_LENGTH = 256;
/** The numbers in some bytes of a file. Callers read only within the length that they asked for. */
class Fields {
    bytes;
    littleEndian;
    view;
    constructor(bytes, littleEndian) {
        this.bytes = bytes;
        this.littleEndian = littleEndian;
        this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    u16(at) {
        return this.view.getUint16(at, this.littleEndian);
    }
    u32(at) {
        return this.view.getUint32(at, this.littleEndian);
    }
    /** Inexact only beyond the size of any file. */
    u64(at) {
        return Number(this.view.getBigUint64(at, this.littleEndian));
    }
    /** The whole records of this size. */
    *records(size) {
        for (let at = 0; at + size <= this.bytes.length; at += size) {
            yield new Fields(this.bytes.subarray(at, at + size), this.littleEndian);
        }
    }
}
class BinaryFile {
    name;
    descriptor;
    size;
    littleEndian = true;
    bytesRead = 0;
    constructor(name, descriptor, size) {
        this.name = name;
        this.descriptor = descriptor;
        this.size = size;
    }
    malformed(reason) {
        return new errors/* FileStepError */.fV('INVALID_BINARY', `"${this.name}" is cut short or malformed: ${reason}`, {
            hint: 'Build or fetch it again.',
        });
    }
    /** `what` names the part for the error, as in "the header". */
    requireRange(what, offset, length) {
        if (length === 0 || offset + length <= this.size)
            return;
        throw this.malformed(`${what} would end beyond the file's ${(0,format/* formatNumber */.ZV)(this.size)} bytes`);
    }
    /** The first bytes, or all of a shorter file. */
    start(length) {
        return this.read('the header', 0, Math.min(length, this.size)).bytes;
    }
    read(what, offset, length) {
        this.requireRange(what, offset, length);
        this.bytesRead += length;
        if (this.bytesRead > READ_LIMIT)
            throw this.malformed(`its tables take more than ${(0,format/* formatSize */.Xq)(READ_LIMIT)}`);
        const bytes = Buffer.allocUnsafe(length);
        for (let done = 0; done < length;) {
            const count = (0,calls/* readSync */.Wf)(this.descriptor, bytes, done, length - done, offset + done);
            if (count === 0)
                throw new errors/* FileStepError */.fV('FILE_CHANGED', `"${this.name}" became shorter while it was read`);
            done += count;
        }
        return new Fields(bytes, this.littleEndian);
    }
    /** Text that ends with a zero before `end`. */
    string(what, offset, end) {
        for (let length = FIRST_STRING_LENGTH; offset < end; length *= 4) {
            const { bytes } = this.read(what, offset, Math.min(length, end - offset));
            const zero = bytes.indexOf(0);
            if (zero >= 0)
                return (0,system_bytes/* textFromBytes */.B4)(bytes.subarray(0, zero));
            if (bytes.length < length)
                break;
        }
        throw this.malformed(`${what} does not end within its table`);
    }
    /** Passes on a name that a library could have. A line break in one would forge an item in a list of results. */
    libraryName(name) {
        if (/^[^\r\n]+$/.test(name))
            return name;
        throw this.malformed(`it needs a library named ${(0,format/* quote */.hD)(name)}`);
    }
}
/** Opens the file at `path`, which errors call `name`, for as long as `parse` takes. */
function withBinaryFile(name, path, parse) {
    return (0,system_errors/* attempt */.CD)(`read "${name}"`, () => {
        // Without O_NONBLOCK, opening a named pipe would wait for a writer.
        const descriptor = (0,calls/* openSync */.mH)(path, calls/* constants */.AA.O_RDONLY | calls/* constants */.AA.O_NONBLOCK);
        try {
            const stats = (0,calls/* fstatSync */.OY)(descriptor);
            if (stats.isFile())
                return parse(new BinaryFile(name, descriptor, stats.size));
            const [code, kind] = stats.isDirectory()
                ? ['IS_DIRECTORY', 'a directory']
                : ['INVALID_BINARY', 'not a regular file'];
            throw new errors/* FileStepError */.fV(code, `cannot read "${name}": it is ${kind}`, { hint: 'Name a program or library.' });
        }
        finally {
            (0,calls/* closeSync */.Qt)(descriptor);
        }
    });
}

;// CONCATENATED MODULE: ./engines/binary/search.js
// What the three platforms share in one search: the request, the filters and the findings.





function directoryOf(path) {
    const slash = path.lastIndexOf('/');
    return slash < 0 ? '.' : path.slice(0, slash) || '/';
}
class Search {
    request;
    context;
    unresolved = new Set();
    libraries = new Map();
    statistics = new Map();
    warnings = new Set();
    constructor(request, context) {
        this.request = request;
        this.context = context;
    }
    get roots() {
        return [...this.request.executables, ...this.request.libraries];
    }
    open(path, parse) {
        return withBinaryFile(path, this.request.locate(path), parse);
    }
    /** As `open`, for a file that has to be of this platform. */
    read(path, platform, parse) {
        return this.open(path, (file) => {
            requirePlatform(file, platform);
            return parse(file);
        });
    }
    /** Drops doubled slashes, but for those that start a Windows share. `..` stays: a link may stand before it. */
    tidy(path) {
        return path.replace(this.context.platform === 'win32' ? /(?<!^)\/{2,}/g : /\/{2,}/g, '/');
    }
    isFile(path) {
        return this.stat(path)?.isFile() ?? false;
    }
    isDirectory(path) {
        return this.stat(path)?.isDirectory() ?? false;
    }
    /** Keeps a long search cancellable. */
    async breathe() {
        await (0,cancellation/* checkpoint */.Fn)(this.context.signal);
    }
    warnOnce(message) {
        if (!this.warnings.has(message))
            this.context.log.warning(message);
        this.warnings.add(message);
    }
    wantsName(name) {
        return this.request.preInclude(name) || !this.request.preExclude(name);
    }
    /** `spelling` is what regular expressions see. */
    wantsFile(path, spelling = path) {
        const selects = ({ matches, files }) => matches(spelling) || files.some((file) => this.identity(file) === this.identity(path));
        const { alwaysExclude, postInclude, postExclude } = this.request;
        return !selects(alwaysExclude) && (selects(postInclude) || !selects(postExclude));
    }
    /** Returns whether the file is new under this name, and so has yet to be read. Names with one `key` are one name. */
    add(name, path, key = name) {
        const library = this.libraries.get(key) ?? { name, paths: new Set(), identities: new Set() };
        const isNew = !library.identities.has(this.identity(path));
        this.libraries.set(key, library);
        library.paths.add(path);
        library.identities.add(this.identity(path));
        return isNew;
    }
    findings() {
        const libraries = [...this.libraries.values()]
            .sort((left, right) => (0,system_bytes/* compareBytes */.Xo)(left.name, right.name))
            .map(({ name, paths, identities }) => ({ name, paths: (0,system_bytes/* sortByBytes */.n2)([...paths]), clashes: identities.size > 1 }));
        return {
            resolved: libraries.flatMap(({ paths, clashes }) => (clashes ? [] : paths.slice(0, 1))),
            unresolved: (0,system_bytes/* sortByBytes */.n2)([...this.unresolved]),
            conflicts: Object.fromEntries(libraries.filter(({ clashes }) => clashes).map(({ name, paths }) => [name, paths])),
        };
    }
    /** The same for all paths to one file. */
    identity(path) {
        const stats = this.stat(path);
        return stats && `${stats.dev}:${stats.ino}`;
    }
    stat(path) {
        if (this.statistics.has(path))
            return this.statistics.get(path);
        let stats;
        try {
            stats = (0,calls/* statSync */.us)(this.request.locate(path), { bigint: true, throwIfNoEntry: false });
        }
        catch {
            // A loader passes over a place that it cannot reach, whatever the reason.
        }
        this.statistics.set(path, stats);
        return stats;
    }
}

;// CONCATENATED MODULE: ./engines/binary/elf-search.js







const ORIGIN = /\$ORIGIN(?!\w)|\$\{ORIGIN\}/g;
function commonArchitecture(search) {
    const [first, ...others] = search.roots.map((path) => ({
        path,
        architecture: search.read(path, 'linux+elf', readElfArchitecture),
    }));
    const odd = others.find(({ architecture }) => architecture !== first?.architecture);
    if (!first || !odd)
        return first?.architecture;
    const lines = [first, odd].map(({ path, architecture }) => `  ${path}: ${architecture}`);
    throw new errors/* FileStepError */.fV('UNSUPPORTED', ['the files are of different architectures', ...lines].join('\n'), {
        hint: 'Make one call for each architecture.',
    });
}
class ElfSearch {
    search;
    architecture;
    constructor(search) {
        this.search = search;
        this.architecture = commonArchitecture(search);
    }
    /** Breadth first, and each name once, as the loader goes. */
    async scan(root) {
        const { search } = this;
        const elf = search.open(root, readElf);
        const hasLoader = !['win32', 'darwin'].includes(search.context.platform);
        const system = hasLoader ? loaderDirectories(elf) : [];
        const loaded = new Set();
        const queue = [{ path: root, elf, inherited: [] }];
        for (const { path, elf, inherited } of queue) {
            const rpath = this.directoriesOf(elf.rpath, path);
            const own = elf.runpath ? this.directoriesOf(elf.runpath, path) : [...rpath, ...inherited];
            const directories = [...new Set([...own, ...system])].filter((directory) => search.isDirectory(directory));
            for (const name of elf.needed) {
                await search.breathe();
                if (loaded.has(name) || !search.wantsName(name))
                    continue;
                const found = this.resolve(name, directories, path);
                if (found === undefined)
                    continue;
                loaded.add(name);
                if (!search.wantsFile(found) || !search.add(name, found))
                    continue;
                queue.push({ path: found, elf: search.open(found, readElf), inherited: [...inherited, ...rpath] });
            }
        }
    }
    directoriesOf(entries, file) {
        return entries.map((entry) => entry.replace(ORIGIN, () => directoryOf(file)));
    }
    resolve(name, directories, user) {
        if (name.includes('/')) {
            throw new errors/* FileStepError */.fV('UNSUPPORTED', `"${user}" needs ${(0,format/* quote */.hD)(name)}, which is a path and not a name`, {
                hint: 'Give that library a SONAME and link again, or leave it out with a pre-exclude regex.',
            });
        }
        const findIn = (places) => places.map((directory) => `${directory}/${name}`).find((path) => this.fits(path));
        const usual = findIn(directories);
        if (usual !== undefined)
            return this.search.tidy(usual);
        const extra = findIn(this.search.request.directories);
        if (extra === undefined)
            this.search.unresolved.add(name);
        else
            this.search.warnOnce(`Dependency ${name} found in search directory ${directoryOf(extra)}, which no RPATH names.`);
        return extra;
    }
    /** A linker script or a library of another architecture may have the same name. */
    fits(path) {
        if (!this.search.isFile(path))
            return false;
        try {
            return this.search.open(path, (file) => platformOf(file) === 'linux+elf' && readElfArchitecture(file) === this.architecture);
        }
        catch (thrown) {
            const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
            if (error.code !== 'PERMISSION_DENIED')
                throw error;
            this.search.warnOnce(`${error.message}. It is passed over.`);
            return false;
        }
    }
}
async function searchElf(search) {
    const elfSearch = new ElfSearch(search);
    for (const root of search.roots)
        await elfSearch.scan(root);
}

;// CONCATENATED MODULE: ./engines/binary/mach-o.js
const [FAT, FAT_64] = [0xcafebabe, 0xcafebabf];
const HEADERS = {
    feedface: { size: 28, littleEndian: false },
    feedfacf: { size: 32, littleEndian: false },
    cefaedfe: { size: 28, littleEndian: true },
    cffaedfe: { size: 32, littleEndian: true },
};
const [LC_SEGMENT, LC_SEGMENT_64, LC_RPATH] = [0x1, 0x19, 0x8000001c];
/** LC_LOAD_DYLIB, and its weak, re-exported, lazy and upward kinds. */
const LOADS_LIBRARY = new Set([0xc, 0x80000018, 0x8000001f, 0x20, 0x80000023]);
function readSlices(file) {
    file.littleEndian = false;
    const header = file.read('the header', 0, 8);
    const magic = header.u32(0);
    if (magic !== FAT && magic !== FAT_64)
        return [{ offset: 0, size: file.size }];
    if (header.u32(4) === 0)
        throw file.malformed('it holds no architecture');
    const recordSize = magic === FAT ? 20 : 32;
    const table = file.read('the table of architectures', 8, header.u32(4) * recordSize);
    return [...table.records(recordSize)].map((record) => {
        const [offset, size] = magic === FAT ? [record.u32(8), record.u32(12)] : [record.u64(8), record.u64(16)];
        file.requireRange('an architecture', offset, Math.max(size, 1));
        return { offset, size };
    });
}
function readCommands(file, slice) {
    const layout = HEADERS[file.read('the header', slice.offset, 4).bytes.toString('hex')];
    if (!layout)
        throw file.malformed('one of its architectures is not a Mach-O file');
    file.littleEndian = layout.littleEndian;
    const header = file.read('the header', slice.offset, layout.size);
    const [count, length] = [header.u32(16), header.u32(20)];
    const start = slice.offset + layout.size;
    const table = file.read('the load commands', start, length);
    const commands = [];
    for (let at = 0; commands.length < count;) {
        const size = at + 8 <= length ? table.u32(at + 4) : 0;
        if (size < 8 || at + size > length)
            throw file.malformed('a load command does not fit in its table');
        commands.push({ type: table.u32(at), offset: start + at, size });
        at += size;
    }
    return commands;
}
/** The segments are not needed. But they cover the whole file, so they show any cut. */
function checkSegment(file, slice, { type, offset }) {
    const fields = file.read('a load command', offset, 56);
    const [start, size] = type === LC_SEGMENT ? [fields.u32(32), fields.u32(36)] : [fields.u64(40), fields.u64(48)];
    file.requireRange('a segment', slice.offset + start, size);
}
function readText(file, { offset, size }) {
    return file.string('a name', offset + file.read('a load command', offset, 12).u32(8), offset + size);
}
function readMachO(file) {
    const [needed, rpaths] = [new Set(), new Set()];
    for (const slice of readSlices(file)) {
        for (const command of readCommands(file, slice)) {
            if (LOADS_LIBRARY.has(command.type))
                needed.add(file.libraryName(readText(file, command)));
            else if (command.type === LC_RPATH)
                rpaths.add(readText(file, command));
            else if (command.type === LC_SEGMENT || command.type === LC_SEGMENT_64)
                checkSegment(file, slice, command);
        }
    }
    return { needed: [...needed], rpaths: [...rpaths] };
}

;// CONCATENATED MODULE: ./engines/binary/mach-o-search.js


/** Since macOS 11, these are in the loader's cache and not on disk. */
const SYSTEM_LIBRARY = /^\/(?:usr\/lib|System\/Library)\//;
function replacePrefix(name, { executable, loader }) {
    const [prefix = '', kind] = /^@(loader|executable)_path(?=\/)/.exec(name) ?? [];
    if (kind === undefined)
        return name;
    const directory = kind === 'loader' ? loader : executable;
    return directory && directory + name.slice(prefix.length);
}
function candidates(name, places) {
    const names = name.startsWith('@rpath/') ? places.rpaths.map((rpath) => rpath + name.slice('@rpath'.length)) : [name];
    // Any other name depends on the directory in which the program is started.
    return names.filter((each) => /^[/@]/.test(each)).flatMap((each) => replacePrefix(each, places) ?? []);
}
async function scan(search, path, above) {
    const { needed, rpaths } = search.read(path, 'macos+macho', readMachO);
    const places = { ...above, loader: directoryOf(path), rpaths: [...new Set([...rpaths, ...above.rpaths])] };
    for (const name of needed) {
        await search.breathe();
        if (!search.wantsName(name))
            continue;
        const found = candidates(name, places)
            .map((candidate) => search.tidy(candidate))
            .find((candidate) => search.isFile(candidate));
        if (found === undefined) {
            if (!SYSTEM_LIBRARY.test(name))
                search.unresolved.add(name);
        }
        else if (search.wantsFile(found) && search.add(found.slice(found.lastIndexOf('/') + 1), found)) {
            await scan(search, found, places);
        }
    }
}
async function searchMachO(search) {
    const { executables, libraries, bundleExecutable } = search.request;
    for (const path of executables)
        await scan(search, path, { executable: directoryOf(path), rpaths: [] });
    const executable = bundleExecutable && directoryOf(bundleExecutable);
    for (const path of libraries)
        await scan(search, path, { executable, rpaths: [] });
}

;// CONCATENATED MODULE: ./engines/binary/pe.js
const SIGNATURE = 0x4550;
const FILE_HEADER_SIZE = 24;
const SECTION_SIZE = 40;
/** Far more than any linker writes. It keeps the search for an address short. */
const MOST_SECTIONS = 4096;
/** By the magic number of the optional header. */
const pe_LAYOUTS = {
    0x10b: { bits: 32, directories: 96 },
    0x20b: { bits: 64, directories: 112 },
};
const IMPORTS = { directory: 1, entrySize: 20, nameAt: 12 };
const DELAY_IMPORTS = { directory: 13, entrySize: 32, nameAt: 4 };
function readSections(file, offset, count) {
    if (count > MOST_SECTIONS)
        throw file.malformed(`it claims ${count} sections`);
    return [...file.read('the section table', offset, count * SECTION_SIZE).records(SECTION_SIZE)].map((record) => {
        const section = { address: record.u32(12), size: record.u32(16), offset: record.u32(20) };
        file.requireRange('a section', section.offset, section.size);
        return section;
    });
}
function readImage(file) {
    const start = file.read('the DOS header', 0, 64).u32(60);
    const header = file.read('the PE header', start, FILE_HEADER_SIZE);
    if (header.u32(0) !== SIGNATURE)
        throw file.malformed('it has no PE signature');
    const length = header.u16(20);
    const optional = file.read('the optional header', start + FILE_HEADER_SIZE, length);
    const layout = length >= 2 ? pe_LAYOUTS[optional.u16(0)] : undefined;
    if (!layout || length < layout.directories)
        throw file.malformed('its optional header is neither PE32 nor PE32+');
    const count = Math.min(optional.u32(layout.directories - 4), Math.floor((length - layout.directories) / 8));
    const headers = { address: 0, offset: 0, size: Math.min(optional.u32(60), file.size) };
    return {
        bits: layout.bits,
        base: layout.bits === 32 ? optional.u32(28) : optional.u64(24),
        sections: [...readSections(file, start + FILE_HEADER_SIZE + length, header.u16(6)), headers],
        directories: Array.from({ length: count }, (_, index) => optional.u32(layout.directories + 8 * index)),
    };
}
/** The part of the file from an address in memory to the end of its section. */
function rangeAt(file, image, what, wanted) {
    const section = image.sections.find(({ address, size }) => address <= wanted && wanted < address + size);
    if (!section)
        throw file.malformed(`${what} is in no section`);
    return [section.offset + (wanted - section.address), section.offset + section.size];
}
function readImports(file, image, table) {
    const address = image.directories[table.directory];
    if (!address)
        return [];
    const nameOf = (entry) => {
        // Old linkers wrote delay imports with whole addresses, and left the first bit clear.
        const isAbsolute = table === DELAY_IMPORTS && (entry.u32(0) & 1) === 0 && entry.u32(table.nameAt) >= image.base;
        const range = rangeAt(file, image, 'a name', entry.u32(table.nameAt) - (isAbsolute ? image.base : 0));
        return file.libraryName(file.string('a name', ...range));
    };
    const [start, end] = rangeAt(file, image, 'an import table', address);
    const names = [];
    // In memory, zeros follow the section, and end the table as an empty entry does.
    for (let offset = start; offset + table.entrySize <= end; offset += table.entrySize) {
        const entry = file.read('an import table', offset, table.entrySize);
        if (entry.u32(table.nameAt) === 0)
            break;
        names.push(nameOf(entry));
    }
    return names;
}
function readPe(file) {
    const image = readImage(file);
    return { bits: image.bits, needed: [IMPORTS, DELAY_IMPORTS].flatMap((table) => readImports(file, image, table)) };
}

;// CONCATENATED MODULE: ./engines/binary/pe-search.js




function systemDirectories({ platform, environment }) {
    if (platform !== 'win32')
        return [];
    const root = Object.entries(environment).find(([name]) => name.toLowerCase() === 'systemroot')?.[1] ?? 'C:/Windows';
    const windows = root.replaceAll('\\', '/');
    return [`${windows}/system32`, windows];
}
class PeSearch {
    search;
    /** The names in each directory, by their lower case: the host's file system may mind case where Windows does not. */
    listings = new Map();
    directories;
    constructor(search) {
        this.search = search;
        this.directories = [...systemDirectories(search.context), ...search.request.directories];
    }
    async scan(path, user) {
        const { search } = this;
        const pe = search.read(path, 'windows+pe', readPe);
        if (user && user.bits !== pe.bits)
            search.warnOnce(`"${path}" has ${pe.bits} bits, but a file of ${user.bits} needs it.`);
        for (const name of pe.needed) {
            await search.breathe();
            const lower = name.toLowerCase();
            if (!search.wantsName(lower))
                continue;
            const found = this.find(name, [directoryOf(path), ...this.directories]);
            if (found === undefined)
                search.unresolved.add(name);
            else if (search.wantsFile(found, `${directoryOf(found)}/${lower}`) && search.add(name, found, lower)) {
                await this.scan(found, pe);
            }
        }
    }
    find(name, directories) {
        for (const directory of directories) {
            const spellings = this.listing(directory).get(name.toLowerCase()) ?? [];
            const path = spellings.map((spelling) => `${directory}/${spelling}`).find((file) => this.search.isFile(file));
            if (path !== undefined)
                return this.search.tidy(path);
        }
        return undefined;
    }
    listing(directory) {
        const known = this.listings.get(directory);
        if (known)
            return known;
        const listing = new Map();
        for (const name of this.namesIn(directory)) {
            listing.set(name.toLowerCase(), [...(listing.get(name.toLowerCase()) ?? []), name]);
        }
        this.listings.set(directory, listing);
        return listing;
    }
    /** Sorted so that lower case, which is all that CMake finds on such a host, comes first. */
    namesIn(directory) {
        if (!this.search.isDirectory(directory))
            return [];
        try {
            return (0,list_directory/* namesIn */.wX)(this.search.request.locate(directory)).reverse();
        }
        catch (error) {
            this.search.warnOnce(`${(0,system_errors/* toFileStepError */.Gl)(error, `list "${directory}"`).message}. It is passed over.`);
            return [];
        }
    }
}
async function searchPe(search) {
    const peSearch = new PeSearch(search);
    for (const root of search.roots)
        await peSearch.scan(root);
}

;// CONCATENATED MODULE: ./engines/binary/dependencies.js





const SEARCHES = {
    'linux+elf': searchElf,
    'windows+pe': searchPe,
    'macos+macho': searchMachO,
};
/** Finds all libraries that the files need, directly or not. Unless a platform is given, the first file decides it. */
async function findDependencies(request, context) {
    const search = new Search(request, context);
    const [first] = search.roots;
    if (first !== undefined)
        await SEARCHES[request.platform ?? search.open(first, requirePlatform)](search);
    return search.findings();
}

// EXTERNAL MODULE: ./engines/cmake/regex.js + 4 modules
var regex = __webpack_require__(12582);
// EXTERNAL MODULE: ./system/paths/locate.js
var locate = __webpack_require__(67661);
// EXTERNAL MODULE: ./commands/binaries/problems.js
var problems = __webpack_require__(75017);
;// CONCATENATED MODULE: ./commands/binaries/get-runtime-dependencies.js





function anyOf(sources) {
    const regexes = sources.map(regex/* compileRegex */.D);
    return (text) => regexes.some((regex) => regex.test(text));
}
function requestFor(options, context) {
    // As in CMake, a script that gives relative paths gets relative paths.
    const spell = ({ name, place }) => {
        const path = options.keepsRelative ? name : place.replace(/(?<=[^:])[\\/]$/, '');
        return context.platform === 'win32' ? path.replaceAll('\\', '/') : path;
    };
    return {
        platform: options.platform,
        executables: options.executables.map(spell),
        libraries: [...options.libraries, ...options.modules].map(spell),
        directories: options.directories.map(spell),
        bundleExecutable: options.bundleExecutable?.name ? spell(options.bundleExecutable) : undefined,
        preInclude: anyOf(options.preIncludeRegexes),
        preExclude: anyOf(options.preExcludeRegexes),
        postInclude: { matches: anyOf(options.postIncludeRegexes), files: options.postIncludeFiles.map(spell) },
        postExclude: { matches: anyOf(options.postExcludeRegexes), files: options.postExcludeFiles.map(spell) },
        alwaysExclude: { matches: () => false, files: options.postExcludeFilesStrict.map(spell) },
        locate: (path) => (0,locate/* locate */.x)(path, context),
    };
}
async function run(options, context) {
    const request = requestFor(options, context);
    if (options.needsFiles && request.executables.length + request.libraries.length === 0) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'there is no file to read', {
            hint: 'Give "executables", "libraries" or "modules".',
        });
    }
    const found = await findDependencies(request, context);
    if (!options.advises)
        return found;
    if (found.unresolved.length > 0)
        context.log.warning((0,problems/* describeUnresolved */.R)(found.unresolved));
    if (Object.keys(found.conflicts).length > 0)
        context.log.warning((0,problems/* describeConflicts */.l)(found.conflicts));
    return found;
}


/***/ }),

/***/ 75017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ describeUnresolved),
/* harmony export */   l: () => (/* binding */ describeConflicts)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
// The two findings that are warnings in a command and errors in a script.

function describeUnresolved(names) {
    return [`cannot find ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(names.length, 'library', 'libraries')}`, ...names].join('\n  ');
}
function describeConflicts(conflicts) {
    const lines = Object.entries(conflicts).map(([name, paths]) => `${name}: ${paths.join(', ')}`);
    return ['conflicting libraries have the same name', ...lines].join('\n  ');
}


/***/ }),

/***/ 96336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ toByteString),
/* harmony export */   q: () => (/* binding */ fromByteString)
/* harmony export */ });
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96107);
// CMake measures, cuts and matches bytes. A byte string has one character, U+0000 to U+00FF, for each byte.

const NOT_ASCII = /[\u0080-\uffff]/;
function toByteString(text) {
    return NOT_ASCII.test(text) ? (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesFromText */ .FJ)(text).toString('latin1') : text;
}
function fromByteString(bytes) {
    return NOT_ASCII.test(bytes) ? (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textFromBytes */ .B4)(Buffer.from(bytes, 'latin1')) : bytes;
}


/***/ }),

/***/ 12582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ compileByteRegex),
  D: () => (/* binding */ compileRegex)
});

// EXTERNAL MODULE: ./engines/cmake/byte-string.js
var byte_string = __webpack_require__(96336);
;// CONCATENATED MODULE: ./engines/cmake/regex-backtracker.js
const MOST_PLACES = 2 ** 18;
// For each state and position, the last search that was there. All patterns share it.
let visits;
let search = 0;
class RegexBacktracker {
    machine;
    constructor(machine) {
        this.machine = machine;
    }
    suits(bytes) {
        return (bytes.length + 1) * this.machine.stateCount <= MOST_PLACES;
    }
    /** As `RegexMachine.find`. */
    find(bytes, offset, mustAdvance) {
        search += 1;
        const marks = this.machine.first.marks.slice();
        for (let start = offset; start <= bytes.length; start += 1) {
            if (start > 0)
                start = this.machine.nextOpener(bytes, start);
            if (this.matchesAt(bytes, start, mustAdvance ? offset : -1, marks))
                return marks;
        }
        return undefined;
    }
    matchesAt(bytes, start, forbiddenEnd, marks) {
        const { first, stateCount } = this.machine;
        const seen = (visits ??= new Float64Array(MOST_PLACES));
        const retreats = [{ state: first.state, position: start, slot: 0 }];
        for (let retreat = retreats.pop(); retreat; retreat = retreats.pop()) {
            let { state, position } = retreat;
            if (!state)
                marks[retreat.slot] = position;
            while (state && seen[position * stateCount + state.number] !== search) {
                seen[position * stateCount + state.number] = search;
                if (state.kind === 'set') {
                    state = position < bytes.length && state.members[bytes.charCodeAt(position++)] ? state.next : undefined;
                }
                else if (state.kind === 'choice') {
                    for (let way = state.ways.length - 1; way > 0; way -= 1) {
                        retreats.push({ state: state.ways[way], position, slot: 0 });
                    }
                    state = state.ways[0];
                }
                else if (state.kind === 'mark') {
                    retreats.push({ state: undefined, position: marks[state.slot] ?? -1, slot: state.slot });
                    marks[state.slot] = position;
                    state = state.next;
                }
                else if (state.kind === 'match') {
                    if (position !== forbiddenEnd)
                        return true;
                }
                else
                    state = position === (state.kind === 'start' ? 0 : bytes.length) ? state.next : undefined;
            }
        }
        return false;
    }
}

;// CONCATENATED MODULE: ./engines/cmake/regex-machine.js
class Builder {
    count = 0;
    state(step) {
        // With all fields in one order, V8 sees one kind of object, and reads it much faster.
        const blank = { kind: '', members: undefined, next: undefined, slot: 0, ways: undefined };
        return { number: this.count++, visit: 0, ...blank, ...step };
    }
    atom(atom, next) {
        if (atom.kind !== 'group')
            return this.state({ ...atom, next });
        const close = this.state({ kind: 'mark', slot: 2 * atom.number + 1, next });
        return this.state({ kind: 'mark', slot: 2 * atom.number, next: this.branches(atom.branches, close) });
    }
    branches(branches, next) {
        const ways = branches.map((pieces) => pieces.reduceRight((rest, piece) => this.piece(piece, rest), next));
        return this.state({ kind: 'choice', ways });
    }
    piece({ atom, quantifier }, next) {
        if (quantifier === undefined)
            return this.atom(atom, next);
        const ways = [];
        const choice = this.state({ kind: 'choice', ways });
        const body = this.atom(atom, quantifier === '?' ? next : choice);
        ways.push(body, next);
        return quantifier === '+' ? body : choice;
    }
}
class RegexMachine {
    first;
    stateCount;
    /** Has a 1 at each byte where a match can start, other than at either end of the text. */
    openers;
    round = 0;
    constructor({ branches, groupCount }) {
        const builder = new Builder();
        const state = builder.atom({ kind: 'group', number: 0, branches }, builder.state({ kind: 'match' }));
        this.stateCount = builder.count;
        this.first = { state, marks: new Array(2 * groupCount + 2).fill(-1) };
        const opening = this.settle([this.first], 1, Infinity).map((thread) => thread.state);
        this.openers = new Uint8Array(256).map((_, byte) => Number(opening.some((step) => step.kind !== 'set' || step.members[byte])));
    }
    /** The first match at or after `offset`. With `mustAdvance`, an empty one at `offset` does not count. */
    find(bytes, offset, mustAdvance) {
        let found;
        let threads = [];
        for (let position = offset; position <= bytes.length && (!found || threads.length > 0); position += 1) {
            if (threads.length === 0 && position > 0)
                position = this.nextOpener(bytes, position);
            if (!found)
                threads.push(this.first);
            const waiting = this.settle(threads, position, bytes.length);
            threads = [];
            for (const { state, marks } of waiting) {
                if (state.kind === 'set') {
                    if (state.members[bytes.charCodeAt(position)])
                        threads.push({ state: state.next, marks });
                }
                else if (!mustAdvance || position > offset) {
                    found = marks;
                    break;
                }
            }
        }
        return found;
    }
    nextOpener(bytes, start) {
        let position = start;
        while (position < bytes.length && !this.openers[bytes.charCodeAt(position)])
            position += 1;
        return position;
    }
    /** Takes all steps that need no byte. What remains, best first, waits for a byte or has matched. */
    settle(threads, position, length) {
        this.round += 1;
        const waiting = [];
        const pending = threads.reverse();
        for (let thread = pending.pop(); thread; thread = pending.pop()) {
            const { state, marks } = thread;
            if (state.visit === this.round)
                continue;
            state.visit = this.round;
            if (state.kind === 'set' || state.kind === 'match')
                waiting.push(thread);
            else if (state.kind === 'choice')
                for (const way of state.ways.toReversed())
                    pending.push({ state: way, marks });
            else if (state.kind === 'mark')
                pending.push({ state: state.next, marks: marks.with(state.slot, position) });
            else if (position === (state.kind === 'start' ? 0 : length))
                pending.push({ state: state.next, marks });
        }
        return waiting;
    }
}

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
;// CONCATENATED MODULE: ./engines/cmake/regex-syntax.js
// Parses CMake's regular expressions. They know bytes only, so pattern and text are both byte strings here.



const MOST_GROUPS = 31;
const LONGEST_PATTERN = 65_535;
const HINT = "CMake's regular expressions have ^ $ . [ ] [^ ] * + ? | ( ) only, and \\ makes the next character literal.";
function setOf(character) {
    const members = new Uint8Array(256);
    members[character.charCodeAt(0)] = 1;
    return { kind: 'set', members };
}
function neverEmpty(atom) {
    if (atom.kind !== 'group')
        return atom.kind === 'set';
    return atom.branches.every((pieces) => pieces.some((piece) => (piece.quantifier ?? '+') === '+' && neverEmpty(piece.atom)));
}
class Parser {
    source;
    bytes;
    position = 0;
    groupCount = 0;
    constructor(source) {
        this.source = source;
        this.bytes = (0,byte_string/* toByteString */.p)(source);
    }
    parse() {
        if (this.bytes.length > LONGEST_PATTERN)
            throw this.error(`it is longer than ${(0,format/* formatNumber */.ZV)(LONGEST_PATTERN)} bytes`);
        const branches = this.branches();
        if (this.take(')'))
            throw this.error('a ")" has no "("');
        return { branches, groupCount: this.groupCount };
    }
    branches() {
        const branches = [];
        do {
            const pieces = [];
            while (!['', '|', ')'].includes(this.peek()))
                pieces.push(this.piece());
            branches.push(pieces);
        } while (this.take('|'));
        return branches;
    }
    piece() {
        const atom = this.atom();
        const quantifier = this.quantifier();
        if (quantifier === undefined)
            return { atom, quantifier };
        if (quantifier !== '?' && !neverEmpty(atom))
            throw this.error(`"${quantifier}" repeats something that can be empty`);
        const second = this.quantifier();
        if (second !== undefined)
            throw this.error(`"${second}" cannot follow "${quantifier}"`);
        return { atom, quantifier };
    }
    quantifier() {
        return ['*', '+', '?'].find((character) => this.take(character));
    }
    atom() {
        const stray = this.quantifier();
        if (stray !== undefined)
            throw this.error(`"${stray}" follows nothing`);
        if (this.take('^'))
            return { kind: 'start' };
        if (this.take('$'))
            return { kind: 'end' };
        if (this.take('.'))
            return { kind: 'set', members: new Uint8Array(256).fill(1) };
        if (this.take('['))
            return this.bracket();
        if (this.take('('))
            return this.group();
        if (this.take('\\') && this.peek() === '')
            throw this.error('it ends in a backslash');
        return setOf(this.bytes.charAt(this.position++));
    }
    group() {
        const number = ++this.groupCount;
        if (number > MOST_GROUPS)
            throw this.error(`it has more than ${MOST_GROUPS} groups`);
        const branches = this.branches();
        if (!this.take(')'))
            throw this.error('a "(" has no ")"');
        return { kind: 'group', number, branches };
    }
    bracket() {
        const isNegated = this.take('^');
        const close = this.bytes.indexOf(']', this.position + 1);
        if (close < 0)
            throw this.error('a "[" has no "]"');
        const listed = Buffer.from(this.bytes.slice(this.position, close), 'latin1');
        this.position = close + 1;
        const members = new Uint8Array(256).fill(Number(isNegated));
        for (let index = 0; index < listed.length; index += 1) {
            const isRange = listed[index] === 0x2d && index > 0 && index < listed.length - 1;
            const first = listed.readUInt8(isRange ? index - 1 : index);
            const last = listed.readUInt8(isRange ? ++index : index);
            if (first > last)
                throw this.error('a range in [ ] runs backwards');
            members.fill(Number(!isNegated), first, last + 1);
        }
        return { kind: 'set', members };
    }
    peek() {
        return this.bytes.charAt(this.position);
    }
    take(character) {
        const isNext = this.peek() === character;
        if (isNext)
            this.position += 1;
        return isNext;
    }
    error(reason) {
        const message = `the regular expression ${(0,format/* quote */.hD)(this.source)} cannot be compiled: ${reason}`;
        return new errors/* FileStepError */.fV('INVALID_PATTERN', message, { hint: HINT });
    }
}
function parseRegex(source) {
    return new Parser(source).parse();
}

;// CONCATENATED MODULE: ./engines/cmake/regex-table.js
// Some patterns have a row for every text. Forgetting them all now and then bounds the memory.
const MOST_ROWS = 2000;
const isMatch = ({ state }) => state.kind === 'match';
class RegexTable {
    machine;
    rows = new Map();
    start;
    constructor(machine) {
        this.machine = machine;
        this.start = this.makeRow([], 0);
    }
    test(bytes) {
        let row = this.start;
        for (let index = 0; index < bytes.length; index += 1) {
            if (row.hasMatched)
                return true;
            const byte = bytes.charCodeAt(index);
            const next = row.next[byte] ?? this.follow(row, byte);
            // An anchored pattern has failed, and no byte can change that.
            if (next === row && row.waiting.length === 0)
                break;
            row = next;
        }
        return row.matchesAtEnd;
    }
    follow(from, byte) {
        if (this.rows.size >= MOST_ROWS) {
            this.rows.clear();
            this.start = this.makeRow([], 0);
        }
        const states = from.waiting.flatMap((state) => (state.kind === 'set' && state.members[byte] ? [state.next] : []));
        const key = states.map((state) => state.number).join();
        const row = this.rows.get(key) ?? this.makeRow(states, 1);
        this.rows.set(key, row);
        from.next[byte] = row;
        return row;
    }
    /** Of `position` it matters only whether it is the start of the text. */
    makeRow(states, position) {
        const { first } = this.machine;
        const settle = (length) => this.machine.settle([...states.map((state) => ({ ...first, state })), first], position, length);
        const waiting = settle(Infinity);
        return {
            waiting: waiting.map(({ state }) => state),
            hasMatched: waiting.some(isMatch),
            matchesAtEnd: settle(position).some(isMatch),
            next: new Array(256).fill(undefined),
        };
    }
}

// EXTERNAL MODULE: ./engines/cmake/text-builder.js
var text_builder = __webpack_require__(74783);
;// CONCATENATED MODULE: ./engines/cmake/regex.js
// CMake's regular expressions, which match bytes.






const MOST_KEPT = 100;
const compiled = new Map();
function capturesOf(bytes, marks) {
    const captures = [];
    for (let slot = 0; slot < marks.length; slot += 2) {
        const start = marks[slot] ?? -1;
        captures.push(start < 0 ? undefined : bytes.slice(start, marks[slot + 1]));
    }
    return captures;
}
function build(source) {
    const machine = new RegexMachine(parseRegex((0,byte_string/* fromByteString */.q)(source)));
    const backtracker = new RegexBacktracker(machine);
    let table;
    const find = (bytes, offset, mustAdvance) => (backtracker.suits(bytes) ? backtracker : machine).find(bytes, offset, mustAdvance);
    return {
        source,
        test: (bytes) => (table ??= new RegexTable(machine)).test(bytes),
        exec(bytes) {
            const marks = find(bytes, 0, false);
            return marks && capturesOf(bytes, marks);
        },
        replaceAll(bytes, replacement) {
            const replaced = new text_builder/* TextBuilder */.t();
            let done = 0;
            for (let marks = find(bytes, 0, false); marks;) {
                const [start = 0, end = 0] = marks;
                replaced.add(bytes.slice(done, start)).add(replacement(capturesOf(bytes, marks)));
                done = end;
                marks = find(bytes, end, start === end);
            }
            return replaced.add(bytes.slice(done)).text();
        },
    };
}
/** For a pattern and texts that are byte strings. A loop may call it in every round. Throws INVALID_PATTERN. */
function compileByteRegex(source) {
    let regex = compiled.get(source);
    if (regex)
        return regex;
    if (compiled.size >= MOST_KEPT)
        compiled.clear();
    compiled.set(source, (regex = build(source)));
    return regex;
}
/** Throws INVALID_PATTERN. */
function compileRegex(source) {
    const regex = build((0,byte_string/* toByteString */.p)(source));
    const asText = (captures) => captures.map((bytes) => bytes && (0,byte_string/* fromByteString */.q)(bytes));
    return {
        source,
        test: (text) => regex.test((0,byte_string/* toByteString */.p)(text)),
        exec(text) {
            const captures = regex.exec((0,byte_string/* toByteString */.p)(text));
            return captures && asText(captures);
        },
        replaceAll: (text, replacement) => (0,byte_string/* fromByteString */.q)(regex.replaceAll((0,byte_string/* toByteString */.p)(text), (captures) => (0,byte_string/* toByteString */.p)(replacement(asText(captures))))),
    };
}


/***/ }),

/***/ 74783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ TextBuilder)
/* harmony export */ });
const PIECES_PER_BATCH = 4096;
/** Gathers pieces of text. It joins them now and then, because millions would take many times the memory of their text. */
class TextBuilder {
    length = 0;
    joined = '';
    pieces = [];
    add(piece) {
        this.length += piece.length;
        if (this.pieces.push(piece) === PIECES_PER_BATCH)
            [this.joined, this.pieces] = [this.text(), []];
        return this;
    }
    text() {
        return this.joined + this.pieces.join('');
    }
}


/***/ })

};
;