"use strict";
exports.id = 3870;
exports.ids = [3870,5976];
exports.modules = {

/***/ 75742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ permissions),
/* harmony export */   c: () => (/* binding */ parsePermissions)
/* harmony export */ });
/* harmony import */ var _core_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37142);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);
// The kind of option that gives a file's mode.



const BITS = new Map([
    ['OWNER_READ', 0o400],
    ['OWNER_WRITE', 0o200],
    ['OWNER_EXECUTE', 0o100],
    ['GROUP_READ', 0o040],
    ['GROUP_WRITE', 0o020],
    ['GROUP_EXECUTE', 0o010],
    ['WORLD_READ', 0o004],
    ['WORLD_WRITE', 0o002],
    ['WORLD_EXECUTE', 0o001],
    ['SETUID', 0o4000],
    ['SETGID', 0o2000],
]);
const NAMES = [...BITS.keys()];
const OCTAL = /^(?:0o?)?([0-7]{3,4})$/i;
function wordBits(word, dialect) {
    const [, digits] = dialect === 'plain' ? (OCTAL.exec(word) ?? []) : [];
    if (digits !== undefined)
        return parseInt(digits, 8);
    const name = dialect === 'plain' ? NAMES.find((known) => (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(known) === (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .looseName */ ._V)(word)) : word;
    const bits = BITS.get(name ?? '');
    if (bits !== undefined)
        return bits;
    const isOctalInScript = dialect === 'cmake' && OCTAL.test(word);
    const known = `The names are ${NAMES.join(', ')}.`;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({
        item: word,
        hint: isOctalInScript ? `A script takes no octal. ${known}` : (0,_core_names_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(word, NAMES, known),
    });
}
/** A number is a mode, as in `node:fs`. One above 0o777 is far more likely 755 written without `0o`. */
function numberBits(mode) {
    if (Number.isInteger(mode) && mode >= 0 && mode <= 0o777)
        return mode;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ hint: 'Write it as 0o755 or "755". A mode with special bits has to be text.' });
}
/** The mode that permission words add up to, or undefined for no words. Throws BadValue. */
function parsePermissions(input, dialect) {
    if (typeof input === 'number')
        return numberBits(input);
    const items = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseItems */ .mo)(input, _core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4);
    const words = dialect === 'plain' ? items.flatMap((item) => item.split(/[\s,;]+/)).filter(Boolean) : items;
    if (words.length === 0)
        return undefined;
    // Adding up two whole modes would grant more than either does.
    if (dialect === 'plain' && words.filter((word) => OCTAL.test(word)).length > 1) {
        throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .F({ item: words.join(' '), hint: 'Give one octal mode.' });
    }
    return words.reduce((mode, word) => mode | wordBits(word, dialect), 0);
}
/** Its value is a mode, or undefined if it is not given. */
function permissions(settings) {
    return {
        shape: 'list',
        form: 'names such as `OWNER_READ`, or outside scripts an octal mode such as `755`',
        parse: parsePermissions,
        ...settings,
    };
}


/***/ }),

/***/ 23870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generate: () => (/* binding */ generate)
/* harmony export */ });
/* harmony import */ var _core_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32699);
/* harmony import */ var _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29046);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63024);
/* harmony import */ var _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85840);
/* harmony import */ var _system_list_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75976);
/* harmony import */ var _options_permissions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75742);
/* harmony import */ var _template_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67435);







