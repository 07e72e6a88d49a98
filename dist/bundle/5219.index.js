"use strict";
exports.id = 5219;
exports.ids = [5219];
exports.modules = {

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

/***/ 80690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Nv: () => (/* binding */ checkLength),
/* harmony export */   Qt: () => (/* binding */ leadingNumber),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   bb: () => (/* binding */ mapList),
/* harmony export */   cG: () => (/* binding */ parseInteger),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   u1: () => (/* binding */ concatenate)
/* harmony export */ });
/* unused harmony export isInteger */
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37142);
/* harmony import */ var _byte_string_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96336);
// This folder has the operations that generator expressions and a script's commands share. All text in it is byte
// strings (see byte-string.ts).




// Doubling a value on each line would otherwise use up all memory within thirty lines.
const LONGEST_VALUE = 256 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const shown = (bytes) => (0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)((0,_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .q)(bytes.slice(0, 1000)));
/** The caller adds the expression or command, and its place. */
function invalid(reason, hint) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_EXPRESSION', reason, { hint });
}
function checkLength(length) {
    if (length <= LONGEST_VALUE)
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `a value is longer than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(LONGEST_VALUE)}`);
}
/** Joins, having made sure that the result is not too long. */
function join(items, glue = ';') {
    if (items.length < 2)
        return items[0] ?? '';
    checkLength(items.reduce((sum, item) => sum + item.length + glue.length, -glue.length));
    return items.join(glue);
}
/** Unlike `join` it copies nothing, so that adding to a long value again and again takes linear time. */
function concatenate(left, right) {
    checkLength(left.length + right.length);
    return left + right;
}
/** Maps and joins, and stops as soon as the result is too long. */
function mapList(items, change) {
    let length = 0;
    return join(items.map((item, index) => {
        const changed = change(item, index);
        checkLength((length += changed.length));
        return changed;
    }));
}
function entryOf(table, word, what) {
    const found = Object.hasOwn(table, word) ? table[word] : undefined;
    if (found !== undefined)
        return found;
    const names = Object.keys(table);
    throw invalid(`${shown(word)} is no ${what}`, (0,_core_names_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)((0,_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .q)(word), names, `Use ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)(names, 'or')}.`));
}
function isInteger(text) {
    return /^[ \t-\r]*[-+]?\d+$/.test(text) && Math.abs(Number(text)) <= 2 ** 63;
}
function parseInteger(text) {
    if (isInteger(text))
        return Number(text);
    throw invalid(`${shown(text)} is not a whole number`);
}
/** For where CMake ignores what follows the digits. */
function leadingNumber(text, what, least, most) {
    const number = parseInt(text, 10);
    if (number >= least && number <= most)
        return number;
    throw invalid(`${what} is ${shown(text)}: expected a number from ${least} to ${most}`);
}


/***/ }),

/***/ 97884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ replacer),
/* harmony export */   Cv: () => (/* binding */ identifier),
/* harmony export */   I6: () => (/* binding */ find),
/* harmony export */   MI: () => (/* binding */ quoteRegex),
/* harmony export */   _i: () => (/* binding */ stripExpressions),
/* harmony export */   bB: () => (/* binding */ strip),
/* harmony export */   ee: () => (/* binding */ replaceText),
/* harmony export */   fD: () => (/* binding */ allMatches),
/* harmony export */   gQ: () => (/* binding */ lowerCase),
/* harmony export */   lb: () => (/* binding */ upperCase),
/* harmony export */   o4: () => (/* binding */ firstMatch),
/* harmony export */   uU: () => (/* binding */ substring),
/* harmony export */   uh: () => (/* binding */ hex)
/* harmony export */ });
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34989);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12582);
/* harmony import */ var _text_builder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74783);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80690);




const SPACE = /[ \t-\r]/;
const NOT_ASCII = /[\x80-\xff]/;
const ESCAPES = { '\\n': '\n', '\\\\': '\\' };
function lowerCase(text) {
    return NOT_ASCII.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();
}
function upperCase(text) {
    return NOT_ASCII.test(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text.toUpperCase();
}
const identifier = (text) => text.replace(/^(?=\d)|\W/g, '_');
const quoteRegex = (text) => text.replace(/[$()*+.?[\\\]^|]/g, '\\$&');
function hex(text) {
    (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .checkLength */ .Nv)(2 * text.length);
    return Buffer.from(text, 'latin1').toString('hex');
}
function strip(text) {
    let [start, end] = [0, text.length];
    while (SPACE.test(text.charAt(start)))
        start += 1;
    while (end > start && SPACE.test(text.charAt(end - 1)))
        end -= 1;
    return text.slice(start, end);
}
function substring(text, begin, length) {
    if (begin < 0 || begin > text.length)
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`the start ${begin} is not from 0 to ${text.length}`);
    if (length < -1)
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`the length ${length} is less than -1`);
    return text.slice(begin, length < 0 ? undefined : begin + length);
}
function find(text, part, isFromEnd) {
    return String(isFromEnd ? text.lastIndexOf(part) : text.indexOf(part));
}
function replaceText(text, old, replacement) {
    const first = old === '' ? -1 : text.indexOf(old);
    if (first < 0)
        return text;
    if (!text.includes(old, first + old.length)) {
        (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .checkLength */ .Nv)(text.length - old.length + replacement.length);
        return text.slice(0, first) + replacement + text.slice(first + old.length);
    }
    const replaced = new _text_builder_js__WEBPACK_IMPORTED_MODULE_3__/* .TextBuilder */ .t();
    let done = 0;
    for (let at = first; at >= 0; at = text.indexOf(old, done)) {
        (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .checkLength */ .Nv)(replaced.length + replacement.length + text.length - done - old.length);
        replaced.add(text.slice(done, at)).add(replacement);
        done = at + old.length;
    }
    return replaced.add(text.slice(done)).text();
}
function firstMatch(text, pattern, listener) {
    const captures = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileByteRegex */ .B)(pattern).exec(text);
    listener?.(captures);
    return captures?.[0] ?? '';
}
function allMatches(text, pattern, listener) {
    const matches = [];
    let last;
    (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileByteRegex */ .B)(pattern).replaceAll(text, (captures) => {
        (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .checkItemCount */ .V9)(matches.push((last = captures)[0] ?? ''));
        return '';
    });
    listener?.(last);
    return (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(matches);
}
/** Text, or the number of a group. */
function replacementPiece(written) {
    if (!written.startsWith('\\'))
        return written;
    return /\d/.test(written)
        ? Number(written.slice(1))
        : (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(ESCAPES, written, 'escape in a replacement, unlike \\0 to \\9');
}
function replacer(pattern, replacement, listener) {
    const regex = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileByteRegex */ .B)(pattern);
    const pieces = (replacement.match(/\\.?|[^\\]+/gs) ?? []).map(replacementPiece);
    const textOf = (piece, captures) => {
        if (typeof piece === 'string')
            return piece;
        if (piece < captures.length)
            return captures[piece] ?? '';
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`the regular expression ${(0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .shown */ .SP)(pattern)} has no group ${piece}`);
    };
    return (text) => {
        let length = text.length;
        let last;
        const replaced = regex.replaceAll(text, (captures) => {
            const texts = pieces.map((piece) => textOf(piece, captures));
            const added = (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(texts, '');
            (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .checkLength */ .Nv)((length += added.length - ((last = captures)[0] ?? '').length));
            return added;
        });
        listener?.(last);
        return replaced;
    };
}
/** Drops each generator expression that is closed, and then the empty items of the list. */
function stripExpressions(text) {
    let [kept, done, depth] = ['', 0, 0];
    for (const { 0: token, index } of text.matchAll(/\$<|>/g)) {
        if (token === '$<' && depth++ === 0)
            [kept, done] = [kept + text.slice(done, index), index];
        else if (token === '>' && depth > 0 && --depth === 0)
            done = index + 1;
    }
    return (kept + text.slice(done)).replace(/;{2,}/g, ';').replace(/^;|;$/g, '');
}


/***/ }),

/***/ 17752:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ expandersOf)
/* harmony export */ });
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87757);
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96336);
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34989);
/* harmony import */ var _engines_cmake_references_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46380);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80690);





function addItems(list, values) {
    if (list.includes(';')) {
        const items = (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(list);
        (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .checkItemCount */ .V9)(values.length + items.length);
        for (const item of items)
            values.push(item);
    }
    else if (list !== '')
        values.push(list);
}
function inBytes({ kind, text, domain }, { line }) {
    const isLine = kind === 'reference' && text === 'CMAKE_CURRENT_LIST_LINE';
    return isLine ? { kind: 'text', text: String(line), domain } : { kind, text: (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_1__/* .toByteString */ .p)(text), domain };
}
function compileText({ text, location }) {
    const steps = (0,_engines_cmake_references_js__WEBPACK_IMPORTED_MODULE_3__/* .scanReferences */ .Gr)(text, 'argument').map((step) => inBytes(step, location));
    const [only] = steps;
    if (steps.length === 1 && only?.kind === 'reference')
        return (lookUp) => lookUp(only.text, only.domain);
    return (lookUp) => {
        let length = 0;
        return (0,_engines_cmake_references_js__WEBPACK_IMPORTED_MODULE_3__/* .runSteps */ .rl)(steps, (name, domain) => {
            const value = lookUp(name, domain);
            (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_4__/* .checkLength */ .Nv)((length += value.length));
            return value;
        });
    };
}
function compile(argument) {
    if (argument.kind === 'bracket' || !/[$\\]/.test(argument.text)) {
        const bytes = (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_1__/* .toByteString */ .p)(argument.text);
        const isOneValue = argument.kind !== 'unquoted' || (bytes !== '' && !bytes.includes(';'));
        return isOneValue ? (_, values) => void values.push(bytes) : (_, values) => addItems(bytes, values);
    }
    try {
        const expand = compileText(argument);
        if (argument.kind === 'unquoted')
            return (lookUp, values) => addItems(expand(lookUp), values);
        return (lookUp, values) => void values.push(expand(lookUp));
    }
    catch (error) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .toFileStepError */ .Gl)(error).with({ location: argument.location });
    }
}
function expandersOf(statement) {
    return (statement.expanders ??= statement.args.map(compile));
}


/***/ }),

