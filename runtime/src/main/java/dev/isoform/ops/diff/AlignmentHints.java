package dev.isoform.ops.diff;

/**
 * What the references into a list say about its alignment: where one reference names old entry i
 * and its counterpart names new entry j, that is a vote for pairing them.
 */
final class AlignmentHints {
  private final int[] choice;

  /** By how many votes the choice leads, as in Boyer and Moore's majority count. */
  private final byte[] lead;

  AlignmentHints(int oldSize) {
    choice = new int[oldSize];
    lead = new byte[oldSize];
  }

  void cast(int old, int now) {
    if (lead[old] == 0) {
      choice[old] = now;
    }
    lead[old] = (byte) Math.min(Byte.MAX_VALUE, lead[old] + (choice[old] == now ? 1 : -1));
  }

  /** The new position that most references give an old one, or -1. */
  int winner(int old) {
    return lead[old] > 0 ? choice[old] : -1;
  }
}
