export type PropType =
  StringConstructor | NumberConstructor | BooleanConstructor | ObjectConstructor | ArrayConstructor;

export function typeOf(defaultValue: unknown): PropType {
  if (typeof defaultValue === 'number') return Number;
  if (typeof defaultValue === 'boolean') return Boolean;
  return defaultValue && typeof defaultValue === 'object' ? Object : String;
}

/** Reads an attribute's text as `type`. Throws if it is none. */
export function convert(text: string, type: PropType): unknown {
  if (type === Boolean) return text.trim().toLowerCase() !== 'false';
  if (type === Number) {
    if (text.trim() && !isNaN(+text)) return +text;
    throw new Error(`"${text}" is not a number. Write one such as 1.5.`);
  }
  if (type !== Object && type !== Array) return text;
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`"${text}" is not JSON. Write JSON, or set the element's property.`);
  }
}
