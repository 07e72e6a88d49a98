"use strict";
exports.id = 1638;
exports.ids = [1638];
exports.modules = {

/***/ 42008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configureFile: () => (/* binding */ configureFile),
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _engines_cmake_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76780);
/* harmony import */ var _engines_text_template_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14646);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96107);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4005);
/* harmony import */ var _system_write_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62510);
/* harmony import */ var _template_options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67435);










const MOST_NAMES_LOGGED = 10;
function fill({ name, text }, settings, context) {
    const { atOnly, escapeQuotes, newlineStyle, variables, advises } = settings;
    const unset = new Set();
    const variable = (key) => variables?.get(key) ?? context.variables.get(key);
    const lookUp = (key, domain) => {
        const value = domain === 'ENV' ? (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .variableValue */ .eV)(key, context) : variable(key);
        if (value === undefined && unset.size < MOST_NAMES_LOGGED)
            unset.add(domain === 'ENV' ? `ENV{${key}}` : key);
        return value ?? '';
    };
    const filled = (0,_engines_text_template_source_js__WEBPACK_IMPORTED_MODULE_4__/* .rewriteLines */ .k)(text, newlineStyle, (0,_engines_cmake_template_js__WEBPACK_IMPORTED_MODULE_3__/* .lineFiller */ .d)({ name, atOnly, escapeQuotes, variable, lookUp }));
    if (unset.size > 0 && advises)
        context.log.info(`Not set, so left empty: ${[...unset].join(', ')}`);
    return filled;
}
/** For `configure_file()`, which keeps a byte order mark and always sets the mode. */
async function configureFile(settings, context) {
    const template = await (0,_engines_text_template_source_js__WEBPACK_IMPORTED_MODULE_4__/* .loadTemplate */ .P)({ ...settings, content: undefined }, context, 'decoded');
    const bytes = (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesFromText */ .FJ)(template.mark + fill(template, settings, context));
    return (0,_system_write_file_js__WEBPACK_IMPORTED_MODULE_7__/* .updateFile */ .Io)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(settings.output.place), bytes, { ...context, mode: settings.mode });
}
async function run(options, context) {
    (0,_template_options_js__WEBPACK_IMPORTED_MODULE_8__/* .checkOneSource */ .Wm)(options);
    const { name, place } = options.output;
    if (/[<>]/.test(name)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `the output ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)} cannot hold "<" or ">"`, {
            hint: 'Generator expressions are evaluated by generate.',
        });
    }
    const template = await (0,_engines_text_template_source_js__WEBPACK_IMPORTED_MODULE_4__/* .loadTemplate */ .P)(options, context, 'decoded');
    const bytes = (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .bytesFromText */ .FJ)(fill(template, options, context));
    const file = options.collapsesOutput && !/[\\/]$/.test(place) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(place) : place;
    return {
        path: file,
        changed: await (0,_system_write_file_js__WEBPACK_IMPORTED_MODULE_7__/* .updateFile */ .Io)(file, bytes, { ...context, mode: (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .targetAt */ .to)(file) ? undefined : template.mode }),
    };
}


/***/ }),

/***/ 76780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ lineFiller)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46380);
/* harmony import */ var _truth_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10773);
// Fills in a template as CMake's configure_file() does.




