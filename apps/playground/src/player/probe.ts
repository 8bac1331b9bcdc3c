// Runs inside an example's frame before the example does. It tells the simulator, through events on the
// <iframe>, what the page logs and when it is used, and takes its network away while that has `data-offline`.
import type { PageMessage } from './timeline';

function describe(value: unknown): string {
  if (typeof value !== 'object' || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

function forwardMessages(frame: Element): void {
  const send = (tone: PageMessage['tone'], values: unknown[]): void => {
    const detail: PageMessage = { tone, text: values.map(describe).join(' ') };
    frame.dispatchEvent(new CustomEvent('page-message', { detail }));
  };
  for (const level of ['log', 'info', 'warn', 'error'] as const) {
    const original = console[level];
    console[level] = (...values: unknown[]) => {
      original(...values);
      send(level === 'info' ? 'log' : level, values);
    };
  }
  addEventListener('error', (event) => send('error', [event.error ?? event.message]));
  addEventListener('unhandledrejection', (event) => send('error', [event.reason]));
}

function followNetworkSwitch(frame: Element): void {
  const isOnline = (): boolean => !frame.hasAttribute('data-offline');
  const realFetch = fetch;
  Object.defineProperty(navigator, 'onLine', { get: isOnline });
  window.fetch = (...request) =>
    isOnline() ? realFetch(...request) : Promise.reject(new TypeError('Failed to fetch'));
  new MutationObserver(() => dispatchEvent(new Event(isOnline() ? 'online' : 'offline'))).observe(frame, {
    attributeFilter: ['data-offline'],
  });
}

const frame = frameElement;
if (frame?.hasAttribute('data-simulated')) {
  forwardMessages(frame);
  followNetworkSwitch(frame);
  for (const type of ['pointerdown', 'focusin']) {
    addEventListener(type, () => frame.dispatchEvent(new Event('page-used')), true);
  }
}
