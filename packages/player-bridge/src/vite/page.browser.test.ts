import { launchChromium, type Browser, type Page } from '@vitrine/test-kit';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createProject, svg, widgetWith } from './test-support/project';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

async function open(url: string) {
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return page;
}

// Each image has its own width. The padded ones are too large for Vite to make data URLs of them.
const files = {
  'src/main.ts': `import './page.css';
    ${widgetWith("{ templateUrl: './view/a.html', styleUrls: ['./view/a.css'] }")}
    const show = (url) => document.body.append(Object.assign(new Image(), { src: url }));
    show(new URL('./view/nine.svg', import.meta.url).href);
    setTimeout(() => import('./late').then((late) => show(late.url)));`,
  'src/late.ts': "export { default as url } from './view/ten.svg';",
  'src/page.css': 'h1 { color: rgb(1, 2, 3) }',
  'src/view/a.html': `<h1>Καλημέρα</h1>
    <img src=one.svg><img src='./two%20(b).svg#part'><img srcset="../three.svg 1x"><img src="/four.svg">
    <img src="five.svg"><p style='background: url(six.svg)'></p><p class="seven"></p><p class="eight"></p>`,
  'src/view/a.css': '@import "./parts/b.css"; .seven { background: url("./seven (b).svg") }',
  'src/view/parts/b.css': '.eight { background: url(eight.svg) }',
  'src/view/one.svg': svg(1),
  'src/view/two (b).svg': svg(2),
  'src/three.svg': svg(3),
  'public/four.svg': svg(4),
  'public/five.svg': svg(5),
  'src/view/six.svg': svg(6),
  'src/view/seven (b).svg': svg(7, 5000),
  'src/view/parts/eight.svg': svg(8, 5000),
  'src/view/nine.svg': svg(9, 5000),
  'src/view/ten.svg': svg(10, 5000),
};

async function expectEverythingShown(page: Page) {
  await page.waitForFunction('document.images.length === 7 && [...document.images].every((i) => i.complete)');
  const widths =
    await page.evaluate(`Promise.all([...document.querySelectorAll('img, p')].map(async (element) => {
    const image = new Image();
    image.src = element.currentSrc ?? JSON.parse(getComputedStyle(element).backgroundImage.slice(4, -1));
    return image.decode().then(() => image.width, () => image.src);
  }))`);
  expect(widths).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(await page.textContent('h1')).toBe('Καλημέρα');
  expect(await page.evaluate("getComputedStyle(document.querySelector('h1')).color")).toBe('rgb(1, 2, 3)');
}

test('the unzipped package finds its script, styles and images from file://', async () => {
  const project = createProject(files);
  await project.build();
  expect(project.warnings).toEqual([]);
  await expectEverythingShown(await open(pathToFileURL(project.unzip()).href));
});

test('a page saved as UTF-16 is packaged as UTF-8', async () => {
  const html =
    '\ufeff<meta charset="utf-16"><h1>日本</h1><script type="module">document.title = "é"</script>';
  const project = createProject({ 'index.html': Buffer.from(html, 'utf16le') });
  await project.build();
  const page = await open(pathToFileURL(project.unzip()).href);
  expect([await page.textContent('h1'), await page.title()]).toEqual(['日本', 'é']);
});

test('the dev server shows the same, and follows edits to a template, a stylesheet and its imports', async () => {
  const project = createProject(files);
  const server = await (await project.serve()).listen();
  const page = await open(server.resolvedUrls!.local[0]);
  await expectEverythingShown(page);

  const edit = async (path: string, content: string, condition: string) => {
    await expect.poll(() => server.ws.clients.size).toBe(1);
    project.write({ [`src/view/${path}`]: content });
    await page.waitForFunction(`(h2 => h2 && ${condition})(document.querySelector('h2'))`);
  };
  await edit('a.html', '<h2>New</h2>', "h2.textContent === 'New'");
  await edit('parts/b.css', 'h2 { order: 1 }', "getComputedStyle(h2).order === '1'");
  await edit('a.css', 'h2 { order: 2 }', "getComputedStyle(h2).order === '2'");
});
