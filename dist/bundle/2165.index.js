"use strict";
exports.id = 2165;
exports.ids = [2165];
exports.modules = {

/***/ 92165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCombination: () => (/* binding */ checkCombination),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/names.js
var core_names = __webpack_require__(37142);
// EXTERNAL MODULE: ./engines/cmake/byte-string.js
var byte_string = __webpack_require__(96336);
// EXTERNAL MODULE: ./engines/cmake/values/checks.js
var checks = __webpack_require__(80690);
// EXTERNAL MODULE: ./engines/cmake/values/random.js
var random = __webpack_require__(28788);
;// CONCATENATED MODULE: ./engines/cmake/genex/definition.js
// What each kind of generator expression is written with. All text in here is byte strings (see byte-string.ts).



const DEEPEST_NESTING = 256;
function definition_define(arity, run, traits = {}) {
    return { arity: typeof arity === 'number' ? [arity, arity] : arity, run, ...traits };
}
const atLeast = (least) => [least, Infinity];
function beyond(limit) {
    return new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `evaluation goes beyond the limit of ${limit}`, {
        hint: 'Split the template, or look for an expression or property that refers to itself.',
    });
}
function checkDepth(depth) {
    if (depth > DEEPEST_NESTING)
        throw beyond(`${DEEPEST_NESTING} levels of nesting`);
}
function checkArity(name, [least, most], count) {
    if (count >= least && count <= most)
        return;
    const [bound, number] = least === most ? ['', least] : count < least ? ['at least ', least] : ['at most ', most];
    const hint = count > most && most > 0 ? 'Write a comma inside a parameter as $<COMMA>.' : undefined;
    throw (0,checks/* invalid */.Gq)(`${name} takes ${bound}${(0,format/* countOf */.pq)(number, 'parameter')}, not ${count}`, hint);
}
/** An expression such as LIST, whose first parameter names an operation. */
function family(name, operations) {
    return definition_define(atLeast(1), ([word = '', ...parameters], scope) => {
        const operation = (0,checks/* entryOf */.Ms)(operations, word, `operation of ${name}`);
        checkArity(`${name}:${word}`, operation.arity, parameters.length);
        return operation.run(parameters, scope);
    });
}
/** Reads parameters of the form `NAME:value`. Of two with one name, the last counts. */
function namedValues(parameters, names) {
    const values = {};
    for (const parameter of parameters) {
        const name = names.find((known) => parameter.startsWith(`${known}:`));
        if (name === undefined)
            throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(parameter)} does not start with ${(0,format/* joinWords */.yZ)(names.map((known) => `"${known}:"`), 'or')}`);
        values[name] = parameter.slice(name.length + 1);
    }
    return values;
}

// EXTERNAL MODULE: ./engines/cmake/lists.js
var cmake_lists = __webpack_require__(34989);
// EXTERNAL MODULE: ./engines/cmake/truth.js
var truth = __webpack_require__(10773);
// EXTERNAL MODULE: ./engines/cmake/values/list-sort.js
var list_sort = __webpack_require__(82100);
// EXTERNAL MODULE: ./engines/cmake/values/list-transform.js
var list_transform = __webpack_require__(56842);
// EXTERNAL MODULE: ./engines/cmake/values/list.js
var values_list = __webpack_require__(31351);
;// CONCATENATED MODULE: ./engines/cmake/genex/list.js
// `$<LIST:...>` and its older kin.







/** An operation that makes a list of a list. */
function editing(arity, edit) {
    return definition_define(arity, ([list = '', ...parameters]) => (0,checks/* join */.fj)(edit((0,cmake_lists/* itemsOf */.S3)(list), parameters)));
}
const sorted = (items, parameters) => {
    const given = namedValues(parameters, list_sort/* SORT_OPTIONS */.Q);
    if (Object.keys(given).length < parameters.length)
        throw (0,checks/* invalid */.Gq)('an option of SORT is given twice');
    return (0,list_sort/* sort */.d)(items, given);
};
function transformed([list = '', ...words]) {
    if (list === '')
        return '';
    const { change, rest } = (0,list_transform/* readAction */.f0)(words);
    return (0,list_transform/* transform */.pd)((0,cmake_lists/* itemsOf */.S3)(list), change, rest);
}
const FILTER = editing(3, (items, [mode = '', pattern = '']) => (0,values_list/* filter */.pb)(items, mode, pattern));
const REMOVE_DUPLICATES = editing(1, values_list/* removeDuplicates */.R3);
const OPERATIONS = {
    LENGTH: definition_define(1, ([list = '']) => String((0,cmake_lists/* itemsOf */.S3)(list).length)),
    GET: editing(atLeast(2), (items, indexes) => (0,values_list/* itemsAt */.Ct)(items, (0,list_transform/* numbersOf */.cZ)(indexes))),
    SUBLIST: editing(3, (items, [begin = '', length = '']) => items.length === 0 ? [] : (0,values_list/* sublist */.jV)(items, (0,checks/* parseInteger */.cG)(begin), (0,checks/* parseInteger */.cG)(length))),
    FIND: definition_define(2, ([list = '', value = '']) => String((0,cmake_lists/* itemsOf */.S3)(list).indexOf(value))),
    JOIN: definition_define(2, ([list = '', glue = '']) => (0,checks/* join */.fj)((0,cmake_lists/* itemsOf */.S3)(list), glue)),
    APPEND: definition_define(atLeast(2), ([list = '', ...added]) => (0,values_list/* append */.BC)(list, added)),
    PREPEND: definition_define(atLeast(2), ([list = '', ...added]) => (0,values_list/* prepend */.Hs)(list, added)),
    INSERT: editing(atLeast(3), (items, [index = '', ...added]) => (0,values_list/* insert */.Yr)(items, (0,checks/* parseInteger */.cG)(index), added)),
    POP_BACK: editing(1, (items) => items.slice(0, -1)),
    POP_FRONT: editing(1, (items) => items.slice(1)),
    REMOVE_ITEM: editing(atLeast(2), (items, lists) => (0,values_list/* removeItems */.dZ)(items, lists.flatMap((list) => (0,cmake_lists/* splitList */.ry)(list)))),
    REMOVE_AT: editing(atLeast(2), (items, indexes) => (0,values_list/* removeAt */.Wq)(items, (0,list_transform/* numbersOf */.cZ)(indexes))),
    REMOVE_DUPLICATES,
    FILTER,
    TRANSFORM: definition_define(atLeast(2), transformed),
    REVERSE: editing(1, (items) => items.reverse()),
    SORT: editing(atLeast(1), sorted),
};
const LIST_EXPRESSIONS = {
    LIST: family('LIST', OPERATIONS),
    IN_LIST: definition_define(2, ([value = '', list = '']) => (0,truth/* bit */.sv)((0,cmake_lists/* splitList */.ry)(list, true).includes(value))),
    JOIN: definition_define(2, ([list = '', glue = '']) => (0,checks/* join */.fj)((0,cmake_lists/* splitList */.ry)(list), glue), { keepsCommas: true }),
    REMOVE_DUPLICATES,
    FILTER,
};

// EXTERNAL MODULE: ./engines/cmake/values/compare.js
var values_compare = __webpack_require__(11052);
;// CONCATENATED MODULE: ./engines/cmake/genex/logic.js
// Conditions, comparisons and escaped characters.




const INTEGER = /^[ \t-\r]*([-+]?)(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;
function isTrue(condition) {
    if (condition === '0' || condition === '1')
        return condition === '1';
    throw (0,checks/* invalid */.Gq)(`the condition is ${(0,checks/* shown */.SP)(condition)}: expected 0 or 1`, 'Wrap other values in $<BOOL:...>.');
}
/** AND and OR: the first condition that is not `neutral` decides. */
function chain(neutral) {
    return definition_define(atLeast(1), (conditions) => (0,truth/* bit */.sv)(isTrue(conditions.find((value) => value !== neutral) ?? neutral)), {
        needsNext: (earlier) => (earlier.at(-1) ?? neutral) === neutral,
    });
}
/** In the notation of C. */
function integerOf(text) {
    const [, sign, digits] = INTEGER.exec(text) ?? [];
    if (digits !== undefined) {
        const value = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
        if (value === BigInt.asIntN(64, value))
            return value;
    }
    throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(text)} is not a whole number of 64 bits`);
}
function comparisons(prefix, compare) {
    return Object.fromEntries(Object.entries(values_compare/* RELATIONS */.mP).map(([name, holds]) => [
        prefix + name,
        definition_define(2, ([left = '', right = '']) => (0,truth/* bit */.sv)(holds(compare(left, right)))),
    ]));
}
/** CMake lets these have parameters, and ignores them. */
const constant = (text) => definition_define(atLeast(0), () => text);
const CONTENT = definition_define(1, ([content = '']) => content, { keepsCommas: true });
const NOTHING = definition_define(1, () => '', { keepsCommas: true, needsNext: () => false });
const LOGIC_EXPRESSIONS = {
    0: NOTHING,
    1: CONTENT,
    IF: definition_define(3, ([condition = '', yes = '', no = '']) => (isTrue(condition) ? yes : no), {
        needsNext: (earlier) => earlier.length === 0 || earlier[0] === (0,truth/* bit */.sv)(earlier.length === 1),
    }),
    BOOL: definition_define(1, ([value = '']) => (0,truth/* bit */.sv)(!(0,truth/* isFalse */.Wu)(value))),
    AND: chain('1'),
    OR: chain('0'),
    NOT: definition_define(1, ([condition = '']) => (0,truth/* bit */.sv)(!isTrue(condition))),
    EQUAL: definition_define(2, ([left = '', right = '']) => (0,truth/* bit */.sv)(integerOf(left) === integerOf(right))),
    ...comparisons('STR', values_compare/* compareText */.n6),
    ...comparisons('VERSION_', values_compare/* compareVersions */.Zy),
    'ANGLE-R': constant('>'),
    COMMA: constant(','),
    SEMICOLON: constant(';'),
    QUOTE: constant('"'),
};

