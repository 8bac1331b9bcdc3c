import { watchEffect } from '@vitrine/widget';
import { readQuery } from '../../read-query';
import type { Conditions } from '../player/conditions';
import type { Item } from '../player/programme';
import type { Configs } from '../settings/configs';
import { restore, store } from '../stored';

/** Keeps the conditions, and the settings that hold no secret, through a reload of this tab. */
export function keepSession(item: Item, configs: Configs, conditions: Conditions): void {
  const settingsKey = `vitrine-simulator.${item.name}.settings`;
  const conditionsKey = `vitrine-simulator.${item.name}.conditions`;
  configs.replace(item, { ...Object(restore('sessionStorage', settingsKey)), ...readQuery() });
  // The address may hold a secret.
  history.replaceState(null, '', location.pathname);
  Object.assign(conditions, restore('sessionStorage', conditionsKey));

  watchEffect(() => {
    const settings = configs.withoutSecrets(item);
    if (settings) store('sessionStorage', settingsKey, settings);
  });
  watchEffect(() => {
    const { screen, offline, clockOffset } = conditions;
    store('sessionStorage', conditionsKey, { screen, offline, clockOffset });
  });
}