const MOST_INSERTED = 256 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const DEFINE = /(#[ \t]*)cmakedefine[ \t]+(\w*)/;
const DEFINE_01 = /(#[ \t]*)cmakedefine01[ \t]+(\w*)/;
function resolveDefine(line, { variable }) {
    const plain = DEFINE.exec(line);
    const [, hash, name] = plain ?? DEFINE_01.exec(line) ?? [];
    if (hash === undefined || name === undefined)
        return line;
    const isSet = !(0,_truth_js__WEBPACK_IMPORTED_MODULE_3__/* .isFalse */ .Wu)(variable(name) ?? '');
    if (!plain)
        return `${line.replaceAll(`${hash}cmakedefine01`, `${hash}define`)} ${Number(isSet)}`;
    return isSet ? line.replaceAll(`${hash}cmakedefine`, `${hash}define`) : `/* #undef ${name} */`;
}
/** Returns a function that fills in the line with this index. */
function lineFiller(settings) {
    let inserted = 0;
    const lookUp = (name, domain) => {
        const value = settings.lookUp(name, domain);
        inserted += value.length;
        if (inserted <= MOST_INSERTED)
            return settings.escapeQuotes ? value.replaceAll('"', '\\"') : value;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `the values add up to more than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(MOST_INSERTED)}`);
    };
    return (line, index) => {
        try {
            return (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .expandReferences */ .Jd)(resolveDefine(line, settings), {
                syntax: settings.atOnly ? 'at-only' : 'template',
                lookUp,
            });
        }
        catch (error) {
            if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV))
                throw error;
            throw error.with({ message: `line ${index + 1} of ${settings.name}: ${error.message}` });
        }
    };
}


/***/ }),

/***/ 14646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ loadTemplate),
/* harmony export */   k: () => (/* binding */ rewriteLines)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _system_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96107);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6584);
/* harmony import */ var _system_read_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22425);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93833);
/* harmony import */ var _cmake_text_builder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74783);






const LARGEST_TEMPLATE = 32 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6;
/** Bytes that are not UTF-8 pass through, so a template in a legacy code page stays in it. */
function decodeTemplate(bytes, name, { log }) {
    const text = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes, { name, keepRawBytes: true });
    if ((0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRawBytes */ .Cb)(text))
        log.warning(`Bytes of ${name} are not UTF-8. They are kept, but values are put in as UTF-8.`);
    return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}
async function loadTemplate({ content = '', input }, context, form) {
    if (input === undefined)
        return { name: 'the content', text: content, mark: '', mode: undefined };
    const [name, file] = [`the template "${input.name}"`, input.place];
    const bytes = await (0,_system_read_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readWhole */ .oD)(file, name, LARGEST_TEMPLATE, context.signal);
    const entry = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .existingTarget */ .vN)(file, `read ${name}`);
    const text = form === 'decoded' ? decodeTemplate(bytes, name, context) : (0,_system_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(bytes);
    const mark = form === 'decoded' && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .byteOrderMark */ .y2)(bytes)?.encoding === 'UTF-8' ? '\ufeff' : '';
    return { name, text, mark, mode: entry.type === 'file' ? entry.mode & 0o777 : undefined };
}
/** Takes the ending off each line, changes the line, and ends it in `style`. */
function rewriteLines(text, style, change = (line) => line) {
    const ending = style === undefined || style === 'UNIX' || style === 'LF' ? '\n' : '\r\n';
    const rewritten = new _cmake_text_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .TextBuilder */ .t();
    for (let [start, index] = [0, 0]; start < text.length; index += 1) {
        const found = text.indexOf('\n', start);
        const end = found < 0 ? text.length : found;
        const line = text.slice(start, end > start && text[end - 1] === '\r' ? end - 1 : end);
        rewritten.add(change(line, index)).add(found >= 0 || style !== undefined ? ending : '');
        start = end + 1;
    }
    return rewritten.text();
}


/***/ }),

/***/ 91638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _commands_options_permissions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75742);
/* harmony import */ var _commands_writing_configure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42008);
/* harmony import */ var _commands_writing_template_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67435);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66383);
/* harmony import */ var _core_operation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99531);
/* harmony import */ var _core_path_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11367);
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96336);
/* harmony import */ var _system_changes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(82229);
/* harmony import */ var _system_copy_content_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78619);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6584);
/* harmony import */ var _system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28683);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(28034);














