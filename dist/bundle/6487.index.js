"use strict";
exports.id = 6487;
exports.ids = [6487];
exports.modules = {

/***/ 11052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   mP: () => (/* binding */ RELATIONS),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** Each tells from the result of a comparison whether it holds. None holds for NaN. */
const RELATIONS = {
    EQUAL: (order) => order === 0,
    LESS: (order) => order < 0,
    LESS_EQUAL: (order) => order <= 0,
    GREATER: (order) => order > 0,
    GREATER_EQUAL: (order) => order >= 0,
};
/** A version ends at the first character that is neither a digit nor a dot after digits. */
function compareVersions(left, right) {
    let rests = [left, right];
    while (rests.some((rest) => /^\d/.test(rest))) {
        const heads = rests.map((rest) => /^(\d*)\.?/.exec(rest) ?? ['']);
        const [first = 0n, second = 0n] = heads.map(([, digits = '']) => BigInt(digits));
        if (first !== second)
            return first < second ? -1 : 1;
        rests = rests.map((rest, side) => rest.slice(heads[side]?.[0]?.length));
    }
    return 0;
}
function compareText(left, right) {
    return left < right ? -1 : Number(left > right);
}


/***/ }),

/***/ 82100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ SORT_OPTIONS),
/* harmony export */   d: () => (/* binding */ sort)
/* harmony export */ });
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80690);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11052);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97884);



const unchanged = (text) => text;
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
// CMake compares C's signed characters here, so what is not ASCII comes first.
const signedByteAt = (text, index) => (text.charCodeAt(index) << 24) >> 24;
const digitsAt = (text, start) => /^\d*/.exec(text.slice(start))?.[0] ?? '';
/** Compares runs of digits as strverscmp(3) does: as numbers, or as fractions if they start with a zero. */
function compareNaturally(left, right) {
    let split = 0;
    while (split < left.length && left[split] === right[split])
        split += 1;
    let start = split;
    while (/\d/.test(left.charAt(start - 1)))
        start -= 1;
    const [first, second] = [digitsAt(left, start), digitsAt(right, start)];
    const order = signedByteAt(left, split) - signedByteAt(right, split);
    if (/^[1-9]/.test(first) && /^[1-9]/.test(second))
        return first.length - second.length || order;
    // Of two runs that agree in nothing but zeros, the one that ends first is the greater.
    const oneEnds = (start + first.length === split) !== (start + second.length === split);
    return oneEnds && /^0+$/.test(left.slice(start, split)) ? second.length - first.length : order;
}
const METHODS = {
    STRING: { keyOf: unchanged, compare: _compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6 },
    FILE_BASENAME: { keyOf: baseName, compare: _compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6 },
    NATURAL: { keyOf: unchanged, compare: compareNaturally },
};
const SORT_OPTIONS = ['COMPARE', 'CASE', 'ORDER'];
function sort(items, given) {
    const { keyOf, compare } = (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .Ms)(METHODS, given.COMPARE ?? 'STRING', 'value of COMPARE');
    const fold = (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .Ms)({ SENSITIVE: unchanged, INSENSITIVE: _text_js__WEBPACK_IMPORTED_MODULE_2__/* .lowerCase */ .gQ }, given.CASE ?? 'SENSITIVE', 'value of CASE');
    const direction = (0,_checks_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .Ms)({ ASCENDING: 1, DESCENDING: -1 }, given.ORDER ?? 'ASCENDING', 'value of ORDER');
    return items
        .map((item) => ({ item, key: fold(keyOf(item)) }))
        .sort((left, right) => direction * compare(left.key, right.key))
        .map(({ item }) => item);
}


/***/ }),

/***/ 56842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   f0: () => (/* binding */ readAction),
/* harmony export */   pd: () => (/* binding */ transform)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34989);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12582);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80690);
/* harmony import */ var _list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31351);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97884);