;// CONCATENATED MODULE: ./engines/cmake/genex/parser.js
// Finds the `$<...>` in text. A `$<` that is never closed is plain text.


const MOST_TOKENS = 1_000_000;
function separatorBefore(section) {
    return section === 0 ? '$<' : section === 1 ? ':' : ',';
}
function parseExpressions(text) {
    const top = [];
    const open = [];
    const add = (part) => (open.at(-1)?.sections.at(-1) ?? top).push(part);
    let [done, tokens] = [0, 0];
    for (const { 0: token, index } of text.matchAll(/\$<|[>:,]/g)) {
        const inner = open.at(-1);
        const isSyntax = token === '$<' || (inner && (token === '>' || token === separatorBefore(inner.sections.length)));
        if (!isSyntax)
            continue;
        if (++tokens > MOST_TOKENS)
            throw beyond(`${(0,format/* formatNumber */.ZV)(MOST_TOKENS)} brackets and separators`);
        if (index > done)
            add(text.slice(done, index));
        done = index + token.length;
        if (token === '$<')
            checkDepth(open.push({ start: index, sections: [[]] }));
        else if (token !== '>')
            inner?.sections.push([]);
        else if (inner) {
            const [name = [], ...parameters] = inner.sections;
            open.pop();
            add({ name, parameters, start: inner.start, end: done });
        }
    }
    if (done < text.length)
        add(text.slice(done));
    const unclosed = open.flatMap(({ sections }) => sections.flatMap((parts, index) => [separatorBefore(index), ...parts]));
    return top.concat(unclosed);
}

// EXTERNAL MODULE: ./engines/cmake/lexical-path.js
var lexical_path = __webpack_require__(69282);
;// CONCATENATED MODULE: ./engines/cmake/genex/path.js
// `$<PATH:...>`, PATH_EQUAL and SHELL_PATH.





