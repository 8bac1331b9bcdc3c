import { Prop, Widget, xinject } from '@vitrine/widget';
import type { PlaylistItem } from '../catalog';
import { Configs } from './configs';
import './list-setting';
import './plain-setting';

/** A form made from nothing but the example's `defineSettings` declaration. */
@Widget({
  selector: 'settings-form',
  templateUrl: './settings-form.html',
  styleUrls: ['./settings-form.css'],
  encapsulation: 'emulated',
})
export class SettingsForm {
  @xinject(Configs) configs!: Configs;
  @Prop() item!: PlaylistItem;
}
