/** Where a bundle's compiled code is kept. It is good for one Node on one kind of machine. */
export const cachePath = (bundle: string): string =>
  `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

export const wrapBundle = (source: string): string => `(function(module,require,__filename,__dirname){${source}\n})`;
