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
  entry: realbits check
  language: node
  files: (?i)\.(c|cc|cpp|cxx|c\+\+|cu|h|hh|hpp|hxx|h\+\+|cuh|inl|ipp|inc)$|(^|/)realbits(-accepted)?\.json$
  pass_filenames: false
