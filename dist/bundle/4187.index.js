"use strict";
exports.id = 4187;
exports.ids = [4187,7430];
exports.modules = {

/***/ 24187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96336);
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34989);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80690);
/* harmony import */ var _system_access_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46064);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17752);
/* harmony import */ var _border_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57072);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2762);
/* harmony import */ var _predefined_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4672);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(74487);
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(39144);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(28034);
/* harmony import */ var _jumps_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(37430);
// The commands that run other code: `include` and `cmake_language`.
















// What each script has last read from each file, so that a file in a loop is parsed and checked once.
const loaded = new WeakMap();
async function statementsIn(file, script) {
    const source = await (0,_statements_js__WEBPACK_IMPORTED_MODULE_13__/* .readSource */ .o$)(file, file, script.context);
    const files = loaded.get(script) ?? new Map();
    const known = files.get(file);
    if (known?.source === source)
        return known.statements;
    (0,_statements_js__WEBPACK_IMPORTED_MODULE_13__/* .warnOfRawBytes */ .bV)(source, file, script.context.log);
    const statements = await checked(script, () => (0,_statements_js__WEBPACK_IMPORTED_MODULE_13__/* .readStatements */ .bA)(source, file));
    loaded.set(script, files.set(file, { source, statements }));
    return statements;
}
/** None of the statements runs unless all may. */
async function checked(script, read) {
    try {
        const statements = read();
        await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_12__/* .checkAhead */ .a)(script, statements, true);
        return statements;
    }
    catch (thrown) {
        const error = (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(thrown);
        throw script.current
            ? error.with({ calls: [...error.calls, { name: script.current.name, location: script.current.location }] })
            : error;
    }
}
function findFile(name, { context }) {
    const directories = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(name) ? [] : (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .splitList */ .ry)(context.variables.get('CMAKE_MODULE_PATH') ?? '');
    const modules = directories.map((directory) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(context.directory, directory, `${name}.cmake`));
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(context.directory, name);
    return modules.find(_system_access_js__WEBPACK_IMPORTED_MODULE_7__/* .isReadableFile */ .Jj) ?? (((0,_system_access_js__WEBPACK_IMPORTED_MODULE_7__/* .visibleEntry */ .XA)(file)?.type ?? 'directory') === 'directory' ? undefined : file);
}
function notFound(name) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('NOT_FOUND', `there is no file ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}`, {
        hint: "A relative path starts at the working directory, and ${CMAKE_CURRENT_LIST_DIR} is the script's own.",
    });
}
const include = (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .single */ .J0)('include', '<file> [OPTIONAL] [RESULT_VARIABLE <variable>] [NO_POLICY_SCOPE]', async ([bytes = '', ...words], script) => {
    const { variables, context } = script;
    const { given } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .sortArguments */ .xR)(words, { OPTIONAL: 'none', RESULT_VARIABLE: 'one', NO_POLICY_SCOPE: 'none' });
    const name = (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(bytes);
    if (name === '')
        return context.log.warning('include() does nothing: the name of its file is empty.');
    const report = (value) => given.RESULT_VARIABLE?.forEach((result) => variables.publish(result, value));
    const file = findFile(name, script);
    if (file === undefined) {
        if ((0,_border_js__WEBPACK_IMPORTED_MODULE_9__/* .isModuleName */ .yZ)(name, false))
            throw (0,_border_js__WEBPACK_IMPORTED_MODULE_9__/* .moduleRefusal */ .DS)(name);
        if (!given.OPTIONAL && name !== _border_js__WEBPACK_IMPORTED_MODULE_9__/* .EMPTY_MODULE */ .D4)
            throw notFound(name);
        return report('NOTFOUND');
    }
    const { cleanUps } = script.enter((0,_interpreter_js__WEBPACK_IMPORTED_MODULE_10__/* .wholeOf */ .l)(await statementsIn(file, script)), { kind: 'file' });
    const { DIR, FILE } = (0,_predefined_js__WEBPACK_IMPORTED_MODULE_11__/* .placeOfScript */ .oe)(file, context);
    cleanUps.push(() => report((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(FILE)));
    const place = {
        CMAKE_PARENT_LIST_FILE: variables.get('CMAKE_CURRENT_LIST_FILE') ?? '',
        CMAKE_CURRENT_LIST_FILE: (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(FILE),
        CMAKE_CURRENT_LIST_DIR: (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(DIR),
    };
    for (const [variable, value] of Object.entries(place)) {
        const before = variables.binding(variable);
        cleanUps.push(() => variables.bind(variable, before));
        variables.bind(variable, { value });
    }
});
const includeGuard = (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .single */ .J0)('include_guard', '[DIRECTORY|GLOBAL]', ([reach], script) => {
    if (reach !== undefined && reach !== 'DIRECTORY' && reach !== 'GLOBAL')
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .unexpected */ .os)(reach, ['DIRECTORY', 'GLOBAL']);
    const { variables } = script;
    // No reference can spell a name with a space.
    const mark = `guard ${variables.get('CMAKE_CURRENT_LIST_FILE')}`;
    if (variables.get(mark) !== undefined)
        return (0,_jumps_js__WEBPACK_IMPORTED_MODULE_15__.returnToCaller)([], script);
    if (reach === undefined)
        variables.set(mark, '');
    else
        variables.setCached(mark, '');
});
const otherModes = (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .family */ .T1)('cmake_language(', {
    EVAL: (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .form */ .Zd)('CODE [<code>...]', async ([keyword, ...pieces], script) => {
        if (keyword !== 'CODE')
            throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .usage */ .CI)('CODE after EVAL');
        const code = (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .join */ .fj)(pieces, ' ');
        (0,_statements_js__WEBPACK_IMPORTED_MODULE_13__/* .checkScriptSize */ .Pp)(code.length);
        const location = script.current?.location;
        const file = `${location?.file ?? 'script'}:${location?.line}:EVAL`;
        script.enter((0,_interpreter_js__WEBPACK_IMPORTED_MODULE_10__/* .wholeOf */ .l)(await checked(script, () => (0,_statements_js__WEBPACK_IMPORTED_MODULE_13__/* .readStatements */ .bA)((0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(code), file))), { kind: 'file' });
    }),
    EXIT: (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .form */ .Zd)('<status>', ([status = ''], script) => {
        if ((0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .parseInteger */ .cG)(status) !== 0)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('SCRIPT_FAILED', `the script ends with the status ${status}`);
        while (script.frames.length > 0)
            script.leave();
    }),
    GET_MESSAGE_LOG_LEVEL: (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .form */ .Zd)('<variable>', ([name = ''], { variables }) => variables.publish(name, 'STATUS')),
});
/** CALL hands its arguments on as they are written, so that an empty one in quotes is not lost. */
const language = (script, statement) => {
    const values = [];
    let used = 0;
    for (const expander of (0,_arguments_js__WEBPACK_IMPORTED_MODULE_8__/* .expandersOf */ .i)(statement)) {
        if (values[0] === 'CALL' && values.length > 1)
            break;
        expander(script.lookUp, values);
        used += 1;
    }
    if (values[0] !== 'CALL')
        return otherModes(values, script);
    const [, name = '', ...extra] = values;
    const key = (0,_engines_cmake_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(name).toLowerCase();
    if (key === '' || extra.length > 0)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .usage */ .CI)('cmake_language(CALL <command> [<argument>...])');
    if (_statements_js__WEBPACK_IMPORTED_MODULE_13__/* .STRUCTURE */ .mX.has(key))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('INVALID_OPTION', `${(0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .shown */ .SP)(name)} cannot be called: it is a part of a block`);
    const call = (0,_statements_js__WEBPACK_IMPORTED_MODULE_13__/* .statementOf */ .T8)({ name: key, args: statement.args.slice(used), location: statement.location });
    script.enter((0,_interpreter_js__WEBPACK_IMPORTED_MODULE_10__/* .wholeOf */ .l)([call]), { kind: 'block' });
};
const HANDLERS = { ...(0,_definition_js__WEBPACK_IMPORTED_MODULE_14__/* .handlersOf */ .Jq)({ include, include_guard: includeGuard }), cmake_language: language };


/***/ }),

