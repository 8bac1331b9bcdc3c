import Alpine from 'alpinejs';

Alpine.data('counter', () => ({ count: 7 }));
Alpine.start();
window.widgetMarkup = '<div x-data="counter"><button @click="count++" x-text="count"></button></div>';