/***/ 57072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ EMPTY_MODULE),
/* harmony export */   DS: () => (/* binding */ moduleRefusal),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   k8: () => (/* binding */ unknownCommand),
/* harmony export */   yZ: () => (/* binding */ isModuleName)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37142);
// What CMake has and a script has not: a script never starts a program, and knows no targets.



const NO_PROGRAMS = 'A script never starts a program.';
const OWN_STEP = 'Run it in a step of its own, and pass on what it gives in a file or in variables.';
const NO_PROJECT = 'A script knows no project and no targets. Leave that to CMake itself, in a step of its own.';
/** For the tools of `cmake -E`, and the programs of the same names. */
const INSTEAD_OF_TOOL = [
    [/^(?:tar|unzip|zip|7z|gzip|gunzip|xz)$/, 'file(ARCHIVE_EXTRACT) or file(ARCHIVE_CREATE)'],
    [/^(?:copy|copy_if_\w+|cp)$/, 'file(COPY_FILE) or file(COPY)'],
    [/^copy_directory/, 'file(COPY)'],
    [/^(?:make_directory|mkdir)$/, 'file(MAKE_DIRECTORY)'],
    [/^(?:rm|remove|remove_directory)$/, 'file(REMOVE) or file(REMOVE_RECURSE)'],
    [/^(?:rename|mv)$/, 'file(RENAME)'],
    [/^(?:create_symlink|create_hardlink|ln)$/, 'file(CREATE_LINK)'],
    [/^touch(?:_nocreate)?$/, 'file(TOUCH) or file(TOUCH_NOCREATE)'],
    [/^(?:(?:md5|sha\d*)sum|compare_files)$/, 'file(SHA256), or file() with another algorithm'],
    [/^cat$/, 'file(READ)'],
    [/^echo(?:_append)?$/, 'message() or file(WRITE)'],
    [/^chmod$/, 'file(CHMOD)'],
    [/^(?:curl|wget)$/, 'file(DOWNLOAD) or file(UPLOAD)'],
    [/^date$/, 'string(TIMESTAMP)'],
];
const REFUSED = [
    [/^(?:ctest_\w+|try_compile|try_run|cmake_pkg_config)$/, `${NO_PROGRAMS} ${OWN_STEP}`],
    [/^find_program$/, `${NO_PROGRAMS} get_filename_component(<variable> <name> PROGRAM) looks for one on the PATH.`],
    [/^find_(?:file|library|package|path)$/, 'Look for files with file(GLOB) or if(EXISTS).'],
    [/^(?:FetchContent|ExternalProject)_\w+$/i, 'Use file(DOWNLOAD) and file(ARCHIVE_EXTRACT).'],
    [/^install(?:_files|_programs|_targets)?$/, 'A script knows no targets. Use file(INSTALL) or file(COPY).'],
    [/^add_subdirectory$/, 'A script knows no project. Use include() to run another file.'],
    [/^aux_source_directory$/, 'Use file(GLOB).'],
    [/^make_directory$/, 'Use file(MAKE_DIRECTORY).'],
    [/^write_file$/, 'Use file(WRITE).'],
    [/^remove$/, 'Use list(REMOVE_ITEM).'],
    [/^variable_watch$/, 'Use message().'],
    [/^site_name$/, 'Use cmake_host_system_information(RESULT <variable> QUERY HOSTNAME).'],
    [
        /^(?:[gs]et_(?:cmake_|directory_|source_files?_|target_|tests?_)?propert(?:y|ies)|define_property)$/,
        'A script knows no targets and no properties. For a value that all functions share, use set(... CACHE INTERNAL "").',
    ],
    [/^add_(?:compile_(?:definitions|options)|custom_(?:command|target)|definitions|dependencies)$/, NO_PROJECT],
    [/^(?:add_(?:executable|library|link_options|test)|enable_(?:language|testing)|export|project)$/, NO_PROJECT],
    [/^target_(?:compile_\w+|include_directories|link_\w+|precompile_headers|sources)$/, NO_PROJECT],
    [/^(?:include_(?:directories|external_msproject|regular_expression)|link_(?:directories|libraries))$/, NO_PROJECT],
    [/^(?:build_command|cmake_file_api|cmake_instrumentation|create_test_sourcelist|fltk_wrap_ui)$/, NO_PROJECT],
    [/^(?:load_cache|qt_wrap_(?:cpp|ui)|remove_definitions|source_group|subdirs|subdir_depends)$/, NO_PROJECT],
    [/^(?:build_name|export_library_dependencies|load_command|output_required_files)$/, NO_PROJECT],
    [/^(?:use_mangled_mesa|utility_source|variable_requires)$/, NO_PROJECT],
];
/** CMake's own modules: the families, whose names a user's modules may share, and the rest. */
const MODULE_FAMILY = /^(?:(?:Check|CMake|Test)[A-Z]|Find|Use)\w+$/;
const MODULE = new RegExp('^(?:(?:CPack|CTest)\\w*|AddFileDependencies|AndroidTestUtilities|BundleUtilities|CSharpUtilities|' +
    'CMake(?:DependentOption|FindDependencyMacro|PackageConfigHelpers|PrintHelpers|PushCheckState)|' +
    'External(?:Data|Project)|FeatureSummary|FetchContent|FortranCInterface|GNUInstallDirs|GenerateExportHeader|' +
    'GetPrerequisites|GoogleTest|InstallRequiredSystemLibraries|ProcessorCount|SelectLibraryConfigurations|' +
    'Dart|Documentation|MacroAddFileDependencies|SquishTestScript|DeployQt4|' +
    'Write(?:BasicConfigVersionFile|CompilerDetectionHeader))$');
const INSTEAD_OF_MODULE = new Map([
    ['FetchContent', 'Use file(DOWNLOAD) and file(ARCHIVE_EXTRACT).'],
    ['ExternalProject', 'Use file(DOWNLOAD) and file(ARCHIVE_EXTRACT).'],
    ['BundleUtilities', 'Use file(GET_RUNTIME_DEPENDENCIES).'],
    ['GetPrerequisites', 'Use file(GET_RUNTIME_DEPENDENCIES).'],
    ['CPack', 'Use file(ARCHIVE_CREATE).'],
    ['CMakePrintHelpers', 'Use message().'],
    ['ProcessorCount', 'Use cmake_host_system_information(RESULT <variable> QUERY NUMBER_OF_LOGICAL_CORES).'],
]);
/** The one module that holds nothing: its command is built in. */
const EMPTY_MODULE = 'CMakeParseArguments';
function insteadOfProgram({ args }) {
    const words = args.map(({ text }) => text);
    const tool = words[Math.max(words.indexOf('-E'), words.indexOf('COMMAND')) + 1] ?? '';
    const [, command] = INSTEAD_OF_TOOL.find(([tools]) => tools.test(tool)) ?? [];
    return `${NO_PROGRAMS} ${command === undefined ? OWN_STEP : `In place of ${tool}, use ${command}.`}`;
}
/** Undefined unless it is a command of CMake that lies beyond the border. */
function refusalOf(invocation) {
    const { name, args, location } = invocation;
    const mode = args[0]?.text ?? '';
    if (name === 'cmake_language' && ['DEFER', 'SET_DEPENDENCY_PROVIDER', 'TRACE'].includes(mode)) {
        const hint = 'A script has CALL, EVAL, EXIT and GET_MESSAGE_LOG_LEVEL.';
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_UNSUPPORTED', `${name}(${mode}) is not supported`, { hint, location });
    }
    const startsProgram = name === 'execute_process' || name === 'exec_program';
    const hint = startsProgram ? insteadOfProgram(invocation) : REFUSED.find(([names]) => names.test(name))?.[1];
    if (hint === undefined)
        return undefined;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_UNSUPPORTED', `${name}() is not supported`, { hint, location });
}
function unknownCommand(invocation, known) {
    const { name, location } = invocation;
    const general = 'It is no command that a script has, and no function() or macro() has defined it.';
    const hint = name.length > 3 ? (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(name, known, general) : general;
    return (refusalOf(invocation) ?? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_UNSUPPORTED', `${name}() is not supported`, { hint, location }));
}
/** `mayBeOwn` says that CMAKE_MODULE_PATH has yet to be searched. */
function isModuleName(name, mayBeOwn) {
    return MODULE.test(name) || (!mayBeOwn && MODULE_FAMILY.test(name) && name !== EMPTY_MODULE);
}
function moduleRefusal(name) {
    const instead = INSTEAD_OF_MODULE.get(name) ?? 'include() takes files of your own, by their path or CMAKE_MODULE_PATH.';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_UNSUPPORTED', `the module ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not supported`, {
        hint: `A script has none of CMake's modules. ${instead}`,
    });
}


/***/ }),

/***/ 33215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HJ: () => (/* binding */ findSubCommand),
/* harmony export */   XD: () => (/* binding */ optionOf),
/* harmony export */   ZJ: () => (/* binding */ synopsis)
/* harmony export */ });
/* unused harmony exports subCommandsOf, synopsisWords */
/* harmony import */ var _commands_registry_generated_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14911);
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32699);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37142);
// The sub-commands of `file()`, as the descriptors declare them.





