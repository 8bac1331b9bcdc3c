// Stands in for a ThingsBoard dashboard, after widget-component.service.ts and widget.component.ts.

/** The script is the body of a constructor, which is first called without a context. */
function loadWidgetType({ fqn, descriptor }) {
  const source = `return function _tenant_${fqn.replaceAll('.', '_')} (ctx) {
    var self = this; self.ctx = ctx;\n${descriptor.controllerScript}\n};`;
  const WidgetType = new Function(source)();
  const typeParameters = new WidgetType().typeParameters?.() ?? {};
  return { WidgetType, typeParameters, descriptor };
}

/** The container is made after the instance, and anew when an alias changes. */
function addTile({ WidgetType, typeParameters, descriptor }, settings) {
  const cell = document.querySelector('#grid').appendChild(document.createElement('section'));
  const http = {
    get: (url) => ({
      subscribe: ({ next, error }) =>
        fetch(url, { headers: { 'X-Authorization': 'Bearer login' } })
          .then((response) => (response.ok ? response.blob() : Promise.reject(response)))
          .then(next, error),
    }),
  };
  const ctx = { settings: { ...JSON.parse(descriptor.defaultConfig).settings, ...settings }, data: [], http };
  const instance = new WidgetType(ctx);
  const init = () => {
    const container = cell.appendChild(document.createElement('div'));
    container.style.height = '100%';
    container.innerHTML = descriptor.templateHtml;
    Object.assign(ctx, {
      $container: [container],
      width: cell.clientWidth,
      height: cell.clientHeight,
      inited: true,
    });
    // These tiles have no data source.
    if (descriptor.type === 'static' || typeParameters.processNoDataByWidget) instance.onInit();
  };
  const destroy = () => {
    ctx.inited = false;
    instance.onDestroy();
    cell.textContent = '';
  };
  init();
  return { ctx, instance, init, destroy };
}

Object.assign(window, { loadWidgetType, addTile });
