import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const examples = new URL('../examples/', import.meta.url);
const stylesheets = readdirSync(examples, { recursive: true, encoding: 'utf8' }).filter((file) =>
  /^[^/\\]+[/\\][^/\\]+\.css$/.test(file),
);
const tooNew =
  /[\s;{]((row-|column-)?gap|inset|aspect-ratio|(margin|padding|inset)-(inline|block)[\w-]*):|\b(clamp|min|max|color-mix|light-dark)\(|:(is|where|has|focus-visible)\b|\d[dsl]v[hw]\b|&/g;

test.each(stylesheets)('%s keeps to the CSS of Chrome 60', (file) => {
  expect(readFileSync(new URL(file, examples), 'utf8').match(tooNew)).toBeNull();
});