/** The option that a slot fills, if it fills one. */
function optionOf(slot) {
    if (typeof slot === 'string')
        return slot;
    return 'optional' in slot ? slot.optional : 'rest' in slot ? slot.rest : undefined;
}
function subCommandsOf(command) {
    return command.script.map((form) => {
        const positional = form.signature.map(optionOf);
        const names = form.keywords ?? Object.keys(command.options).filter((name) => !positional.includes(name));
        const keywords = Object.entries((0,_core_command_js__WEBPACK_IMPORTED_MODULE_1__/* .allOptions */ .AM)(command))
            .filter(([name]) => names.includes(name))
            .map(([name, option]) => [option.keyword ?? (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .keywordCase */ .Qv)(name), { name, option }]);
        return { name: form.name ?? (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .keywordCase */ .Qv)(command.name), command, form, keywords: new Map(keywords) };
    });
}
const SUB_COMMANDS = new Map(_commands_registry_generated_js__WEBPACK_IMPORTED_MODULE_0__.COMMANDS.flatMap(subCommandsOf).map((sub) => [sub.name, sub]));
const UNDOCUMENTED = new Map([
    ['DIFFERENT', 'Compare what file(SHA256) gives for the two files, or use file(COPY_FILE ... ONLY_IF_DIFFERENT).'],
    ['READ_ELF', 'file(GET_RUNTIME_DEPENDENCIES) finds the libraries that a program needs.'],
    ...['CHANGE', 'CHECK', 'REMOVE', 'SET'].map((action) => [`RPATH_${action}`, 'Use a tool such as patchelf in a step of its own.']),
]);
function findSubCommand(name) {
    const found = SUB_COMMANDS.get(name);
    if (found)
        return found;
    const instead = UNDOCUMENTED.get(name);
    if (instead !== undefined) {
        const message = `file(${name}) is not supported: CMake keeps it for itself, and does not document it`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('SCRIPT_UNSUPPORTED', message, { hint: instead });
    }
    const names = [...SUB_COMMANDS.keys()];
    const hint = (0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(name, names, `There are ${names.join(', ')}.`);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('UNKNOWN_COMMAND', `file() has no sub-command ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)}`, { hint });
}
function slotSynopsis(slot, { options }) {
    const name = optionOf(slot);
    if (name === undefined)
        return '<variable>';
    const word = `<${(0,_core_names_js__WEBPACK_IMPORTED_MODULE_4__/* .keywordCase */ .Qv)(name).toLowerCase()}>`;
    if (typeof slot === 'string')
        return word;
    return 'rest' in slot ? (options[name]?.required ? `${word}...` : `[${word}...]`) : `[${word}]`;
}
/** The words of a call's synopsis, each keyword with its value as one. */
function synopsisWords({ name, command, form, keywords }) {
    const options = [...keywords].map(([keyword, { option }]) => {
        const many = option.shape === 'list' && !option.repeated ? '...' : '';
        const usage = option.shape === 'flag' ? keyword : `${keyword} <value>${many}`;
        return (option.required ? usage : `[${usage}]`) + (option.repeated ? '...' : '');
    });
    const variables = Object.keys(form.variables ?? {}).map((keyword) => `[${keyword} <variable>]`);
    return [name, ...form.signature.map((slot) => slotSynopsis(slot, command)), ...options, ...variables];
}
function synopsis(sub) {
    return sub.form.synopsis ?? `file(${synopsisWords(sub).join(' ')})`;
}


/***/ }),

/***/ 2762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ Script),
/* harmony export */   l: () => (/* binding */ wholeOf)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96336);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4005);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17752);
/* harmony import */ var _border_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57072);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40481);
// Runs statements. It knows no command: those are in the tables of language/. Blocks and calls are frames on a stack
// of its own, so that no script can overflow JavaScript's, and it awaits only where a command has to.









const USUAL_DEPTH = 1000;
const GREATEST_DEPTH = 10_000;
// Reading the clock takes as long as a simple step.
const STEPS_PER_CHECKPOINT = 8;
const isCall = (kind) => kind !== 'loop' && kind !== 'block';
function wholeOf(statements) {
    return { statements, start: 0, end: statements.length };
}
class Script {
    commands;
    variables = new _variables_js__WEBPACK_IMPORTED_MODULE_7__/* .Variables */ .ut();
    frames = [];
    /** With the script's variables and environment. */
    context;
    /** The statement that is running, where errors and warnings are placed. */
    current;
    /** A copy, so that `set(ENV{...})` does not reach the program that runs the script. */
    environment;
    postponed = [];
    failure;
    constructor(outer, commands) {
        this.commands = commands;
        const get = (name) => {
            const bytes = this.variables.get((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(name));
            return bytes && (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(bytes);
        };
        const has = (name) => this.variables.get((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(name)) !== undefined;
        this.environment = { ...outer.environment };
        this.context = {
            ...outer,
            variables: { get, has },
            environment: this.environment,
            log: { ...outer.log, warning: (text, location) => outer.log.warning(text, location ?? this.current?.location) },
        };
    }
    lookUp = (name, domain) => {
        if (domain === 'variable')
            return this.variables.get(name) ?? '';
        return (domain === 'CACHE' ? this.variables.cached(name) : this.environmentValue(name)) ?? '';
    };
    get frame() {
        const frame = this.frames[this.frames.length - 1];
        if (frame)
            return frame;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INTERNAL', 'no script is running');
    }
    environmentValue(name) {
        const value = (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .variableValue */ .eV)((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(name), this.context);
        return value && (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(value);
    }
    setEnvironment(name, value) {
        this.environment[(0,_system_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .variableName */ .cG)((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(name), this.context)] = value && (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(value);
    }
    expand(statement) {
        const values = [];
        for (const expander of (0,_arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .expandersOf */ .i)(statement))
            expander(this.lookUp, values);
        return values;
    }
    perform(statement) {
        const handler = this.commands.get(statement.name);
        if (!handler)
            throw (0,_border_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownCommand */ .k8)(statement, [...this.commands.keys()]);
        return handler(this, statement);
    }
    /** The body of the block that the current statement opens. The statements after the block come next. */
    takeBlock({ span }) {
        const { frame } = this;
        const start = frame.next;
        frame.next += span;
        return { statements: frame.statements, start, end: start + span - 1 };
    }
    enter({ statements, start, end }, { kind, isScope = false, again }) {
        const depth = (this.frames.at(-1)?.depth ?? -1) + Number(isCall(kind));
        if (isCall(kind))
            this.checkDepth(depth);
        if (isScope)
            this.variables.enterScope();
        const [opener, next] = [this.current, again ? end : start];
        const frame = { statements, start, end, kind, isScope, again, opener, depth, cleanUps: [], next };
        this.frames.push(frame);
        return frame;
    }
    leave() {
        const { cleanUps, isScope } = this.frame;
        for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop())
            cleanUp();
        if (isScope)
            this.variables.leaveScope();
        this.frames.pop();
    }
    /** Fails the script once it has run to its end. */
    failLater(error) {
        const placed = this.placer()(error);
        this.failure ??= placed;
        this.context.log.warning((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .formatError */ .Wk)(placed.with({ location: undefined })));
    }
    /** The work is done when the script has succeeded, and counts as that of the current statement. */
    atEnd(work) {
        const [statement, place] = [this.current, this.placer()];
        this.postponed.push(async () => {
            this.current = statement;
            await work().catch((error) => Promise.reject(place(error)));
        });
    }
    async run(statements) {
        this.enter(wholeOf(statements), { kind: 'file' });
        try {
            while (this.frames.length > 0)
                await this.runUntilWait();
        }
        catch (thrown) {
            const error = this.placer()(thrown);
            this.abandon();
            throw error;
        }
        if (this.failure)
            throw this.failure;
        for (const work of this.postponed)
            await work();
    }
    runUntilWait() {
        for (let step = 0; this.frames.length > 0; step = (step + 1) % STEPS_PER_CHECKPOINT) {
            const { frame } = this;
            const pause = step === 0 ? (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(this.context.signal) : undefined;
            if (pause)
                return pause;
            const statement = frame.next < frame.end ? frame.statements[frame.next++] : undefined;
            this.current = statement ?? frame.opener;
            if (statement) {
                const work = this.perform(statement);
                if (work)
                    return work;
            }
            else if (frame.again?.())
                frame.next = frame.start;
            else
                this.leave();
        }
    }
    /** Leaves all frames after a failure, so that only the variables of the top level remain. */
    abandon() {
        while (this.frames.length > 0) {
            try {
                this.leave();
            }
            catch {
                // The first failure is the one to report, and the clean-up that has failed is not tried again.
            }
        }
    }
    checkDepth(depth) {
        const wanted = parseInt(this.variables.get('CMAKE_MAXIMUM_RECURSION_DEPTH') ?? '', 10);
        const limit = Math.min(wanted > 0 ? wanted : USUAL_DEPTH, GREATEST_DEPTH);
        if (depth <= limit)
            return;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `calls and includes are nested beyond the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(limit)}`, {
            hint: 'Look for a function or macro that calls itself, or a file that includes itself, without end.',
        });
    }
    /** Returns a function that gives a failure the present place and chain of calls. */
    placer() {
        const location = this.current?.location;
        const calls = this.frames.flatMap(({ kind, opener }) => opener && isCall(kind) ? [{ name: opener.name, location: opener.location }] : []);
        calls.reverse();
        return (thrown) => {
            const error = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(thrown);
            return error.with({ location: error.location ?? location, calls: [...error.calls, ...calls] });
        };
    }
}


/***/ }),

/***/ 28034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ usage),
/* harmony export */   J0: () => (/* binding */ single),
/* harmony export */   Jq: () => (/* binding */ handlersOf),
/* harmony export */   T1: () => (/* binding */ family),
/* harmony export */   UW: () => (/* binding */ keywordValues),
/* harmony export */   Zd: () => (/* binding */ form),
/* harmony export */   os: () => (/* binding */ unexpected),
/* harmony export */   xR: () => (/* binding */ sortArguments)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37142);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87757);
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96336);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80690);
// What the commands of this folder are written with. Their arguments are byte strings.






