packages:
  - packages/*
  - training

# esbuild works without its install script.
ignoredBuiltDependencies:
  - esbuild
