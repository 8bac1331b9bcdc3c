import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Refusal } from '../refusal';

export type TypeScript = typeof import('typescript');

const OLDEST = [5, 5];
// TypeScript 7 is a native program, without the compiler's API.
const NEWEST_MAJOR = 6;
const INSTALL = `Run \`npm install -D typescript@${NEWEST_MAJOR}\`.`;

export function requireSupported(version: string): void {
  const [major, minor] = version.split('.').map(Number);
  const isOld = major < OLDEST[0] || (major === OLDEST[0] && minor < OLDEST[1]);
  if (!isOld && major <= NEWEST_MAJOR) return;
  const range = `${OLDEST.join('.')} to ${NEWEST_MAJOR}`;
  throw new Refusal(
    'check',
    `TypeScript ${version} is too ${isOld ? 'old' : 'new'}: it takes ${range}. ${INSTALL}`,
  );
}

/** The TypeScript of the project in `folder`, or else the one beside these tools. */
export function loadTypeScript(folder: string): TypeScript {
  for (const from of [join(folder, 'package.json'), import.meta.url]) {
    const require = createRequire(from);
    let version: string;
    try {
      ({ version } = require('typescript/package.json'));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') continue;
      throw error;
    }
    requireSupported(version);
    return require('typescript');
  }
  throw new Refusal('check', `TypeScript is not installed. ${INSTALL}`);
}