function usage(expected) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `expected ${expected}`);
}
function unexpected(word, keywords) {
    const known = keywords.length > 0 ? `The keywords are ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)(keywords, 'and')}.` : undefined;
    const hint = (0,_core_names_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .ZA)((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_3__/* .fromByteString */ .q)(word), keywords, known);
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', `unexpected argument ${(0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(word)}`, { hint });
}
function handlersOf(builtins) {
    const entries = Object.entries(builtins).map(([name, builtin]) => [
        name,
        (script, statement) => builtin(script.expand(statement), script),
    ]);
    // It has the keys of `builtins`.
    return Object.fromEntries(entries);
}
/** In the synopsis, `[words]` may be left out, and `...` repeats. */
function form(synopsis, run) {
    const count = (text) => text.match(/\S+/g)?.length ?? 0;
    const most = synopsis.includes('...') ? Infinity : count(synopsis);
    return { synopsis, least: count(synopsis.replace(/\[.*?\]/g, '')), most, run };
}
function perform(start, { synopsis, least, most, run }, args, script) {
    const blame = (thrown) => {
        const error = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .toFileStepError */ .Gl)(thrown);
        throw error.location || error.command ? error : error.with({ command: `${start})` });
    };
    try {
        if (args.length >= least && args.length <= most)
            return run(args, script)?.catch(blame);
        const hint = `The call is ${start}${start.endsWith('(') ? '' : ' '}${synopsis}). Put a variable that may be empty or a list in quotes.`;
        throw args.length < least
            ? new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'too few arguments', { hint })
            : new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_OPTION', 'too many arguments', { hint });
    }
    catch (error) {
        blame(error);
    }
}
/** A command with one form. */
function single(name, synopsis, run) {
    const [start, only] = [`${name}(`, form(synopsis, run)];
    return (args, script) => perform(start, only, args, script);
}
/** A command whose next word chooses a form. `start` is what stands before that word, such as `list(`. */
function family(start, forms) {
    const table = new Map(Object.entries(forms).map(([word, chosen]) => [word, { chosen, start: start + word }]));
    return (args, script) => {
        const word = args.shift() ?? '';
        const found = table.get(word);
        if (found)
            return perform(found.start, found.chosen, args, script);
        const names = [...table.keys()];
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNKNOWN_COMMAND', `${start.trimEnd()}) has no sub-command ${(0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(word)}`, {
            hint: (0,_core_names_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .ZA)((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_3__/* .fromByteString */ .q)(word), names, `There are ${names.join(', ')}.`),
        });
    };
}
/** More than `mostLoose` arguments that belong to no keyword are an error. */
function sortArguments(args, keywords, mostLoose = 0) {
    const isKeyword = (word) => Object.hasOwn(keywords, word);
    const { given, rest } = { given: {}, rest: [] };
    let open;
    const close = () => {
        if (open && keywords[open] === 'one')
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', `${open} needs a value`);
    };
    for (const word of args) {
        if (isKeyword(word)) {
            close();
            if (keywords[word] !== 'many' || !given[word])
                given[word] = [];
            open = keywords[word] === 'none' ? undefined : word;
        }
        else if (open) {
            given[open]?.push(word);
            if (keywords[open] === 'one')
                open = undefined;
        }
        else if (rest.push(word) > mostLoose)
            throw unexpected(word, Object.keys(keywords));
    }
    close();
    return { given, rest };
}
/** Reads arguments that are all `KEYWORD value`, whatever the value is. Of two with one keyword, the last counts. */
function keywordValues(args, names) {
    const values = {};
    for (let index = 0; index < args.length; index += 2) {
        const [word = '', value] = args.slice(index, index + 2);
        const name = names.find((known) => known === word);
        if (name === undefined)
            throw unexpected(word, names);
        if (value === undefined)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', `${name} needs a value`);
        values[name] = value;
    }
    return values;
}


/***/ }),

/***/ 94342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BY: () => (/* binding */ nameWithin),
/* harmony export */   Y: () => (/* binding */ changeInParent),
/* harmony export */   gv: () => (/* binding */ propagate),
/* harmony export */   pz: () => (/* binding */ storeMatch)
/* harmony export */ });
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80690);

const MATCH_NAMES = Array.from({ length: 10 }, (_, group) => `CMAKE_MATCH_${group}`);
/** The name in `ENV{name}` or `CACHE{name}`. */
function nameWithin(domain, written) {
    return written.endsWith('}') && written.startsWith(`${domain}{`) ? written.slice(domain.length + 1, -1) : undefined;
}
function changeInParent(name, { variables, context }, change) {
    if (variables.inParent(name, change))
        return;
    context.log.warning(`${(0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .shown */ .SP)(name)} stays as it is: the top level of a script has no PARENT_SCOPE.`);
}
/** Gives the parent scope these variables as they are here. */
function propagate(names, script) {
    const { variables } = script;
    for (const name of names) {
        const own = variables.binding(name);
        changeInParent(name, script, () => own
            ? variables.publish(name, own.value, { form: own.publication?.form ?? 'text' }, own.exact)
            : variables.unset(name));
    }
}
/** Sets `CMAKE_MATCH_<n>` and `CMAKE_MATCH_COUNT` after a search. An empty group leaves its variable unset if it is. */
function storeMatch(captures, { variables }) {
    const oldCount = variables.get('CMAKE_MATCH_COUNT');
    const stale = oldCount === undefined ? -1 : parseInt(oldCount, 10) || 0;
    let count = captures ? '' : '0';
    const groups = Math.min(Math.max(captures?.length ?? 0, stale + 1), MATCH_NAMES.length);
    for (let group = 0; group < groups; group += 1) {
        const [name = '', text] = [MATCH_NAMES[group], captures?.[group]];
        if (text)
            count = String(group);
        if (text || (group <= stale && variables.get(name)))
            variables.set(name, text ?? '');
    }
    if (captures || oldCount !== undefined)
        variables.set('CMAKE_MATCH_COUNT', count);
}


/***/ }),

/***/ 4672:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M5: () => (/* binding */ LAST_POLICY),
/* harmony export */   Wm: () => (/* binding */ predefinedVariables),
/* harmony export */   dB: () => (/* binding */ CMAKE_VERSION),
/* harmony export */   oe: () => (/* binding */ placeOfScript)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89185);
// The variables that a script finds set.


/** The release that filestep follows, and the number of its last policy. */
const CMAKE_VERSION = [4, 3, 1];
const LAST_POLICY = 210;
const SYSTEMS = {
    linux: ['Linux', 'UNIX', 'LINUX'],
    darwin: ['Darwin', 'UNIX', 'APPLE'],
    win32: ['Windows', 'WIN32'],
};
/** `file` is absent for a script that was given as text. */
function placeOfScript(file, { directory, platform }) {
    return {
        DIR: (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(file === undefined ? directory : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), platform),
        FILE: (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(file ?? '', platform),
    };
}
function predefinedVariables(file, context) {
    const { directory, platform } = context;
    const [system, ...flags] = SYSTEMS[platform] ?? [platform, 'UNIX'];
    const directories = ['SOURCE', 'BINARY', 'CURRENT_SOURCE', 'CURRENT_BINARY'];
    const { DIR, FILE } = placeOfScript(file, context);
    return {
        ...Object.fromEntries(directories.map((kind) => [`CMAKE_${kind}_DIR`, (0,_system_paths_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(directory, platform)])),
        ...Object.fromEntries(flags.flatMap((flag) => [flag, `CMAKE_HOST_${flag}`]).map((name) => [name, '1'])),
        CMAKE_CURRENT_LIST_DIR: DIR,
        CMAKE_CURRENT_LIST_FILE: FILE,
        CMAKE_SCRIPT_MODE_FILE: FILE,
        CMAKE_HOST_SYSTEM_NAME: system,
        CMAKE_HOST_EXECUTABLE_SUFFIX: platform === 'win32' ? '.exe' : '',
        CMAKE_VERSION: CMAKE_VERSION.join('.'),
        CMAKE_MAJOR_VERSION: String(CMAKE_VERSION[0]),
        CMAKE_MINOR_VERSION: String(CMAKE_VERSION[1]),
        CMAKE_PATCH_VERSION: String(CMAKE_VERSION[2]),
        CMAKE_TWEAK_VERSION: '0',
    };
}


/***/ }),

/***/ 74487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ checkAhead)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _system_access_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46064);
/* harmony import */ var _border_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57072);
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33215);
/* harmony import */ var _predefined_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4672);
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39144);
// Refuses, before anything runs, what a script cannot do. It looks into the included files whose names are plain.







/** The others are checked when they are included. */
const MOST_FILES = 1000;
const WRITING = /^(?:WRITE|APPEND|CONFIGURE|DOWNLOAD|COPY|INSTALL|RENAME|REMOVE|CREATE_LINK)/;
const isWord = (argument) => /^\w+$/.test(argument?.text ?? '');
/** `cmake_language(CALL name ...)` counts as `name(...)`. */
function directly(invocation) {
    const [mode, name] = invocation.args;
    if (invocation.name !== 'cmake_language' || mode?.text !== 'CALL' || !isWord(name))
        return invocation;
    return { ...invocation, name: name.text.toLowerCase(), args: invocation.args.slice(2) };
}
/** The file that an argument names, if that can be told from the predefined variables alone, and it is there. */
function knownFile({ text, location }, context) {
    const known = new Map(Object.entries((0,_predefined_js__WEBPACK_IMPORTED_MODULE_5__/* .predefinedVariables */ .Wm)(location.file, context)));
    const name = text.replace(/\$\{(\w+)\}/g, (reference, variable) => known.get(variable) ?? reference);
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(context.directory, name);
    return !name.includes('${') && (0,_system_access_js__WEBPACK_IMPORTED_MODULE_2__/* .isReadableFile */ .Jj)(file) ? file : undefined;
}
class Preflight {
    script;
    isOpen;
    sources = [];
    files = new Set();
    /** The commands that the script defines, or asks for with `if(COMMAND)`. */
    defined = new Set();
    askedFor = new Set();
    /** The base names of the files that it may write. */
    written = new Set();
    hasModulePath;
    /** `isOpen` says that commands may be defined where this check cannot look. */
    constructor(script, isOpen) {
        this.script = script;
        this.isOpen = isOpen;
        this.hasModulePath = script.variables.get('CMAKE_MODULE_PATH') !== undefined;
    }
    async check(statements) {
        this.sources.push({ statements, calls: [] });
        for (const source of this.sources) {
            for (const statement of source.statements) {
                const invocation = directly(statement);
                this.note(invocation);
                if (invocation.name === 'include')
                    await this.follow(invocation, source);
            }
        }
        for (const source of this.sources)
            this.checkSource(source);
    }
    note({ name, args }) {
        const [first] = args;
        if (name === 'function' || name === 'macro') {
            if (isWord(first))
                this.defined.add(first.text.toLowerCase()).add(`_${first.text.toLowerCase()}`);
            else
                this.isOpen = true;
        }
        if (name === 'cmake_language' && ['EVAL', 'CALL'].includes(first?.text ?? ''))
            this.isOpen = true;
        const mayWrite = name === 'configure_file' || (name === 'file' && WRITING.test(first?.text ?? ''));
        for (const [index, { text }] of args.entries()) {
            if (mayWrite)
                this.written.add(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(text));
            if (text === 'CMAKE_MODULE_PATH')
                this.hasModulePath = true;
            if (text === 'COMMAND' && name.endsWith('if'))
                this.askedFor.add(args[index + 1]?.text.toLowerCase() ?? '');
        }
    }
    async follow({ name, args: [first], location }, from) {
        if (first?.text === _border_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY_MODULE */ .D4)
            return;
        const { context } = this.script;
        const file = first && this.files.size < MOST_FILES ? knownFile(first, context) : undefined;
        // The script may yet write the file anew.
        if (file === undefined || this.written.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file)))
            this.isOpen = true;
        else if (!this.files.has(file)) {
            this.files.add(file);
            const calls = [{ name, location }, ...from.calls];
            try {
                this.sources.push({ statements: (0,_statements_js__WEBPACK_IMPORTED_MODULE_6__/* .readStatements */ .bA)(await (0,_statements_js__WEBPACK_IMPORTED_MODULE_6__/* .readSource */ .o$)(file, file, context), file), calls });
            }
            catch (error) {
                throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(error).with({ calls });
            }
        }
    }
    checkSource({ statements, calls }) {
        let conditions = 0;
        for (const statement of statements) {
            conditions += Number(statement.name === 'if') - Number(statement.name === 'endif');
            try {
                this.checkCall(directly(statement), conditions > 0);
            }
            catch (thrown) {
                const error = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(thrown);
                throw error.with({ location: error.location ?? statement.args[0]?.location, calls });
            }
        }
    }
    checkCall(invocation, isConditional) {
        const { commands, context } = this.script;
        const { name, args } = invocation;
        const [first] = args;
        if (this.defined.has(name))
            return;
        const refusal = commands.has(name) && name !== 'cmake_language' ? undefined : (0,_border_js__WEBPACK_IMPORTED_MODULE_3__/* .refusalOf */ .Of)(invocation);
        if (refusal)
            throw refusal;
        if (!commands.has(name) && !this.isOpen && !this.askedFor.has(name)) {
            throw (0,_border_js__WEBPACK_IMPORTED_MODULE_3__/* .unknownCommand */ .k8)(invocation, [...commands.keys(), ...this.defined]);
        }
        // A condition may keep a sub-command from a release that lacks it.
        if (name === 'file' && isWord(first) && !isConditional)
            (0,_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .findSubCommand */ .HJ)(first.text);
        if (name !== 'include' || !first)
            return;
        if (first.text.startsWith('${CMAKE_ROOT}/'))
            throw (0,_border_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleRefusal */ .DS)(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(first.text, '.cmake'));
        if ((0,_border_js__WEBPACK_IMPORTED_MODULE_3__/* .isModuleName */ .yZ)(first.text, this.hasModulePath) && !knownFile(first, context))
            throw (0,_border_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleRefusal */ .DS)(first.text);
    }
}
/** `isIncluded` is for statements that a running script has come upon. */
function checkAhead(script, statements, isIncluded) {
    return new Preflight(script, isIncluded).check(statements);
}


