"use strict";
exports.id = 2248;
exports.ids = [2248];
exports.modules = {

/***/ 72248:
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
// EXTERNAL MODULE: ./core/path.js
var path = __webpack_require__(11367);
// EXTERNAL MODULE: ./engines/tools/install-tool.js + 1 modules
var install_tool = __webpack_require__(99047);
// EXTERNAL MODULE: ./engines/tools/lock.js
var tools_lock = __webpack_require__(61885);
// EXTERNAL MODULE: ./engines/tools/platforms.js
var platforms = __webpack_require__(63648);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
// EXTERNAL MODULE: ./system/digest.js
var system_digest = __webpack_require__(54);
// EXTERNAL MODULE: ./system/write-file.js
var write_file = __webpack_require__(62510);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/temporary-root.js
var temporary_root = __webpack_require__(85684);
// EXTERNAL MODULE: ./engines/archive/extract.js + 17 modules
var archive_extract = __webpack_require__(12001);
// EXTERNAL MODULE: ./engines/archive/start-thread.js
var start_thread = __webpack_require__(24026);
;// CONCATENATED MODULE: ./engines/archive/extractors.js
// Unpacks several large archives on several cores. One thread does all of an archive, so its entries keep their order.









/** A smaller archive is done before a thread has started. */
const SMALLEST_SHARED = 4 * format/* MIB */.D6;
const MOST_LANES = 4;
/** Callers' settings hold more, which cannot be sent to a thread. */
function orderOf(given, { platform, environment }) {
    const { input, destination, name, bareAs, programsAreBare, stripComponents, patterns, patternsExclude } = given;
    const { backslashEscapes, encoding, touch, verbose, maxSize, maxEntries } = given;
    const settings = {
        ...{ input, destination, name, bareAs, programsAreBare, stripComponents, patterns, patternsExclude },
        ...{ backslashEscapes, encoding, touch, verbose, maxSize, maxEntries },
    };
    return { settings, platform, environment: { TMPDIR: (0,temporary_root/* temporaryRoot */.i)(environment) } };
}
/** Also after a cancellation, it ends only when the thread has stopped writing. */
async function extractOn(worker, settings, context) {
    const { signal, log } = context;
    (0,cancellation/* throwIfAborted */.Te)(signal);
    const cancel = () => worker.postMessage('cancel');
    let progress;
    worker.postMessage(orderOf(settings, context));
    signal.addEventListener('abort', cancel);
    try {
        // The worker is ours, and sends nothing else.
        for await (const [news] of (0,external_node_events_.on)(worker, 'message', { close: ['exit'] })) {
            if (news.kind === 'done')
                return news.extracted;
            if (news.kind === 'failed')
                throw new errors/* FileStepError */.fV(news.code, news.message, news);
            if (news.kind === 'warning')
                log.warning(news.message);
            else if (news.kind === 'group')
                log.group(news.title, news.lines);
            else if (news.kind === 'begun')
                progress = context.progress({ label: news.label });
            else
                progress?.update(news.bytes);
        }
        throw new errors/* FileStepError */.fV('INTERNAL', 'a thread ended before it had unpacked its archive');
    }
    finally {
        signal.removeEventListener('abort', cancel);
        progress?.end();
    }
}
/** Runs `work` with a way to extract. A thread starts only when a large archive finds the main one busy. */
async function withExtractors(work) {
    const workers = [];
    const threadLane = () => {
        let worker;
        return async (settings, context) => {
            if (!worker) {
                worker = await (0,start_thread/* startThread */.B)('extract-worker.js');
                const forget = () => (worker = undefined);
                workers.push(worker.once('error', forget).once('exit', forget));
            }
            return extractOn(worker, settings, context);
        };
    };
    const threads = Math.min((0,external_node_os_.availableParallelism)(), MOST_LANES) - 1;
    const free = [...Array.from({ length: threads }, threadLane), archive_extract/* extractArchive */.Q];
    const waiting = [];
    const extract = async (settings, context) => {
        if (((0,entries/* targetAt */.to)(settings.input)?.size ?? 0) < SMALLEST_SHARED)
            return (0,archive_extract/* extractArchive */.Q)(settings, context);
        const lane = free.pop() ?? (await new Promise((resolve) => waiting.push(resolve)));
        try {
            return await lane(settings, context);
        }
        finally {
            const next = waiting.shift();
            if (next)
                next(lane);
            else
                free.push(lane);
        }
    };
    try {
        return await work(extract);
    }
    finally {
        await Promise.all(workers.map((worker) => worker.terminate()));
    }
}

// EXTERNAL MODULE: ./engines/checksums/pin.js
var pin = __webpack_require__(59428);
// EXTERNAL MODULE: ./engines/tools/download.js + 5 modules
var download = __webpack_require__(74142);
// EXTERNAL MODULE: ./engines/tools/together.js
var together = __webpack_require__(66196);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/list-directory.js
var list_directory = __webpack_require__(12380);
// EXTERNAL MODULE: ./system/list-text.js
var list_text = __webpack_require__(75976);
// EXTERNAL MODULE: ./system/move.js
var system_move = __webpack_require__(89779);
// EXTERNAL MODULE: ./system/paths/relative.js
var relative = __webpack_require__(47175);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./system/remove-tree.js
var remove_tree = __webpack_require__(43727);
// EXTERNAL MODULE: ./system/temporary-name.js
var temporary_name = __webpack_require__(12767);
;// CONCATENATED MODULE: ./engines/tools/tool-folder.js
// The folder of one tool. A receipt in it lists what setup made, so that all of that, and nothing else, is replaced.















const RECEIPT = '.filestep-receipt.json';
const LARGEST_RECEIPT = 256 * format/* MIB */.D6;
const DIRECTORY = 'directory';
const LINK = 'symlink';
/** Not by `entryAt`, whose exact numbers are too slow for thousands of files. */
function stampOf(file) {
    const { size, mtimeMs, mode } = (0,system_errors/* attempt */.CD)(`read "${file}"`, () => (0,calls/* lstatSync */.Ec)(file));
    return `${size} ${mtimeMs} ${mode}`;
}
async function stampsOf(root, signal) {
    const stamps = new Map();
    const visit = async (folder) => {
        for (const child of await (0,list_directory/* childrenOf */.LU)(external_node_path_default().join(root, folder), signal)) {
            const name = folder === '' ? child.name : folder + (external_node_path_default()).sep + child.name;
            if (name !== RECEIPT)
                stamps.set(name, child.type === 'file' ? stampOf(root + (external_node_path_default()).sep + name) : child.type);
            if (child.type === DIRECTORY)
                await visit(name);
        }
    };
    await visit('');
    return stamps;
}
const isTextList = (value) => Array.isArray(value) && value.every((item) => typeof item === 'string');
function readReceipt(folder) {
    const file = external_node_path_default().join(folder, RECEIPT);
    if ((0,entries/* entryAt */._f)(file)?.type !== 'file')
        return undefined;
    const parsed = (0,list_text.parseJson)((0,read_file/* readLimited */.tk)(file, `"${file}"`, LARGEST_RECEIPT).toString());
    const { recipe, size, programs, directories, stamps } = { ...(parsed ?? {}) };
    if (typeof recipe !== 'string' || typeof size !== 'number' || !isTextList(programs) || !isTextList(directories))
        return undefined;
    const pairs = Object.entries(stamps ?? {}).map(([name, stamp]) => [name, String(stamp)]);
    return { recipe, size, programs, directories, stamps: new Map(pairs) };
}
class ToolFolder {
    place;
    context;
    constructor(place, context) {
        this.place = place;
        this.context = context;
    }
    /** Throws if something has the name that setup did not make. An empty directory may be taken. */
    receipt() {
        const { place } = this;
        const type = (0,entries/* entryAt */._f)(place)?.type;
        const receipt = type === DIRECTORY ? readReceipt(place) : undefined;
        if (receipt || type === undefined || (type === DIRECTORY && (0,list_directory/* listDirectory */.KG)(place).length === 0))
            return receipt;
        throw new errors/* FileStepError */.fV('ALREADY_EXISTS', `"${place}" is in the way, and has no receipt of setup`, {
            hint: 'Move it away, or choose another destination.',
        });
    }
    /** What it holds, if that was made by this recipe and has not changed since. */
    async intact(recipe) {
        const receipt = this.receipt();
        if (receipt?.recipe !== recipe)
            return undefined;
        const present = await stampsOf(this.place, this.context.signal);
        return [...receipt.stamps].every(([name, stamp]) => present.get(name) === stamp) ? receipt : undefined;
    }
    /** `fill` works in a new folder, which then takes this one's place. After a failure the old tool is as it was. */
    async replace(fill) {
        const staging = (0,temporary_name/* temporaryNameBeside */.X)(this.place);
        (0,changes/* makeDirectories */.Kb)(staging);
        try {
            const filled = await fill(staging);
            const { recipe, size, programs, directories } = filled;
            const stamps = await stampsOf(staging, this.context.signal);
            const receipt = JSON.stringify({ recipe, size, programs, directories, stamps: Object.fromEntries(stamps) });
            await (0,write_file/* putBytes */.h0)(external_node_path_default().join(staging, RECEIPT), Buffer.from(receipt), { ...this.context, replacesLink: true });
            this.redirectJunctions(staging, stamps);
            // Another process may have installed the same meanwhile, or do so during the swap.
            if (await this.intact(recipe))
                return filled;
            await this.swap(staging, stamps).catch(async (error) => {
                if (!(0,entries/* entryAt */._f)(staging) || !(await this.intact(recipe)))
                    throw error;
            });
            return filled;
        }
        finally {
            await this.discard(staging);
        }
    }
    /** Where Windows allows no links, junctions stand in, and their targets are absolute. */
    redirectJunctions(staging, stamps) {
        if (this.context.platform !== 'win32')
            return;
        const start = (0,entries/* realPath */.Ye)(staging);
        for (const [name] of [...stamps].filter(([, stamp]) => stamp === LINK)) {
            const link = external_node_path_default().join(staging, name);
            const target = (0,entries/* readLink */.XF)(link);
            if (!external_node_path_default().isAbsolute(target) || !(0,relative/* isWithin */.UO)(target, start, 'win32'))
                continue;
            (0,system_errors/* attempt */.CD)(`make the link "${link}"`, () => {
                (0,calls/* unlinkSync */.vP)(link);
                (0,calls/* symlinkSync */.Te)(external_node_path_default().join(this.place, external_node_path_default().relative(start, target)), link, 'junction');
            });
        }
    }
    /** What others have put into the folder, such as plug-ins. Throws if the new files leave no room for it. */
    async additions(fresh) {
        const made = this.receipt()?.stamps;
        const present = made ? await stampsOf(this.place, this.context.signal) : new Map();
        const added = [...present.keys()].filter((name) => !made?.has(name));
        const isTaken = (name) => fresh.has(name) && (fresh.get(name) !== DIRECTORY || present.get(name) !== DIRECTORY);
        const blocked = added.find((name) => (0,entries/* lineage */.OZ)(name).some(isTaken));
        if (blocked === undefined)
            return added.filter((name) => !fresh.has(name));
        const message = `${(0,format/* quote */.hD)(blocked)} in "${this.place}" was not made by setup, and the new version needs its place`;
        throw new errors/* FileStepError */.fV('ALREADY_EXISTS', message, { hint: 'Move it away.' });
    }
    async swap(staging, fresh) {
        const { place, context } = this;
        const move = (from, to) => (0,system_move/* moveIntoPlace */.h)(from, to, context.platform);
        const additions = await this.additions(fresh);
        if (!(0,entries/* entryAt */._f)(place))
            return move(staging, place);
        const old = (0,temporary_name/* temporaryNameBeside */.X)(place);
        await move(place, old);
        try {
            await move(staging, place);
        }
        catch (error) {
            await move(old, place);
            throw error;
        }
        // What is in a directory has moved with it.
        for (const name of additions) {
            if (!(0,entries/* entryAt */._f)(external_node_path_default().join(old, name)))
                continue;
            (0,changes/* makeParents */.AZ)(external_node_path_default().join(place, name));
            await move(external_node_path_default().join(old, name), external_node_path_default().join(place, name));
        }
        await this.discard(old);
    }
    /** Also after a cancellation. */
    async discard(folder) {
        const onFailure = ({ message }) => this.context.log.warning(message);
        if ((0,entries/* entryAt */._f)(folder))
            await (0,remove_tree/* removeDirectory */.q)(folder, { signal: new AbortController().signal, onFailure });
    }
}

// EXTERNAL MODULE: ./engines/tools/tool.js
var tool = __webpack_require__(46876);
;// CONCATENATED MODULE: ./engines/tools/setup-tools.js
// Installs the tools of a list side by side, each verified by its pin.
















/** Finds all that can be found wrong without a request. */
function planOf(tool, { platform, destination, records }, context) {
    const [variant] = (0,platforms/* keysFor */.qm)(platform).flatMap((key) => tool.variants.filter((listed) => listed.platform === key));
    if (!variant) {
        const listed = tool.variants.map((other) => other.platform);
        throw new errors/* FileStepError */.fV('UNSUPPORTED', `its entry lacks the platform ${platform}, and has ${(0,format/* joinWords */.yZ)(listed, 'and')}`, {
            hint: 'Add it to platforms, or leave the tool out with names.',
            location: tool.location,
        });
    }
    const { settings: own, location } = variant;
    const record = (0,tools_lock/* recordOf */.zv)(records ?? [], variant);
    const change = record && (0,tools_lock/* changeSince */.Js)(record, variant);
    if (change)
        throw (0,tools_lock/* staleLock */.nD)(`${tools_lock/* LOCK_NAME */.Sy} is stale: ${change}`, location);
    if (!record && !(0,download/* isPinned */.T4)(own) && own.requirePin) {
        if (records?.length)
            throw (0,tools_lock/* staleLock */.nD)(`${tools_lock/* LOCK_NAME */.Sy} is stale: the tool is not pinned for ${platform}`, location);
        const ways = records ? 'Run "filestep pin", or give' : 'Give';
        const hint = `${ways} the entry an expected-hash or a checksum-file. require-pin: false does without.`;
        throw new errors/* FileStepError */.fV('NOT_PINNED', 'it is not pinned', { hint, location });
    }
    const folder = external_node_path_default().join(destination, tool.name);
    new ToolFolder(folder, context).receipt();
    const settings = record
        ? { ...own, expectedHash: record.hash, expectedMd5: undefined, checksumFile: undefined }
        : own;
    return { variant, record, settings, folder, system: platform.startsWith('windows') ? 'win32' : 'linux' };
}
function recipeOf({ variant, settings, system, record }, digest) {
    const { bin, patterns, patternsExclude, stripComponents, encoding, permissions } = settings;
    const names = [settings.path, settings.extractTo, ...settings.addToPath].map((given) => given?.name);
    const layout = [system, bin, patterns, patternsExclude, stripComponents, encoding, permissions, names];
    const all = [(0,tools_lock/* sourceOf */.vz)(variant), record?.release, (0,pin/* formatPin */.fH)(digest), layout];
    return (0,system_digest.startHash)('SHA256').update(JSON.stringify(all)).digest('hex');
}
/** With a lock, only an asset that is not public needs the API. */
async function fetchTool({ settings, record }, fetch) {
    if (!record?.release)
        return fetch(settings);
    const { url, tag, name } = record.release;
    try {
        return { ...(await fetch({ ...settings, repository: undefined, tag: undefined, url: [url] })), name, tag };
    }
    catch (error) {
        const { code } = (0,system_errors/* toFileStepError */.Gl)(error);
        // A private server may answer with its login page.
        const mayBePrivate = code === 'HTTP_ERROR' || (code === 'HASH_MISMATCH' && settings.token !== undefined);
        if (!mayBePrivate)
            throw error;
        return fetch({ ...settings, tag, asset: name });
    }
}
async function fill(staging, plan, context) {
    const { settings, system, extract } = plan;
    const saveAs = settings.path && { ...settings.path, place: external_node_path_default().join(staging, settings.path.name) };
    const jobs = [];
    const fetch = (route) => {
        const job = new download/* Download */.f5({ ...route, path: saveAs }, context);
        jobs.push(job);
        return job.fetch((0,tool/* useOf */.j)(settings));
    };
    try {
        const fetched = await fetchTool(plan, fetch);
        const { name } = fetched;
        const verdict = (0,download/* isPinned */.T4)(settings) ? `and verified its ${fetched.digest.algorithm}` : 'which is not pinned';
        context.log.info(`${(0,download/* describeDeed */.qr)(fetched, name)}, ${verdict}`);
        const destination = settings.extractTo && external_node_path_default().join(staging, settings.extractTo.name);
        const { programs = [], directories = [] } = destination
            ? await (0,install_tool.install)({ ...settings, input: fetched.file, name, destination, system, extract }, context)
            : {};
        const relative = (place) => external_node_path_default().relative(staging, place);
        const contents = { programs: programs.map(relative), directories: directories.map(relative) };
        return { ...fetched, ...contents, recipe: recipeOf(plan, fetched.digest) };
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        // The entries that it goes on to list are about to be removed.
        throw error.outputs?.paths ? error.with({ message: error.message.replace(/\n.*$/, '') }) : error;
    }
    finally {
        for (const job of jobs)
            job.cleanUp();
    }
}
async function deliver(plan, context) {
    const folder = new ToolFolder(plan.folder, context);
    const digest = plan.settings.expectedHash ?? plan.settings.expectedMd5;
    const kept = digest && (await folder.intact(recipeOf(plan, digest)));
    if (kept)
        return { ...kept, digest, source: 'existing' };
    return folder.replace((staging) => fill(staging, plan, context));
}
async function setUp(plan, context) {
    const { variant, record, folder } = plan;
    const subject = [variant.tool, variant.version].join(' ').trim();
    const delivery = await deliver(plan, context).catch((error) => {
        context.report({ subject, source: `failed: ${(0,system_errors/* toFileStepError */.Gl)(error).code}` });
        throw error;
    });
    const { digest, source, size } = delivery;
    const absolute = (name) => external_node_path_default().join(folder, name);
    const programs = delivery.programs.map(absolute);
    context.log.info(`${source === 'existing' ? 'Kept' : 'Installed'} ${(0,format/* joinWords */.yZ)(programs, 'and') || folder}`);
    context.report({ subject, size, digest: (0,pin/* formatPin */.fH)(digest), source: (0,download/* describeSource */.B6)(delivery) });
    return {
        name: variant.tool,
        version: variant.version,
        tag: record?.release?.tag ?? delivery.tag ?? variant.settings.tag,
        directory: folder,
        programs,
        directories: delivery.directories.map(absolute),
        digest,
        source,
    };
}
/** Each tool is unpacked as soon as it has arrived, while the others are still fetched. */
async function setUpAll(tools, settings, context) {
    const planning = tools.map((tool) => ({ label: tool.name, run: (own) => planOf(tool, settings, own) }));
    const plans = await (0,together/* together */.b)('install', planning, context);
    const tasks = (extract) => plans.map((plan) => ({ label: plan.variant.tool, run: (own) => setUp({ ...plan, extract }, own) }));
    const made = (0,changes/* makeDirectories */.Kb)(settings.destination);
    try {
        return await withExtractors((extract) => (0,together/* together */.b)('install', tasks(extract), context));
    }
    catch (error) {
        (0,write_file/* removeEmpty */.ef)(made);
        throw error;
    }
}

// EXTERNAL MODULE: ./commands/tools/tools-file.js + 1 modules
var tools_file = __webpack_require__(14618);
;// CONCATENATED MODULE: ./commands/tools/setup.js








async function readList(options, context) {
    if (options.tools === undefined) {
        const { tools, lock } = await (0,tools_file/* toolsInFile */.z1)(options, context);
        return [tools, (await (0,tools_lock/* readLock */.mF)(lock, context)) ?? []];
    }
    if (options.toolsFile === undefined)
        return [(0,tools_file/* inlineTools */.$G)(options.tools, options, context), undefined];
    const message = `${context.spell('tools')} and ${context.spell('toolsFile')} are set together`;
    throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', message, { hint: 'Keep one.' });
}
/** On a runner, a step for another platform must not replace what an earlier one has put on the PATH. */
function defaultDestination(platform, { environment: { RUNNER_TEMP }, directory }) {
    return external_node_path_default().resolve(directory, RUNNER_TEMP ? external_node_path_default().join(RUNNER_TEMP, `filestep-tools-${platform}`) : '.tools');
}
async function run(options, context) {
    const platform = options.platform ?? (0,platforms/* ownPlatform */.g$)(context);
    const destination = options.destination ? (0,path/* placeOfNamed */.mL)(options.destination) : defaultDestination(platform, context);
    const [tools, records] = await readList(options, context);
    const installed = await setUpAll((0,tools_file/* toolsNamed */.B)(options.names, tools), { platform, destination, records }, context);
    (0,install_tool.putOnPath)(installed.flatMap(({ directories }) => directories), context);
    const rows = installed.map(({ name, version, tag, directory, programs, digest, source }) => [
        name,
        { version, tag, directory, programs, hash: digest.hex, source },
    ]);
    return { programs: installed.flatMap(({ programs }) => programs), tools: Object.fromEntries(rows) };
}


/***/ }),

