import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  CircularDependencyError,
  Container,
  createServiceToken,
  inject,
  ServiceNotFoundError,
} from './index';

class Clock {}
class Client {
  constructor(readonly url?: string) {}
}

describe('providers', () => {
  test.each([Clock, 'clock', Symbol('clock'), createServiceToken('clock')])('take the token %s', (token) => {
    const container = new Container();
    expect(container.has(token)).toBe(false);
    expect(container.register({ token, useClass: Clock }).get(token)).toBeInstanceOf(Clock);
    expect(container.has(token)).toBe(true);
  });

  test('two typed tokens of one name are different', () => {
    const container = new Container([{ token: createServiceToken('a'), useValue: 1 }]);
    expect(container.has(createServiceToken('a'))).toBe(false);
  });

  test.each([0, '', false, null, undefined, Clock])('give the value %s as it is', (value) => {
    const useFactory = vi.fn(() => value);
    const container = new Container([
      { token: 'value', useValue: value },
      { token: 'made', useFactory },
    ]);
    expect([container.get('value'), container.get('made'), container.get('made')]).toEqual([
      value,
      value,
      value,
    ]);
    expect(useFactory).toHaveBeenCalledOnce();
  });

  test('pass dependencies to classes and factories', () => {
    const container = new Container([
      { token: 'host', useValue: 'a' },
      { token: 'url', useFactory: (host: string) => `//${host}`, dependencies: ['host'] },
      { service: Client, config: { dependencies: ['url'] } },
    ]);
    expect(container.get(Client).url).toBe('//a');
  });

  test('one class under several tokens is one instance', () => {
    const container = new Container([
      Clock,
      { token: 'class', useClass: Clock },
      { token: 'alias', useExisting: 'class' },
      { service: Clock, config: { token: 'entry' } },
    ]);
    expect(new Set([Clock, 'class', 'alias', 'entry'].map((token) => container.get(token))).size).toBe(1);
  });

  test('one class with different dependencies is several', () => {
    const container = new Container([
      { token: 'a', useValue: 'A' },
      { token: 'b', useValue: 'B' },
      { token: 'first', useClass: Client, dependencies: ['a'] },
      { token: 'second', useClass: Client, dependencies: ['b'] },
    ]);
    expect([container.get<Client>('first').url, container.get<Client>('second').url]).toEqual(['A', 'B']);
  });

  test('a later provider replaces an earlier one, even after use', () => {
    const container = new Container([Clock]);
    container.get(Clock);
    expect(container.register({ token: Clock, useValue: 'fake' }).get(Clock)).toBe('fake');
  });

  test('a token with a factory needs no registration, and can be overridden', () => {
    const token = createServiceToken('ID', { factory: () => ({}) });
    const root = new Container();
    expect(root.createChild().get(token)).toBe(root.get(token));
    expect(root.createChild([{ token, useValue: 1 }]).get(token)).toBe(1);
  });
});

describe('lifetimes', () => {
  test.each([
    ['singleton', 1],
    ['scoped', 3],
    ['transient', 6],
  ] as const)('%s gives %i instances to three containers that ask twice', (scope, count) => {
    const root = new Container([
      { token: Clock, useClass: Clock, scope },
      { token: 'alias', useExisting: Clock },
    ]);
    const all = [root, root.createChild(), root.createChild()];
    expect(new Set(all.flatMap((container) => [container.get(Clock), container.get('alias')])).size).toBe(
      count,
    );
  });

  test("a singleton never captures a child's override, and a scoped service gets it", () => {
    const root = new Container([
      { token: 'url', useValue: 'root' },
      { token: 'shared', useFactory: () => inject('url') },
      { token: 'own', useFactory: () => inject('url'), scope: 'scoped' },
    ]);
    const child = root.createChild([{ token: 'url', useValue: 'child' }]);
    expect([child.get('shared'), child.get('own'), root.get('own')]).toEqual(['root', 'child', 'root']);
  });
});

