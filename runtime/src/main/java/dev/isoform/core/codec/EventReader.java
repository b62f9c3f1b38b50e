package dev.isoform.core.codec;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.BuiltMessage;
import dev.isoform.codec.Locator;
import dev.isoform.codec.MessageBuilder;
import dev.isoform.codec.ValueSink;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Utf8;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Builds a message from the events of a {@link ValueSink}. It does not recurse. */
final class EventReader implements MessageBuilder {
  /** What an open struct or list of the events stands for. A struct's first name tells. */
  private enum Role {
    UNDECIDED,
    STRUCT,
    ESCAPE,
    MARKED_ENTRY,
    STORED_LIST,
    LIST,
    SKIPPED
  }

  private static final class Level {
    final boolean list;
    Role role;
    @Nullable StructPlan plan;

    /** Whether a name has come, and its value has not. */
    boolean named;

    /** The last name, until its value comes, if it is not that of a field. */
    @Nullable String reserved;

    @Nullable Map<String, String> escape;
    @Nullable MarkedEntry entry;
    byte @Nullable [] unknownData;
    @Nullable TreeMap<Integer, byte[]> unknownPointers;

    Level(Role role, boolean list) {
      this.list = list;
      this.role = role;
    }
  }

  /** Stands for the name of a value that a validation passes over. */
  private static final String SKIP = "";

  private final DecodeContext context;
  private final Locator locator;
  private final Deque<Level> open = new ArrayDeque<>();

  /** The message's or, while that is open, the header's. It is made at the first name of data. */
  private @Nullable Assembler assembler;

  private boolean inHeader;
  private boolean raw;
  private boolean ended;

  EventReader(DecodeContext context, Locator locator) {
    this.context = context;
    this.locator = locator;
  }

  @Override
  public void beginStruct() {
    located(
        () -> {
          String reserved = startValue();
          if (HeaderType.KEY.equals(reserved)) {
            inHeader = true;
            assembler = context.headerAssembler(locator);
          } else if (reserved != null && !reserved.equals(SKIP)) {
            throw Problem.BAD_ESCAPE.fault(Problem.quote(reserved) + " cannot be a struct");
          }
          push(SKIP.equals(reserved) ? Role.SKIPPED : Role.UNDECIDED, false);
        });
  }

  @Override
  public void name(String name) {
    located(
        () -> {
          Level level = innermost(false, "a name");
          level.named = true;
          if (level.role == Role.SKIPPED) {
            return;
          } else if (name.equals(HeaderType.KEY)
              || name.equals(OverlayMark.KEY)
              || name.equals(ReservedNames.RAW)) {
            if (assembler != null) {
              throw Problem.BAD_ESCAPE.fault(
                  Problem.quote(name) + " must come before the fields of the root");
            }
            level.reserved = name;
            return;
          } else if (level.role == Role.UNDECIDED) {
            decide(level, name);
          } else if (level.role == Role.STORED_LIST
              || (level.role == Role.ESCAPE && !name.startsWith(ReservedNames.PREFIX))) {
            throw Problem.BAD_ESCAPE.fault(
                "nothing may stand beside it, but found " + Problem.quote(name));
          }
          if (level.entry != null) {
            level.reserved = level.entry.key(name) ? null : name;
          } else {
            level.reserved =
                level.role == Role.STRUCT ? select(requireNonNull(level.plan), name) : name;
          }
        });
  }

  private void decide(Level level, @Nullable String name) {
    if (assembler == null) {
      assembler = context.assembler(raw, locator);
    }
    TypePlan type = assembler.type();
    if (type.hasFields() && !ReservedNames.OPAQUE.equals(name)) {
      level.role = Role.STRUCT;
      level.plan = type.struct();
      assembler.beginStruct();
    } else if (name == null || !name.startsWith(ReservedNames.PREFIX)) {
      throw Problem.WRONG_TYPE.fault("a struct", type);
    } else if (MarkedEntry.startsWith(name, assembler)) {
      level.role = Role.MARKED_ENTRY;
      level.entry = new MarkedEntry();
    } else if (type.kind == Kind.LIST && ListStorage.named(name.substring(1)) != null) {
      level.role = Role.STORED_LIST;
    } else {
      level.role = Role.ESCAPE;
      level.escape = new LinkedHashMap<>();
    }
  }

