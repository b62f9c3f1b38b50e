package dev.isoform.schema.layout;

/** The data and pointer sections of a struct, which grow as fields arrive. */
final class Sections implements Space {
  private final Gaps gaps = new Gaps();
  private int dataWords;
  private int pointerCount;

  int dataWords() {
    return dataWords;
  }

  int pointerCount() {
    return pointerCount;
  }

  @Override
  public void claimNothing() {}

  @Override
  public int claimBits(int scale) {
    int position = gaps.take(scale);
    if (position == Gaps.NONE) {
      position = dataWords++ * Long.SIZE;
      gaps.freeTail(position, scale, WORD);
    }
    return position;
  }

  @Override
  public int claimPointer() {
    return pointerCount++;
  }

  @Override
  public boolean widen(int position, int scale, int newScale) {
    return gaps.absorb(position, scale, newScale);
  }
}
