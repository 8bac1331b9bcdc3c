import { vitrine } from '@vitrine/player-bridge/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [vitrine({ name: 'departures' })],
});
