package dev.isoform.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Canonical;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A schema with each kind of representation, and messages of it that no encoding has touched. */
public final class Circuits {
  private static final String TEXT =
      """
      @0xd1c0ffee0ddba115;
      using Iso = import "/isoform.capnp";
      struct Circuit {
        strings @0 :List(Text) $Iso.strings;
        name @1 :UInt32 $Iso.interned;
        cells @2 :List(Cell);
        nets @3 :List(Net);
        blob @4 :Data;
        note @5 :Text;
        any @6 :AnyPointer;
        sizes @7 :List(Int16) = [1, 2];
      }
      struct Cell {
        name @0 :UInt32 $Iso.interned $Iso.key;
        width @1 :Int8 = 4;
        union { plain @2 :Void; model @3 :Text; inner @4 :Cell; }
      }
      struct Net { driver @0 :UInt16 $Iso.ref("cells"); }
      """;

  public static final ResourceLimits LIMITS = ResourceLimits.DEFAULT;
  public static final RootType TYPE = SchemaCatalog.of(newSchema()).root("Circuit");

  /** Has cells a, b and c, and nets that c and a drive. */
  public static final String THREE_CELLS =
      "{ name top cells [ { name a } { name b width 7 } { name c model lut } ]"
          + " nets [ { driver c } { driver a } ] }";

  private Circuits() {}

  public static Schema newSchema() {
    return Schema.parse(Map.of("circuit.capnp", TEXT.getBytes(UTF_8)));
  }

  /** Pushes words into an assembler: brackets, names of fields, spellings, and {@code #label}. */
  public static Message assemble(SchemaPlan plan, String words) {
    Assembler assembler = new Assembler(plan, new StoreSink(plan, LIMITS), Locator.NOWHERE, null);
    // Null stands for a list.
    List<StructPlan> open = new ArrayList<>();
    boolean selected = false;
    try {
      for (String word : words.split(" ", -1)) {
        StructPlan struct = open.isEmpty() ? null : open.get(open.size() - 1);
        if (word.equals("}") || word.equals("]")) {
          open.remove(open.size() - 1);
          assembler.end();
        } else if (word.startsWith("#")) {
          assembler.label(word.getBytes(UTF_8), 1, word.length() - 1);
        } else if (struct != null && !selected) {
          assembler.select(struct.field(word));
          selected = true;
          continue;
        } else if (word.equals("{")) {
          open.add(assembler.type().struct());
          assembler.beginStruct();
        } else if (word.equals("[")) {
          open.add(null);
          assembler.beginList(null);
        } else {
          assembler.spelling(word);
        }
        selected = false;
      }
      return assembler.finish();
    } catch (Fault fault) {
      throw assembler.locate(fault);
    }
  }

  public static Message message(String words) {
    return assemble(TYPE.named(), words);
  }

  /** A message whose indices and string table are given as they are stored. */
  public static Message raw(String words) {
    return assemble(TYPE.raw(), words);
  }

  /** The value at a path of fields and positions. */
  public static Cursor at(Message message, String path) {
    Cursor cursor = message.root(TYPE.named());
    for (DataPath.Step step : DataPath.parse(path).steps()) {
      cursor =
          cursor.at(
              step instanceof DataPath.Position position
                  ? (int) position.index()
                  : cursor.plan().field(step.toString()).index);
    }
    return cursor;
  }

  public static long number(Message message, String path) {
    Cursor value = at(message, path);
    return value.parent.scalar(value.slot);
  }

  public static String text(Message message, String path) {
    Cursor value = at(message, path);
    return new String(value.parent.read(value.slot), UTF_8);
  }

  public static List<String> strings(Message message) {
    return IntStream.range(0, at(message, "strings").size())
        .mapToObj(i -> text(message, "strings[" + i + "]"))
        .toList();
  }

  public static byte[] canonical(Message message) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Canonical.write((StoredMessage) message, out);
    return out.toByteArray();
  }
}
