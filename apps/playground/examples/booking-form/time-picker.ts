import { Prop, Widget, xevent, type EventEmitter } from '@vitrine/widget';

@Widget({
  selector: 'time-picker',
  template: `
    <fieldset>
      <legend>Time</legend>
      <div>
        <label x:for="time in times">
          <input type="radio" name="time" x:attr:checked="time === chosen"
            x:on:change="picked.emit(time)" />
          <span>{{ time }}</span>
        </label>
      </div>
    </fieldset>
  `,
  styleUrls: ['./time-picker.css'],
  encapsulation: 'component',
})
export class TimePicker {
  @Prop() times: string[] = [];
  @Prop() chosen = '';
  @xevent() picked!: EventEmitter<string>;
}
