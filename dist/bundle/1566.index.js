"use strict";
exports.id = 1566;
exports.ids = [1566,6550];
exports.modules = {

/***/ 91566:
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
// EXTERNAL MODULE: ./core/format.js
var core_format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/algorithms.js
var core_algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
// EXTERNAL MODULE: ./system/digest.js
var digest = __webpack_require__(54);
// EXTERNAL MODULE: ./system/entries.js
var entries = __webpack_require__(6584);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./system/write-file.js
var write_file = __webpack_require__(62510);
// EXTERNAL MODULE: ./engines/checksums/list.js + 4 modules
var list = __webpack_require__(16550);
;// CONCATENATED MODULE: ./engines/archive/checksum-files.js
// Writes an archive together with the checksum files beside it, so that they agree however the work ends.










function checksumFilesOf(archive, algorithms) {
    return [...new Set(algorithms)].map((algorithm) => ({ algorithm, place: `${archive}.${(0,core_algorithms/* lowerCaseName */.NC)(algorithm)}` }));
}
/** Reads the file once for all algorithms. */
async function digestsOf(file, algorithms, signal) {
    const hashes = new Map(algorithms.map((algorithm) => [algorithm, (0,digest.startHash)(algorithm)]));
    const size = await (0,read_file/* readChunks */.zO)(file, signal, (chunk) => hashes.forEach((hash) => hash.update(chunk)));
    return { size, hexOf: (algorithm) => hashes.get(algorithm)?.copy().digest('hex') ?? '' };
}
/** Returns the way back, which also works after a cancellation. */
async function replace(place, content, context) {
    const old = (0,entries/* targetAt */.to)(place)?.type === 'file' ? (0,system_errors/* attempt */.CD)(`read "${place}"`, () => (0,calls/* readFileSync */.Un)(place)) : undefined;
    await (0,write_file/* putBytes */.h0)(place, content, context);
    const remove = () => (0,system_errors/* attempt */.CD)(`remove "${place}"`, () => (0,calls/* unlinkSync */.vP)((0,entries/* realPath */.Ye)(place)));
    const uncancelled = { platform: context.platform, signal: new AbortController().signal };
    return async () => (old ? (0,write_file/* putBytes */.h0)(place, old, uncancelled).catch(remove) : remove());
}
function warnOfOthers(archive, checksums, { log, spell }) {
    const others = core_algorithms/* ALGORITHMS */.TM.filter((algorithm) => checksums.every((written) => written.algorithm !== algorithm));
    for (const { place } of checksumFilesOf(archive, others).filter((other) => (0,entries/* targetAt */.to)(other.place))) {
        log.warning(`"${place}" is older than the archive. Remove it, or add its algorithm to ${spell('checksums')}.`);
    }
}
/** `create` is as for `putFile`. The archive gets its name last, and until then all can be undone. */
async function putWithChecksums(archive, checksums, context, create) {
    for (const { place } of checksums)
        (0,write_file/* refuseDirectory */.AD)(place, (0,entries/* targetAt */.to)(place), `write "${place}"`);
    const waysBack = [];
    const written = await (0,write_file/* putFile */.UN)(archive, context, async (temporary) => {
        await create(temporary);
        const algorithms = checksums.map(({ algorithm }) => algorithm);
        const { size, hexOf } = await digestsOf(temporary, ['SHA256', ...algorithms], context.signal);
        for (const { algorithm, place } of checksums) {
            const line = (0,list.formatEntry)({ algorithm, hex: hexOf(algorithm) }, external_node_path_default().basename(archive));
            waysBack.push(await replace(place, (0,bytes/* bytesFromText */.FJ)(line), context));
        }
        return { hash: hexOf('SHA256'), size };
    }).catch(async (error) => {
        for (const goBack of waysBack.toReversed())
            await goBack();
        throw error;
    });
    if (checksums.length > 0)
        warnOfOthers(archive, checksums, context);
    return written;
}

// EXTERNAL MODULE: ./system/paths/resolve.js
var resolve = __webpack_require__(28683);
// EXTERNAL MODULE: ./engines/glob/pattern-advice.js
var pattern_advice = __webpack_require__(86034);
// EXTERNAL MODULE: ./core/cancellation.js
var cancellation = __webpack_require__(73515);
// EXTERNAL MODULE: ./engines/archive/sources.js
var archive_sources = __webpack_require__(74683);
;// CONCATENATED MODULE: ./engines/archive/layout/arrange.js
// Makes one tree of sources that come from many places.






const FOLDER_MODE = 0o755;
function clash(name, first, second) {
    const isMixed = first.type === 'directory' || second.type === 'directory';
    const problem = isMixed ? 'would be both a file and a folder' : 'has two sources';
    return new errors/* FileStepError */.fV('UNSAFE_ENTRY', `${(0,core_format/* quote */.hD)(name)} ${problem}: "${first.path}" and "${second.path}"`, {
        hint: 'Give one another place: "SOURCE -> NAME" renames it, and "SOURCE -> NAME/" puts it into a folder.',
    });
}
class EntryTree {
    entries = new Map();
    implied = new Set();
    /** Folders of one name merge, and a file that is named twice counts once. */
    add(source) {
        const old = this.entries.get(source.name);
        if (!old)
            this.implyParent(source);
        else if (old.type !== source.type)
            throw clash(source.name, old, source);
        else if (old.type !== 'directory' && !(0,entries/* isSame */.Ft)((0,entries/* entryAt */._f)(old.path), (0,entries/* entryAt */._f)(source.path))) {
            throw clash(source.name, old, source);
        }
        if (!old || this.implied.delete(source.name))
            this.entries.set(source.name, source);
    }
    /** Such a folder has the time and owner of the first entry in it, whose path explains it in messages. */
    implyParent(child) {
        const name = external_node_path_default().posix.dirname(child.name);
        if (name === '.' || this.entries.get(name)?.type === 'directory')
            return;
        this.add({ ...child, name, type: 'directory', mode: FOLDER_MODE, size: 0, target: '' });
        this.implied.add(name);
    }
}
/** Puts all below `prefix`, which may be empty. Every folder gets an entry, ahead of its content. */
async function arrange(sources, prefix, signal) {
    const tree = new EntryTree();
    for await (const source of (0,cancellation/* paced */.yb)(sources, signal)) {
        const name = (0,archive_sources/* plainName */.MH)(source.name);
        if (name !== '')
            tree.add({ ...source, name: prefix === '' ? name : `${prefix}/${name}` });
    }
    return [...tree.entries.values()];
}

// EXTERNAL MODULE: ./system/paths/spelling.js
var spelling = __webpack_require__(89185);
;// CONCATENATED MODULE: ./engines/archive/layout/find.js
// Finds what one line of a layout names, and says where it lands.







const FOLDERS_BEFORE_WILDCARD = /^(?:\/\/\?\/)?(?:[^*?[\\/]*\/)*/;
const CONTENT_ONLY = /(?:^|\/)\.{0,2}$/;
/** As in any pattern, `~` counts in scripts too. */
function placeOf(name, context) {
    const { place } = (0,resolve/* pathResolver */.cd)(context, true)(name);
    // Exclusions go by the text, which does not tell where `..` leads after a link.
    return place.replace(/^.*\/\.\.(?=\/|$)/s, (way) => (0,resolve/* realDirectory */.Ut)(way) ?? way);
}
/** The matches that are not inside another. A link on the way to the first wildcard is followed, as a shell does. */
async function topMatches(pattern, context) {
    const [lead = ''] = FOLDERS_BEFORE_WILDCARD.exec(pattern) ?? [];
    const start = placeOf(lead, context);
    const directory = (0,resolve/* realDirectory */.Ut)(start);
    if (directory === undefined || lead === pattern)
        return [];
    const { findMatches } = await Promise.all(/* import() */[__webpack_require__.e(3891), __webpack_require__.e(6518), __webpack_require__.e(5796)]).then(__webpack_require__.bind(__webpack_require__, 5768));
    const rest = `./${pattern.slice(lead.length)}`;
    const matches = await findMatches([rest], { followSymlinks: false }, { ...context, directory });
    const names = new Set(matches.map((match) => external_node_path_default().relative(directory, match.path)).filter((name) => name !== ''));
    return [...names].filter((name) => !names.has(external_node_path_default().dirname(name))).map((name) => (0,entries/* childPath */.cm)(start, name));
}
function landing(place, line, isContentOnly) {
    if (isContentOnly && (0,entries/* existingTarget */.vN)(place, `read ${(0,core_format/* quote */.hD)(line.source)}`).type !== 'directory') {
        const hint = 'A final slash stands for the content of a folder.';
        throw new errors/* FileStepError */.fV('NOT_DIRECTORY', `${(0,core_format/* quote */.hD)(line.source)} is not a folder`, { hint });
    }
    const keepsName = line.isIntoFolder && !isContentOnly;
    const name = keepsName ? external_node_path_default().posix.join(line.destination, external_node_path_default().basename(place)) : line.destination;
    return { place, name, isContentOnly };
}
async function placesOf(source, context) {
    const place = (0,spelling/* withoutFinalSlash */.Q)(placeOf(source, context), context.platform);
    // A name that exists is no pattern, as `[id].js` is none.
    return !source.includes('*') && (0,entries/* entryAt */._f)(place) ? [place] : topMatches(source, context);
}
const asWindowsProgram = (found) => ({ ...found, name: found.name.replace(/(?<!\.exe)$/i, '.exe') });
async function findSources(line, context) {
    const { platform, directory } = context;
    const source = (0,spelling/* slashed */.df)(line.source, platform);
    const isContentOnly = CONTENT_ONLY.test(source);
    const places = await placesOf(source, context);
    if (places.length > 0)
        return places.map((place) => landing(place, line, isContentOnly));
    // This lets one line name a program for every system.
    const programs = platform === 'win32' && !isContentOnly ? await placesOf(`${source}.exe`, context) : [];
    if (programs.length > 0)
        return programs.map((place) => asWindowsProgram(landing(place, line, false)));
    const message = `nothing matches ${(0,core_format/* quote */.hD)(line.source)} of ${context.spell('files')}, starting at "${directory}"`;
    throw new errors/* FileStepError */.fV('NO_MATCH', message, {
        hint: (0,pattern_advice/* patternHint */.IJ)(source) ?? 'Check the line, and that the step which makes the file has run.',
    });
}

;// CONCATENATED MODULE: ./engines/archive/layout/gather.js
// Turns the lines of a layout into sources.









async function findAdditions(lines, base, context) {
    const additions = [];
    let isLeftOut = base;
    // An exclusion holds for the lines above it.
    for await (const line of (0,cancellation/* paced */.yb)(lines.toReversed(), context.signal)) {
        if (line.isExclusion)
            isLeftOut = await (0,archive_sources/* withExclusions */.cp)(isLeftOut, [line.source], context);
        else
            additions.push({ line, isLeftOut, found: await findSources(line, context) });
    }
    return additions.reverse();
}
async function treeOf({ place, name, isContentOnly }, isLeftOut, context) {
    const start = { place, name: name || '.', withContent: true, followsLink: isContentOnly };
    const sources = await (0,archive_sources/* listSources */.rP)([start], isLeftOut, context);
    const [first] = sources;
    return { sources: first && isContentOnly ? sources.with(0, { ...first, mode: FOLDER_MODE }) : sources, isLeftOut };
}
async function treesOf({ line, found, isLeftOut }, context) {
    const trees = [];
    for await (const match of (0,cancellation/* paced */.yb)(found, context.signal)) {
        const tree = await treeOf(match, isLeftOut, context);
        if (tree.sources.length > 0)
            trees.push(tree);
    }
    const isContentOnly = found.some((match) => match.isContentOnly);
    const subject = `${(0,core_format/* quote */.hD)(line.written)} of ${context.spell('files')}`;
    if (trees.length > 1 && !line.isIntoFolder && !isContentOnly) {
        const message = `${subject} gives one name to ${(0,core_format/* formatNumber */.ZV)(trees.length)} matches`;
        const hint = `To put them into a folder, write ${(0,core_format/* quote */.hD)(`${line.destination}/`)}.`;
        throw new errors/* FileStepError */.fV('UNSAFE_ENTRY', message, { hint });
    }
    if (trees.every(({ sources }) => sources.length === Number(isContentOnly))) {
        context.log.warning(`${subject} adds no file: what it names is empty, or is left out.`);
    }
    return trees;
}
/** A link that is moved away from its target would lead nowhere. It gives way to that target, as with `cp`. */
async function withoutLooseLink({ sources, isLeftOut }, placeByName, context) {
    const [link] = sources;
    if (link?.type !== 'symlink')
        return sources;
    const target = (0,entries/* targetAt */.to)(link.path);
    const packed = placeByName.get(external_node_path_default().posix.join(link.name, '..', link.target, '.'));
    if (packed !== undefined && !external_node_path_default().isAbsolute(link.target) && (0,entries/* isSame */.Ft)(target, (0,entries/* targetAt */.to)(packed)))
        return sources;
    if (!target || isLeftOut((0,entries/* realPath */.Ye)(link.path), (0,calls/* statSync */.us)(link.path))) {
        context.log.warning(`${(0,core_format/* quote */.hD)(link.name)} is a link to ${(0,core_format/* quote */.hD)(link.target)}, which is not in the archive.`);
        return sources;
    }
    return (0,archive_sources/* listSources */.rP)([{ place: link.path, name: link.name, withContent: true, followsLink: true }], isLeftOut, context);
}
/** `others` are in the archive already. Names may repeat: `arrange` judges that. */
async function gather(additions, others, context) {
    const byLine = [];
    for (const addition of additions)
        byLine.push(await treesOf(addition, context));
    const trees = byLine.flat();
    const all = [...others, ...trees.flatMap(({ sources }) => sources)];
    const placeByName = new Map(all.map((source) => [(0,archive_sources/* plainName */.MH)(source.name), source.path]));
    const gathered = [];
    for (const tree of trees)
        gathered.push(await withoutLooseLink(tree, placeByName, context));
    return gathered.flat();
}

;// CONCATENATED MODULE: ./engines/archive/choose-sources.js
// Turns the paths, patterns and layout of archive-create into the list of what is packed.











const leadsOutside = (name) => external_node_path_default().isAbsolute(name) || name.split((external_node_path_default()).sep)[0] === '..';
/** The context as it would be after `cd`. */
function contextIn({ name, place }, outer) {
    if ((0,entries/* existingTarget */.vN)(place, `use the base directory ${(0,core_format/* quote */.hD)(name)}`).type !== 'directory') {
        throw new errors/* FileStepError */.fV('NOT_DIRECTORY', `the base directory ${(0,core_format/* quote */.hD)(name)} is a file`);
    }
    const directory = (0,entries/* realPath */.Ye)(place);
    return { ...outer, directory, resolvePath: (0,resolve/* pathResolver */.cd)({ ...outer, directory }, false) };
}
/** tar keeps a leading `./`, as it does when CMake or GNU tar write it. */
function nameOf({ name: given, place }, { baseDirectory }, { directory, spell }) {
    const name = external_node_path_default().relative(directory, place);
    if (leadsOutside(name)) {
        const start = `the ${baseDirectory ? 'base' : 'working'} directory "${directory}"`;
        throw new errors/* FileStepError */.fV('UNSAFE_ENTRY', `${(0,core_format/* quote */.hD)(given)} is outside ${start}`, {
            hint: `Its name in the archive would start with "..". Give it to ${spell('files')}, or set ${spell('baseDirectory')} to a directory above all paths.`,
        });
    }
    return name === '' ? '.' : (/^\.[\\/]/.test(given) ? './' : '') + name.replaceAll((external_node_path_default()).sep, '/');
}
/** Knows what is at these places now, under any spelling. */
function placeTest(places) {
    const known = places.flatMap((place) => {
        const stats = (0,system_errors/* attempt */.CD)(`write "${place}"`, () => (0,calls/* statSync */.us)(place, { throwIfNoEntry: false }));
        return stats ? [{ place, ino: stats.ino }] : [];
    });
    return (file, stats) => known.some(({ place, ino }) => stats.ino === ino && (0,calls/* realPathOf */.dN)(file) === (0,calls/* realPathOf */.dN)(place));
}
function outputTest(outputs) {
    const isOutput = placeTest(outputs);
    return (file, stats) => isOutput(file, stats) && stats.isFile();
}
/** The options were resolved in the working directory. */
function startedAtBase({ name, expanded }, { resolvePath, spell }) {
    const { place } = resolvePath(expanded);
    if ((0,entries/* entryAt */._f)(place))
        return { name, expanded, place };
    throw new errors/* FileStepError */.fV('NOT_FOUND', `cannot read ${(0,core_format/* quote */.hD)(name)}: no such file or directory`, {
        hint: `Check the path. A relative one starts at ${spell('baseDirectory')}.`,
    });
}
function pathsOf({ paths, baseDirectory }, context) {
    return paths
        .filter(({ name }) => name !== '')
        .map((given) => (baseDirectory ? startedAtBase(given, context) : given))
        .map((given) => ({ ...given, place: (0,resolve/* placeOfTree */.J2)(given, context) }));
}
async function matchesOf({ patterns }, context) {
    if (patterns.length === 0)
        return [];
    const { findMatches } = await Promise.all(/* import() */[__webpack_require__.e(3891), __webpack_require__.e(6518), __webpack_require__.e(5796)]).then(__webpack_require__.bind(__webpack_require__, 5768));
    const matches = await findMatches(patterns, { followSymlinks: false, warnsOfUnmatched: true }, context);
    const files = matches.map((match) => match.path).filter((file) => external_node_path_default().relative(context.directory, file) !== '');
    if (files.length > 0)
        return files.map((file) => ({ name: file, expanded: file, place: file }));
    throw (0,pattern_advice/* noMatch */.lX)(patterns, context, 'Check the patterns, and that the step which makes the files has run.');
}
/** The one file of the raw format has no name in the output, so it may be anywhere, or behind a link. */
function rawSource(groups, { platform }) {
    const sources = groups.flatMap(({ found, isLeftOut }) => found.flatMap(({ name, place }) => {
        const stats = (0,system_errors/* attempt */.CD)(`read ${(0,core_format/* quote */.hD)(name)}`, () => (0,calls/* statSync */.us)(place));
        return isLeftOut(place, stats) ? [] : [{ place, name, stats }];
    }));
    if (sources.length > 1 || sources.some(({ stats }) => !stats.isFile())) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'the raw format holds exactly one regular file', {
            hint: 'For a directory or several files, use a tar format: name the output .tar.gz rather than .gz.',
        });
    }
    return sources.map(({ place, name, stats }) => (0,archive_sources/* sourceOf */.vz)(place, name, stats, platform));
}
async function namedBy(choice, outer) {
    const { baseDirectory } = choice;
    const context = baseDirectory ? contextIn(baseDirectory, outer) : outer;
    const typedStart = baseDirectory && external_node_path_default().resolve(baseDirectory.place);
    const isLeftOut = await (0,archive_sources/* withExclusions */.cp)(outputTest(choice.outputs), choice.patternsExclude, context, typedStart);
    return { context, isLeftOut, paths: pathsOf(choice, context), matches: await matchesOf(choice, context) };
}
function startsOf({ paths, matches, context }, choice) {
    return [...paths, ...matches].map((given, index) => ({
        place: given.place,
        name: nameOf(given, choice, context),
        // The matches already include the content of directories, less what the patterns exclude.
        withContent: index < paths.length,
    }));
}
function hasLayout({ files, prefix }) {
    return files.length > 0 || prefix !== '';
}
async function collect(choice, named) {
    const { paths, matches, isLeftOut, context } = named;
    const additions = await findAdditions(choice.files, isLeftOut, context);
    if (choice.format === 'raw')
        return rawSource([{ found: [...paths, ...matches], isLeftOut }, ...additions], context);
    const sources = await (0,archive_sources/* listSources */.rP)(startsOf(named, choice), isLeftOut, context);
    if (!hasLayout(choice))
        return sources;
    return arrange([...sources, ...(await gather(additions, sources, context))], choice.prefix, context.signal);
}
/** With the names and times that the archive will hold. */
function* finished(sources, choice, { spell }) {
    const keepsDot = choice.format !== 'zip' && choice.format !== '7zip';
    let isEmpty = true;
    for (const source of sources) {
        if (!source)
            continue;
        isEmpty = false;
        const name = keepsDot ? source.name : (0,archive_sources/* plainName */.MH)(source.name);
        const mtime = choice.mtime ?? source.mtime;
        if (name !== '')
            yield name === source.name && mtime === source.mtime ? source : { ...source, name, mtime };
    }
    if (!isEmpty)
        return;
    const hint = `An archive leaves out itself, what ${spell('patternsExclude')} matches, and devices, pipes and sockets.`;
    throw new errors/* FileStepError */.fV('NO_MATCH', 'nothing is left to pack', { hint });
}
/** The list is complete before the first byte is written, so the new archive cannot be on it. */
async function chooseSources(choice, context) {
    return [...finished(await collect(choice, await namedBy(choice, context)), choice, context)];
}
/** The highest of the directories above a file that do not exist. */
function missingAbove(file) {
    const parent = external_node_path_default().dirname(file);
    return parent === file || (0,entries/* entryAt */._f)(parent) ? undefined : (missingAbove(parent) ?? parent);
}
/**
 * For a choice with no layout: the same sources, found only as they are taken, which needs no list. By then the archive
 * is being written under the name `temporary`, so that is left out, with the directories that were made for it.
 */
