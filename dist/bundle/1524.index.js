"use strict";
exports.id = 1524;
exports.ids = [1524];
exports.modules = {

/***/ 1132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ expandReferences)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6383);
// Expands `${NAME}`, `$ENV{NAME}`, `$CACHE{NAME}` and, for templates, `@NAME@`.


const NAME = String.raw `[\w/.+-]`;
const AT_REFERENCE = `@${NAME}+@`;
const OPENING = String.raw `[$]${NAME}*\{`;
const TOKENS = {
    argument: new RegExp(String.raw `\\.?|${OPENING}|\}`, 'gs'),
    template: new RegExp(String.raw `${AT_REFERENCE}|${OPENING}|\}`, 'g'),
    'at-only': new RegExp(AT_REFERENCE, 'g'),
};
const DOMAINS = { '${': 'variable', '$ENV{': 'ENV', '$CACHE{': 'CACHE' };
const ESCAPES = { t: '\t', n: '\n', r: '\r' };
class Expander {
    expansion;
    text = '';
    /** The references that are open, each with the text that came before it. */
    open = [];
    constructor(expansion) {
        this.expansion = expansion;
    }
    expand(source) {
        let position = 0;
        for (const { 0: token, index } of source.matchAll(TOKENS[this.expansion.syntax])) {
            this.addLiteral(source.slice(position, index));
            this.addToken(token);
            position = index + token.length;
        }
        this.addLiteral(source.slice(position));
        if (this.open.length > 0)
            throw this.error(`the reference to ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.text)} has no closing "}"`);
        return this.text;
    }
    addLiteral(literal) {
        const [stray] = (this.open.length > 0 && /[^\w/.+$\n\\-]/u.exec(literal)) || [];
        if (stray !== undefined)
            throw this.error(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(stray)} cannot be part of a variable's name`);
        this.text += literal;
    }
    addToken(token) {
        if (token.startsWith('\\'))
            this.text += this.unescape(token.slice(1));
        else if (token.startsWith('@'))
            this.text += this.expansion.lookUp(token.slice(1, -1), 'variable');
        else if (token === '}') {
            const reference = this.open.pop();
            this.text = reference ? reference.before + this.expansion.lookUp(this.text, reference.domain) : `${this.text}}`;
        }
        else {
            const domain = DOMAINS[token];
            if (!domain)
                throw this.error(`${token}} is no kind of reference: there are \${}, $ENV{} and $CACHE{}`);
            this.open.push({ domain, before: this.text });
            this.text = '';
        }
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
        return this.expansion.syntax === 'argument'
            ? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_SYNTAX', message, { hint: 'Text in [[double brackets]] is taken as it stands.' })
            : new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_TEMPLATE', message, {
                hint: 'With at-only (@ONLY in scripts), only @NAME@ is replaced.',
            });
    }
}
function expandReferences(source, expansion) {
    return new Expander(expansion).expand(source);
}


/***/ }),

/***/ 2549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isFalse)
/* harmony export */ });
/** Whether CMake takes a value for false. All else is true, even `00`. */
function isFalse(value) {
    return /^(?:|0|off|no|n|false|ignore)$/i.test(value) || value === 'NOTFOUND' || value.endsWith('-NOTFOUND');
}


/***/ }),

/***/ 1524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./cmake/references.js
var references = __webpack_require__(1132);
// EXTERNAL MODULE: ./cmake/truth.js
var truth = __webpack_require__(2549);
;// CONCATENATED MODULE: ./cmake/template.js
// Fills in a template as CMake's configure_file() does.




const MOST_INSERTED = 256 * format/* MIB */.D6;
const DEFINE = /(#[ \t]*)cmakedefine[ \t]+(\w*)/;
const DEFINE_01 = /(#[ \t]*)cmakedefine01[ \t]+(\w*)/;
function resolveDefine(line, { variable }) {
    const plain = DEFINE.exec(line);
    const [, hash, name] = plain ?? DEFINE_01.exec(line) ?? [];
    if (hash === undefined || name === undefined)
        return line;
    const isSet = !(0,truth/* isFalse */.W)(variable(name) ?? '');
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
        throw new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `the values add up to more than the limit of ${(0,format/* formatSize */.Xq)(MOST_INSERTED)}`);
    };
    return (line, index) => {
        try {
            return (0,references/* expandReferences */.J)(resolveDefine(line, settings), {
                syntax: settings.atOnly ? 'at-only' : 'template',
                lookUp,
            });
        }
        catch (error) {
            if (!(error instanceof errors/* FileStepError */.fV))
                throw error;
            throw error.with({ message: `line ${index + 1} of ${settings.name}: ${error.message}` });
        }
    };
}

// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: ./commands/writing/template-source.js
var template_source = __webpack_require__(9556);
// EXTERNAL MODULE: ./commands/writing/update-file.js
var update_file = __webpack_require__(6174);
;// CONCATENATED MODULE: ./commands/writing/configure.js






const MOST_NAMES_LOGGED = 10;
function environmentValue(name, { environment, platform }) {
    const isSame = (known) => known.toUpperCase() === name.toUpperCase();
    const stored = platform === 'win32' ? (Object.keys(environment).find(isSame) ?? name) : name;
    return Object.hasOwn(environment, stored) ? environment[stored] : undefined;
}
async function run(options, context) {
    (0,template_source/* checkOneSource */.Wm)(options);
    if (/[<>]/.test(options.output)) {
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `the output ${(0,format/* quote */.hD)(options.output)} cannot hold "<" or ">"`, {
            hint: 'Generator expressions are evaluated by generate.',
        });
    }
    const { name, text, mode } = (0,template_source/* loadTemplate */.PM)(options, context, 'decoded');
    const unset = new Set();
    const variable = (key) => options.variables.get(key) ?? context.variables.get(key);
    const lookUp = (key, domain) => {
        const value = domain === 'ENV' ? environmentValue(key, context) : variable(key);
        if (value === undefined && unset.size < MOST_NAMES_LOGGED)
            unset.add(domain === 'ENV' ? `ENV{${key}}` : key);
        return value ?? '';
    };
    const { atOnly, escapeQuotes, newlineStyle } = options;
    const filled = (0,template_source/* rewriteLines */.kw)(text, newlineStyle, lineFiller({ name, atOnly, escapeQuotes, variable, lookUp }));
    if (unset.size > 0 && context.dialect === 'plain')
        context.log.info(`Not set, so left empty: ${[...unset].join(', ')}`);
    const path = (0,locate/* locate */.x)(options.output, context);
    return { path, changed: await (0,update_file/* updateFile */.I)(path, filled, (0,update_file/* modeOf */.V)(path) === undefined ? mode : undefined, context) };
}


/***/ }),

/***/ 9556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PM: () => (/* binding */ loadTemplate),
/* harmony export */   Wm: () => (/* binding */ checkOneSource),
/* harmony export */   kw: () => (/* binding */ rewriteLines)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6759);
/* harmony import */ var _fs_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5114);
// Reads the template of `configure` or `generate`, and gives its result the line endings that were asked for.







const LARGEST_TEMPLATE = 32 * _core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
function checkOneSource({ content, input }) {
    if (content === undefined && input === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('MISSING_OPTION', 'one of content and input is required');
    }
    if (content !== undefined && input !== undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'content and input exclude each other');
    }
}
/** Bytes that are not UTF-8 pass through, so a template in a legacy code page stays in it. */
function decodeTemplate(bytes, name, { log }) {
    const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(bytes, { name, keepRawBytes: true });
    if ((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRawBytes */ .Cb)(text))
        log.warning(`Bytes of ${name} are not UTF-8. They are kept, but values are put in as UTF-8.`);
    return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}
function loadTemplate({ content = '', input }, context, form) {
    if (input === undefined)
        return { name: 'the content', text: content, mode: undefined };
    const [name, file] = [`the template "${input}"`, (0,_fs_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x)(input, context)];
    const bytes = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .tk)(file, name, LARGEST_TEMPLATE);
    const stats = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`read ${name}`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file)));
    const text = form === 'decoded' ? decodeTemplate(bytes, name, context) : (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(bytes);
    return { name, text, mode: stats.isFile() ? stats.mode & 0o777 : undefined };
}
/** Takes the ending off each line, changes the line, and ends it in `style`. */
function rewriteLines(text, style, change = (line) => line) {
    const ending = style === undefined || style === 'UNIX' || style === 'LF' ? '\n' : '\r\n';
    const lines = text.split('\n');
    const isLastFinished = lines.at(-1) === '';
    if (isLastFinished)
        lines.pop();
    const body = lines.map((line, index) => change(line.endsWith('\r') ? line.slice(0, -1) : line, index)).join(ending);
    return lines.length > 0 && (isLastFinished || style !== undefined) ? body + ending : body;
}


/***/ }),

/***/ 6174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ updateFile),
/* harmony export */   V: () => (/* binding */ modeOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _fs_staged_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3457);



