import { isRecord } from '../config';
import { mapFields, type SettingsField } from './fields';
import { describeExpected, parseValue } from './parse-value';

type ListField = Extract<SettingsField, { type: 'list' }>;

/** Hears of a value that cannot be used: where it is, what it is, and what was expected. */
type Complain = (path: string, given: unknown, expected: string) => void;

export interface Reader {
  complain: Complain;
  /** A further test for a colour of the right form. */
  knowsColor?(color: string): boolean;
}

/** Forms give null or '' for what was left alone. A space is how a user blanks a text that has a default. */
function isEmpty(given: unknown, field?: SettingsField): boolean {
  if (typeof given !== 'string') return given === undefined || given === null;
  return (field?.type === 'text' ? given : given.trim()) === '';
}

function toItems(field: ListField, given: unknown): unknown[] | undefined {
  if (Array.isArray(given)) return given;
  try {
    const parsed: unknown = typeof given === 'string' && JSON.parse(given);
    if (Array.isArray(parsed)) return parsed;
  } catch {
    // Not JSON, so it may be lines.
  }
  return field.item && typeof given !== 'object' ? String(given).split(/\r\n?|\n/) : undefined;
}

function readItem({ item, fields }: ListField, given: unknown, path: string, reader: Reader): unknown {
  if (isEmpty(given)) return;
  if (item) return readValue(item, given, path, reader);
  if (isRecord(given)) return readFields(fields!, given, `${path}.`, reader);
  reader.complain(path, given, 'an object');
}

/** Undefined for an empty value, and after a complaint. */
export function readValue(field: SettingsField, given: unknown, path: string, reader: Reader): unknown {
  if (isEmpty(given, field)) return;
  const value =
    field.type === 'list'
      ? toItems(field, given)
          ?.map((item, index) => readItem(field, item, `${path}[${index}]`, reader))
          .filter((item) => item !== undefined)
      : parseValue(field, given);
  if (value !== undefined && (field.type !== 'color' || reader.knowsColor?.(value as string) !== false)) {
    return value;
  }
  reader.complain(path, given, describeExpected(field));
}

export function readFields(
  fields: Readonly<Record<string, SettingsField>>,
  given: Record<string, unknown>,
  prefix: string,
  reader: Reader,
): Record<string, unknown> {
  return mapFields(fields, (field, name) => {
    const own = Object.prototype.hasOwnProperty.call(given, name) ? given[name] : undefined;
    // A copy, so that a widget that changes its list does not change the declaration.
    return readValue(field, own, prefix + name, reader) ?? JSON.parse(JSON.stringify(field.default));
  });
}

/** Quotes a value for a message. An object is never quoted, because the config's objects hold a token. */
export function quote(given: unknown): string {
  if (Object(given) === given) return Array.isArray(given) ? 'an array' : 'an object';
  return typeof given === 'string' ? JSON.stringify(given.slice(0, 60)) : String(given);
}
