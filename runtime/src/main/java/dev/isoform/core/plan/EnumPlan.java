package dev.isoform.core.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of an enum's values. */
public final class EnumPlan {
  private static final int SMALL = 16;

  public final EnumDecl declaration;
  public final List<String> names;
  private final byte[][] spellings;
  private final Map<String, Integer> ordinals = new HashMap<>();

  EnumPlan(EnumDecl declaration) {
    this.declaration = declaration;
    List<EnumDecl.Enumerant> enumerants = declaration.enumerants();
    List<String> found = new ArrayList<>();
    spellings = new byte[enumerants.size()][];
    for (int i = 0; i < spellings.length; i++) {
      found.add(enumerants.get(i).name());
      spellings[i] = found.get(i).getBytes(UTF_8);
      ordinals.put(found.get(i), i);
      for (String earlier : Mark.earlierNames(enumerants.get(i))) {
        ordinals.putIfAbsent(earlier, i);
      }
    }
    names = List.copyOf(found);
  }

  /** The name in UTF-8, which the caller must not change. */
  public byte[] spelling(int ordinal) {
    return spellings[ordinal];
  }

  /** The number for a present name of a small enum, found with no string; else -1. */
  public int ordinal(byte[] bytes, int offset, int length) {
    for (int ordinal = 0; spellings.length <= SMALL && ordinal < spellings.length; ordinal++) {
      byte[] name = spellings[ordinal];
      int same = 0;
      while (name.length == length && same < length && name[same] == bytes[offset + same]) {
        same++;
      }
      if (same == name.length) {
        return ordinal;
      }
    }
    return -1;
  }

  /** The number for a name, present or earlier; -1 where there is none. */
  public int ordinal(String name) {
    return ordinals.getOrDefault(name, -1);
  }
}
