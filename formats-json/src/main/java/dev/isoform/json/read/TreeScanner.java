package dev.isoform.json.read;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.PushQueue;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.FastPath;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.EventCursor;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Numbers;
import dev.isoform.json.mapping.Mapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@link FastPath} for JSON and YAML. Guided by the plan, it pushes values into the assembler
 * from where they lie in the input. A rare value, such as an escape, is put on a tape of tokens for
 * the {@link StructReader}, so that only one class knows what those mean.
 */
public final class TreeScanner implements FastPath.Scanner {
  private static final int LONGEST_TAPE = 1 << 20;
  private static final int DEEPEST_TAPE = 64;
  private static final Set<String> LEADING =
      Set.of(Mapping.HEADER, Mapping.SCHEMA, OverlayMark.KEY, "$raw");

  private final Lexer in;
  private final Bytes text;
  private final DecodeContext context;
  private final EventBatch tape = new EventBatch();
  private boolean started;

  /** The open objects and arrays, from the root. With no recursion, any depth fits any stack. */
  private Level[] levels = {};

  private int depth = -1;

  /** Whether a root is open, its style, and its next key, which has been scanned. */
  private boolean open;

  private int rootStyle;
  private @Nullable String rootKey;
  private boolean numbered;

  public TreeScanner(boolean yaml, Source source, DecodeContext context) throws IOException {
    in = yaml ? new YamlLexer(source) : new JsonLexer(source);
    text = in.text;
    this.context = context;
  }

  @Override
  public boolean hasPreamble() throws IOException {
    return hasNext() && rootKey != null && rootKey.startsWith("$") && !rootKey.equals("$strings");
  }

  @Override
  public boolean hasNext() throws IOException {
    Token token = open ? Token.OBJECT : in.root();
    if (!open && token != Token.END) {
      Unusual.unless(token == Token.OBJECT);
      open = true;
      rootStyle = in.opened;
      nextRootKey(true);
    }
    return open;
  }

  private void nextRootKey(boolean first) throws IOException {
    rootKey = in.nextEntry(rootStyle, true, first) ? in.key(rootStyle) : null;
  }

  @Override
  public Message next() throws IOException {
    boolean raw = rootKey != null && LEADING.contains(rootKey) && leadingKeys();
    numbered = raw || context.indices() != DecodeContext.Indices.NAMED;
    started = true;
    open = false;
    return context.scan(raw, this::root);
  }

  @Override
  public long position() {
    return in.position();
  }

  /** Reads the keys that come before the data, and returns whether they say that it is raw. */
  private boolean leadingKeys() throws IOException {
    tape.clear();
    boolean headerAllowed = !started;
    for (; rootKey != null && LEADING.contains(rootKey); nextRootKey(false)) {
      if (rootKey.equals(Mapping.HEADER)) {
        Unusual.unless(headerAllowed);
        record(in.value(rootStyle, true), new EventBatch(), 0);
      } else {
        headerAllowed &= !rootKey.equals("$raw");
        recordKey(rootKey, tape);
        record(in.value(rootStyle, true), tape, 0);
      }
    }
    tape.add(Token.END_OBJECT.ordinal(), 0, 0);
    TokenCursor keys = play();
    RootKeys.readLeading(keys, context, false);
    boolean raw = RootKeys.readRawMark(keys, context);
    Unusual.unless(keys.next() == Token.END_OBJECT);
    return raw;
  }

  private void root(Assembler assembler) throws IOException {
    SchemaPlan plan = assembler.plan();
    ScanTable table = plan.table(ScanTable.ROOT);
    Unusual.unless(table.members().direct && !plan.bareRoot());
    assembler.beginStruct();
    try (PushQueue out = new PushQueue(assembler, in)) {
      if (rootKey != null) {
        push(table, table.members(), rootStyle);
        member(rootKey, levels[0], out);
      }
      while (depth >= 0) {
        in.refill();
        window(out);
      }
      out.assembler().end();
    }
    in.endRoot();
  }

  /** Reads entries, and opens and closes levels, until the window needs refilling. */
  private void window(PushQueue out) throws IOException {
    while (depth >= 0 && in.ready()) {
      Level level = levels[depth];
      Token token = in.plainEntries(level, out);
      if (token != null) {
        take(token, level, out);
      } else if (in.ready()) {
        anyEntry(level, out);
      }
    }
  }