async function sourcesOnDemand(choice, outer) {
    const named = await namedBy(choice, outer);
    const starts = startsOf(named, choice);
    // A mistyped path should not be heard of only after all before it has been packed.
    for (const { place, name } of starts.slice(0, named.paths.length))
        (0,system_errors/* attempt */.CD)(`read ${(0,core_format/* quote */.hD)(name)}`, () => (0,calls/* lstatSync */.Ec)(place));
    const made = choice.outputs.flatMap((output) => missingAbove(output) ?? []);
    return (temporary) => {
        const [uniqueName, isMade] = [external_node_path_default().basename(temporary), placeTest(made)];
        const isLeftOut = (file, stats) => file.endsWith(uniqueName) || isMade(file, stats) || named.isLeftOut(file, stats);
        return finished((0,archive_sources/* walk */.GG)(starts, isLeftOut, named.context), choice, outer);
    };
}

// EXTERNAL MODULE: ./engines/archive/codecs/pool.js + 1 modules
var pool = __webpack_require__(3619);
;// CONCATENATED MODULE: ./engines/archive/entry-time.js


/** 1980-01-01, the earliest that zip can store. */
const REPRODUCIBLE_TIME = 315_532_800;
const LATEST_TIME = 253_402_300_799;
const DAY = 86_400;
const UNITS = { sec: 1, min: 60, hou: 3600, day: DAY, wee: 7 * DAY };
const DAYS_FROM_NOW = { now: 0, today: 0, yesterday: -1, tomorrow: 1 };
const ZONE_HOURS = {
    ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
    ...{ edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 },
};
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MONTH = `(?<month>${MONTHS.join('|')})[a-z]*\\.?`;
const CLOCK = /(?:(?<=\d)t|\b)(\d\d?)(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?|(?= ?[ap]m)) ?([ap]m)?(?: ?(?:utc|gmt)?([-+])(\d\d):?(\d\d)?)?/;
const ZONE = new RegExp(`(?<![a-z])(?:${Object.keys(ZONE_HOURS).join('|')})\\b`);
const DATES = [
    /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)$/,
    /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
    /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/,
    new RegExp(`^(?<day>\\d\\d?)[- ]${MONTH}[- ](?<year>\\d{4})$`),
    new RegExp(`^${MONTH} (?<day>\\d\\d?) (?<year>\\d{4})$`),
];
function parseRelative(text) {
    const [, count, unit = '', ago] = /^([-+]?\d+) ?(sec(?:ond)?|min(?:ute)?|hour|day|week)s?( ago)?$/.exec(text) ?? [];
    const seconds = Number(count) * (UNITS[unit.slice(0, 3)] ?? NaN) * (ago ? -1 : 1);
    const shift = Object.hasOwn(DAYS_FROM_NOW, text) ? (DAYS_FROM_NOW[text] ?? 0) * DAY : seconds;
    return Number.isNaN(shift) ? undefined : Math.floor(Date.now() / 1000) + shift;
}
/** A date, perhaps with a time of day and a zone, in any order. NaN if it is none. */
function parseDate(text, isUtc) {
    const [, hours = '0', minutes = '0', seconds = '0', half, sign, zoneHours, zoneMinutes = '0'] = CLOCK.exec(text) ?? [];
    const withoutClock = text.replace(CLOCK, ' ');
    const [zone = ''] = ZONE.exec(withoutClock) ?? [];
    const rest = withoutClock.replace(ZONE, ' ').replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '');
    const date = rest.replace(/[ ,]+/g, ' ').trim();
    const { year, month = '', day } = DATES.map((form) => form.exec(date)?.groups).find(Boolean) ?? {};
    const monthIndex = MONTHS.includes(month) ? MONTHS.indexOf(month) : Number(month) - 1;
    const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
    const fields = [Number(year), monthIndex, Number(day), hour, Number(minutes), Number(seconds)];
    const asUtc = new Date(Date.UTC(...fields));
    // A field that is out of range spills into the next.
    if (asUtc.getUTCMonth() !== monthIndex || asUtc.getUTCHours() !== hour || asUtc.getUTCMinutes() !== fields[4])
        return NaN;
    const offset = sign ? Number(`${sign}1`) * (Number(zoneHours) + Number(zoneMinutes) / 60) : ZONE_HOURS[zone];
    if (offset === undefined && !isUtc)
        return new Date(...fields).getTime() / 1000;
    return Math.round(asUtc.getTime() / 1000 - 3600 * (offset ?? 0));
}
function checked(seconds, name, written, form) {
    if (seconds >= -DAY && seconds <= LATEST_TIME)
        return seconds;
    throw new errors/* FileStepError */.fV('INVALID_OPTION', `${name} is ${(0,core_format/* quote */.hD)(written)}: expected ${form}`);
}
/** In seconds. A time without a zone is local, but for a reproducible archive, where it is UTC. */
function entryTime(mtime, isReproducible, environment) {
    if (mtime !== undefined) {
        const text = mtime.trim().toLowerCase();
        const seconds = /^@\d+$/.test(text)
            ? Number(text.slice(1))
            : (parseRelative(text) ?? parseDate(text, isReproducible));
        return checked(seconds, 'mtime', mtime, 'a time from 1970 on, such as "2024-05-01 12:00:00 UTC" or "@1714564800"');
    }
    const epoch = environment.SOURCE_DATE_EPOCH?.trim();
    if (!epoch)
        return isReproducible ? REPRODUCIBLE_TIME : undefined;
    return checked(/^\d+$/.test(epoch) ? Number(epoch) : NaN, 'SOURCE_DATE_EPOCH', epoch, 'a number of seconds since 1970');
}

