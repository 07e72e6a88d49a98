// An asset of a release on GitHub, as the origin of a download.
import type { Context } from '../../core/context.js';
import { quote } from '../../core/format.js';
import { Selection } from '../archive/unpack/patterns.js';
import { parsePin } from '../checksums/pin.js';
import { TransferFailure } from '../net/failure.js';
import { STATUS } from '../net/status.js';
import type { Transfer } from '../net/transfer.js';
import { type ApiSettings, fieldsOf, GitHubApi, strangeReply, type Subject } from './github-api.js';
import { listNames } from './name-list.js';
import type { Origin, RemoteAsset } from './origin.js';

/** A release comes with its assets, but only their own list is promised to be whole. This many may be its first page. */
const DEFAULT_PAGE = 30;

export interface AssetName {
  /** `OWNER/NAME`. */
  readonly repository: string;
  /** Undefined for the latest release. */
  readonly tag: string | undefined;
  /** A name or a pattern. */
  readonly asset: string;
}

type Fields = ReturnType<typeof fieldsOf>;

interface Release {
  readonly tag: string;
  readonly fields: Fields;
  readonly assets: readonly RemoteAsset[];
}

function matching(assets: readonly RemoteAsset[], pattern: string): RemoteAsset[] {
  const exact = assets.filter(({ name }) => name === pattern);
  const selection = new Selection([pattern], []);
  return exact.length > 0 ? exact : assets.filter(({ name }) => selection.has(name));
}

export class ReleaseOrigin implements Origin {
  readonly transfer: Transfer;
  private readonly api: GitHubApi;
  private readonly subject: Subject;
  private release: Promise<Release> | undefined;
  private listed: Promise<readonly RemoteAsset[]> | undefined;

  constructor(
    private readonly wanted: AssetName,
    settings: ApiSettings,
    context: Context,
  ) {
    const { repository, tag } = wanted;
    this.api = new GitHubApi(settings, context);
    this.transfer = this.api.transfer;
    this.subject =
      tag === undefined
        ? { name: `the latest release of ${repository}`, ifAbsent: 'Check repository. A pre-release needs its tag.' }
        : { name: `the release ${quote(tag)} of ${repository}`, ifAbsent: 'Check repository and tag.' };
  }

  async locate(pattern = this.wanted.asset): Promise<RemoteAsset> {
    const release = await (this.release ??= this.findRelease());
    const isEnough = release.assets.length < DEFAULT_PAGE && matching(release.assets, pattern).length > 0;
    const assets = isEnough ? release.assets : await (this.listed ??= this.listAssets(release));
    const found = matching(assets, pattern);
    if (found[0] && found.length === 1) return found[0];
    const where = `of the release ${quote(release.tag)} of ${this.wanted.repository}`;
    const names = listNames((found.length > 0 ? found : assets).map(({ name }) => name));
    const [code, message, hint] =
      found.length > 0
        ? ([
            'AMBIGUOUS_MATCH',
            `${found.length} assets ${where} match ${quote(pattern)}: ${names}`,
            'Give a pattern that matches only one.',
          ] as const)
        : (['NO_MATCH', `no asset ${where} matches ${quote(pattern)}`, `It has ${names}.`] as const);
    throw new TransferFailure(code, STATUS.remoteNotFound, message, { hint });
  }

  private route(rest: string): string {
    return `/repos/${this.wanted.repository}/releases/${rest}`;
  }

  private async findRelease(): Promise<Release> {
    const { tag } = this.wanted;
    const address = this.api.address(this.route(tag === undefined ? 'latest' : `tags/${encodeURIComponent(tag)}`));
    const fields = fieldsOf(await this.api.get(address, this.subject));
    if (typeof fields.tag_name !== 'string' || !Array.isArray(fields.assets)) throw strangeReply(this.subject);
    return { tag: fields.tag_name, fields, assets: this.assetsOf(fields.assets, fields.tag_name) };
  }

  private async listAssets({ tag, fields, assets }: Release): Promise<readonly RemoteAsset[]> {
    const address = this.api.linkedOr(fields.assets_url, this.route(`${Number(fields.id)}/assets`));
    const items = await this.api.list(address, this.subject);
    return items ? this.assetsOf(items, tag) : assets;
  }

  /** One whose upload has not ended is left out. */
  private assetsOf(items: readonly unknown[], tag: string): RemoteAsset[] {
    const uploaded = items.map(fieldsOf).filter(({ state = 'uploaded' }) => state === 'uploaded');
    return uploaded.map(({ id, name, url, digest, browser_download_url: publicUrl }) => {
      if (typeof name !== 'string') throw strangeReply(this.subject);
      const throughApi = this.api.linkedOr(url, this.route(`assets/${Number(id)}`));
      const address = this.api.linked(publicUrl) ?? throughApi;
      // The public URL takes no token, but does not count towards the rate limit.
      const mirrors = [this.api.hasCredentials ? throughApi : address];
      return { name, tag, address, mirrors, digest: typeof digest === 'string' ? parsePin(digest) : undefined };
    });
  }
}
