import { reportError } from '@vitrine/reactivity';

/** The adapter then plays without its host, because defaults on a screen are better than a blank one. */
export function reportMissingSdk(adapter: string, name: string, fix: string): void {
  reportError(new Error(`[vitrine] ${adapter}: ${name} is not defined, so the widget plays alone. ${fix}`));
}
