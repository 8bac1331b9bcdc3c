import { resolveSheet } from '@vitrine/template/internal';
import type { Assets } from '../lifecycle/renderer';
import type { Definition } from '../registry';
import { fetchText } from './fetch-text';

async function fetchFile(url: string, isSheet: boolean, fresh: boolean): Promise<string> {
  const [text, address] = await fetchText(url, fresh);
  return isSheet ? resolveSheet(text, address) : text;
}

/** What has failed to load is asked for again at the next call. */
export async function withAssets(definition: Definition, use: (assets: Assets) => void): Promise<void> {
  if (definition.loaded) return use(definition.loaded);
  const { template: inline, styles = [], styleUrls = [] } = definition.config;
  const templateUrl = inline === undefined && definition.config.templateUrl;
  const files = (definition.files ||= {});
  const errors: Assets['errors'] = [];
  const load = (url: string, option: 'template' | 'styleUrls'): Promise<string> =>
    (files[url] ||= fetchFile(url, option === 'styleUrls', url in files)).catch((error) => {
      files[url] = undefined;
      errors.push([option, error]);
      return '';
    });
  const wanted = [
    templateUrl ? load(templateUrl, 'template') : inline,
    ...styleUrls.map((url) => load(url, 'styleUrls')),
  ];
  const [template, ...sheets] = templateUrl || styleUrls.length ? await Promise.all(wanted) : [inline];
  const assets = {
    template,
    css: ([] as string[]).concat(styles, sheets as string[]).filter(Boolean),
    errors: errors.sort(),
  };
  if (!errors.length) definition.loaded = assets;
  use(assets);
}
