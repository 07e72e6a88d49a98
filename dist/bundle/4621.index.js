"use strict";
exports.id = 4621;
exports.ids = [4621];
exports.modules = {

/***/ 34621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./engines/tools/lock.js
var tools_lock = __webpack_require__(61885);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./system/digest.js
var system_digest = __webpack_require__(54);
// EXTERNAL MODULE: ./engines/checksums/pin.js
var pin = __webpack_require__(59428);
// EXTERNAL MODULE: ./engines/tools/download.js + 5 modules
var download = __webpack_require__(74142);
// EXTERNAL MODULE: ./engines/tools/impostor.js
var impostor = __webpack_require__(11275);
// EXTERNAL MODULE: ./engines/tools/platforms.js
var platforms = __webpack_require__(63648);
// EXTERNAL MODULE: ./engines/tools/together.js
var together = __webpack_require__(66196);
// EXTERNAL MODULE: ./engines/tools/tool.js
var tool = __webpack_require__(46876);
;// CONCATENATED MODULE: ./engines/tools/pin-tools.js










function labelOf({ tool, platform }) {
    return platform === platforms/* ANY_PLATFORM */.L3 ? tool : `${tool} for ${platform}`;
}
/** Why a variant has to be pinned, if it has to. */
function needOfPin(variant, records) {
    const record = (0,tools_lock/* recordOf */.zv)(records, variant);
    return record ? (0,tools_lock/* changeSince */.Js)(record, variant) : 'it is not in the lock';
}
async function sha256Of({ digest, file }, { signal }) {
    if (digest.algorithm === 'SHA256')
        return digest;
    return { algorithm: 'SHA256', hex: (await (0,system_digest.digestFile)(file, 'SHA256', signal)).digest.toString('hex') };
}
const urlOf = ({ release, source }) => release?.url ?? source.url;
function checkSameBytes(found, records) {
    const other = records.find((old) => urlOf(old) === urlOf(found) && old.source.range === found.source.range && old.hash.hex !== found.hash.hex);
    if (!other)
        return;
    const lines = [`${urlOf(found)} has other bytes than when it was pinned`, `pinned   ${other.hash.hex}`];
    throw new errors/* FileStepError */.fV('HASH_MISMATCH', [...lines, `received ${found.hash.hex}`].join('\n  '), {
        hint: `If the publisher has replaced the file on purpose, delete "${other.tool}" from the lock and pin again.`,
    });
}
async function examine(variant, records, context) {
    const use = (0,tool/* useOf */.j)(variant.settings);
    const job = new download/* Download */.f5({ ...variant.settings, path: undefined, skipsCaches: true }, context);
    try {
        const fetched = await job.fetch(use);
        const { file, name, tag, address, size } = fetched;
        if (use !== 'bytes')
            (0,impostor/* refuseImpostor */.Q)(file, name);
        const release = tag !== undefined && address ? { tag, name, url: (0,tools_lock/* lockedUrl */.sF)(address) } : undefined;
        const found = { source: (0,tools_lock/* sourceOf */.vz)(variant), release, hash: await sha256Of(fetched, context), size };
        checkSameBytes(found, records);
        context.log.info(`${name} (${(0,format/* formatSize */.Xq)(size)}) has ${(0,pin/* formatPin */.fH)(found.hash)}`);
        context.report({ subject: labelOf(variant), size, digest: (0,pin/* formatPin */.fH)(found.hash), source: (0,download/* describeSource */.B6)(fetched) });
        return found;
    }
    finally {
        job.cleanUp();
    }
}
/** Fetches each, whatever the caches hold. A file that several share is fetched once. */
function pinAll(variants, records, context) {
    const started = new Map();
    const pin = async (variant, own) => {
        const key = JSON.stringify((0,tools_lock/* sourceOf */.vz)(variant));
        const findings = started.get(key) ?? examine(variant, records, own);
        started.set(key, findings);
        return { tool: variant.tool, platform: variant.platform, ...(await findings) };
    };
    const tasks = variants.map((variant) => ({ label: labelOf(variant), run: (own) => pin(variant, own) }));
    return (0,together/* together */.b)('pin', tasks, context);
}

// EXTERNAL MODULE: ./commands/tools/tools-file.js + 1 modules
var tools_file = __webpack_require__(14618);
;// CONCATENATED MODULE: ./commands/tools/pin.js




async function run(options, context) {
    const { names, check } = options;
    const { tools, lock } = await (0,tools_file/* toolsInFile */.z1)(options, context);
    const variants = (0,tools_file/* toolsNamed */.B)(names, tools).flatMap((tool) => tool.variants);
    const found = await (0,tools_lock/* readLock */.mF)(lock, context);
    const old = found ?? [];
    const used = new Set(variants.map((variant) => (0,tools_lock/* recordOf */.zv)(old, variant)));
    const unused = old.filter((record) => !used.has(record) && (names.length === 0 || names.includes(record.tool)));
    if (check) {
        if (!found)
            throw (0,tools_lock/* staleLock */.nD)(`there is no ${(0,format/* quote */.hD)(lock.name)}`);
        const faults = [
            ...variants.map((variant) => [labelOf(variant), needOfPin(variant, old)]),
            ...unused.map((record) => [labelOf(record), 'it is no longer listed']),
        ].flatMap(([label, fault]) => (fault === undefined ? [] : [`${label}: ${fault}`]));
        if (faults.length > 0)
            throw (0,tools_lock/* staleLock */.nD)([`${(0,format/* quote */.hD)(lock.name)} is stale`, ...faults].join('\n  '));
        context.log.info(`${lock.name} is up to date`);
        return { path: lock.place, changed: false };
    }
    const due = variants.filter((variant) => names.length > 0 || needOfPin(variant, old) !== undefined);
    const replaced = new Set([...unused, ...due.map((variant) => (0,tools_lock/* recordOf */.zv)(old, variant))]);
    const records = [...old.filter((record) => !replaced.has(record)), ...(await pinAll(due, old, context))];
    const changed = (0,tools_lock/* formatLock */.X5)(records) !== (0,tools_lock/* formatLock */.X5)(old);
    if (changed)
        await (0,tools_lock/* writeLock */.be)(lock, records, context);
    for (const record of unused)
        context.log.info(`Dropped ${labelOf(record)}`);
    context.log.info(changed ? `Wrote ${lock.name}` : `${lock.name} is up to date`);
    return { path: lock.place, changed };
}


/***/ })

};
;