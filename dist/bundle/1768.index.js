"use strict";
exports.id = 1768;
exports.ids = [1768];
exports.modules = {

/***/ 2685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ splitList)
/* harmony export */ });
/** Splits a CMake list at each `;` outside square brackets, and turns `\;` into `;`. */
function splitList(list, keepEmpty = false) {
    if (!list.includes(';'))
        return list === '' && !keepEmpty ? [] : [list];
    const items = [];
    let [item, depth] = ['', 0];
    for (const [token] of list.matchAll(/\\;|[[\];\\]|[^[\];\\]+/g)) {
        if (token === '[')
            depth += 1;
        if (token === ']')
            depth -= 1;
        if (token === ';' && depth === 0) {
            items.push(item);
            item = '';
        }
        else
            item += token === '\\;' ? ';' : token;
    }
    items.push(item);
    return keepEmpty ? items : items.filter((entry) => entry !== '');
}


/***/ }),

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

/***/ 1768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./core/text.js
var core_text = __webpack_require__(6759);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(3515);
// EXTERNAL MODULE: ./core/names.js
var core_names = __webpack_require__(7142);
// EXTERNAL MODULE: ./cmake/lists.js
var lists = __webpack_require__(2685);
// EXTERNAL MODULE: ./cmake/references.js
var references = __webpack_require__(1132);
;// CONCATENATED MODULE: ./script/scope.js
// The variables and the environment of a running script.





/** The release whose `file()` filestep follows. */
const CMAKE_VERSION = [4, 3, 1];
// Doubling a value on each line would otherwise use up all memory within thirty lines.
const LONGEST_ARGUMENT = 256 * format/* MIB */.D6;
const SYSTEMS = {
    linux: ['Linux', 'UNIX', 'LINUX'],
    darwin: ['Darwin', 'UNIX', 'APPLE'],
    win32: ['Windows', 'WIN32'],
};
function builtInVariables({ directory, platform }, file) {
    const slashed = (native) => (platform === 'win32' ? native.replaceAll('\\', '/') : native);
    const [system, ...flags] = SYSTEMS[platform] ?? [platform, 'UNIX'];
    const directories = ['SOURCE', 'BINARY', 'CURRENT_SOURCE', 'CURRENT_BINARY'];
    return {
        ...Object.fromEntries(directories.map((kind) => [`CMAKE_${kind}_DIR`, slashed(directory)])),
        ...Object.fromEntries(flags.flatMap((flag) => [flag, `CMAKE_HOST_${flag}`]).map((name) => [name, '1'])),
        CMAKE_CURRENT_LIST_DIR: slashed(file === undefined ? directory : external_node_path_default().dirname(file)),
        CMAKE_CURRENT_LIST_FILE: slashed(file ?? ''),
        CMAKE_SCRIPT_MODE_FILE: slashed(file ?? ''),
        CMAKE_HOST_SYSTEM_NAME: system,
        CMAKE_VERSION: CMAKE_VERSION.join('.'),
        CMAKE_MAJOR_VERSION: String(CMAKE_VERSION[0]),
        CMAKE_MINOR_VERSION: String(CMAKE_VERSION[1]),
        CMAKE_PATCH_VERSION: String(CMAKE_VERSION[2]),
    };
}
class Scope {
    /** What `${NAME}` gives: the normal variables over the cache entries. */
    variables = new Map();
    /** A copy, so that `set(ENV{...})` does not reach the program that runs the script. */
    environment;
    /** The variables that `file()` has set, with their latest values. */
    outputs = new Map();
    normal = new Set();
    cache = new Map();
    ignoresCase;
    constructor(context, definitions, file) {
        this.environment = { ...context.environment };
        this.ignoresCase = context.platform === 'win32';
        for (const [name, value] of Object.entries(builtInVariables(context, file)))
            this.set(name, value);
        for (const [name, value] of definitions)
            this.setCached(name.replace(/:(?:BOOL|FILEPATH|PATH|STRING|INTERNAL)$/, ''), value);
    }
    set(name, text) {
        this.normal.add(name);
        this.variables.set(name, text);
        if (this.outputs.has(name))
            this.outputs.set(name, Array.isArray(this.outputs.get(name)) ? (0,lists/* splitList */.r)(text) : text);
    }
    /** Sets a variable for `file()`, which makes it an output. */
    publish(name, value, text) {
        this.outputs.delete(name);
        this.set(name, text);
        this.outputs.set(name, value);
    }
    unset(name) {
        this.normal.delete(name);
        this.outputs.delete(name);
        this.setCached(name, this.cache.get(name));
    }
    isCached(name) {
        return this.cache.has(name);
    }
    /** Undefined removes the entry. */
    setCached(name, text) {
        for (const table of this.normal.has(name) ? [this.cache] : [this.cache, this.variables]) {
            if (text === undefined)
                table.delete(name);
            else
                table.set(name, text);
        }
    }
    setEnvironment(name, value) {
        this.environment[this.environmentName(name)] = value;
    }
    /** The values that one written argument stands for: none or several if it is unquoted. */
    expand({ kind, text, location }) {
        if (kind === 'bracket')
            return [text];
        let length = 0;
        const lookUp = (name, domain) => {
            const value = name === 'CMAKE_CURRENT_LIST_LINE' ? String(location.line) : (this.lookUp(name, domain) ?? '');
            length += value.length;
            if (length <= LONGEST_ARGUMENT)
                return value;
            throw new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `an argument is longer than the limit of ${(0,format/* formatSize */.Xq)(LONGEST_ARGUMENT)}`);
        };
        const value = (0,references/* expandReferences */.J)(text, { syntax: 'argument', lookUp });
        return kind === 'quoted' ? [value] : (0,lists/* splitList */.r)(value);
    }
    lookUp(name, domain) {
        if (domain !== 'ENV')
            return (domain === 'CACHE' ? this.cache : this.variables).get(name);
        const stored = this.environmentName(name);
        return Object.hasOwn(this.environment, stored) ? this.environment[stored] : undefined;
    }
    environmentName(name) {
        if (!this.ignoresCase)
            return name;
        return Object.keys(this.environment).find((known) => known.toUpperCase() === name.toUpperCase()) ?? name;
    }
}

