import { adoptFields } from '@vitrine/di';
import type { WidgetController } from './controller';
import type { WidgetInstance } from './hooks';
import { uncoverMembers } from './members';

/** Makes a widget's instance, with its decorated members in working order under every compiler setting. */
export function construct({ definition, services, xctx }: WidgetController): WidgetInstance {
  const instance = services.construct(definition.widgetClass, [xctx]);
  uncoverMembers(instance);
  for (const key of Object.keys(instance)) adoptFields(Object.getOwnPropertyDescriptor(instance, key)!.value);
  definition.prepareFields?.(instance);
  return instance;
}
