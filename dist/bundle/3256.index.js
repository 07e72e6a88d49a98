"use strict";
exports.id = 3256;
exports.ids = [3256];
exports.modules = {

/***/ 3256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(643);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./core/format.js
var format = __webpack_require__(6383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(7757);
// EXTERNAL MODULE: ./fs/locate.js
var locate = __webpack_require__(5114);
// EXTERNAL MODULE: ./fs/staged-file.js
var staged_file = __webpack_require__(3457);
// EXTERNAL MODULE: ./net/address.js
var address = __webpack_require__(5044);
// EXTERNAL MODULE: ./net/failure.js
var failure = __webpack_require__(8294);
// EXTERNAL MODULE: ./net/file-url.js
var file_url = __webpack_require__(356);
// EXTERNAL MODULE: ./net/status.js
var net_status = __webpack_require__(4824);
// EXTERNAL MODULE: ./core/text.js
var core_text = __webpack_require__(6759);
// EXTERNAL MODULE: ./net/http-request.js + 3 modules
var http_request = __webpack_require__(4655);
;// CONCATENATED MODULE: ./net/http-upload.js





// Above this size we ask first, so that a refusal or a redirect does not cost the whole body.
const LARGEST_UNASKED = format/* MIB */.D6;
// Servers that know nothing of `Expect` never say "continue".
const CONTINUE_WAIT_MS = 1000;
const EXPECTATION_FAILED = 417;
const LONGEST_NOTED_BODY = 16 * format/* KIB */.nH;
function waitForContinue({ request, response }, { settings }) {
    return new Promise((resolve) => {
        setTimeout(resolve, Math.min(CONTINUE_WAIT_MS, settings.inactivityTimeout * 500 || Infinity)).unref();
        request.once('continue', resolve).flushHeaders();
        response.then((early) => (0,http_request/* isSuccess */.oJ)(early) && resolve(), () => { });
    });
}
async function sendBody(request, source, watch) {
    for await (const chunk of source.chunks(watch)) {
        // The response, or the lack of one, tells why.
        if (request.destroyed)
            return new Promise(() => { });
        await new Promise((resolve) => request.write(chunk, resolve));
    }
    request.end();
}
/** The reply often says why an upload was refused, or where it can now be found. */
async function noteBody(response, transfer) {
    let text = '';
    try {
        for await (const part of response.setEncoding('utf8')) {
            text += String(part);
            if (text.length > LONGEST_NOTED_BODY)
                return transfer.note('* The body of the reply is too long to show');
        }
    }
    catch {
        return transfer.note('* The body of the reply was cut short');
    }
    for (const line of (0,core_text/* splitLines */.uz)(text.trim()))
        if (line !== '')
            transfer.note(line);
}
/** A refusal counts at once, but a success only when all was sent. */
async function put(exchange, sending) {
    const response = await Promise.race([exchange.response, sending.then(() => exchange.response)]);
    if (!(0,http_request/* isSuccess */.oJ)(response) || exchange.request.writableEnded)
        return response;
    const broken = new Promise((_, reject) => {
        const fail = (error) => {
            const reason = error === undefined ? 'the connection ended' : (0,failure/* reasonOf */.A3)(error);
            reject((0,failure/* interruption */.YW)(net_status/* STATUS */.X.cannotSend, `${reason} before the whole file was sent`, error));
        };
        exchange.request.on('error', fail).on('close', fail);
    });
    await Promise.race([sending, broken]);
    return response;
}
async function uploadHttp(address, source, transfer, watch, mayAsk = true) {
    const isForbidden = transfer.credentials.headersFor(address.url).some(({ name }) => /^expect$/i.test(name));
    const asks = mayAsk && !isForbidden && source.size > LARGEST_UNASKED;
    const headers = { 'Content-Length': String(source.size), Expect: asks ? '100-continue' : undefined };
    const exchange = await (0,http_request/* startRequest */.E7)(address, { method: 'PUT', headers }, transfer, watch);
    const ready = asks ? waitForContinue(exchange, transfer) : Promise.resolve();
    const response = await put(exchange, ready.then(() => sendBody(exchange.request, source, watch)));
    await noteBody(response, transfer);
    if (asks && response.statusCode === EXPECTATION_FAILED)
        return uploadHttp(address, source, transfer, watch, false);
    if (!(0,http_request/* isSuccess */.oJ)(response))
        return (0,http_request/* redirectOf */.Yx)(response, address.url, transfer);
}
/** After "303 See Other": the server has the file, and the outcome is found at another address. */
async function fetchOutcome(address, transfer, watch) {
    const exchange = await (0,http_request/* startRequest */.E7)(address, { method: 'GET', headers: {} }, transfer, watch);
    exchange.request.end();
    const response = await exchange.response;
    await noteBody(response, transfer);
    if (!(0,http_request/* isSuccess */.oJ)(response))
        return (0,http_request/* redirectOf */.Yx)(response, address.url, transfer);
}

// EXTERNAL MODULE: ./net/redirects.js
var redirects = __webpack_require__(9341);
;// CONCATENATED MODULE: ./net/upload.js





const SEE_OTHER = 303;
function attemptUpload(source, target, transfer) {
    if (target.url.protocol === 'ftp:') {
        return transfer.watch(async (watch) => (await Promise.all(/* import() */[__webpack_require__.e(7820), __webpack_require__.e(434)]).then(__webpack_require__.bind(__webpack_require__, 434))).uploadFtp(target, source, transfer, watch));
    }
    let isDelivered = false;
    return (0,redirects/* followRedirects */.F)(target, transfer, async (address, watch) => {
        if (address.url.protocol === 'ftp:') {
            throw new failure/* TransferFailure */.ao('REDIRECT_ERROR', net_status/* STATUS */.X.unsupportedScheme, 'an upload follows no redirect to ftp');
        }
        if (isDelivered)
            return fetchOutcome(address, transfer, watch);
        const redirect = await uploadHttp(address, source, transfer, watch);
        isDelivered = redirect?.status === SEE_OTHER;
        return redirect;
    });
}
/** Sends a file to an http, https or ftp URL. */
async function upload(source, target, transfer) {
    try {
        await transfer.retrying(target.url, () => attemptUpload(source, target, transfer));
    }
    catch (error) {
        if (!(error instanceof failure/* TransferFailure */.ao))
            throw error;
        throw error.reworded(`cannot upload to ${(0,address/* displayUrl */.Qy)(target.url)}: ${error.message}`);
    }
}

// EXTERNAL MODULE: ./core/bytes.js
var bytes = __webpack_require__(3501);
// EXTERNAL MODULE: ./core/errors.js + 1 modules
var errors = __webpack_require__(1740);
;// CONCATENATED MODULE: ./net/upload-source.js






// Small enough that a slow line is not taken for a stalled one.
const CHUNK_SIZE = 256 * format/* KIB */.nH;
/** A local file that can be sent any number of times. */
class UploadSource {
    file;
    handle;
    stats;
    progress;
    constructor(file, handle, stats) {
        this.file = file;
        this.handle = handle;
        this.stats = stats;
    }
    static async open(file) {
        const action = `read "${file}"`;
        // Opening a pipe would wait for its writer.
        const found = (0,system_errors/* attempt */.CD)(action, () => (0,external_node_fs_.statSync)((0,bytes/* systemPath */.BX)(file)));
        if (found.isDirectory()) {
            const hint = 'Pack it with archive-create first.';
            throw new errors/* FileStepError */.fV('IS_DIRECTORY', `cannot upload "${file}": it is a directory`, { hint });
        }
        if (!found.isFile()) {
            const hint = 'Save the data to a regular file first.';
            throw new errors/* FileStepError */.fV('UNSUPPORTED', `cannot upload "${file}": it is a device, pipe or socket`, { hint });
        }
        const handle = await (0,system_errors/* attemptAsync */.mx)(action, () => (0,promises_.open)((0,bytes/* systemPath */.BX)(file)));
        return new UploadSource(file, handle, await handle.stat());
    }
    get size() {
        return this.stats.size;
    }
    /** A chunk is valid until `lifetime` more are asked for. A file that changes never yields its last one. */
    async *chunks(watch, lifetime = 1) {
        const buffers = [];
        for (let position = 0, turn = 0; position < this.size; turn += 1) {
            watch.signal.throwIfAborted();
            const buffer = (buffers[turn % lifetime] ??= Buffer.allocUnsafeSlow(CHUNK_SIZE));
            const length = Math.min(CHUNK_SIZE, this.size - position);
            const read = await (0,system_errors/* attemptAsync */.mx)(`read "${this.file}"`, () => this.handle.read(buffer, 0, length, position));
            position += read.bytesRead;
            if (read.bytesRead === 0 || (position === this.size && (await this.hasChanged()))) {
                const hint = 'Upload it after the program that writes it has ended.';
                throw new errors/* FileStepError */.fV('FILE_CHANGED', `"${this.file}" changed while it was uploaded`, { hint });
            }
            yield buffer.subarray(0, read.bytesRead);
            watch.touch();
            this.progress?.update(position);
        }
    }
    async close() {
        this.progress?.end();
        await this.handle.close();
    }
    async hasChanged() {
        const { size, mtimeMs } = await this.handle.stat();
        return size !== this.stats.size || mtimeMs !== this.stats.mtimeMs;
    }
}

// EXTERNAL MODULE: ./commands/transfer/start-transfer.js + 1 modules
var start_transfer = __webpack_require__(7927);
;// CONCATENATED MODULE: ./commands/transfer/upload.js














/** A file URL is like any server: its directories are not created. */
async function copyTo(url, source, transfer) {
    const target = (0,file_url/* localPathOf */.M)(url, transfer.context.platform);
    transfer.note(`* Writing ${(0,address/* displayUrl */.Qy)(url)}`);
    try {
        (0,external_node_fs_.statSync)(external_node_path_default().dirname(target));
        await (0,staged_file/* withStagedFile */.j)(target, transfer.context, async (temporary) => {
            const handle = await (0,promises_.open)(temporary, 'wx');
            await transfer
                .watch(async (watch) => {
                for await (const chunk of source.chunks(watch))
                    (0,external_node_fs_.writeFileSync)(handle.fd, chunk);
            })
                .finally(() => handle.close());
        });
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown, `write "${target}"`);
        throw ['TIMEOUT', 'ABORTED'].includes(error.code) ? error : (0,failure/* withStatus */.zC)(error, net_status/* STATUS */.X.cannotWrite);
    }
}
async function run(options, context) {
    let source;
    let transfer;
    try {
        source = await UploadSource.open((0,locate/* locate */.x)(options.path, context));
        const target = (0,start_transfer/* addressOf */.ci)(options.url, context);
        const url = (0,address/* displayUrl */.Qy)(target.url);
        transfer = (0,start_transfer/* startTransfer */.ED)(options, target, context);
        source.progress = context.progress({ label: url, total: source.size, always: options.showProgress });
        if (target.url.protocol === 'file:')
            await copyTo(target.url, source, transfer);
        else
            await upload(source, target, transfer);
        await source.close();
        context.log.info(`Uploaded ${options.path} (${(0,format/* formatSize */.Xq)(source.size)}) to ${url}`);
        context.report({ subject: url, size: source.size, source: options.path });
        return { status: net_status/* STATUS */.X.ok, log: transfer.transcript };
    }
    catch (error) {
        await source?.close();
        throw (0,start_transfer/* withOutcome */.lt)(error, { transfer, localStatus: net_status/* STATUS */.X.cannotRead });
    }
}


/***/ })

};
;