;// CONCATENATED MODULE: ./script/builtins.js



function usage(expected) {
    return new errors/* FileStepError */.fV('INVALID_OPTION', `expected ${expected}`);
}
/** The name in `ENV{name}` or `CACHE{name}`. */
function nameWithin(domain, written) {
    return written.startsWith(`${domain}{`) && written.endsWith('}') ? written.slice(domain.length + 1, -1) : undefined;
}
function noParentScope(name, { log, location }) {
    log.warning(`${(0,format/* quote */.hD)(name)} stays as it is: a script has no PARENT_SCOPE.`, location);
}
function setCacheEntry(name, values, isForced, scope) {
    if (isForced || !scope.isCached(name))
        scope.setCached(name, values.join(';'));
}
const set = ([name, ...values], call) => {
    if (name === undefined)
        throw usage('set(<variable> <value>...)');
    const { scope } = call;
    const environmentName = nameWithin('ENV', name);
    if (environmentName)
        return scope.setEnvironment(environmentName, values[0] || undefined);
    const cacheName = nameWithin('CACHE', name);
    if (cacheName) {
        if (!values.includes('VALUE'))
            throw usage('set(CACHE{<variable>} [FORCE] VALUE <value>...)');
        const settings = values.slice(0, values.indexOf('VALUE'));
        const isForced = settings.includes('FORCE') || settings.includes('INTERNAL');
        return setCacheEntry(cacheName, values.slice(settings.length + 1), isForced, scope);
    }
    if (values.length === 0)
        return scope.unset(name);
    if (values.at(-1) === 'PARENT_SCOPE')
        return noParentScope(name, call);
    const hasForce = values.length > 3 && values.at(-1) === 'FORCE';
    const cacheAt = values.length - (hasForce ? 4 : 3);
    if (values[cacheAt] === 'CACHE') {
        return setCacheEntry(name, values.slice(0, cacheAt), hasForce || values[cacheAt + 1] === 'INTERNAL', scope);
    }
    if (hasForce || values.slice(-2).includes('CACHE'))
        throw usage('set(<variable> <value>... CACHE <type> <help> [FORCE])');
    scope.set(name, values.join(';'));
};
const unset = ([name, option, ...extra], call) => {
    if (name === undefined || extra.length > 0 || ![undefined, 'CACHE', 'PARENT_SCOPE'].includes(option)) {
        throw usage('unset(<variable> [CACHE])');
    }
    const environmentName = nameWithin('ENV', name);
    const cacheName = option === 'CACHE' ? name : nameWithin('CACHE', name);
    if (environmentName)
        call.scope.setEnvironment(environmentName, undefined);
    else if (cacheName)
        call.scope.setCached(cacheName, undefined);
    else if (option)
        noParentScope(name, call);
    else
        call.scope.unset(name);
};
const MESSAGE_LEVELS = new Map([
    ['FATAL_ERROR', 'stop'],
    ['SEND_ERROR', 'spoil'],
    ...['WARNING', 'AUTHOR_WARNING', 'DEPRECATION'].map((mode) => [mode, 'warning']),
    ...['NOTICE', 'STATUS', 'CHECK_START', 'CHECK_PASS', 'CHECK_FAIL'].map((mode) => [mode, 'info']),
    ...['VERBOSE', 'DEBUG', 'TRACE', 'CONFIGURE_LOG'].map((mode) => [mode, 'debug']),
]);
const message = (args, { log, location, failLater }) => {
    if (args[0] === undefined)
        throw usage('message([<mode>] <text>...)');
    const level = MESSAGE_LEVELS.get(args[0]);
    const text = args.slice(level ? 1 : 0).join('');
    if (level === 'stop')
        throw new errors/* FileStepError */.fV('SCRIPT_FAILED', text);
    if (level === 'spoil')
        failLater(new errors/* FileStepError */.fV('SCRIPT_FAILED', text, { location }));
    else if (level === 'warning')
        log.warning(text, location);
    else
        log[level ?? 'info'](text);
};
const minimumRequired = ([keyword, range = '']) => {
    const [, major, minor, patch = '0'] = /^(\d+)\.(\d+)(?:\.(\d+))?/.exec(range) ?? [];
    if (keyword !== 'VERSION' || major === undefined)
        throw usage('cmake_minimum_required(VERSION <major>.<minor>)');
    const difference = [major, minor, patch].map((part, index) => Number(part) - (CMAKE_VERSION[index] ?? 0)).find(Boolean) ?? 0;
    if (difference > 0) {
        throw new errors/* FileStepError */.fV('SCRIPT_UNSUPPORTED', `the script needs CMake ${range}, and filestep follows ${CMAKE_VERSION.join('.')}`);
    }
};
const policy = ([action = '', id, value], { scope, log, location }) => {
    if (!['VERSION', 'SET', 'GET', 'PUSH', 'POP'].includes(action))
        throw usage('cmake_policy(VERSION|SET|GET|PUSH|POP ...)');
    if (action === 'GET' && value !== undefined)
        scope.set(value, 'NEW');
    if (action === 'SET' && value === 'OLD')
        log.warning(`${id} stays NEW: filestep has no OLD behaviour.`, location);
};
const BUILTINS = new Map([
    ['set', set],
    ['unset', unset],
    ['message', message],
    ['cmake_minimum_required', minimumRequired],
    ['cmake_policy', policy],
]);