// EXTERNAL MODULE: ./engines/archive/extensions.js
var extensions = __webpack_require__(52335);
;// CONCATENATED MODULE: ./engines/archive/layout/jar.js
const JAR_NAME = /\.(?:[jwe]ar|[hj]pi)$/i;
const MANIFEST = /^META-INF\/MANIFEST\.MF$/i;
const SIGNATURE = /^META-INF\/(?:SIG-[^/]*|[^/]*\.(?:SF|RSA|DSA|EC))$/i;
const LEADING = [/^META-INF$/i, MANIFEST, SIGNATURE];
function isJarName(archiveName) {
    return JAR_NAME.test(archiveName);
}
/** Java's JarInputStream sees the manifest, and after it the signatures, only at the start. Other zips stay as they are. */
function inJarOrder(sources, archiveName) {
    if (!isJarName(archiveName) || !sources.some(({ name }) => MANIFEST.test(name)))
        return sources;
    const leading = LEADING.flatMap((form) => sources.filter(({ name }) => form.test(name)));
    return [...new Set([...leading, ...sources])];
}

// EXTERNAL MODULE: ./system/pattern-lines.js
var pattern_lines = __webpack_require__(15460);
;// CONCATENATED MODULE: ./engines/archive/layout/lines.js
// Reads what a user has written about the layout of an archive. Nothing here looks at the disk.



const SPACED_ARROW = /(?:^|\s)->(?=\s|$)/;
const ENDS_AS_FOLDER = /(?:^|[\\/])\.?$/;
function faultOf(name, parts) {
    if (/^(?:[\\/]|[a-z]:)/i.test(name))
        return 'is absolute';
    if (name.includes('\0'))
        return 'has a zero byte';
    return parts.includes('..') ? 'has ".." in it' : undefined;
}
/** A name for use in an archive. A backslash separates on every system, as it will for those who unpack on Windows. */
function innerName(written, option) {
    const parts = written.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
    const fault = faultOf(written, parts);
    if (fault === undefined)
        return parts.join('/');
    throw new errors/* FileStepError */.fV('UNSAFE_ENTRY', `the name ${(0,core_format/* quote */.hD)(written)} in ${option} ${fault}`, {
        hint: 'A name has to stay inside the archive, as "bin/app" does. Its top is "./".',
    });
}
function parseLine(written, option) {
    const parts = written.split(SPACED_ARROW.test(written) ? SPACED_ARROW : '->').map((part) => part.trim());
    const [first = '', name = ''] = parts;
    const isExclusion = first.startsWith('!');
    const source = isExclusion ? first.slice(1).trim() : first;
    if (parts.length > (isExclusion ? 1 : 2) || parts.includes('') || source === '' || source.includes('\0')) {
        const message = `${option} has the line ${(0,core_format/* quote */.hD)(written)}: expected SOURCE, SOURCE -> NAME or !PATTERN`;
        const hint = written === '->' ? 'Put quotes around the whole of "SOURCE -> NAME".' : undefined;
        throw new errors/* FileStepError */.fV('INVALID_OPTION', message, { hint });
    }
    return {
        written,
        source,
        isExclusion,
        destination: innerName(name, option),
        isIntoFolder: ENDS_AS_FOLDER.test(name),
    };
}
function parseFileLines(items, option) {
    return (0,pattern_lines/* patternLines */.E)(items).map((line) => parseLine(line, option));
}

;// CONCATENATED MODULE: ./engines/archive/shallow-exclusions.js
// To tar and zip, the exclusion `.env` means that name at any depth. Here it means the one at the top.



const ONE_NAME = /^(?!!|\*\*$)[^\\/]+$/;
/** Gives what to show each packed entry to. It warns once for each pattern that such a user would expect to match. */
async function shallowExclusionWatch(patterns, { log, platform, spell }) {
    const lines = (0,pattern_lines/* patternLines */.E)(patterns);
    const shallow = lines.filter((line) => ONE_NAME.test(line));
    if (shallow.length === 0)
        return undefined;
    const { nameMatcher } = await Promise.all(/* import() */[__webpack_require__.e(3891), __webpack_require__.e(2554)]).then(__webpack_require__.bind(__webpack_require__, 72554));
    const matcherOf = (line) => nameMatcher(line, platform === 'win32');
    const watched = new Map(shallow.map((line) => [line, matcherOf(line)]));
    // What an exception may have brought back is packed on purpose.
    const exceptions = lines
        .filter((line) => line.startsWith('!'))
        .map((line) => matcherOf(line.replace(/^!\s*(?:.*[\\/](?=.))?|[\\/]$/g, '')));
    return (source) => {
        const name = external_node_path_default().basename(source.path);
        for (const [line, matcher] of watched) {
            if (!matcher.match(name) || exceptions.some((exception) => exception.match(name)))
                continue;
            watched.delete(line);
            log.warning(`${(0,core_format/* quote */.hD)(source.name)} is packed, as the pattern ${(0,core_format/* quote */.hD)(line)} of ${spell('patternsExclude')} holds only at the top. ` +
                `Write ${(0,core_format/* quote */.hD)(`**/${line}`)} for any depth, or ${(0,core_format/* quote */.hD)(`./${line}`)} if the top is meant.`);
        }
    };
}

// EXTERNAL MODULE: ./engines/archive/codecs/encode.js
var codecs_encode = __webpack_require__(74851);
// EXTERNAL MODULE: ./engines/archive/release.js
var release = __webpack_require__(26128);
// EXTERNAL MODULE: ./engines/archive/codecs/blocks.js
var blocks = __webpack_require__(43775);
// EXTERNAL MODULE: ./engines/archive/codecs/native.js
var codecs_native = __webpack_require__(70666);
;// CONCATENATED MODULE: ./engines/archive/codecs/zstd-threads.js
// One zstd frame, made by zstd's own threads. They share out the input in jobs, each of which sees the end of the one
// before, so that small jobs cost little in size. The bytes are the same for any number of threads.






/** Higher levels look further back than a job is long. */
const HIGHEST_LEVEL = 3;
const PIECE = core_format/* MIB */.D6;
/** A job of 2 MiB sees the 1 MiB before it. */
const JOBS = { [codecs_native/* ZSTD */.yX.jobSize]: 2 * core_format/* MIB */.D6, [codecs_native/* ZSTD */.yX.windowLog]: 22, [codecs_native/* ZSTD */.yX.overlapLog]: 7 };
function suitsZstdThreads(encoding) {
    if (encoding.compression !== 'Zstd' || encoding.isReproducible || (0,codecs_encode/* levelOf */.In)(encoding) > HIGHEST_LEVEL)
        return false;
    try {
        return codecs_native/* nativeZstd */.bx?.zstdCompressSync(Buffer.alloc(0), { params: { [codecs_native/* ZSTD */.yX.workers]: 1 } }) !== undefined;
    }
    catch {
        // This Node was built with a zstd that has no threads.
        return false;
    }
}
class Frame {
    stream;
    output = [];
    last;
    onError;
    constructor(level, threads) {
        const params = { ...JOBS, [codecs_native/* ZSTD */.yX.level]: level, [codecs_native/* ZSTD */.yX.checksum]: 1, [codecs_native/* ZSTD */.yX.workers]: threads };
        this.stream = (0,codecs_native/* requireZstd */.tf)().createZstdCompress({ params, chunkSize: core_format/* MIB */.D6 });
        this.stream.on('error', (error) => this.onError?.(error));
        // While its threads are busy, zstd takes only a part of its input. Node mistakes that for the end, and pushes null.
        this.stream.push = (chunk) => {
            if (chunk)
                this.output.push(chunk);
            return true;
        };
    }
    async add({ data, isLast }) {
        const { stream } = this;
        const start = stream.bytesWritten;
        for (let done = 0; done < data.length; done = stream.bytesWritten - start) {
            await this.step((settle) => stream.write(data.subarray(done), settle));
        }
        if (!isLast)
            return;
        // Without the first, timing would decide whether a full job at the very end is marked as the last.
        for (const kind of [codecs_native/* ZSTD_FLUSH */.fg.all, codecs_native/* ZSTD_FLUSH */.fg.end])
            await this.step((settle) => stream.flush(kind, settle));
    }
    /** What has been made since the last call. */
    *take() {
        for (const chunk of this.output.splice(0)) {
            // zlib goes on writing behind a chunk until it turns to another buffer.
            if (this.last && this.last.buffer !== chunk.buffer)
                (0,release/* release */._)(this.last);
            yield (this.last = chunk);
        }
    }
    close() {
        this.stream.destroy();
    }
    /** After a failure of zstd itself, Node never calls back. */
    step(start) {
        return new Promise((resolve, reject) => {
            this.onError = reject;
            start((error) => (error ? reject(error) : resolve()));
        });
    }
}
async function* zstdOnThreads(chunks, encoding) {
    const { pool } = encoding;
    const level = (0,codecs_encode/* levelOf */.In)(encoding);
    // One piece is filled while zstd takes the other.
    let [room, spare] = [Buffer.allocUnsafeSlow(PIECE), Buffer.allocUnsafeSlow(PIECE)];
    const nextRoom = () => {
        [room, spare] = [spare, room];
        return room;
    };
    let frame;
    let added;
    try {
        for (const piece of (0,blocks/* blocksOf */.SH)(chunks, nextRoom)) {
            // A small archive starts no threads.
            if (piece.isLast && !frame) {
                yield (0,codecs_native/* compressNativelySync */.G7)({ kind: 'zstd', level }, piece.data);
                return;
            }
            frame ??= new Frame(level, pool.threads);
            await added;
            (0,cancellation/* throwIfAborted */.Te)(pool.signal);
            added = frame.add(piece);
            // A failure is reported when its turn comes.
            added.catch(() => undefined);
            if (piece.isLast)
                await added;
            yield* frame.take();
        }
    }
    finally {
        frame?.close();
    }
}

;// CONCATENATED MODULE: ./engines/archive/output-file.js


/** An archive that is being written. Small pieces are gathered, to spare system calls. */
class OutputFile {
    descriptor;
    position = 0;
    gathered = Buffer.allocUnsafeSlow(256 * core_format/* KIB */.nH);
    gatheredLength = 0;
    constructor(descriptor) {
        this.descriptor = descriptor;
    }
    write(bytes) {
        if (this.gatheredLength + bytes.length > this.gathered.length)
            this.flush();
        if (bytes.length > this.gathered.length)
            (0,calls/* writeAt */.HN)(this.descriptor, bytes, this.position);
        else
            this.gatheredLength += bytes.copy(this.gathered, this.gatheredLength);
        this.position += bytes.length;
    }
    /** Returns how many bytes that were. */
    async writeAll(chunks) {
        const start = this.position;
        for await (const chunk of chunks)
            this.write(chunk);
        return this.position - start;
    }
    /** Fills in a header once the data after it is known. */
    overwrite(bytes, position) {
        this.flush();
        (0,calls/* writeAt */.HN)(this.descriptor, bytes, position);
    }
    flush() {
        (0,calls/* writeAt */.HN)(this.descriptor, this.gathered.subarray(0, this.gatheredLength), this.position - this.gatheredLength);
        this.gatheredLength = 0;
    }
}

// EXTERNAL MODULE: ./engines/archive/tar/header.js
var header = __webpack_require__(40976);
;// CONCATENATED MODULE: ./engines/archive/tar/write.js