const ACTIONS = {
    APPEND: { count: 1, prepare: (added) => (item) => item + added.join('') },
    PREPEND: { count: 1, prepare: (added) => (item) => added.join('') + item },
    TOLOWER: { count: 0, prepare: () => _text_js__WEBPACK_IMPORTED_MODULE_5__/* .lowerCase */ .gQ },
    TOUPPER: { count: 0, prepare: () => _text_js__WEBPACK_IMPORTED_MODULE_5__/* .upperCase */ .lb },
    STRIP: { count: 0, prepare: () => _text_js__WEBPACK_IMPORTED_MODULE_5__/* .strip */ .bB },
    REPLACE: { count: 2, prepare: ([pattern = '', text = ''], listener) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .replacer */ .$U)(pattern, text, listener) },
};
const SELECTORS = {
    AT(parameters) {
        const indexes = numbersOf(parameters);
        if (indexes.length === 0)
            throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)('AT takes at least 1 index');
        return (items) => indexes.map((index) => (0,_list_js__WEBPACK_IMPORTED_MODULE_4__/* .positionOf */ .df)(index, items));
    },
    FOR(parameters) {
        if (parameters.length < 2 || parameters.length > 3)
            throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)('FOR takes a start, an end and perhaps a step');
        const [from = 0, to = 0, step = 1] = parameters.map(_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .parseInteger */ .cG);
        if (step < 1)
            throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)(`the step ${step} is less than 1`);
        return (items) => {
            const [start, stop] = [(0,_list_js__WEBPACK_IMPORTED_MODULE_4__/* .positionOf */ .df)(from, items), (0,_list_js__WEBPACK_IMPORTED_MODULE_4__/* .positionOf */ .df)(to, items)];
            if (start > stop)
                throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)(`FOR starts at ${from}, after its end at ${to}`);
            return [...items.keys()].filter((index) => index >= start && index <= stop && (index - start) % step === 0);
        };
    },
    REGEX([pattern, ...extra]) {
        if (pattern === undefined || extra.length > 0)
            throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)('REGEX takes 1 regular expression');
        const regex = (0,_regex_js__WEBPACK_IMPORTED_MODULE_2__/* .compileByteRegex */ .B)(pattern);
        return (items) => items.flatMap((item, index) => (regex.test(item) ? [index] : []));
    },
};
/** Each parameter may itself be a list of numbers. */
function numbersOf(parameters) {
    return parameters.flatMap((parameter) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(parameter)).map(_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .parseInteger */ .cG);
}
/** Reads the action that the words start with. `more` has the actions that only the caller knows. */
function readAction([name = '', ...words], more = {}, listener) {
    const { count, prepare } = (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)({ ...ACTIONS, ...more }, name, 'action of TRANSFORM');
    if (words.length < count)
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)(`${name} takes ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(count, 'value')}, not ${words.length}`);
    return { change: prepare(words.slice(0, count), listener), rest: words.slice(count) };
}
/** Changes the items that a selector chooses, or all without one. No index is wrong for a list that is not set. */
function transform(items, change, selection) {
    const [selector, ...parameters] = selection;
    if (selector === undefined)
        return (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .mapList */ .bb)(items ?? [], change);
    const select = (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(SELECTORS, selector, 'selector of TRANSFORM')(parameters);
    if (!items)
        return '';
    const turns = items.map(() => 0);
    for (const position of select(items)) {
        turns[position] = (turns[position] ?? 0) + 1;
    }
    return (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .mapList */ .bb)(items, (item, position) => {
        let changed = item;
        for (let left = turns[position] ?? 0; left > 0; left -= 1)
            changed = (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .mapList */ .bb)([changed], change);
        return changed;
    });
}


/***/ }),

/***/ 31351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   Ct: () => (/* binding */ itemsAt),
/* harmony export */   Hs: () => (/* binding */ prepend),
/* harmony export */   R3: () => (/* binding */ removeDuplicates),
/* harmony export */   Wq: () => (/* binding */ removeAt),
/* harmony export */   Yr: () => (/* binding */ insert),
/* harmony export */   dZ: () => (/* binding */ removeItems),
/* harmony export */   df: () => (/* binding */ positionOf),
/* harmony export */   jV: () => (/* binding */ sublist),
/* harmony export */   pb: () => (/* binding */ filter)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12582);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80690);



