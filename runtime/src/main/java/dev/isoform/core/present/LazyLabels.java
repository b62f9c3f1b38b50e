package dev.isoform.core.present;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.strings.Bytes;
import java.util.HashMap;
import java.util.Map;

/**
 * The labels that text gives the entries of one message, for a reader that wants only a few. It
 * reads the names of a list when that is first asked about, and nothing else.
 */
public final class LazyLabels {
  private final DisplayStrings strings;
  private final Map<Cursor, ListLabels> lists = new HashMap<>();

  public LazyLabels(Cursor root) {
    strings = new DisplayStrings(root.table());
  }

  /** The label of an entry that the list has. */
  public byte[] of(Cursor list, int index) {
    ListLabels labels = labels(list);
    labels.prepare(this::labels);
    Bytes label = new Bytes();
    labels.spell(index, label);
    return label.copy();
  }

  private ListLabels labels(Cursor list) {
    return lists.computeIfAbsent(list, key -> new ListLabels(key, strings));
  }
}
