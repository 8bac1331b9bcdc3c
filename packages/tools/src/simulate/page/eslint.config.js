// This folder is an app that is written with @vitrine/widget and bundled whole, so the package does not depend on it.
// The root's rules apply from here, less those that name a path, such as the dependency arrows.
export { default } from '../../../../../eslint.config.js';
