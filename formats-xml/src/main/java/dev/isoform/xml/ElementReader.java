package dev.isoform.xml;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ParsedName;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Utf8;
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
  private final @Nullable DecodeContext context;

  /** A name in a struct, under a root's namespace: one of its members, its label, or neither. */
  private record Meaning(
      StructPlan plan, String namespace, @Nullable FieldPlan field, boolean label) {}

  /** Starts at the root's start tag. */
  ElementReader(
      XmlInput in, Assembler assembler, String namespace, @Nullable DecodeContext context) {
    this.context = context;
    this.in = in;
    this.assembler = assembler;
    this.namespace = namespace;
    escapes = new EscapeReader(in, assembler);
  }

  /**
   * Reads a document. A root that only boxes a value may be that value's element, and this all its
   * text.
   */
  void root(@Nullable String text) throws IOException {
    StructPlan plan = assembler.type().struct();
    boolean single = plan.schemaPlan.bareRoot();
    if (single) {
      assembler.beginStruct();
      assembler.select(plan.fields[0]);
    }
    if (text != null
        && (!text.isBlank() || assembler.type().kind == Kind.TEXT || assembler.type().interned)) {
      if (assembler.type().hasFields() && !assembler.type().struct().quantity) {
        throw Problem.WRONG_TYPE.fault("the text " + Problem.quote(text.strip()), "an element");
      } else if (in.attributes > 0) {
        throw Problem.WRONG_TYPE.fault("both text and an attribute", "one of them");
      }
      in.text = Utf8.encode(text);
      in.length = in.text.length;
      simple();
      in.nextChild();
    } else if (single || (in.attributes > 0 && escapes.replaces())) {
      element();
    } else {
      struct(true);
    }
    if (single) {
      assembler.end();
    }
  }

  void struct(boolean root) throws IOException {
    StructPlan plan = assembler.type().struct();
    assembler.beginStruct();
    for (int i = 0, count = in.attributes; i < count; i++) {
      Meaning meaning = meaning(plan, i);
      FieldPlan field = meaning.field();
      if (meaning.label()) {
        in.label(i, assembler);
      } else if (field == null) {
        unusual(plan, i, root);
      } else {
        assembler.select(field);
        attribute(i);
      }
    }
    while (in.nextChild()) {
      child(plan);
    }
    assembler.end();
  }

  /** Reads an element in a struct. */
  void child(StructPlan plan) throws IOException {
    FieldPlan field = meaning(plan, -1).field();
    if (field != null) {
      assembler.select(field);
      element();
    } else if (ours(in.namespace())) {
      unknown(plan, in.name());
      in.skip();
    } else {
      reserved(plan);
    }
  }

  /** What the name of the tag (at -1) or of an attribute means in a struct. */
  @SuppressWarnings("ReferenceEquality") // Each struct is one object; a miss only costs time.
  private Meaning meaning(StructPlan plan, int attribute) {
    ParsedName name = in.qualified(attribute);
    return name.note(plan) instanceof Meaning noted
            && noted.plan() == plan
            && noted.namespace() == namespace
        ? noted
        : look(plan, name);
  }

  private Meaning look(StructPlan plan, ParsedName name) {
    boolean reserved = !ours(name.qualifier()) && Vocabulary.ISO.equals(name.qualifier());
    FieldPlan field =
        reserved
            ? plan.field("iso:" + name.text())
            : ours(name.qualifier()) ? plan.field(name.text()) : null;
    boolean label = reserved && field == null && name.text().equals("id");
    Meaning meaning = new Meaning(plan, namespace, field, label);
    name.note(plan, meaning);
    return meaning;
  }

  /** Reads an attribute that is not a field of the struct. */
  private void unusual(StructPlan plan, int index, boolean root) {
    String name = in.name(index);
    String space = in.namespace(index);
    boolean reserved = Vocabulary.ISO.equals(space);
    if (ours(space)) {
      unknown(plan, name);

    } else if (reserved && name.equals("for")) {
      assembler.owner(in.value(index));
    } else if (reserved && name.equals("member")) {
      assembler.unknownMember(in.value(index));
    } else if (!(root && reserved && (name.equals("raw") || name.equals("overlay")))) {
      throw Problem.UNKNOWN_KEY.unknown(in.written(index), plan.name, plan.names());
    }
  }

  private void attribute(int index) {
    TypePlan type = assembler.type();
    if (type.interned || (type.kind.bits > 1 && type.reference == null)) {
      in.spell(index, assembler);
    } else {
      in.readAttribute(index);
      simple();
    }
  }

  private void reserved(StructPlan plan) throws IOException {
    FieldPlan table = plan.table();
    if (in.reserved("field")) {
      Map<String, String> parts = escapes.parts("");
      if (select(plan, Objects.requireNonNullElse(parts.remove("name"), "").trim())) {
        escapes.value(parts);
      } else {
        in.skip();
      }
    } else if (in.reserved("header") && context != null && assembler.inRoot()) {
      XmlDecoder.header(in, context);
    } else if (in.reserved("unknown")) {
      assembler.unknownFields(escapes.unknownFields());
    } else if (in.reserved("strings") && table != null) {
      assembler.select(table);
      element();
    } else {
      throw foreign(plan.name);
    }
  }

  /** Reads an element as the next value. */
  void element() throws IOException {
    if (assembler.needsDeepStack()) {
      assembler.onDeepStack(this::element);
      return;
    }
    TypePlan type = assembler.type();
    boolean struct = type.kind == Kind.STRUCT || type.kind == Kind.GROUP;
    if (in.attributes == 0 || (struct && !escapes.replaces())) {
      content(type, null);
    } else if (!escapes.base64()) {
      Map<String, String> parts = escapes.parts(Vocabulary.ISO);
      boolean entry = !struct && assembler.inList();
      String label = entry ? parts.remove("id") : null;
      String owner = entry ? parts.remove("for") : null;
      String stored = type.kind == Kind.LIST ? parts.remove("stored") : null;
      ListStorage storage = stored == null ? null : ListStorage.named(stored);
      if (stored != null && storage == null) {
        throw Problem.BAD_ESCAPE.fault(Problem.quote(stored) + " is no way to store a list");
      } else if (parts.isEmpty()) {
        content(type, storage);
      } else {
        escapes.value(parts);
      }
      if (label != null || owner != null) {
        assembler.marks(label == null ? null : label.trim(), owner);
      }
    }
  }

  private void content(TypePlan type, @Nullable ListStorage storage) throws IOException {
    if (type.hasFields()) {
      if (!type.struct().quantity || in.attributes > 0 || !quantityText()) {
        struct(false);
      }
    } else if (type.kind == Kind.LIST) {
      list(storage);
    } else {
      in.readText(type);
      simple();
    }
  }

  /** Takes the gathered text as the whole of the next value. */
  private void simple() {
    SimpleValues.push(in.text, 0, in.length, assembler);
  }

  private void list(@Nullable ListStorage storage) throws IOException {
    assembler.beginList(storage);
    TypePlan element = assembler.type();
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

  private void item(TypePlan element) throws IOException {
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
          SimpleValues.spelling(text, start, i, assembler);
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

  private boolean ours(String space) {
    return space.isEmpty()
        || space.equals(namespace)
        || (context == null && !space.equals(Vocabulary.ISO));
  }

  private Fault foreign(String owner) {
    return Problem.UNKNOWN_KEY.fault(
        Problem.quote(in.written(-1)),
        owner,
        "; it is in the namespace " + Problem.quote(in.namespace()));
  }

  /** Names the next member, and returns whether there is one of that name. */
  private boolean select(StructPlan plan, String name) {
    FieldPlan field = plan.field(name);
    if (field == null) {
      unknown(plan, name);
    } else {
      assembler.select(field);
    }
    return field != null;
  }

  private void unknown(StructPlan plan, String name) {
    assembler.tolerate(Problem.UNKNOWN_KEY.unknown(name, plan.name, plan.names()));
  }

  /** Reads a quantity that is an element's text, and returns whether it was one. */
  private boolean quantityText() throws IOException {
    EventBatch tag = in.hold();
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