// EXTERNAL MODULE: ./core/execute.js
var execute = __webpack_require__(5965);
// EXTERNAL MODULE: ./core/operation.js
var operation = __webpack_require__(9531);
// EXTERNAL MODULE: ./core/outputs.js
var core_outputs = __webpack_require__(5840);
// EXTERNAL MODULE: ./commands/registry.generated.js
var registry_generated = __webpack_require__(4911);
// EXTERNAL MODULE: ./core/command.js
var core_command = __webpack_require__(2699);
;// CONCATENATED MODULE: ./script/forms.js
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
        const keywords = Object.entries((0,core_command/* allOptions */.AM)(command))
            .filter(([name]) => names.includes(name))
            .map(([name, option]) => [option.keyword ?? (0,core_names/* keywordCase */.Qv)(name), { name, option }]);
        return { name: form.name ?? (0,core_names/* keywordCase */.Qv)(command.name), command, form, keywords: new Map(keywords) };
    });
}
const SUB_COMMANDS = new Map(registry_generated/* COMMANDS */.L.flatMap(subCommandsOf).map((sub) => [sub.name, sub]));
function findSubCommand(name) {
    const found = SUB_COMMANDS.get(name);
    if (found)
        return found;
    const names = [...SUB_COMMANDS.keys()];
    const hint = (0,core_names/* suggest */.ZA)(name, names, `There are ${names.join(', ')}.`);
    throw new errors/* FileStepError */.fV('UNKNOWN_COMMAND', `file() has no sub-command ${(0,format/* quote */.hD)(name)}`, { hint });
}
function slotSynopsis(slot, { options }) {
    const name = optionOf(slot);
    if (name === undefined)
        return '<variable>';
    const word = `<${(0,core_names/* keywordCase */.Qv)(name).toLowerCase()}>`;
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

;// CONCATENATED MODULE: ./script/bind.js
// Sorts the arguments of a `file()` call into raw inputs and output variables, as the call's form says.




class Binder {
    sub;
    args;
    values = new Map();
    variables = {};
    variableKeywords;
    position = 0;
    constructor(sub, args) {
        this.sub = sub;
        this.args = args;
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
        if (output !== undefined)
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
            while (!keyword.option.repeated && this.isValueNext())
                items.push(this.valueOf(word));
        }
    }
    placeLooseValue(word) {
        const slot = this.sub.form.signature.find((open) => typeof open !== 'string' && ('rest' in open || ('optional' in open && !this.values.has(open.optional))));
        const name = slot && optionOf(slot);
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
        const word = this.isValueNext() || this.args[this.position] === keyword ? this.next() : undefined;
        if (word === undefined)
            throw this.missing(`${keyword} needs a value`);
        return word;
    }
    isValueNext() {
        const word = this.args[this.position];
        return word !== undefined && !this.sub.keywords.has(word) && !this.variableKeywords.has(word);
    }
    next() {
        return this.args[this.position++];
    }
    missing(message) {
        return new errors/* FileStepError */.fV('MISSING_OPTION', message, { hint: `The call is ${synopsis(this.sub)}` });
    }
    unexpected(word) {
        const hint = (0,core_names/* suggest */.ZA)(word, [...this.sub.keywords.keys(), ...this.variableKeywords.keys()]);
        // An unquoted header or password falls apart into several arguments.
        const mayBeSecret = hint === undefined && Object.values(this.sub.command.options).some((option) => option.secrets);
        const message = `unexpected argument ${mayBeSecret ? `number ${this.position + 1}` : (0,format/* quote */.hD)(word)}`;
        return new errors/* FileStepError */.fV('UNKNOWN_OPTION', message, { hint: hint ?? `The call is ${synopsis(this.sub)}` });
    }
}
function bindArguments(sub, args) {
    return new Binder(sub, args).bind();
}

