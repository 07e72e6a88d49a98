"use strict";
exports.id = 2008;
exports.ids = [2008];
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

/***/ 46380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gr: () => (/* binding */ scanReferences),
/* harmony export */   Jd: () => (/* binding */ expandReferences),
/* harmony export */   rl: () => (/* binding */ runSteps)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// Expands `${NAME}`, `$ENV{NAME}`, `$CACHE{NAME}` and, for templates, `@NAME@`.


const NAME = String.raw `[\w/.+-]`;
const AT_REFERENCE = `@${NAME}+@`;
// With its name and its end, if the name is plain.
const OPENING = String.raw `[$]${NAME}*\{(?:${NAME}*\})?`;
const TOKENS = {
    argument: new RegExp(String.raw `\\.?|${OPENING}|\}`, 'gs'),
    template: new RegExp(String.raw `${AT_REFERENCE}|${OPENING}|\}`, 'g'),
    'at-only': new RegExp(AT_REFERENCE, 'g'),
};
const DOMAINS = new Map([
    ['${', 'variable'],
    ['$ENV{', 'ENV'],
    ['$CACHE{', 'CACHE'],
]);
const ESCAPES = { t: '\t', n: '\n', r: '\r' };
class Scanner {
    syntax;
    steps = [];
    open = [];
    constructor(syntax) {
        this.syntax = syntax;
    }
    scan(source) {
        const tokens = TOKENS[this.syntax];
        let position = (tokens.lastIndex = 0);
        for (let token = tokens.exec(source); token; token = tokens.exec(source)) {
            this.addLiteral(source.slice(position, token.index));
            this.addToken(token[0]);
            position = tokens.lastIndex;
        }
        this.addLiteral(source.slice(position));
        if (this.open.length === 0)
            return this.steps;
        throw this.error(`the reference to ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.steps.at(-1)?.text ?? '')} has no closing "}"`);
    }
    add(kind, text, domain = 'variable') {
        this.steps.push({ kind, text, domain });
    }
    addLiteral(literal) {
        if (literal === '')
            return;
        const [stray] = (this.open.length > 0 && /[^\w/.+$\n\\-]/u.exec(literal)) || [];
        if (stray !== undefined)
            throw this.error(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(stray)} cannot be part of a variable's name`);
        this.add('text', literal);
    }
    addToken(token) {
        if (token.startsWith('\\'))
            return this.add('text', this.unescape(token.slice(1)));
        if (token.startsWith('@'))
            return this.add('reference', token.slice(1, -1));
        if (token === '}')
            return this.open.length > 0 ? this.add('close', '', this.open.pop()) : this.add('text', token);
        const opening = token.slice(0, token.indexOf('{') + 1);
        const domain = DOMAINS.get(opening);
        if (!domain)
            throw this.error(`${opening}} is no kind of reference: there are \${}, $ENV{} and $CACHE{}`);
        if (token !== opening)
            return this.add('reference', token.slice(opening.length, -1), domain);
        this.open.push(domain);
        this.add('open', '');
    }
    unescape(character) {
        // The backslash stays, so that the semicolon does not split a list.
        if (character === ';' && this.open.length === 0)
            return '\\;';
        const escaped = ESCAPES[character];
        if (escaped !== undefined)
            return escaped;
        if (/^[a-z\d]?$/i.test(character))
            throw this.error(`\\${character} is not an escape sequence`);
        return character;
    }
    error(message) {
        return this.syntax === 'argument'
            ? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_SYNTAX', message, { hint: 'Text in [[double brackets]] is taken as it stands.' })
            : new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_TEMPLATE', message, {
                hint: 'With at-only (@ONLY in scripts), only @NAME@ is replaced.',
            });
    }
}
/** Reads a text once, for `runSteps` to expand any number of times. */
function scanReferences(source, syntax) {
    return new Scanner(syntax).scan(source);
}
function runSteps(steps, lookUp) {
    let result = '';
    let before;
    for (const { kind, text, domain } of steps) {
        if (kind === 'text')
            result += text;
        else if (kind === 'reference')
            result += lookUp(text, domain);
        else if (kind === 'close')
            result = (before?.pop() ?? '') + lookUp(result, domain);
        else {
            (before ??= []).push(result);
            result = '';
        }
    }
    return result;
}
function expandReferences(source, { syntax, lookUp }) {
    return runSteps(scanReferences(source, syntax), lookUp);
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


/***/ }),

/***/ 10773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NW: () => (/* binding */ isTrueWord),
/* harmony export */   Ro: () => (/* binding */ onOff),
/* harmony export */   Wu: () => (/* binding */ isFalse),
/* harmony export */   c4: () => (/* binding */ isNotFound),
/* harmony export */   sv: () => (/* binding */ bit)
/* harmony export */ });
/** Whether CMake takes a value for false. All else is true, even `00`. */
function isFalse(value) {
    return /^(?:|0|off|no|n|false|ignore)$/i.test(value) || isNotFound(value);
}
function isNotFound(value) {
    return value === 'NOTFOUND' || value.endsWith('-NOTFOUND');
}
/** Whether a value is one of the words for true. Many values are neither this nor false. */
function isTrueWord(value) {
    return /^(?:1|on|yes|y|true)$/i.test(value);
}
const onOff = (value) => (value ? 'ON' : 'OFF');
const bit = (value) => (value ? '1' : '0');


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

/***/ 4005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cG: () => (/* binding */ variableName),
/* harmony export */   eV: () => (/* binding */ variableValue),
/* harmony export */   iD: () => (/* binding */ withPath)
/* harmony export */ });
/** The spelling under which a variable is, or would be, stored. */
function variableName(name, { environment, platform }) {
    if (platform !== 'win32')
        return name;
    return Object.keys(environment).find((known) => known.toUpperCase() === name.toUpperCase()) ?? name;
}
function variableValue(name, holder) {
    const stored = variableName(name, holder);
    return Object.hasOwn(holder.environment, stored) ? holder.environment[stored] : undefined;
}
/** A copy with these directories first on the PATH. */
function withPath(directories, holder) {
    if (directories.length === 0)
        return holder.environment;
    const entries = [...directories, variableValue('PATH', holder)].filter(Boolean);
    return {
        ...holder.environment,
        [variableName('PATH', holder)]: entries.join(holder.platform === 'win32' ? ';' : ':'),
    };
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