const TYPE_FLAGS = { file: '0', symlink: '2', directory: '5' };
const NAME_LENGTH = header/* FIELDS */.cJ.name.length;
const ZEROS = Buffer.alloc(2 * header/* BLOCK */.IE);
const NOT_ASCII = /[^\0-\x7f]/;
const DIGIT_ZERO = 0x30;
/** A space follows them and their zero. */
const CHECKSUM_DIGITS = { ...header/* FIELDS */.cJ.checksum, length: 7 };
/** The first values that have too many digits for their fields. */
const [ID_LIMIT, SIZE_LIMIT, TIME_LIMIT] = [8 ** 7, 8 ** 11, 8 ** 11];
/** Digit by digit: Node's calls for text cost more than a few bytes are worth. */
function putNumber(bytes, field, value) {
    let rest = value;
    for (let at = field.offset + field.length - 2; at >= field.offset; at -= 1) {
        bytes[at] = DIGIT_ZERO + (rest & 7);
        rest = Math.floor(rest / 8);
    }
    if (rest !== 0)
        (0,header/* writeNumber */.zv)(bytes, field, value);
}
function putAscii(bytes, offset, text) {
    for (let index = 0; index < text.length; index += 1)
        bytes[offset + index] = text.charCodeAt(index);
}
/** Fills in all but the names. */
function finishHeader(bytes, type, magic, numbers) {
    putNumber(bytes, header/* FIELDS */.cJ.mode, numbers.mode);
    putNumber(bytes, header/* FIELDS */.cJ.uid, numbers.uid);
    putNumber(bytes, header/* FIELDS */.cJ.gid, numbers.gid);
    putNumber(bytes, header/* FIELDS */.cJ.size, numbers.size);
    putNumber(bytes, header/* FIELDS */.cJ.mtime, Math.floor(numbers.mtime));
    putAscii(bytes, header/* FIELDS */.cJ.type.offset, type);
    putAscii(bytes, header/* FIELDS */.cJ.magic.offset, magic);
    putNumber(bytes, CHECKSUM_DIGITS, (0,header/* checksumOf */.lf)(bytes));
    putAscii(bytes, header/* FIELDS */.cJ.checksum.offset + CHECKSUM_DIGITS.length, ' ');
    return bytes;
}
function write_header(type, magic, names, numbers) {
    const bytes = Buffer.allocUnsafe(header/* BLOCK */.IE).fill(0);
    for (const field of ['name', 'prefix', 'target']) {
        const { offset, length } = header/* FIELDS */.cJ[field];
        names[field]?.copy(bytes, offset, 0, length);
    }
    return finishHeader(bytes, type, magic, numbers);
}
/** An entry whose content describes the next one. */
function extension(type, magic, name, content) {
    const numbers = { mode: 0o644, uid: 0, gid: 0, size: content.length, mtime: 0 };
    const padding = ZEROS.subarray(0, (0,header/* paddingAfter */.OQ)(content.length));
    return [write_header(type, magic, { name: Buffer.from(name) }, numbers), content, padding];
}
function gnuHeaders(source, name, target) {
    const long = (type, text) => text.length > NAME_LENGTH ? extension(type, header/* GNU_MAGIC */.D_, '././@LongLink', Buffer.concat([text, Buffer.of(0)])) : [];
    return [
        ...long('K', target),
        ...long('L', name),
        write_header(TYPE_FLAGS[source.type], header/* GNU_MAGIC */.D_, { name, target }, source),
    ];
}
/** Fits a name into the two fields of a plain header, if it can be done. */
function splitName(name) {
    if (name.length <= NAME_LENGTH)
        return { name };
    const slash = name.indexOf('/', name.length - NAME_LENGTH - 1);
    if (slash <= 0 || slash > header/* FIELDS */.cJ.prefix.length || slash === name.length - 1)
        return undefined;
    return { prefix: name.subarray(0, slash), name: name.subarray(slash + 1) };
}
/** The length at the start of a record counts its own digits. */
function paxRecord(key, value) {
    const rest = Buffer.concat([Buffer.from(` ${key}=`), Buffer.from(value), Buffer.from('\n')]);
    const length = rest.length + String(rest.length + String(rest.length).length).length;
    return Buffer.concat([Buffer.from(String(length)), rest]);
}
function paxHeaders(source, name, target, format) {
    const split = splitName(name);
    const records = [];
    if ((0,bytes/* hasRawBytes */.Cb)(source.name) || (0,bytes/* hasRawBytes */.Cb)(source.target))
        records.push(paxRecord('hdrcharset', 'BINARY'));
    if (!split || NOT_ASCII.test(source.name))
        records.push(paxRecord('path', name));
    if (target.length > NAME_LENGTH || NOT_ASCII.test(source.target))
        records.push(paxRecord('linkpath', target));
    for (const field of ['size', 'uid', 'gid']) {
        if (!(0,header/* fitsOctal */._0)(source[field], header/* FIELDS */.cJ[field]))
            records.push(paxRecord(field, String(source[field])));
    }
    if (format === 'pax' || !(0,header/* fitsOctal */._0)(source.mtime, header/* FIELDS */.cJ.mtime)) {
        records.push(paxRecord('mtime', (Math.floor(source.mtime * 1e6) / 1e6).toFixed(6).replace(/\.?0+$/, '')));
    }
    const main = write_header(TYPE_FLAGS[source.type], header/* POSIX_MAGIC */.MD, { name, ...split, target }, source);
    return records.length > 0 ? [...extension('x', header/* POSIX_MAGIC */.MD, 'PaxHeader', Buffer.concat(records)), main] : [main];
}
/** Most entries need one header, with nothing in it but a short name and numbers that fit. */
function isPlain({ target, uid, gid, size, mtime }, name) {
    const numbersFit = uid < ID_LIMIT && gid < ID_LIMIT && size < SIZE_LIMIT && mtime >= 0 && mtime < TIME_LIMIT;
    return numbersFit && target === '' && name.length <= NAME_LENGTH && !NOT_ASCII.test(name);
}
function* tarChunks(sources, format, contentOf) {
    const magic = format === 'gnutar' ? header/* GNU_MAGIC */.D_ : header/* POSIX_MAGIC */.MD;
    // Zeros and then a header, so that one chunk pads an entry and starts the next.
    const joint = new Uint8Array(2 * header/* BLOCK */.IE);
    const plain = Buffer.from(joint.buffer, header/* BLOCK */.IE);
    let padding = 0;
    for (const source of sources) {
        const name = source.type === 'directory' ? `${source.name}/` : source.name;
        if (format !== 'pax' && isPlain(source, name)) {
            joint.fill(0, header/* BLOCK */.IE);
            putAscii(plain, header/* FIELDS */.cJ.name.offset, name);
            finishHeader(plain, TYPE_FLAGS[source.type], magic, source);
            yield Buffer.from(joint.buffer, header/* BLOCK */.IE - padding);
        }
        else {
            yield ZEROS.subarray(0, padding);
            yield* (format === 'gnutar' ? gnuHeaders : paxHeaders)(source, (0,bytes/* bytesFromText */.FJ)(name), (0,bytes/* bytesFromText */.FJ)(source.target), format);
        }
        yield* contentOf(source);
        padding = (0,header/* paddingAfter */.OQ)(source.size);
    }
    yield ZEROS.subarray(0, padding);
    yield ZEROS;
}
/** About how long the archive will be. */
function estimateTarSize(sources, format) {
    const headers = ({ name }) => (format === 'pax' || name.length > NAME_LENGTH ? 3 : 1);
    return sources.reduce((sum, source) => sum + header/* BLOCK */.IE * (headers(source) + Math.ceil(source.size / header/* BLOCK */.IE)), ZEROS.length);
}

;// CONCATENATED MODULE: ./engines/archive/write-archive.js






/** Leaves nothing of a source but its name, its content and whether its owner may run it. */
function reproducibleSources(sources) {
    const modeOf = ({ type, mode }) => type === 'symlink' ? 0o777 : type === 'directory' || mode & 0o100 ? 0o755 : 0o644;
    // With the lowest character for the separator, a directory is followed at once by its content, as tar expects.
    const keyOf = ({ name }) => name.replaceAll('/', '\0');
    return sources
        .map((source) => ({ key: keyOf(source), source: { ...source, mode: modeOf(source), uid: 0, gid: 0 } }))
        .sort((left, right) => (0,bytes/* compareBytes */.Xo)(left.key, right.key))
        .map(({ source }) => source);
}
/** Whether to write entries as they are found: zstd is so fast that it would wait for the list, and zip keeps one of its own. */
function prefersNoList(format, encoding) {
    return format === 'zip' || (format !== '7zip' && format !== 'raw' && suitsZstdThreads(encoding));
}
function* contents(sources, contentOf) {
    for (const source of sources)
        yield* contentOf(source);
}
function streamOf(sources, format, encoding, contentOf) {
    const chunksOf = (entries) => format === 'raw' ? contents(entries, contentOf) : tarChunks(entries, format, contentOf);
    if (suitsZstdThreads(encoding))
        return zstdOnThreads(chunksOf(sources), encoding);
    const encode = codecs_encode/* FILE_ENCODERS */.BI[encoding.compression];
    if (!encode)
        throw new Error(`${encoding.compression} is for 7zip only`);
    const list = [...sources];
    const size = format === 'raw' ? (list[0]?.size ?? 0) : estimateTarSize(list, format);
    return encode({ chunks: chunksOf(list), size }, encoding);
}
/** Creates `file`, which must not exist. */
async function writeArchive(file, sources, { format, contentOf, ...encoding }) {
    const descriptor = (0,calls/* openSync */.mH)(file, 'wx');
    try {
        const output = new OutputFile(descriptor);
        if (format === 'zip')
            await (await __webpack_require__.e(/* import() */ 6118).then(__webpack_require__.bind(__webpack_require__, 96118))).writeZip(sources, output, encoding, contentOf);
        else if (format === '7zip') {
            await (await __webpack_require__.e(/* import() */ 3074).then(__webpack_require__.bind(__webpack_require__, 73074))).writeSevenZip([...sources], output, encoding, contentOf);
        }
        else
            await output.writeAll(streamOf(sources, format, encoding, contentOf));
        output.flush();
    }
    finally {
        (0,calls/* closeSync */.Qt)(descriptor);
    }
}

;// CONCATENATED MODULE: ./commands/archiving/archive-create.js













const isContainer = ({ format }) => format.endsWith('zip');
/** What a program that opens the file sees first. */
const outsideOf = (kind) => (isContainer(kind) ? kind.format : kind.compression);
/** How to get what the name promises. Nothing, if a script has asked in so many words for something else. */
function wayTo(named, kind, { format, compression, infersKind }, { spell }) {
    if (infersKind)
        return 'Set both options, or neither.';
    if (isContainer(named))
        return format ? undefined : `Add ${spell('format')} ${named.format}.`;
    return compression || isContainer(kind) ? undefined : `Add ${spell('compression')} ${named.compression}.`;
}
function kindOf(options, context) {
    const { format, compression, output, infersKind } = options;
    const named = (0,extensions/* kindByExtension */.v)(external_node_path_default().basename(output.name));
    if (infersKind && named && !format && !compression)
        return named;
    const chosen = compression ?? (format === 'zip' ? 'GZip' : format === '7zip' ? 'LZMA' : 'None');
    const kind = {
        format: format ?? 'paxr',
        compression: chosen === 'Deflate' ? 'GZip' : chosen === 'LZMA2' ? 'XZ' : chosen,
    };
    const advice = named && outsideOf(named) !== outsideOf(kind) && wayTo(named, kind, options, context);
    if (advice) {
        const actual = `format ${kind.format}${/pax/.test(kind.format) ? ' (tar)' : ''} with compression ${kind.compression}`;
        context.log.warning(`${(0,core_format/* quote */.hD)(output.name)} will have ${actual}, which its name does not suggest. ${advice}`);
    }
    return kind;
}
function checkChoice({ paths, patterns, files, prefix, format }, { executables }, { spell }) {
    if (!paths.some(({ name }) => name !== '') && patterns.length + files.length === 0) {
        const message = `${(0,core_format/* joinWords */.yZ)(['paths', 'patterns', 'files'].map(spell), 'or')} is required: expected the files to pack`;
        throw new errors/* FileStepError */.fV('MISSING_OPTION', message, { hint: 'The path "." packs all of a directory.' });
    }
    if (format === 'raw' && (prefix !== '' || executables.length > 0 || files.some((line) => line.destination !== ''))) {
        const message = `the raw format stores no name or mode, so it takes no ${spell('prefix')}, ${spell('executables')} or "-> NAME"`;
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', message, {
            hint: 'Use a tar format, as for .tar.gz rather than .gz.',
        });
    }
}
function checkCompression(options, { format, compression }) {
    const { compressionLevel } = options;
    if (compression === 'PPMd' && format !== '7zip') {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', `PPMd compression is for the 7zip format only, not ${format}`);
    }
    if (options.compression === 'None' && compressionLevel !== undefined) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', 'a compression level is set, but the compression is None');
    }
    const highest = compression === 'Zstd' && format !== 'zip' ? 19 : 9;
    if (compressionLevel !== undefined && compressionLevel > highest) {
        const expected = `expected 0 to ${highest} for ${compression} in ${format}`;
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `the compression level is ${compressionLevel}: ${expected}`);
    }
}
/** The entries as they are written: with their modes and times, in their order. */
async function listOf(choice, options, context) {
    const { executables, reproducible } = options;
    let sources = await chooseSources(choice, context);
    if (executables.length > 0) {
        const { withExecutables } = await Promise.all(/* import() */[__webpack_require__.e(3891), __webpack_require__.e(1977)]).then(__webpack_require__.bind(__webpack_require__, 91977));
        sources = withExecutables(sources, { executables, prefix: choice.prefix, isComplete: reproducible }, context);
    }
    if (reproducible)
        sources = reproducibleSources(sources);
    return choice.format === 'zip' ? inJarOrder(sources, options.output.name) : sources;
}
async function entriesOf(choice, packing, options, context) {
    const { executables, reproducible, output } = options;
    const needsList = hasLayout(choice) || executables.length > 0 || reproducible || isJarName(output.name);
    if (!needsList && prefersNoList(choice.format, packing))
        return { of: await sourcesOnDemand(choice, context) };
    const list = await listOf(choice, options, context);
    return { of: () => list, total: list.reduce((sum, { size }) => sum + size, 0) };
}
function* watched(sources, watch) {
    for (const source of sources) {
        watch(source);
        yield source;
    }
}
async function pack(file, entries, packing, options, context) {
    const warnOfExclusions = await shallowExclusionWatch(options.patternsExclude, context);
    const packed = { count: 0, names: [] };
    const sources = watched(entries.of(file), (source) => {
        packed.count += 1;
        if (options.verbose)
            packed.names.push(source.name);
        warnOfExclusions?.(source);
    });
    const progress = context.progress({ label: `Packing ${options.output.name}`, total: entries.total });
    const contentOf = (0,archive_sources/* contentReader */.Z2)((bytes) => progress.update(bytes));
    try {
        await (0,pool/* withCodecs */.s0)(options.threads, context.signal, (pool) => writeArchive(file, sources, { ...packing, contentOf, pool }));
        return packed;
    }
    finally {
        progress.end();
    }
}
async function run(options, context) {
    const { output } = options;
    const kind = kindOf(options, context);
    const checksums = checksumFilesOf(output.place, options.checksums);
    const checksumFiles = checksums.map(({ place }) => place);
    const choice = {
        ...options,
        format: kind.format,
        files: parseFileLines(options.files, context.spell('files')),
        prefix: innerName(options.prefix ?? '', context.spell('prefix')),
        mtime: entryTime(options.mtime, options.reproducible, context.environment),
        outputs: [output.place, ...checksumFiles],
    };
    checkChoice(choice, options, context);
    checkCompression(options, kind);
    const packing = { ...kind, level: options.compressionLevel ?? 0, isReproducible: options.reproducible };
    const chosen = await entriesOf(choice, packing, options, context);
    let packed = { count: 0, names: [] };
    const { hash, size } = await putWithChecksums(output.place, checksums, context, async (file) => {
        packed = await pack(file, chosen, packing, options, context);
    });
    const entries = (0,core_format/* countOf */.pq)(packed.count, 'entry', 'entries');
    if (options.verbose)
        context.log.group(`Entries of ${output.name}`, packed.names);
    context.log.info(`Packed ${entries} into ${output.name} (${(0,core_format/* formatSize */.Xq)(size)})`);
    context.report({ subject: output.name, size, digest: hash, source: entries });
    const written = checksumFiles.length > 0 ? checksumFiles : undefined;
    return { path: output.place, hash, size, count: packed.count, checksumFiles: written };
}


