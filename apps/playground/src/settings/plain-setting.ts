import type { SettingsField } from '@vitrine/player-bridge';
import { Prop, Widget, xevent, xproperty, type EventEmitter } from '@vitrine/widget';

let count = 0;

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
