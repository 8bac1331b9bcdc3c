import { expect, test } from 'vitest';
import { useTemplatePage } from '../test-support/page';
import { frameworks } from './test-support/frameworks';

const browser = useTemplatePage(
  {},
  `window.warnings = [];
   console.warn = (message) => warnings.push(message);
   // Custom properties show in what they are used for, and an animation in its keyframes.
   const standard = [...getComputedStyle(document.body)].filter((name) => name !== 'animation-name');
   window.read = (elements) => {
     const keyframes = [...elements].map((element) => element.getAnimations({ subtree: true }).map((animation) => {
       if (animation instanceof CSSTransition) return animation.finish();
       animation.pause();
       animation.currentTime = 100;
       return JSON.stringify(animation.effect.getKeyframes());
     }).join(''));
     return [...elements].flatMap((element, index) => ['', '::before', '::after'].flatMap((pseudo) => {
       const style = getComputedStyle(element, pseudo);
       if (pseudo && style.content === 'none') return [];
       const label = index + ' ' + element.localName + '.' + element.className + pseudo + ' ';
       return [label + keyframes[index], ...standard.map((name) => label + name + ': ' + style.getPropertyValue(name))];
     }));
   };`,
);

test.each([
  ['Bootstrap', {}],
  ['Bootstrap', { 'data-bs-theme': 'dark' }],
  ['Bulma', {}],
  ['Bulma', { 'data-theme': 'dark' }],
  ['Tailwind', {}],
])('%s, with %j on the page, is the same scoped as unscoped', { timeout: 60_000 }, async (name, theme) => {
  const result = await browser.page.evaluate(
    ({ css, markup, theme }) => {
      for (const name in theme) document.documentElement.setAttribute(name, theme[name]);
      // The margin of the body and the scroll bar would move everything.
      document.documentElement.style.overflow = 'hidden';
      document.body.style.margin = '0';
      const missingFrom = (all, some) => [...new Set(some).difference(new Set(all))].slice(0, 5);
      const show = (mode) => {
        document.body.innerHTML = `<div></div><div>${markup}</div>`;
        const [host, outside] = document.body.children;
        const root = mode === 'shadow' ? host.attachShadow({ mode: 'open' }) : host;
        root.innerHTML = markup;
        const elements = root.querySelectorAll('*');
        outside.style.cssText = 'position: absolute; top: 0';
        const before = read(outside.querySelectorAll('*'));
        const release = applyStyles(host, css, { mode });
        const seen = {
          inside: read(elements),
          leaked: missingFrom(before, read(outside.querySelectorAll('*'))),
        };
        release();
        return seen;
      };
      const unscoped = show('none');
      const modes = ['emulated', 'component', 'shadow'].map((mode) => {
        const { inside, leaked } = show(mode);
        return {
          mode,
          wrong: missingFrom(unscoped.inside, inside),
          lost: missingFrom(inside, unscoped.inside),
          leaked,
        };
      });
      return { modes, warnings, isNoticed: unscoped.leaked.length > 0 };
    },
    { ...frameworks[name], theme },
  );
  expect(result).toEqual({
    modes: ['emulated', 'component', 'shadow'].map((mode) => ({ mode, wrong: [], lost: [], leaked: [] })),
    warnings: [],
    isNoticed: true,
  });
});
