export { mountWidget, type MountedWidget, type MountOptions } from './mount-widget';
export { resetWidgets } from './reset-widgets';
