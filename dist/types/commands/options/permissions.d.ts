import { type Dialect, type Option, type OptionSettings } from '../../core/option-type.js';
export type PermissionsInput = string | number | readonly string[];
/** The mode that permission words add up to, or undefined for no words. Throws BadValue. */
export declare function parsePermissions(input: unknown, dialect: Dialect): number | undefined;
/** Its value is a mode, or undefined if it is not given. */
export declare function permissions(settings: Pick<OptionSettings<number>, 'help' | 'keyword' | 'allowEmpty'>): Option<number | undefined, PermissionsInput, 'optional'>;
