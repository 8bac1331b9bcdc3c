import { instanceData } from '../instance-data';

export interface EarlyCall {
  name: string;
  args: unknown[];
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const calls = /* @__PURE__ */ instanceData<EarlyCall[]>();

/** Keeps a call of a `@Method` for the widget that will start on `element`. */
export function callAtStart(element: Element, name: string, args: unknown[]): Promise<unknown> {
  const waiting = calls.get(element) || calls.set(element, []);
  return new Promise((resolve, reject) => waiting.push({ name, args, resolve, reject }));
}

export function takeEarlyCalls(element: Element): EarlyCall[] {
  return calls.get(element)?.splice(0) || [];
}