  /** Selects the field of a name, or returns the name if it is reserved. */
  private @Nullable String select(StructPlan plan, String name) {
    boolean reserved = name.startsWith(ReservedNames.PREFIX);
    FieldPlan field =
        name.equals(ReservedNames.STRINGS)
            ? plan.table()
            : plan.field(reserved ? "iso:" + name.substring(1) : name);
    if (field != null) {
      assembler().select(field);
      return null;
    } else if (reserved) {
      return name;
    }
    assembler().tolerate(Problem.UNKNOWN_KEY.unknown(name, plan.name, plan.names()));
    return SKIP;
  }

  @Override
  public void endStruct() {
    located(
        () -> {
          Level level = innermost(false, "the end of a struct");
          open.pop();
          if (level.role == Role.UNDECIDED) {
            decide(level, null);
          }
          if (level.entry != null) {
            level.entry.finish(assembler());
          } else if (level.role == Role.ESCAPE) {
            ScalarSpelling.unescape(requireNonNull(level.escape), assembler());
          } else if (level.role == Role.STRUCT) {
            if (level.unknownData != null || level.unknownPointers != null) {
              assembler()
                  .unknownFields(
                      new UnknownFields(
                          Objects.requireNonNullElse(level.unknownData, new byte[0]),
                          Objects.requireNonNullElseGet(level.unknownPointers, TreeMap::new)));
            }
            assembler().end();
          }
          ended = open.isEmpty();
          if (inHeader && open.size() == 1) {
            Message header = assembler().finish();
            inHeader = false;
            assembler = null;
            context.root().header(header);
          }
        });
  }

  @Override
  public void beginList() {
    located(
        () -> {
          String reserved = startValue();
          if (SKIP.equals(reserved)) {
            push(Role.SKIPPED, true);
            return;
          } else if (open.isEmpty()
              || (reserved != null && open.element().role != Role.STORED_LIST)) {
            throw Problem.WRONG_TYPE.fault(
                "a list", open.isEmpty() ? "a struct" : "a single value");
          } else if (assembler().type().kind != Kind.LIST) {
            throw Problem.WRONG_TYPE.fault("a list", assembler().type());
          }
          assembler().beginList(reserved == null ? null : ListStorage.named(reserved.substring(1)));
          push(Role.LIST, true);
        });
  }

  @Override
  public void endList() {
    located(
        () -> {
          Level level = innermost(true, "the end of a list");
          open.pop();
          if (level.role == Role.LIST) {
            assembler().end();
          }
        });
  }

  @Override
  public void nothing() {
    value(null);
  }

  @Override
  public void bool(boolean value) {
    value(value);
  }

  @Override
  public void integer(long value) {
    value(value);
  }

  @Override
  public void integer(BigInteger value) {
    value(value);
  }

  @Override
  public void real(float value) {
    value(value);
  }

  @Override
  public void real(double value) {
    value(value);
  }

  @Override
  public void text(String value) {
    value(value);
  }

  @Override
  public void data(byte[] value) {
    value(value);
  }

  private void value(@Nullable Object value) {
    located(
        () -> {
          String reserved = startValue();
          if (open.isEmpty()) {
            throw Problem.WRONG_TYPE.fault(EventValues.describe(value), "a struct");
          } else if (reserved == null) {
            EventValues.push(value, assembler());
          } else if (!reserved.equals(SKIP)) {
            reserved(open.element(), reserved, value);
          }
        });
  }

