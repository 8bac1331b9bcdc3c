import { nextTick, Prop, watch, Widget, xcomputed, xproperty } from '@vitrine/widget';
import type { Example } from '../catalog';
import { filesOf } from './example-files';
import { highlight, type SourceLine } from './highlight';

@Widget({
  selector: 'source-viewer',
  templateUrl: './source-viewer.html',
  styleUrls: ['./source-viewer.css'],
  encapsulation: 'component',
})
export class SourceViewer {
  @Prop() example!: Example;
  @xproperty() file = '';
  scroller: HTMLElement | undefined;

  @xcomputed() get files(): Map<string, string> {
    return filesOf(this.example);
  }

  @xcomputed() get lines(): SourceLine[] {
    return highlight(this.file, this.files.get(this.file)!);
  }

  onWidgetInit(): void {
    this.file = this.example.entry;
  }

  onWidgetRendered(): void {
    watch(
      () => this.file,
      () => this.skipImports(),
      { immediate: true },
    );
  }

  /** Opens a widget's file at its class, so that a small panel shows what matters. */
  private async skipImports(): Promise<void> {
    await nextTick();
    const index = this.lines.findIndex(({ tokens }) => tokens[0]?.text === '@');
    const line = this.scroller!.querySelectorAll<HTMLElement>('.line')[index];
    this.scroller!.scrollTop = line ? line.offsetTop - line.offsetHeight : 0;
  }
}
