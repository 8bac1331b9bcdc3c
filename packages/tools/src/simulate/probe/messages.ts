import { onPlayer } from './players';

export interface PageMessage {
  tone: 'log' | 'warn' | 'error';
  text: string;
}

type Send = (message: PageMessage) => void;

/** How long after one another a player's problem and a line on the console count as the same news. */
const SAME_NEWS_MS = 100;

function describe(value: unknown): string {
  if (typeof value !== 'object' || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

function hearConsole(send: Send): void {
  for (const level of ['log', 'info', 'warn', 'error'] as const) {
    const original = console[level];
    console[level] = (...values: unknown[]) => {
      original(...values);
      send({ tone: level === 'info' ? 'log' : level, text: values.map(describe).join(' ') });
    };
  }
}

function hearErrors(send: Send): void {
  const onError = ({ target, error, message }: ErrorEvent): void => {
    if (!(target instanceof Element)) return send({ tone: 'error', text: describe(error ?? message) });
    const address = target.getAttribute('src') ?? target.getAttribute('href');
    if (!address) return;
    const shown = address.startsWith('data:') ? 'a data: address' : address;
    send({ tone: 'warn', text: `<${target.localName}> could not load ${shown}` });
  };
  // An element's error does not bubble.
  addEventListener('error', onError, true);
  addEventListener('unhandledrejection', ({ reason }) => send({ tone: 'error', text: describe(reason) }));
}

/** Passes on what the page logs and throws, and what its players keep off the console, such as a failed load. */
export function forwardMessages(send: Send): void {
  const recent: string[] = [];
  const sendAndRemember: Send = (message) => {
    recent.push(message.text);
    setTimeout(() => recent.shift(), SAME_NEWS_MS);
    send(message);
  };
  hearConsole(sendAndRemember);
  hearErrors(sendAndRemember);
  onPlayer(({ problems }) =>
    problems.latest.subscribe(([newest]) => {
      if (!newest) return;
      setTimeout(() => {
        if (recent.some((text) => text.includes(newest.message))) return;
        send({ tone: 'warn', text: `[vitrine] ${newest.message}` });
      });
    }),
  );
}
