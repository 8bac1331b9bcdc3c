// Packs the built packages into the given folder, `packed` by default. pnpm does the packing, because it
// resolves `workspace:` versions and adds the licence.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packages, root } from './packages.js';

const destination = resolve(root, process.argv[2] ?? 'packed');
const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');

mkdirSync(destination, { recursive: true });
for (const name of readdirSync(destination)) {
  if (/^vitrine-.*\.tgz$/.test(name)) rmSync(join(destination, name));
}
for (const { name, folder } of packages) {
  // No version in the name, so that a project's `file:` dependencies survive an update.
  const tarball = join(destination, `vitrine-${name}.tgz`);
  execFileSync(process.execPath, [pnpm, 'pack', '--out', tarball], { cwd: folder });
  console.log(tarball);
}
