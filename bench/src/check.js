// Times `vitrine check` beside `tsc`: on the playground, and on generated projects of 20 and 200 widgets.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/packages.js';
import { printTable } from './statistics.js';

const ROUNDS = 3;
const commands = {
  tsc: [join(root, 'node_modules/typescript/bin/tsc')],
  check: [join(root, 'packages/tools/bin/vitrine.js'), 'check'],
};

/** Each widget has signals, a condition, a loop, a model and handlers, and nests the one before it. */
function widgetFiles(index) {
  const script = `import { signal } from '@vitrine/reactivity';
import { Prop, Widget, WidgetBase, xevent, xproperty, type EventEmitter } from '@vitrine/widget';

interface Dish { id: number; name: string; price: number }

@Widget({ selector: 'menu-${index}', templateUrl: './menu-${index}.html' })
export class Menu${index} extends WidgetBase<{ title: string }> {
  @Prop() limit = 10;
  @xproperty() query = '';
  @xevent() picked!: EventEmitter<number>;
  feed = signal<{ dishes: Dish[]; error?: string } | undefined>(undefined);
  priceOf(dish: Dish): string { return dish.price.toFixed(2); }
}`;
  const template = `<h1>{{ xctx.settings.title }}</h1>
<input x:model.trim="query" x:on:keydown.esc="query = ''">
<p x:if="feed.error" x:text="feed.error"></p>
<ul x:else>
  <li x:for="(dish, index) in feed.dishes.filter((each) => each.name.includes(query))" x:key="dish.id"
    x:class="{ over: index > limit }" x:on:click="picked.emit(dish.id)">{{ dish.name }} {{ priceOf(dish) }}</li>
</ul>
${index ? `<menu-${index - 1} x:prop:limit="limit - 1" x:on:picked="picked.emit($event.detail)" />` : ''}`;
  return { [`menu-${index}.ts`]: script, [`menu-${index}.html`]: template };
}

function createProject(folder, widgets) {
  mkdirSync(folder);
  symlinkSync(join(root, 'bench/node_modules'), join(folder, 'node_modules'), 'junction');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
  };
  const files = Object.assign({}, ...Array.from({ length: widgets }, (_, index) => widgetFiles(index)));
  files['tsconfig.json'] = JSON.stringify({ compilerOptions });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const printTime = `process.on('exit', () => console.log(process.cpuUsage().user + process.cpuUsage().system))`;

/** Processor time, which other work on the machine disturbs less than it does the clock's. */
function secondsOf(args, cwd) {
  const output = execFileSync(process.execPath, ['--import', `data:text/javascript,${printTime}`, ...args], {
    cwd,
  });
  return Number(/\d+\s*$/.exec(output)) / 1e6;
}

const scratch = mkdtempSync(join(tmpdir(), 'vitrine-bench-'));
try {
  const projects = {
    Playground: join(root, 'apps/playground'),
    'Its examples': join(root, 'apps/playground/examples'),
    '20 widgets': createProject(join(scratch, '20'), 20),
    '200 widgets': createProject(join(scratch, '200'), 200),
  };
  const rows = Object.entries(projects).map(([name, folder]) => {
    const rounds = Array.from({ length: ROUNDS }, () =>
      Object.values(commands).map((args) => secondsOf(args, folder)),
    );
    const [tsc, check] = [0, 1].map((column) => Math.min(...rounds.map((round) => round[column])));
    return [name, `${tsc.toFixed(1)} s`, `${check.toFixed(1)} s`, (check / tsc).toFixed(2)];
  });
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, the least processor time of ${ROUNDS} runs in turn`,
  );
  printTable(['Project', 'tsc', 'vitrine check', 'Ratio'], rows);
} finally {
  rmSync(scratch, { recursive: true });
}