/***/ }),

/***/ 55219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./engines/cmake/byte-string.js
var byte_string = __webpack_require__(96336);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./frontends/script/interpreter.js
var interpreter = __webpack_require__(2762);
// EXTERNAL MODULE: ./core/names.js
var names = __webpack_require__(37142);
// EXTERNAL MODULE: ./core/outputs.js
var core_outputs = __webpack_require__(85840);
// EXTERNAL MODULE: ./frontends/host/execute.js
var execute = __webpack_require__(77638);
// EXTERNAL MODULE: ./frontends/host/prepare.js
var prepare = __webpack_require__(98990);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./frontends/script/forms.js
var script_forms = __webpack_require__(33215);
;// CONCATENATED MODULE: ./frontends/script/later-keywords.js
/**
 * The keywords that sub-commands of release 1.0.0 have gained since. A script may use such a word as the name of a
 * file or variable, so it is a keyword only where it cannot be that.
 */
const LATER_KEYWORDS = {
    ARCHIVE_CREATE: ['FILES', 'BASE_DIRECTORY', 'PREFIX', 'EXECUTABLES', 'CHECKSUMS'],
    ARCHIVE_EXTRACT: ['BIN', 'ADD_TO_PATH', 'PROGRAMS'],
    DOWNLOAD: [
        ...['REPOSITORY', 'TAG', 'ASSET', 'TOKEN', 'RELEASE_TAG', 'PERMISSIONS', 'REQUIRE_PIN', 'CACHE_TIMEOUT'],
        ...['BIN', 'PROGRAMS', 'PATTERNS', 'PATTERNS_EXCLUDE', 'ENCODING', 'MAX_SIZE', 'MAX_ENTRIES'],
    ],
    GET_RUNTIME_DEPENDENCIES: ['POST_EXCLUDE_FILES_STRICT'],
    UPLOAD: ['METHOD', 'FORM', 'FORM_FILE'],
};

;// CONCATENATED MODULE: ./frontends/script/bind.js
// Sorts the arguments of a `file()` call into raw inputs and output variables, as the call's form says.





class Binder {
    sub;
    args;
    isItem;
    values = new Map();
    variables = {};
    variableKeywords;
    position = 0;
    constructor(sub, args, isItem) {
        this.sub = sub;
        this.args = args;
        this.isItem = isItem;
        this.variableKeywords = new Map(Object.entries(sub.form.variables ?? {}));
    }
    bind() {
        const { form, command } = this.sub;
        for (const slot of form.signature)
            this.fillSlot(slot);
        for (let word = this.next(); word !== undefined; word = this.next())
            this.readWord(word);
        const inputs = [...this.values].map(([name, values]) => [name, command.options[name]?.shape === 'list' ? values : values.join('')]);
        const caught = this.variableKeywords.get(form.catches ?? '');
        return {
            inputs: { ...form.defaults, ...Object.fromEntries(inputs) },
            variables: this.variables,
            catches: caught !== undefined && caught in this.variables,
        };
    }
    /** Optional and remaining values may stand anywhere among the keywords, so `readWord` places those. */
    fillSlot(slot) {
        if (typeof slot !== 'string' && !('into' in slot))
            return;
        const word = this.next();
        if (word === undefined)
            throw this.missing('too few arguments');
        if (typeof slot === 'string')
            this.values.set(slot, [word]);
        else
            this.variables[slot.into] = word;
    }
    readWord(word) {
        const output = this.variableKeywords.get(word);
        const keyword = this.sub.keywords.get(word);
        if (this.isLater(word) && this.isPositional(word))
            this.placeLooseValue(word);
        else if (output !== undefined)
            this.variables[output] = this.valueOf(word);
        else if (!keyword)
            this.placeLooseValue(word);
        else if (keyword.option.shape === 'flag')
            this.values.set(keyword.name, ['true']);
        else if (keyword.option.shape !== 'list')
            this.values.set(keyword.name, [this.valueOf(word)]);
        else {
            const items = this.itemsOf(keyword.name);
            if (!keyword.option.allowEmpty)
                items.push(this.valueOf(word));
            while (!keyword.option.repeated && this.isItemNext(word))
                items.push(this.next() ?? '');
        }
    }
    /** The option that takes the next value that belongs to no keyword. */
    openSlot() {
        const slot = this.sub.form.signature.find((open) => typeof open !== 'string' && ('rest' in open || ('optional' in open && !this.values.has(open.optional))));
        return slot && (0,script_forms/* optionOf */.XD)(slot);
    }
    placeLooseValue(word) {
        const name = this.openSlot();
        if (name === undefined)
            throw this.unexpected(word);
        this.itemsOf(name).push(word);
    }
    itemsOf(name) {
        const items = this.values.get(name) ?? [];
        this.values.set(name, items);
        return items;
    }
    /** A keyword is not taken for a value, except after itself, as in `STATUS STATUS`. */
    valueOf(keyword) {
        const word = this.next();
        if (word === undefined)
            throw this.missing(`${keyword} needs a value`);
        if (!this.isKeyword(word) || word === keyword || (this.isLater(word) && !this.isLater(keyword)))
            return word;
        throw this.missing(`${keyword} needs a value`);
    }
    isItemNext(list) {
        const word = this.args[this.position];
        if (word === undefined)
            return false;
        if (!this.isKeyword(word))
            return true;
        if (!this.isLater(word) || this.isLater(list))
            return false;
        return (!this.isFlag(word) && !this.hasValueAt(this.position + 1)) || this.isItem(word, list);
    }
    /** Whether the later keyword that was just read is the file in `file(DOWNLOAD <url> BIN)`. */
    isPositional(word) {
        if (this.openSlot() === undefined)
            return false;
        return this.isFlag(word) ? this.position <= this.sub.form.signature.length : !this.hasValueAt(this.position);
    }
    hasValueAt(position) {
        const word = this.args[position];
        return word !== undefined && (!this.isKeyword(word) || this.isLater(word));
    }
    isKeyword(word) {
        return this.sub.keywords.has(word) || this.variableKeywords.has(word);
    }
    isFlag(word) {
        return this.sub.keywords.get(word)?.option.shape === 'flag';
    }
    isLater(word) {
        return LATER_KEYWORDS[this.sub.name]?.includes(word) ?? false;
    }
    next() {
        return this.args[this.position++];
    }
    missing(message) {
        return new errors/* FileStepError */.fV('MISSING_OPTION', message, { hint: `The call is ${(0,script_forms/* synopsis */.ZJ)(this.sub)}` });
    }
    unexpected(word) {
        const hint = (0,names/* suggest */.ZA)(word, [...this.sub.keywords.keys(), ...this.variableKeywords.keys()]);
        // An unquoted header or password falls apart into several arguments.
        const mayBeSecret = hint === undefined && Object.values(this.sub.command.options).some((option) => option.secrets);
        const message = `unexpected argument ${mayBeSecret ? `number ${this.position + 1}` : (0,format/* quote */.hD)(word)}`;
        return new errors/* FileStepError */.fV('UNKNOWN_OPTION', message, { hint: hint ?? `The call is ${(0,script_forms/* synopsis */.ZJ)(this.sub)}` });
    }
}
function bindArguments(sub, args, isItem = () => false) {
    return new Binder(sub, args, isItem).bind();
}

;// CONCATENATED MODULE: ./frontends/script/file-call.js









