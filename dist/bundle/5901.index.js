"use strict";
exports.id = 5901;
exports.ids = [5901];
exports.modules = {

/***/ 75901:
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
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./engines/checksums/pin.js
var pin = __webpack_require__(59428);
// EXTERNAL MODULE: ./engines/net/start-transfer.js + 1 modules
var start_transfer = __webpack_require__(40271);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
// EXTERNAL MODULE: ./engines/tools/download.js + 5 modules
var download = __webpack_require__(74142);
// EXTERNAL MODULE: ./system/read-file.js
var read_file = __webpack_require__(22425);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(41740);
// EXTERNAL MODULE: ./system/temporary-name.js
var temporary_name = __webpack_require__(12767);
// EXTERNAL MODULE: ./commands/options/download-checks.js
var download_checks = __webpack_require__(44900);
;// CONCATENATED MODULE: ./commands/transfer/download-settings.js
// Checks and completes the options of the command download.





/** A Range header would be dropped at another origin, and the whole file taken for the range. So it becomes options. */
function withoutRangeHeader(options) {
    const headers = options.httpheader.filter(({ name }) => /^range$/i.test(name));
    if (headers.length === 0)
        return options;
    const [, start, end] = /^bytes=(\d+)-(\d*)$/i.exec(headers.map(({ value }) => value).join()) ?? [];
    if (start === undefined || (options.rangeStart ?? options.rangeEnd) !== undefined) {
        throw new errors/* FileStepError */.fV('INVALID_OPTION', 'a Range header must be the only range, and read bytes=START-END', {
            hint: 'Use range-start and range-end instead.',
        });
    }
    const httpheader = options.httpheader.filter((header) => !headers.includes(header));
    return { ...options, httpheader, rangeStart: Number(start), rangeEnd: end ? Number(end) : undefined };
}
function destinationOf(options, { spell, environment, resolvePath }) {
    if (options.extractTo?.name === '')
        throw new errors/* FileStepError */.fV('INVALID_OPTION', `${spell('extractTo')} is empty`);
    const orphan = (0,download_checks/* unpackingOption */._0)(options);
    if (options.extractTo !== undefined || orphan === undefined)
        return options.extractTo;
    if (orphan !== 'bin') {
        throw (0,download_checks/* needs */.eN)(orphan, 'extractTo', spell, `For a download that is the program itself, use ${spell('bin')}.`);
    }
    if (!environment.RUNNER_TEMP)
        throw (0,download_checks/* needs */.eN)('bin', 'extractTo', spell, 'Only on a runner is there a default.');
    return resolvePath(external_node_path_default().join(environment.RUNNER_TEMP, `filestep-bin-${(0,temporary_name/* uniqueName */.F)()}`));
}
function checkOptions(given, context) {
    const { spell } = context;
    // A script may hold the place of the URL with an empty argument.
    const url = given.repository === undefined ? given.url : given.url.filter(Boolean);
    const options = withoutRangeHeader({ ...given, url });
    (0,download_checks/* checkDownload */.z)(options, spell);
    if (options.token !== undefined && options.repository === undefined) {
        throw (0,download_checks/* needs */.eN)('token', 'repository', spell, `For a URL, give "Authorization: Bearer ..." in ${spell('httpheader')}.`);
    }
    const extractTo = destinationOf(options, context);
    if ((0,download/* isPinned */.T4)(options) && (extractTo ?? options.path) === undefined) {
        throw new errors/* FileStepError */.fV('MISSING_OPTION', 'the download is pinned, but the file is not saved', {
            hint: `Give a path, ${spell('extractTo')} or ${spell('bin')}.`,
        });
    }
    if (options.requirePin && !(0,download/* isPinned */.T4)(options)) {
        const message = `the download is not pinned, which ${spell('requirePin')} or FILESTEP_REQUIRE_PIN demands`;
        throw new errors/* FileStepError */.fV('NOT_PINNED', message, {
            hint: `Set ${spell('expectedHash')} or ${spell('checksumFile')}.`,
            fatal: true,
        });
    }
    return { ...options, extractTo };
}

;// CONCATENATED MODULE: ./commands/transfer/download.js








function useOf({ bin, extractTo, path: target }) {
    if (extractTo !== undefined)
        return bin.length > 0 ? 'program' : 'archive';
    return target?.isStandardStream ? 'bytes' : 'nothing';
}
function announce(fetched, name, options, { log, spell }) {
    const { digest, file, tag } = fetched;
    const deed = (0,download/* describeDeed */.qr)(fetched, name);
    if ((0,download/* isPinned */.T4)(options))
        return log.info(`${deed}, and verified its ${digest.algorithm}`);
    if (file === '')
        return log.info(`${deed}, and did not save it`);
    const line = (option, value) => `\n  ${spell(option).replace(/[a-z]$/, '$&:')} ${value}`;
    const tagLine = tag !== undefined && options.tag === undefined ? line('tag', tag) : '';
    log.info(`${deed}\nIt is not pinned. To verify and cache it, add:${tagLine}${line('expectedHash', (0,pin/* formatPin */.fH)(digest))}`);
}
async function unpack(fetched, options, context) {
    if (options.extractTo === undefined)
        return undefined;
    const { install, putOnPath } = await Promise.all(/* import() */[__webpack_require__.e(320), __webpack_require__.e(2001), __webpack_require__.e(9047)]).then(__webpack_require__.bind(__webpack_require__, 99047));
    const name = fetched.saved === undefined ? fetched.name : external_node_path_default().basename(fetched.saved);
    const installed = await install({ ...options, input: fetched.file, name, destination: options.extractTo.place }, context);
    putOnPath(installed.directories, context);
    for (const program of installed.programs)
        context.log.info(`Installed ${program}`);
    return installed;
}
async function perform(job, options, context) {
    const fetched = await job.fetch(useOf(options));
    const subject = options.path?.name ?? fetched.name;
    announce(fetched, subject, options, context);
    const installed = await unpack(fetched, options, context);
    if (options.path?.isStandardStream)
        await (0,read_file/* printFile */.o6)(fetched.file, context);
    const { saved, source, mirror, digest, size, tag } = fetched;
    context.report({ subject, size, digest: (0,pin/* formatPin */.fH)(digest), source: (0,download/* describeSource */.B6)(fetched) });
    return {
        path: saved,
        hash: digest.hex,
        size,
        source,
        cacheHit: !mirror,
        destination: installed?.destination,
        programs: options.bin.length > 0 ? installed?.programs : undefined,
        tag,
        status: net_status/* STATUS */.X.ok,
        log: job.transfer?.transcript ?? '',
    };
}
async function run(given, context) {
    const options = checkOptions(given, context);
    const job = new download/* Download */.f5(options, context);
    try {
        return await perform(job, options, context);
    }
    catch (error) {
        const localStatus = (0,system_errors/* toFileStepError */.Gl)(error).code === 'CHECKSUM_LIST' ? net_status/* STATUS */.X.hashMismatch : net_status/* STATUS */.X.cannotWrite;
        // As in CMake, a script does not go on without a file that it has pinned.
        throw (0,start_transfer/* withOutcome */.lt)(error, { transfer: job.transfer, localStatus, isFatal: (0,download/* isPinned */.T4)(options) });
    }
    finally {
        job.cleanUp();
    }
}


/***/ })

};
;