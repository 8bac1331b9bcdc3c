import type { SettingsField } from './fields';

type Field<Type> = Extract<SettingsField, { type: Type }>;
type ScalarField = Exclude<SettingsField, { type: 'list' }>;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb|hsl)a?\([\d\s.,%/a-z+-]+\)|[a-z]+)$/i;

function parseNumber({ min, max, step }: Field<'number'>, text: string): number | undefined {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  const steps = step ? (value - (min || 0)) / step : 0;
  const offStep = Math.abs(steps - Math.round(steps)) > 1e-6;
  return !isFinite(value) || value < min! || value > max! || offStep ? undefined : value;
}

function parseColor(text: string): string | undefined {
  // In a URL the # would start the fragment, so people leave it out.
  const color = /^[\da-f]{6}([\da-f]{2})?$/i.test(text) ? `#${text}` : text;
  return COLOR.test(color) ? color : undefined;
}

function parseOption({ options }: Field<'select'>, text: string): string | number | undefined {
  const values = options.map((option) => option.value);
  const exact = values.find((value) => String(value) === text);
  const similar = values.filter((value) => String(value).trim().toLowerCase() === text.trim().toLowerCase());
  return exact ?? (similar.length === 1 ? similar[0] : undefined);
}

/** The value of `given` for `field`, or undefined if it is wrong or ambiguous. */
export function parseValue(field: ScalarField, given: unknown): unknown {
  if (typeof given !== 'string' && typeof given !== 'number' && typeof given !== 'boolean') return;
  const text = String(given).trim();
  switch (field.type) {
    case 'text':
      return String(given);
    case 'number':
      return parseNumber(field, text);
    case 'boolean':
      return /^(true|yes|on|1)$/i.test(text) || (/^(false|no|off|0)$/i.test(text) ? false : undefined);
    case 'color':
      return typeof given === 'string' ? parseColor(text) : undefined;
    case 'select':
      return parseOption(field, String(given));
    case 'image':
      // A URL parser skips white space and control characters in a scheme.
      return typeof given === 'string' && !/^javascript:/i.test(text.replace(/[^!-~]/g, ''))
        ? text
        : undefined;
  }
}

/** What to pass for `field`, to complete a sentence. */
export function describeExpected(field: SettingsField): string {
  switch (field.type) {
    case 'number':
      return (
        'a number without separators or a unit' +
        (field.min === undefined ? '' : `, at least ${field.min}`) +
        (field.max === undefined ? '' : `, at most ${field.max}`) +
        (field.step ? `, in steps of ${field.step}` : '')
      );
    case 'select':
      return `one of ${field.options.map((option) => JSON.stringify(option.value)).join(', ')}`;
    case 'list':
      return field.fields ? 'an array of objects, or its JSON' : 'an array, its JSON, or one item a line';
    case 'boolean':
      return 'true or false';
    case 'color':
      return 'a CSS colour such as #0a84ff';
    case 'image':
      return "an image's URL or path";
    case 'text':
      return 'text';
  }
}
