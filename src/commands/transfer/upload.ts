import { statSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import type { Options, Outputs } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import { formatSize } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { locate } from '../../system/paths/locate.js';
import { withStagedFile } from '../../system/write-file.js';
import { displayUrl } from '../../engines/net/address.js';
import { withStatus } from '../../engines/net/failure.js';
import { localPathOf } from '../../engines/net/file-url.js';
import { STATUS } from '../../engines/net/status.js';
import type { Transfer } from '../../engines/net/transfer.js';
import { upload as send } from '../../engines/net/upload.js';
import { UploadSource } from '../../engines/net/upload-source.js';
import { addressOf, startTransfer, withOutcome } from '../../engines/net/start-transfer.js';
import type { upload } from './upload.command.js';

/** A file URL is like any server: its directories are not created. */
async function copyTo(url: URL, source: UploadSource, transfer: Transfer): Promise<void> {
  const target = localPathOf(url, transfer.context.platform);
  transfer.note(`* Writing ${displayUrl(url)}`);
  try {
    statSync(path.dirname(target));
    await withStagedFile(target, transfer.context, async (temporary) => {
      const handle = await open(temporary, 'wx');
      await transfer
        .watch(async (watch) => {
          for await (const chunk of source.chunks(watch)) writeFileSync(handle.fd, chunk);
        })
        .finally(() => handle.close());
    });
  } catch (thrown) {
    const error = toFileStepError(thrown, `write "${target}"`);
    throw ['TIMEOUT', 'ABORTED'].includes(error.code) ? error : withStatus(error, STATUS.cannotWrite);
  }
}

export async function run(options: Options<typeof upload>, context: Context): Promise<Outputs<typeof upload>> {
  let source: UploadSource | undefined;
  let transfer: Transfer | undefined;
  try {
    source = await UploadSource.open(locate(options.path, context));
    const target = addressOf(options.url, context);
    const url = displayUrl(target.url);
    transfer = startTransfer(options, target, context);
    source.progress = context.progress({ label: url, total: source.size, always: options.showProgress });
    if (target.url.protocol === 'file:') await copyTo(target.url, source, transfer);
    else await send(source, target, transfer);
    await source.close();
    context.log.info(`Uploaded ${options.path} (${formatSize(source.size)}) to ${url}`);
    context.report({ subject: url, size: source.size, source: options.path });
    return { status: STATUS.ok, log: transfer.transcript };
  } catch (error) {
    await source?.close();
    throw withOutcome(error, { transfer, localStatus: STATUS.cannotRead });
  }
}
