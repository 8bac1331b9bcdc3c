import type { AnyClassDecorator } from '@vitrine/di';
import {
  applyCompiledStyles,
  bindCompiled,
  type CompiledStyles,
  type CompiledTemplate,
} from '@vitrine/template/internal';
import type { EncapsulationMode, WidgetConfig } from '../config';
import { widgetDecorator } from '../define-widget';
import type { Renderer } from '../lifecycle/renderer';
import { createRenderer, type RendererParts } from '../rendering/rendering';

/** What a build has made of one widget. Of the other parts it imports those that the widget uses. */
export interface CompiledWidget extends Partial<Omit<RendererParts, 'bind'>> {
  template: CompiledTemplate;
}

export function compiledRenderer({ template, ...parts }: CompiledWidget): Renderer {
  return createRenderer({
    withAssets: ({ config }, use) => use({ template: config.template, css: [], errors: [] }),
    bind: (root, state, options = {}) => bindCompiled(root, state, options, template),
    ...parts,
  });
}

/** `shadow` needs the sheets for `emulated` too, for engines without shadow DOM. */
export function compiledStyles(
  byMode: Partial<Record<EncapsulationMode, CompiledStyles>>,
): Pick<RendererParts, 'applyStyles'> {
  return { applyStyles: (host, _, options) => applyCompiledStyles(host, byMode[options.mode]!, options) };
}

/** Stands for `@Widget` in a build. */
export function Widget(config: WidgetConfig, compiled: CompiledWidget): AnyClassDecorator {
  return widgetDecorator(config, compiledRenderer(compiled));
}
