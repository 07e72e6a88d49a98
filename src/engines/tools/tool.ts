// A tool of a project's list, as setup and pin work with it.
import type { SourceLocation } from '../../core/errors.js';
import type { Path } from '../../core/path.js';
import type { DownloadSettings, Use } from './download.js';
import type { Layout } from './install-tool.js';

/** `path` and `extractTo` are relative to the tool's folder, so only their names count. */
export interface ToolSettings extends DownloadSettings, Layout {
  /** Undefined for a file that is only saved. */
  readonly extractTo: Path | undefined;
  readonly requirePin: boolean;
}

/** What an entry says for one platform. */
export interface Variant {
  readonly tool: string;
  /** As the entry names it, or ANY_PLATFORM. */
  readonly platform: string;
  readonly version: string | undefined;
  readonly settings: ToolSettings;
  readonly location: SourceLocation;
}

export interface Tool {
  readonly name: string;
  readonly location: SourceLocation;
  readonly variants: readonly Variant[];
}

export function useOf({ bin, extractTo }: ToolSettings): Use {
  return extractTo === undefined ? 'bytes' : bin.length > 0 ? 'program' : 'archive';
}
