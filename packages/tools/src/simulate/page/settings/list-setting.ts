import type { SettingsField } from '@vitrine/player-bridge';
import { nextTick, Prop, Widget, WidgetBase, xevent, type EventEmitter } from '@vitrine/widget';

type ListField = Extract<SettingsField, { type: 'list' }>;

/** The rows of a list field: values, or objects with fields of their own. */
@Widget({ selector: 'list-setting', templateUrl: './list-setting.html' })
export class ListSetting extends WidgetBase {
  @Prop() field!: ListField;
  @Prop() rows: unknown[] = [];
  @xevent({ bubbles: false }) edited!: EventEmitter<unknown[]>;

  /** An object goes by its first value, and a secret by its number. */
  titleOf(row: unknown, index: number): string {
    const { fields, item } = this.field;
    const [name, field] = fields ? Object.entries(fields)[0] : ['', item!];
    const title = fields ? (row as Record<string, unknown>)[name] : row;
    return String((field.type !== 'secret' && title) || `Row ${index + 1}`);
  }

  replace(index: number, row: unknown): void {
    this.edited.emit(this.rows.with(index, row));
  }

  async add(): Promise<void> {
    const { fields, item } = this.field;
    const defaults = Object.entries(fields ?? {}).map(([key, field]) => [key, field.default]);
    this.edited.emit([...this.rows, fields ? Object.fromEntries(defaults) : item!.default]);
    await nextTick();
    const row = [...this.xctx.container.querySelectorAll('.row')].at(-1)!;
    row.querySelector('details')?.setAttribute('open', '');
    row.querySelector<HTMLElement>('input, select, textarea')!.focus();
  }

  remove(index: number): void {
    // Only the last row's element goes, and with it the button that has the focus.
    if (index === this.rows.length - 1) this.xctx.container.querySelector<HTMLElement>('.add')!.focus();
    this.edited.emit(this.rows.toSpliced(index, 1));
  }
}