const isWindows = ({ host }) => host.platform === 'win32';
const pathOf = (text, scope) => new lexical_path/* LexicalPath */.eQ(text, isWindows(scope));
/** Lets `option` stand before the parameters. */
function withOption(option, arity, run) {
    return definition_define(atLeast(1), (all, scope) => {
        const isSet = all[0] === option;
        const parameters = all.slice(Number(isSet));
        checkArity('it', arity, parameters.length);
        return run(parameters, isSet, scope);
    });
}
/** An operation on each path of a list, with `extra` more parameters. */
function forEach(extra, change, option) {
    const [least, most] = typeof extra === 'number' ? [extra, extra] : extra;
    return withOption(option, [least + 1, most + 1], ([list = '', ...others], isSet, scope) => (0,checks/* mapList */.bb)((0,cmake_lists/* splitList */.ry)(list), (text) => change(pathOf(text, scope), others, isSet, scope)));
}
function asking(question) {
    return definition_define(1, ([text = ''], scope) => (0,truth/* bit */.sv)(Boolean(question(pathOf(text, scope)))));
}
const PARTS = Object.entries(lexical_path/* PATH_PARTS */.fm).flatMap(([name, read]) => {
    const option = lexical_path/* DOTTED_PARTS */.QJ.includes(name) ? 'LAST_ONLY' : undefined;
    return [
        [`HAS_${name}`, asking((path) => read(path, false))],
        [`GET_${name}`, forEach(0, (path, _, lastOnly) => read(path, lastOnly), option)],
    ];
});
const path_OPERATIONS = {
    ...Object.fromEntries(PARTS),
    IS_ABSOLUTE: asking((path) => path.isAbsolute),
    IS_RELATIVE: asking((path) => !path.isAbsolute),
    IS_PREFIX: withOption('NORMALIZE', [2, 2], ([prefix = '', whole = ''], isSet, scope) => (0,truth/* bit */.sv)(pathOf(prefix, scope).normalIf(isSet).isPrefixOf(pathOf(whole, scope).normalIf(isSet)))),
    CMAKE_PATH: forEach(0, (path, _, isSet) => path.inCMakeStyle(isSet), 'NORMALIZE'),
    NATIVE_PATH: forEach(0, (path, _, isSet) => path.inNativeStyle(isSet), 'NORMALIZE'),
    APPEND: forEach(atLeast(0), (path, others) => path.appendAll(others)),
    REMOVE_FILENAME: forEach(0, (path) => path.withoutFileName),
    REPLACE_FILENAME: forEach(1, (path, [name = '']) => path.withFileName(name)),
    REMOVE_EXTENSION: forEach(0, (path, _, lastOnly) => path.withExtension('', lastOnly), 'LAST_ONLY'),
    REPLACE_EXTENSION: forEach(1, (path, [added = ''], lastOnly) => path.withExtension(added, lastOnly), 'LAST_ONLY'),
    NORMAL_PATH: forEach(0, (path) => path.normal().text),
    RELATIVE_PATH: forEach(1, (path, [base = ''], _, scope) => path.relativeTo(pathOf(base, scope))),
    ABSOLUTE_PATH: forEach(1, (path, [base = ''], isSet) => path.absoluteFrom(base, isSet), 'NORMALIZE'),
};
function shellPath([list = ''], scope) {
    const paths = (0,cmake_lists/* splitList */.ry)(list);
    const absolute = isWindows(scope) ? /^(?:[\\/]|.:)/ : /^[/~]/;
    const relative = paths.length === 0 ? '' : paths.find((path) => !absolute.test(path));
    if (relative !== undefined)
        throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(relative)} is not an absolute path`);
    return pathOf((0,checks/* join */.fj)(paths, isWindows(scope) ? ';' : ':'), scope).inNativeStyle(false);
}
const PATH_EXPRESSIONS = {
    PATH: family('PATH', path_OPERATIONS),
    PATH_EQUAL: definition_define(2, ([left = '', right = ''], scope) => (0,truth/* bit */.sv)(pathOf(left, scope).equals(pathOf(right, scope)))),
    SHELL_PATH: definition_define(1, shellPath),
};

// EXTERNAL MODULE: ./engines/cmake/values/text.js
var values_text = __webpack_require__(97884);
;// CONCATENATED MODULE: ./engines/cmake/genex/project.js
// The expressions that ask about the configuration, the platform and the targets.






// CMake evaluates the expressions in these properties when it reads them. All others are given as they were set.
const EVALUATED_PROPERTY = /^(?:INTERFACE_)?(?:AUTOMOC_MACRO_NAMES|AUTOUIC_OPTIONS|COMPILE_(?:DEFINITIONS|FEATURES|OPTIONS)|(?:SYSTEM_)?INCLUDE_DIRECTORIES|LINK_(?:DEPENDS|DIRECTORIES|LIBRARIES|OPTIONS)|PRECOMPILE_HEADERS|SOURCES)$/;
function targetExists(name, { targets }) {
    if (!/^[\w.:+-]+$/.test(name))
        throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(name)} cannot be the name of a target`);
    return targets.has(name);
}
function existingTarget(name, scope) {
    if (name === undefined)
        throw (0,checks/* invalid */.Gq)('no target is named', 'Set target, or write $<TARGET_PROPERTY:target,property>.');
    if (targetExists(name, scope))
        return name;
    throw (0,checks/* invalid */.Gq)(`there is no target ${(0,checks/* shown */.SP)(name)}`, 'Describe it in targets, as in {"app": {"VERSION": "1.2"}}.');
}
function targetProperty(parameters, scope) {
    const target = existingTarget(parameters.length === 2 ? parameters[0] : scope.target, scope);
    const property = parameters.at(-1) ?? '';
    if (!/^\w+$/.test(property))
        throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(property)} cannot be the name of a property`);
    const value = (0,byte_string/* toByteString */.p)(scope.targets.get(target)?.get(property) ?? (property === 'NAME' ? target : ''));
    if (!EVALUATED_PROPERTY.test(property))
        return value;
    return scope.evaluate(value, target).split(';').filter(Boolean).join(';');
}
function configuration(names, scope) {
    const current = (0,byte_string/* toByteString */.p)(scope.configuration);
    if (names[0] === undefined)
        return current;
    if (/\W/.test(names[0]))
        throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(names[0])} cannot be the name of a configuration`);
    return (0,truth/* bit */.sv)(names.some((name) => (0,values_text/* upperCase */.lb)(name) === (0,values_text/* upperCase */.lb)(current)));
}
const PROJECT_EXPRESSIONS = {
    CONFIG: definition_define(atLeast(0), configuration),
    CONFIGURATION: definition_define(atLeast(0), (_, scope) => configuration([], scope)),
    PLATFORM_ID: definition_define(atLeast(0), (names, { platformId }) => names.length === 0 ? (0,byte_string/* toByteString */.p)(platformId) : (0,truth/* bit */.sv)(names.map(byte_string/* fromByteString */.q).includes(platformId))),
    TARGET_EXISTS: definition_define(1, ([name = ''], scope) => (0,truth/* bit */.sv)(targetExists(name, scope))),
    TARGET_NAME_IF_EXISTS: definition_define(1, ([name = ''], scope) => (targetExists(name, scope) ? name : '')),
    TARGET_NAME: { ...CONTENT, isLiteral: true },
    TARGET_PROPERTY: definition_define([1, 2], targetProperty),
    GENEX_EVAL: definition_define(1, ([text = ''], scope) => scope.evaluate(text, scope.target), { keepsCommas: true }),
    TARGET_GENEX_EVAL: definition_define(2, ([name, text = ''], scope) => scope.evaluate(text, existingTarget(name, scope)), {
        keepsCommas: true,
    }),
    BUILD_INTERFACE: CONTENT,
    BUILD_LOCAL_INTERFACE: CONTENT,
    INSTALL_INTERFACE: NOTHING,
};

// EXTERNAL MODULE: ./engines/cmake/values/text-generators.js
var text_generators = __webpack_require__(99671);
;// CONCATENATED MODULE: ./engines/cmake/genex/string.js
// `$<STRING:...>` and its older kin.




