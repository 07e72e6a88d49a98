import type { Option } from './option-type.js';

const SELF_EVIDENT_FORMS = ['text', 'a path', 'a list of text', 'a list of paths', 'true or false'];

/** The default, where there is one worth stating. */
export function defaultText({ default: value, shape }: Option): string | undefined {
  const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isPlain && value !== '' && !(shape === 'flag' && value === false) ? String(value) : undefined;
}

/** An option's help, then its form, default and fallback, for `--help`, `action.yml` and the reference. */
export function describeOption(option: Option): string {
  const standard = defaultText(option);
  return [
    option.required && 'Required.',
    option.help,
    !SELF_EVIDENT_FORMS.includes(option.form) && `Takes ${option.form}.`,
    option.environment && `Falls back to the environment variable \`${option.environment}\`.`,
    standard !== undefined && `Default: \`${standard}\`.`,
  ]
    .filter(Boolean)
    .join(' ');
}
