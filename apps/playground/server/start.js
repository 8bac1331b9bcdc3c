// Without a desktop there is no browser to open, and Vite would print a stack trace for trying.
const { BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME, SSH_CONNECTION } = process.env;
const hasOwnDesktop = ['darwin', 'win32'].includes(process.platform) && !SSH_CONNECTION;
if (hasOwnDesktop || BROWSER || DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME) process.argv.push('--open');
await import('./vite.js');
