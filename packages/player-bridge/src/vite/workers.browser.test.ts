import { launchChromium } from '@vitrine/test-kit';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { createProject } from './test-support/project';

test('workers run from file://, however they are written, and one that cannot is warned of', async () => {
  const project = createProject({
    'index.html':
      '<script src="screenly.js?version=1"></script><script type="module" src="/src/main.ts"></script>',
    'src/main.ts': `import Imported from './job?worker';
      const ask = (port) => new Promise((resolve) => {
        port.onmessage = ({ data }) => resolve(data);
        port.onerror = ({ message }) => resolve(message);
        setTimeout(resolve, 15000, 'no answer');
      });
      window.answers = Promise.all([
        new Worker(new URL('./job.ts', import.meta.url)),
        new Worker(
          new URL('job.ts', import.meta.url),
          { type: 'module', name: 'second' },
        ),
        new Imported({ name: 'third' }),
        new SharedWorker(new URL('./shared.ts', import.meta.url)).port,
      ].map(ask));
      window.never = () => new Worker('job.js');`,
    'src/job.ts': `import url from './data.txt';
      const beside = new URL('./data.txt', import.meta.url);
      Promise.all([url, beside].map((file) => fetch(file).then((response) => response.text())))
        .then((texts) => postMessage(self.name + texts.join('').length), (error) => postMessage(error.message));`,
    'src/shared.ts': "onconnect = ({ ports }) => ports[0].postMessage('shared');",
    'src/data.txt': 'x'.repeat(5000),
  });
  await project.build();
  expect(project.warnings).toEqual([expect.stringContaining('may not start the worker job.js')]);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(project.unzip()).href);
  const answers = await page.evaluate('answers');
  expect(answers).toEqual(['10000', 'second10000', 'third10000', 'shared']);
});
