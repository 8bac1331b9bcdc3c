import { vitrine } from '@vitrine/tools/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    vitrine({
      name: 'tile',
      hosts: [
        'yodeck',
        { host: 'thingsboard', type: 'timeseries' },
        'xibo',
        'signageos',
        'screenly',
      ],
    }),
  ],
});
