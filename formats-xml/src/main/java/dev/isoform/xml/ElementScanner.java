package dev.isoform.xml;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.CollectionStore;
import dev.isoform.core.assemble.PushQueue;
import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Pushes the elements of one message into an assembler, guided by the plan, from where they lie in
 * the input. A rare element, such as an escape, is put on a tape of events for the {@link
 * ElementReader}, so that only one class knows what those mean.
 */
final class ElementScanner {
  private final XmlLexer in;
  private final Bytes text;
  private final Prefixes prefixes;
  private final PushQueue out;

  /** The innermost open element. With no recursion, any depth fits any stack. */
  private @Nullable Level top;

  /** An open element that holds a struct, group or list. There is one for each depth. */
  private static final class Level {
    final @Nullable Level outer;
    @Nullable Level inner;
    ScanTable table;
    KnownName tag;

    /** Whether its name has the reserved prefix, and not the message's own. */
    boolean reserved;

    /** The position after the last child among its members, where the next most likely is. */
    int expected;

    Level(@Nullable Level outer, ScanTable table, KnownName tag) {
      this.outer = outer;
      this.table = table;
      this.tag = tag;
    }
  }

  ElementScanner(XmlLexer in, Prefixes prefixes, PushQueue out) {
    this.in = in;
    text = in.text;
    this.prefixes = prefixes;
    this.out = out;
  }

  /** Reads a message from the end of its name on. Its marks and any header have been taken. */
  void root(KnownName tag, boolean header) throws IOException {
    SchemaPlan plan = out.assembler().plan();
    Unusual.unless(!plan.bareRoot());
    ScanTable table = plan.table(ScanTable.ROOT);
    out.assembler().beginStruct();
    attributes(table.members(), true);
    if (in.endStartTag()) {
      if (header) {
        new ElementTape(in, prefixes).skipChild();
      }
      top = new Level(null, table, tag);
    }
    while (top != null) {
      in.refill();
      window();
    }
    out.assembler().end();
  }

  private void window() throws IOException {
    for (Level level = top; level != null && in.ready(); level = top) {
      step(level);
    }
  }

  /** Reads a level's next child, as far as opening it if it holds more; or closes the level. */
  private void step(Level level) throws IOException {
    ScanTable element = level.table.element;
    if (level.table.words && in.word()) {
      word(requireNonNull(element), text.offset, text.offset + text.length);
      return;
    } else if (!in.nextChild()) {
      Unusual.unless(level.reserved ? in.prefix(prefixes.iso) : prefixes.own(in));
      in.endTag(level.tag);
      top = level.outer;
      if (top != null) {
        out.add(requireNonNull(level.table.collection).close());
      }
      return;
    }
    long start = in.position();
    ScanTable.Members members = element == null ? level.table.members() : null;
    KnownName expected =
        members == null ? requireNonNull(element).itemNames() : members.names[level.expected];
    KnownName name = prefixes.own(in) ? in.name(expected) : null;
    if (name == null) {
      Unusual.unless(members != null);
      in.rewind(start);
      rareChild(requireNonNull(members));
    } else {
      level.expected = name.index + 1;
      element(members == null ? requireNonNull(element) : members.values[name.index], name, start);
    }
  }

  private void rareChild(ScanTable.Members members) throws IOException {
    long start = in.position();
    boolean reserved = in.prefix(prefixes.iso);
    Unusual.unless(reserved || prefixes.own(in));
    String name = in.name();
    FieldPlan strings = members.plan.table();
    if (!reserved) {
      element(members.find(name), new KnownName(name), start);
    } else if (name.equals("strings") && strings != null && !in.hasAttribute()) {
      if (open(members.find(strings.name), new KnownName(name))) {
        requireNonNull(top).reserved = true;
      }
    } else {
      in.rewind(start);
      new ElementTape(in, prefixes).read(out).child(members.plan);
    }
  }

  /** Reads an element from the end of its name on. The name starts at a position. */
  private void element(ScanTable table, KnownName tag, long start) throws IOException {
    boolean rare =
        table.struct
            ? table.members().plan.quantity || in.startsWithEscape(prefixes.iso)
            : in.hasAttribute();
    if (rare) {
      in.rewind(start);
      ElementReader reader = new ElementTape(in, prefixes).read(out);
      select(table);
      reader.element();
    } else if (table.collection != null) {
      open(table, tag);
    } else {
      scalar(table, tag);
    }
  }