const KEYWORDS = {
    NO_SOURCE_PERMISSIONS: 'none',
    USE_SOURCE_PERMISSIONS: 'none',
    FILE_PERMISSIONS: 'many',
    COPYONLY: 'none',
    ESCAPE_QUOTES: 'none',
    '@ONLY': 'none',
    NEWLINE_STYLE: 'one',
    // Old scripts have it, and it means nothing.
    IMMEDIATE: 'none',
};
const EXCLUSIVE = [
    ['NO_SOURCE_PERMISSIONS', 'USE_SOURCE_PERMISSIONS', 'FILE_PERMISSIONS'],
    ['COPYONLY', 'NEWLINE_STYLE'],
];
const FILE_PERMISSIONS = { ...(0,_commands_options_permissions_js__WEBPACK_IMPORTED_MODULE_1__/* .permissions */ .P)({ help: 'Mode of the output.' }), required: true };
const USUAL_MODE = 0o644;
/** `..` is resolved by the text alone, so that no directory is made on the way. */
function pathOf(name, context) {
    const resolved = (0,_system_paths_resolve_js__WEBPACK_IMPORTED_MODULE_12__/* .pathResolver */ .cd)(context, false)((0,_core_path_js__WEBPACK_IMPORTED_MODULE_7__/* .checkNamed */ .eY)(name));
    return { ...resolved, place: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(resolved.place) };
}
async function copyIfDifferent(from, to, source, mode, context) {
    const old = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .targetAt */ .to)(to);
    if (old?.type === 'special')
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FileStepError */ .fV('ALREADY_EXISTS', `"${to}" is a device, pipe or socket`);
    const isEqual = old?.size === source.size && (await (0,_system_copy_content_js__WEBPACK_IMPORTED_MODULE_10__/* .hasSameContent */ .q)(from, to, source.size, context.signal));
    if (!isEqual)
        await (0,_system_copy_content_js__WEBPACK_IMPORTED_MODULE_10__/* .copyFile */ .m)({ from, to, source, mode, keepTimes: false }, context);
}
const configure = (0,_definition_js__WEBPACK_IMPORTED_MODULE_13__/* .single */ .J0)('configure_file', '<input> <output> [<option>...]', async (args, { context }) => {
    const [from = '', to = '', ...words] = args.map(_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_8__/* .fromByteString */ .q);
    const { given, rest } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_13__/* .sortArguments */ .xR)(words, KEYWORDS, Infinity);
    if (rest.length > 0)
        context.log.warning(`configure_file() ignores ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWords */ .yZ)(rest.map(_core_format_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD), 'and')}.`);
    const clash = EXCLUSIVE.map((group) => group.filter((word) => word in given)).find(({ length }) => length > 1);
    if (clash)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWords */ .yZ)(clash, 'and')} exclude each other`);
    const newlineStyle = (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_6__/* .parseOption */ .Z)('NEWLINE_STYLE', _commands_writing_template_options_js__WEBPACK_IMPORTED_MODULE_3__/* .NEWLINE_STYLE */ .jV, given.NEWLINE_STYLE?.[0], 'cmake') ?? 'LF';
    const wanted = given.FILE_PERMISSIONS && (0,_core_operation_js__WEBPACK_IMPORTED_MODULE_6__/* .parseOption */ .Z)('FILE_PERMISSIONS', FILE_PERMISSIONS, given.FILE_PERMISSIONS, 'cmake');
    const input = pathOf(from, context);
    const source = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .existingTarget */ .vN)(input.place, `read "${from}"`);
    if (source.type === 'directory')
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FileStepError */ .fV('IS_DIRECTORY', `the input "${from}" is a directory`);
    const isIntoDirectory = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .targetAt */ .to)(pathOf(to, context).place)?.type === 'directory';
    const output = pathOf(isIntoDirectory ? `${to}/${node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(input.place)}` : to, context);
    const mode = wanted ?? (given.NO_SOURCE_PERMISSIONS ? USUAL_MODE : source.mode);
    const [atOnly, escapeQuotes] = ['@ONLY' in given, 'ESCAPE_QUOTES' in given];
    if (given.COPYONLY)
        await copyIfDifferent(input.place, output.place, source, mode, context);
    else
        await (0,_commands_writing_configure_js__WEBPACK_IMPORTED_MODULE_2__.configureFile)({ input, output, atOnly, escapeQuotes, newlineStyle, mode }, context);
    const written = (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_11__/* .targetAt */ .to)(output.place);
    if (written?.type === 'file' && written.mode !== mode)
        (0,_system_changes_js__WEBPACK_IMPORTED_MODULE_9__/* .setMode */ .iY)(output.place, mode);
});
const HANDLERS = (0,_definition_js__WEBPACK_IMPORTED_MODULE_13__/* .handlersOf */ .Jq)({ configure_file: configure });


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

/***/ 78619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ copyFile),
/* harmony export */   q: () => (/* binding */ hasSameContent)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82229);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22425);
/* harmony import */ var _write_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62510);
// Copies and compares the content of single files.






const { COPYFILE_EXCL, COPYFILE_FICLONE, COPYFILE_FICLONE_FORCE } = _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .constants */ .AA;
// The system's own copy is the fastest, but cannot be cancelled.
const LARGEST_SINGLE_CALL = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
async function withOpen(file, flags, use) {
    const descriptor = _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .openSync */ .mH(file, flags, 0o600);
    try {
        return await use(descriptor);
    }
    finally {
        _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .closeSync */ .Qt(descriptor);
    }
}
function clones(from, to) {
    try {
        _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp(from, to, COPYFILE_EXCL | COPYFILE_FICLONE_FORCE);
        return true;
    }
    catch {
        return false;
    }
}
async function copyBytes({ from, source: { size } }, to, signal) {
    // A pipe, or a file of /proc, has content although its size is 0.
    if (size > 0 && size <= LARGEST_SINGLE_CALL) {
        return _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .copyFileSync */ .Xp(from, to, COPYFILE_EXCL | COPYFILE_FICLONE);
    }
    if (size > 0 && clones(from, to))
        return;
    await withOpen(to, 'wx', (output) => (0,_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readChunks */ .zO)(from, signal, (chunk) => _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAt */ .HN(output, chunk, null)));
}
/** As text, because Node takes a negative number to mean now. The half keeps rounding from losing a microsecond. */
function asSeconds(microseconds) {
    return String((microseconds + 0.5) / 1e6);
}
/** The copy appears whole, with its mode and times, or not at all. */
function copyFile(copy, { platform, signal }) {
    const { from, to, source, mode, keepTimes } = copy;
    return (0,_write_file_js__WEBPACK_IMPORTED_MODULE_5__/* .putFile */ .UN)(to, { platform, signal, mode, replacesLink: true, action: `copy "${from}" to "${to}"` }, async (temporary) => {
        await copyBytes(copy, temporary, signal);
        // The copy of Windows and the clone of macOS take over the source's time, and whether it is read-only.
        if (!(source.mode & _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL))
            _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR(temporary, source.mode | _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_WRITE */ .kL);
        if (keepTimes)
            _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .utimesSync */ .NG(temporary, asSeconds(source.accessed), asSeconds(source.modified));
        else
            _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .utimesSync */ .NG(temporary, new Date(), new Date());
    });
}
/** Whether two regular files hold the same bytes. One that cannot be read counts as different. */
async function hasSameContent(left, right, size, signal) {
    // One byte more shows whether a file has grown.
    const length = Math.min(size + 1, _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6);
    const [ours, theirs] = [Buffer.allocUnsafe(length), Buffer.allocUnsafe(length)];
    const compare = async (first, second) => {
        for (;;) {
            await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
            const piece = ours.subarray(0, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .readSync */ .Wf(first, ours));
            if (!piece.equals(theirs.subarray(0, _calls_js__WEBPACK_IMPORTED_MODULE_2__/* .readSync */ .Wf(second, theirs))))
                return false;
            if (piece.length === 0)
                return true;
        }
    };
    try {
        return await withOpen(left, 'r', (first) => withOpen(right, 'r', (second) => compare(first, second)));
    }
    catch {
        (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .throwIfAborted */ .Te)(signal);
        return false;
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