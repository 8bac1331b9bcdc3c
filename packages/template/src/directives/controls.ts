import { toRaw } from '@vitrine/reactivity';
import { boundValue } from './bound-values';
import { forgetMembers, identityOf, membersOf } from './members';

export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedIndex'>;

export interface Conversion {
  trim?: boolean;
  number?: boolean;
}

function isSame(model: unknown, option: unknown): boolean {
  return identityOf(model) === identityOf(option);
}

function isCollection(model: unknown): model is Iterable<unknown> {
  return Array.isArray(model) || model instanceof Set;
}

/** One edit fires several events, and each read makes a new array, Set or Date. */
export function isUnchanged(value: unknown, model: unknown): boolean {
  if (value instanceof Date && model instanceof Date) return +value === +model;
  if (!isCollection(value) || !isCollection(model)) return value === model;
  const [items, before] = [[...value], [...model]];
  return items.length === before.length && items.every((item, index) => toRaw(item) === toRaw(before[index]));
}

function holds(model: unknown, element: Element): boolean {
  return isCollection(model) && membersOf(model).has(identityOf(boundValue(element)));
}

function convert(value: unknown, { trim, number }: Conversion): unknown {
  if (typeof value !== 'string') return value;
  if (number && !value.trim()) return null;
  return number && !isNaN(+value) ? +value : trim ? value.trim() : value;
}

/** What the model should be, given the state of `control` and the `model` so far. */
export function readControl(control: Control, model: unknown, conversion: Conversion): unknown {
  const valueOf = (element: Element): unknown => convert(boundValue(element), conversion);
  const collect = (items: unknown[]): unknown => (model instanceof Set ? new Set(items) : items);
  switch (control.type) {
    case 'checkbox':
      if (!isCollection(model)) return control.checked;
      // The model may be a plain array that has changed since it was last shown.
      forgetMembers();
      if (control.checked === holds(model, control)) return model;
      return collect(
        control.checked
          ? [...model, valueOf(control)]
          : [...model].filter((item) => !isSame(item, boundValue(control))),
      );
    case 'radio':
      return control.checked ? valueOf(control) : isSame(model, boundValue(control)) ? null : model;
    case 'select-one':
      return control.selectedIndex < 0 ? null : valueOf(control.options[control.selectedIndex]);
    case 'select-multiple':
      return collect([...control.options].filter((option) => option.selected).map(valueOf));
    case 'number':
    case 'range':
      return convert(control.value, { number: true });
    default:
      return control.type === 'date' && model instanceof Date
        ? control.valueAsDate
        : convert(control.value, conversion);
  }
}

export function writeControl(control: Control, model: unknown, conversion: Conversion): void {
  const { type, options } = control;
  if (type === 'checkbox') control.checked = isCollection(model) ? holds(model, control) : !!model;
  else if (type === 'radio') {
    // Each write visits the whole group.
    if (control.checked !== isSame(model, boundValue(control))) control.checked = !control.checked;
  } else if (type === 'select-one')
    control.selectedIndex = [...options].findIndex((option) => isSame(model, boundValue(option)));
  else if (type === 'select-multiple') for (const option of options) option.selected = holds(model, option);
  else if (type === 'date' && model instanceof Date) control.valueAsDate = model;
  else if (readControl(control, model, conversion) !== model && control.value !== String(model ?? '')) {
    // Text that already means the model is left alone, with its caret and its trailing zeros.
    control.value = String(model ?? '');
  }
}
