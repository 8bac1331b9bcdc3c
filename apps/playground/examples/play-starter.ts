import {
  connectPlayer,
  showDiagnostics,
  withPreview,
  yodeckHost,
  type SettingsDeclaration,
} from '@vitrine/player-bridge';
import { XConBootstrap } from '@vitrine/widget';

/** Starts a starter as its own main.ts does, but also plays with ?preview. */
export function playStarter(
  widget: new (xctx: never) => object,
  settings: SettingsDeclaration<{ diagnostics: boolean }>,
): void {
  const player = connectPlayer({
    host: withPreview(yodeckHost()),
    settings,
  });
  showDiagnostics(player, {
    when: () => player.settings.value.diagnostics,
  });
  void XConBootstrap.run({
    widgets: [widget],
    player,
    waitForSettings: true,
  });
}
