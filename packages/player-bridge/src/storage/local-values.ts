import { orderOf } from './edition';
import { totalSize } from './shelf';

/** In characters. The page's other scripts need `localStorage` too, which holds about five million. */
const LARGEST = 100_000;
const SHARE = 1_000_000;

interface LocalValue {
  name: string;
  text: string;
  size: number;
  order: number;
}

/** Vitrine's values in `localStorage`, oldest first. Both the name and the text have to be Vitrine's. */
export function listLocalValues(): LocalValue[] {
  const values: LocalValue[] = [];
  for (let index = 0; index < localStorage.length; index++) {
    const name = localStorage.key(index)!;
    const text = (/^vitrine[.@]/.test(name) && localStorage.getItem(name)) || '';
    const order = orderOf(text);
    if (order !== undefined) values.push({ name, text, size: text.length, order });
  }
  return values.sort((first, second) => first.order - second.order);
}

export function readLocally(name: string): string | null {
  return typeof localStorage === 'undefined' ? null : localStorage.getItem(name);
}

/** Whether `action` went through. Storage that is blocked, or full, throws. */
function succeeds(action: () => unknown): boolean {
  try {
    return action() !== false;
  } catch {
    return false;
  }
}

/** Stores a small value, if that keeps Vitrine within its share. Returns whether it did. */
export function writeIfSmall(name: string, text: string): boolean {
  const hasRoom = (): boolean =>
    text.length <= 2 * (localStorage.getItem(name)?.length ?? 0) ||
    totalSize(listLocalValues()) + text.length <= SHARE;
  return text.length <= LARGEST && succeeds(() => hasRoom() && localStorage.setItem(name, text));
}

/** Stores a value of any size, in place of as few of the oldest as it takes. If it throws, nothing has changed. */
export function writeMakingRoom(name: string, text: string, isInUse: (name: string) => boolean): void {
  const unused = listLocalValues().filter((value) => value.name !== name && !isInUse(value.name));
  const removed: LocalValue[] = [];
  for (const oldest of unused) {
    if (succeeds(() => localStorage.setItem(name, text))) return;
    localStorage.removeItem(oldest.name);
    removed.push(oldest);
  }
  try {
    localStorage.setItem(name, text);
  } catch (error) {
    for (const value of removed) localStorage.setItem(value.name, value.text);
    throw error;
  }
}

/** A copy that stays behind is harmless: its order is lower. */
export function removeLocally(name: string): void {
  succeeds(() => localStorage.removeItem(name));
}
