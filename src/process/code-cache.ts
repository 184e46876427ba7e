/** Where a bundle's compiled code is kept. It is good for one Node on one kind of machine. */
export const cachePath = (bundle: string): string =>
  `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;