const changing = (change) => definition_define(1, ([text = '']) => change(text));
/** An operation on a text and a pattern, with an option before or after the pattern. The first mode is the default. */
function searching(option, modes) {
    return definition_define([2, 3], ([text = '', ...rest]) => {
        const at = rest.length === 2 ? rest.findIndex((word) => word.startsWith(`${option}:`)) : undefined;
        const [mode = ''] = at === undefined ? Object.keys(modes) : rest.splice(Math.max(at, 0), 1);
        return (0,checks/* entryOf */.Ms)(modes, mode, 'option here')(text, rest[0] ?? '');
    });
}
const REPLACERS = {
    STRING: (old, replacement) => (text) => (0,values_text/* replaceText */.ee)(text, old, replacement),
    REGEX: values_text/* replacer */.$U,
};
function replace(parameters) {
    const [mode = '', text = '', old = '', replacement = ''] = parameters.length === 4 ? parameters : ['STRING', ...parameters];
    return (0,checks/* entryOf */.Ms)(REPLACERS, mode, 'kind of replacement')(old, replacement)(text);
}
function formattedNow(parameters, { host }) {
    const [format = '', second] = parameters.filter((parameter) => parameter !== 'UTC');
    if (second === undefined)
        return (0,text_generators/* timestamp */.vE)(format, parameters.includes('UTC'), host);
    throw (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(second)} is a second format`, 'Write a comma in a format as $<COMMA>.');
}
function uuidInCase(parameters) {
    const given = namedValues(parameters, [...text_generators/* UUID_OPTIONS */.nA, 'CASE']);
    return (0,checks/* entryOf */.Ms)({ LOWER: values_text/* lowerCase */.gQ, UPPER: values_text/* upperCase */.lb }, given.CASE ?? 'LOWER', 'CASE of UUID')((0,text_generators/* uuid */.uR)(given));
}
const string_OPERATIONS = {
    LENGTH: changing((text) => String(text.length)),
    SUBSTRING: definition_define(3, ([text = '', from = '', count = '']) => (0,values_text/* substring */.uU)(text, (0,checks/* parseInteger */.cG)(from), (0,checks/* parseInteger */.cG)(count))),
    FIND: searching('FROM', {
        'FROM:BEGIN': (text, part) => (0,values_text/* find */.I6)(text, part, false),
        'FROM:END': (text, part) => (0,values_text/* find */.I6)(text, part, true),
    }),
    MATCH: searching('SEEK', { 'SEEK:ONCE': values_text/* firstMatch */.o4, 'SEEK:ALL': values_text/* allMatches */.fD }),
    JOIN: definition_define(atLeast(2), ([glue = '', ...texts]) => (0,checks/* join */.fj)(texts, glue)),
    REPLACE: definition_define([3, 4], replace),
    APPEND: definition_define(atLeast(2), (texts) => (0,checks/* join */.fj)(texts, '')),
    PREPEND: definition_define(atLeast(2), ([text = '', ...before]) => (0,checks/* join */.fj)([...before, text], '')),
    TOLOWER: changing(values_text/* lowerCase */.gQ),
    TOUPPER: changing(values_text/* upperCase */.lb),
    STRIP: definition_define(2, ([what = '', text = '']) => (0,checks/* entryOf */.Ms)({ SPACES: values_text/* strip */.bB }, what, 'thing to strip')(text)),
    QUOTE: definition_define(2, ([what = '', text = '']) => (0,checks/* entryOf */.Ms)({ REGEX: values_text/* quoteRegex */.MI }, what, 'kind of quoting')(text)),
    HEX: changing(values_text/* hex */.uh),
    MAKE_C_IDENTIFIER: changing(values_text/* identifier */.Cv),
    ASCII: definition_define(atLeast(1), text_generators/* fromCodes */.zj),
    TIMESTAMP: definition_define([0, 2], formattedNow),
    RANDOM: definition_define([0, 3], (parameters, { random }) => (0,text_generators/* randomText */.xM)(namedValues(parameters, text_generators/* RANDOM_OPTIONS */.HK), random)),
    UUID: definition_define([2, 4], uuidInCase),
    HASH: definition_define(2, ([text = '', ...rest]) => (0,text_generators/* hash */.tW)(text, namedValues(rest, ['ALGORITHM']).ALGORITHM ?? '')),
};
const STRING_EXPRESSIONS = {
    STRING: family('STRING', string_OPERATIONS),
    LOWER_CASE: { ...changing(values_text/* lowerCase */.gQ), keepsCommas: true },
    UPPER_CASE: { ...changing(values_text/* upperCase */.lb), keepsCommas: true },
    MAKE_C_IDENTIFIER: { ...changing(values_text/* identifier */.Cv), keepsCommas: true },
};

;// CONCATENATED MODULE: ./engines/cmake/genex/evaluate.js
// Evaluates the generator expressions in a text.













const MOST_EXPRESSIONS = 1_000_000;
const LONGEST_VALUE = 32 * format/* MIB */.D6;
const MOST_BYTES = 256 * format/* MIB */.D6;
const DEFINITIONS = new Map([LOGIC_EXPRESSIONS, STRING_EXPRESSIONS, LIST_EXPRESSIONS, PATH_EXPRESSIONS, PROJECT_EXPRESSIONS].flatMap((table) => Object.entries(table)));
const NEEDS_BUILD = /^(?:TARGET|COMPILE|LINK|SOURCE|FILE_SET|INSTALL)_|_COMPILER_|_(?:LINK|CONFIG)$/;
function unknownExpression(name, hasParameters) {
    if (NEEDS_BUILD.test(name) && /^\w+$/.test(name)) {
        return (0,checks/* invalid */.Gq)(`${name} is not supported`, 'filestep has no compiler and no build. Pass the value in as text.');
    }
    const asCondition = hasParameters ? 'A condition has to be 0 or 1: wrap other values in $<BOOL:...>.' : undefined;
    const names = [...DEFINITIONS.keys()].filter((known) => known.length > 1);
    const hint = /^(?:on|off|yes|no|true|false|)$/i.test(name)
        ? asCondition
        : (0,core_names/* suggest */.ZA)((0,byte_string/* fromByteString */.q)(name), names, asCondition);
    return (0,checks/* invalid */.Gq)(`${(0,checks/* shown */.SP)(name)} is no known generator expression`, hint);
}
class Evaluation {
    settings;
    /** The expressions that are being evaluated, outermost first. After a failure, the last is the one at fault. */
    stack = [];
    random = new random/* RandomSource */.V();
    count = 0;
    bytes = 0;
    constructor(settings) {
        this.settings = settings;
    }
    text(source, target) {
        this.spend(source);
        const scope = {
            ...this.settings,
            target,
            random: this.random,
            evaluate: (text, head) => this.text(text, head),
        };
        return this.parts(parseExpressions(source), source, scope);
    }
    parts(parts, source, scope) {
        let result = '';
        for (const part of parts) {
            result += typeof part === 'string' ? part : this.expression(part, source, scope);
            if (result.length > LONGEST_VALUE)
                throw beyond(`${(0,format/* formatSize */.Xq)(LONGEST_VALUE)} for one value`);
        }
        return result;
    }
    expression(expression, source, scope) {
        checkDepth(this.stack.push({ expression, source }));
        if (++this.count > MOST_EXPRESSIONS)
            throw beyond(`${(0,format/* formatNumber */.ZV)(MOST_EXPRESSIONS)} expressions`);
        const name = this.parts(expression.name, source, scope);
        const definition = DEFINITIONS.get(name);
        if (!definition)
            throw unknownExpression(name, expression.parameters.length > 0);
        const parameters = this.parameters(definition, expression, source, scope);
        checkArity(name, definition.arity, parameters.length);
        const result = definition.run(parameters, scope);
        this.spend(result);
        this.stack.pop();
        return result;
    }
    parameters(definition, { parameters }, source, scope) {
        if (definition.isLiteral && parameters.flat().some((part) => typeof part !== 'string')) {
            throw (0,checks/* invalid */.Gq)('its parameter cannot hold an expression');
        }
        const values = [];
        const last = definition.keepsCommas ? definition.arity[1] - 1 : Infinity;
        for (const [index, parts] of parameters.slice(0, last + 1).entries()) {
            const whole = index < last
                ? parts
                : parameters
                    .slice(last)
                    .flatMap((piece) => [',', ...piece])
                    .slice(1);
            values.push(definition.needsNext?.(values) === false ? '' : this.parts(whole, source, scope));
        }
        return values;
    }
    spend(text) {
        this.bytes += text.length;
        if (this.bytes > MOST_BYTES)
            throw beyond(`${(0,format/* formatSize */.Xq)(MOST_BYTES)} of intermediate text`);
    }
}
/** `name` is how errors refer to the text. */
function evaluateExpressions(text, name, settings) {
    const evaluation = new Evaluation(settings);
    try {
        return (0,byte_string/* fromByteString */.q)(evaluation.text((0,byte_string/* toByteString */.p)(text), settings.target));
    }
    catch (error) {
        if (!(error instanceof errors/* FileStepError */.fV))
            throw error;
        const [outer, inner] = [evaluation.stack[0], evaluation.stack.at(-1)];
        if (!outer || !inner)
            throw error.with({ message: `${name}: ${error.message}` });
        const line = outer.source.slice(0, outer.expression.start).split('\n').length;
        const written = (0,checks/* shown */.SP)(inner.source.slice(inner.expression.start, inner.expression.end));
        throw error.with({
            message: `${written} in ${text.includes('\n') ? `line ${line} of ` : ''}${name}: ${error.message}`,
        });
    }
}

// EXTERNAL MODULE: ./engines/text/template-source.js
var template_source = __webpack_require__(14646);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/write-file.js
var write_file = __webpack_require__(62510);
// EXTERNAL MODULE: ./commands/writing/template-options.js
var template_options = __webpack_require__(67435);
;// CONCATENATED MODULE: ./commands/writing/generate.js













const PLATFORM_IDS = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows' };
const PERMISSION_OPTIONS = ['noSourcePermissions', 'useSourcePermissions', 'filePermissions'];
// The files that each running script has generated. A script is known by its table of variables.
const generatedByScript = new WeakMap();
function checkCombination(values) {
    (0,template_options/* checkOneSource */.Wm)(values);
    const given = PERMISSION_OPTIONS.filter((name) => (values[name] ?? false) !== false).map(core_names/* kebabCase */.kW);
    if (given.length > 1)
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', `${(0,format/* joinWords */.yZ)(given, 'and')} exclude each other`);
    if (values.useSourcePermissions && values.input === undefined) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'use-source-permissions needs an input file');
    }
}
function configurationsOf({ configurations }, { variables }) {
    const lists = configurations.length > 0 ? configurations : [variables.get('CMAKE_CONFIGURATION_TYPES') ?? ''];
    const names = lists.flatMap((list) => (0,cmake_lists/* splitList */.ry)(list));
    return names.length > 0 ? names : [variables.get('CMAKE_BUILD_TYPE') ?? ''];
}
function isWanted({ condition }, settings) {
    const value = condition === undefined ? '1' : evaluateExpressions(condition, 'the condition', settings);
    if (value === '0' || value === '1')
        return value === '1';
    throw new errors/* FileStepError */.fV('INVALID_EXPRESSION', `the condition gives ${(0,format/* quote */.hD)(value)}: expected 0 or 1`, {
        hint: 'Wrap other values in $<BOOL:...>.',
    });
}
function outputPath({ output: { name: output } }, settings, { resolvePath }) {
    const name = evaluateExpressions(output, 'the output', settings);
    if (name !== '')
        return external_node_path_default().resolve(resolvePath(name).place);
    throw new errors/* FileStepError */.fV('INVALID_EXPRESSION', `the output ${(0,format/* quote */.hD)(output)} gives an empty name`);
}
async function plan(options, template, context) {
    const platformId = context.variables.get('CMAKE_SYSTEM_NAME') ?? PLATFORM_IDS[context.platform] ?? context.platform;
    const shared = {
        platformId,
        targets: options.targets ?? new Map(),
        target: options.target,
        host: { ...context, knowsAllZones: options.knowsAllZones },
    };
    const source = options.input === undefined ? template.text : (0,template_source/* rewriteLines */.k)(template.text, 'LF');
    const files = new Map();
    for await (const configuration of (0,cancellation/* paced */.yb)(configurationsOf(options, context), context.signal)) {
        const settings = { ...shared, configuration };
        if (!isWanted(options, settings))
            continue;
        const file = outputPath(options, settings, context);
        const text = evaluateExpressions(source, template.name, settings);
        const earlier = files.get(file) ?? { configuration, text };
        if (earlier.text !== text) {
            const both = `${(0,format/* quote */.hD)(earlier.configuration)} and ${(0,format/* quote */.hD)(configuration)}`;
            throw new errors/* FileStepError */.fV('OUTPUT_CONFLICT', `the configurations ${both} give "${file}" different contents`, {
                hint: 'Put $<CONFIG> into the name of the output, or choose one configuration with condition.',
            });
        }
        files.set(file, earlier);
    }
    return files;
}
function claim(files, { variables }) {
    const claimed = generatedByScript.get(variables) ?? new Set();
    const taken = files.find((file) => claimed.has(file));
    if (taken !== undefined) {
        throw new errors/* FileStepError */.fV('OUTPUT_CONFLICT', `"${taken}" is generated by an earlier call too`, {
            hint: 'Give each call its own OUTPUT, or a CONDITION that excludes the other.',
        });
    }
    for (const file of files)
        claimed.add(file);
    generatedByScript.set(variables, claimed);
}
async function run(options, context) {
    checkCombination(options);
    const template = await (0,template_source/* loadTemplate */.P)(options, context, options.decodes ? 'decoded' : 'as-saved');
    const files = await plan(options, template, context);
    if (options.claimsFiles)
        claim([...files.keys()], context);
    const mode = options.filePermissions ?? (options.noSourcePermissions ? 0o644 : template.mode);
    let changed = false;
    for (const [file, { text }] of files) {
        if (await (0,write_file/* updateFile */.Io)(file, (0,bytes/* bytesFromText */.FJ)((0,template_source/* rewriteLines */.k)(text, options.newlineStyle)), { ...context, mode }))
            changed = true;
        // CMake leaves the mode of an unchanged file alone.
        else if (options.updatesMode && mode !== undefined && (0,entries/* targetAt */.to)(file)?.mode !== mode)
            (0,changes/* setMode */.iY)(file, mode);
    }
    return { paths: [...files.keys()], changed };
}


/***/ }),

/***/ 96478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ lowerCaseName),
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   x4: () => (/* binding */ DIGEST_BYTES)
/* harmony export */ });
/** CMake's names. Where two have the same length, the one that a bare digest is taken for stands first. */
const ALGORITHMS = [
    'MD5',
    'SHA1',
    'SHA224',
    'SHA256',
    'SHA384',
    'SHA512',
    'SHA3_224',
    'SHA3_256',
    'SHA3_384',
    'SHA3_512',
];
const DIGEST_BYTES = {
    MD5: 16,
    SHA1: 20,
    SHA224: 28,
    SHA256: 32,
    SHA384: 48,
    SHA512: 64,
    SHA3_224: 28,
    SHA3_256: 32,
    SHA3_384: 48,
    SHA3_512: 64,
};
/** The name in an SRI string, and that of the algorithm's own command: `sha256`, `sha3-512`. */
function lowerCaseName(algorithm) {
    return algorithm.toLowerCase().replace('_', '-');
}


/***/ }),

/***/ 69282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QJ: () => (/* binding */ DOTTED_PARTS),
/* harmony export */   eQ: () => (/* binding */ LexicalPath),
/* harmony export */   fm: () => (/* binding */ PATH_PARTS)
/* harmony export */ });
// Paths as cmake_path() sees them: by their spelling alone, and by the rules of C++'s std::filesystem.
class LexicalPath {
    text;
    isWindows;
    /** `C:` or `//server`, on Windows only. */
    rootName;
    /** `/`, or empty. */
    rootDirectory;
    relativePart;
    constructor(text, isWindows) {
        this.text = text;
        this.isWindows = isWindows;
        this.text = isWindows ? text.replaceAll('\\', '/') : text;
        this.rootName = (isWindows && /^(?:[a-z]:|\/\/[^/]+)/i.exec(this.text)?.[0]) || '';
        const rest = this.text.slice(this.rootName.length);
        this.rootDirectory = rest.startsWith('/') ? '/' : '';
        this.relativePart = rest.replace(/^\/+/, '');
    }
    get rootPath() {
        return this.rootName + this.rootDirectory;
    }
    /** Without doubled slashes. */
    get tidy() {
        return this.rootPath + this.names.join('/');
    }
    get fileName() {
        return this.relativePart.slice(this.relativePart.lastIndexOf('/') + 1);
    }
    get withoutFileName() {
        return this.text.slice(0, this.text.length - this.fileName.length);
    }
    get parentPath() {
        const rootLength = this.text.length - this.relativePart.length;
        let end = this.withoutFileName.length;
        while (end > rootLength && this.text[end - 1] === '/')
            end -= 1;
        return end === rootLength && this.relativePart !== '' ? this.rootPath : this.text.slice(0, end);
    }
    get isAbsolute() {
        if (!this.isWindows)
            return this.rootDirectory !== '';
        return this.rootName.startsWith('/') || (this.rootName !== '' && this.rootDirectory !== '');
    }
    /** After the root. A final slash counts as an empty name. */
    get names() {
        return this.relativePart === '' ? [] : this.relativePart.split(/\/+/);
    }
    get components() {
        return [this.rootName, this.rootDirectory].filter(Boolean).concat(this.names);
    }
    /** A leading dot starts no extension. */
    extension(lastOnly) {
        const name = this.fileName;
        const dot = lastOnly ? name.lastIndexOf('.') : name.indexOf('.', 1);
        return dot > 0 && name !== '..' ? name.slice(dot) : '';
    }
    stem(lastOnly) {
        const without = (extension) => this.fileName.slice(0, this.fileName.length - extension.length);
        const longest = without(this.extension(true));
        return lastOnly || longest === '..' ? longest : without(this.extension(false));
    }
    withExtension(extension, lastOnly) {
        const dot = extension === '' || extension.startsWith('.') ? '' : '.';
        return this.text.slice(0, this.text.length - this.extension(lastOnly).length) + dot + extension;
    }
    append(other) {
        if (other.isAbsolute || (other.rootName !== '' && other.rootName !== this.rootName))
            return other;
        const added = other.text.slice(other.rootName.length);
        if (other.rootDirectory !== '')
            return this.like(this.rootName + added);
        const needsSlash = this.fileName !== '' || (this.rootDirectory === '' && this.isAbsolute);
        return this.like(this.text + (needsSlash ? '/' : '') + added);
    }
    /** As `append`, for paths that are given as text. The result has no doubled slashes. */
    appendAll(others) {
        if (others.length === 0)
            return this.text;
        return others.reduce((joined, other) => joined.append(this.like(other)), this).tidy;
    }
    /** A path that has no file name stays as it is. */
    withFileName(name) {
        return this.fileName === '' ? this.text : this.like(this.withoutFileName).append(this.like(name)).text;
    }
    absoluteFrom(base, normalizes) {
        if (this.isAbsolute)
            return this.normalIf(normalizes).text;
        return this.like(base).append(this).normalIf(normalizes).tidy;
    }
    /** Without the marker that Windows has for long names. */
    inCMakeStyle(normalizes) {
        const text = this.isWindows ? this.text.replace(/^\/\/\?\/UNC\//, '//').replace(/^\/\/\?\//, '') : this.text;
        return this.like(text).normalIf(normalizes).tidy;
    }
    inNativeStyle(normalizes) {
        const { text } = this.normalIf(normalizes);
        return this.isWindows ? text.replaceAll('/', '\\') : text;
    }
    normalIf(normalizes) {
        return normalizes ? this.normal() : this;
    }
    normal() {
        const { names } = this;
        const kept = [];
        for (const name of names.filter((part) => part !== '' && part !== '.')) {
            if (name === '..' && (kept.at(-1) ?? '..') !== '..')
                kept.pop();
            else if (name !== '..' || this.rootDirectory === '')
                kept.push(name);
        }
        const endsInSlash = ['', '.', '..'].some((name) => name === names.at(-1)) && (kept.at(-1) ?? '..') !== '..';
        return this.like(this.rootPath + kept.join('/') + (endsInSlash ? '/' : '') || (this.text && '.'));
    }
    /** Empty if there is no way from `base` to here. */
    relativeTo(base) {
        if (this.rootPath !== base.rootPath)
            return '';
        const [own, other] = [this.names, base.names];
        const shared = this.sharedCount(own, other);
        const steps = other.slice(shared).filter((name) => name !== '' && name !== '.');
        const ups = steps.length - 2 * steps.filter((name) => name === '..').length;
        return ups < 0 ? '' : [...new Array(ups).fill('..'), ...own.slice(shared)].join('/') || '.';
    }
    equals(other) {
        return this.tidy === other.tidy;
    }
    isPrefixOf(other) {
        const [own, others] = [this.components, other.components];
        const shared = this.sharedCount(own, others);
        return shared === own.length || (own[shared] === '' && shared < others.length);
    }
    sharedCount(left, right) {
        const index = left.findIndex((name, position) => name !== right[position]);
        return index < 0 ? left.length : index;
    }
    like(text) {
        return new LexicalPath(text, this.isWindows);
    }
}
/** The parts that a path can be asked for. `lastOnly` matters to those in `DOTTED_PARTS`. */
const PATH_PARTS = {
    ROOT_NAME: (path) => path.rootName,
    ROOT_DIRECTORY: (path) => path.rootDirectory,
    ROOT_PATH: (path) => path.rootPath,
    FILENAME: (path) => path.fileName,
    EXTENSION: (path, lastOnly) => path.extension(lastOnly),
    STEM: (path, lastOnly) => path.stem(lastOnly),
    RELATIVE_PART: (path) => path.relativePart,
    PARENT_PATH: (path) => path.parentPath,
};
const DOTTED_PARTS = ['EXTENSION', 'STEM'];


/***/ }),

