import { createProject, findingsIn, IMPORTS } from './project';

/** What the templates of the two tables are checked against. */
const shared = `${IMPORTS}
import { registerDirective } from '@vitrine/template';

export interface Dish { id: number; name: string; price: number; tags: string[]; chef?: { name: string } }
export type Order = { state: 'open'; table: number } | { state: 'paid'; sum: number; tip?: number };
export enum Level { Low = 'low', Full = 'full' }
const settings = defineSettings({ title: { type: 'text' }, seconds: { type: 'number' }, theme: { type: 'select', options: ['day', 'night'] } });
const player = connectPlayer({ settings });

registerDirective('flash', () => {});

export class Restaurant extends WidgetBase<typeof settings.defaults> {
  @xproperty() title = '';
  @xproperty() count = 0;
  @xproperty() open = false;
  @xproperty() stage: 'new' | 'checked' | 'booked' = 'new';
  @xproperty() dishes: Dish[] = [];
  @xproperty() chosen: Dish | null = null;
  @xproperty() order: Order = { state: 'open', table: 1 };
  @xproperty() day = new Date();
  @xproperty() anything: unknown;
  @xproperty() level = Level.Low;
  @xproperty() picks: string[] = [];
  @Prop() table = 1;
  readonly venue = 'Harbour';
  dish!: Dish;
  prices = new Map<string, number>();
  hours = { monday: 9, tuesday: 10 };
  labels: Record<string, string> = {};
  canvas?: HTMLCanvasElement;
  onDone?: () => void;
  guests = signal(2);
  doubled = computed(() => 4);
  lastOrder = signal<Order | undefined>(undefined);
  nested = signal({ inner: signal({ deep: signal(1) }) });
  either: Signal<string> | string = '';
  player = player;
  menu = player.resource(async () => ({ dishes: [] as Dish[], date: '' }));
  protected secret = 1;
  @xcomputed() get sum() { return 1; }
  total() { return 1; }
  closed() { return false; }
  arrow = () => true;
  async load() { return 1; }
  current(): Dish | undefined { return this.dishes[0]; }
  pictureOf(dish: Dish) { return signal(dish.name); }
  add(amount: number) { return amount; }
  say(text: string) { return text; }
  describe(dish: Dish) { return dish.name; }
  go(stage: 'new' | 'checked' | 'booked') { return stage; }
  press(event: KeyboardEvent) { return event; }
  point(event: MouseEvent) { return event; }
  fill(input: HTMLInputElement) { return input; }
  isPaid(order: Order): order is Order & { state: 'paid' } { return order.state === 'paid'; }
}

@Widget({ selector: 'dish-row', template: '<slot></slot>' })
class DishRow {
  @Prop() label = '';
  @Prop() maxCount = 1;
  @Prop() size: 'small' | 'large' = 'small';
  @Prop() tags: string[] = [];
  @Prop({ attribute: 'is-hot' }) hot = false;
  @Prop() private readonly note = '';
  @xproperty() inner = 0;
  @xevent() picked!: EventEmitter<Dish>;
  @xevent() soldOut!: EventEmitter<number>;
  @xevent({ name: 'change' }) changed!: EventEmitter<string>;
}

@Widget({ selector: 'div.badge[data-kind=round]', template: '{{ amount }}' })
export class Badge { @Prop() amount = 0; }

@Widget({ selector: '.in-place' })
export class InPlace { own = 1; }
`;

export type Case = string | { code: string };

const sourceOf = (each: Case, index: number) =>
  `${IMPORTS}import { Restaurant, type Dish } from './shared';\n${
    typeof each === 'string'
      ? `@Widget({ selector: '.case-${index}', templateUrl: './case-${index}.html' })\nexport class Menu extends Restaurant {}`
      : each.code.replaceAll('SELECTOR', `selector: '.case-${index}'`)
  }`;

/** Checks all cases in one program. A case is a template for a `Restaurant`, or the code of its own widgets. */
export function checkCases(cases: Case[], options: object) {
  const files = { 'shared.ts': shared };
  cases.forEach((each, index) => {
    files[`case-${index}.ts`] = sourceOf(each, index);
    if (typeof each === 'string') files[`case-${index}.html`] = each;
  });
  const findings = findingsIn(createProject(files, options));
  return {
    others: findings.filter(({ file }) => !file?.startsWith('case-')),
    of(each: Case) {
      const index = cases.indexOf(each);
      const found = findings.filter(({ file }) => file?.startsWith(`case-${index}.`));
      return { found, source: typeof each === 'string' ? each : sourceOf(each, index) };
    },
  };
}

export const DECORATORS = [
  ['standard decorators', {}],
  ['experimentalDecorators', { experimentalDecorators: true }],
] as const;
