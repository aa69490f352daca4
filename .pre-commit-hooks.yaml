- id: realbits
  name: realbits
  description: Check that numeric literals have the bits that the C program had.
  entry: realbits check
  language: node
  files: \.([cm]?[jt]s|[jt]sx)$
  require_serial: true
