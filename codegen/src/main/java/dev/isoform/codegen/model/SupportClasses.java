package dev.isoform.codegen.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/**
 * Gives one package of model classes its XML mapping, whose source is in {@code isoform-jaxb} and
 * is among this module's resources. What is generated goes in a subpackage, where a schema's {@code
 * String} or {@code Object} cannot hide Java's.
 */
final class SupportClasses {
  static final String PACKAGE = "support";
  static final String LIBRARY_PACKAGE = "dev.isoform.jaxb.support";

  /**
   * Each class of the library, and the name of its copy. No copy may be renamed or dropped:
   * programs name some, and the old file would stay in a folder that is generated again, and not
   * compile.
   */
  private static final Map<String, String> COPY_NAMES =
      Map.ofEntries(
          entry("ClassMapping", "Layout"),
          entry("ElementContent", "Content"),
          entry("EntryMarks", "EntryMarks"),
          entry("EnvelopeHeader", "Header"),
          entry("EscapedValue", "Escape"),
          entry("FieldMapping", "Slot"),
          entry("HeldField", "HeldField"),
          entry("ItemLabels", "ItemLabels"),
          entry("ItemList", "Items"),
          entry("LabelAssigner", "Labeller"),
          entry("ListPath", "ListPath"),
          entry("MessageList", "Messages"),
          entry("ModelStruct", "Struct"),
          entry("Pairing", "Pairing"),
          entry("PercentText", "Texts"),
          entry("ReferenceLinker", "Linker"),
          entry("ReferenceScope", "Scope"),
          entry("ReferenceWalk", "Walk"),
          entry("ScalarText", "Spelling"),
          entry("SchemaField", "Member"),
          entry("UnknownFields", "Unknown"),
          entry("ValueDecoder", "Decoder"),
          entry("ValueEncoder", "Encoder"),
          entry("ValueKind", "Kind"),
          entry("WrittenLabels", "WrittenLabels"));

  private static final Pattern LIBRARY_NAME =
      Pattern.compile("\\b(" + String.join("|", COPY_NAMES.keySet()) + ")\\b");

  private static final Pattern NULLNESS =
      Pattern.compile("import org\\.jspecify\\..*\n|@Nullable\\s+");

  final String packageName;
  final SupportMode mode;

  SupportClasses(String modelPackage, SupportMode mode) {
    packageName = modelPackage + "." + PACKAGE;
    this.mode = mode;
  }

  /** A class of the library, or its copy. */
  ClassName library(String name) {
    return mode == SupportMode.COPY
        ? generated(requireNonNull(COPY_NAMES.get(name), name))
        : ClassName.get(LIBRARY_PACKAGE, name);
  }

  /** A class that is in the subpackage in either mode. */
  ClassName generated(String name) {
    return ClassName.get(packageName, name);
  }

  /** The base of the model classes. Programs name it, so it is the same in either mode. */
  ClassName base() {
    return generated("Struct");
  }

  void addTo(SourceFiles files) {
    if (mode == SupportMode.COPY) {
      COPY_NAMES.forEach((name, copyName) -> files.add(packageName, copyName, copy(name)));
    } else {
      files.add(packageName, baseOnLibrary());
    }
  }

  private TypeSpec baseOnLibrary() {
    return TypeSpec.classBuilder(base())
        .addJavadoc("The base of these model classes.\n")
        .addAnnotation(XmlAnnotations.annotation("XmlTransient"))
        .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
        .superclass(library("ModelStruct"))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("For subclasses.\n")
                .addModifiers(Modifier.PROTECTED)
                .build())
        .build();
  }

  private String copy(String name) {
    String source = NULLNESS.matcher(read(name)).replaceAll("");
    return LIBRARY_NAME
        .matcher(source)
        .replaceAll(match -> library(match.group()).simpleName())
        .replace("package " + LIBRARY_PACKAGE + ";", "package " + packageName + ";");
  }

  private static String read(String name) {
    try (InputStream in =
        SupportClasses.class.getResourceAsStream(PACKAGE + "/" + name + ".java")) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
