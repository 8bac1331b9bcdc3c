/* eslint-disable @typescript-eslint/no-require-imports -- XCon's starters configure Vite in CommonJS */
const { vitrine } = require('@vitrine/player-bridge/vite');
const { defineConfig } = require('vite');

module.exports = defineConfig({ plugins: [vitrine()] });
