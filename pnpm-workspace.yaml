packages:
  - packages/*

# esbuild works without its install script.
ignoredBuiltDependencies:
  - esbuild