;// CONCATENATED MODULE: ./script/file-call.js








const spell = (name, option) => option?.keyword ?? (0,core_names/* keywordCase */.Qv)(name);
async function outcomeOf({ command }, call, context) {
    try {
        return await (0,execute/* execute */.g7)((0,operation/* prepareOperation */.RM)(command, call.inputs, spell, context), context);
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        if (!call.catches || error.fatal || !(0,execute/* isRecoverable */.T0)(error))
            throw error;
        return (0,execute/* failureOutputs */.rd)(error, context);
    }
}
function toolsFor(sub, { context, scope, atEnd }) {
    const tools = {
        context,
        atEnd,
        bind: (args) => bindArguments(sub, args),
        set: (name, value, text) => scope.publish(name, value, text ?? [value].flat().join(';')),
        unset: (name) => scope.unset(name),
        async perform(call) {
            const outputs = await outcomeOf(sub, call, context);
            for (const [output, name] of Object.entries(call.variables)) {
                const value = outputs[output] ?? '';
                tools.set(name, Array.isArray(value) ? value : (0,core_outputs/* outputText */.j)(value));
            }
            return outputs;
        },
    };
    return tools;
}
async function callFile([name, ...args], site) {
    if (name === undefined)
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'file() needs a sub-command, such as READ');
    const sub = findSubCommand(name);
    const named = (work) => async () => {
        try {
            await work();
        }
        catch (error) {
            throw (0,system_errors/* toFileStepError */.Gl)(error).with({ command: `file(${name})` });
        }
    };
    const tools = toolsFor(sub, { ...site, atEnd: (work) => site.atEnd(named(work)) });
    const { hook } = sub.form;
    await named(async () => (hook ? (await hook()).interpret(args, tools) : tools.perform(tools.bind(args))))();
}

;// CONCATENATED MODULE: ./script/interpreter.js








