import { vitrine } from '@vitrine/tools/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    vitrine({
      name: 'feed',
      hosts: [
        'yodeck',
        { host: 'thingsboard', type: 'static' },
        'xibo',
        'signageos',
        'screenly',
      ],
    }),
  ],
});
