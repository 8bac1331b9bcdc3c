packages:
  - packages/*
  - apps/*
  - bench
  - tests
  - tooling/*

onlyBuiltDependencies:
  - esbuild
