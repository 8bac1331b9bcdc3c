import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packages, root } from '../scripts/packages.js';

const scratch = mkdtempSync(join(tmpdir(), 'vitrine-api-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** The others are where the packages and compiled code meet, and any release may change them. */
const isForUsers = ({ specifier }) => !/\/(internal|compiled|language)$/.test(specifier);

const entries = packages.flatMap(({ folder, entries }) =>
  entries.filter(isForUsers).map(({ specifier, files }) => ({
    specifier,
    folder,
    types: join(folder, files.import.types),
    report: `${specifier.replace('@vitrine/', '').replace('/', '-')}.api.md`,
  })),
);

const configure = ({ folder, types, report }: (typeof entries)[number]) =>
  ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            strict: true,
            target: 'esnext',
            module: 'nodenext',
            types: [],
            skipLibCheck: true,
          },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that is not exported is a promise all the same, if an export mentions it.
        includeForgottenExports: true,
      },
    },
  });

let compilerState: CompilerState;

test.each(entries)(
  'api/ describes $specifier; after a change that is meant, run `npm run api`',
  async (entry) => {
    const additionalEntryPoints = entries.map(({ types }) => types);
    compilerState ??= CompilerState.create(configure(entry), { additionalEntryPoints });
    const { errorCount } = Extractor.invoke(configure(entry), {
      compilerState,
      localBuild: true,
      messageCallback: (message) => void (message.handled = message.logLevel !== 'error'),
    });
    expect(errorCount).toBe(0);

    // Without remarks on documentation and release tags, so that only a change of the API changes the report.
    const [, declarations] = /```ts\n([^]*)```/.exec(readFileSync(join(scratch, entry.report), 'utf8'))!;
    const code = declarations.replace(/^ *\/\/.*\n/gm, '').trim();
    const report = `# ${entry.specifier}\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${code}\n\`\`\`\n`;
    await expect(report).toMatchFileSnapshot(join(root, 'api', entry.report));
  },
);

test('api/ has no report of an entry that is gone', () => {
  const expected = entries.map(({ report }) => report);
  expect(readdirSync(join(root, 'api')).filter((name) => !expected.includes(name))).toEqual([]);
});
