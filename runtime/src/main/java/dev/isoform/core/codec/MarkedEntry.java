package dev.isoform.core.codec;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A list's entry that is no struct, and that is wrapped in one for the sake of its label or its
 * owner. The keys may come in any order.
 */
public final class MarkedEntry {
  public static final String LABEL = ReservedNames.LABEL;
  public static final String OWNER = ReservedNames.OWNER;
  public static final String VALUE = ReservedNames.VALUE;
  private static final List<String> KEYS = List.of(LABEL, OWNER, VALUE);

  private final Map<String, String> given = new HashMap<>();

  public MarkedEntry() {}

  /** Whether a struct that starts with a key, as an assembler's next value, is such a wrapper. */
  public static boolean startsWith(String key, Assembler assembler) {
    return assembler.inList() && !assembler.type().hasFields() && KEYS.contains(key);
  }

  /** Notes a key, and returns whether the entry's value follows it. Otherwise a mark does. */
  public boolean key(String key) {
    if (!KEYS.contains(key)) {
      throw Problem.UNKNOWN_KEY.unknown(key, "an entry", KEYS);
    } else if (given.put(key, "") != null) {
      throw Problem.REPEATED_KEY.fault(Problem.quote(key));
    }
    return key.equals(VALUE);
  }

  public void mark(String key, String label) {
    given.put(key, label);
  }

  public void finish(Assembler assembler) {
    if (!given.containsKey(VALUE)) {
      throw Problem.BAD_ESCAPE.fault("the entry has no " + VALUE);
    }
    assembler.marks(given.get(LABEL), given.get(OWNER));
  }
}
