import { compileStyles, styleId, type CompiledStyles, type StyleMode } from '@vitrine/template/language';
import { Obstacle } from '../obstacle';
import type { Context } from './modules';
import { importedText, textsOf } from './static-values';
import { isLocalPath, type WidgetOptions } from './widget-options';

/** Past this, a second copy of the sheets for engines without shadow DOM weighs more than the code that scopes them. */
const MAX_SHADOW_LENGTH = 40_000;

/** As the packager imports a widget's stylesheet. */
const STYLE_QUERY = '?inline&vitrine-style';

export interface WidgetStyles {
  byMode: Partial<Record<StyleMode, CompiledStyles>>;
  texts: string[];
  warnings: string[];
}

async function sheetsOf(context: Context, options: WidgetOptions, importer: string): Promise<string[]> {
  const listed = async (name: string): Promise<string[]> => {
    const value = options.value(name);
    const texts = value ? await textsOf(context, value) : [];
    if (!texts) throw new Obstacle(`its ${name} are computed`);
    return texts;
  };
  const sheets = await listed('styles');
  for (const url of await listed('styleUrls')) {
    const file =
      isLocalPath(url) && (await importedText(context, `./${url.split(/[?#]/)[0]}${STYLE_QUERY}`, importer));
    if (!file || !('text' in file)) throw new Obstacle(`${url} is fetched at run time`);
    sheets.push(file.text);
  }
  return sheets.filter(Boolean);
}

/** Scopes a widget's sheets as the run time would. Throws an `Obstacle` if the run time has to. */
export async function compileWidgetStyles(
  context: Context,
  options: WidgetOptions,
  importer: string,
): Promise<WidgetStyles> {
  const texts = await sheetsOf(context, options, importer);
  const styles: WidgetStyles = { byMode: {}, texts, warnings: [] };
  if (!texts.length) return styles;
  const [selector, encapsulation] = [
    await options.text('selector'),
    await options.text('encapsulation', 'none'),
  ];
  if (!options.isInline) throw new Obstacle('its options are a constant');
  if (!selector || !/^(none|emulated|component|shadow)$/.test(encapsulation!))
    throw new Obstacle('its selector or its encapsulation is computed');
  if (encapsulation === 'shadow' && texts.join('').length > MAX_SHADOW_LENGTH)
    throw new Obstacle('they are large, and an engine without shadow DOM needs them in a second form');

  for (const mode of (encapsulation === 'shadow' ? ['shadow', 'emulated'] : [encapsulation]) as StyleMode[]) {
    const compiled =
      mode === 'none'
        ? compileStyles(texts, mode, '')
        : compileStyles(texts, mode, styleId(texts, mode, selector), selector);
    if (compiled.hasImports) throw new Obstacle('they have an @import that is fetched at run time');
    if (mode === encapsulation) styles.warnings = compiled.warnings;
    styles.byMode[mode] = { ...compiled, warnings: [] };
  }
  return styles;
}