function holds(file, bytes) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file));
        return stats.isFile() && stats.size === bytes.length && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file)).equals(bytes);
    }
    catch {
        // If the file cannot be written either, that error says more.
        return false;
    }
}
/** Replaces a file unless it has this content already, and says whether it did. */
async function updateFile(file, text, mode, { platform }) {
    const bytes = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesFromText */ .FJ)(text);
    if (holds(file, bytes))
        return false;
    // The content may be a secret, so it is never more readable than it is meant to be.
    const finalMode = mode ?? modeOf(file);
    await (0,_fs_staged_file_js__WEBPACK_IMPORTED_MODULE_2__/* .withStagedFile */ .j)(file, { platform, mode }, (temporary) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(temporary), bytes, { flag: 'wx', mode: finalMode }));
    return true;
}
/** Undefined if there is no such file. */
function modeOf(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file)).mode & 0o7777;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ writeAt),
/* harmony export */   d: () => (/* binding */ realPathOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
// File calls that several engines need in the same form. They throw Node's own errors.


/** One call may write only a part. A `position` of null writes where the file stands. */
function writeAt(descriptor, bytes, position) {
    for (let done = 0; done < bytes.length;) {
        done += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
    }
}
/** Names that are not UTF-8 are kept exactly. */
function realPathOf(file) {
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file), 'buffer'));
}


/***/ }),

/***/ 5741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ temporaryNameBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A name beside `target`, so that a rename moves it into place. It is short whatever the target is called. */
function temporaryNameBeside(target) {
    const unique = `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 12)}`;
    // Not path.join, which would drop a `..` that follows a symbolic link.
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().format({ dir: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(target), base: `.filestep-${unique}.tmp` });
}


/***/ }),

/***/ 4422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   Md: () => (/* binding */ isAbsence),
/* harmony export */   OZ: () => (/* binding */ lineage),
/* harmony export */   Rs: () => (/* binding */ leadsTo),
/* harmony export */   Vh: () => (/* binding */ linkDestination),
/* harmony export */   WO: () => (/* binding */ existingEntry),
/* harmony export */   XF: () => (/* binding */ readLink),
/* harmony export */   Yb: () => (/* binding */ MOST_LINKS),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   to: () => (/* binding */ targetAt),
/* harmony export */   vN: () => (/* binding */ existingTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2214);
// Questions about what is on the disk. All take and give lossless names (core/bytes.ts).






/** As many as Linux follows. */
const MOST_LINKS = 40;
/** Whether a system error, or the FileStepError made of one, says that a path leads nowhere. */
function isAbsence(error) {
    const codes = [error, error instanceof Error && error.cause].map(_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU);
    return codes.some((code) => code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP');
}
function describe(file, stats) {
    return {
        type: (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .typeOf */ .Q)(stats),
        mode: Number(stats.mode) & 0o7777,
        size: Number(stats.size),
        modified: Number(stats.mtimeNs / 1000n),
        accessed: Number(stats.atimeNs / 1000n),
        // Some network drives give no file a number.
        identity: stats.ino === 0n ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file) : `${stats.dev}:${stats.ino}`,
        hardLinks: Number(stats.nlink),
    };
}
function inspect(file, stat) {
    try {
        const stats = stat((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true, throwIfNoEntry: false });
        return stats && describe(file, stats);
    }
    catch (error) {
        if (isAbsence(error))
            return undefined;
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, `read "${file}"`);
    }
}
/** What has this name, which may be a symbolic link. */
function entryAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync);
}
/** What this name leads to. */
function targetAt(file) {
    return inspect(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync);
}
/** As `targetAt`, but a path that leads nowhere is an error. `action` completes "cannot ...". */
function existingTarget(file, action) {
    return describe(file, (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), { bigint: true })));
}
/** As `entryAt`, but a name that nothing has is an error. */
function existingEntry(file, action) {
    return entryAt(file) ?? existingTarget(file, action);
}
function isSame(left, right) {
    return left !== undefined && left.identity === right?.identity;
}
function realPath(file) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`resolve "${file}"`, () => (0,_core_system_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .d)(file));
}
function readLink(link) {
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .textFromBytes */ .B4)((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(`read the link "${link}"`, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(link), 'buffer')));
}
/** Not `path.join`, which would drop a `..` that follows a symbolic link. */
function childPath(directory, name) {
    return directory.endsWith('/') || directory.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) ? directory + name : `${directory}/${name}`;
}
/** Where a symbolic link with this target leads in one step. */
function linkDestination(link, target) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(target) ? target : childPath(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link), target);
}
/** Whether two paths spell one name in one directory. Two hard links do not. */
function isSameName(left, right) {
    const entry = entryAt(left);
    if (!isSame(entry, entryAt(right)))
        return false;
    if (entry?.type === 'directory' || entry?.hardLinks === 1)
        return true;
    const isAlike = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(left).toLowerCase() === node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(right).toLowerCase();
    return isAlike && isSame(targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(left)), targetAt(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(right)));
}
/** Whether `start` is `name`, or a chain of symbolic links that `name` is a part or the end of. */
function leadsTo(start, name) {
    for (let [current, hops] = [start, 0]; hops < MOST_LINKS; hops += 1) {
        if (isSameName(current, name))
            return true;
        if (entryAt(current)?.type !== 'symlink')
            break;
        current = linkDestination(current, readLink(current));
    }
    return false;
}
/** A path and each directory above it, by the text alone. */
function lineage(file) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
    return parent === file ? [file] : [file, ...lineage(parent)];
}