// Puts the outputs in order.
let clock = 0;
function operationOf({ command, form }, { inputs }, context, { rules } = {}) {
    const spell = (name, option) => option?.keyword ?? (0,names/* keywordCase */.Qv)(name);
    const syntax = { spell, dialect: 'cmake', rules: { advises: false, ...form.rules, ...rules } };
    return (0,prepare/* prepareOperation */.R)(command, inputs, syntax, context);
}
function contextFor({ context, frames }, { defersTo }) {
    const frame = frames.findLast(({ kind }) => kind === defersTo);
    return frame ? { ...context, defer: (cleanUp) => frame.cleanUps.push(() => void cleanUp()) } : context;
}
async function outcomeOf(sub, call, script, changes) {
    const context = contextFor(script, changes);
    try {
        return await (0,execute/* execute */.g7)(operationOf(sub, call, context, changes), context);
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        if (!call.catches || error.fatal || !(0,execute/* isRecoverable */.T0)(error))
            throw error;
        // As in CMake, a result is one line.
        return (0,execute/* failureOutputs */.rd)(error.with({ hint: undefined, message: error.message.replace(/\n\s*/g, ' ') }), context);
    }
}
async function named(name, work) {
    try {
        await work();
    }
    catch (error) {
        throw (0,system_errors/* toFileStepError */.Gl)(error).with({ command: `file(${name})` });
    }
}
function toolsFor(sub, script) {
    const tools = {
        context: script.context,
        isInFunction: script.frames.some(({ kind }) => kind === 'function'),
        atEnd: (work) => script.atEnd(() => named(sub.name, work)),
        bind: (args, isItem) => bindArguments(sub, args, isItem),
        check: (call) => operationOf(sub, call, script.context).values,
        set(name, value, text = typeof value === 'string' ? value : value.join(';')) {
            const form = typeof value === 'string' ? 'text' : 'arguments';
            script.variables.publish((0,byte_string/* toByteString */.p)(name), (0,byte_string/* toByteString */.p)(text), { form, fileCall: (clock += 1) }, value);
        },
        async perform(call, changes = {}) {
            const outputs = await outcomeOf(sub, call, script, changes);
            for (const [output, name] of Object.entries(call.variables)) {
                const value = outputs[output] ?? '';
                tools.set(name, Array.isArray(value) ? value : (0,core_outputs/* outputText */.j)(value));
            }
            return outputs;
        },
    };
    return tools;
}
const callFile = async (script, statement) => {
    const [name, ...args] = script.expand(statement).map(byte_string/* fromByteString */.q);
    if (name === undefined)
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'file() needs a sub-command, such as READ');
    const sub = (0,script_forms/* findSubCommand */.HJ)(name);
    const tools = toolsFor(sub, script);
    const { hook } = sub.form;
    await named(name, async () => (hook ? (await hook()).interpret(args, tools) : tools.perform(tools.bind(args))));
};

// EXTERNAL MODULE: ./engines/cmake/truth.js
var truth = __webpack_require__(10773);
// EXTERNAL MODULE: ./engines/cmake/values/checks.js
var checks = __webpack_require__(80690);
// EXTERNAL MODULE: ./frontends/script/predefined.js
var predefined = __webpack_require__(4672);
// EXTERNAL MODULE: ./frontends/script/language/definition.js
var definition = __webpack_require__(28034);
// EXTERNAL MODULE: ./engines/cmake/lists.js
var lists = __webpack_require__(34989);
// EXTERNAL MODULE: ./engines/cmake/values/text.js
var values_text = __webpack_require__(97884);
;// CONCATENATED MODULE: ./frontends/script/language/message.js






const MESSAGE_LEVELS = new Map([
    ['FATAL_ERROR', 'stop'],
    ['SEND_ERROR', 'spoil'],
    ...['WARNING', 'AUTHOR_WARNING', 'DEPRECATION'].map((mode) => [mode, 'warning']),
    ...['NOTICE', 'STATUS', 'CHECK_START', 'CHECK_PASS', 'CHECK_FAIL'].map((mode) => [mode, 'info']),
    ...['VERBOSE', 'DEBUG', 'TRACE', 'CONFIGURE_LOG'].map((mode) => [mode, 'debug']),
]);
/** The checks that have started and not ended, innermost last. */
const openChecks = new WeakMap();
/** The outcome of a check repeats what was checked. */
function withCheck(mode, text, script) {
    if (!['CHECK_START', 'CHECK_PASS', 'CHECK_FAIL'].includes(mode))
        return text;
    const open = openChecks.get(script) ?? [];
    openChecks.set(script, open);
    if (mode !== 'CHECK_START')
        return (0,checks/* join */.fj)([...open.splice(-1), text], ' - ');
    open.push(text);
    return text;
}
function indented(text, { variables }) {
    const indent = (0,checks/* join */.fj)((0,lists/* splitList */.ry)(variables.get('CMAKE_MESSAGE_INDENT') ?? ''), '');
    return indent + (0,values_text/* replaceText */.ee)(text, '\n', `\n${indent}`);
}
const message = (args, script) => {
    const [mode] = args;
    if (mode === undefined)
        throw (0,definition/* usage */.CI)('message([<mode>] <text>...)');
    const level = MESSAGE_LEVELS.get(mode);
    const bytes = (0,checks/* join */.fj)(args.slice(level ? 1 : 0), '');
    const { log } = script.context;
    if (level === 'stop')
        throw new errors/* FileStepError */.fV('SCRIPT_FAILED', (0,byte_string/* fromByteString */.q)(bytes));
    if (level === 'spoil')
        script.failLater(new errors/* FileStepError */.fV('SCRIPT_FAILED', (0,byte_string/* fromByteString */.q)(bytes)));
    else if (level === 'warning')
        log.warning((0,byte_string/* fromByteString */.q)(bytes));
    else
        log[level ?? 'info']((0,byte_string/* fromByteString */.q)(indented(withCheck(mode, bytes, script), script)));
};

// EXTERNAL MODULE: ./frontends/script/language/scopes.js
var scopes = __webpack_require__(94342);
;// CONCATENATED MODULE: ./frontends/script/language/basics.js
// The commands that every script has at hand.







function setCacheEntry(name, values, isForced, { variables }) {
    if (isForced || variables.cached(name) === undefined)
        variables.setCached(name, (0,checks/* join */.fj)(values));
}
const set = (args, script) => {
    const [name, values] = [args[0], args.slice(1)];
    if (name === undefined)
        throw (0,definition/* usage */.CI)('set(<variable> <value>...)');
    const { variables } = script;
    const environmentName = (0,scopes/* nameWithin */.BY)('ENV', name);
    if (environmentName)
        return script.setEnvironment(environmentName, values[0] || undefined);
    const cacheName = (0,scopes/* nameWithin */.BY)('CACHE', name);
    if (cacheName) {
        if (!values.includes('VALUE'))
            throw (0,definition/* usage */.CI)('set(CACHE{<variable>} [FORCE] VALUE <value>...)');
        const settings = values.slice(0, values.indexOf('VALUE'));
        const isForced = settings.includes('FORCE') || settings.includes('INTERNAL');
        return setCacheEntry(cacheName, values.slice(settings.length + 1), isForced, script);
    }
    const assign = () => (values.length === 0 ? variables.unset(name) : variables.set(name, (0,checks/* join */.fj)(values)));
    if (values.at(-1) === 'PARENT_SCOPE') {
        values.pop();
        return (0,scopes/* changeInParent */.Y)(name, script, assign);
    }
    const hasForce = values.length > 3 && values.at(-1) === 'FORCE';
    if (values.at(hasForce ? -4 : -3) === 'CACHE') {
        const [, type] = values.splice(hasForce ? -4 : -3);
        return setCacheEntry(name, values, hasForce || type === 'INTERNAL', script);
    }
    if (hasForce || values.at(-1) === 'CACHE' || values.at(-2) === 'CACHE')
        throw (0,definition/* usage */.CI)('set(<variable> <value>... CACHE <type> <help> [FORCE])');
    assign();
};
const unset = ([name, option, ...extra], script) => {
    if (name === undefined || extra.length > 0 || ![undefined, 'CACHE', 'PARENT_SCOPE'].includes(option)) {
        throw (0,definition/* usage */.CI)('unset(<variable> [CACHE|PARENT_SCOPE])');
    }
    const { variables } = script;
    const environmentName = (0,scopes/* nameWithin */.BY)('ENV', name);
    const cacheName = option === 'CACHE' ? name : (0,scopes/* nameWithin */.BY)('CACHE', name);
    if (environmentName)
        script.setEnvironment(environmentName, undefined);
    else if (cacheName)
        variables.setCached(cacheName, undefined);
    else if (option)
        (0,scopes/* changeInParent */.Y)(name, script, () => variables.unset(name));
    else
        variables.unset(name);
};
const basics_option = ([name, help, initial = '', ...extra], { variables }) => {
    if (name === undefined || help === undefined || extra.length > 0)
        throw (0,definition/* usage */.CI)('option(<variable> <help> [<value>])');
    if (!variables.binding(name))
        variables.setCached(name, variables.cached(name) ?? (0,truth/* onOff */.Ro)((0,truth/* isTrueWord */.NW)(initial)), true);
};
const minimumRequired = ([keyword, range = ''], { variables }) => {
    const [, major, minor, patch = '0'] = /^(\d+)\.(\d+)(?:\.(\d+))?/.exec(range) ?? [];
    if (keyword !== 'VERSION' || major === undefined)
        throw (0,definition/* usage */.CI)('cmake_minimum_required(VERSION <major>.<minor>)');
    const difference = [major, minor, patch].map((part, index) => Number(part) - (predefined/* CMAKE_VERSION */.dB[index] ?? 0)).find(Boolean) ?? 0;
    if (difference > 0) {
        throw new errors/* FileStepError */.fV('SCRIPT_UNSUPPORTED', `the script needs CMake ${range}, and filestep follows ${predefined/* CMAKE_VERSION */.dB.join('.')}`);
    }
    variables.set('CMAKE_MINIMUM_REQUIRED_VERSION', range.replace(/\.\.\..*/s, ''));
};
const policy = ([action = '', id, value], { variables, context: { log } }) => {
    if (!['VERSION', 'SET', 'GET', 'PUSH', 'POP'].includes(action))
        throw (0,definition/* usage */.CI)('cmake_policy(VERSION|SET|GET|PUSH|POP ...)');
    if (action === 'GET' && value !== undefined)
        variables.set(value, 'NEW');
    if (action === 'SET' && value === 'OLD')
        log.warning(`${id} stays NEW: filestep has no OLD behaviour.`);
};
const BASICS = (0,definition/* handlersOf */.Jq)({
    set,
    unset,
    option: basics_option,
    message: message,
    cmake_minimum_required: minimumRequired,
    cmake_policy: policy,
    // It only hides cache entries in CMake's dialogs.
    mark_as_advanced: () => { },
});

;// CONCATENATED MODULE: ./frontends/script/language/commands.js
// All commands that a script has. Most are loaded when a script first calls them.