const SUPPORTED = ['file', ...BUILTINS.keys()];
/** Gives a failure its place in the script, unless it has a more exact one. */
function located(thrown, location) {
    const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
    return error.location ? error : error.with({ location });
}
function at(location, work) {
    try {
        return work();
    }
    catch (error) {
        throw located(error, location);
    }
}
/** Refuses, before anything runs, every command and literal sub-command that does not exist here. */
function checkSupport({ name, args: [first], location }) {
    if (!SUPPORTED.includes(name)) {
        const others = `A script has ${(0,format/* joinWords */.yZ)(SUPPORTED.map((known) => `${known}()`), 'and')}. Control flow belongs to the workflow.`;
        const hint = [name.length > 3 && (0,core_names/* suggest */.ZA)(name, SUPPORTED), others].filter(Boolean).join(' ');
        throw new errors/* FileStepError */.fV('SCRIPT_UNSUPPORTED', `${name}() is not supported`, { hint, location });
    }
    if (name === 'file' && first && /^\w+$/.test(first.text))
        at(first.location, () => findSubCommand(first.text));
}
async function interpret(invocations, scope, outer) {
    invocations.forEach(checkSupport);
    const postponed = [];
    const failures = [];
    const failLater = (error) => {
        failures.push(error);
        outer.log.warning((0,errors/* formatError */.Wk)(error.with({ location: undefined })), error.location);
    };
    for (const { name, args, location } of invocations) {
        if ((0,cancellation/* isPauseDue */.t2)())
            await (0,cancellation/* pause */.v7)(outer.signal);
        const values = args.flatMap((argument) => at(argument.location, () => scope.expand(argument)));
        const log = { ...outer.log, warning: (message) => outer.log.warning(message, location) };
        const builtin = BUILTINS.get(name);
        if (builtin) {
            at(location, () => builtin(values, { scope, log, location, failLater }));
            continue;
        }
        const context = {
            ...outer,
            log,
            dialect: 'cmake',
            variables: scope.variables,
            environment: scope.environment,
        };
        await callFile(values, { context, scope, atEnd: (work) => postponed.push({ work, location }) }).catch((error) => {
            throw located(error, location);
        });
    }
    if (failures[0])
        throw failures[0];
    for (const { work, location } of postponed) {
        await work().catch((error) => {
            throw located(error, location);
        });
    }
}

;// CONCATENATED MODULE: ./script/parser.js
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

;// CONCATENATED MODULE: ./script/run.js









const SCRIPT_LIMIT = 4 * format/* MIB */.D6;
const STANDARD_INPUT = 0;
function loadScript({ script, scriptFile }, context) {
    if (script !== undefined && scriptFile !== undefined) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'both a script and a script file are given');
    }
    if (scriptFile !== undefined) {
        // CMake takes a script's bytes as they are, so a comment in a legacy code page does no harm.
        const settings = { name: `the script "${scriptFile}"`, limit: SCRIPT_LIMIT, keepRawBytes: true };
        if (scriptFile === '-')
            return { source: (0,core_text/* readTextFile */.Gu)(STANDARD_INPUT, settings) };
        const file = external_node_path_default().resolve(context.directory, scriptFile);
        return { source: (0,core_text/* readTextFile */.Gu)(file, settings), file };
    }
    if (script === undefined)
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'a script or a script file is required');
    if (Buffer.byteLength(script) <= SCRIPT_LIMIT)
        return { source: script };
    throw new errors/* FileStepError */.fV('LIMIT_EXCEEDED', `the script is larger than the limit of ${(0,format/* formatSize */.Xq)(SCRIPT_LIMIT)}`);
}
function warnOfRawBytes(source, file, log) {
    if (!(0,bytes/* hasRawBytes */.Cb)(source))
        return;
    const location = { file, line: source.split('\n').findIndex(bytes/* hasRawBytes */.Cb) + 1, column: 1 };
    log.warning('This line is not UTF-8, and its bytes are used as they are. Save the script as UTF-8.', location);
}
async function run(options, context) {
    const { source, file } = loadScript(options, context);
    warnOfRawBytes(source, file, context.log);
    const invocations = parseScript(source, file);
    const scope = new Scope(context, options.variables, file);
    try {
        await interpret(invocations, scope, context);
        return Object.fromEntries(scope.outputs);
    }
    catch (error) {
        // `result` has to tell of this failure, even if an earlier call has set a variable of that name.
        scope.outputs.delete('result');
        throw (0,system_errors/* toFileStepError */.Gl)(error).with({ outputs: Object.fromEntries(scope.outputs) });
    }
}


/***/ })

};
;