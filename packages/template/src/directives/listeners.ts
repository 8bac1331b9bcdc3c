import { native } from '../native';

type Listener = (event: Event) => void;

/** An engine compares each new listener with all that its target has, so past this many they share one. */
const CROWD = 100;

interface Audience {
  direct: number;
  crowd: Set<Listener>;
  tellCrowd: Listener;
}

const audiences = new WeakMap<EventTarget, Map<string, Audience>>();

function audienceOf(target: EventTarget, key: string): Audience {
  if (!audiences.has(target)) audiences.set(target, new Map());
  const byKey = audiences.get(target)!;
  if (!byKey.has(key)) {
    const crowd = new Set<Listener>();
    byKey.set(key, {
      direct: 0,
      crowd,
      tellCrowd: (event) => [...crowd].forEach((listener) => listener(event)),
    });
  }
  return byKey.get(key)!;
}

/** Returns what stops the listening. */
export function listenOn(
  target: EventTarget,
  type: string,
  listener: Listener,
  options?: AddEventListenerOptions,
): () => void {
  native(target).addEventListener(type, listener, options);
  return () => native(target).removeEventListener(type, listener, options);
}

/** For a target that every row of a list may listen on, as the window or a form. */
export function listenOnShared(
  target: EventTarget,
  type: string,
  listener: Listener,
  options: AddEventListenerOptions = {},
): () => void {
  const audience = audienceOf(target, `${type} ${!!options.capture} ${options.passive}`);
  const { crowd, tellCrowd } = audience;
  const isDirect = (audience.direct < CROWD && !crowd.size) || options.once || options.signal;
  if (isDirect) audience.direct++;
  else crowd.add(listener);
  const stop = listenOn(target, type, isDirect ? listener : tellCrowd, options);
  return () => {
    if (isDirect) audience.direct--;
    else crowd.delete(listener);
    if (isDirect || !crowd.size) stop();
  };
}
