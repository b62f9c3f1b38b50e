package dev.isoform.json.read;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.MarkedEntry;
import dev.isoform.core.io.ParsedName;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pushes the values of one message into an assembler. */
final class StructReader {
  private final TokenCursor in;
  private final Assembler assembler;
  private final Mapping.All mappings;
  private final ScalarReader scalars;

  /** Takes a header that is not the first key; null inside a header. */
  private final @Nullable DecodeContext context;

  /** What a key means in a mapping. */
  private record Key(Mapping mapping, String text, Mapping.@Nullable Entry entry, boolean label) {}

  StructReader(
      TokenCursor in, Assembler assembler, boolean numbered, @Nullable DecodeContext context) {
    this.context = context;
    this.in = in;
    this.assembler = assembler;
    mappings = Mapping.All.of(assembler.plan());
    scalars = new ScalarReader(in, assembler, mappings, numbered);
  }

  /** Reads a document. A root that only boxes a value needs no object around that. */
  void root(Token token) throws IOException {
    StructPlan plan = assembler.type().struct();
    if (!plan.schemaPlan.bareRoot() || (token == Token.OBJECT && keyed())) {
      value(token, null);
      return;
    }
    assembler.beginStruct();
    assembler.select(plan.fields[0]);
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
    TypePlan type = assembler.type();
    if (assembler.needsDeepStack() && token.nesting() > 0) {
      assembler.onDeepStack(() -> value(token, entry));
    } else if (type.hasFields()) {
      Mapping group = entry == null ? null : entry.group();
      Mapping mapping = group != null ? group : mappings.of(type.struct());
      if (mapping.any) {
        new AnyReader(this, in, assembler, mapping).read(token);
      } else if (mapping.plan.quantity && token.nesting() == 0 && token != Token.NULL) {
        scalars.quantity(token);
      } else {
        struct(token, mapping);
      }
    } else if (type.kind == Kind.LIST && token == Token.ARRAY) {
      list(null);
    } else if (type.kind != Kind.LIST || token != Token.OBJECT || !storedList()) {
      scalars.read(token, entry == null ? Mapping.Spelling.NUMBERS : entry.spelling);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Each mapping is one object.
  void struct(Token token, Mapping mapping) throws IOException {
    if (token == Token.NULL && assembler.type().kind == Kind.STRUCT) {
      assembler.nothing();
      return;
    }
    if (token != Token.OBJECT) {
      throw in.wrong(token, "an object with the fields of " + mapping.plan.name);
    }
    if (in.startsWith("$opaque") && !mapping.keys.contains("$opaque")) {
      scalars.read(token, Mapping.Spelling.NUMBERS);
      return;
    }
    assembler.beginStruct();
    DeferredKeys waiting = mapping.tag == null ? null : new DeferredKeys(this, in, assembler);
    while (in.next() == Token.KEY) {
      ParsedName name = in.key();
      Key known =
          name.note(mapping.plan) instanceof Key noted && noted.mapping() == mapping
              ? noted
              : look(name, mapping);
      String key = known.text();
      Mapping.Entry entry = known.entry();
      if (entry != null) {
        assembler.select(entry.field);
        value(in.next(), entry);
      } else if (known.label()) {
        if (in.next().nesting() != 0) {
          throw Problem.WRONG_TYPE.fault("a collection", "a label");
        }
        in.label(assembler);
      } else if (mapping.keys.contains(key)) {
        waiting = waiting == null ? new DeferredKeys(this, in, assembler) : waiting;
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

  private Key look(ParsedName name, Mapping mapping) {
    String text = mapping.earlier.getOrDefault(name.text(), name.text());
    Mapping.Entry entry = mapping.direct.get(text);

    Key key = new Key(mapping, text, entry, text.equals(mapping.id));
    name.note(mapping.plan, key);
    return key;
  }

  /** Reads the value of a key that is no member's. */
  void unusual(String key, Mapping mapping) throws IOException {
    FieldPlan table = mapping.plan.table();
    if (table != null && key.equals(mapping.strings)) {
      assembler.select(table);
      value(in.next(), null);
    } else if (key.equals(mapping.owner)) {
      assembler.owner(in.scalar());
    } else if (key.equals(mapping.member)) {
      assembler.unknownMember(in.scalar());
    } else if (key.equals(mapping.unknown)) {
      assembler.unknownFields(scalars.unknownFields());
    } else if (key.equals(Mapping.HEADER) && context != null && assembler.inRoot()) {
      TreeReader.header(in, context);
    } else if (context != null && assembler.inRoot() && RootKeys.isReserved(key, mapping)) {
      RootKeys.readLate(key, in, mapping.plan.schemaPlan.schema, assembler);
    } else if (key.equals(mapping.raw)) {
      throw Problem.BAD_ESCAPE.fault(key + " must be the first key of the document");
    } else {
      List<String> known = new ArrayList<>(mapping.keys);
      known.removeIf(name -> name.startsWith("$field."));
      assembler.tolerate(Problem.UNKNOWN_KEY.unknown(key, mapping.plan.name, known));
      in.skip(in.next());
    }
  }

  private boolean storedList() throws IOException {
    Token token = in.next();
    ListStorage storage =
        token == Token.KEY && in.text().startsWith("$")
            ? ListStorage.named(in.text().substring(1))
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

  private void list(@Nullable ListStorage storage) throws IOException {
    assembler.beginList(storage);
    for (Token token = in.next(); token != Token.END_ARRAY; token = in.next()) {
      element(token);
    }
    assembler.end();
  }

  /** Reads the element of a list that starts with a token. */
  void element(Token token) throws IOException {
    if (token != Token.OBJECT || assembler.type().hasFields() || !markedEntry()) {
      value(token, null);
    }
  }

  /** Reads an object that wraps an entry, and returns whether it was one. */
  private boolean markedEntry() throws IOException {
    boolean marked = in.next() == Token.KEY && MarkedEntry.startsWith(in.text(), assembler);
    in.unread();
    if (!marked) {
      return false;
    }
    MarkedEntry entry = new MarkedEntry();
    while (in.next() == Token.KEY) {
      String key = in.text();
      if (entry.key(key)) {
        value(in.next(), null);
      } else {
        entry.mark(key, in.scalar());
      }
    }
    entry.finish(assembler);
    return true;
  }
}