describe('hooks and disposal', () => {
  const logging = (log: string[], name: string) => () => ({
    onServiceInit: () => log.push(`+${name}`),
    onServiceDestroy: () => log.push(`-${name}`),
  });

  test('in any graph, each service is made once after its dependencies and ends before them', () => {
    fc.assert(
      fc.property(
        fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 12 }),
        (graph) => {
          const log: string[] = [];
          const needs = graph.map((links, index) => (index ? links.map((link) => `${link % index}`) : []));
          const container = new Container(
            needs.map((dependencies, index) => ({
              token: `${index}`,
              dependencies,
              useFactory: logging(log, `${index}`),
            })),
          );
          for (let index = graph.length; index--;) container.get(`${index}`);
          const made = log.splice(0).map((entry) => entry.slice(1));
          container.dispose();
          expect(made).toHaveLength(graph.length);
          needs.forEach((names, index) => {
            for (const name of names) expect(made.indexOf(name)).toBeLessThan(made.indexOf(`${index}`));
          });
          expect(log).toEqual(made.reverse().map((name) => `-${name}`));
        },
      ),
      { seed: 2 },
    );
  });

  test('children end first, transients with the container that asked, values never, and nothing twice', () => {
    const log: string[] = [];
    const root = new Container([
      { token: 'single', useFactory: logging(log, 'single') },
      { token: 'again', useFactory: () => inject('single') },
      { token: 'each', useFactory: logging(log, 'each'), scope: 'transient' },
      { token: 'value', useValue: logging(log, 'value')() },
    ]);
    const child = root.createChild();
    for (const token of ['each', 'again', 'value']) child.get(token);
    root.dispose();
    root.dispose();
    expect(log).toEqual(['+each', '+single', '-each', '-single']);
  });

  test('a hook that throws or rejects is reported, and the others run', async () => {
    const log: string[] = [];
    const container = new Container([
      { token: 'good', useFactory: logging(log, 'good') },
      {
        token: 'bad',
        useFactory: () => ({
          onServiceInit: () => Promise.reject('late'),
          onServiceDestroy: () => JSON.parse('{'),
        }),
      },
    ]);
    const report = (container.report = vi.fn());
    container.get('good');
    container.get('bad');
    container.dispose();
    await vi.waitFor(() => expect(report.mock.calls).toEqual([['late'], [expect.any(SyntaxError)]]));
    expect(log).toEqual(['+good', '-good']);
  });

  test('a service whose init throws is not kept', () => {
    const onServiceInit = vi.fn().mockImplementationOnce(() => JSON.parse('{'));
    const container = new Container([{ token: 'flaky', useFactory: () => ({ onServiceInit }) }]);
    expect(() => container.get('flaky')).toThrow(SyntaxError);
    container.get('flaky');
    expect(onServiceInit).toHaveBeenCalledTimes(2);
  });

  test('a disposed child makes nothing more, but still reaches its parent', () => {
    const root = new Container([Clock]);
    const child = root.createChild([Client]);
    child.dispose();
    expect(() => child.get(Client)).toThrow('Client: its container is disposed');
    expect(child.get(Clock)).toBe(root.get(Clock));
  });

  test('a disposed child and a transient without a hook can be collected', async () => {
    const root = new Container([{ token: Clock, useClass: Clock, scope: 'transient' }]);
    const references = [new WeakRef(root.createChild()), new WeakRef(root.get(Clock))] as const;
    references[0].deref()!.dispose();
    await new Promise((resolve) => setTimeout(resolve));
    gc!();
    expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
    expect(root.has(Clock)).toBe(true);
  });
});

describe('errors', () => {
  const needing = (token: string, ...dependencies: any[]) => ({
    token,
    dependencies,
    useFactory: () => token,
  });

  test('a missing service names the path and the fix, each time', () => {
    const container = new Container([needing('a', 'b'), needing('b', Symbol('c'))]);
    expect(() => container.get('a')).toThrow(ServiceNotFoundError);
    expect(() => container.get('a')).toThrow(
      '[vitrine] a -> b -> Symbol(c): no provider for Symbol(c). Register it',
    );
  });

  test('a cycle names its path, through dependencies, inject() and aliases', () => {
    const container = new Container([
      needing('a', 'b'),
      { token: 'b', useFactory: () => inject('c') },
      { token: 'c', useExisting: 'a' },
      { token: 'self', useExisting: 'self' },
    ]);
    expect(() => container.get('a')).toThrow('a -> b -> c -> a: circular dependency');
    expect(() => container.get('self')).toThrow(CircularDependencyError);
  });

  test('optional covers the token itself, and not its dependencies', () => {
    const container = new Container([needing('a', 'b')]);
    expect(container.run(() => inject('b', { optional: true }))).toBeNull();
    expect(() => container.run(() => inject('a', { optional: true }))).toThrow('a -> b');
  });

  test.each([
    undefined,
    null,
    'name',
    {},
    { service: undefined },
    { token: 'a' },
    { token: 'a', useClass: undefined },
    { useValue: 1 },
  ])('the provider %j is refused', (provider: any) =>
    expect(() => new Container([provider])).toThrow(/the provider needs .*circular import/),
  );

  test('an undefined dependency and an unknown scope are named', () => {
    const container = new Container([needing('a', undefined), { ...needing('b'), scope: 'request' as any }]);
    expect(() => container.get('a')).toThrow(/a -> undefined.*circular import/);
    expect(() => container.get('b')).toThrow('b: unknown scope "request"');
  });
});