function onDemand(names, load) {
    return names.map((name) => {
        let loaded;
        const handler = (script, statement) => loaded ? loaded(script, statement) : load().then(({ HANDLERS }) => (loaded = HANDLERS[name])(script, statement));
        return [name, handler];
    });
}
// All that a block does is done by the command that opens it.
const ENDS = ['endif', 'endforeach', 'endwhile', 'endblock', 'endfunction', 'endmacro'];
const COMMANDS = new Map([
    ['file', callFile],
    ...Object.entries(BASICS),
    ...ENDS.map((name) => [name, () => { }]),
    ...onDemand(['if', 'elseif', 'else', 'while'], () => __webpack_require__.e(/* import() */ 6313).then(__webpack_require__.bind(__webpack_require__, 86313))),
    ...onDemand(['foreach'], () => __webpack_require__.e(/* import() */ 3713).then(__webpack_require__.bind(__webpack_require__, 73713))),
    ...onDemand(['block', 'break', 'continue', 'return'], () => __webpack_require__.e(/* import() */ 7430).then(__webpack_require__.bind(__webpack_require__, 37430))),
    ...onDemand(['function', 'macro'], () => __webpack_require__.e(/* import() */ 4418).then(__webpack_require__.bind(__webpack_require__, 74418))),
    ...onDemand(['include', 'include_guard', 'cmake_language'], () => __webpack_require__.e(/* import() */ 4187).then(__webpack_require__.bind(__webpack_require__, 24187))),
    ...onDemand(['cmake_parse_arguments'], () => __webpack_require__.e(/* import() */ 777).then(__webpack_require__.bind(__webpack_require__, 10777))),
    ...onDemand(['list'], () => __webpack_require__.e(/* import() */ 6487).then(__webpack_require__.bind(__webpack_require__, 16487))),
    ...onDemand(['string'], () => __webpack_require__.e(/* import() */ 6687).then(__webpack_require__.bind(__webpack_require__, 6687))),
    ...onDemand(['math'], () => __webpack_require__.e(/* import() */ 3121).then(__webpack_require__.bind(__webpack_require__, 73121))),
    ...onDemand(['cmake_path'], () => __webpack_require__.e(/* import() */ 3106).then(__webpack_require__.bind(__webpack_require__, 63106))),
    ...onDemand(['get_filename_component'], () => __webpack_require__.e(/* import() */ 4052).then(__webpack_require__.bind(__webpack_require__, 94052))),
    ...onDemand(['separate_arguments'], () => __webpack_require__.e(/* import() */ 1153).then(__webpack_require__.bind(__webpack_require__, 71153))),
    ...onDemand(['configure_file'], () => __webpack_require__.e(/* import() */ 1638).then(__webpack_require__.bind(__webpack_require__, 91638))),
    ...onDemand(['cmake_host_system_information'], () => __webpack_require__.e(/* import() */ 5925).then(__webpack_require__.bind(__webpack_require__, 15925))),
]);

;// CONCATENATED MODULE: ./frontends/script/outputs.js



function outputOf(bytes, { form }) {
    const text = (0,byte_string/* fromByteString */.q)(bytes);
    try {
        return form === 'text' ? text : form === 'list' ? (0,lists/* itemsOf */.S3)(text) : (0,lists/* splitList */.ry)(text);
    }
    catch (error) {
        // A list of too many items is no reason to fail a script that has ended.
        if (error instanceof errors/* FileStepError */.fV)
            return text;
        throw error;
    }
}
/** Those of `file()` stand last, in the order of its calls. */
function collectOutputs(variables, { incidentalOutputs }) {
    const published = variables
        .visible()
        .flatMap(([name, { publication, ...binding }]) => (publication ? [{ name, publication, ...binding }] : []))
        .sort((left, right) => (left.publication.fileCall ?? 0) - (right.publication.fileCall ?? 0));
    const outputs = new Map();
    for (const { name, value, publication, exact } of published) {
        outputs.set((0,byte_string/* fromByteString */.q)(name), exact ?? outputOf(value, publication));
        if (publication.fileCall === undefined)
            incidentalOutputs.add((0,byte_string/* fromByteString */.q)(name));
    }
    return outputs;
}

// EXTERNAL MODULE: ./frontends/script/preflight.js
var preflight = __webpack_require__(74487);
// EXTERNAL MODULE: ./frontends/script/statements.js + 1 modules
var script_statements = __webpack_require__(39144);
;// CONCATENATED MODULE: ./frontends/script/run.js











async function loadScript({ script, scriptFile }, context) {
    if (script !== undefined && scriptFile !== undefined) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'both a script and a script file are given');
    }
    if (scriptFile !== undefined) {
        const source = await (0,script_statements/* readSource */.o$)((0,read_file/* readableOf */.AD)(scriptFile), scriptFile.name, context);
        return { source, file: scriptFile.isStandardStream ? undefined : external_node_path_default().resolve(scriptFile.place) };
    }
    if (script === undefined)
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'a script or a script file is required');
    (0,script_statements/* checkScriptSize */.Pp)(Buffer.byteLength(script));
    return { source: script };
}
function newScript(options, file, context) {
    const script = new interpreter/* Script */.e(context, new Map(COMMANDS));
    for (const [name, value] of Object.entries((0,predefined/* predefinedVariables */.Wm)(file, context))) {
        script.variables.set(name, (0,byte_string/* toByteString */.p)(value));
    }
    for (const [typed, value] of options.variables) {
        const name = typed.replace(/:(?:BOOL|FILEPATH|PATH|STRING|INTERNAL)$/, '');
        script.variables.setCached((0,byte_string/* toByteString */.p)(name), (0,byte_string/* toByteString */.p)(value));
    }
    return script;
}
async function run(options, context) {
    const { source, file } = await loadScript(options, context);
    (0,script_statements/* warnOfRawBytes */.bV)(source, file, context.log);
    const statements = (0,script_statements/* readStatements */.bA)(source, file);
    const script = newScript(options, file, context);
    try {
        await (0,preflight/* checkAhead */.a)(script, statements, false);
        await script.run(statements);
    }
    catch (error) {
        const outputs = collectOutputs(script.variables, context);
        // `result` has to tell of this failure, even if an earlier call has set a variable of that name.
        outputs.delete('result');
        throw (0,system_errors/* toFileStepError */.Gl)(error).with({ outputs: Object.fromEntries(outputs) });
    }
    return Object.fromEntries(collectOutputs(script.variables, context));
}


/***/ }),

/***/ 39144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mX: () => (/* binding */ STRUCTURE),
  Pp: () => (/* binding */ checkScriptSize),
  o$: () => (/* binding */ readSource),
  bA: () => (/* binding */ readStatements),
  T8: () => (/* binding */ statementOf),
  bV: () => (/* binding */ warnOfRawBytes)
});

// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
;// CONCATENATED MODULE: ./frontends/script/parser.js
// CMake's lexical syntax: see "Syntax" in cmake-language(7).