/***/ 37430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS),
/* harmony export */   returnToCaller: () => (/* binding */ returnToCaller)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28034);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94342);
// `block`, and the commands that leave blocks early.



const SCOPES = ['VARIABLES', 'POLICIES'];
const block = (script, statement) => {
    const { given } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .sortArguments */ .xR)(script.expand(statement), { SCOPE_FOR: 'many', PROPAGATE: 'many' });
    const { SCOPE_FOR: scopes = SCOPES, PROPAGATE: names = [] } = given;
    const stray = scopes.find((scope) => !SCOPES.includes(scope));
    if (stray !== undefined)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .unexpected */ .os)(stray, SCOPES);
    if (scopes.length === 0)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)('VARIABLES or POLICIES after SCOPE_FOR');
    const isScope = scopes.includes('VARIABLES');
    if (!isScope && names.length > 0)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)('SCOPE_FOR VARIABLES, without which there is nothing to PROPAGATE');
    script.enter(script.takeBlock(statement), { kind: 'block', isScope }).cleanUps.push(() => (0,_scopes_js__WEBPACK_IMPORTED_MODULE_2__/* .propagate */ .gv)(names, script));
};
/** Leaves all that is inside the innermost loop. A macro is a part of its caller, and a function or file is not. */
function backToLoop(name, args, script) {
    if (args.length > 0)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)(`${name}() without arguments`);
    const loop = script.frames.findLast(({ kind }) => kind !== 'block' && kind !== 'macro');
    if (loop?.kind !== 'loop')
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('SCRIPT_SYNTAX', `${name}() is outside foreach() and while()`);
    while (script.frame !== loop)
        script.leave();
    return loop;
}
const breakLoop = (args, script) => {
    backToLoop('break', args, script);
    script.leave();
};
const continueLoop = (args, script) => {
    const loop = backToLoop('continue', args, script);
    loop.next = loop.end;
};
const returnToCaller = ([keyword = 'PROPAGATE', ...names], script) => {
    if (keyword !== 'PROPAGATE')
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .usage */ .CI)('return([PROPAGATE <variable>...])');
    for (let isLast = false; !isLast; script.leave()) {
        const { kind, isScope } = script.frame;
        isLast = kind === 'function' || kind === 'file';
        if (isScope || isLast)
            (0,_scopes_js__WEBPACK_IMPORTED_MODULE_2__/* .propagate */ .gv)(names, script);
    }
};
const HANDLERS = { block, ...(0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .handlersOf */ .Jq)({ break: breakLoop, continue: continueLoop, return: returnToCaller }) };


/***/ })

};
;