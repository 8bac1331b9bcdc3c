import { Prop, Widget, xinject } from '@vitrine/widget';
import type { Item } from '../player/programme';
import { Configs } from './configs';

/** A form made from nothing but the item's `defineSettings` declaration. */
@Widget({
  selector: 'settings-form',
  templateUrl: './settings-form.html',
  styleUrls: ['./settings-form.css'],
  encapsulation: 'emulated',
})
export class SettingsForm {
  @xinject(Configs) configs!: Configs;
  @Prop() item!: Item;
  /** Where Yodeck's form can be downloaded, if anywhere. */
  @Prop() formAddress = '';
}
