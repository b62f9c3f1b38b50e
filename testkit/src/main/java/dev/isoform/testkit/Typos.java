package dev.isoform.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;

/** Makes the kinds of change to a text that slips of the hand do. */
public final class Typos {
  private Typos() {}

  /**
   * The text in UTF-8, with up to three pieces put in or cut out, and now and then a wrong byte.
   */
  public static byte[] in(String text, List<String> pieces, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(changed.length() + 1);
      changed.replace(
          at,
          at + random.nextInt(3),
          random.nextInt(5) == 0 ? "" : pieces.get(random.nextInt(pieces.size())));
    }
    byte[] bytes = changed.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(20) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
