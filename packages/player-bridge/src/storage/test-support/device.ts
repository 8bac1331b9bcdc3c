import { IDBDatabase, IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { onTestFinished, vi } from 'vitest';

const quotaError = () => new DOMException('No room', 'QuotaExceededError');

/** A Yodeck player's three stores, on the fake clock. Each can be made to fail. */
export class Device {
  faults = { local: 'none', database: 'none', api: 'none' };
  /** In characters. */
  localQuota = 5_000_000;
  readonly local = new Map<string, string>();
  /** What the local API holds, by token and then by path. */
  readonly api = new Map<string, Map<string, string>>();
  /** What IndexedDB has committed. */
  readonly database = new Map<string, string>();
  private readonly transactions = new Set<IDBTransaction>();

  constructor({ hasDatabase = true } = {}) {
    vi.stubGlobal('localStorage', this.createLocalStorage());
    vi.stubGlobal('fetch', (url, request) => this.answer(new URL(url).pathname, request));
    if (hasDatabase) this.installDatabase();
    onTestFinished(() => {
      vi.unstubAllGlobals();
      vi.restoreAllMocks();
    });
  }

  apiOf(token: string) {
    if (!this.api.has(token)) this.api.set(token, new Map());
    return this.api.get(token)!;
  }

  /** What has not been committed is lost, and nothing more is written until `faults` is set again. */
  cutPower() {
    this.faults = { local: 'down', database: 'down', api: 'down' };
    for (const transaction of this.transactions) {
      try {
        transaction.abort();
      } catch {
        // It was committing already.
      }
    }
  }

  private createLocalStorage() {
    const { local } = this;
    const usable = () => {
      if (this.faults.local === 'down') throw new DOMException('Denied', 'SecurityError');
      return local;
    };
    return {
      get length() {
        return usable().size;
      },
      key: (index) => [...usable().keys()][index],
      getItem: (name) => usable().get(name) ?? null,
      removeItem: (name) => void usable().delete(name),
      setItem: (name, text) => {
        const others = [...usable()].filter(([other]) => other !== name);
        const size = others.reduce((total, [, other]) => total + other.length, text.length);
        if (size > this.localQuota) throw quotaError();
        local.set(name, text);
      },
    };
  }

  private async answer(path: string, { method, headers, body }) {
    const fault = this.faults.api;
    if (fault === 'slow') await new Promise((resolve) => setTimeout(resolve, 3000));
    if (fault === 'silent') await new Promise(() => {});
    if (this.faults.api === 'down') throw new TypeError('Failed to fetch');
    const stored = this.apiOf(headers.Authorization.replace('widget ', ''));
    if (method === 'POST' && fault === 'full') return { ok: false, status: 507 };
    if (method === 'POST') stored.set(path, body);
    const text = stored.get(path);
    if (method === 'DELETE') stored.delete(path);
    return text === undefined ? { ok: false, status: 404 } : { ok: true, text: async () => text };
  }

  private installDatabase() {
    vi.stubGlobal('indexedDB', new IDBFactory());
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    const device = this;
    const intercept = (prototype, name, wrapper) => {
      const original = prototype[name];
      prototype[name] = function (...parts) {
        return wrapper(this, () => original.apply(this, parts), ...parts);
      };
      onTestFinished(() => void (prototype[name] = original));
    };
    const onCommit = (store, action) =>
      store.name === 'values' && store.transaction.addEventListener('complete', action);
    intercept(IDBDatabase.prototype, 'transaction', (_, begin) => {
      if (device.faults.database === 'down') throw new DOMException('Internal error', 'UnknownError');
      const transaction = begin();
      device.transactions.add(transaction);
      for (const end of ['complete', 'abort']) {
        transaction.addEventListener(end, () => device.transactions.delete(transaction));
      }
      return transaction;
    });
    intercept(IDBObjectStore.prototype, 'put', (store, put, text, name) => {
      if (store.name === 'values' && device.faults.database === 'full') throw quotaError();
      onCommit(store, () => device.database.set(name, text));
      return put();
    });
    intercept(IDBObjectStore.prototype, 'delete', (store, remove, name) => {
      onCommit(store, () => device.database.delete(name));
      return remove();
    });
  }
}
