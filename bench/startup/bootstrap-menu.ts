import { Widget, XConBootstrap, xproperty } from '@vitrine/widget';

@Widget({
  selector: '#app',
  encapsulation: 'emulated',
  // The copy that the template package is tested against.
  styleUrls: ['../../packages/template/node_modules/bootstrap/dist/css/bootstrap.min.css'],
  template: `<div class="row">
    <div class="col-3" x:for="dish in dishes"><div class="card"><div class="card-body">
      <h2 class="card-title">{{ dish }}</h2>
      <button class="btn btn-primary" x:class:active="dish === ordered" x:on:click="ordered = dish">Order</button>
    </div></div></div>
  </div>`,
})
class Menu {
  dishes = Array.from({ length: 12 }, (_, index) => `Dish ${index + 1}`);
  @xproperty() ordered = '';
}

XConBootstrap.run({ widgets: [Menu] });
