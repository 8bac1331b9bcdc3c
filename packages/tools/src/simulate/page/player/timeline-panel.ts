import { Widget, xinject } from '@vitrine/widget';
import { Timeline } from './timeline';

@Widget({
  selector: '.timeline-panel',
  templateUrl: './timeline-panel.html',
  styleUrls: ['./timeline-panel.css'],
  encapsulation: 'component',
})
export class TimelinePanel {
  @xinject(Timeline) timeline!: Timeline;
}
