package dev.isoform.json.read;

import dev.isoform.json.mapping.Mapping;
import dev.isoform.runtime.assemble.Assembler;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.io.Name;
import dev.isoform.runtime.model.Storage;
import dev.isoform.runtime.problem.Problem;
import dev.isoform.runtime.shape.Form;
import dev.isoform.runtime.shape.Kind;
import dev.isoform.runtime.shape.Member;
import dev.isoform.runtime.shape.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pushes the values of one message into an assembler. */
final class MessageReader {
  private final Cursor in;
  private final Assembler assembler;
  private final Mapping.All mappings;
  private final ScalarReader scalars;

  /** Takes a header that is not the first key; null inside a header. */
  private final @Nullable Job job;

  /** What a key means in a mapping, with the {@link ScalarReader#spelt} tokens of its member. */
  private record Key(
      Mapping mapping, String text, Mapping.@Nullable Entry entry, int tokens, boolean label) {}

  MessageReader(
      Cursor in, Assembler assembler, Mapping.All mappings, boolean numbered, @Nullable Job job) {
    this.job = job;
    this.in = in;
    this.assembler = assembler;
    this.mappings = mappings;
    scalars = new ScalarReader(in, assembler, mappings, numbered);
  }

  /** Reads a document. A fragment that is a list or a single value needs no object around it. */
  void root(Token token) throws IOException {
    Shape shape = assembler.form().shape();
    if (shape.declaration != null || shape.shapes.records || (token == Token.OBJECT && keyed())) {
      value(token, null);
      return;
    }
    assembler.beginStruct();
    assembler.member(shape.members[0]);
    value(token, null);
    assembler.end();
  }

  private boolean keyed() throws IOException {
    Token token = in.next();
    boolean keyed = token == Token.KEY && in.text().equals("value");
    in.unread();
    return keyed;
  }

  /** Reads the value that starts with a token; the entry is its field's, if it has one. */
  void value(Token token, Mapping.@Nullable Entry entry) throws IOException {
    Form form = assembler.form();
    if (form.kind == Kind.STRUCT || form.kind == Kind.GROUP) {
      Mapping group = entry == null ? null : entry.group();
      Mapping mapping = group != null ? group : mappings.of(form.shape());
      if (mapping.any) {
        new AnyReader(this, in, assembler, mapping).read(token);
      } else if (mapping.shape.quantity && token.nesting() == 0 && token != Token.NULL) {
        scalars.quantity(token);
      } else {
        struct(token, mapping);
      }
    } else if (form.kind == Kind.LIST && token == Token.ARRAY) {
      list(null);
    } else if (form.kind != Kind.LIST || token != Token.OBJECT || !storedList()) {
      scalars.read(token, entry == null ? Mapping.Spelling.NUMBERS : entry.spelling);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Each mapping is one object.
  void struct(Token token, Mapping mapping) throws IOException {
    if (token == Token.NULL && assembler.form().kind == Kind.STRUCT) {
      assembler.nothing();
      return;
    }
    if (token != Token.OBJECT) {
      throw in.wrong(token, "an object with the fields of " + mapping.shape.name);
    }
    if (in.startsWith("$opaque") && !mapping.keys.contains("$opaque")) {
      scalars.read(token, Mapping.Spelling.NUMBERS);
      return;
    }
    assembler.beginStruct();
    Waiting waiting = mapping.tag == null ? null : new Waiting(this, in, assembler);
    while (in.next() == Token.KEY) {
      Name name = in.key();
      Key known =
          name.note(mapping.shape) instanceof Key noted && noted.mapping() == mapping
              ? noted
              : look(name, mapping);
      String key = known.text();
      Mapping.Entry entry = known.entry();
      if (entry != null) {
        if (!in.field(entry.member, known.tokens(), assembler)) {
          assembler.member(entry.member);
          value(in.next(), entry);
        }
      } else if (known.label()) {
        if (in.next().nesting() != 0) {
          throw Problem.WRONG_TYPE.fault("a collection", "a label");
        }
        in.label(assembler);
      } else if (mapping.keys.contains(key)) {
        waiting = waiting == null ? new Waiting(this, in, assembler) : waiting;
        waiting.take(key, mapping);
      } else {
        unusual(key, mapping);
      }
    }
    if (waiting != null) {
      waiting.finish(mapping);
    }
    assembler.end();
  }

  private Key look(Name name, Mapping mapping) {
    String text = mapping.earlier.getOrDefault(name.text(), name.text());
    Mapping.Entry entry = mapping.direct.get(text);
    int tokens = entry != null && entry.member.simple ? scalars.spelt(entry.member.form) : 0;
    Key key = new Key(mapping, text, entry, tokens, text.equals(mapping.id));
    name.note(mapping.shape, key);
    return key;
  }

  private void unusual(String key, Mapping mapping) throws IOException {
    Member table = mapping.shape.table();
    if (table != null && key.equals(mapping.strings)) {
      assembler.member(table);
      value(in.next(), null);
    } else if (key.equals(mapping.member)) {
      assembler.unknownMember(in.scalar());
    } else if (key.equals(mapping.unknown)) {
      assembler.residue(scalars.residue());
    } else if (key.equals(Mapping.HEADER) && job != null && assembler.inRoot()) {
      TreeReader.header(in, job);
    } else if (key.equals(mapping.raw)) {
      throw Problem.BAD_ESCAPE.fault(key + " must be the first key of the document");
    } else {
      List<String> known = new ArrayList<>(mapping.keys);
      known.removeIf(name -> name.startsWith("$field."));
      assembler.tolerate(Problem.UNKNOWN_KEY.unknown(key, mapping.shape.name, known));
      in.skip(in.next());
    }
  }

  private boolean storedList() throws IOException {
    Token token = in.next();
    Storage storage =
        token == Token.KEY && in.text().startsWith("$")
            ? Storage.named(in.text().substring(1))
            : null;
    if (storage == null) {
      in.unread();
      return false;
    }
    in.expect(Token.ARRAY, in.next(), "a list");
    list(storage);
    in.close();
    return true;
  }

  private void list(@Nullable Storage storage) throws IOException {
    assembler.beginList(storage);
    for (Token token = in.next(); token != Token.END_ARRAY; token = in.next()) {
      value(token, null);
    }
    assembler.end();
  }
}