/***/ 56623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ formatTime)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
;// CONCATENATED MODULE: ./engines/cmake/time-zone-rule.js
// A time zone in the notation of POSIX, such as `JST-9` or `CET-1CEST,M3.5.0,M10.5.0/3`.
const NAME = String.raw `([a-zA-Z]{3,}|<[-+\w]+>)`;
const TIME = String.raw `[-+]?\d+(?::\d+){0,2}`;
const CHANGE = String.raw `,((?:M\d+\.\d\.\d|J?\d+)(?:/${TIME})?)`;
const RULE = new RegExp(`^${NAME}(${TIME})(?:${NAME}(${TIME})?(?:${CHANGE}${CHANGE})?)?$`);
const HOUR = 3600;
function secondsOf(time) {
    const [hours = 0, minutes = 0, seconds = 0] = time.replace(/^[-+]/, '').split(':').map(Number);
    return (time.startsWith('-') ? -1 : 1) * (hours * HOUR + minutes * 60 + seconds);
}
/** Midnight of the day, in milliseconds. */
function dayIn(year, day) {
    const [number = 0, week = 1, weekday = 0] = day.replace(/^[MJ]/, '').split('.').map(Number);
    // J counts from 1 and never counts the 29th of February.
    if (day.startsWith('J'))
        return number < 60 ? Date.UTC(year, 0, number) : Date.UTC(year, 2, number - 59);
    if (!day.startsWith('M'))
        return Date.UTC(year, 0, number + 1);
    const first = 1 + ((weekday - new Date(Date.UTC(year, number - 1)).getUTCDay() + 7) % 7);
    const wanted = first + 7 * (week - 1);
    const monthLength = new Date(Date.UTC(year, number, 0)).getUTCDate();
    return Date.UTC(year, number - 1, wanted > monthLength ? wanted - 7 : wanted);
}
function momentOf(change, year, before) {
    const [day = '', time = '2'] = change.split('/');
    return dayIn(year, day) / 1000 + secondsOf(time) - before.offset;
}
/** The zone at a moment, or undefined if `rule` is not in this notation. */
function zoneFromRule(rule, seconds) {
    const [, name, west, summerName, summerWest, start = 'M3.2.0', end = 'M11.1.0'] = RULE.exec(rule) ?? [];
    if (name === undefined || west === undefined)
        return undefined;
    const zoneOf = (written, offset) => ({ name: written.replace(/[<>]/g, ''), offset });
    const standard = zoneOf(name, -secondsOf(west));
    if (summerName === undefined)
        return standard;
    const summer = zoneOf(summerName, summerWest === undefined ? standard.offset + HOUR : -secondsOf(summerWest));
    const year = new Date(seconds * 1000).getUTCFullYear();
    const [from, to] = [momentOf(start, year, standard), momentOf(end, year, summer)];
    const isSummer = from <= to ? seconds >= from && seconds < to : seconds >= from || seconds < to;
    return isSummer ? summer : standard;
}

