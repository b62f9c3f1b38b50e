package dev.isoform.xml;

import dev.isoform.runtime.assemble.Assembler;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.io.Batch;
import dev.isoform.runtime.io.Name;
import dev.isoform.runtime.model.Storage;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.runtime.problem.Problem;
import dev.isoform.runtime.shape.Form;
import dev.isoform.runtime.shape.Kind;
import dev.isoform.runtime.shape.Member;
import dev.isoform.runtime.shape.Shape;
import dev.isoform.runtime.text.Escapes;
import dev.isoform.runtime.text.Utf8;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pushes the elements of one message into an assembler. It takes more than the writer gives: any
 * order, any namespace or none, and any simple value as an attribute or as an element.
 */
final class ElementReader {
  private final XmlInput in;
  private final Assembler assembler;
  private final String namespace;
  private final EscapeReader escapes;

  /** Takes a header that is not the first child; null inside a header. */
  private final @Nullable Job job;

  /** A name in a shape, under a root's namespace: one of its members, its label, or neither. */
  private record Meaning(Shape shape, String namespace, @Nullable Member member, boolean label) {}

  /** Starts at the root's start tag. */
  ElementReader(XmlInput in, Assembler assembler, String namespace, @Nullable Job job) {
    this.job = job;
    this.in = in;
    this.assembler = assembler;
    this.namespace = namespace;
    escapes = new EscapeReader(in, assembler);
  }

  /** Reads a document. A fragment's root may be any value's element, with this as all its text. */
  void root(@Nullable String text) throws IOException {
    Shape shape = assembler.form().shape();
    boolean single = shape.declaration == null && !shape.shapes.records;
    if (single) {
      assembler.beginStruct();
      assembler.member(shape.members[0]);
    }
    if (text != null
        && (!text.isBlank() || assembler.form().kind == Kind.TEXT || assembler.form().interned)) {
      if (in.attributes > 0) {
        throw Problem.WRONG_TYPE.fault("both text and an attribute", "one of them");
      }
      in.text = Utf8.encode(text);
      in.length = in.text.length;
      simple();
      in.nextChild();
    } else if (single
        || (job != null && job.part != null && in.attributes > 0 && escapes.replaces())) {
      element();
    } else {
      struct(true);
    }
    if (single) {
      assembler.end();
    }
  }

  void struct(boolean root) throws IOException {
    Shape shape = assembler.form().shape();
    assembler.beginStruct();
    for (int i = 0, count = in.attributes; i < count; i++) {
      Meaning meaning = meaning(shape, i);
      Member member = meaning.member();
      if (meaning.label()) {
        in.label(i, assembler);
      } else if (member == null) {
        unusual(shape, i, root);
      } else if (!in.field(i, member, assembler)) {
        assembler.member(member);
        attribute(i);
      }
    }
    while (in.nextChild()) {
      Member member = meaning(shape, -1).member();
      if (member != null) {
        assembler.member(member);
        element();
      } else if (ours(in.namespace())) {
        unknown(shape, in.name());
        in.skip();
      } else {
        reserved(shape);
      }
    }
    assembler.end();
  }

  /** What the name of the tag (at -1) or of an attribute means in a shape. */
  @SuppressWarnings("ReferenceEquality") // Each shape is one object; a miss only costs time.
  private Meaning meaning(Shape shape, int attribute) {
    Name name = in.qualified(attribute);
    return name.note(shape) instanceof Meaning noted
            && noted.shape() == shape
            && noted.namespace() == namespace
        ? noted
        : look(shape, name);
  }

  private Meaning look(Shape shape, Name name) {
    boolean label =
        !shape.shapes.records
            && !ours(name.qualifier())
            && Vocabulary.ISO.equals(name.qualifier())
            && name.text().equals("id");
    Member member = ours(name.qualifier()) ? shape.member(name.text()) : null;
    Meaning meaning = new Meaning(shape, namespace, member, label);
    name.note(shape, meaning);
    return meaning;
  }

  /** Reads an attribute that is not a field of the shape. */
  private void unusual(Shape shape, int index, boolean root) {
    String name = in.name(index);
    String space = in.namespace(index);
    boolean reserved = Vocabulary.ISO.equals(space);
    if (ours(space)) {
      unknown(shape, name);
    } else if (reserved && shape.shapes.records && shape.member(in.written(index)) != null) {
      select(shape, in.written(index));
      in.readAttribute(index);
      simple();
    } else if (reserved && name.equals("id")) {
      in.label(index, assembler);
    } else if (reserved && name.equals("member")) {
      assembler.unknownMember(in.value(index));
    } else if (!(root && reserved && name.equals("raw"))) {
      throw Problem.UNKNOWN_KEY.unknown(in.written(index), shape.name, shape.names());
    }
  }

  private void attribute(int index) {
    Form form = assembler.form();
    if (form.interned || (form.kind.bits > 1 && form.target == null)) {
      in.spell(index, assembler);
    } else {
      in.readAttribute(index);
      simple();
    }
  }

  private void reserved(Shape shape) throws IOException {
    Member table = shape.table();
    if (in.reserved("field")) {
      Map<String, String> parts = escapes.parts("");
      if (select(shape, Objects.requireNonNullElse(parts.remove("name"), "").trim())) {
        escapes.value(parts);
      } else {
        in.skip();
      }
    } else if (in.reserved("header") && job != null && assembler.inRoot()) {
      XmlDecoder.header(in, job);
    } else if (in.reserved("unknown")) {
      assembler.residue(escapes.residue());
    } else if (in.reserved("strings") && table != null) {
      assembler.member(table);
      element();
    } else {
      throw foreign(shape.name);
    }
  }

