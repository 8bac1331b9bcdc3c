import { applyStyles } from '@vitrine/template';
import type { WidgetConfig } from '../config';
import type { WidgetController } from '../lifecycle/controller';
import { fetchText } from './fetch-text';

export interface Assets {
  template: string | undefined;
  /** A text for each sheet, so that what one leaves open cannot swallow the next. */
  css: string[];
}

async function fetchFile(url: string, isSheet: boolean, fresh: boolean): Promise<string> {
  const [text, address] = await fetchText(url, fresh);
  return isSheet ? applyStyles.resolve(text, address) : text;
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
      (files[url] ||= fetchFile(url, url !== templateUrl, url in files)).catch((error) => {
        complete = false;
        files[url] = undefined;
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