;// CONCATENATED MODULE: ./engines/cmake/time-zone.js
// Finds the local time zone as the C library does. Intl alone will not do: it knows neither abbreviations such as JST
// nor rules written into TZ.




const HEADER_LENGTH = 44;
const TYPE_LENGTH = 6;
/** Reads the 64-bit part of a zone file (RFC 8536), which follows a 32-bit part of the same layout. */
function zoneFromData(data, seconds) {
    if (data.toString('latin1', 0, 4) !== 'TZif')
        return undefined;
    const layout = (start, timeLength) => {
        const count = (field) => data.readUInt32BE(start + 20 + 4 * field);
        const times = start + HEADER_LENGTH;
        const indexes = times + count(3) * timeLength;
        const types = indexes + count(3);
        const names = types + count(4) * TYPE_LENGTH;
        return { times, indexes, types, names, end: names + count(5) + count(2) * (timeLength + 4) + count(1) + count(0) };
    };
    const { times, indexes, types, names, end } = layout(layout(0, 4).end, 8);
    const changes = types - indexes;
    let passed = 0;
    while (passed < changes && data.readBigInt64BE(times + 8 * passed) <= seconds)
        passed += 1;
    const byRule = passed === changes ? zoneFromRule(data.toString('latin1', end).trim(), seconds) : undefined;
    const type = types + TYPE_LENGTH * (passed === 0 ? 0 : data.readUInt8(indexes + passed - 1));
    const name = names + data.readUInt8(type + 5);
    return byRule ?? { offset: data.readInt32BE(type), name: data.toString('latin1', name, data.indexOf(0, name)) };
}
function zoneFromFile(file, seconds) {
    try {
        return zoneFromData((0,read_file/* readLimited */.tk)(file, file, format/* MIB */.D6), seconds);
    }
    catch {
        // A name that is no zone file may still be a rule.
        return undefined;
    }
}
function zoneFromIntl(timeZone, seconds, style) {
    const nameIn = (timeZoneName) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName })
        .formatToParts(seconds * 1000)
        .find(({ type }) => type === 'timeZoneName')?.value ?? '';
    try {
        const [, sign, hours = 0, minutes = 0, rest = 0] = /([-+])(\d+):(\d+)(?::(\d+))?/.exec(nameIn('longOffset')) ?? [];
        const distance = Number(hours) * 3600 + Number(minutes) * 60 + Number(rest);
        return { offset: sign === '-' ? -distance : distance, name: nameIn(style) };
    }
    catch {
        return undefined;
    }
}
function localZone(seconds, { environment, platform, knowsAllZones }) {
    const setting = environment.TZ?.replace(/^:/, '');
    const unknown = { offset: 0, name: /^[a-z]{3,}/i.exec(setting ?? '')?.[0] ?? 'UTC' };
    if (platform === 'win32') {
        return zoneFromIntl(setting || undefined, seconds, 'long') ?? zoneFromRule(setting ?? '', seconds) ?? unknown;
    }
    if (setting === '')
        return unknown;
    const file = external_node_path_default().resolve(environment.TZDIR || '/usr/share/zoneinfo', setting ?? '/etc/localtime');
    const found = zoneFromFile(file, seconds) ?? zoneFromRule(setting ?? '', seconds);
    // Small containers have no zone files. There CMake falls back to UTC, although Node knows the zone.
    return found ?? (knowsAllZones && setting ? zoneFromIntl(setting, seconds, 'short') : undefined) ?? unknown;
}