/***/ 99047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  install: () => (/* binding */ install),
  putOnPath: () => (/* binding */ putOnPath)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/changes.js
var changes = __webpack_require__(82229);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/list-directory.js
var list_directory = __webpack_require__(12380);
// EXTERNAL MODULE: ./system/write-file.js
var write_file = __webpack_require__(62510);
// EXTERNAL MODULE: ./engines/archive/extensions.js
var extensions = __webpack_require__(52335);
// EXTERNAL MODULE: ./engines/archive/extract.js + 17 modules
var archive_extract = __webpack_require__(12001);
// EXTERNAL MODULE: ./engines/tools/impostor.js
var impostor = __webpack_require__(11275);
// EXTERNAL MODULE: ./engines/tools/name-list.js
var name_list = __webpack_require__(59934);
// EXTERNAL MODULE: ./engines/tools/program-line.js
var program_line = __webpack_require__(96527);
// EXTERNAL MODULE: ./core/names.js
var names = __webpack_require__(37142);
// EXTERNAL MODULE: ./system/paths/relative.js
var relative = __webpack_require__(47175);
// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
// EXTERNAL MODULE: ./engines/archive/unpack/patterns.js
var patterns = __webpack_require__(84629);
;// CONCATENATED MODULE: ./engines/tools/programs.js
// Finds the programs that `bin` names among unpacked files, and makes them runnable under their names.











