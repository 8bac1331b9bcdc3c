// @vitest-environment node
import { expect, test } from 'vitest';
import { compileStyles } from './compile-styles';
import { frameworks } from './test-support/frameworks';

const compile = (css, mode = 'emulated') => compileStyles([css], mode, 'id', '.card').sheets.join('');

test('scopes without a DOM, and adds no more than it must', () => {
  expect(compile(':host{top:0} :host p, b{top:1px}')).toBe(
    '[data-x-id]{top:0;}[data-x-id]:not(.x-none) p,[data-x-id] b{top:1px;}',
  );
});

test.each(['emulated', 'component', 'shadow'])('under %s, old CSS gets no new selector', (mode) => {
  const old = `html.a body > p, :root:not(.a), [data-theme=dark] b, :not(html):not(:host), :host:not(:host(.a)), .card p,
    :host(b.a):host(b) ::slotted(p), :host-context(.a):host-context(b) i, slot:not([name]), :host { top: 0 }
    :host { & > p { top: 0 } }`;
  const count = (css) => css.match(/:(is|where|has)\(|@scope|@layer/g)?.length ?? 0;
  expect(count(compile(old, mode))).toBe(0);
  expect(count(compile(frameworks.Bootstrap.css, mode))).toBe(count(frameworks.Bootstrap.css));
});

test('an inlined file of ten megabytes passes through', () => {
  const data = `data:,${'a'.repeat(10_000_000)}`;
  const css = `@keyframes k {} p { --a: url(${data}) "${data}"; animation: var(--a) }`;
  expect(compile(css).split(data)).toHaveLength(3);
});