function asObject(value) {
    if (typeof value === 'object' && value !== null && !Array.isArray(value))
        return value;
    throw new _core_option_type_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .F();
}
const targetTable = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionKind */ .Kn)({
    shape: 'single',
    form: 'a JSON object of targets, each an object of properties',
    parse(input) {
        const entries = Object.entries(asObject(typeof input === 'string' ? (0,_system_list_text_js__WEBPACK_IMPORTED_MODULE_4__.parseJsonAsWritten)(input) : input));
        return new Map(entries.map(([name, properties]) => [name, (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePairs */ .xg)(asObject(properties))]));
    },
});
const generate = (0,_core_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .NB)({
    name: 'generate',
    summary: 'Write a file for each configuration from a template with generator expressions.',
    details: [
        '[Generator expressions](../generator-expressions.md) such as `$<CONFIG>` are evaluated in the template, in ' +
            '`output` and in `condition`. Configurations may share a file only if they give it the same content. Nothing is ' +
            'written unless all of them can be evaluated, and a file whose content is unchanged keeps its time.',
        'A file made from `input` ends in a newline and gets the mode of `input`.',
        'In a script the call is carried out when the script has ended without an error, and no two calls may name the ' +
            'same file. Without `CONFIGURATIONS` it uses `CMAKE_CONFIGURATION_TYPES`, or else `CMAKE_BUILD_TYPE`.',
    ].join('\n\n'),
    options: {
        output: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae)({ required: true, help: 'File to write. Missing parents are created.' }),
        ..._template_options_js__WEBPACK_IMPORTED_MODULE_6__/* .TEMPLATE_OPTIONS */ .kY,
        condition: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ help: 'An expression that gives 1 for the configurations to write, and 0 for the others.' }),
        configurations: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)({ help: 'Names such as `Debug` and `Release`; one with an empty name if not set.' }),
        targets: targetTable({ help: 'Properties for `$<TARGET_PROPERTY>`, such as `{"app": {"VERSION": "1.2"}}`.' }),
        target: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)({ help: 'The one of `targets` that `$<TARGET_PROPERTY:property>` refers to.' }),
        noSourcePermissions: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Give the file the mode 644.' }),
        useSourcePermissions: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt)({ help: 'Give the file the mode of `input`, which is the default.' }),
        filePermissions: (0,_options_permissions_js__WEBPACK_IMPORTED_MODULE_5__/* .permissions */ .P)({ help: 'Give the file this mode.' }),
        newlineStyle: _template_options_js__WEBPACK_IMPORTED_MODULE_6__/* .NEWLINE_STYLE */ .jV,
    },
    rules: { decodes: true, claimsFiles: false, updatesMode: true, knowsAllZones: true },
    outputs: {
        paths: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.incidental(_core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.list('Absolute paths of the files, in the order of the configurations.')),
        changed: _core_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .output */ .C.boolean('Whether any file was created or its content changed.'),
    },
    positionals: ['output', 'content'],
    script: [
        {
            signature: [],
            rules: { decodes: false, claimsFiles: true, updatesMode: false, knowsAllZones: false },
            hook: () => Promise.all(/* import() */[__webpack_require__.e(2822), __webpack_require__.e(2165), __webpack_require__.e(2452)]).then(__webpack_require__.bind(__webpack_require__, 22452)),
        },
    ],
    example: {
        output: 'out/$<LOWER_CASE:$<CONFIG>>.flags',
        content: '$<IF:$<CONFIG:Debug>,-O0 -g,-O2>',
        configurations: ['Debug', 'Release'],
    },
    load: () => Promise.all(/* import() */[__webpack_require__.e(2822), __webpack_require__.e(2165)]).then(__webpack_require__.bind(__webpack_require__, 92165)),
});


/***/ }),

/***/ 67435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wm: () => (/* binding */ checkOneSource),
/* harmony export */   jV: () => (/* binding */ NEWLINE_STYLE),
/* harmony export */   kY: () => (/* binding */ TEMPLATE_OPTIONS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63024);


const TEMPLATE_OPTIONS = {
    content: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({ verbatim: true, help: 'The template as text. It is never trimmed.' }),
    input: (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae)({ help: 'File that holds the template, instead of `content`; at most 32 MiB.' }),
};
const NEWLINE_STYLE = (0,_core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['UNIX', 'LF', 'DOS', 'WIN32', 'CRLF'], {
    help: 'End every line, the last one too, with LF (UNIX) or CRLF (DOS, WIN32). If not set, CRLF becomes LF on every system.',
});
function checkOneSource({ content, input }) {
    if (content === undefined && input === undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', 'one of content and input is required');
    }
    if (content !== undefined && input !== undefined) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('CONFLICTING_OPTIONS', 'content and input exclude each other');
    }
}


/***/ }),

/***/ 75976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson),
/* harmony export */   parseJsonAsWritten: () => (/* binding */ parseJsonAsWritten),
/* harmony export */   parseListText: () => (/* binding */ parseListText)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93833);


function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** As `parseJson`, but a number is the text that it was written as, so that the version 1.10 does not become 1.1. */
function parseJsonAsWritten(text) {
    const quoted = (token) => (token.startsWith('"') ? token : `"${token}"`);
    return parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, quoted));
}
/**
 * Reads a list that was written as text: a JSON array, or one item a line, trimmed and without blank lines.
 * Text such as `[ab]*.c` or `[12]` is a pattern, not JSON. A JSON object is one item.
 */
function parseListText(text, name) {
    const json = /^\s*(?:\[\s*["\]]|\{\s*["}])/.test(text) ? parseJsonAsWritten(text) : undefined;
    if (json !== undefined)
        return [json].flat();
    if (/^\s*[[{]\s*"/.test(text)) {
        const hint = 'Mend the JSON, where a backslash is written twice, or put one item on each line.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${name} starts like JSON, but is not valid JSON`, { hint });
    }
    const lines = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text).map((line) => line.trim());
    const lineNumbers = lines.flatMap((line, index) => (line ? index + 1 : []));
    return Object.assign(lines.filter(Boolean), { lineNumbers });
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


/***/ })

};
;