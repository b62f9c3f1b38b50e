package dev.isoform.schema.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * Derives the ids that a schema leaves out. Each is the first eight bytes, read big-endian and with
 * the top bit set, of the MD5 digest of the parent's id, little-endian, and a suffix.
 */
public final class Ids {
  private Ids() {}

  /** The id of a declaration that gives none. */
  public static long child(long parent, String name) {
    return derive(parent, name.getBytes(UTF_8));
  }

  /** The index is the group's position among its owner's fields, in the order of their ordinals. */
  static long group(long parent, int index) {
    return derive(parent, new byte[] {(byte) index, (byte) (index >> 8)});
  }

  static long parameters(long parent, int ordinal, boolean results) {
    return derive(
        parent, new byte[] {(byte) ordinal, (byte) (ordinal >> 8), (byte) (results ? 1 : 0)});
  }

  static String spell(long id) {
    return "@0x" + Long.toHexString(id);
  }

  private static long derive(long parent, byte[] suffix) {
    MessageDigest md5;
    try {
      md5 = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JDK has no MD5, which Cap'n Proto ids need", e);
    }
    for (int i = 0; i < Long.BYTES; i++) {
      md5.update((byte) (parent >> (8 * i)));
    }
    byte[] digest = md5.digest(suffix);
    long id = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      id = id << 8 | (digest[i] & 0xff);
    }
    return id | Long.MIN_VALUE;
  }
}