/***/ }),

/***/ 69236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   bR: () => (/* binding */ untilZero),
/* harmony export */   bS: () => (/* binding */ asBuffer),
/* harmony export */   cK: () => (/* binding */ littleEndian),
/* harmony export */   du: () => (/* binding */ viewOf),
/* harmony export */   w1: () => (/* binding */ startsWith),
/* harmony export */   xj: () => (/* binding */ ByteStream),
/* harmony export */   y3: () => (/* binding */ isAllZero)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72836);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26128);



/** Takes bytes by count from chunks of any length. */
class ByteStream {
    signal;
    /** How many bytes have been taken. */
    position = 0;
    rest = Buffer.alloc(0);
    chunks;
    constructor(chunks, signal) {
        this.signal = signal;
        this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
    }
    /** The bytes that can be taken without waiting. */
    get atHand() {
        return this.rest;
    }
    /** Drops `count` of the bytes that are at hand. */
    advance(count) {
        this.rest = this.rest.subarray(count);
        this.position += count;
    }
    /** The next `count` bytes, or all that are left if those are fewer. They stay in the stream, and are valid only until it is used again. */
    async peek(count) {
        while (this.rest.length < count && (await this.fetch()))
            ;
        return this.rest.subarray(0, count);
    }
    async read(count) {
        if (this.rest.length < count && (await this.peek(count)).length < count)
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .cutShort */ .VV)();
        return Buffer.from(this.take(count));
    }
    /** Takes `count` bytes, and gives them to `consume` if there is one. */
    async pass(count, consume) {
        for (let done = 0; done < count;) {
            if (this.rest.length === 0 && !(await this.fetch()))
                throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .cutShort */ .VV)();
            const chunk = this.take(count - done);
            consume?.(chunk, done);
            done += chunk.length;
        }
    }
    /** Drops `count` bytes, or all that are left if those are fewer. */
    async skip(count) {
        if (this.rest.length < count)
            await this.peek(count);
        this.take(count);
    }
    /** Reads to the end, where the checksums of compressed streams are. */
    async drain(consume) {
        while (this.rest.length > 0 || (await this.fetch())) {
            const { position } = this;
            consume(this.take(this.rest.length), position);
        }
    }
    async close() {
        await this.chunks.return?.();
    }
    take(count) {
        const bytes = this.rest.subarray(0, count);
        this.advance(bytes.length);
        return bytes;
    }
    async fetch() {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(this.signal);
        // The chunk that the rest is a part of ends here.
        this.rest = Buffer.from(this.rest);
        const next = await this.chunks.next();
        if (next.done)
            return false;
        this.rest = this.rest.length === 0 ? next.value : Buffer.concat([this.rest, next.value]);
        return true;
    }
}
async function collect(chunks) {
    const all = [];
    for await (const chunk of chunks)
        all.push(Buffer.from(chunk));
    const whole = Buffer.concat(all);
    all.forEach(_release_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._);
    return whole;
}
function asBuffer({ buffer, byteOffset, byteLength }) {
    return Buffer.from(buffer, byteOffset, byteLength);
}
/** Until V8 has optimised a loop, a view reads numbers several times faster than a Buffer does. */
function viewOf(bytes) {
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
function startsWith(bytes, hex) {
    return bytes.toString('hex', 0, hex.length / 2) === hex;
}
function untilZero(bytes) {
    const end = bytes.indexOf(0);
    return end < 0 ? bytes : bytes.subarray(0, end);
}
const ZEROS = Buffer.alloc(4096);
function isAllZero(bytes) {
    for (let offset = 0; offset < bytes.length; offset += ZEROS.length) {
        const part = bytes.subarray(offset, offset + ZEROS.length);
        if (part.compare(ZEROS, 0, part.length) !== 0)
            return false;
    }
    return true;
}
/** Whole numbers in little-endian order, each with its width in bytes. */
function littleEndian(...fields) {
    const bytes = Buffer.allocUnsafe(fields.reduce((sum, [width]) => sum + width, 0));
    let offset = 0;
    for (const [width, value] of fields) {
        offset = width === 8 ? bytes.writeBigUInt64LE(BigInt(value), offset) : bytes.writeUIntLE(value, offset, width);
    }
    return bytes;
}


/***/ }),

/***/ 43775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ evenBlockSize),
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   ze: () => (/* binding */ compressBlocks)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26128);
// Cuts a stream into blocks that threads compress side by side. The cuts never depend on the number of threads.


/** There is always a last block, even if it is empty. `allocate` gives the room for each. */
function* blocksOf(chunks, allocate) {
    let room = allocate();
    let length = 0;
    for (const chunk of chunks) {
        for (let done = 0; done < chunk.length;) {
            if (length === room.length) {
                yield { data: room, isLast: false };
                [room, length] = [allocate(), 0];
            }
            const copied = Math.min(room.length - length, chunk.length - done);
            // Into shared memory, `fill` is several times faster than `copy`.
            room.fill(done === 0 ? chunk : chunk.subarray(done), length, length + copied);
            length += copied;
            done += copied;
        }
    }
    yield { data: room.subarray(0, length), isLast: true };
}
/** The size that cuts about `total` bytes into the fewest equal blocks of about `largest` or less. */
function evenBlockSize(total, largest) {
    // A little more, so that a total which was guessed too low leaves no small block over.
    return Math.ceil((1.01 * total) / Math.max(1, Math.ceil(total / largest))) + 1;
}
/** Works on several items at a time, and gives the results in the order of the items. */
async function* inOrder(items, { width, weigh, signal }, start) {
    const started = [];
    let load = 0;
    for (const item of items) {
        const [result, weight] = [start(item), weigh?.(item) ?? 1];
        // A failure is reported when its turn comes.
        result.catch(() => undefined);
        started.push({ result, weight });
        load += weight;
        // Even without a pause, the work may have to pass through the promise queue to reach its thread.
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
        for (let first; load >= width && (first = started.shift()); load -= first.weight)
            yield await first.result;
    }
    for (const { result } of started)
        yield await result;
}
/** At most `width` blocks of `size` are in memory at a time. */
async function* compressBlocks(chunks, { size, width, pool }, compress) {
    const blocks = blocksOf(chunks, () => pool.memory.borrow(size));
    const start = (block) => compress(block).finally(() => pool.memory.giveBack(block.data));
    for await (const compressed of inOrder(blocks, { width, signal: pool.signal }, start)) {
        yield compressed;
        (0,_release_js__WEBPACK_IMPORTED_MODULE_1__/* .release */ ._)(compressed);
    }
}


/***/ }),

/***/ 74851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BI: () => (/* binding */ FILE_ENCODERS),
/* harmony export */   In: () => (/* binding */ levelOf),
/* harmony export */   Kc: () => (/* binding */ deflate),
/* harmony export */   Vw: () => (/* binding */ lzma),
/* harmony export */   dy: () => (/* binding */ ppmdSettings),
/* harmony export */   fj: () => (/* binding */ lzma2),
/* harmony export */   g1: () => (/* binding */ ppmd),
/* harmony export */   g8: () => (/* binding */ bzip2Stream),
/* harmony export */   nM: () => (/* binding */ zstdFrame),
/* harmony export */   oH: () => (/* binding */ lzmaSettings),
/* harmony export */   su: () => (/* binding */ stored),
/* harmony export */   uw: () => (/* binding */ lzmaProperties),
/* harmony export */   xz: () => (/* binding */ xz)
/* harmony export */ });
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69236);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43775);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70161);
/* harmony import */ var _native_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70666);
/* harmony import */ var _pool_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3619);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34827);
/* harmony import */ var _through_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6316);
/* harmony import */ var _xz_container_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98005);
// The compressors. Each takes chunks that are valid only until the next is taken.










const USUAL_LEVELS = { None: 0, GZip: 6, BZip2: 9, LZMA: 6, XZ: 6, Zstd: 3, PPMd: 6 };
const DEFLATE_WINDOW = 32 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH;
const SMALLEST_DICTIONARY = 64 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH;
/** By level, as xz has them: the dictionary in MiB, and how hard the match finder tries. */
const LZMA_LEVELS = [
    [1, 'a=0:mf=hc4:fb=128:mc=8'],
    [2, 'a=0:mf=hc4:fb=273:mc=24'],
    [4, 'a=0:mf=hc4:fb=273:mc=48'],
    [4, 'a=1:mf=bt4:fb=16'],
    [8, 'a=1:mf=bt4:fb=32'],
    [8, 'a=1:mf=bt4:fb=64:mc=24'],
    [16, 'a=1:mf=bt4:fb=64'],
    [32, 'a=1:mf=bt4:fb=64'],
    [64, 'a=1:mf=bt4:fb=64'],
];
function levelOf({ compression, level }) {
    return level || USUAL_LEVELS[compression];
}
/** The power of two that holds `size` bytes, within these bounds. */
function memoryFor(size, largest) {
    return Math.min(largest, 2 ** Math.ceil(Math.log2(Math.max(size, SMALLEST_DICTIONARY))));
}
function lzmaSettings(size, encoding) {
    const [largest, effort] = LZMA_LEVELS[levelOf(encoding) - 1] ?? [8, ''];
    const dictionary = memoryFor(size, largest * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6);
    return { dictionary, options: `d=${dictionary}b:${effort}` };
}
/** The five bytes that a decoder needs: the usual lc, lp and pb, and the dictionary. */
function lzmaProperties(size, encoding) {
    return (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .littleEndian */ .cK)([1, 0x5d], [4, lzmaSettings(size, encoding).dictionary]);
}
function ppmdSettings(size, encoding) {
    const level = levelOf(encoding);
    return {
        order: [3, 4, 4, 5, 5, 6, 8, 16, 24, 32][level] ?? 6,
        memory: memoryFor(16 * size, Math.max(16 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, 2 ** (level + 19))),
    };
}
/** Gathers small chunks and cuts large ones. */
function* pieces({ chunks }, { pool }) {
    const room = pool.memory.borrow(_pool_js__WEBPACK_IMPORTED_MODULE_6__/* .INPUT_PIECE */ .IK);
    for (const { data } of (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .blocksOf */ .SH)(chunks, () => room))
        yield data;
    pool.memory.giveBack(room);
}
function inBlocks(input, pool, largest, jobFor) {
    const settings = { size: (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .evenBlockSize */ .Du)(input.size, largest), width: pool.threads + 1, pool };
    return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .compressBlocks */ .ze)(input.chunks, settings, ({ data }) => pool.compress(jobFor(data.length), data));
}
function sevenZipJob(type, size, ...switches) {
    return { kind: '7-zip encode', type, size, switches };
}
async function* stored(input, encoding) {
    for (const piece of pieces(input, encoding)) {
        yield piece;
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(encoding.pool.signal);
    }
}
/** One stream: each block starts with the end of the one before as its dictionary, and ends on a whole byte. */
const deflate = ({ chunks }, encoding) => {
    const { pool } = encoding;
    let next;
    const settings = { size: 512 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .KIB */ .nH, width: 4 * pool.threads, pool };
    return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .compressBlocks */ .ze)(chunks, settings, async ({ data, isLast }) => {
        const dictionary = next;
        if (!isLast)
            next = pool.memory.borrow(DEFLATE_WINDOW).fill(data.subarray(-DEFLATE_WINDOW));
        const compressed = await pool.compress({ kind: 'deflate', level: levelOf(encoding), dictionary, isLast }, data);
        if (dictionary)
            pool.memory.giveBack(dictionary);
        return compressed;
    });
};
async function* gzip({ chunks, size }, encoding) {
    yield _decode_js__WEBPACK_IMPORTED_MODULE_4__/* .GZIP_HEADER */ .FL;
    const tally = new _tally_js__WEBPACK_IMPORTED_MODULE_7__/* .Tally */ .F();
    yield* deflate({ chunks: tally.of(chunks), size }, encoding);
    yield (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .littleEndian */ .cK)([4, tally.crc], [4, tally.size % 2 ** 32]);
}
const bzip2Job = (size, encoding) => sevenZipJob('bzip2', size, '-mx=5', `-md=${levelOf(encoding) * 100_000}b`);
const bzip2Stream = (input, encoding) => encoding.pool.stream(bzip2Job(input.size, encoding), pieces(input, encoding));
const bzip2Streams = (input, encoding) => inBlocks(input, encoding.pool, 8 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, (size) => bzip2Job(size, encoding));
const xzStreams = (input, encoding) => {
    const { dictionary, options } = lzmaSettings(input.size, encoding);
    const largest = Math.max(4 * dictionary, 16 * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6);
    return inBlocks(input, encoding.pool, largest, (size) => sevenZipJob('xz', size, `-m0=lzma2:${options}`));
};
const xz = (input, encoding) => (0,_xz_container_js__WEBPACK_IMPORTED_MODULE_9__/* .joinXzStreams */ .cn)(xzStreams(input, encoding));
const lzma2 = (input, encoding) => (0,_xz_container_js__WEBPACK_IMPORTED_MODULE_9__/* .joinLzma2 */ .Xv)(xzStreams(input, encoding));
/** Without a header. An end mark is for formats that do not state the length. */
function lzma(input, encoding, hasEndMark = false) {
    const method = `-m0=lzma:${lzmaSettings(input.size, encoding).options}${hasEndMark ? ':eos' : ''}`;
    return encoding.pool.stream(sevenZipJob('7z', input.size, method), pieces(input, encoding));
}
async function* lzmaFile(input, encoding) {
    const unknownLength = Buffer.alloc(8, 0xff);
    yield Buffer.concat([lzmaProperties(input.size, encoding), unknownLength]);
    yield* lzma(input, encoding, true);
}
const ppmd = (input, encoding) => {
    const { order, memory } = ppmdSettings(input.size, encoding);
    return encoding.pool.stream(sevenZipJob('7z', input.size, `-m0=ppmd:o=${order}:mem=${memory}b`), pieces(input, encoding));
};
const zstdFrame = (input, encoding) => {
    const level = levelOf(encoding);
    if (!_native_js__WEBPACK_IMPORTED_MODULE_5__/* .nativeZstd */ .bx || encoding.isReproducible)
        return encoding.pool.stream({ kind: 'zstd wasm', level }, pieces(input, encoding));
    return (0,_through_js__WEBPACK_IMPORTED_MODULE_8__/* .through */ .s)(_native_js__WEBPACK_IMPORTED_MODULE_5__/* .nativeZstd */ .bx.createZstdCompress({ params: { [_native_js__WEBPACK_IMPORTED_MODULE_5__/* .ZSTD */ .yX.level]: level } }), pieces(input, encoding));
};
const zstdFrames = (input, encoding) => {
    const level = levelOf(encoding);
    const kind = _native_js__WEBPACK_IMPORTED_MODULE_5__/* .nativeZstd */ .bx && !encoding.isReproducible ? 'zstd' : 'zstd wasm';
    // Smaller frames would be a little faster, but make very repetitive input much larger.
    return inBlocks(input, encoding.pool, (level < 10 ? 16 : 32) * _core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, () => ({ kind, level }));
};
/** For a compressed file of its own, which unlike a member of a zip or 7z may be several streams in a row. */
const FILE_ENCODERS = {
    None: stored,
    GZip: gzip,
    BZip2: bzip2Streams,
    LZMA: lzmaFile,
    XZ: xz,
    Zstd: zstdFrames,
};


