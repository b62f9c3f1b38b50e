package dev.isoform.schema.layout;

/** Somewhere that fields are stored: a whole struct, or one member of a union. */
interface Space {
  /** The scale of a 64-bit word, the widest that a field can be. */
  int WORD = 6;

  /** Notes a field that takes no room. It still counts towards placing a discriminant. */
  void claimNothing();

  /** Reserves an aligned run of data bits, and returns its position. */
  int claimBits(int scale);

  /** Reserves a pointer, and returns its index. */
  int claimPointer();

  /** Widens a run that was claimed here without moving it, if the bits after it are free. */
  boolean widen(int position, int scale, int newScale);
}
