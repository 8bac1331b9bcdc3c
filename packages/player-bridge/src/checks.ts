import { isRecord } from './config';
import type { PlayerOptions } from './connect-player';
import type { Host } from './host';

export function bridgeError(subject: string, problem: string): Error {
  return new Error(`[vitrine] ${subject}: ${problem}`);
}

export function checkDuration(subject: string, ms: number): void {
  if (typeof ms !== 'number' || !(ms >= 0)) {
    throw bridgeError(subject, `${ms} is not a duration. Pass a number of ms.`);
  }
}

export function checkFunction(subject: string, role: string, given: unknown): void {
  if (typeof given !== 'function') {
    throw bridgeError(subject, `the ${role} is not a function. Pass one, as in () => …, and not its result.`);
  }
}

export function checkHost(subject: string, host: Host): void {
  if (typeof host?.connect === 'function') return;
  throw bridgeError(
    subject,
    typeof host === 'function'
      ? 'the host is a function. Call it, as in browserHost().'
      : 'the host has no connect method. Pass an adapter, such as browserHost().',
  );
}

export function checkPlayerOptions(options: PlayerOptions<unknown>): void {
  const subject = 'connectPlayer';
  if (!isRecord(options as unknown) || typeof options === 'function' || 'connect' in options) {
    throw bridgeError(subject, 'the argument is not an object of options. Write { host: browserHost() }.');
  }
  if ('read' in options) throw bridgeError(subject, 'the argument is a declaration. Write { settings }.');
  const { host, settings, maxDuration = 0, mediaBudget = 0 } = options;
  if (host !== undefined) checkHost(subject, host);
  if (settings && typeof settings.read !== 'function') {
    throw bridgeError(subject, 'settings is not a declaration. Pass defineSettings({ … }).');
  }
  checkDuration('player.maxDuration', maxDuration);
  if (typeof mediaBudget !== 'number' || !(mediaBudget >= 0)) {
    throw bridgeError('player.mediaBudget', `${mediaBudget} is not a size. Pass a number of bytes.`);
  }
}
