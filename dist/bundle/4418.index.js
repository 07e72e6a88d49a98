"use strict";
exports.id = 4418;
exports.ids = [4418];
exports.modules = {

/***/ 74418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96336);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80690);
/* harmony import */ var _engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97884);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2762);
/* harmony import */ var _predefined_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4672);
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39144);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28034);
// `function` and `macro`.









const JUMPS = ['break', 'continue', 'return'];
// A name that is built anew for each call would have to be hashed anew.
const NUMBERED = Array.from({ length: 32 }, (_, index) => `ARGV${index}`);
const numbered = (index) => NUMBERED[index] ?? `ARGV${index}`;
const startFunction = ({ name, parameters, body, statement: { location } }, script) => {
    const { DIR, FILE } = (0,_predefined_js__WEBPACK_IMPORTED_MODULE_6__/* .placeOfScript */ .oe)(location.file, script.context);
    const place = [
        ['CMAKE_CURRENT_FUNCTION', name],
        ['CMAKE_CURRENT_FUNCTION_LIST_DIR', (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .toByteString */ .p)(DIR)],
        ['CMAKE_CURRENT_FUNCTION_LIST_FILE', (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .toByteString */ .p)(FILE)],
        ['CMAKE_CURRENT_FUNCTION_LIST_LINE', String(location.line)],
    ];
    const { variables } = script;
    return (args) => {
        script.enter(body, { kind: 'function', isScope: true });
        variables.bind('ARGC', { value: String(args.length) });
        args.forEach((value, index) => variables.bind(numbered(index), { value }));
        parameters.forEach((parameter, index) => variables.bind(parameter, { value: args[index] ?? '' }));
        variables.bind('ARGV', { value: (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(args) });
        variables.bind('ARGN', { value: (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(args.slice(parameters.length)) });
        for (const [variable, value] of place)
            variables.bind(variable, { value });
    };
};
/** Puts in one value after another, so a value may itself hold a reference to a later one. */
function substitute(written, parameters, args) {
    let text = written;
    for (const [index, reference] of parameters.entries())
        text = (0,_engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceText */ .ee)(text, reference, args[index] ?? '');
    if (!text.includes('${ARG'))
        return text;
    text = (0,_engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceText */ .ee)(text, '${ARGC}', String(args.length));
    text = (0,_engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceText */ .ee)(text, '${ARGN}', (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(args.slice(parameters.length)));
    text = (0,_engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceText */ .ee)(text, '${ARGV}', (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(args));
    for (const [reference, index] of text.matchAll(/\$\{ARGV(0|[1-9]\d*)\}/g)) {
        text = (0,_engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceText */ .ee)(text, reference, args[Number(index)] ?? reference);
    }
    return text;
}
/** Makes the function that gives a statement of a macro as it is in one call. */
function fillerOf(statement, references) {
    const { name, location, span } = statement;
    const isAffected = ({ kind, text }) => kind !== 'bracket' && ['${ARG', ...references].some((reference) => text.includes(reference));
    if (!statement.args.some(isAffected))
        return () => statement;
    const fillers = statement.args.map((old) => {
        if (!isAffected(old))
            return () => old;
        const only = references.indexOf(old.text);
        return (args) => {
            const value = only < 0 ? undefined : args[only];
            const text = value === undefined || value.includes('$') ? substitute(old.text, references, args) : value;
            return { kind: old.kind, text, location: old.location };
        };
    });
    return (args) => (0,_statements_js__WEBPACK_IMPORTED_MODULE_7__/* .statementOf */ .T8)({ name, args: fillers.map((fill) => fill(args)), location }, span);
}
/** A macro's arguments are no variables: their values are put into its text. */
const startMacro = ({ parameters, body }, script) => {
    const references = parameters.map((name) => `\${${(0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .q)(name)}}`);
    const fillers = body.statements.slice(body.start, body.end).map((statement) => fillerOf(statement, references));
    return (bytes) => {
        const args = bytes.map(_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .q);
        script.enter((0,_interpreter_js__WEBPACK_IMPORTED_MODULE_5__/* .wholeOf */ .l)(fillers.map((fill) => fill(args))), { kind: 'macro' });
    };
};
function defining(starter) {
    return (script, statement) => {
        const [name, ...parameters] = script.expand(statement);
        if (name === undefined)
            throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_8__/* .usage */ .CI)(`${statement.name}(<name> [<parameter>...])`);
        const key = (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .q)(name).toLowerCase();
        if (_statements_js__WEBPACK_IMPORTED_MODULE_7__/* .STRUCTURE */ .mX.has(key) || JUMPS.includes(key))
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `${key}() cannot be redefined`);
        const start = starter({ name, parameters, body: script.takeBlock(statement), statement }, script);
        const earlier = script.commands.get(key);
        if (earlier)
            script.commands.set(`_${key}`, earlier);
        script.commands.set(key, (_, call) => {
            const args = script.expand(call);
            if (args.length >= parameters.length)
                return start(args);
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('MISSING_OPTION', `${key}() takes at least ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(parameters.length, 'argument')}, not ${args.length}`, {
                hint: `Its parameters are ${(0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_2__/* .fromByteString */ .q)(parameters.join(', '))}. Put a variable that may be empty in quotes.`,
            });
        });
    };
}
const HANDLERS = { function: defining(startFunction), macro: defining(startMacro) };


/***/ })

};
;