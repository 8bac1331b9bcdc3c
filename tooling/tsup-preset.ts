import type { Options } from 'tsup';

/** ESM, CJS and types for the oldest engines that Vitrine supports. */
export function library(options: Options = {}): Options {
  return {
    entry: { index: 'src/index.ts' },
    format: ['esm', 'cjs'],
    target: ['chrome60', 'firefox60', 'safari12'],
    platform: 'neutral',
    dts: { compilerOptions: { ignoreDeprecations: '6.0', paths: {} } },
    esbuildOptions(esbuild): void {
      // esbuild cannot lower destructuring and refuses these targets over corner cases that we do not use.
      esbuild.supported = { destructuring: true };
    },
    ...options,
  };
}
