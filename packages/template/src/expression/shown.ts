/** Returns `value`, which is about to become text, unless it is a function that would show as its source. */
export function requireShowable<T>(value: T): T {
  if (typeof value === 'function' && value.toString === Function.prototype.toString) {
    throw new TypeError('A function would be shown as its source. Call it, with ().');
  }
  return value;
}
