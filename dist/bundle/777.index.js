"use strict";
exports.id = 777;
exports.ids = [777];
exports.modules = {

/***/ 10777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34989);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80690);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40481);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28034);





const KINDS = ['flag', 'one', 'many'];
function keywordsOf(lists, { context }) {
    const keywords = new Map();
    for (const [index, kind] of KINDS.entries()) {
        for (const name of (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(lists[index] ?? '')) {
            if (keywords.has(name))
                context.log.warning(`The keyword ${(0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .shown */ .SP)(name)} is declared more than once.`);
            else
                keywords.set(name, { name, kind });
        }
    }
    return keywords;
}
/** Fills in the keywords. Returns the arguments that belong to none, and the keywords that once had no value. */
function distribute(args, keywords) {
    const [loose, bare] = [new Array(), new Set()];
    let open;
    for (const [index, word] of args.entries()) {
        const keyword = keywords.get(word);
        if (keyword) {
            keyword.values ??= [];
            open = keyword.kind === 'flag' ? undefined : keyword;
            const next = args[index + 1];
            if (open && (next === undefined || keywords.has(next)))
                bare.add(word);
        }
        else if (open?.kind === 'one')
            [open.values, open] = [[word], undefined];
        else
            (open?.values ?? loose).push(word);
    }
    return [loose, [...bare].sort()];
}
function argumentsOfFunction(first, { variables }) {
    const count = variables.get('ARGC');
    if (count === undefined)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', 'PARSE_ARGV is used outside a function');
    const args = [];
    for (let index = (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingNumber */ .Qt)(first, 'the index of PARSE_ARGV', 0, 2 ** 31); index < Number(count); index += 1) {
        const value = variables.get(`ARGV${index}`);
        if (value === undefined)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('INVALID_OPTION', `ARGV${index} is not set`);
        args.push(value);
    }
    return args;
}
const SYNOPSIS = '<prefix> <options> <one-value-keywords> <multi-value-keywords>';
const parseArguments = (0,_definition_js__WEBPACK_IMPORTED_MODULE_4__/* .single */ .J0)('cmake_parse_arguments', `${SYNOPSIS} [<argument>...]`, (words, script) => {
    const { variables } = script;
    const isExact = words[0] === 'PARSE_ARGV';
    if (isExact && words.length !== 6)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_4__/* .usage */ .CI)(`cmake_parse_arguments(PARSE_ARGV <index> ${SYNOPSIS})`);
    const [prefix, ...lists] = isExact ? words.slice(2) : words.slice(0, 4);
    const args = isExact
        ? argumentsOfFunction(words[1] ?? '', script)
        : words.slice(4).flatMap((list) => (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(list));
    const keywords = keywordsOf(lists, script);
    const [loose, bare] = distribute(args, keywords);
    const setList = (name, items = []) => {
        if (items.length === 0)
            variables.unset(`${prefix}_${name}`);
        else
            variables.publish(`${prefix}_${name}`, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(isExact ? items.map(_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeItem */ .RM) : items), _variables_js__WEBPACK_IMPORTED_MODULE_3__/* .AS_LIST */ ._J);
    };
    for (const { name, kind, values } of keywords.values()) {
        if (kind === 'many')
            setList(name, values);
        else if (kind === 'flag')
            variables.publish(`${prefix}_${name}`, values ? 'TRUE' : 'FALSE');
        else if (values && (isExact || values.length > 0))
            variables.publish(`${prefix}_${name}`, values[0] ?? '');
        else
            variables.unset(`${prefix}_${name}`);
    }
    setList('UNPARSED_ARGUMENTS', loose);
    setList('KEYWORDS_MISSING_VALUES', bare);
});
const HANDLERS = (0,_definition_js__WEBPACK_IMPORTED_MODULE_4__/* .handlersOf */ .Jq)({ cmake_parse_arguments: parseArguments });


/***/ })

};
;