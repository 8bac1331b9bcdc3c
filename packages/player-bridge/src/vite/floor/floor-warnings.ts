import { dirname, isAbsolute, relative } from 'node:path';
import type { Plugin } from 'vite';
import { isPageBuild } from '../classic-script';
import { nearestPackage } from '../nearest-package';
import { parse } from '../syntax';
import { survey, type Survey } from './survey';

/** Vitrine's own tests hold it to the floor. */
const OWN_PACKAGES = /^(vitrine|@vitrine\/(reactivity|di|template|player-bridge|widget))$/;

interface Surveyed extends Survey {
  /** A dependency's name, or a file of the project. */
  subject: string;
  isDependency: boolean;
}

/** The Chrome that `build.target` names. Without one the author has chosen other engines. */
function chromeOf(target: string | string[] | false): number {
  return Math.min(
    ...[target].flat().map((engine) => Number(/^chrome(\d+)/.exec(`${engine}`)?.[1] ?? Infinity)),
  );
}

/** What `subject` relies on, unless it tests for it or anything in the script supplies it. */
function unguardedIn(subject: string, modules: Surveyed[], floor: number): string[] {
  const own = modules.filter((module) => module.subject === subject);
  // A project often tests for an API in one file, and uses it in another.
  const neighbours = own[0].isDependency ? own : modules.filter(({ isDependency }) => !isDependency);
  return [...new Map(own.flatMap(({ uses }) => [...uses]))]
    .filter(([, { name, chrome }]) => chrome > floor && !neighbours.some(({ tested }) => tested.has(name)))
    .filter(([, { name }]) => !modules.some(({ defined }) => defined.has(name)))
    .map(([label, { chrome }]) => `${label} (Chrome ${chrome})`);
}

/** Warns of the APIs that the script, after tree-shaking, relies on and an old player lacks. */
export function floorWarnings(): Plugin {
  return {
    name: 'vitrine:floor-warnings',
    apply: isPageBuild,
    renderChunk(_, chunk) {
      const { root, build } = this.environment.config;
      const floor = chromeOf(build.target);
      if (floor === Infinity) return;
      const modules = Object.entries(chunk.modules).flatMap(([id, { code }]): Surveyed[] => {
        const [file] = id.split('?');
        if (!code || !isAbsolute(file)) return [];
        const isDependency = file.includes('/node_modules/');
        const { name = file } = nearestPackage(dirname(file));
        const isOwn = OWN_PACKAGES.test(name) && (isDependency || name !== 'vitrine');
        const program = !isOwn && parse(this, code, 'module.js');
        if (!program) return [];
        return [{ ...survey(program), isDependency, subject: isDependency ? name : relative(root, file) }];
      });
      for (const subject of new Set(modules.map((module) => module.subject))) {
        const apis = unguardedIn(subject, modules, floor);
        if (!apis.length) continue;
        this.warn(
          `[vitrine] ${subject}: it uses ${apis.join(', ')}, and a player with Chrome ${floor} fails there. ` +
            'Test for each first, import a polyfill, or raise build.target if your players are newer.',
        );
      }
    },
  };
}
