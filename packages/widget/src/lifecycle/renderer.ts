import type { View } from '@vitrine/template';
import type { Definition } from '../registry';
import type { WidgetController } from './controller';

export interface Assets {
  template: string | undefined;
  /** A text for each sheet, so that what one leaves open cannot swallow the next. */
  css: string[];
  /** Why a file is missing, with the option that names it. */
  errors: [option: 'template' | 'styleUrls', error: unknown][];
}

/** What one widget has put on the screen. */
export interface Shown {
  readonly view?: View;
  show(): void;
  /** Applies the styles, in place of any that it has applied before. */
  style(assets: Assets): void;
  remove(): void;
}

/** A definition brings this, so that the lifecycle needs neither the compiler nor scanning. */
export interface Renderer {
  /** Calls `use` at once if nothing has to be fetched, so that the first frame is not blank. */
  withAssets(definition: Definition, use: (assets: Assets) => void): Promise<void> | void;
  prepare(widget: WidgetController, assets: Assets): Shown;
  /** Starts what was passed over during loading, and what no template can match, such as `main .clock`. */
  startInside(host: Element): void;
}
