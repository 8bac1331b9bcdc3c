// Vite's own command line. The config imports the plugin's sources, which Node cannot load without Vite's
// bundler, and Vite would say so once for each of their imports.
process.env.VITE_CONFIG_NATIVE_IGNORE_WARNING = 'true';
await import(new URL('bin/vite.js', import.meta.resolve('vite/package.json')).href);
