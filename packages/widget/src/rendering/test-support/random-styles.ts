// Makes a sheet and markup from a seed. Where a shadow root has no word for something, the sheet has «ours¦native».
export const RULE_LIMIT = 40;
export const CONTESTED = ['z-index', 'order', 'column-count'];

/** Stands for the host, with the specificity of `selector`. */
const weighing = (host, selector) => `:is(:where(${host}), :not(*) ${selector})`;

export function randomCase(seed: number) {
  const random = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const chance = (share) => random() < share;
  const pick = (...choices) => {
    const choice = choices[Math.floor(random() * choices.length)];
    return typeof choice === 'function' ? choice() : choice;
  };
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, (_, at) => make(at));
  // Without shadow DOM, `:has()` also sees what is in a slot.
  const hasSlots = chance(0.35);
  const hasRoots = chance(0.35);

  const attributes = () =>
    ` class="${['a', 'b', 'c:d'].filter(() => chance(0.45)).join(' ')}"` +
    (chance(0.2) ? ' id="i"' : '') +
    (chance(0.3) ? ' title="x, {&"' : '');
  const slots = hasSlots ? ['<slot></slot>', '<slot name="n" class="a"></slot>'] : [];
  const elements = (depth) =>
    some(3, () => {
      const type = pick('div', 'b', 'u');
      const slot = (chance(0.3) && slots.pop()) || '';
      return `<${type}${attributes()}>${slot}${depth && chance(0.7) ? elements(depth - 1) : ''}</${type}>`;
    }).join('');

  const feature = () => pick('.a', '.a', '.b', '.b', '.c\\:d', '.\\61 ', '#i', '[title]', '[title="x, {&"]');
  const plain = () => pick(feature, feature, () => pick('div', 'b', '*') + pick('', feature), ':not(.a)');
  const host = () =>
    pick(':host', ':host', ':HOST', () => `:host(${plain()})`, () => `:host-context(${plain()})`, () =>
      pick(':host(.a, .b)', ':host.a', ':host(.a):host(div)', ':host(:is(.b, div .a))', ':host(div .a)', ':host-context(.a):host-context(div.b)'),
    ); // prettier-ignore
  const root = (isSubject) =>
    pick(
      '«:root¦:host»',
      `«html¦${weighing(':host', 'html')}»`,
      `«body¦${isSubject ? ':host' : weighing(':host', 'body')}»`,
      `«html.a¦${weighing(':host-context(html.a)', 'html.a')}»`,
      `«:root:not(.b)¦${weighing(':host-context(html:not(.b))', '.a.b')}»`,
    );
  const list = (depth, make = complex) => some(2, () => make(depth)).join(pick(',', ' , '));
  const functional = (depth) =>
    pick(
      () => `${pick(':is', ':where')}(${list(depth - 1)})`,
      () => `:not(${list(depth - 1, (left) => complex(left, true))})`,
      () =>
        hasSlots ? '.a' : `:has(${pick('', '> ', '+ ', '~ ')}${pick(plain, `:is(${plain()} ${plain()})`)})`,
      () => `:nth-child(odd of ${plain()} ${plain()})`,
      () => pick(':first-child', ':last-child', ':nth-child(2n + 1)'),
    );
  // Against the specification, Chromium at times lets `*::before`, `*:is(:host)` and a bare `:has()` match the host.
  const compound = (depth) =>
    depth && chance(0.4)
      ? (pick('', '', plain) + functional(depth))
          .replace(/^\*/, '')
          .replace(/^:has/, pick('div:has', '.a:has'))
      : plain();
  const combinator = () => pick(' ', ' ', ' ', '>', ' > ', ' + ', '~', ' /* , */ ');
  function complex(depth, isNegated = false) {
    const rest = chance(0.55) ? some(2, () => combinator() + compound(depth)).join('') : '';
    // How a negation treats a host without features depends, in Chromium, on the order of its parts.
    if (isNegated) return pick(plain, plain, ':host', () => `:host(${plain()})`) + rest;
    if (hasRoots && depth === 2 && chance(0.3)) return root(!rest) + rest;
    return (chance(0.3) ? host() : compound(depth)) + rest;
  }
  const slotted = () =>
    pick('', '', ':host ', () => `${host()} `, () => `${plain()} `, 'div > ') +
    pick('', '', 'slot', 'slot[name=n]', 'slot:not([name])', '.a') +
    `::slotted(${pick(plain, plain, plain, '.a, .b')})`; // prettier-ignore
  const topLevel = () =>
    (
      (hasSlots && chance(0.4) ? slotted() : complex(2)) + (chance(0.1) ? pick('::before', ':before') : '')
    ).replace(/^\*:/, 'b:');
  const nested = (parent) =>
    pick(
      () => pick('', '> ', '+ ', '& ', '& > ', '& ~ ') + compound(1),
      () => `&${feature()}`,
      () => pick('&', '& &', '&::before', ':is(&, .b) > *', '.a:not(&)', ':where(& > :not(:last-child))'),
      // `.a :host` asks about the page, which a shadow root cannot.
      () => (/host/i.test(parent) ? '& b' : pick(`${plain()} &`, `${plain()} + &`, 'b&', ':not(&)')),
    );

  const names = ['fade', 'progress', '"slide in"', 'reverse', '\\66 ade', 'slide\\ in', '"fade"', 'unknown'];
  const name = () => pick(...names);
  const animation = () =>
    pick(
      () => `animation: ${pick('', 'reverse ', 'steps(2, end) ')}${name()} 9s paused`,
      () => `animation: 9s paused ${pick('var(--p)', 'var(--q)', `var(--unset, ${name()})`)}`,
      () => `animation: 9s paused; animation-name: ${name()}, ${pick(name, 'var(--q)')}`,
      () => `--p: ${name()}`,
      () => `--q: ${pick(name, 'var(--p)')}`,
      () => `cursor: ${pick('var(--p)', 'var(--q)', 'progress')}`,
    );
  let count = 0;
  const declarations = () =>
    ++count > RULE_LIMIT
      ? ''
      : `--rule-${count}: 1; ${pick(...CONTESTED)}: ${count}${chance(0.1) ? ' !important' : ''};` +
        (chance(0.4) ? `${animation()};` : '');
  const group = () =>
    pick('@media all', '@media print', '@supports (top: 0)', '@layer one', '@layer two', '@layer one.inner', '@layer', '@container (min-width: 1px)'); // prettier-ignore
  const block = (selectors, depth) => {
    // The page's roots, and what is in slots, are not parents in any sheet that a shadow root could check.
    if (!depth || /«|slotted/.test(selectors) || chance(0.65)) return `${selectors}{${declarations()}}`;
    const inner = () =>
      chance(0.3)
        ? `${group()}{${declarations()}}`
        : block(some(2, () => nested(selectors)).join(), /host/i.test(selectors) ? 0 : depth - 1);
    return `${selectors}{${declarations()}${some(2, inner).join('')}${pick('', declarations)}}`;
  };
  const scope = () => {
    const rule = () => `${pick(plain, ':scope', `:scope > ${plain()}`, `${plain()} ${plain()}`, `${plain()} :scope *`, `> ${plain()}`)}{${declarations()}}`; // prettier-ignore
    const start = pick('', ' (:host)', () => ` (${plain()})`, () => ` (${complex(1)})`); // prettier-ignore
    return `@scope${start}${pick('', () => ` to (${plain()})`)}{${some(2, rule).join('')}}`;
  };
  const rule = (depth) => {
    if (depth && chance(0.2)) return `${group()}{${some(2, () => rule(depth - 1)).join('')}}`;
    if (chance(0.1)) return scope();
    if (chance(0.15)) return `@keyframes ${pick(...names.slice(0, -1))}{from,to{flex-grow:${++count}}}`;
    return block(some(2, topLevel).join(), 2);
  };

  const sheet = pick('', '@layer two, one;') + some(12, () => rule(2)).join('\n');
  const template = elements(2) + slots.join('');
  const content = hasSlots
    ? some(4, () => `<b${attributes()}${pick('', ' slot="n"')}><u class="a"></u></b>`)
    : [];
  const css = sheet.replace(/«(.*?)¦.*?»/g, '$1');
  const damage = (text) => {
    const at = Math.floor(random() * text.length);
    const junk = pick(...'{}()[];,"\'\\@&+:\n ', '', '/*', '*/', 'url(', '--x:', ', * ');
    return text.slice(0, at) + junk + text.slice(at + pick(0, 0, 1, 4));
  };
  return {
    damagedCss: some(6, () => damage).reduce((text, change) => change(text), css),
    css,
    nativeCss: sheet.replace(/«.*?¦(.*?)»/g, '$1'),
    template,
    rootClass: pick('', 'a', 'b'),
    page: `<div${attributes()}><u${attributes()}></u><div data-host${attributes()}>${content.join('')}</div>${elements(1)}</div>`,
  };
}
