// @vitest-environment node
import { expect, test } from 'vitest';
import { cssReferences, markupReferences } from './asset-references';

test.each([
  [`<IMG alt="a > b src=no" SRC='a.png'><img src=b.png>`, ['a.png', 'b.png']],
  ['<img srcset="a.png, b.png 2x,c,d.png 3x">', ['a.png', 'b.png', 'c,d.png']],
  ['<video poster="a.png"><source src="b.mp4"><track src="c.vtt"></video>', ['a.png', 'b.mp4', 'c.vtt']],
  ['<svg><image xlink:href="a.png"/><use href="b.svg#c"/></svg>', ['a.png', 'b.svg#c']],
  ['<link rel="stylesheet" href="a.css"><link rel="canonical" href="no">', ['a.css']],
  [`<p style="background: url('a b.png'), url(&quot;c.png&quot;)">`, ['a b.png', 'c.png']],
  ['<style>/* <img src="no"> */ p { background: url(a.png) }</style>', ['a.png']],
  ['<!-- <img src="no"> --><a href="no">url(no)</a><textarea><img src="no"></textarea>', []],
  ['<img x:attr:src="no" data-src="no" src="">', []],
])('finds what %s loads', (markup, urls) => {
  const references = markupReferences(markup);
  expect(references.map(({ url }) => url)).toEqual(urls);
  expect(references.map(({ start, end }) => markup.slice(start, end))).toEqual(urls);
});

test('finds imports and URLs in CSS, but not in comments, strings or namespaces', () => {
  const css = `@import "a.css"; @import url(b.css); @namespace svg url(no); /* url(no) */
    p { content: "url(no)"; background: URL( 'c (1).png' ) }`;
  expect(cssReferences(css).map(({ url }) => url)).toEqual(['a.css', 'b.css', 'c (1).png']);
});
