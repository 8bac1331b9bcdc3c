import { vitrine as packager, type VitrineOptions as PackagerOptions } from '@vitrine/player-bridge/vite';
import type { Plugin } from 'vite';
import { Refusal } from '../refusal';
import { checkBuild } from './check-build';
import { checkDevServer } from './check-dev-server';

export interface VitrineOptions extends PackagerOptions {
  /** Whether what `vitrine check` finds fails a build, and shows in the dev server's overlay. Default: `true`. */
  check?: boolean;
}

/**
 * Checks the project and its templates, compiles decorators, inlines `templateUrl` and `styleUrls`, and makes
 * `vite build` write a package for a player.
 *
 * @example
 * // vite.config.ts
 * export default defineConfig({ plugins: [vitrine({ name: 'menu-board' })] });
 */
export function vitrine({ check = true, ...others }: VitrineOptions = {}): Plugin[] {
  if (typeof check !== 'boolean')
    throw new Refusal('vitrine()', `check is ${JSON.stringify(check)}. Give true or false.`);
  return [...packagerWith(others), ...(check ? [checkBuild(), checkDevServer()] : [])];
}

/** The packager refuses an unknown option with a list of its own, to which ours belong too. */
function packagerWith(options: PackagerOptions): Plugin[] {
  try {
    return packager(options);
  } catch (error) {
    if (error instanceof Error)
      error.message = error.message.replace(/there is no option ".*"\. Use /, '$&check, ');
    throw error;
  }
}
