import { Widget } from '@vitrine/widget';
import { packageExamples } from '../catalog';
import '../source/source-viewer';

@Widget({
  selector: 'packages-page',
  templateUrl: './packages-page.html',
  styleUrls: ['./packages-page.css'],
  encapsulation: 'component',
})
export class PackagesPage {
  readonly examples = packageExamples;
}
