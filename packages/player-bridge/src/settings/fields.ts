interface Labelled {
  /** Default: the field's name, as words. */
  label?: string;
  help?: string;
  /** The form refuses to save without a value. */
  required?: boolean;
}

interface TextField extends Labelled {
  type: 'text';
  default?: string;
  multiline?: boolean;
}

interface NumberField extends Labelled {
  type: 'number';
  default?: number;
  min?: number;
  max?: number;
  /** Values are multiples of it, counted from `min`. */
  step?: number;
}

interface BooleanField extends Labelled {
  type: 'boolean';
  default?: boolean;
}

interface ColorField extends Labelled {
  type: 'color';
  default?: string;
}

interface ImageField extends Labelled {
  type: 'image';
  default?: string;
}

export interface SelectOption {
  value: string | number;
  label: string;
}

interface SelectField<Option> extends Labelled {
  type: 'select';
  options: readonly Option[];
  default?: string | number;
}

/** A list has either `item`, for a list of values, or `fields`, for a list of objects. */
interface ListField<Item> extends Labelled {
  type: 'list';
  item?: Item;
  fields?: Readonly<Record<string, Item>>;
  default?: readonly unknown[];
}

type PlainField = TextField | NumberField | BooleanField | ColorField | ImageField;
type ItemDeclaration = PlainField | SelectField<string | number | SelectOption>;

/** A field as its author writes it. */
export type FieldDeclaration = ItemDeclaration | ListField<ItemDeclaration>;

type Complete<Field> = Field extends { default?: infer Value }
  ? Field & { label: string; default: Value }
  : never;
type ItemField = Complete<PlainField | SelectField<SelectOption>>;

/** A field as plain data for tools: it always has a `label` and a `default`, and options are objects. */
export type SettingsField = ItemField | Complete<ListField<ItemField>>;

type OptionValue<Option> = Option extends { value: infer Value } ? Value : Option;

type ValueOf<Field> = Field extends { type: 'number' }
  ? number
  : Field extends { type: 'boolean' }
    ? boolean
    : Field extends { options: readonly (infer Option)[] }
      ? OptionValue<Option>
      : Field extends { fields: infer Fields }
        ? ValuesOf<Fields>[]
        : Field extends { item: infer Item }
          ? ValueOf<Item>[]
          : Field extends { type: 'list' }
            ? string[]
            : string;

export type ValuesOf<Fields> = { -readonly [Name in keyof Fields]: ValueOf<Fields[Name]> };

export function mapFields<From, To>(
  fields: Readonly<Record<string, From>>,
  convert: (field: From, name: string) => To,
): Record<string, To> {
  const result: Record<string, To> = {};
  for (const name of Object.keys(fields)) result[name] = convert(fields[name], name);
  return result;
}