/***/ }),

/***/ 52335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ uncompressedName),
/* harmony export */   v: () => (/* binding */ kindByExtension)
/* harmony export */ });
const COMPRESSED = new Map([
    ['gz', 'GZip'],
    ['bz2', 'BZip2'],
    ['xz', 'XZ'],
    ['lzma', 'LZMA'],
    ['zst', 'Zstd'],
    ['zstd', 'Zstd'],
]);
const COMPRESSED_TAR = new Map([
    ['tgz', 'GZip'],
    ['tbz', 'BZip2'],
    ['tbz2', 'BZip2'],
    ['txz', 'XZ'],
    ['tlz', 'LZMA'],
    ['tzst', 'Zstd'],
]);
/** Other extensions that a single compressed file may have. */
const ONLY_READ = ['7z', 'lz', 'z'];
const ZIP = ['zip', 'jar', 'war', 'whl', 'nupkg', 'vsix'];
function split(name) {
    const [, stem = name, extension = ''] = /^(.*[^.].*)\.(\w+)$/s.exec(name) ?? [];
    return [stem, extension.toLowerCase()];
}
function kindByExtension(name) {
    const [stem, extension] = split(name);
    if (ZIP.includes(extension))
        return { format: 'zip', compression: 'GZip' };
    if (extension === '7z')
        return { format: '7zip', compression: 'LZMA' };
    if (extension === 'tar')
        return { format: 'paxr', compression: 'None' };
    const compression = COMPRESSED.get(extension) ?? COMPRESSED_TAR.get(extension);
    const isTar = COMPRESSED_TAR.has(extension) || /\.tar$/i.test(stem);
    return compression && { format: isTar ? 'paxr' : 'raw', compression };
}
/** `tool` for `tool.gz`, and `tool.tar` for `tool.tgz`. One extension goes for each of the `layers` of compression. */
function uncompressedName(name, layers = 1) {
    if (layers === 0)
        return name;
    const [stem, extension] = split(name);
    if (COMPRESSED_TAR.has(extension) || extension === 'taz')
        return `${stem}.tar`;
    return COMPRESSED.has(extension) || ONLY_READ.includes(extension) ? uncompressedName(stem, layers - 1) : name;
}


/***/ }),

/***/ 72836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ headerFailsChecksum),
/* harmony export */   EN: () => (/* binding */ invalidData),
/* harmony export */   LF: () => (/* binding */ failsChecksum),
/* harmony export */   NR: () => (/* binding */ encrypted),
/* harmony export */   Rw: () => (/* binding */ directoryWithContent),
/* harmony export */   VV: () => (/* binding */ cutShort),
/* harmony export */   e_: () => (/* binding */ DATA_FOLLOWS),
/* harmony export */   hD: () => (/* binding */ wrongSize),
/* harmony export */   q5: () => (/* binding */ malformedList),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   qO: () => (/* binding */ unsupported)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);
// Readers say what is wrong. Whoever opened the archive adds its name.


