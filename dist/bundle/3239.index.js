"use strict";
exports.id = 3239;
exports.ids = [3239];
exports.modules = {

/***/ 3239:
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
var format = __webpack_require__(66383);
// EXTERNAL MODULE: ./core/system-errors.js
var system_errors = __webpack_require__(87757);
// EXTERNAL MODULE: ./engines/net/address.js
var address = __webpack_require__(43876);
// EXTERNAL MODULE: ./engines/net/failure.js
var failure = __webpack_require__(7654);
// EXTERNAL MODULE: ./engines/net/file-url.js
var file_url = __webpack_require__(55844);
// EXTERNAL MODULE: ./engines/net/secrets.js
var secrets = __webpack_require__(59053);
// EXTERNAL MODULE: ./engines/net/start-transfer.js + 1 modules
var start_transfer = __webpack_require__(40271);
// EXTERNAL MODULE: ./engines/net/status.js
var net_status = __webpack_require__(82984);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./system/bytes.js
var bytes = __webpack_require__(96107);
// EXTERNAL MODULE: ./engines/net/url-text.js
var url_text = __webpack_require__(22377);
;// CONCATENATED MODULE: ./engines/net/upload-form.js
// Wraps a file in multipart/form-data without reading it, so that the length is known beforehand.



/** No name can end its quotes or its line. */
function quoted(name) {
    return `"${(0,url_text/* percentEncode */.a)(name, /\p{Cc}+/gu).replace(/["\\]/g, '\\$&')}"`;
}
function asForm(file, { fields, field, fileName, fileType }) {
    const boundary = `filestep-${(0,external_node_crypto_.randomBytes)(16).toString('hex')}`;
    const opening = (name) => `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    const parts = [
        ...fields.map(([name, value]) => `${opening(name)}\r\n\r\n${value}\r\n`),
        `${opening(field)}; filename=${quoted(fileName)}\r\nContent-Type: ${fileType ?? 'application/octet-stream'}\r\n\r\n`,
    ];
    const [before, after] = [(0,bytes/* bytesFromText */.FJ)(parts.join('')), Buffer.from(`\r\n--${boundary}--\r\n`)];
    return {
        size: before.length + file.size + after.length,
        type: `multipart/form-data; boundary=${boundary}`,
        async *chunks(watch) {
            yield before;
            yield* file.chunks(watch);
            yield after;
        },
    };
}

// EXTERNAL MODULE: ./system/calls.js
var calls = __webpack_require__(93369);
;// CONCATENATED MODULE: ./engines/net/upload-source.js




// Small enough that a slow line is not taken for a stalled one.
const CHUNK_SIZE = 256 * format/* KIB */.nH;
/** A local file. */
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
        const found = (0,system_errors/* attempt */.CD)(action, () => (0,calls/* statSync */.us)(file));
        if (found.isDirectory()) {
            const hint = 'Pack it with archive-create first.';
            throw new errors/* FileStepError */.fV('IS_DIRECTORY', `cannot upload "${file}": it is a directory`, { hint });
        }
        if (!found.isFile()) {
            const hint = 'Save the data to a regular file first.';
            throw new errors/* FileStepError */.fV('UNSUPPORTED', `cannot upload "${file}": it is a device, pipe or socket`, { hint });
        }
        const handle = await (0,system_errors/* attemptAsync */.mx)(action, () => (0,calls/* openHandle */.jI)(file));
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

// EXTERNAL MODULE: ./system/text.js
var system_text = __webpack_require__(93833);
// EXTERNAL MODULE: ./engines/net/http-body.js
var http_body = __webpack_require__(45799);
// EXTERNAL MODULE: ./engines/net/http-head.js
var http_head = __webpack_require__(56265);
// EXTERNAL MODULE: ./engines/net/http-request.js + 2 modules
var http_request = __webpack_require__(37438);
// EXTERNAL MODULE: ./engines/net/socket-io.js
var socket_io = __webpack_require__(84228);
;// CONCATENATED MODULE: ./engines/net/http-sender.js
// Writes a request with a body, and finds out whether the server has taken all of it.




// Up to this size the body goes with the head, so that no server can answer between them.
const LARGEST_AT_ONCE = 256 * format/* KIB */.nH;
function untaken(cause) {
    return (0,failure/* interruption */.YW)(net_status/* STATUS */.X.cannotSend, `${(0,failure/* reasonOf */.A3)(cause)} before the whole file was taken`, cause);
}
class Sender {
    exchange;
    watch;
    /** Resolves to the error of the connection, if any, and rejects if the body cannot be read. */
    sending;
    left;
    isStopped = false;
    /** The body waits for `invitation`. */
    constructor(exchange, body, invitation, watch) {
        this.exchange = exchange;
        this.watch = watch;
        this.left = body.size;
        this.sending = body.size > LARGEST_AT_ONCE ? this.stream(body, invitation) : this.sendAtOnce(body);
    }
    /** Whether the last byte has been handed to the connection. */
    get isSent() {
        return this.left === 0;
    }
    stop() {
        this.isStopped = true;
    }
    /** Throws unless the system has taken all. */
    async finish() {
        const error = await this.sending;
        if (error)
            throw untaken(error);
    }
    /** For a success that came before the last byte: what the system has taken, the server may never read. */
    async confirm(reply, waitMs) {
        if (!reply.isWhole) {
            await (0,socket_io/* within */.ux)(waitMs, reply.reading);
            if (reply.isWhole)
                return;
        }
        // A server that reads to the end closes in turn. One that leaves bytes unread resets the connection, or stalls.
        const socket = this.exchange.socket.end();
        await reply.reading;
        const ending = await (0,socket_io/* readFrom */.zP)(socket, this.watch, () => undefined);
        if (ending instanceof Error && !(ending instanceof failure/* TlsCut */.w0))
            throw untaken(ending);
    }
    async sendAtOnce(body) {
        const parts = [this.exchange.request];
        for await (const chunk of body.chunks(this.watch))
            parts.push(Buffer.from(chunk));
        this.left = 0;
        return (0,socket_io/* writeTo */.jH)(this.exchange.socket, Buffer.concat(parts));
    }
    async stream(body, invitation) {
        const { socket, request } = this.exchange;
        socket.write(request);
        await invitation;
        for await (const chunk of body.chunks(this.watch)) {
            if (this.isStopped)
                break;
            this.left -= chunk.length;
            const error = await (0,socket_io/* writeTo */.jH)(socket, chunk);
            if (error)
                return error;
        }
        return undefined;
    }
}

// EXTERNAL MODULE: ./engines/net/http-status.js + 1 modules
var http_status = __webpack_require__(97009);
;// CONCATENATED MODULE: ./engines/net/http-upload.js
// An upload over HTTP succeeds when the server has taken the whole body and answers 2xx, or 303 after the last byte.
// Nothing that happens after that undoes it, or sends the file again.











// Above this size we ask first, so that a refusal or a redirect does not cost the whole body.
const LARGEST_UNASKED = format/* MIB */.D6;
// Servers that know nothing of `Expect` never say "continue".
const CONTINUE_WAIT_MS = 1000;
// For a reply that only goes into the log.
const REPLY_WAIT_MS = 5000;
const SEE_OTHER = 303;
const EXPECTATION_FAILED = 417;
const LOGIN_PAGE = /(?:^|\/)(?:log[-_]?[io]n|sign[-_]?in|sso|saml|authorize)(?:\.(?:php|jsp|aspx?|action|html))?\/?$/i;
function unfollowed({ status }, problem) {
    return new failure/* TransferFailure */.ao('REDIRECT_ERROR', net_status/* STATUS */.X.httpError, `${(0,http_status/* nameOfStatus */.Bm)(status)} ${problem}`, {
        hint: 'Check the credentials and the URL.',
    });
}
/** One try, with the requests that redirects add to it. */
class HttpUpload {
    method;
    body;
    transfer;
    isAccepted = false;
    mayAsk = true;
    sentTo = new Set();
    constructor(method, body, transfer) {
        this.method = method;
        this.body = body;
        this.transfer = transfer;
    }
    request(address, watch) {
        if (!this.isAccepted)
            return this.send(address, watch);
        return (0,socket_io/* within */.ux)(this.transfer.shortOfStall(REPLY_WAIT_MS), this.fetchOutcome(address, watch));
    }
    plan(asks) {
        const { method, body } = this;
        return {
            method,
            defaults: { 'Content-Type': method === 'POST' ? 'application/octet-stream' : undefined },
            headers: {
                'Content-Type': body.type,
                'Content-Length': String(body.size),
                Expect: asks ? '100-continue' : undefined,
            },
        };
    }
    async send(address, watch) {
        const { body, transfer } = this;
        const isForbidden = transfer.credentials.headersFor(address.url).some(({ name }) => /^expect$/i.test(name));
        const asks = this.mayAsk && !isForbidden && body.size > LARGEST_UNASKED;
        let onContinue = () => { };
        const invited = new Promise((resolve) => (onContinue = resolve));
        const exchange = await (0,http_request/* startRequest */.E)(address, { ...this.plan(asks), onContinue }, transfer, watch);
        const invitation = asks ? (0,socket_io/* within */.ux)(transfer.shortOfStall(CONTINUE_WAIT_MS), invited) : undefined;
        const sender = new Sender(exchange, body, invitation, watch);
        // If the connection breaks, the response or the lack of one tells why.
        const response = await Promise.race([exchange.response, sender.sending.then(() => exchange.response)]);
        if (!(0,http_head/* isSuccess */.oJ)(response)) {
            sender.stop();
            if (!asks || response.status !== EXPECTATION_FAILED)
                return this.turnedAway(response, address.url, sender, watch);
            this.mayAsk = false;
            return this.send(address, watch);
        }
        const [isEarly, reply] = [!sender.isSent, new http_body/* BodyText */.a3(response, watch)];
        onContinue();
        await sender.finish();
        if (isEarly)
            await sender.confirm(reply, transfer.shortOfStall(REPLY_WAIT_MS));
        this.isAccepted = true;
        await this.noteReply(reply, REPLY_WAIT_MS);
    }
    async turnedAway(response, url, sender, watch) {
        const { isSent } = sender;
        const text = await this.noteReply(new http_body/* BodyText */.a3(response, watch), http_status/* REASON_WAIT_MS */.YF);
        const redirect = (0,http_status/* redirectOf */.Yx)(response);
        if (!redirect)
            throw (0,http_status/* statusFailure */.FP)(response, text, url, this.transfer);
        // That page would answer with a success that says nothing of the file.
        if (LOGIN_PAGE.test((0,url_text/* splitUrl */.iM)(redirect.location).path) && !LOGIN_PAGE.test(url.pathname)) {
            throw unfollowed(redirect, 'leads to a login page');
        }
        if (redirect.status === SEE_OTHER) {
            if (!isSent)
                throw unfollowed(redirect, 'came before the whole file was sent');
            await sender.finish();
            this.isAccepted = true;
        }
        else if (this.sentTo.has(url.href))
            throw unfollowed(redirect, 'leads in a circle');
        this.sentTo.add(url.href);
        return redirect;
    }
    /** After "303 See Other": the server has the file, and the outcome is found at another address. */
    async fetchOutcome(address, watch) {
        const response = await (0,http_request/* get */.J)(address, {}, this.transfer, watch);
        const text = await this.noteReply(new http_body/* BodyText */.a3(response, watch), REPLY_WAIT_MS);
        const redirect = (0,http_status/* redirectOf */.Yx)(response);
        if (!redirect && !(0,http_head/* isSuccess */.oJ)(response))
            throw (0,http_status/* statusFailure */.FP)(response, text, address.url, this.transfer);
        return redirect;
    }
    /** The reply often says why an upload was refused, or where it can now be found. */
    async noteReply(reply, waitMs) {
        const text = await reply.textWithin(this.transfer.shortOfStall(waitMs));
        if (!reply.isWhole)
            this.transfer.note(`* The body of the reply ${reply.hasEnough ? 'is too long to show' : 'was cut short'}`);
        else
            for (const line of (0,system_text/* splitLines */.uz)(text.trim()))
                if (line !== '')
                    this.transfer.note(line);
        return text;
    }
}

// EXTERNAL MODULE: ./engines/net/redirects.js
var redirects = __webpack_require__(29741);
;// CONCATENATED MODULE: ./engines/net/upload.js





async function attemptUpload({ body, target, method }, transfer) {
    if (target.url.protocol === 'ftp:') {
        return transfer.watch(async (watch) => (await Promise.all(/* import() */[__webpack_require__.e(7820), __webpack_require__.e(7186)]).then(__webpack_require__.bind(__webpack_require__, 37186))).uploadFtp(target, body, transfer, watch));
    }
    const attempt = new HttpUpload(method, body, transfer);
    try {
        await (0,redirects/* followRedirects */.F)(target, transfer, async (address, watch) => {
            if (address.url.protocol !== 'ftp:')
                return attempt.request(address, watch);
            throw new failure/* TransferFailure */.ao('REDIRECT_ERROR', net_status/* STATUS */.X.unsupportedScheme, 'an upload follows no redirect to ftp');
        });
    }
    catch (error) {
        if (!attempt.isAccepted || !(error instanceof failure/* TransferFailure */.ao))
            throw error;
        transfer.context.log.warning(`The server has taken the file, but its reply cannot be read: ${error.message}`);
    }
}
/** Sends a file to an http, https or ftp URL. */
async function upload(plan, transfer) {
    try {
        await transfer.retrying(plan.target.url, () => attemptUpload(plan, transfer));
    }
    catch (error) {
        if (!(error instanceof failure/* TransferFailure */.ao))
            throw error;
        throw error.reworded(`cannot upload to ${(0,address/* displayUrl */.Qy)(plan.target.url)}: ${error.message}`);
    }
}

// EXTERNAL MODULE: ./system/write-file.js
var write_file = __webpack_require__(62510);
;// CONCATENATED MODULE: ./commands/transfer/upload.js















/** A file URL is like any server: its directories are not created. */
async function copyTo(url, source, transfer) {
    const target = (0,file_url/* localPathOf */.M)(url, transfer.context.platform);
    transfer.note(`* Writing ${(0,address/* displayUrl */.Qy)(url)}`);
    try {
        (0,calls/* statSync */.us)(external_node_path_default().dirname(target));
        await (0,write_file/* putFile */.UN)(target, transfer.context, async (temporary) => {
            const handle = await (0,calls/* openHandle */.jI)(temporary, 'wx');
            await transfer
                .watch(async (watch) => {
                for await (const chunk of source.chunks(watch))
                    (0,calls/* writeAt */.HN)(handle.fd, chunk, null);
            })
                .finally(() => handle.close());
        });
    }
    catch (thrown) {
        const error = (0,system_errors/* toFileStepError */.Gl)(thrown, `write "${target}"`);
        throw ['TIMEOUT', 'ABORTED'].includes(error.code) ? error : (0,failure/* withStatus */.zC)(error, net_status/* STATUS */.X.cannotWrite);
    }
}
function planOf(options, source, target, { spell }) {
    const { form: fields, formFile, httpheader } = options;
    const formOption = formFile !== undefined ? 'formFile' : fields.length > 0 ? 'form' : undefined;
    const method = options.method ?? (formOption ? 'POST' : 'PUT');
    if (formOption && method === 'PUT') {
        const message = `${spell(formOption)} is sent by POST, but ${spell('method')} is PUT`;
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', message, { hint: `Leave ${spell('method')} out.` });
    }
    if (method === 'POST' && !target.url.protocol.startsWith('http')) {
        throw new errors/* FileStepError */.fV('CONFLICTING_OPTIONS', `${spell(formOption ?? 'method')} needs an https or http URL`);
    }
    if (!formOption)
        return { body: source, target, method };
    // The request's own type has to name the boundary, so the user's goes to the file.
    const type = httpheader.find(({ name }) => /^content-type$/i.test(name))?.value;
    const fileType = type && !/^multipart\//i.test(type) ? type : undefined;
    const form = { fields, field: formFile || 'file', fileName: external_node_path_default().basename(options.path.place), fileType };
    return { body: asForm(source, form), target, method };
}
async function run(options, context) {
    let source;
    let transfer;
    for (const [name, value] of options.form)
        if ((0,secrets/* isSecretField */.nU)(name, value))
            context.log.mask(value);
    try {
        source = await UploadSource.open(options.path.place);
        const target = (0,start_transfer/* addressOf */.ci)(options.url, options);
        const plan = planOf(options, source, target, context);
        const url = (0,address/* displayUrl */.Qy)(target.url);
        transfer = (0,start_transfer/* startTransfer */.ED)(options, target, context);
        source.progress = context.progress({ label: url, total: source.size, always: options.showProgress });
        if (target.url.protocol === 'file:')
            await copyTo(target.url, source, transfer);
        else
            await upload(plan, transfer);
        await source.close();
        context.log.info(`Uploaded ${options.path.name} (${(0,format/* formatSize */.Xq)(source.size)}) to ${url}`);
        context.report({ subject: url, size: source.size, source: options.path.name });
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