import { Widget, XConBootstrap, xproperty } from '@vitrine/widget';
import { replacing } from './stores.js';
import { template } from './vitrine-template.js';

@Widget({ selector: '#app', template })
class RowTable {
  @xproperty() rows = [];
  @xproperty() selected = 0;
}
Object.assign(RowTable.prototype, replacing);

XConBootstrap.run({ widgets: [{ widget: RowTable }] });