const SPACE = /[ \t\r]+/y;
const IDENTIFIER = /[A-Za-z_]\w*/y;
const BRACKET_OPENING = /\[=*\[/y;
const QUOTED_PART = /[^"\\]+|\\[^]/y;
// A plain run, an escape, or one of the two legacy forms: $(NAME) and, not at the start, "quoted text".
const UNQUOTED_PART = /\$\(\w*\)|\$|[^ \t\r\n()#"\\$\0]+|\\[^\n\0]/y;
const LEGACY_QUOTED_PART = /\$\(\w*\)|\$|[^\r\n()#"\\$\0]+|\\[^\n\0]/y;
class Parser {
    source;
    file;
    position = 0;
    counted = { position: 0, line: 1, lineStart: 0 };
    constructor(source, file) {
        this.source = source;
        this.file = file;
    }
    parse() {
        const invocations = [];
        let isLineFree = true;
        while (this.position < this.source.length) {
            if (this.take(SPACE))
                continue;
            if (this.take(/\n/y))
                isLineFree = true;
            else if (this.peek() === '#')
                isLineFree = this.skipComment() === 'line' && isLineFree;
            else if (isLineFree) {
                invocations.push(this.invocation());
                isLineFree = false;
            }
            else
                throw this.error('expected the end of the line', 'Put each command on a line of its own.');
        }
        return invocations;
    }
    invocation() {
        const location = this.here();
        const name = this.take(IDENTIFIER);
        if (name === undefined)
            throw this.error('expected the name of a command', 'A line looks like file(SIZE a.txt size).');
        this.take(SPACE);
        if (!this.take(/\(/y))
            throw this.error(`expected "(" after ${name}`);
        const args = [];
        let previous = 'space';
        for (let depth = 1;;) {
            const at = this.here();
            const next = this.peek();
            if (next === undefined)
                throw this.error(`${name}( has no closing ")"`, undefined, location);
            if (this.take(/[ \t\r\n]+/y))
                previous = 'space';
            else if (next === '#')
                previous = this.skipComment() === 'bracket' ? 'bracket' : 'space';
            else if (this.take(/[()]/y)) {
                depth += next === '(' ? 1 : -1;
                if (depth === 0)
                    return { name: name.toLowerCase(), args, location };
                args.push({ kind: 'unquoted', text: next, location: at });
                previous = next === '(' ? 'space' : 'unquoted';
            }
            else {
                const argument = this.argument(at);
                if (previous === 'bracket' || (previous !== 'space' && argument.kind === 'bracket')) {
                    throw this.error('expected a space between these arguments', undefined, at);
                }
                args.push(argument);
                previous = argument.kind;
            }
        }
    }
    argument(location) {
        const bracketed = this.bracketed(location);
        if (bracketed !== undefined)
            return { kind: 'bracket', text: bracketed, location };
        if (this.take(/"/y)) {
            const text = this.takeAll(QUOTED_PART)
                .filter((part) => part !== '\\\n')
                .join('');
            if (!this.take(/"/y))
                throw this.error('this quote is never closed', undefined, location);
            return { kind: 'quoted', text, location };
        }
        const start = this.position;
        do
            this.takeAll(UNQUOTED_PART);
        while (this.skipLegacyQuotes());
        if (this.position === start)
            throw this.error(this.peek() === '\0' ? 'unexpected zero byte' : 'a backslash ends this line');
        return { kind: 'unquoted', text: this.source.slice(start, this.position), location };
    }
    skipLegacyQuotes() {
        const start = this.position;
        if (!this.take(/"/y))
            return false;
        this.takeAll(LEGACY_QUOTED_PART);
        if (this.take(/"/y))
            return true;
        this.position = start;
        return false;
    }
    bracketed(location) {
        const opening = this.take(BRACKET_OPENING);
        if (opening === undefined)
            return undefined;
        const closing = opening.replaceAll('[', ']');
        this.take(/\n/y);
        const end = this.source.indexOf(closing, this.position);
        if (end < 0)
            throw this.error(`${opening} has no closing ${closing}`, undefined, location);
        const text = this.source.slice(this.position, end);
        this.position = end + closing.length;
        return text;
    }
    skipComment() {
        const location = this.here();
        this.position += 1;
        if (this.bracketed(location) !== undefined)
            return 'bracket';
        this.take(/[^\n]*/y);
        return 'line';
    }
    peek() {
        return this.source[this.position];
    }
    take(pattern) {
        pattern.lastIndex = this.position;
        const text = pattern.exec(this.source)?.[0];
        this.position += text?.length ?? 0;
        return text;
    }
    takeAll(pattern) {
        const parts = [];
        for (let part = this.take(pattern); part !== undefined; part = this.take(pattern))
            parts.push(part);
        return parts;
    }
    /** Counts on from the last call, so that all calls together read the source once. */
    here() {
        const { counted } = this;
        for (; counted.position < this.position; counted.position += 1) {
            if (this.source[counted.position] === '\n')
                [counted.line, counted.lineStart] = [counted.line + 1, counted.position + 1];
        }
        return { file: this.file, line: counted.line, column: this.position - counted.lineStart + 1 };
    }
    error(message, hint, location = this.here()) {
        return new errors/* FileStepError */.fV('SCRIPT_SYNTAX', message, { hint, location });
    }
}
function parseScript(source, file) {
    // To CMake a lone CR is a space. In a file with no LF at all, a first comment would then swallow the whole script.
    const lineEnd = source.includes('\n') ? '\r\n' : '\r';
    return new Parser(source.replace(/^\ufeff/, '').replaceAll(lineEnd, '\n'), file).parse();
}

;// CONCATENATED MODULE: ./frontends/script/statements.js





const SCRIPT_LIMIT = 4 * format/* MIB */.D6;
const OPENERS = ['if', 'foreach', 'while', 'block', 'function', 'macro'];
const BRANCHES = ['elseif', 'else'];
/** The commands that give a script its shape. */
const STRUCTURE = new Set([
    ...OPENERS,
    ...BRANCHES,
    ...OPENERS.map((name) => `end${name}`),
]);
function misplaced({ name, location }, open) {
    const opener = BRANCHES.includes(name) ? 'if' : name.slice('end'.length);
    if (!open)
        return new errors/* FileStepError */.fV('SCRIPT_SYNTAX', `${name}() has no ${opener}() before it`, { location });
    const blocker = open.opener.name === opener ? open.last : open.opener;
    const message = `${name}() cannot follow the ${blocker.name}() in line ${blocker.location.line}`;
    return new errors/* FileStepError */.fV('SCRIPT_SYNTAX', message, { location, hint: `Close that with end${open.opener.name}().` });
}
function matchBlocks(statements) {
    const blocks = [];
    for (const [index, statement] of statements.entries()) {
        const { name } = statement;
        if (OPENERS.includes(name))
            blocks.push({ opener: statement, last: statement, index });
        else if (STRUCTURE.has(name)) {
            const open = blocks.pop();
            const isBranch = BRANCHES.includes(name);
            const fits = isBranch
                ? open?.opener.name === 'if' && open.last.name !== 'else'
                : name === `end${open?.opener.name}`;
            if (!open || !fits)
                throw misplaced(statement, open);
            open.last.span = index - open.index;
            if (isBranch)
                blocks.push({ opener: open.opener, last: statement, index });
        }
    }
    const { name, location } = blocks.at(-1)?.opener ?? {};
    if (name === undefined)
        return;
    throw new errors/* FileStepError */.fV('SCRIPT_SYNTAX', `this ${name}() is never closed`, { location, hint: `Add end${name}().` });
}
function statementOf({ name, args, location }, span = 0) {
    return { name, args, location, span, expanders: undefined };
}
function readStatements(source, file) {
    const statements = parseScript(source, file).map((invocation) => statementOf(invocation));
    matchBlocks(statements);
    return statements;
}
function checkScriptSize(bytes) {
    if (bytes <= SCRIPT_LIMIT)
        return;
    throw new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `the script is larger than the limit of ${(0,format/* formatSize */.Xq)(SCRIPT_LIMIT)}`);
}
function readSource(file, name, { signal }) {
    // CMake takes a script's bytes as they are, so a comment in a legacy code page does no harm.
    return (0,read_file/* readTextFile */.Gu)(file, { name: `the script "${name}"`, limit: SCRIPT_LIMIT, keepRawBytes: true }, signal);
}
function warnOfRawBytes(source, file, log) {
    if (!(0,bytes/* hasRawBytes */.Cb)(source))
        return;
    const location = { file, line: source.split('\n').findIndex(bytes/* hasRawBytes */.Cb) + 1, column: 1 };
    log.warning('This line is not UTF-8, and its bytes are used as they are. Save the script as UTF-8.', location);
}


/***/ }),

/***/ 40481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RM: () => (/* binding */ AS_TEXT),
/* harmony export */   _J: () => (/* binding */ AS_LIST),
/* harmony export */   ut: () => (/* binding */ Variables)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// The variables of a running script. Names and values are byte strings (see engines/cmake/byte-string.ts).


const MOST_BYTES = _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .GIB */ .j9;
const BYTES_PER_NAME = 256;
const AS_TEXT = { form: 'text' };
const AS_LIST = { form: 'list' };
const sizeOf = (binding) => binding?.value.length ?? 0;
/** V8 keeps each piece that was added to a string as an object. Reading a character makes it one block again. */
function compact(value, oldLength) {
    const shift = 27 - Math.clz32(value.length);
    if (value.length - oldLength < _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH && value.length >> shift > oldLength >> shift)
        value.charCodeAt(0);
}
/** What a variable's publication is after a command that publishes has set it. */
function merged(name, old, next) {
    if (next.fileCall !== undefined)
        return next;
    if (old?.fileCall !== undefined)
        return { form: next.form, fileCall: old.fileCall };
    // The output of that name tells of the outcome.
    return name.length === 6 && name.toLowerCase() === 'result' ? undefined : next;
}
class Variables {
    /** As the innermost scope sees them. */
    normal = new Map();
    cache = new Map();
    /** For each scope but the top level: what its parent has, for the names where the two may differ. */
    scopes = [];
    bytes = 0;
    get(name) {
        return (this.normal.get(name) ?? this.cache.get(name))?.value;
    }
    binding(name) {
        return this.normal.get(name);
    }
    cached(name) {
        return this.cache.get(name)?.value;
    }
    /** A variable that is an output stays one. */
    set(name, value) {
        const old = this.normal.get(name);
        this.replace(name, old, { value, publication: old?.publication, exact: undefined });
    }
    publish(name, value, publication = AS_TEXT, exact) {
        const old = this.normal.get(name);
        this.replace(name, old, { value, publication: merged(name, old?.publication, publication), exact });
    }
    /** Nothing of the old variable stays. Undefined unsets it. */
    bind(name, binding) {
        const old = this.normal.get(name);
        if (old || binding)
            this.replace(name, old, binding);
    }
    unset(name) {
        this.bind(name, undefined);
    }
    /** Undefined removes the entry. */
    setCached(name, value, isPublished = false) {
        const old = this.cache.get(name);
        const publication = isPublished ? merged(name, undefined, AS_TEXT) : old?.publication;
        this.cache.set(name, value === undefined ? undefined : { value, publication });
        this.count((value?.length ?? 0) - sizeOf(old));
    }
    /** Calls `change` as if the innermost scope were not there. Returns false if that is the top level. */
    inParent(name, change) {
        const scope = this.scopes.pop();
        if (!scope)
            return false;
        const own = this.normal.get(name);
        if (scope.has(name))
            this.normal.set(name, scope.get(name));
        else
            this.bytes += sizeOf(own);
        try {
            change();
        }
        finally {
            scope.set(name, this.normal.get(name));
            this.normal.set(name, own);
            this.scopes.push(scope);
        }
        return true;
    }
    enterScope() {
        this.scopes.push(new Map());
    }
    leaveScope() {
        this.scopes.pop()?.forEach((outer, name) => {
            this.bytes -= sizeOf(this.normal.get(name));
            this.normal.set(name, outer);
        });
    }
    /** What each name stands for. */
    visible() {
        const cached = [...this.cache].filter(([name]) => !this.normal.get(name));
        return [...cached, ...this.normal].flatMap(([name, binding]) => (binding ? [[name, binding]] : []));
    }
    replace(name, old, binding) {
        const scope = this.scopes.length > 0 ? this.scopes[this.scopes.length - 1] : undefined;
        const isKept = scope !== undefined && !scope.has(name);
        if (isKept)
            scope.set(name, old);
        this.normal.set(name, binding);
        if (binding && binding.value.length > _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6)
            compact(binding.value, sizeOf(old));
        this.count(sizeOf(binding) - (isKept ? 0 : sizeOf(old)));
    }
    count(added) {
        this.bytes += added;
        if (this.bytes + BYTES_PER_NAME * (this.normal.size + this.cache.size) <= MOST_BYTES)
            return;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `the variables hold more than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .Xq)(MOST_BYTES)}`, {
            hint: 'unset() those that are no longer needed, or look for a loop that does not end.',
        });
    }
}


/***/ }),

/***/ 46064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jj: () => (/* binding */ isReadableFile),
/* harmony export */   Sg: () => (/* binding */ mayAccess),
/* harmony export */   XA: () => (/* binding */ visibleEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6584);
// Questions about a path that have no error for an answer: what cannot be looked at is not there.



const MODES = { read: node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK, write: node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK, execute: node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK };
/** Whether this process may do that to what the path leads to. */
function mayAccess(file, how) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)((0,_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .systemPath */ .BX)(file), MODES[how]);
        return true;
    }
    catch {
        return false;
    }
}
/** `look` is `targetAt` or `entryAt`. */
function visibleEntry(file, look = _entries_js__WEBPACK_IMPORTED_MODULE_2__/* .targetAt */ .to) {
    try {
        return look(file);
    }
    catch {
        return undefined;
    }
}
function isReadableFile(file) {
    return visibleEntry(file)?.type === 'file' && mayAccess(file, 'read');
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


/***/ })

};
;