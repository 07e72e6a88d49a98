import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import { formatSize } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { type Address, displayUrl } from '../../engines/net/address.js';
import { withStatus } from '../../engines/net/failure.js';
import { localPathOf } from '../../engines/net/file-url.js';
import { isSecretField } from '../../engines/net/secrets.js';
import { addressOf, startTransfer, withOutcome } from '../../engines/net/start-transfer.js';
import { STATUS } from '../../engines/net/status.js';
import type { Transfer } from '../../engines/net/transfer.js';
import { asForm } from '../../engines/net/upload-form.js';
import { UploadSource } from '../../engines/net/upload-source.js';
import { upload as send, type UploadPlan } from '../../engines/net/upload.js';
import { openHandle, statSync, writeAt } from '../../system/calls.js';
import { putFile } from '../../system/write-file.js';
import type { upload } from './upload.command.js';

/** A file URL is like any server: its directories are not created. */
async function copyTo(url: URL, source: UploadSource, transfer: Transfer): Promise<void> {
  const target = localPathOf(url, transfer.context.platform);
  transfer.note(`* Writing ${displayUrl(url)}`);
  try {
    statSync(path.dirname(target));
    await putFile(target, transfer.context, async (temporary) => {
      const handle = await openHandle(temporary, 'wx');
      await transfer
        .watch(async (watch) => {
          for await (const chunk of source.chunks(watch)) writeAt(handle.fd, chunk, null);
        })
        .finally(() => handle.close());
    });
  } catch (thrown) {
    const error = toFileStepError(thrown, `write "${target}"`);
    throw ['TIMEOUT', 'ABORTED'].includes(error.code) ? error : withStatus(error, STATUS.cannotWrite);
  }
}

function planOf(
  options: Options<typeof upload>,
  source: UploadSource,
  target: Address,
  { spell }: Context,
): UploadPlan {
  const { form: fields, formFile, httpheader } = options;
  const formOption = formFile !== undefined ? 'formFile' : fields.length > 0 ? 'form' : undefined;
  const method = options.method ?? (formOption ? 'POST' : 'PUT');
  if (formOption && method === 'PUT') {
    const message = `${spell(formOption)} is sent by POST, but ${spell('method')} is PUT`;
    throw new FileStepError('CONFLICTING_OPTIONS', message, { hint: `Leave ${spell('method')} out.` });
  }
  if (method === 'POST' && !target.url.protocol.startsWith('http')) {
    throw new FileStepError('CONFLICTING_OPTIONS', `${spell(formOption ?? 'method')} needs an https or http URL`);
  }
  if (!formOption) return { body: source, target, method };
  // The request's own type has to name the boundary, so the user's goes to the file.
  const type = httpheader.find(({ name }) => /^content-type$/i.test(name))?.value;
  const fileType = type && !/^multipart\//i.test(type) ? type : undefined;
  const form = { fields, field: formFile || 'file', fileName: path.basename(options.path.place), fileType };
  return { body: asForm(source, form), target, method };
}

export async function run(options: Options<typeof upload>, context: Context): Promise<Outputs<typeof upload>> {
  let source: UploadSource | undefined;
  let transfer: Transfer | undefined;
  for (const [name, value] of options.form) if (isSecretField(name, value)) context.log.mask(value);
  try {
    source = await UploadSource.open(options.path.place);
    const target = addressOf(options.url, options);
    const plan = planOf(options, source, target, context);
    const url = displayUrl(target.url);
    transfer = startTransfer(options, target, context);
    source.progress = context.progress({ label: url, total: source.size, always: options.showProgress });
    if (target.url.protocol === 'file:') await copyTo(target.url, source, transfer);
    else await send(plan, transfer);
    await source.close();
    context.log.info(`Uploaded ${options.path.name} (${formatSize(source.size)}) to ${url}`);
    context.report({ subject: url, size: source.size, source: options.path.name });
    return { status: STATUS.ok, log: transfer.transcript };
  } catch (error) {
    await source?.close();
    throw withOutcome(error, { transfer, localStatus: STATUS.cannotRead });
  }
}
