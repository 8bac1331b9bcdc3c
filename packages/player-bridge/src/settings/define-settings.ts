import { isRecord, parseConfig } from '../config';
import { completeField } from './complete-field';
import { mapFields, type FieldDeclaration, type SettingsField, type ValuesOf } from './fields';
import { quote, readFields, type Reader } from './read-fields';

export interface SettingsDeclaration<Settings = Record<string, unknown>> {
  /** The fields in their declared order, as plain data that a form can be made from. */
  readonly fields: Readonly<Record<string, SettingsField>>;
  /** `typeof declaration.defaults` is the type of the settings. */
  readonly defaults: Settings;
  /** Reads a config, or its JSON. Never throws: a value that cannot be used is warned of and left out. */
  read(config?: unknown): Settings;
}

const configReader: Reader = {
  complain(path, given, expected) {
    console.warn(
      `[vitrine] setting "${path}": cannot use ${quote(given)}, so it is ignored. Pass ${expected}.`,
    );
  },
  knowsColor(color) {
    if (typeof document === 'undefined') return true;
    const { style } = document.createElement('i');
    style.color = color;
    return style.color !== '';
  },
};

/**
 * Declares a widget's settings once, for their type, their defaults, their parsing and the host's form.
 *
 * @example
 * export const settings = defineSettings({
 *   title: { type: 'text', default: 'Today' },
 *   columns: { type: 'number', default: 2, min: 1, max: 4, step: 1 },
 * });
 * const player = connectPlayer({ settings });
 */
export function defineSettings<const Fields extends Record<string, FieldDeclaration>>(
  declared: Fields,
): SettingsDeclaration<ValuesOf<Fields>> {
  if (!isRecord(declared)) {
    throw new Error(
      `[vitrine] defineSettings: got ${quote(declared)}. Pass an object with a field for each name.`,
    );
  }
  const fields = mapFields<FieldDeclaration, SettingsField>(declared, (field, name) =>
    completeField(field, name),
  );
  const read = (config?: unknown): ValuesOf<Fields> =>
    readFields(fields, parseConfig(config) ?? {}, '', configReader) as ValuesOf<Fields>;
  return { fields, defaults: read(), read };
}
