package dev.isoform.ops.envelope;

import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.TypeUses;
import dev.isoform.schema.Field;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.mark.Mark;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a schema says of formats and extensions. Both are spelt {@code name@version}. */
public final class Formats {

  private Formats() {}

  /** One part of a struct's {@code $Iso.format}; empty where it has none. */
  public static String part(StructDecl type, String name) {
    return Mark.FORMAT.text(type, name);
  }

  /** A struct's format, then each that it extends. One with no format goes by its type's name. */
  public static List<String> lineage(RootType root) {
    Schema schema = root.schema();
    StructDecl type = root.declaration;
    List<String> lineage = new ArrayList<>();
    if (part(type, "name").isEmpty()) {
      return List.of(root.name() + "@");
    }
    for (StructDecl format = type; format != null; format = find(schema, part(format, "extends"))) {
      lineage.add(part(format, "name") + "@" + part(format, "version"));
    }
    return lineage;
  }

  /** The struct that has a format, named with any prefix of its version. */
  public static @Nullable StructDecl find(Schema schema, String wanted) {
    for (StructDecl struct : wanted.isEmpty() ? List.<StructDecl>of() : structs(schema)) {
      if (matches(part(struct, "name") + "@" + part(struct, "version"), wanted)) {
        return struct;
      }
    }
    return null;
  }

  /** Whether a format is the wanted one, whose version may be a prefix or be left out. */
  public static boolean matches(String format, String wanted) {
    return name(format).equals(name(wanted))
        && (version(wanted).isEmpty() || (version(format) + ".").startsWith(version(wanted) + "."));
  }

  /** Every extension that a schema has fields for. */
  public static List<String> extensions(Schema schema) {
    List<String> found = new ArrayList<>();
    for (StructDecl struct : structs(schema)) {
      for (Field field : struct.fields()) {
        if (!extension(field).isEmpty()) {
          found.add(extension(field));
        }
      }
    }
    return found;
  }

  /** The extension that a field belongs to; empty for none. */
  public static String extension(@Nullable Field field) {
    return field == null ? "" : Mark.EXTENSION.text(field);
  }

  public static String name(String versioned) {
    return versioned.contains("@") ? versioned.substring(0, versioned.indexOf('@')) : versioned;
  }

  public static String version(String versioned) {
    return versioned.contains("@") ? versioned.substring(versioned.indexOf('@') + 1) : "";
  }

  /** Compares the major (0) or minor (1) numbers of two versions. One that is missing is 0. */
  public static int compare(String version, String other, int position) {
    return number(version, position).compareTo(number(other, position));
  }

  private static BigInteger number(String version, int position) {
    String[] parts = version.split("\\.", -1);
    Matcher digits =
        Pattern.compile("\\d{1,40}").matcher(position < parts.length ? parts[position] : "");
    return digits.find() ? new BigInteger(digits.group()) : BigInteger.ZERO;
  }

  private static List<StructDecl> structs(Schema schema) {
    List<StructDecl> all = new ArrayList<>();
    for (FileDecl file : schema.files()) {
      all.addAll(TypeUses.declaredIn(schema, file));
    }
    return all;
  }
}