  private void element() throws IOException {
    Form form = assembler.form();
    boolean struct = form.kind == Kind.STRUCT || form.kind == Kind.GROUP;
    Storage storage = null;
    if (in.attributes > 0 && (!struct || escapes.replaces())) {
      if (escapes.base64()) {
        return;
      }
      Map<String, String> parts = escapes.parts(Vocabulary.ISO);
      String stored = form.kind == Kind.LIST ? parts.remove("stored") : null;
      storage = stored == null ? null : Storage.named(stored);
      if (stored != null && storage == null) {
        throw Problem.BAD_ESCAPE.fault(Problem.quote(stored) + " is no way to store a list");
      } else if (!parts.isEmpty()) {
        escapes.value(parts);
        return;
      }
    }
    if (struct) {
      if (!form.shape().quantity || in.attributes > 0 || !quantityText()) {
        struct(false);
      }
    } else if (form.kind == Kind.LIST) {
      list(storage);
    } else {
      in.readText(form);
      simple();
    }
  }

  /** Takes the gathered text as the whole of the next value. */
  private void simple() {
    Form form = assembler.form();
    if (form.target != null
        && in.length > 0
        && (Lexical.space(in.text[0]) || Lexical.space(in.text[in.length - 1]))) {
      assembler.spelling(in.string().strip());
    } else if (form.kind.bits > 0
        || form.kind == Kind.TEXT
        || (form.kind == Kind.STRUCT && form.shape().quantity)) {
      spelling(in.text, 0, in.length);
    } else if (form.kind == Kind.DATA) {
      assembler.bytes(Escapes.fromHex(in.string()));
    } else if (form.kind == Kind.LIST) {
      assembler.beginList(null);
      words(true);
      assembler.end();
    } else if (form.kind == Kind.VOID && in.string().isBlank()) {
      assembler.nothing();
    } else {
      throw Problem.WRONG_TYPE.fault(
          Problem.quote(in.string()),
          form.kind == Kind.VOID ? "nothing (Void)" : "an element for " + form);
    }
  }

  private void list(@Nullable Storage storage) throws IOException {
    assembler.beginList(storage);
    Form element = assembler.form();
    if (!Vocabulary.words(element)) {
      while (in.nextChild()) {
        item(element);
      }
    } else {
      int event;
      in.length = 0;
      do {
        event = in.step();
        in.wordColumn = in.column();
        in.wordLine = in.line();
        words(event != XmlEvents.TEXT);
        in.wordLine = 0;
        if (event == XmlEvents.START) {
          item(element);
          in.length = 0;
        }
      } while (event != XmlEvents.END);
    }
    assembler.end();
  }

  private void item(Form element) throws IOException {
    String name = in.name();
    if (!ours(in.namespace())) {
      throw foreign("a list");
    } else if (!name.equals(Vocabulary.item(element)) && !name.equals(Vocabulary.ITEM)) {
      throw Problem.WRONG_TYPE.fault(
          "the element " + Problem.quote(name), Problem.quote(Vocabulary.item(element)));
    }
    element();
  }

  /** Pushes each word of the gathered text. One that may go on in the next piece is kept. */
  private void words(boolean last) {
    byte[] text = in.text;
    int start = 0;
    int characters = 0;
    for (int i = 0; i < in.length + (last ? 1 : 0); i++) {
      characters += i == in.length || (text[i] & 0xc0) != 0x80 ? 1 : 0;
      if (i == in.length || Lexical.space(text[i])) {
        if (i > start) {
          spelling(text, start, i);
        }
        boolean newLine = i < in.length && text[i] == '\n' && in.wordLine > 0;
        in.wordLine += newLine ? 1 : 0;
        in.wordColumn = newLine ? 1 : in.wordColumn + characters;
        characters = 0;
        start = i + 1;
      }
    }
    in.length = Math.max(0, in.length - start);
    System.arraycopy(text, Math.min(start, text.length), text, 0, in.length);
  }

  private void spelling(byte[] text, int start, int end) {
    int digit = assembler.form().kind == Kind.BOOL ? Lexical.booleanDigit(text, start, end) : -1;
    if (digit >= 0) {
      assembler.bits(digit);
    } else {
      assembler.spelling(text, start, end - start);
    }
  }

  private boolean ours(String space) {
    return space.isEmpty()
        || space.equals(namespace)
        || (job == null && !space.equals(Vocabulary.ISO));
  }

  private Fault foreign(String owner) {
    return Problem.UNKNOWN_KEY.fault(
        Problem.quote(in.written(-1)),
        owner,
        "; it is in the namespace " + Problem.quote(in.namespace()));
  }

  /** Names the next member, and returns whether there is one of that name. */
  private boolean select(Shape shape, String name) {
    Member member = shape.member(name);
    if (member == null) {
      unknown(shape, name);
    } else {
      assembler.member(member);
    }
    return member != null;
  }

  private void unknown(Shape shape, String name) {
    assembler.tolerate(Problem.UNKNOWN_KEY.unknown(name, shape.name, shape.names()));
  }

  /** Reads a quantity that is an element's text, and returns whether it was one. */
  private boolean quantityText() throws IOException {
    Batch tag = in.hold();
    in.length = 0;
    int event = in.step();
    while (event == XmlEvents.TEXT) {
      event = in.step();
    }
    if (in.string().isBlank()) {
      in.unread();
      in.putBack(tag);
      return false;
    } else if (event == XmlEvents.START) {
      throw Problem.WRONG_TYPE.fault("both text and an element", "one of them");
    }
    assembler.spelling(in.string());
    return true;
  }
}
