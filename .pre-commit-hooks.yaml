- id: realbits
  name: realbits
  description: Check that numeric literals have the bits that the C program had.
  entry: realbits check
  language: node
  files: \.([cm]?[jt]s|[jt]sx|vue|svelte)$
  require_serial: true
- id: realbits-c
  name: realbits (after a change to the C)
  description: Check the whole port when its C source, realbits.json or realbits-accepted.json changes.
  entry: realbits check --after-c-change --gitignore
  language: node
  files: (?i)\.(c|cc|cpp|cxx|c\+\+|cu|h|hh|hpp|hxx|h\+\+|cuh|inl|ipp|inc)$|(^|/)(?-i:realbits(-accepted)?|compile_commands)\.json$
  # pre-commit passes no deleted file, so the command itself asks git about those.
  always_run: true
  require_serial: true
