import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install, run, writeFiles } from '../test-support/project';
import { projectFolder, tarballOf } from './packed';

const programs = [
  {
    name: 'reactivity',
    needs: [],
    imports: 'flushSync, reactive, watchEffect',
    program: `const cart = reactive([]);
      let count;
      watchEffect(() => { count = cart.length; });
      cart.push('tea', 'cake');
      flushSync();
      console.log(count);`,
    prints: '2',
  },
  {
    name: 'di',
    needs: [],
    imports: 'Container, createServiceToken',
    program: `const PORT = createServiceToken('PORT');
      const container = new Container();
      container.register({ token: PORT, useFactory: () => 80 });
      console.log(container.get(PORT));`,
    prints: '80',
  },
  {
    name: 'template',
    needs: ['reactivity'],
    imports: 'compileExpression',
    program: "console.log(compileExpression('items.map(n => n * 2).join()')({ items: [1, 2] }));",
    prints: '2,4',
  },
  {
    name: 'player-bridge',
    needs: ['reactivity'],
    imports: 'connectPlayer, defineSettings',
    program: `const host = { connect(emit) { emit('init', { size: ' 12 ' }); emit('start'); } };
      const player = connectPlayer({ host, settings: defineSettings({ size: { type: 'number' } }) });
      console.log(player.phase.value, player.settings.value.size + 1);`,
    prints: 'playing 13',
  },
];

test.each(programs)('$name works alone, without a DOM, and brings no tooling', async (each) => {
  const { name, needs, imports, program, prints } = each;
  const folder = projectFolder(`only-${name}`);
  await install(folder, [name, ...needs].map(tarballOf));
  const installed = readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.'));
  expect(installed).toEqual(name === 'di' ? ['@vitrine'] : ['@preact', '@vitrine']);

  writeFiles(folder, {
    'main.mjs': `import { ${imports} } from '@vitrine/${name}';\n${program}`,
    'main.cjs': `const { ${imports} } = require('@vitrine/${name}');\n${program}`,
  });
  for (const file of ['main.mjs', 'main.cjs'])
    expect((await run(folder, process.execPath, file)).trim()).toBe(prints);
});