  private void anyEntry(Level level, PushQueue out) throws IOException {
    ScanTable.Members members = level.members;
    if (!in.nextEntry(level.style, members != null, level.first)) {
      take(Token.END, level, out);
      return;
    }
    int key = members == null ? 0 : in.key(members.keys[level.expected]);
    if (key < 0) {
      member(in.key(level.style), level, out);
    } else {
      level.expected = key + 1;
      take(in.value(level.style, members != null), level, out);
    }
  }

  /** Takes the value of a level's entry, or with {@link Token#END} closes the level. */
  private void take(Token token, Level level, PushQueue out) throws IOException {
    if (token == Token.END) {
      if (depth-- > 0) {
        out.add(requireNonNull(level.table.collection).close());
      }
      return;
    }
    level.first = false;
    ScanTable table = level.entry();
    if (table.spells(token)) {
      out.add(table.store, text.array, text.offset, text.length);
    } else {
      open(token, table, out);
    }
  }

  /** Reads the value of a key that the lexer did not know. */
  private void member(String key, Level level, PushQueue out) throws IOException {
    ScanTable.Members members = requireNonNull(level.members);
    int found = members.find(key);
    Token token = in.value(level.style, true);
    if (found < 0) {
      level.first = false;
      TokenCursor value = taped(token);
      new StructReader(value, out.assembler(), numbered, null).unusual(key, members.mapping);
    } else {
      level.expected = found + 1;
      take(token, level, out);
    }
  }

  /** Opens an object or array, or reads all of a rare value. */
  private void open(Token token, ScanTable table, PushQueue out) throws IOException {
    ScanTable.Members members =
        token == Token.OBJECT && table.type.hasFields() ? table.members() : null;
    if (table.collection != null
        && (members != null ? members.direct : token == Token.ARRAY && table.element != null)) {
      out.add(table.collection.open());
      push(table, members, in.opened);
    } else {
      rare(token, table, out);
    }
  }

  private void push(ScanTable table, ScanTable.@Nullable Members members, int style) {
    if (++depth == levels.length) {
      addLevels(table);
    }
    Level level = levels[depth];
    level.table = table;
    level.members = members;
    level.style = style;
    level.first = true;
    level.expected = 0;
  }

  private void addLevels(ScanTable any) {
    levels = Arrays.copyOf(levels, 2 * depth + 8);
    for (int i = depth; i < levels.length; i++) {
      levels[i] = new Level(any);
    }
  }

  private void rare(Token token, ScanTable table, PushQueue out) throws IOException {
    byte[] data = token == Token.ARRAY && table.type.kind == Kind.DATA ? data(in.opened) : null;
    TokenCursor value = data == null ? taped(token) : null;
    Assembler assembler = out.assembler();
    if (table.field != null) {
      assembler.select(table.field);
    } else {
      Unusual.unless(assembler.inList());
    }
    if (value == null) {
      assembler.bytes(requireNonNull(data));
      return;
    }
    StructReader reader = new StructReader(value, assembler, numbered, null);
    if (table.field == null) {
      reader.element(value.next());
    } else {
      reader.value(value.next(), table.entry);
    }
  }

  /** Data may be far longer than a tape. */
  private byte[] data(int style) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    while (in.nextEntry(style, false, data.size() == 0)) {
      Unusual.unless(in.value(style, false) == Token.NUMBER && data.size() < 1 << 30);
      data.write((int) Numbers.integer(text.array, text.offset, text.length, Kind.UINT8));
    }
    return data.toByteArray();
  }

  /** The tokens of the value that starts with one. */
  private TokenCursor taped(Token first) throws IOException {
    tape.clear();
    record(first, tape, 0);
    return play();
  }

  private TokenCursor play() {
    tape.add(Token.END.ordinal(), 0, 0);
    return new TokenCursor(new EventCursor(tape, 0), warning -> Unusual.unless(false));
  }

  private void record(Token token, EventBatch into, int nesting) throws IOException {
    Unusual.unless(nesting < DEEPEST_TAPE && into.size() < LONGEST_TAPE);
    if (token.nesting() == 0) {
      into.text(text.array, text.offset, text.length);
      into.add(in.exact(token).ordinal(), 0, 0);
      return;
    }
    int style = in.opened;
    boolean object = token == Token.OBJECT;
    into.add(token.ordinal(), 0, 0);
    for (boolean first = true; in.nextEntry(style, object, first); first = false) {
      if (object) {
        recordKey(in.key(style), into);
      }
      record(in.value(style, object), into, nesting + 1);
    }
    into.add((object ? Token.END_OBJECT : Token.END_ARRAY).ordinal(), 0, 0);
  }

  private static void recordKey(String key, EventBatch into) {
    into.add(Token.KEY.ordinal(), 0, 0);
    into.name(key, "");
  }
}
