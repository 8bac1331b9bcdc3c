import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterAll } from 'vitest';
import { checkProject } from '../check/check-project';

export const toolsFolder = join(import.meta.dirname, '../..');
const folders: string[] = [];
afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A file may mark what is expected to be found in it: «like this». */
export const unmarked = (text: string) => text.replace(/[«»]/g, '');

export function write(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? unmarked(content) : content);
  }
}

export const tsconfig = (options = {}, rest = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      types: [],
      skipLibCheck: true,
      ...options,
    },
    ...rest,
  });

export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'vitrine-tools-')));
  folders.push(folder);
  return folder;
}

/** A project outside the checkout, with the built packages, TypeScript and Vite installed. */
export function createProject(files: Record<string, string | Uint8Array>, options = {}) {
  const folder = emptyFolder();
  mkdirSync(join(folder, 'node_modules/@vitrine'), { recursive: true });
  for (const name of ['widget', 'reactivity', 'template', 'player-bridge', 'tools'])
    symlinkSync(join(toolsFolder, '..', name), join(folder, 'node_modules/@vitrine', name), 'junction');
  for (const name of ['typescript', 'vite'])
    symlinkSync(
      realpathSync(join(toolsFolder, 'node_modules', name)),
      join(folder, 'node_modules', name),
      'junction',
    );
  write(folder, { 'package.json': '{ "type": "module" }', 'tsconfig.json': tsconfig(options), ...files });
  return folder;
}

/** Checks a project. Gives each finding's file, its text with the finding marked, and what it says. */
export function findingsIn(folder: string) {
  return checkProject({ folder }).findings.map(({ file, span, severity, message }) => ({
    file: file && relative(folder, file.fileName),
    marked:
      span &&
      `${file!.text.slice(0, span.start)}«${file!.text.slice(span.start, span.end)}»${file!.text.slice(span.end)}`,
    says: `${severity}: ${message}`,
  }));
}

export const IMPORTS = `import { connectPlayer, defineSettings } from '@vitrine/player-bridge';
import { computed, reactive, signal, type Signal } from '@vitrine/reactivity';
import { html, inject, PLAYER, Prop, registerWidget, triggerUpdate, Watch, Widget, WidgetBase, xcomputed, xevent, xproperty, type EventEmitter } from '@vitrine/widget';
`;