/** A negative index counts from the end. */
function positionOf(index, items, last = items.length - 1) {
    const position = index < 0 ? index + items.length : index;
    if (position >= 0 && position <= last)
        return position;
    throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`the index ${index} is out of range for a list of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .countOf */ .pq)(items.length, 'item')}`);
}
function itemsAt(items, indexes) {
    if (items.length === 0)
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)('the list is empty');
    return indexes.map((index) => items[positionOf(index, items)] ?? '');
}
function sublist(items, begin, length) {
    if (begin < 0)
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`the start ${begin} is less than 0`);
    if (length < -1)
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(`the length ${length} is less than -1`);
    return items.slice(positionOf(begin, items), length < 0 ? undefined : begin + length);
}
function append(list, added) {
    return list === '' ? (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(added) : (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .concatenate */ .u1)(list, `;${(0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(added)}`);
}
function prepend(list, added) {
    return list === '' ? (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(added) : (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .concatenate */ .u1)(`${(0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(added)};`, list);
}
function insert(items, index, added) {
    const position = positionOf(index, items, items.length);
    return items.slice(0, position).concat(added, items.slice(position));
}
function removeItems(items, values) {
    const unwanted = new Set(values);
    return items.filter((item) => !unwanted.has(item));
}
function removeAt(items, indexes) {
    const unwanted = new Set(indexes.map((index) => positionOf(index, items)));
    return items.filter((_, position) => !unwanted.has(position));
}
function removeDuplicates(items) {
    return [...new Set(items)];
}
function filter(items, mode, pattern) {
    const keepsMatches = (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)({ INCLUDE: true, EXCLUDE: false }, mode, 'mode of FILTER');
    const regex = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileByteRegex */ .B)(pattern);
    return items.filter((item) => regex.test(item) === keepsMatches);
}


/***/ }),

/***/ 16487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HANDLERS: () => (/* binding */ HANDLERS)
/* harmony export */ });
/* harmony import */ var _engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34989);
/* harmony import */ var _engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80690);
/* harmony import */ var _engines_cmake_values_list_sort_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82100);
/* harmony import */ var _engines_cmake_values_list_transform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56842);
/* harmony import */ var _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31351);
/* harmony import */ var _engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97884);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40481);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28034);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94342);