/** What Windows runs by its name alone, in the order in which a match is looked for. */
const WINDOWS_ENDINGS = ['.exe', '.com', '.cmd', '.bat'];
const ANY_EXECUTE = 0o111;
const endingOf = (name) => [...WINDOWS_ENDINGS, '.ps1'].find((ending) => name.toLowerCase().endsWith(ending));
/** On Windows, a name that does not say how it is run takes that from the original, or else is an `.exe`. */
function runnableName(name, original, system) {
    return system !== 'win32' || endingOf(name) ? name : name + (endingOf(original) ?? '.exe');
}
/** For all who may read it. */
function makeExecutable(file) {
    const { mode } = (0,entries/* existingTarget */.vN)(file, `read "${file}"`);
    (0,changes/* setMode */.iY)(file, mode | 0o500 | ((mode & 0o044) >> 2));
}
/** The files of one extraction. What was in the destination before, and what links lead to outside it, is not among them. */
class UnpackedFiles {
    system;
    context;
    /** Below the destination, with `/`. */
    names;
    destination;
    /** `system` is the platform that the programs are for. */
    constructor({ paths, destination }, system, context) {
        this.system = system;
        this.context = context;
        const start = external_node_path_default().join(destination, (external_node_path_default()).sep).length;
        this.names = paths.map((file) => (0,spelling/* slashed */.df)(file.slice(start), context.platform));
        this.destination = destination;
    }
    /** Returns the absolute path. */
    async provide({ pattern, name }) {
        const found = this.choose(pattern);
        makeExecutable(this.placeOf(found));
        return name === undefined ? this.placeOf(found) : this.addName(found, runnableName(name, found, this.system));
    }
    placeOf(name) {
        return external_node_path_default().join(this.destination, name);
    }
    isFile(name) {
        const place = this.placeOf(name);
        if ((0,entries/* entryAt */._f)(place)?.type !== 'symlink')
            return (0,entries/* entryAt */._f)(place)?.type === 'file';
        const { destination, context } = this;
        return (0,entries/* targetAt */.to)(place)?.type === 'file' && (0,relative/* isWithin */.UO)((0,entries/* realPath */.Ye)(place), (0,entries/* realPath */.Ye)(destination), context.platform);
    }
    isExecutable(name) {
        if (this.system === 'win32')
            return endingOf(name) !== undefined;
        return (((0,entries/* targetAt */.to)(this.placeOf(name))?.mode ?? 0) & ANY_EXECUTE) !== 0;
    }
    matching(pattern, partOf) {
        const isWindows = this.system === 'win32';
        const fold = (text) => (isWindows ? text.toLowerCase() : text);
        for (const ending of isWindows && !endingOf(pattern) ? [...WINDOWS_ENDINGS, ''] : ['']) {
            const selection = new patterns/* Selection */.L([fold(pattern + ending)], []);
            const found = this.names.filter((name) => selection.has(fold(partOf(name))) && this.isFile(name));
            if (found.length > 0)
                return found;
        }
        return [];
    }
    /** A pattern with a slash is tried from the top, and then, unless it starts with `./`, below any folder. */
    candidates(written) {
        const pattern = (0,spelling/* slashed */.df)(written, this.system).replace(/^\*\*\//, '');
        if (!pattern.includes('/'))
            return this.matching(pattern, (name) => external_node_path_default().posix.basename(name));
        const fromTop = this.matching(pattern, (name) => name);
        return fromTop.length > 0 || pattern.startsWith('./') ? fromTop : this.matching(`*/${pattern}`, (name) => name);
    }
    choose(pattern) {
        const all = this.candidates(pattern);
        const [first, ...others] = all.length > 1 ? all.filter((name) => this.isExecutable(name)) : all;
        if (first !== undefined && others.length === 0)
            return first;
        if (all.length === 0)
            throw this.noMatch(pattern);
        // A link and its target are one program, and the link is the name that it is meant to be run by.
        const isOne = others.every((name) => (0,entries/* isSame */.Ft)((0,entries/* targetAt */.to)(this.placeOf(name)), (0,entries/* targetAt */.to)(this.placeOf(first ?? ''))));
        const [link, ...moreLinks] = all.filter((name) => (0,entries/* entryAt */._f)(this.placeOf(name))?.type === 'symlink');
        if (first !== undefined && isOne && link !== undefined && moreLinks.length === 0 && this.isExecutable(link))
            return link;
        throw new errors/* FileStepError */.fV('AMBIGUOUS_MATCH', `${all.length} files match ${(0,format/* quote */.hD)(pattern)}: ${(0,name_list/* listNames */.Z)(all)}`, {
            hint: 'Write the path of one of them in bin. One at the top starts with "./".',
        });
    }
    noMatch(pattern) {
        const files = this.names.filter((name) => this.isFile(name));
        const programs = files.filter((name) => this.isExecutable(name));
        const shown = programs.length > 0 ? programs : files;
        const nearest = (0,names/* nearestName */.qb)(external_node_path_default().posix.basename(pattern), shown.map((name) => external_node_path_default().posix.basename(name)));
        const holds = programs.length > 0 ? `Its programs are ${(0,name_list/* listNames */.Z)(shown)}` : `It holds ${(0,name_list/* listNames */.Z)(shown)}`;
        return new errors/* FileStepError */.fV('NO_MATCH', `no file that was unpacked matches ${(0,format/* quote */.hD)(pattern)}`, {
            hint: `${holds}. ${nearest === undefined ? 'Check bin.' : `Should bin be ${(0,format/* quote */.hD)(nearest)}?`}`,
        });
    }
    /** The old name stays too, because the program's siblings may call it by that. */
    async addName(original, newName) {
        const { context } = this;
        const name = external_node_path_default().posix.join(external_node_path_default().posix.dirname(original), newName);
        const [from, to] = [this.placeOf(original), this.placeOf(name)];
        if ((0,entries/* isSame */.Ft)((0,entries/* targetAt */.to)(from), (0,entries/* targetAt */.to)(to)))
            return to;
        if (this.names.some((other) => (0,spelling/* isSameName */.yS)(other, name, context.platform))) {
            const message = `cannot name ${(0,format/* quote */.hD)(original)} ${(0,format/* quote */.hD)(newName)}: the archive has another ${(0,format/* quote */.hD)(name)}`;
            throw new errors/* FileStepError */.fV('ALREADY_EXISTS', message, {
                hint: 'Choose another name in bin, or leave that entry out with patterns-exclude.',
            });
        }
        await (0,write_file/* putFile */.UN)(to, { ...context, replacesLink: true }, (temporary) => (0,entries/* entryAt */._f)(from)?.type === 'symlink' ? (0,changes/* makeSymlink */.mb)((0,entries/* readLink */.XF)(from), temporary, false) : (0,changes/* linkOrCopy */.L7)(from, temporary));
        return to;
    }
}

;// CONCATENATED MODULE: ./engines/tools/install-tool.js
// Turns a file into a tool: unpacks it, or takes it for the program itself, and finds what belongs on the PATH.















/** A file of such a name is no program, even if it cannot be unpacked. */
const OTHER_PACKAGE = /\.(?:tar\.\w+|br|cab|deb|dmg|iso|lz[4o]?|msix?|pkg|rar|rpm|snap)$/i;
const ONE_NAME = 'If it is the program itself, set bin to the one name that it is to have.';
/** The name of the file if it turns out to be the program itself. That takes one line of `bin`, with a name. */
function bareNameOf({ bin: [line, ...others], name, patterns = [] }, system) {
    const wanted = line?.name ?? line?.pattern;
    const fits = wanted !== undefined && (0,program_line/* isPlainName */.s)(wanted) && others.length + patterns.length === 0;
    return fits ? runnableName(wanted, (0,extensions/* uncompressedName */.o)(name), system) : undefined;
}
async function copyProgram(settings, bareName, context) {
    const destination = external_node_path_default().resolve(settings.destination);
    const file = external_node_path_default().join(destination, bareName);
    // Never a hard link: the input may be an entry of the tool cache.
    await (0,write_file/* putFile */.UN)(file, { ...context, replacesLink: true }, (temporary) => (0,changes/* copyAnnounced */.vr)(settings.input, temporary));
    return { paths: [file], destination, size: (0,entries/* existingTarget */.vN)(file, `read "${file}"`).size, isBare: true };
}
async function unpack(settings, bareName, context) {
    const { input, name, extract = archive_extract/* extractArchive */.Q } = settings;
    const promisesArchive = (0,extensions/* kindByExtension */.v)(name) !== undefined || OTHER_PACKAGE.test(name);
    // Many a program has a zip at its end. It is taken for a self-extracting archive only if the settings say so.
    const programsAreBare = bareName !== undefined && !settings.stripComponents && !promisesArchive;
    try {
        return await extract({ ...settings, programsAreBare, bareAs: bareName }, context);
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown);
        if (error.code !== 'NOT_ARCHIVE' || promisesArchive || (0,impostor/* impostorAt */.b)(input, name))
            throw error;
        if (bareName !== undefined)
            return copyProgram(settings, bareName, context);
        throw error.with({ hint: [error.hint, ONE_NAME].join(' ').trim() });
    }
}
function bareProgram(file, { name }, bareName) {
    try {
        if (bareName === undefined) {
            throw new errors/* FileStepError */.fV('NOT_ARCHIVE', `${(0,format/* quote */.hD)(name)} is one compressed file, not an archive`, {
                hint: ONE_NAME,
            });
        }
        (0,impostor/* refuseImpostor */.Q)(file, name);
    }
    catch (error) {
        (0,calls/* unlinkSync */.vP)(file);
        throw error;
    }
    makeExecutable(file);
    return file;
}
function checkDirectory({ name: written, expanded }, destination) {
    const directory = external_node_path_default().resolve(destination, expanded);
    const found = (0,entries/* targetAt */.to)(directory);
    if (found?.type === 'directory')
        return directory;
    const problem = found ? `it is a file in "${destination}"` : `there is no such directory in "${destination}"`;
    const advice = found ? 'For a program, use bin.' : 'Check add-to-path and strip-components.';
    throw new errors/* FileStepError */.fV(found ? 'NOT_DIRECTORY' : 'NOT_FOUND', `cannot add ${(0,format/* quote */.hD)(written)} to the PATH: ${problem}`, {
        hint: `That holds ${(0,name_list/* listNames */.Z)((0,list_directory/* namesIn */.wX)(destination))}. ${advice}`,
    });
}
/** It does not change the PATH: see `putOnPath`. */
async function install(settings, context) {
    const { bin, addToPath, system = context.platform } = settings;
    const bareName = bareNameOf(settings, system);
    const extracted = await unpack(settings, bareName, context);
    const programs = [];
    if (bin.length > 0 && extracted.isBare) {
        programs.push(...extracted.paths.map((file) => bareProgram(file, settings, bareName)));
    }
    else if (bin.length > 0) {
        const files = new UnpackedFiles(extracted, system, context);
        for (const line of bin)
            programs.push(await files.provide(line));
    }
    const directories = [
        ...programs.map((program) => external_node_path_default().dirname(program)),
        ...addToPath.map((written) => checkDirectory(written, extracted.destination)),
    ];
    return { ...extracted, programs, directories };
}
function putOnPath(directories, { addPath }) {
    // Each goes to the front of the PATH, so the first has to go last.
    for (const directory of [...new Set(directories)].reverse())
        addPath(directory);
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

/***/ 43727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hK: () => (/* binding */ emptyDirectory),
/* harmony export */   nM: () => (/* binding */ removeFile),
/* harmony export */   q: () => (/* binding */ removeDirectory)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87757);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93369);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82229);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6584);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12380);
// Removes files and trees, and never follows a symbolic link.