;// CONCATENATED MODULE: ./engines/cmake/time-format.js
// The format of CMake's timestamps.

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY_MS = 86_400_000;
const BILLION = 1000000000n;
const padded = (value, width = 2) => String(value).padStart(width, '0');
/** From 0. */
function dayOfYear(date) {
    return Math.round((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY_MS);
}
/** A week belongs to the year that holds its Thursday. */
function isoWeek(date) {
    const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY_MS);
    return Math.floor(dayOfYear(thursday) / 7) + 1;
}
function fieldsOf(seconds, microseconds, zone) {
    // Shifted, so that its UTC fields are the local ones.
    const date = new Date((seconds + zone.offset) * 1000);
    const [day = '', month = ''] = [DAYS[date.getUTCDay()], MONTHS[date.getUTCMonth()]];
    const minutesEast = Math.trunc(Math.abs(zone.offset) / 60);
    return {
        '%': '%',
        a: day.slice(0, 3),
        A: day,
        b: month.slice(0, 3),
        B: month,
        d: padded(date.getUTCDate()),
        f: padded(microseconds, 6),
        H: padded(date.getUTCHours()),
        I: padded(date.getUTCHours() % 12 || 12),
        j: padded(dayOfYear(date) + 1, 3),
        m: padded(date.getUTCMonth() + 1),
        M: padded(date.getUTCMinutes()),
        s: String(seconds),
        S: padded(date.getUTCSeconds()),
        U: padded(Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)),
        V: padded(isoWeek(date)),
        w: String(date.getUTCDay()),
        y: padded(date.getUTCFullYear() % 100),
        Y: String(date.getUTCFullYear()),
        z: `${zone.offset < 0 ? '-' : '+'}${padded(Math.trunc(minutesEast / 60))}${padded(minutesEast % 60)}`,
        Z: zone.name,
    };
}
/** Takes the nanoseconds since 1970. */
function formatTime(nanoseconds, { format, utc }, host) {
    const fraction = ((nanoseconds % BILLION) + BILLION) % BILLION;
    const seconds = Number((nanoseconds - fraction) / BILLION);
    const zone = utc ? { offset: 0, name: 'GMT' } : localZone(seconds, host);
    const fields = fieldsOf(seconds, Number(fraction / 1000n), zone);
    const pattern = format || `%Y-%m-%dT%H:%M:%S${utc ? 'Z' : ''}`;
    return pattern.replace(/%(.)/gs, (written, letter) => fields[letter] ?? written);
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

/***/ 28788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ RandomSource)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const [LONG_LAG, SHORT_LAG] = [31, 3];
const MODULUS = 2 ** 31 - 1;
/** The numbers that rand() gives on Linux after srand(seed), as fractions: an additive lagged Fibonacci sequence. */
function* sequenceOf(seed) {
    const ring = new Int32Array(LONG_LAG).fill(seed || 1);
    for (let index = 1; index < LONG_LAG; index += 1)
        ring[index] = (((16_807 * (ring[index - 1] ?? 0)) % MODULUS) + MODULUS) % MODULUS;
    for (let step = 0;; step += 1) {
        const slot = (step + SHORT_LAG) % LONG_LAG;
        const sum = (ring[slot] ?? 0) + (ring[step % LONG_LAG] ?? 0);
        ring[slot] = sum;
        if (step >= 10 * LONG_LAG)
            yield (sum >>> 1) / 2 ** 31;
    }
}
/** Unpredictable until it is seeded. As in CMake, only the first seed counts. */
class RandomSource {
    sequence;
    seed(seed) {
        this.sequence ??= sequenceOf(seed);
    }
    below(count) {
        return this.sequence ? Math.floor(count * this.sequence.next().value) : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(count);
    }
}