const SCRIPT_ACTIONS = { GENEX_STRIP: { count: 0, prepare: () => _engines_cmake_values_text_js__WEBPACK_IMPORTED_MODULE_5__/* .stripExpressions */ ._i } };
// A loop that reads one item of a list in each round splits that list only once.
const lastSplit = new WeakMap();
function itemsIn(name, script) {
    const list = script.variables.get(name) ?? '';
    let last = lastSplit.get(script);
    if (last?.list !== list)
        lastSplit.set(script, (last = { list, items: (0,_engines_cmake_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(list) }));
    return last.items;
}
/** The result goes to the variable that is named last. */
function reading(synopsis, read) {
    return (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .form */ .Zd)(`<list> ${synopsis}<variable>`, ([name = '', ...args], script) => {
        const output = args.pop() ?? '';
        const result = read(itemsIn(name, script), args);
        if (typeof result === 'string')
            script.variables.publish(output, result);
        else
            script.variables.publish(output, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(result), _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J);
    });
}
/** A list that is not set stays so, unless the edit gives it items. */
function editing(synopsis, edit) {
    return (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .form */ .Zd)(`<list> ${synopsis}`.trimEnd(), ([name = '', ...args], script) => {
        const { variables } = script;
        const items = edit(itemsIn(name, script), args);
        if (items.length > 0 || variables.get(name) !== undefined)
            variables.publish(name, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(items), _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J);
    });
}
function adding(add) {
    return (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .form */ .Zd)('<list> [<item>...]', (args, { variables }) => {
        const name = args.shift() ?? '';
        if (args.length > 0)
            variables.publish(name, add(variables.get(name) ?? '', args), _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J);
    });
}
function popping(isFromFront) {
    return (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .form */ .Zd)('<list> [<variable>...]', ([name = '', ...outputs], script) => {
        const { variables } = script;
        const items = itemsIn(name, script);
        for (const [index, output] of outputs.entries()) {
            const item = items[isFromFront ? index : items.length - 1 - index];
            if (item === undefined)
                variables.unset(output);
            else
                variables.publish(output, item);
        }
        const count = Math.max(outputs.length, 1);
        if (items.length > 0)
            variables.publish(name, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(isFromFront ? items.slice(count) : items.slice(0, -count)), _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J);
    });
}
const get = ([name = '', ...indexes], script) => {
    const { variables } = script;
    const output = indexes.pop() ?? '';
    if (variables.get(name) === undefined)
        return variables.publish(output, 'NOTFOUND');
    const items = _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .itemsAt */ .Ct(itemsIn(name, script), indexes.map(_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInteger */ .cG));
    variables.publish(output, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(items), items.length > 1 ? _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J : _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_TEXT */ .RM);
};
const transformList = ([name = '', ...words], script) => {
    const { change, rest } = (0,_engines_cmake_values_list_transform_js__WEBPACK_IMPORTED_MODULE_3__/* .readAction */ .f0)(words, SCRIPT_ACTIONS, (captures) => (0,_scopes_js__WEBPACK_IMPORTED_MODULE_8__/* .storeMatch */ .pz)(captures, script));
    const at = rest.indexOf('OUTPUT_VARIABLE', rest[0] === 'REGEX' ? 2 : 0);
    const [, output] = at < 0 ? ['', name] : rest.splice(at, 2);
    if (output === undefined)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .usage */ .CI)('a variable after OUTPUT_VARIABLE');
    const items = script.variables.get(name) === undefined ? undefined : itemsIn(name, script);
    script.variables.publish(output, (0,_engines_cmake_values_list_transform_js__WEBPACK_IMPORTED_MODULE_3__/* .transform */ .pd)(items, change, rest), _variables_js__WEBPACK_IMPORTED_MODULE_6__/* .AS_LIST */ ._J);
};
function sorted(items, args) {
    const given = (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .keywordValues */ .UW)(args, _engines_cmake_values_list_sort_js__WEBPACK_IMPORTED_MODULE_2__/* .SORT_OPTIONS */ .Q);
    if (2 * Object.keys(given).length < args.length)
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .usage */ .CI)('each option of SORT at most once');
    return (0,_engines_cmake_values_list_sort_js__WEBPACK_IMPORTED_MODULE_2__/* .sort */ .d)(items, given);
}
function filtered(items, [mode = '', keyword = '', pattern = '']) {
    if (keyword !== 'REGEX')
        throw (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .unexpected */ .os)(keyword, ['REGEX']);
    return _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .filter */ .pb(items, mode, pattern);
}
const list = (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .family */ .T1)('list(', {
    LENGTH: reading('', (items) => String(items.length)),
    GET: (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .form */ .Zd)('<list> <index>... <variable>', get),
    JOIN: reading('<glue> ', (items, [glue = '']) => (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(items, glue)),
    SUBLIST: reading('<begin> <length> ', (items, [begin = '', length = '']) => items.length === 0 ? [] : _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .sublist */ .jV(items, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInteger */ .cG)(begin), (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInteger */ .cG)(length))),
    FIND: reading('<value> ', (items, [value = '']) => String(items.indexOf(value))),
    APPEND: adding(_engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC),
    PREPEND: adding(_engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .prepend */ .Hs),
    INSERT: editing('<index> <item>...', (items, [index = '', ...added]) => _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .insert */ .Yr(items, (0,_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInteger */ .cG)(index), added)),
    POP_BACK: popping(false),
    POP_FRONT: popping(true),
    FILTER: editing('INCLUDE|EXCLUDE REGEX <regex>', filtered),
    REMOVE_ITEM: editing('[<value>...]', _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .removeItems */ .dZ),
    REMOVE_AT: editing('<index>...', (items, indexes) => _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .removeAt */ .Wq(items, indexes.map(_engines_cmake_values_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInteger */ .cG))),
    REMOVE_DUPLICATES: editing('', _engines_cmake_values_list_js__WEBPACK_IMPORTED_MODULE_4__/* .removeDuplicates */ .R3),
    TRANSFORM: (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .form */ .Zd)('<list> <action>... [<selector>...] [OUTPUT_VARIABLE <variable>]', transformList),
    REVERSE: editing('', (items) => items.toReversed()),
    SORT: editing('[COMPARE <method>] [CASE <case>] [ORDER <order>]', sorted),
});
const HANDLERS = (0,_definition_js__WEBPACK_IMPORTED_MODULE_7__/* .handlersOf */ .Jq)({ list });


/***/ })

};
;