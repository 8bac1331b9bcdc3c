import { isRecord } from '../config';
import { mapFields, type FieldDeclaration, type SelectOption, type SettingsField } from './fields';
import { quote, readValue } from './read-fields';

const TYPES = ['text', 'number', 'boolean', 'color', 'select', 'image', 'list'];

function refuse(path: string, problem: string): never {
  throw new Error(`[vitrine] defineSettings "${path}": ${problem}`);
}

/** `refreshSeconds` and `refresh_seconds` become "Refresh seconds". */
function toLabel(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])(?![A-Z])/g, (_, end: string, start: string) => `${end} ${start.toLowerCase()}`)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function completeOptions(options: unknown, path: string): SelectOption[] {
  if (!Array.isArray(options) || !options.length) {
    refuse(path, "a select has no options. Add options: ['first', 'second'].");
  }
  const seen = new Set<string>();
  return options.map((option: unknown) => {
    const { value, label } = isRecord(option) ? option : { value: option, label: option };
    if ((typeof value !== 'string' && typeof value !== 'number') || seen.has(String(value))) {
      refuse(path, `${quote(value)} cannot be an option. Give each its own string or number as value.`);
    }
    seen.add(String(value));
    return { value, label: String(label ?? value) };
  });
}

/** The default of a field that declares none. */
function blankValue(field: SettingsField): unknown {
  if (field.type === 'number') return field.min ?? Math.min(0, field.max ?? 0);
  if (field.type === 'select') return field.options[0].value;
  if (field.type === 'color') return '#000000';
  if (field.type === 'list') return [];
  return field.type === 'boolean' ? false : '';
}

/** Checks a declared field and fills in what it leaves out. */
export function completeField(declared: FieldDeclaration, name: string, path = name): SettingsField {
  if (!TYPES.includes(declared?.type)) {
    refuse(path, `${quote(declared?.type)} is not a type. Write { type } with one of ${TYPES.join(', ')}.`);
  }
  const field = Object.assign({}, declared, { label: declared.label ?? toLabel(name) }) as SettingsField;
  if (field.type === 'select') field.options = completeOptions(field.options, path);
  if (field.type === 'number' && (field.min! > field.max! || field.step! <= 0)) {
    refuse(path, 'no number fits. Keep min at or below max, and step above 0.');
  }
  if (field.type === 'list') {
    if (path !== name) refuse(path, 'a list cannot be inside a list. Use a multiline text.');
    if (field.item && field.fields) refuse(path, 'a list has both item and fields. Remove one.');
    const complete = (item: FieldDeclaration, key: string): never =>
      completeField(item, key, `${path}.${key}`) as never;
    if (field.fields) field.fields = mapFields(field.fields, complete);
    else field.item = complete(field.item ?? { type: 'text' }, 'item');
  }
  const value = readValue(field, field.default, path, {
    complain: (where, given, expected) =>
      refuse(where, `${quote(given)} cannot be the default. Pass ${expected}.`),
  });
  return Object.assign(field, {
    default: value ?? (field.default === '' && field.type === 'color' ? '' : blankValue(field)),
  });
}
