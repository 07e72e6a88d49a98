"use strict";
exports.id = 8715;
exports.ids = [8715];
exports.modules = {

/***/ 31278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ ByteCursor)
/* harmony export */ });
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72836);

/** Reads a header from its start to its end, and never beyond. */
class ByteCursor {
    bytes;
    position = 0;
    constructor(bytes) {
        this.bytes = bytes;
    }
    take(count) {
        if (this.position + count > this.bytes.length)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .malformedList */ .q5)();
        this.position += count;
        return this.bytes.subarray(this.position - count, this.position);
    }
    byte() {
        const value = this.bytes[this.position++];
        if (value === undefined)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .malformedList */ .q5)();
        return value;
    }
}


/***/ }),

/***/ 28715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openIso: () => (/* binding */ openIso)
});

// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./engines/archive/archive-file.js
var archive_file = __webpack_require__(1258);
// EXTERNAL MODULE: ./engines/archive/byte-stream.js
var byte_stream = __webpack_require__(69236);
// EXTERNAL MODULE: ./engines/archive/entry.js
var entry = __webpack_require__(30141);
// EXTERNAL MODULE: ./engines/archive/faults.js
var faults = __webpack_require__(72836);
// EXTERNAL MODULE: ./engines/archive/recognise.js
var recognise = __webpack_require__(66800);
// EXTERNAL MODULE: ./engines/archive/refusals.js
var refusals = __webpack_require__(75084);
;// CONCATENATED MODULE: ./engines/archive/iso/records.js
// The directories of an ISO 9660 image.



const FIXED_LENGTH = 33;
const FLAGS = { directory: 0x02, associated: 0x04, continues: 0x80 };
/** Six bytes from the year to the second, or the same in digits, and then the zone in quarters of an hour. */
function timeOf(bytes) {
    const digits = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/.exec(bytes.toString('latin1'))?.slice(1).map(Number);
    const [year = 0, month = 0, day, hour, minute, second] = digits ?? [1900 + bytes.readUInt8(0), ...bytes.subarray(1)];
    if (month === 0)
        return undefined;
    return Date.UTC(year, month - 1, day, hour, minute, second) / 1000 - 15 * 60 * bytes.readInt8(bytes.length - 1);
}
/** `bytes` starts with the record. */
function parseRecord(bytes, { blockSize }) {
    const [length = 0, nameLength = 0] = [bytes[0], bytes[FIXED_LENGTH - 1]];
    const nameEnd = FIXED_LENGTH + nameLength;
    if (nameLength === 0 || nameEnd > length || length > bytes.length)
        throw (0,faults/* malformedList */.q5)();
    if (bytes[26] !== 0)
        throw (0,faults/* unsupported */.qO)('it is an ISO image with interleaved files');
    return {
        // Extended attributes come before the content.
        offset: (bytes.readUInt32LE(2) + bytes.readUInt8(1)) * blockSize,
        size: bytes.readUInt32LE(10),
        flags: bytes.readUInt8(25),
        mtime: timeOf(bytes.subarray(18, 25)),
        name: bytes.subarray(FIXED_LENGTH, nameEnd),
        systemUse: bytes.subarray(nameEnd + (nameEnd % 2), length),
    };
}
/** The first record of a directory describes the directory itself. */
function ownRecord(image, offset) {
    return parseRecord((0,archive_file/* readRange */.qX)(image.file, offset, 256), image);
}
/** What a directory holds. `seen` has the sectors that were read before: none belongs to two, so there is no loop. */
function* recordsOf(image, { offset, size }, seen) {
    const directory = (0,archive_file/* slice */.di)(image.file, offset, size);
    for (let start = 0; start < size; start += recognise/* ISO_SECTOR */.xO) {
        if (seen.has(offset + start))
            throw (0,faults/* malformedList */.q5)();
        seen.add(offset + start);
        const sector = (0,archive_file/* readRange */.qX)(directory, start, Math.min(recognise/* ISO_SECTOR */.xO, size - start));
        if (start === 0 && !sector[0])
            throw (0,faults/* malformedList */.q5)();
        for (let at = 0; sector[at]; at += sector.readUInt8(at)) {
            const record = parseRecord(sector.subarray(at), image);
            // The names 0 and 1 stand for "." and "..".
            if (record.name.length > 1 || record.name.readUInt8(0) > 1)
                yield record;
        }
    }
}