/** Whether `work` left nothing to remove. What another job has removed meanwhile is no failure. */
function succeeds(file, { onFailure }, work) {
    try {
        work();
    }
    catch (error) {
        if ((0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsence */ .Md)(error))
            return true;
        onFailure((0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .toFileStepError */ .Gl)(error, `remove "${file}"`));
        return false;
    }
    return true;
}
/** Go's module cache, for one, is made of read-only directories. */
function unlock(directory) {
    try {
        const mode = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(directory)?.mode ?? _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH;
        if ((mode & _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH) !== _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .chmodSync */ .PR)(directory, mode | _changes_js__WEBPACK_IMPORTED_MODULE_3__/* .OWNER_ALL */ .YH);
    }
    catch {
        // It is another user's, and may allow the removal all the same.
    }
}
/** Removes anything but a directory. */
function removeFile(file, settings) {
    return succeeds(file, settings, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .unlinkSync */ .vP)(file));
}
async function emptyDirectory(directory, settings) {
    unlock(directory);
    let children = [];
    let isEmpty = succeeds(directory, settings, () => (children = (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .listDirectory */ .KG)(directory)));
    for await (const { name, type } of (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .paced */ .yb)(children, settings.signal)) {
        const child = (0,_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .childPath */ .cm)(directory, name);
        const isGone = type === 'directory' ? await removeDirectory(child, settings) : removeFile(child, settings);
        isEmpty &&= isGone;
    }
    return isEmpty;
}
async function removeDirectory(directory, settings) {
    return (await emptyDirectory(directory, settings)) && succeeds(directory, settings, () => (0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .rmdirSync */ .QL)(directory));
}


/***/ })

};
;