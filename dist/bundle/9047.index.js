"use strict";
exports.id = 9047;
exports.ids = [9047];
exports.modules = {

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


/***/ })

};
;