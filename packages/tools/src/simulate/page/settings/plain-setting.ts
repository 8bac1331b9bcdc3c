import type { SettingsField } from '@vitrine/player-bridge';
import { Prop, Widget, xevent, xproperty, type EventEmitter } from '@vitrine/widget';

let count = 0;

/** These are typed as free text, as on a player's form, so that the widget's own reading can be tried. */
const TEXT_ATTRIBUTES: Partial<Record<SettingsField['type'], object>> = {
  url: { inputmode: 'url', placeholder: 'https://example.com/news.xml', spellcheck: 'false' },
  secret: { type: 'password', autocomplete: 'off' },
  time: { placeholder: '09:30' },
  timeZone: { placeholder: 'Europe/Berlin', spellcheck: 'false' },
  locale: { placeholder: 'de-DE', spellcheck: 'false' },
};

/** The control for one field that is not a list. */
@Widget({ selector: 'plain-setting', templateUrl: './plain-setting.html' })
export class PlainSetting {
  @Prop() field!: SettingsField;
  @Prop() current: unknown;
  /** In place of the field's own. */
  @Prop() label = '';
  @xevent({ bubbles: false }) edited!: EventEmitter<unknown>;
  @xproperty() problem = '';

  readonly id = `setting-${++count}`;

  /** What `x:model` reads and writes. The value itself belongs to the parent. */
  get value(): unknown {
    return this.current;
  }

  set value(value: unknown) {
    this.edited.emit(value);
  }

  get attributes(): object {
    const described = this.problem || this.field.help;
    return { id: this.id, 'aria-describedby': described ? `${this.id}-help` : null };
  }

  get textAttributes(): object | undefined {
    return TEXT_ATTRIBUTES[this.field.type];
  }

  readPicture(input: HTMLInputElement): void {
    const [file] = input.files!;
    input.value = '';
    if (!file) return;
    this.problem = file.type.startsWith('image/')
      ? ''
      : `${file.name} is not an image. Choose a PNG, JPEG or SVG.`;
    if (this.problem) return;
    const reader = new FileReader();
    reader.onload = () => (this.value = reader.result);
    reader.onerror = () => (this.problem = `${file.name} could not be read. Choose it again.`);
    reader.readAsDataURL(file);
  }
}