function damaged(reason, cause) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_DAMAGED', reason, { hint: 'Download or create the archive again.', cause });
}
function cutShort(cause) {
    return damaged('it is truncated', cause);
}
function malformedList() {
    return damaged('its list of entries is malformed');
}
function failsChecksum(what, cause) {
    return damaged(`${what} fails its checksum`, cause);
}
function headerFailsChecksum() {
    return failsChecksum('the header of an entry');
}
function wrongSize(name) {
    return damaged(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} does not have the size that is stated for it`);
}
function directoryWithContent(name) {
    return damaged(`the directory ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} has content`);
}
function invalidData(cause) {
    return damaged('the compressed data is invalid', cause);
}
/** The message for a stream that is whole, but not all there is. */
const DATA_FOLLOWS = 'other data follows the compressed stream';
function encrypted(what) {
    const hint = 'filestep takes no passwords. Use an archive that is not encrypted.';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('ARCHIVE_ENCRYPTED', `${what} is encrypted`, { hint });
}
function unsupported(reason) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('UNSUPPORTED', reason, { hint: 'Create the archive again in a more common form.' });
}


/***/ }),

/***/ 26128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ release),
/* harmony export */   e: () => (/* binding */ keepReleasedMemory)
/* harmony export */ });
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66383);

/**
 * Gives the memory behind `bytes` back, after which no view of it can be used. Left to the garbage collector, spent
 * buffers pile up to several times what is in use.
 */
function release({ buffer }) {
    // Small buffers share their memory with others.
    if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize)
        return;
    const transfer = Reflect.get(buffer, 'transfer');
    if (typeof transfer === 'function')
        transfer.call(buffer, 0);
    // On Node 20, the memory moves to a new object that the next quick collection takes.
    else
        structuredClone(buffer, { transfer: [buffer] });
}
/**
 * glibc hands freed memory back to the system, and pays for each page again, once there is twice as much of it as the
 * largest block that was ever freed. So a large one, which is never touched, lets the codecs' buffers be used again.
 */
function keepReleasedMemory() {
    release(Buffer.allocUnsafeSlow(8 * _core_format_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D6));
}


/***/ }),

/***/ 74683:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   Z2: () => (/* binding */ contentReader),
/* harmony export */   cp: () => (/* binding */ withExclusions),
/* harmony export */   rP: () => (/* binding */ listSources),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87757);
/* harmony import */ var _system_calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93369);
/* harmony import */ var _system_entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _system_list_directory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12380);
// Finds and reads what goes into an archive.








/** What `isLeftOut` leaves out, and what the patterns do. The matcher loads only if there are any. */
async function withExclusions(isLeftOut, patterns, context, typedStart) {
    if (patterns.length === 0)
        return isLeftOut;
    const isExcluded = await (await Promise.all(/* import() */[__webpack_require__.e(3891), __webpack_require__.e(6518), __webpack_require__.e(9564)]).then(__webpack_require__.bind(__webpack_require__, 47136))).exclusionTest(patterns, context, typedStart);
    return (file, stats) => isLeftOut(file, stats) || isExcluded(file, stats);
}
/** Windows has no modes, so programs are known by their names. */
function modeOf(file, stats, platform) {
    if (platform !== 'win32')
        return stats.mode & 0o7777;
    if (!stats.isFile())
        return 0o755;
    return (/\.(?:exe|com|bat|cmd)$/i.test(file) ? 0o555 : 0o444) | (stats.mode & 0o200);
}
function sourceOf(file, name, stats, platform) {
    const type = stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'symlink';
    const target = type === 'symlink' ? (0,_system_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .readLink */ .XF)(file) : '';
    return {
        path: file,
        name,
        type,
        mode: modeOf(file, stats, platform),
        mtime: stats.mtimeMs / 1000,
        size: type === 'file' ? stats.size : 0,
        uid: stats.uid,
        gid: stats.gid,
        target: platform === 'win32' ? target.replaceAll('\\', '/') : target,
    };
}
/** A name without the `./` that tar keeps. */
function plainName(name) {
    return name === '.' ? '' : name.replace(/^\.\//, '');
}
function sourceAt(start, isLeftOut, { log, platform }) {
    const { place, name } = start;
    try {
        const stats = start.followsLink ? (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .statSync */ .us)(place) : (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .lstatSync */ .Ec)(place);
        if (isLeftOut(place, stats))
            return undefined;
        if (stats.isFile() || stats.isDirectory() || stats.isSymbolicLink())
            return sourceOf(place, name, stats, platform);
        return void log.warning(`${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} is a device, pipe or socket, and was left out`);
    }
    catch (error) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, `read ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)}`);
    }
}
/**
 * Gives each directory and then its content, and no name twice. A directory that is left out is not entered. What is
 * left out comes as `undefined`, so that the caller can pause.
 */
function* walk(starts, isLeftOut, context) {
    const seen = new Set();
    for (const start of starts) {
        const waiting = [start];
        for (let next; (next = waiting.pop());) {
            const source = sourceAt(next, isLeftOut, context);
            yield seen.size > 0 && seen.has(plainName(next.name)) ? undefined : source;
            // A tree has no name twice, so those of the last one need no memory.
            if (source && start !== starts.at(-1))
                seen.add(plainName(next.name));
            if (source?.type !== 'directory' || !next.withContent)
                continue;
            const directory = next.place.endsWith((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)) ? next.place : next.place + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep);
            const folder = `${next.name}/`;
            for (const child of (0,_system_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .namesIn */ .wX)(next.place).reverse()) {
                waiting.push({ place: directory + child, name: folder + child, withContent: true });
            }
        }
    }
}
async function listSources(starts, isLeftOut, context) {
    const sources = [];
    for (const source of walk(starts, isLeftOut, context)) {
        if (source)
            sources.push(source);
        // With `paced`, the promises for each name would cost as much as asking the system about it.
        const pause = (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_1__/* .checkpoint */ .Fn)(context.signal);
        if (pause)
            await pause;
    }
    return sources;
}
function changed({ name }) {
    const hint = 'Let whatever writes to it finish first, or leave it out with patterns-exclude.';
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .FileStepError */ .fV('FILE_CHANGED', `${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} changed its size while it was read`, { hint });
}
/** `onProgress` hears how many bytes have been read so far. One file at a time can be read. */
function contentReader(onProgress) {
    const buffer = Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6);
    let total = 0;
    return function* (source) {
        if (source.type !== 'file')
            return;
        let descriptor;
        try {
            descriptor = (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(source.path, 'r');
            for (let left = source.size, isAtEnd = false; !isAtEnd;) {
                // Asking for one byte too many shows whether the file has grown.
                const wanted = Math.min(buffer.length, left + 1);
                const length = (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, buffer, 0, wanted, null);
                if (length > left || (length === 0 && left > 0))
                    throw changed(source);
                left -= length;
                isAtEnd = left === 0 && length < wanted;
                onProgress((total += length));
                yield buffer.subarray(0, length);
            }
        }
        catch (error) {
            throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toFileStepError */ .Gl)(error, `read ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(source.name)}`);
        }
        finally {
            if (descriptor !== undefined)
                (0,_system_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
        }
    };
}


/***/ }),

/***/ 16550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cm: () => (/* binding */ LARGEST_LIST),
  Uw: () => (/* binding */ algorithmInName),
  formatEntry: () => (/* binding */ formatEntry),
  mP: () => (/* binding */ likelyName),
  hb: () => (/* binding */ parseChecksumList)
});

// EXTERNAL MODULE: ./core/algorithms.js
var algorithms = __webpack_require__(96478);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./system/text.js
var system_text = __webpack_require__(93833);
;// CONCATENATED MODULE: ./engines/checksums/foreign-algorithms.js
// The algorithms that lists use and we lack. Their digests are as long as ours, so only a name tells them apart.
const NUMBERED = /^(?:ripemd|rmd|xxh|crc|gost|streebog|keccak|shake|snefru|skein|edon-?r)[-_]?\d[\d_-]*$/i;
const OTHERS = /^(?:blake(?:3|2[bs]?)(?:[-_]?\d+)?|md[24]|whirlpool|streebog|sm3|sha-?512[/_t-](?:224|256))$/i;
const SHORT_NAMES = { B2: 'BLAKE2b', B3: 'BLAKE3' };
function isForeign(name) {
    return NUMBERED.test(name) || OTHERS.test(name);
}
/** From a name such as `B2SUMS` or `tool.zip.blake3`. Not from just any part, for tools have such names too. */
function foreignInName(fileName) {
    const name = fileName.replace(/\.(?:txt|asc)$/i, '');
    const [, announced = ''] = /^([^.]+?)sums?$/i.exec(name) ?? /\.([^.]+?)(?:sums?)?$/i.exec(name) ?? [];
    return isForeign(announced) ? announced : SHORT_NAMES[announced.toUpperCase()];
}

// EXTERNAL MODULE: ./engines/checksums/pin.js
var pin = __webpack_require__(59428);
;// CONCATENATED MODULE: ./engines/checksums/columns.js

/** Also those of algorithms that we lack, some of which are in base32. */
const SOUND_COLUMN = /^(?:(?:[\da-f]{8})+|[a-z2-7]{32}|[a-z2-7]{39})$/i;
/** How wide the first columns of `rhash --all` are, which leaves no doubt that it wrote the line. */
const RHASH_ALL = '8 32 32 40 48 39 40 32 32 128 40 64 64 40 64 128 56 64 96 128';
const RHASH_SHA256 = 17;
/** The longest digest whose length no other column has, or that of the `likely` algorithm. */
function pickColumn(columns, likely) {
    if (!columns.every((column) => SOUND_COLUMN.test(column)))
        return 'damaged';
    const widths = columns.map(({ length }) => length);
    const isRhashAll = widths.join(' ').startsWith(RHASH_ALL);
    if (isRhashAll)
        return (0,pin/* pinOf */.nZ)(columns[RHASH_SHA256] ?? '', 'SHA256') ?? 'damaged';
    const certain = columns
        .filter(({ length }) => widths.indexOf(length) === widths.lastIndexOf(length))
        .sort((a, b) => b.length - a.length);
    const pins = [likely, undefined].flatMap((algorithm) => certain.map((column) => (0,pin/* pinOf */.nZ)(column, algorithm)));
    return pins.find(Boolean) ?? 'doubtful';
}

;// CONCATENATED MODULE: ./engines/checksums/read-line.js



const DAMAGED = { flaw: 'damaged' };
const TAGGED = /^([\w/-]{0,24}) *\((.*)\) ?= ?(\S+(?: +[\da-f]+)*)\s*$/is;
const POWERSHELL_ROW = /^(MD5|SHA\d+|RIPEMD160) +([\da-f]{32,}(?:\.\.\.|…)?) +(.*?)\s*$/i;
const DIGEST_FIRST = /^(\S+)(?:(?: [ *]|\t\*?| )(.*))?$/s;
// sha256sum calls the standard input "-".
const NO_NAME = /^\s*(?:-\s*)?$/;
const MOSTLY_HEX = /^[\da-f]{12,}$|^(?=\w{32,}$).*[\da-f]{12}/i;
const LONG_HEX = /^[\da-f]{32,}$/i;
const COLUMN = /^(?:[\da-f]{8,}|\w{32,})$/i;
const HAS_EXTENSION = /\.[a-z\d]*[a-z][a-z\d]*$/i;
const isNoName = (name) => NO_NAME.test(name);
/** Whether these are digits in groups, as gpg and certutil write them. They may be damaged. */
function isGrouped(text) {
    if (!/^(?:[\da-f]{2}|[\da-f]{4}|[\da-f]{8})(?:\s+\w{1,9})+$/i.test(text))
        return false;
    const digits = text.replace(/\s/g, '');
    // Not a date.
    return /[\da-f]{12}/i.test(digits) && (digits.length >= 32 || /[a-f]/i.test(digits));
}
/** The label ends in the last `:` or `=`, if there is one. */
function splitAtLabel(line) {
    const end = Math.max(line.lastIndexOf(':'), line.lastIndexOf('=')) + 1;
    return { label: line.slice(0, end), tail: line.slice(end).trim() };
}
function digestOf(value, { tag, likely }) {
    // `openssl dgst -c` puts colons between the bytes.
    const digits = value.replace(/[\s:]/g, '');
    if (tag === undefined)
        return (likely && (0,pin/* pinOf */.nZ)(digits, likely)) ?? (0,pin/* pinOf */.nZ)(digits) ?? DAMAGED;
    const algorithm = (0,pin/* algorithmNamed */.jg)(tag);
    if (algorithm)
        return (0,pin/* encodedPin */.Ge)(digits, algorithm) ?? DAMAGED;
    // SHA265 is no other algorithm, but a typo.
    return /^sha-?\d+$/i.test(tag) ? DAMAGED : { flaw: 'foreign', tag };
}
function reading(name, value, presumption, tag) {
    const digest = digestOf(value, tag ? { tag, likely: undefined } : presumption);
    return { ...digest, name: name === undefined || isNoName(name) ? undefined : name };
}
/** Splits a line into the digests at its end and what stands before them. */
function splitAtDigests(line) {
    const { label, tail } = splitAtLabel(line);
    if (isGrouped(tail))
        return [label, [tail]];
    const words = tail.split(/\s+/);
    // Without a label, the first word is the name.
    const digests = words.slice(words.findLastIndex((word, at) => (at === 0 && !label) || !COLUMN.test(word)) + 1);
    const head = digests.reduceRight((rest, digits) => rest.slice(0, -digits.length).trimEnd(), line.trimEnd());
    return [head, digests];
}
/** `NAME: HEX`, `NAME:HEX`, `NAME HEX`, `ALGO: HEX`, gpg's `NAME: ALGO = GROUPS`, bare groups, and columns. */
function readNameFirst(line, presumption) {
    const [head, digests] = splitAtDigests(line);
    const [value, ...others] = digests;
    if (value === undefined)
        return undefined;
    const label = head.replace(/[:=]$/, '').trimEnd();
    const afterName = label.lastIndexOf(':') + 1;
    const word = label.slice(afterName).trim();
    const tag = (0,pin/* algorithmNamed */.jg)(word) || isForeign(word) ? word : undefined;
    const name = tag === undefined ? label : label.slice(0, Math.max(0, afterName - 1));
    if (others.length > 0) {
        if (!digests.some((digits) => LONG_HEX.test(digits)))
            return undefined;
        const picked = pickColumn(digests, presumption.likely);
        return { ...(typeof picked === 'string' ? { flaw: picked } : picked), name: label };
    }
    // A sentence may end in a commit's id, and a file's name may be followed by its size.
    const isFileName = HAS_EXTENSION.test(name);
    const isWhole = LONG_HEX.test(value) && (isFileName || !/\s/.test(name) || line.trimEnd().endsWith(`:${value}`));
    const isDamaged = (isFileName || tag !== undefined) && MOSTLY_HEX.test(value) && /[a-f]/i.test(value);
    const isEntry = isGrouped(value) || ((isWhole || isDamaged) && (tag !== undefined || !head.endsWith('=')));
    return isEntry ? reading(name, value, presumption, tag) : undefined;
}
/** Undefined for prose. */
function readLine(line, presumption) {
    const [, tag, taggedName, value] = TAGGED.exec(line) ?? [];
    if (value !== undefined)
        return reading(taggedName, value, presumption, tag);
    const [, column, digits, path] = POWERSHELL_ROW.exec(line) ?? [];
    if (digits !== undefined)
        return reading(path, digits, presumption, column);
    const [, first = '', rest] = DIGEST_FIRST.exec(line) ?? [];
    // `sha256:HEX` says its algorithm itself.
    const stated = /^[\da-f]+$/i.test(first) ? undefined : (0,pin/* parsePin */.N3)(first);
    if (stated)
        return reading(rest, stated.hex, presumption, stated.algorithm);
    if ((0,pin/* pinOf */.nZ)(first))
        return reading(rest, first, presumption);
    return readNameFirst(line, presumption) ?? (MOSTLY_HEX.test(first) ? reading(rest, first, presumption) : undefined);
}

;// CONCATENATED MODULE: ./engines/checksums/unwrap.js
// Some tools spread an entry over several lines. Here it becomes one, in a form that read-line.ts knows.


const PROPERTY = /^\s*(Algorithm|Hash|Path) +:(?: |$)/;
const CERTUTIL_TITLE = /^(\w+) hash of (?:file )?(.+):$/;
const GPG_TAG = /^[\w-]+ = /;
const GROUPS = /^[\da-f]{2,8}(?:\s+[\da-f]{2,8})*$/i;
/** The rest of such a line is a name, whatever it looks like. */
const STARTS_WITH_DIGEST = /^\\?[\da-f]{32,}\s/i;
const textAt = (lines, index) => lines[index]?.text.trim() ?? '';
/** Get-FileHash through Format-List, which indents the rest of a value that is too long for its line. */
const joinProperties = (lines, start) => {
    const values = new Map();
    let [end, isSound] = [start, true];
    for (let line; (line = lines[end]);) {
        const [label = '', key] = PROPERTY.exec(line.text) ?? [];
        if (key === undefined || key === values.keys().next().value)
            break;
        let value = line.text.slice(label.length);
        for (end += 1; (line = lines[end])?.text.search(/\S/) === label.length; end += 1)
            value += line?.text.trimStart();
        isSound &&= !values.has(key);
        values.set(key, value.trim());
    }
    if (!values.has('Hash') && values.size < 2)
        return undefined;
    const digits = (isSound && values.get('Hash')) || '?';
    return { text: `${values.get('Algorithm') ?? ''}(${values.get('Path') ?? ''}) = ${digits}`, count: end - start };
};
const joinCertutil = (lines, start) => {
    const [, algorithm, name] = CERTUTIL_TITLE.exec(textAt(lines, start)) ?? [];
    if (algorithm === undefined || !(0,pin/* algorithmNamed */.jg)(algorithm))
        return undefined;
    const line = textAt(lines, start + 1);
    const count = textAt(lines, start + 2).startsWith('CertUtil: ') ? 3 : 2;
    const isDigest = isGrouped(line) || /^\w+$/.test(line);
    // The title may be a person's, above lines of another form.
    if (!isDigest && count < 3)
        return undefined;
    const digits = isDigest ? line.replace(/\s/g, '') : '?';
    return { text: `${algorithm} (${name}) = ${digits}`, count };
};
/** gpg wraps its groups of digits, and gives a long name a line of its own. */
const joinGroups = (lines, start) => {
    const parts = [textAt(lines, start)];
    const next = () => textAt(lines, start + parts.length);
    if (parts[0]?.endsWith(':') && isGrouped(next().replace(GPG_TAG, '')))
        parts.push(next());
    const digits = splitAtLabel(parts.at(-1) ?? '').tail;
    if (!isGrouped(digits) || STARTS_WITH_DIGEST.test(textAt(lines, start)))
        return undefined;
    const width = digits.search(/\s/);
    while (GROUPS.test(next()) && next().search(/\s|$/) === width)
        parts.push(next());
    return { text: parts.join(' '), count: parts.length };
};
/** `lines` has no blank ones. */
function* unwrap(lines) {
    for (let start = 0, line; (line = lines[start]);) {
        const joined = joinProperties(lines, start) ?? joinCertutil(lines, start) ?? joinGroups(lines, start);
        yield joined ? { text: joined.text, number: line.number } : line;
        start += joined?.count ?? 1;
    }
}

;// CONCATENATED MODULE: ./engines/checksums/list.js
// Reads checksum lists as projects publish them, and writes them as sha256sum does.









const LARGEST_LIST = 64 * format/* MIB */.D6;
// Comments, and the header of clear-signed text.
const NO_CONTENT = /^(?:[#;]|\/\/|Hash: (?:SHA|MD5|RIPEMD))/;
const SECTION_TITLE = /^#\s*([\w/-]+)\s+HASH\s*$/i;
const ESCAPES = { '\\': '\\', n: '\n', r: '\r' };
const ALGORITHM_IN_NAME = /(?<![a-z])(?:md5|sha3[-_]?(?:224|256|384|512)|sha[-_]?(?:1|224|256|384|512))(?!\d)/gi;
/** The algorithm that a name such as `SHA512SUMS` or `tool.zip.sha256` announces. */
function algorithmInName(fileName) {
    return (0,pin/* algorithmNamed */.jg)(fileName.match(ALGORITHM_IN_NAME)?.at(-1) ?? '');
}
/**
 * A name as it was probably meant: trimmed, composed, with `/` for `\`, and in Latin-1 if it is not UTF-8.
 * A wrong guess does no harm, because the digest is checked.
 */
function likelyName(name) {
    const text = (0,bytes/* hasRawBytes */.Cb)(name) ? (0,bytes/* bytesFromText */.FJ)(name).toString('latin1') : name;
    return text.trim().normalize().replaceAll('\\', '/');
}
/** The algorithm of the lines below a comment. Gentoo's lists have titles such as `# SHA512 HASH`. */
function sectionBelow(comment, above) {
    const [, word] = SECTION_TITLE.exec(comment) ?? [];
    if (word === undefined)
        return algorithmInName(comment) ? undefined : above;
    // Elsewhere a word that we do not know may be no algorithm: "# File hash".
    return above !== undefined || (0,pin/* algorithmNamed */.jg)(word) || isForeign(word) ? word : undefined;
}
/** Of clear-signed text, only what the signature covers. The other lines become blank, so that numbers stay. */
function signedLines(lines) {
    const start = lines.findIndex((line) => line.trim() === '-----BEGIN PGP SIGNED MESSAGE-----');
    if (start < 0)
        return lines;
    const end = lines.findIndex((line, index) => index > start && line.trim() === '-----BEGIN PGP SIGNATURE-----');
    return lines.map((line, index) => (index > start && (end < 0 || index < end) ? line.replace(/^- /, '') : ''));
}
function parseChecksumList(bytes, { label, fileName, algorithm }) {
    const text = (0,system_text/* decodeText */.g7)(bytes, { name: label, keepRawBytes: true });
    const likely = algorithm ?? algorithmInName(fileName);
    const foreign = algorithm ? undefined : foreignInName(fileName);
    const entries = [];
    const prose = [];
    const lines = signedLines((0,system_text/* splitLines */.uz)(text)).flatMap((text, index) => text.trim() ? [{ text, number: index + 1 }] : []);
    let section;
    for (const { text: written, number } of unwrap(lines)) {
        // Lists that were joined may have a byte order mark in the middle, which counts as white space here.
        const line = written.trimStart();
        if (NO_CONTENT.test(line)) {
            section = sectionBelow(line, section);
            continue;
        }
        const isEscaped = line.startsWith('\\');
        const reading = readLine(line.slice(Number(isEscaped)), { tag: section ?? foreign, likely });
        const unescape = (whole, letter) => (isEscaped ? ESCAPES[letter] : undefined) ?? whole;
        if (reading)
            entries.push({ ...reading, name: reading.name?.replace(/\\(.)/g, unescape), line: number });
        else
            prose.push(number);
    }
    if (entries.length > 0)
        return { label, entries, prose };
    const problem = /^\s*</.test(text) ? 'is a web page, not a list of checksums' : 'holds no checksum';
    throw new errors/* FileStepError */.fV('CHECKSUM_LIST', `${label} ${problem}`, {
        hint: 'A line reads "DIGEST  NAME", "SHA256 (NAME) = DIGEST" or just "DIGEST".',
    });
}
/** One line. SHA-3 gets a tag, because its digests are as long as those of SHA-2. */
function formatEntry({ algorithm, hex }, file) {
    const name = isNoName(file) ? `./${file}` : file;
    const escaped = name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
    const tag = (0,algorithms/* lowerCaseName */.NC)(algorithm).toUpperCase();
    const line = algorithm.startsWith('SHA3_') ? `${tag} (${escaped}) = ${hex}` : `${hex}  ${escaped}`;
    return `${escaped === name ? '' : '\\'}${line}\n`;
}


