// Stands for Intl.Segmenter in the bundles. Making the first one loads ICU's rules, so that waits until one is used.

class LazySegmenter {
  private readonly make: () => Intl.Segmenter;
  private real: Intl.Segmenter | undefined;

  constructor(...values: ConstructorParameters<typeof Intl.Segmenter>) {
    this.make = () => new (Reflect.get(Intl, 'Segmenter'))(...values);
  }

  segment(text: string): Intl.Segments {
    this.real ??= this.make();
    return this.real.segment(text);
  }
}

export { LazySegmenter as 'Intl.Segmenter' };