  /** Opens a struct, group or list, and returns whether its element stays open. */
  private boolean open(ScanTable table, KnownName tag) throws IOException {
    CollectionStore collection = requireNonNull(table.collection);
    out.add(collection.open());
    if (table.element == null) {
      attributes(table.members(), false);
    }
    if (!in.endStartTag()) {
      out.add(collection.close());
      return false;
    }
    Level outer = requireNonNull(top);
    Level level = outer.inner != null ? outer.inner : new Level(outer, table, tag);
    outer.inner = level;
    level.table = table;
    level.tag = tag;
    level.reserved = false;
    level.expected = 0;
    top = level;
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // The label's name is one object.
  private void attributes(ScanTable.Members members, boolean root) throws IOException {
    for (int expected = 0; !in.atEndOfTag(); ) {
      KnownName name = in.plainAttribute(members.names[expected], prefixes.iso);
      if (name == XmlLexer.LABEL) {
        out.add(members.label, text.array, text.offset, text.length);
      } else if (name != null) {
        expected = name.index + 1;
        simple(members.values[name.index], text.offset + text.length);
      } else if (in.nextAttribute()) {
        anyAttribute(members, root);
      } else {
        return;
      }
    }
  }

  private void anyAttribute(ScanTable.Members members, boolean root) throws IOException {
    KnownName known = in.name(members.names[0]);
    XmlLexer.Name name = known == null ? in.qualifiedName() : null;
    in.value();
    if (name == null) {
      simple(members.values[requireNonNull(known).index], text.offset + text.length);
    } else if (name.prefix().isEmpty() && !name.declaresNamespace()) {
      simple(members.find(name.local()), text.offset + text.length);
    } else if (!root) {
      Unusual.unless(!name.declaresNamespace());
      mark(prefixes.resolve(name.prefix()).equals(Vocabulary.ISO) ? name.local() : "", members);
    }
  }

  private void mark(String name, ScanTable.Members members) throws IOException {
    if (name.equals("id")) {
      out.add(members.label, text.array, text.offset, text.length);
    } else {
      Unusual.unless(name.equals("for"));
      out.assembler().owner(text.toString().trim());
    }
  }

  private void scalar(ScanTable table, KnownName tag) throws IOException {
    if (!in.endStartTag()) {
      simple(table, text.offset);
      return;
    }
    in.content();
    simple(table, text.offset + text.length);
    Unusual.unless(!in.nextChild() && prefixes.own(in));
    in.endTag(tag);
  }

  /** Takes the scanned text, up to an end, as the whole of a value. */
  private void simple(ScanTable table, int end) throws IOException {
    if (table.spelt) {
      out.add(table.store, text.array, text.offset, end - text.offset);
    } else {
      particular(table, text.offset, end);
    }
  }

  /** The same for a value of which XML allows more spellings than the other encodings. */
  private void particular(ScanTable table, int start, int end) throws IOException {
    byte[] from = text.array;
    ScanTable element = table.element;
    if (element != null && table.words) {
      out.add(requireNonNull(table.collection).open());
      for (int at = start; at < end; at++) {
        int first = at;
        at = in.wordEnd(first, end);
        if (at > first) {
          word(element, first, at);
        }
      }
      out.add(requireNonNull(table.collection).close());
    } else if (table.type.kind.bits > 0
        && end - start > (table.type.kind == Kind.BOOL ? 1 : 0)
        && !Lexical.space(from[start])
        && !Lexical.space(from[end - 1])) {
      out.add(table.store, from, start, end - start);
    } else {
      select(table);
      SimpleValues.push(from, start, end, out.assembler());
    }
  }

  private void word(ScanTable element, int start, int end) throws IOException {
    if (element.type.kind == Kind.BOOL && end - start == 1) {
      SimpleValues.spelling(text.array, start, end, out.assembler());
    } else {
      out.add(element.store, text.array, start, end - start);
    }
  }

  private void select(ScanTable table) throws IOException {
    if (table.field != null) {
      out.assembler().select(table.field);
    }
  }
}