// EXTERNAL MODULE: ./engines/archive/byte-cursor.js
var byte_cursor = __webpack_require__(31278);
;// CONCATENATED MODULE: ./engines/archive/iso/rock-ridge.js
// Rock Ridge adds the names, modes and links of Unix to the records of an ISO image.






const MOST_CONTINUATIONS = 32;
const COMPONENT = { continues: 0x1, current: 0x2, parent: 0x4 };
const TIMES = { created: 0x01, modified: 0x02, inDigits: 0x80 };
/** Each number is stored in both byte orders. */
const numberFrom = (field) => field.take(8).readUInt32LE();
function* fieldsOf(image, systemUse) {
    const areas = [systemUse];
    for (const area of areas) {
        for (let at = 0; at + 4 <= area.length;) {
            const [tag, length] = [area.toString('latin1', at, at + 2), area.readUInt8(at + 2)];
            if (!/^[A-Z][A-Z\d]$/.test(tag) || tag === 'ST')
                break;
            if (length < 4 || at + length > area.length)
                throw (0,faults/* malformedList */.q5)();
            const field = new byte_cursor/* ByteCursor */.T(area.subarray(at + 4, (at += length)));
            if (tag !== 'CE')
                yield [tag, field];
            else {
                const [block, offset, size] = [numberFrom(field), numberFrom(field), numberFrom(field)];
                if (size > recognise/* ISO_SECTOR */.xO || areas.length > MOST_CONTINUATIONS)
                    throw (0,faults/* malformedList */.q5)();
                areas.push((0,archive_file/* readRange */.qX)(image.file, block * image.blockSize + offset, size));
            }
        }
    }
}
/** Each part of a link's target with a slash behind it, unless it goes on in the next. The root is an empty part. */
function targetParts(field) {
    let text = '';
    for (field.byte(); field.position < field.bytes.length;) {
        const [flags, part] = [field.byte(), field.take(field.byte()).toString('latin1')];
        text += flags & COMPONENT.current ? '.' : flags & COMPONENT.parent ? '..' : part;
        if (!(flags & COMPONENT.continues))
            text += '/';
    }
    return text;
}
function modifiedTime(field) {
    const flags = field.byte();
    const width = flags & TIMES.inDigits ? 17 : 7;
    if (flags & TIMES.created)
        field.take(width);
    return flags & TIMES.modified ? timeOf(field.take(width)) : undefined;
}
function zisofsSize(field) {
    if (!(0,byte_stream/* startsWith */.w1)(field.take(4), '707a'))
        throw (0,faults/* unsupported */.qO)('it is an ISO image compressed with zisofs2');
    return numberFrom(field);
}
function readRockRidge(image, systemUse) {
    const facts = {};
    let target = '';
    for (const [tag, field] of fieldsOf(image, systemUse)) {
        if (tag === 'NM')
            facts.name = Buffer.concat([facts.name ?? Buffer.alloc(0), field.bytes.subarray(1)]);
        else if (tag === 'PX')
            facts.mode = numberFrom(field);
        else if (tag === 'TF')
            facts.mtime = modifiedTime(field);
        else if (tag === 'SL')
            target += targetParts(field);
        else if (tag === 'CL')
            facts.movedTo = numberFrom(field) * image.blockSize;
        else if (tag === 'RE')
            facts.isMoved = true;
        else if (tag === 'ZF' || tag === 'Z2')
            facts.realSize = zisofsSize(field);
        else if (tag === 'SF')
            throw (0,faults/* unsupported */.qO)('it is an ISO image with sparse files');
    }
    return { ...facts, target: Buffer.from(target.replace(/(?<!^)\/$/, ''), 'latin1') };
}
/** How many bytes come before the fields in each record, or undefined if the image has no Rock Ridge. */
function rockRidgeOffset(image, { systemUse }) {
    // On a CD-ROM XA, 14 bytes of that format come first.
    const at = [0, 14].find((offset) => (0,byte_stream/* startsWith */.w1)(systemUse.subarray(offset), '53500701beef'));
    if (at === undefined || readRockRidge(image, systemUse.subarray(at)).mode === undefined)
        return undefined;
    return Math.max(at, systemUse[at + 6] ?? 0);
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./engines/archive/iso/zisofs.js
// A file that zisofs has compressed: a header, a table of where its blocks are, and the blocks, each a zlib stream.




const HEADER_LENGTH = 16;
function inflateBlock(packed, length) {
    try {
        // A block of zeros is not stored.
        return packed.length === 0 ? Buffer.alloc(length) : (0,external_node_zlib_.inflateSync)(packed, { maxOutputLength: length });
    }
    catch (cause) {
        throw (0,faults/* invalidData */.EN)(cause);
    }
}
function* zisofsChunks(file, size) {
    const header = (0,archive_file/* readRange */.qX)(file, 0, HEADER_LENGTH);
    const [table, power] = [4 * header.readUInt8(12), header.readUInt8(13)];
    if (!(0,byte_stream/* startsWith */.w1)(header, '37e45396c9dbd607') || header.readUInt32LE(8) !== size || power < 15 || power > 17)
        throw (0,faults/* invalidData */.EN)();
    const blockSize = 2 ** power;
    for (let index = 0; index * blockSize < size; index += 1) {
        const pointers = (0,archive_file/* readRange */.qX)(file, table + 4 * index, 8);
        const [start, end] = [pointers.readUInt32LE(0), pointers.readUInt32LE(4)];
        if (end < start || end - start > 2 * blockSize)
            throw (0,faults/* invalidData */.EN)();
        const length = Math.min(blockSize, size - index * blockSize);
        const block = inflateBlock((0,archive_file/* readRange */.qX)(file, start, end - start), length);
        if (block.length !== length)
            throw (0,faults/* invalidData */.EN)();
        yield block;
    }
}

;// CONCATENATED MODULE: ./engines/archive/iso/read.js
// An ISO 9660 image may list its files twice. The names of Rock Ridge are preferred, and then those of Joliet.











const ROOT_RECORD = 156;
/** Where Rock Ridge keeps the directories that are too deep for ISO 9660. */
const MOVED_DIRECTORIES = /^\.?rr_moved$/;
function isJolietVolume(sector) {
    return sector[0] === 2 && /^%\/[@CE]/.test(sector.toString('latin1', 88, 91));
}
function chooseTree(file, volumes) {
    const primary = volumes.find(recognise/* isPrimaryVolume */.nA);
    if (!primary)
        throw (0,faults/* malformedList */.q5)();
    const image = { file, blockSize: primary.readUInt16LE(128) };
    if (primary.readUInt32LE(80) * image.blockSize > file.length)
        throw (0,faults/* cutShort */.VV)();
    const rootOf = (volume) => parseRecord(volume.subarray(ROOT_RECORD), image);
    const rockRidgeAt = rockRidgeOffset(image, ownRecord(image, rootOf(primary).offset));
    const joliet = rockRidgeAt === undefined ? volumes.find(isJolietVolume) : undefined;
    return { ...image, root: rootOf(joliet ?? primary), isJoliet: joliet !== undefined, rockRidgeAt };
}
/** Names end in a version, and those of ISO 9660 have a dot even if no extension follows. */
function plainName({ name }, { isJoliet }, decode) {
    if (!isJoliet)
        return decode(name).replace(/(?<=[^.])\.?(?:;1)?$/, '');
    return Buffer.from(name.subarray(0, name.length & ~1))
        .swap16()
        .toString('utf16le')
        .replace(/;1$/, '');
}
/** The entries of a directory, each with where its own entries are if it is one too. */
function* childrenOf(tree, [prefix, directory], seen, { decodeName = bytes/* textFromBytes */.B4 }) {
    let extents = [];
    for (const record of recordsOf(tree, directory, seen)) {
        // An associated file is a resource fork of the Macintosh.
        if (record.flags & FLAGS.associated)
            continue;
        const unix = tree.rockRidgeAt === undefined ? {} : readRockRidge(tree, record.systemUse.subarray(tree.rockRidgeAt));
        if (unix.isMoved)
            continue;
        const own = unix.movedTo === undefined ? record : ownRecord(tree, unix.movedTo);
        const { type, mode } = (0,entry/* kindOf */.I)(unix.mode, 0, (own.flags & FLAGS.directory) !== 0);
        if (type === 'file' && record.size > 0)
            extents.push((0,archive_file/* slice */.di)(tree.file, record.offset, record.size));
        // A large file has a record for each of its parts.
        if (record.flags & FLAGS.continues)
            continue;
        const name = prefix + (unix.name ? decodeName(unix.name) : plainName(record, tree, decodeName));
        if (name === prefix || name.length > entry/* LONGEST_NAME */.B6)
            throw (0,faults/* malformedList */.q5)();
        const size = unix.realSize ?? extents.reduce((sum, { length }) => sum + length, 0);
        const target = type === 'symlink' ? decodeName(unix.target ?? Buffer.alloc(0)) : undefined;
        const [mtime, isCompressed] = [unix.mtime ?? record.mtime, unix.realSize !== undefined];
        yield [{ name, type, mode, mtime, size, target, extents, isCompressed }, type === 'directory' ? own : undefined];
        extents = [];
    }
    if (extents.length > 0)
        throw (0,faults/* malformedList */.q5)();
}
async function readIndex(tree, settings) {
    const index = [];
    const [seen, directories] = [new Set(), [['', tree.root]]];
    for (const directory of directories) {
        for (const [entry, own] of childrenOf(tree, directory, seen, settings)) {
            index.push(entry);
            if (own)
                directories.push([`${entry.name}/`, own]);
            await (0,cancellation/* checkpoint */.Fn)(settings.pool.signal);
        }
    }
    const isLeftOver = ({ name, type }) => type === 'directory' && MOVED_DIRECTORIES.test(name) && !index.some((entry) => entry.name.startsWith(`${name}/`));
    return tree.rockRidgeAt === undefined ? index : index.filter((entry) => !isLeftOver(entry));
}
/** Names that share their content, mode and time are one file. */
function withHardLinks(index) {
    const firstNames = new Map();
    return index.map((entry) => {
        if (entry.extents.length === 0)
            return entry;
        const key = JSON.stringify([entry.extents, entry.size, entry.mode, entry.mtime]);
        const target = firstNames.get(key);
        if (target === undefined)
            firstNames.set(key, entry.name);
        return target === undefined ? entry : { ...entry, type: 'hardlink', size: 0, target };
    });
}
function* contentOf({ name, extents, size, isCompressed }) {
    if (isCompressed && extents.length !== 1)
        throw (0,faults/* wrongSize */.hD)(name);
    for (const extent of extents)
        yield* isCompressed ? zisofsChunks(extent, size) : (0,archive_file/* rangeChunks */.kF)(extent);
}
async function openIso(file, settings) {
    const volumes = (0,recognise/* volumeDescriptors */.RN)((0,archive_file/* readHead */.zy)(file, recognise/* HEAD_LENGTH */.Gu));
    const index = withHardLinks(await readIndex(chooseTree(file, volumes), settings));
    // Such an image, as Windows comes on, shows other readers only a note that they cannot see its files.
    if (volumes.some(recognise/* isUdfVolume */.Qz) && index.every(({ name }) => /^readme(?:\.txt)?$/i.test(name)))
        throw (0,refusals/* unread */.gy)('a UDF image');
    function* entries() {
        for (const entry of index) {
            yield { ...entry, read: (sink) => new byte_stream/* ByteStream */.xj(contentOf(entry), settings.pool.signal).drain(sink) };
        }
    }
    return { index, entries };
}


/***/ })

};
;