import { readC } from '@realbits/c-reader';

/** Reads the first of the files, with the others as its headers. */
export function readFiles(files, options = {}) {
  const all = Object.entries(typeof files === 'string' ? { 'a.c': files } : files).map(
    ([path, text]) => ({ path, text }),
  );
  return readC(all[0], { include: (name) => all.find(({ path }) => path === name), ...options });
}

/** Every value that a name may have. A table gives its entries, nested as they are. */
export function valuesIn({ definitions }, name) {
  const shown = (each) =>
    each.kind === 'list' ? each.entries.map(shown) : (each.integer ?? each.value ?? each.text);
  return [
    ...new Set(
      definitions
        .filter((definition) => definition.name === name)
        .flatMap(({ value }) => [value, ...(value.others ?? [])].map(shown)),
    ),
  ];
}
