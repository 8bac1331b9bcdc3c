import { afterEach, beforeEach, expect, vi } from 'vitest';
import { onError, XConBootstrap, type BootstrapConfig } from '../index';
import { resetWidgets } from '../testing';

/** Gives each test of a suite an empty page and registry. A reported error that it does not take fails it. */
export function useCleanPage(): { take(): string[] } {
  const errors: any[] = [];
  let restore: () => void;
  beforeEach(() => void (restore = onError((error) => errors.push(error))));
  afterEach(() => {
    resetWidgets({ unregister: true });
    document.body.innerHTML = '';
    restore();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    vi.useRealTimers();
    expect(errors.splice(0)).toEqual([]);
    expect(document.head.querySelector('style')).toBeNull();
  });
  return { take: () => errors.splice(0).map((error) => error.message) };
}

export function find(selector: string): any {
  return document.querySelector(selector);
}

export function instanceAt(selector: string): any {
  return XConBootstrap.getWidgetInstance(find(selector));
}

/** Fills the page, runs it, and returns its first element and that element's widget. */
export async function start(markup = '<div class="w"></div>', config?: BootstrapConfig) {
  document.body.innerHTML = markup;
  await XConBootstrap.run(config);
  const host: any = document.body.firstElementChild;
  return { host, widget: XConBootstrap.getWidgetInstance(host) };
}

export function macrotask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

export function deferred() {
  let resolve!: (value?: unknown) => void, reject!: (error: unknown) => void;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}
