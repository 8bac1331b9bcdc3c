import { Widget, XConBootstrap, xproperty } from '@vitrine/widget';
import { mutating } from './stores.js';
import { template } from './vitrine-template.js';

@Widget({ selector: '#app', template })
class RowTable {
  @xproperty({ deepWatch: true }) rows = [];
  @xproperty() selected = 0;
}
Object.assign(RowTable.prototype, mutating);

XConBootstrap.run({ widgets: [{ widget: RowTable }] });
