import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packages, root } from '../scripts/packages.js';
import { readMarkdown } from './test-support/markdown';
import { writeFiles } from './test-support/project';

function pagesIn(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^(\..*|node_modules|dist|api|CHANGELOG\.md)$/.test(entry.name)) return [];
    return entry.isDirectory() ? pagesIn(path) : path.endsWith('.md') ? [path] : [];
  });
}

const pages = pagesIn('');

test.each(pages)('the links of %s lead somewhere', (page) => {
  const { links } = readMarkdown(join(root, page));
  const broken = links.filter((link) => {
    if (/^(https?|mailto):/.test(link)) return !URL.canParse(link);
    const [path, anchor] = decodeURIComponent(link).split('#');
    const target = path ? join(root, dirname(page), path) : join(root, page);
    if (!existsSync(target) || relative(root, target).startsWith('..')) return true;
    return Boolean(anchor) && target.endsWith('.md') && !readMarkdown(target).anchors.has(anchor);
  });
  expect(broken).toEqual([]);
});

// Inside this workspace, so that the samples find the built packages, Vite and vitest.
const cache = join(import.meta.dirname, 'node_modules/.cache');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'samples-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A block that repeats a file name starts a new set of files, which begins as a copy of the earlier set. */
function samplesOf(page: string) {
  const blocks = readMarkdown(join(root, page)).blocks.filter(({ language }) =>
    /^(ts|typescript|js|javascript)$/.test(language),
  );
  let files: Record<string, string> = {};
  let version = 0;
  return blocks.map(({ language, file, code, line }) => {
    const name = file ?? `line-${line}.${language.startsWith('t') ? 'ts' : 'js'}`;
    if (name in files) version++;
    files = { ...files, [name]: code };
    writeFiles(join(folder, page, String(version)), files);
    return { page, line, path: join(folder, page, String(version), name) };
  });
}

describe('code samples', () => {
  const samples = pages.flatMap(samplesOf);
  let program: ts.Program;

  beforeAll(() => {
    writeFiles(folder, { 'package.json': '{ "type": "module" }' });
    // Installed from git, the same entries are called `vitrine/widget` and so on.
    const paths = packages.flatMap(({ folder, entries }) =>
      entries.map(({ specifier, files }) => [specifier.slice(1), [join(folder, files.import.types)]]),
    );
    program = ts.createProgram(
      samples.map(({ path }) => path),
      {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        allowJs: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        moduleDetection: ts.ModuleDetectionKind.Force,
        types: ['vite/client'],
        paths: Object.fromEntries(paths),
      },
    );
  });

  // Blocks of JavaScript are checked for their syntax only.
  test.each([...new Set(samples.map(({ page }) => page))])('of %s compile', (page) => {
    const problems = samples
      .filter((sample) => sample.page === page)
      .flatMap(({ path, line }) => {
        const file = program.getSourceFile(path)!;
        return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
          ({ start = 0, messageText }) =>
            `${page}:${line + file.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
        );
      });
    expect(problems).toEqual([]);
  });
});
