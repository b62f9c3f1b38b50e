package dev.isoform.xml;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.TextTraits;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the structs of one message. Short values are attributes; long text, structs and other
 * lists are child elements; escapes come last.
 */
final class ElementWriter {
  private static final Tags.Tag STRINGS = new Tags.Tag("iso:strings");
  private static final int SHORT_TEXT = 200;

  final Presenter presenter;
  final Tags.All tags;
  final ListWriter lists;
  final TextOutput out;
  private final ValueWriter values;

  /** For each open struct, the members that must wait for its attributes; escapes are negative. */
  private int[] later = new int[64];

  private int laterCount;

  /** For the struct whose attributes are being written: its tag, level and start in that list. */
  private Tags.Tag openTag = STRINGS;

  private int openLevel;
  private int firstLater;

  ElementWriter(TextOutput out, Presenter presenter) {
    this.out = out;
    this.presenter = presenter;
    tags = presenter.root().plan().schemaPlan.table(Tags.All.KEY);
    values = new ValueWriter(out, presenter);
    lists = new ListWriter(this, out, presenter, values);
  }

  /** Writes the root, whose start tag is open. */
  void root(Tags.Tag tag, int level, @Nullable ElementWriter header) throws IOException {
    Cursor root = presenter.root();
    Tags own = tags.of(root.plan());
    for (Member member : own.members) {
      member.write(this, root, root.discriminant());
    }
    unknownMember(own, root.discriminant());
    if (header != null) {
      out.put('>');
      header.header(level + 1);
    }
    boolean open = children(own, root, 0, header != null, level);
    Cursor table = presenter.carriedTable();
    if (table != null) {
      open = child(open, level);
      STRINGS.start.write(out);
      lists.write(STRINGS, table, null, level + 1);
    }
    close(tag, open, level);
  }

  /** Writes the message as an envelope, on a new line. */
  void header(int level) throws IOException {
    Tags.Tag tag = new Tags.Tag("iso:header");
    out.line(level);
    tag.start.write(out);
    root(tag, level, null);
  }

  /** Writes a struct or group, whose start tag is open. */
  void struct(Tags.Tag tag, Tags own, Cursor view, int level) throws IOException {
    openTag = tag;
    openLevel = level;
    firstLater = laterCount;
    int which = view.discriminant();
    for (Step step : own.steps) {
      step.write(this, view, which);
    }
  }

  /** Writes all that follows the open struct's attributes. */
  void rest(Tags own, Cursor view, int which) throws IOException {
    Tags.Tag tag = openTag;
    int level = openLevel;
    unknownMember(own, which);
    close(tag, children(own, view, firstLater, false, level), level);
  }

  private void unknownMember(Tags own, int which) throws IOException {
    if (own.plan.lacksMember(which)) {
      values.attribute("iso:member", Integer.toString(which));
    }
  }

  /** Has a member wait until its owner's attributes are written. */
  void postpone(Member member, boolean escape) {
    if (laterCount == later.length) {
      later = Arrays.copyOf(later, 2 * laterCount);
    }
    later[laterCount++] = escape ? ~member.position : member.position;
  }

  /**
   * Writes what waits in {@link #later} from a position on. It returns whether the struct has
   * children, and so whether its start tag has been closed.
   */
  private boolean children(Tags own, Cursor view, int first, boolean closed, int level)
      throws IOException {
    int last = laterCount;
    boolean open = closed;
    boolean escapes = false;
    for (int i = first; i < last; i++) {
      escapes |= later[i] < 0;
      if (later[i] >= 0) {
        Member member = own.members[later[i]];
        open = child(open, level);
        member.tag.start.write(out);
        member.element(this, view, level + 1);
      }
    }
    for (int i = first; escapes && i < last; i++) {
      if (later[i] < 0) {
        FieldPlan field = own.members[~later[i]].field;
        open = child(open, level);
        out.put("<iso:field name=\"" + field.name + "\"");
        values.escape(presenter.value(field.type, view, field.index), view, field.index, "");
      }
    }
    laterCount = first;
    UnknownFields unknownFields = presenter.unknownFields(view);
    if (unknownFields != null) {
      open = child(open, level);
      residue(unknownFields, level + 1);
    }
    return open;
  }

  /** Writes a member that is no list as an attribute, if it is shown and suits one. */
  void anyAttribute(Member member, Cursor view, int which) throws IOException {
    FieldPlan field = member.field;
    ValueKind valueKind = presenter.field(view, which, field);
    if (valueKind == ValueKind.HIDDEN) {
      return;
    }
    boolean isLong =
        valueKind == ValueKind.DATA
            ? presenter.text.length > SHORT_TEXT / 2
            : valueKind == ValueKind.TEXT
                && field.type.reference == null
                && (presenter.text.length > SHORT_TEXT
                    || (presenter.traits & TextTraits.LINES) != 0);
    if (member.tag.attribute == null
        || valueKind == ValueKind.STRUCT
        || valueKind == ValueKind.VOID
        || isLong
        || values.escaped(valueKind)) {
      postpone(member, values.escaped(valueKind));
      return;
    }
    member.tag.attribute.write(out);
    values.write(valueKind, field.type.kind, true);
    out.put('"');
  }

  /** Writes any value whose start tag is open. */
  void anyElement(Tags.Tag tag, TypePlan type, Cursor parent, int slot, int level)
      throws IOException {
    ValueKind valueKind = presenter.value(type, parent, slot);
    if (valueKind == ValueKind.LIST) {
      lists.write(tag, parent.visit(slot), null, level);
    } else if (valueKind == ValueKind.STRUCT || valueKind == ValueKind.QUANTITY) {
      struct(tag, tags.of(type.struct()), parent.visit(slot), level);
    } else if (valueKind == ValueKind.VOID) {
      close(tag, false, level);
    } else if (values.escaped(valueKind)) {
      values.escape(valueKind, parent, slot, "iso:");
    } else {
      out.put('>');
      values.write(valueKind, type.kind, false);
      tag.end.write(out);
    }
  }

  private void residue(UnknownFields unknownFields, int level) throws IOException {
    Tags.Tag tag = new Tags.Tag("iso:unknown");
    tag.start.write(out);
    if (unknownFields.data.length > 0) {
      values.attribute("data", Escapes.hex(unknownFields.data));
    }
    boolean open = false;
    for (Map.Entry<Integer, byte[]> pointer : unknownFields.pointers.entrySet()) {
      open = child(open, level);
      out.put("<iso:pointer index=\"" + pointer.getKey() + "\">");
      out.put(Escapes.base64(pointer.getValue()));
      out.put("</iso:pointer>");
    }
    close(tag, open, level);
  }

  /** Starts a child's line, and returns that the parent now has one. */
  private boolean child(boolean open, int level) throws IOException {
    if (!open) {
      out.put('>');
    }
    out.line(level + 1);
    return true;
  }

  /** Ends an element. If it is open, its end tag gets a line of its own. */
  void close(Tags.Tag tag, boolean open, int level) throws IOException {
    if (open) {
      out.line(level);
      tag.end.write(out);
    } else {
      out.put('/');
      out.put('>');
    }
  }
}
