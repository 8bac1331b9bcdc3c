import { directiveTable } from '@vitrine/template/language';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getLanguageService, newHTMLDataProvider, TextDocument } from 'vscode-html-languageservice';
import { toolsFolder } from './test-support/project';

// The service behind VS Code's HTML support, with the file that is shipped.
const data = JSON.parse(readFileSync(join(toolsFolder, 'dist/html-data.json'), 'utf8'));
const service = getLanguageService({ customDataProviders: [newHTMLDataProvider('vitrine', data)] });

function at(text: string) {
  const document = TextDocument.create('a.html', 'html', 1, text.replace('|', ''));
  return [document, document.positionAt(text.indexOf('|')), service.parseHTMLDocument(document)] as const;
}

test('an editor completes every directive', () => {
  const { items } = service.doComplete(...at('<p x:|>'));
  const inserted = items
    .filter(({ label }) => label.startsWith('x:'))
    .map(({ textEdit }) => textEdit!.newText);
  expect(inserted).toEqual(
    expect.arrayContaining(['x:if="$1"', 'x:else', 'x:on:click="$1"', 'x:switch:case="$1"']),
  );
  expect(new Set(inserted.map((text) => text.split(/[:=]/)[1]))).toEqual(
    new Set(Object.keys(directiveTable)),
  );
});

test('an editor explains a directive and its modifiers', () => {
  const { contents } = service.doHover(...at('<input x:mo|del="name">'))!;
  expect((contents as any).value).toMatch(/Binds a form control[^]*`\.trim`: Trims the text/);
});
