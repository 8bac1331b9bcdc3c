import { applyStyles } from '@vitrine/template';
import type { WidgetConfig } from '../config';
import type { WidgetController } from '../lifecycle/controller';

export interface Assets {
  template: string | undefined;
  /** A text for each sheet, so that what one leaves open cannot swallow the next. */
  css: string[];
}

async function fetchText(url: string, isSheet: boolean): Promise<string> {
  let reason: unknown;
  try {
    const response = await fetch(url);
    if (response.ok) {
      const text = await response.text();
      return isSheet ? await applyStyles.resolve(text, response.url || url) : text;
    }
    reason = `status ${response.status}`;
  } catch (error) {
    reason = error;
  }
  throw new Error(`cannot load ${url} (${reason}). Check the URL, which is relative to the page.`);
}

function assemble(
  { styles = [] }: WidgetConfig,
  template: string | undefined,
  sheets: string[] = [],
): Assets {
  return { template, css: ([] as string[]).concat(styles, sheets).filter(Boolean) };
}

/**
 * Calls `use` with the template and the styles: at once if nothing has to be fetched, so that the first frame
 * is not blank. What failed to load is tried again for the next widget.
 */
export async function withAssets(widget: WidgetController, use: (assets: Assets) => void): Promise<void> {
  const { definition } = widget;
  const { template, styleUrls = [] } = definition.config;
  const templateUrl = template === undefined && definition.config.templateUrl;
  if (!templateUrl && !styleUrls.length) definition.loaded ||= assemble(definition.config, template);
  let assets = definition.loaded;
  if (!assets) {
    const files = (definition.files ||= {});
    let complete = true;
    const load = (url: string): Promise<string> =>
      (files[url] ||= fetchText(url, url !== templateUrl)).catch((error) => {
        complete = false;
        delete files[url];
        // Without a stylesheet the widget is still worth showing.
        if (url === templateUrl) throw error;
        widget.report('styleUrls', error);
        return '';
      });
    const [markup, ...sheets] = await Promise.all([
      templateUrl ? load(templateUrl) : template,
      ...styleUrls.map(load),
    ]);
    assets = assemble(definition.config, markup, sheets as string[]);
    if (complete) definition.loaded = assets;
  }
  if (!widget.scope.disposed) use(assets);
}