/***/ }),

/***/ 2214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ listDirectory),
/* harmony export */   Q: () => (/* binding */ typeOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7757);



function typeOf(entry) {
    if (entry.isFile())
        return 'file';
    return entry.isDirectory() ? 'directory' : entry.isSymbolicLink() ? 'symlink' : 'special';
}
/** What a directory holds, without a stat call for each name. Names that are not UTF-8 are kept exactly. */
function listDirectory(directory) {
    return (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(`list "${directory}"`, () => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true });
        // A replacement character may stand for bytes that are not UTF-8.
        if (!entries.some(({ name }) => name.includes('\ufffd'))) {
            return entries.map((entry) => ({ name: entry.name, type: typeOf(entry) }));
        }
        const exact = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(directory), { withFileTypes: true, encoding: 'buffer' });
        return exact.map((entry) => ({ name: (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textFromBytes */ .B4)(entry.name), type: typeOf(entry) }));
    });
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


/***/ }),

/***/ 3457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ renameIntoPlace),
/* harmony export */   j: () => (/* binding */ withStagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1740);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7757);
/* harmony import */ var _core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5741);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4422);







const WINDOWS_RENAME_TRIES = 10;
/** Where a chain of symbolic links ends, even if nothing is there yet. */
function finalTarget(file) {
    let current = file;
    for (let hops = 0; hops < _entries_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_LINKS */ .Yb && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current), { throwIfNoEntry: false })?.isSymbolicLink(); hops += 1) {
        current = (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .linkDestination */ .Vh)(current, (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(current));
    }
    return current;
}
/** On Windows a virus scanner may hold a new file for a moment. */
async function renameIntoPlace(from, to, platform) {
    for (let tries = 1;; tries += 1) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(from), (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(to));
        }
        catch (error) {
            const isHeld = platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) ?? '');
            if (!isHeld || tries === WINDOWS_RENAME_TRIES)
                throw error;
            await new Promise((resolve) => setTimeout(resolve, 50 * tries));
        }
    }
}
function checkReplaceable(target, stats) {
    if (stats?.isDirectory() || target.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('IS_DIRECTORY', `cannot write "${target}": it is a directory`, { hint: 'Name a file.' });
    }
    if (stats && !stats.isFile()) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .FileStepError */ .fV('ALREADY_EXISTS', `cannot replace "${target}": it is a device, pipe or socket`, {
            hint: 'Name a regular file.',
        });
    }
}
/** Removes `directory` and its parents up to `top`, stopping at one that another job has begun to use. */
function removeEmptyParents(directory, top) {
    try {
        for (let current = directory; current.length >= top.length; current = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(current))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(current));
    }
    catch {
        // What is not empty stays.
    }
}
/**
 * Makes a file appear whole or not at all. `write` creates it under a temporary name beside `target`, which is then
 * renamed. If `write` throws, the old file stays, and the temporary file and the directories made for it go.
 * A symbolic link at `target` stays too: the file it points to is replaced.
 */
async function withStagedFile(target, { platform, mode }, write) {
    const action = `write "${target}"`;
    const old = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(target), { throwIfNoEntry: false }));
    checkReplaceable(target, old);
    const file = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => finalTarget(target));
    const firstMade = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(action, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)), { recursive: true }));
    const temporary = (0,_core_temporary_name_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryNameBeside */ .X)(file);
    try {
        const result = await write(temporary);
        const finalMode = mode ?? (old && old.mode & 0o777);
        if (finalMode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), finalMode);
        await renameIntoPlace(temporary, file, platform);
        return result;
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(temporary), { force: true });
        if (firstMade !== undefined)
            removeEmptyParents(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), firstMade.replace(/^\\\\\?\\/, ''));
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, action);
    }
}


/***/ })

};
;