import { computed, reactive, watchEffect } from '@vitrine/reactivity';

const find = (selector: string): HTMLElement =>
  document.querySelector(selector)!;
const basket = reactive({ buns: 1 });
const total = computed(() => (basket.buns * 4.5).toFixed(2));
let renders = 0;

// However many writes there are, this runs once after them.
watchEffect(() => {
  find('output').textContent = `${basket.buns} for €${total.value}`;
  find('#renders').textContent = `Renders so far: ${++renders}`;
});

find('#one').onclick = () => basket.buns++;
find('#dozen').onclick = () => {
  for (let bun = 0; bun < 12; bun++) basket.buns++;
};