/***/ }),

/***/ 99671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ RANDOM_OPTIONS),
/* harmony export */   nA: () => (/* binding */ UUID_OPTIONS),
/* harmony export */   tW: () => (/* binding */ hash),
/* harmony export */   uR: () => (/* binding */ uuid),
/* harmony export */   vE: () => (/* binding */ timestamp),
/* harmony export */   xM: () => (/* binding */ randomText),
/* harmony export */   zj: () => (/* binding */ fromCodes)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54);
/* harmony import */ var _byte_string_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96336);
/* harmony import */ var _time_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56623);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80690);
// The operations that make new text.







const RANDOM_OPTIONS = ['LENGTH', 'ALPHABET', 'RANDOM_SEED'];
const UUID_OPTIONS = ['NAMESPACE', 'TYPE', 'NAME'];
const HASHES = Object.fromEntries(_core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.map((algorithm) => [algorithm, algorithm]));
const UUID_TYPES = { MD5: { algorithm: 'MD5', version: 3 }, SHA1: { algorithm: 'SHA1', version: 5 } };
// In CMake's order, so that a seed gives the same text.
const ALPHABET = 'qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM0123456789';
const LONGEST_RANDOM = 32 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6;
const LAST_SECOND = 253_402_300_799;
function fromCodes(codes) {
    return codes.map((code) => String.fromCharCode((0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingNumber */ .Qt)(code, 'a code', 1, 255))).join('');
}
function now({ environment }) {
    const fixed = environment.SOURCE_DATE_EPOCH;
    if (!fixed)
        return BigInt(Date.now()) * 1000000n;
    if (/^\s*[-+]?\d+$/.test(fixed) && Math.abs(Number(fixed)) <= LAST_SECOND)
        return BigInt(fixed) * 1000000000n;
    throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .invalid */ .Gq)(`SOURCE_DATE_EPOCH is ${(0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .shown */ .SP)((0,_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)(fixed))}: expected the seconds since 1970`);
}
function timestamp(format, utc, host) {
    return (0,_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .toByteString */ .p)((0,_time_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatTime */ .f)(now(host), { format: (0,_byte_string_js__WEBPACK_IMPORTED_MODULE_4__/* .fromByteString */ .q)(format), utc }, host));
}
function randomText(given, source) {
    const length = (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingNumber */ .Qt)(given.LENGTH ?? '5', 'LENGTH', 1, 2 ** 31 - 1);
    if (length > LONGEST_RANDOM) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `LENGTH is beyond the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(LONGEST_RANDOM)}`);
    }
    if (given.RANDOM_SEED !== undefined)
        source.seed((0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingNumber */ .Qt)(given.RANDOM_SEED, 'RANDOM_SEED', -(2 ** 31), 2 ** 32 - 1));
    const alphabet = given.ALPHABET || ALPHABET;
    const bytes = Buffer.alloc(length).map(() => alphabet.charCodeAt(source.below(alphabet.length)));
    return Buffer.from(bytes).toString('latin1');
}
/** In lower case. */
function uuid({ NAMESPACE = '', TYPE = '', NAME = '' }) {
    if (!/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(NAMESPACE))
        throw (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .invalid */ .Gq)(`the NAMESPACE ${(0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .shown */ .SP)(NAMESPACE)} is no UUID`);
    const { algorithm, version } = (0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .entryOf */ .Ms)(UUID_TYPES, TYPE, 'TYPE of UUID');
    const digest = (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__.startHash)(algorithm).update(NAMESPACE.replaceAll('-', ''), 'hex').update(NAME, 'latin1').digest();
    digest[6] = (digest.readUInt8(6) & 0x0f) | (version << 4);
    digest[8] = (digest.readUInt8(8) & 0x3f) | 0x80;
    return digest.toString('hex', 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
function hash(text, algorithm) {
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__.startHash)((0,_checks_js__WEBPACK_IMPORTED_MODULE_6__/* .entryOf */ .Ms)(HASHES, algorithm, 'hash algorithm'))
        .update(text, 'latin1')
        .digest('hex');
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

/***/ 54:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   startHash: () => (/* binding */ startHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96478);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22425);



function startHash(algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)((0,_core_algorithms_js__WEBPACK_IMPORTED_MODULE_1__/* .lowerCaseName */ .NC)(algorithm));
}
async function digestFile(file, algorithm, signal) {
    const hash = startHash(algorithm);
    const size = await (0,_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readChunks */ .zO)(file, signal, (chunk) => hash.update(chunk));
    return { digest: hash.digest(), size };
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