  private void reserved(Level level, String name, @Nullable Object value) {
    boolean struct = level.role == Role.STRUCT;
    if (level.escape != null && (value instanceof String || value instanceof Number)) {
      if (level.escape.put(name.substring(1), value.toString()) != null) {
        throw Problem.REPEATED_KEY.fault(Problem.quote(name));
      }
    } else if (assembler == null
        && name.equals(ReservedNames.RAW)
        && value instanceof Boolean marked) {
      raw = marked;
    } else if (assembler == null && name.equals(OverlayMark.KEY) && value instanceof String mark) {
      context.overlays().accept(OverlayMark.names(mark));
    } else if (struct && name.equals(ReservedNames.LABEL) && value instanceof String label) {
      byte[] bytes = Utf8.encode(label);
      assembler().label(bytes, 0, bytes.length);
    } else if (level.entry != null && value instanceof String label) {
      level.entry.mark(name, label);
    } else if (struct && name.equals(ReservedNames.OWNER) && value instanceof String label) {
      assembler().owner(label);
    } else if (struct
        && name.equals(ReservedNames.MEMBER)
        && (value instanceof String || value instanceof Number)) {
      assembler().unknownMember(value.toString());
    } else if (struct && name.equals(ReservedNames.UNKNOWN_DATA) && value instanceof byte[] data) {
      if (level.unknownData != null) {
        throw Problem.REPEATED_KEY.fault(Problem.quote(name));
      }
      level.unknownData = data.clone();
    } else if (struct
        && name.startsWith(ReservedNames.UNKNOWN_POINTER)
        && value instanceof byte[] pointer) {
      level.unknownPointers = Objects.requireNonNullElseGet(level.unknownPointers, TreeMap::new);
      Escapes.addPointer(
          level.unknownPointers,
          name.substring(ReservedNames.UNKNOWN_POINTER.length()),
          Escapes.base64(pointer));
    } else {
      throw Problem.BAD_ESCAPE.fault(
          Problem.quote(name) + " cannot be " + EventValues.describe(value) + " here");
    }
  }

  @Override
  public BuiltMessage finish() {
    if (!ended) {
      throw Problem.TRUNCATED.fault("it stops inside a message").at(locator);
    }
    return assembler().finish();
  }

  private void push(Role role, boolean list) {
    // The assembler sees neither what is skipped nor groups, so they are held to the limit here.
    if (role == Role.SKIPPED && open.size() > 4L * context.limits().depth()) {
      throw Problem.TOO_DEEP.fault(context.limits().depth());
    }
    open.push(new Level(role, list));
  }

  /** Checks that a value may come. It returns the value's name, if that is not a field's. */
  private @Nullable String startValue() {
    Level level = open.peek();
    if (ended || (level != null && !level.list && !level.named)) {
      throw outOfOrder("a value");
    } else if (level == null) {
      return null;
    }
    String reserved = level.role == Role.SKIPPED ? SKIP : level.reserved;
    level.named = false;
    level.reserved = null;
    return reserved;
  }

  /** The open struct or list, for an event that is not a value. */
  private Level innermost(boolean list, String event) {
    Level level = open.peek();
    if (level == null || level.list != list || level.named) {
      throw outOfOrder(event);
    }
    return level;
  }

  /** A codec that passes on the tokens of a damaged file may send any event at any time. */
  private Fault outOfOrder(String found) {
    Level level = open.peek();
    String expected;
    if (level == null) {
      expected = ended ? "the end of the message" : "a struct";
    } else {
      expected = level.list || level.named ? "a value" : "a name";
    }
    return Problem.SYNTAX.fault(context.encoding(), "found " + found + ", expected " + expected);
  }

  private Assembler assembler() {
    return requireNonNull(assembler);
  }

  private void located(Runnable event) {
    try {
      event.run();
    } catch (Fault fault) {
      Fault placed = assembler == null ? fault.at(locator) : assembler.locate(fault);
      throw inHeader ? placed.in(HeaderType.KEY) : placed;
    }
  }
}
