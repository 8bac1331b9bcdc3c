const { connectPlayer, nextTick, registerWidget, XConBootstrap } = window.Vitrine;

class Tally {
  constructor() {
    this.count = 0;
  }
  onPlayerStart() {
    this.count++;
  }
}

registerWidget('.tally', Tally, { template: '{{ xctx.settings.label }}: {{ count }}' });
XConBootstrap.run({ player: connectPlayer() }).then(async () => {
  window.init_widget({ label: 'Visitors' });
  window.start_widget();
  await nextTick();
  window.postResults({ text: document.querySelector('.tally').textContent });
});
