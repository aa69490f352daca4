packages:
  - packages/*
  - internal/*
  - test

# The test tools belong to test/, which keeps them out of installs from a git URL.
publicHoistPattern:
  - vitest
  - fast-check

# Nothing here needs its install script.
allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: false
  tree-sitter-c: false
  tree-sitter-cpp: false
  keytar: false