/***/ }),

/***/ 59428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ splitPin),
/* harmony export */   Ge: () => (/* binding */ encodedPin),
/* harmony export */   N3: () => (/* binding */ parsePin),
/* harmony export */   fH: () => (/* binding */ formatPin),
/* harmony export */   jg: () => (/* binding */ algorithmNamed),
/* harmony export */   nZ: () => (/* binding */ pinOf)
/* harmony export */ });
/* harmony import */ var _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96478);
// Reads a digest in the forms that people copy it in. Descriptors import this, so it stays light.

const plainName = (name) => name
    .toUpperCase()
    .replace(/^SHA2[-_]|^SHA(?=[-_])/, 'SHA')
    .replace(/[-_]/g, '');
/** Takes any spelling: `sha256`, `SHA-256`, `SHA2-256`, `sha3-512`. */
function algorithmNamed(name) {
    return _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM.find((algorithm) => plainName(algorithm) === plainName(name));
}
/** Without an algorithm, the length of the digits decides. Undefined if the digits do not fit. */
function pinOf(digits, algorithm) {
    const fitting = (algorithm ? [algorithm] : _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .ALGORITHMS */ .TM).find((name) => _core_algorithms_js__WEBPACK_IMPORTED_MODULE_0__/* .DIGEST_BYTES */ .x4[name] * 2 === digits.length);
    return fitting && /^[\da-f]+$/i.test(digits) ? { algorithm: fitting, hex: digits.toLowerCase() } : undefined;
}
/** Hexadecimal digits, or base64 as in SRI. */
function encodedPin(value, algorithm) {
    const isBase64 = /^[\w+/-]+={0,2}$/.test(value) && !/^[\da-f]+$/i.test(value);
    return pinOf(isBase64 ? Buffer.from(value, 'base64').toString('hex') : value, algorithm);
}
/** Splits `ALGO=value`, `algo:value` and `algo-value`. */
function splitPin(text) {
    const [, name = '', value = text] = /^(md5|sha[23]?[-_]?(?:1|224|256|384|512))\s*[=:-]\s*(.*)$/is.exec(text) ?? [];
    return [algorithmNamed(name), value];
}
/** `ALGO=hex`, `algo:hex`, SRI or bare hex. */
function parsePin(text) {
    const [algorithm, value] = splitPin(text.trim());
    return algorithm ? encodedPin(value, algorithm) : pinOf(value);
}
/** As `expected-hash` takes it. */
function formatPin({ algorithm, hex }) {
    return `${algorithm}=${hex}`;
}


/***/ }),

/***/ 86034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ warnOfPatterns),
/* harmony export */   IJ: () => (/* binding */ patternHint),
/* harmony export */   hc: () => (/* binding */ BRACES),
/* harmony export */   lX: () => (/* binding */ noMatch),
/* harmony export */   qI: () => (/* binding */ ADVICE_ON_BRACES)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66383);


const MOST_WARNINGS = 10;
const BRACES = /\{[^{}]*,[^{}]*\}/;
const ADVICE_ON_BRACES = 'Braces are not expanded: write a pattern for each alternative.';
/** For the habits from other dialects that @actions/glob takes literally. */
function patternHint(pattern) {
    if (BRACES.test(pattern))
        return ADVICE_ON_BRACES;
    if (/\*\*[^*/\\]/.test(pattern))
        return '** goes into directories only as a name of its own: write **/*.js, not **.js.';
    return undefined;
}
function noMatch(patterns, { directory }, advice) {
    const hint = [...new Set(patterns.flatMap((pattern) => patternHint(pattern) ?? [])), advice].join(' ');
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileStepError */ .fV('NO_MATCH', `no file in "${directory}" matches ${patterns.map(_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD).join(', ')}`, { hint });
}
/** An exclusion that matches nothing is ordinary, and so is any such pattern unless `expectsMatches`. */
function warnOfPatterns(patterns, expectsMatches, log) {
    const warnings = patterns.flatMap(({ line, hasMatched }) => {
        const hint = patternHint(line);
        if (hasMatched)
            return hint?.startsWith('**') ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} may match less than it is meant to. ${hint}` : [];
        const isExpected = expectsMatches && !line.startsWith('!');
        return hint || isExpected ? `The pattern ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(line)} matches nothing.${hint ? ` ${hint}` : ''}` : [];
    });
    for (const warning of warnings.slice(0, MOST_WARNINGS))
        log.warning(warning);
    if (warnings.length > MOST_WARNINGS)
        log.warning(`So it is with ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(warnings.length - MOST_WARNINGS, 'more pattern')}.`);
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

/***/ 15460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ patternLines)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93833);

/** As @actions/glob reads a list: trimmed, and without blank lines and comments. */
function patternLines(items) {
    return items
        .flatMap(_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
}


/***/ }),

/***/ 22425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ readableOf),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   Ws: () => (/* binding */ LimitedBytes),
/* harmony export */   o6: () => (/* binding */ printFile),
/* harmony export */   oD: () => (/* binding */ readWhole),
/* harmony export */   tk: () => (/* binding */ readLimited),
/* harmony export */   zO: () => (/* binding */ readChunks)
/* harmony export */ });
/* unused harmony export STANDARD_INPUT */
/* harmony import */ var _core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73515);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41740);
/* harmony import */ var _core_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66383);
/* harmony import */ var _core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87757);
/* harmony import */ var _blocking_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63985);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93369);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6584);
/* harmony import */ var _list_directory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12380);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93833);
// Reads a file, a pipe or the standard input from start to end. Waiting for a pipe can be cancelled.









const STANDARD_INPUT = 0;
function readableOf({ place, isStandardStream }) {
    return isStandardStream ? STANDARD_INPUT : place;
}
// One buffer serves all calls: a chunk is used up before anything else can run.
let sharedChunk;
async function readRegular(descriptor, signal, consume) {
    const chunk = (sharedChunk ??= Buffer.allocUnsafeSlow(_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6));
    for (;;) {
        await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkpoint */ .Fn)(signal);
        const length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk, 0, chunk.length, null);
        if (length === 0)
            return;
        consume(chunk.subarray(0, length));
    }
}
async function readPipe(file, signal, consume) {
    const stream = file === STANDARD_INPUT ? process.stdin : (await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file), signal)).createReadStream();
    const chunks = stream;
    const readAll = async () => {
        for await (const chunk of chunks)
            consume(chunk);
    };
    await (0,_core_cancellation_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessAborted */ .Wh)(readAll(), signal).finally(() => stream.destroy());
}
/** Gives a file to `consume` piece by piece, and returns its size. A piece is valid only during the call. */
async function readChunks(file, signal, consume, name = file === STANDARD_INPUT ? 'the standard input' : `"${file}"`) {
    let size = 0;
    const take = (chunk) => {
        size += chunk.length;
        consume(chunk);
    };
    let descriptor;
    try {
        const type = file === STANDARD_INPUT ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_6__/* .streamEntry */ .f_)(file)?.type : (0,_list_directory_js__WEBPACK_IMPORTED_MODULE_7__/* .typeOf */ .QP)((0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .statSync */ .us)(file));
        if (type === 'special')
            await readPipe(file, signal, take);
        else
            await readRegular(file === STANDARD_INPUT ? file : (descriptor = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r')), signal, take);
        return size;
    }
    catch (error) {
        throw (0,_core_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .toFileStepError */ .Gl)(error, `read ${name}`);
    }
    finally {
        if (descriptor !== undefined)
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
    }
}
/** Gathers chunks, and refuses more than `limit` bytes. */
class LimitedBytes {
    name;
    limit;
    chunks = [];
    size = 0;
    constructor(name, limit) {
        this.name = name;
        this.limit = limit;
    }
    get bytes() {
        return Buffer.concat(this.chunks);
    }
    write(chunk) {
        this.size += chunk.length;
        if (this.size > this.limit) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .FileStepError */ .fV('LIMIT_EXCEEDED', `${this.name} is larger than the limit of ${(0,_core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSize */ .Xq)(this.limit)}`);
        }
        this.chunks.push(Buffer.from(chunk));
    }
    reset() {
        [this.chunks, this.size] = [[], 0];
    }
}
/** Reads all of a file, and refuses one beyond `limit` bytes without reading the rest. */
async function readWhole(file, name, limit, signal) {
    const gathered = new LimitedBytes(name, limit);
    await readChunks(file, signal, (chunk) => gathered.write(chunk), name);
    return gathered.bytes;
}
/** As `readWhole`, for small files of settings where nothing can be awaited. */
function readLimited(file, name, limit) {
    return (0,_blocking_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptOn */ .tJ)(file, `read ${name}`, () => {
        const [descriptor, chunk, gathered] = [
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openSync */ .mH)(file, 'r'),
            Buffer.allocUnsafe(64 * _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .KIB */ .nH),
            new LimitedBytes(name, limit),
        ];
        try {
            for (let length; (length = (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .readSync */ .Wf)(descriptor, chunk)) > 0;)
                gathered.write(chunk.subarray(0, length));
            return gathered.bytes;
        }
        finally {
            (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .closeSync */ .Qt)(descriptor);
        }
    });
}
async function readTextFile(file, settings, signal) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(await readWhole(file, settings.name, settings.limit, signal), settings);
}
/** Copies a file to the standard output. */
async function printFile(file, { print }) {
    const chunks = (await (0,_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .openHandle */ .jI)(file)).createReadStream({ highWaterMark: _core_format_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 });
    for await (const chunk of chunks)
        await print?.(chunk);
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