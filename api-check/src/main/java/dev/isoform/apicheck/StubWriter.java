package dev.isoform.apicheck;

import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/**
 * Writes the public API on the class path as Java source with no bodies, one file for each type.
 * Compiled, these stubs stand for the release when japicmp compares it with a later build.
 */
public final class StubWriter {
  private static final String BODY = " { throw null; }";

  private final Elements elements;
  private final StringBuilder out = new StringBuilder();

  private StubWriter(Elements elements) {
    this.elements = elements;
  }

  /** Replaces the Java files in the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Path root = Files.createDirectories(Path.of(arguments[0]));
    try (Stream<Path> files = Files.walk(root)) {
      for (Path old : files.filter(file -> file.toString().endsWith(".java")).toList()) {
        Files.delete(old);
      }
    }
    var task = ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, null);
    Elements elements = ((JavacTask) task).getElements();
    for (String name : PublicPackages.find()) {
      Path folder = Files.createDirectories(root.resolve(name.replace('.', '/')));
      for (TypeElement type :
          ElementFilter.typesIn(elements.getPackageElement(name).getEnclosedElements())) {
        if (isVisible(type)) {
          StubWriter stub = new StubWriter(elements);
          stub.line("", "// The released API, written by StubWriter. See CONTRIBUTING.md.");
          stub.line("", "package " + name + ";\n");
          stub.type(type, "");
          Files.writeString(folder.resolve(type.getSimpleName() + ".java"), stub.out);
        }
      }
    }
  }

  private void type(TypeElement type, String indent) {
    String inner = indent + "  ";
    line(indent, header(type) + " {");
    if (type.getKind() == ElementKind.ENUM) {
      type.getEnclosedElements().stream()
          .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
          .forEach(constant -> line(inner, constant.getSimpleName() + ","));
      line(inner, ";");
    } else if (type.getKind() == ElementKind.CLASS
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .noneMatch(StubWriter::isVisible)) {
      line(inner, type.getSimpleName() + "() {}"); // Otherwise javac would add a public one.
    }
    for (Element member : type.getEnclosedElements()) {
      if (!isVisible(member)) {
        continue;
      }
      if (member instanceof TypeElement nested) {
        type(nested, inner);
      } else if (member.getKind() == ElementKind.FIELD) {
        line(inner, field((VariableElement) member));
      } else if (member instanceof ExecutableElement method && !isImplicit(type, method)) {
        line(inner, method(type, method));
      }
    }
    line(indent, "}");
  }

  private static String header(TypeElement type) {
    ElementKind kind = type.getKind();
    // japicmp does not compare sealing, and a permitted subtype may be internal.
    Set<Modifier> omitted = EnumSet.of(Modifier.SEALED, Modifier.NON_SEALED);
    if (kind != ElementKind.CLASS) {
      omitted.addAll(List.of(Modifier.ABSTRACT, Modifier.FINAL, Modifier.STATIC));
    }
    String header = modifiers(type, omitted) + kind.name().toLowerCase(Locale.ROOT) + " ";
    header += type.getSimpleName() + typeParameters(type);
    if (kind == ElementKind.RECORD) {
      header +=
          type.getRecordComponents().stream()
              .map(component -> component.asType() + " " + component.getSimpleName())
              .collect(joining(", ", "(", ")"));
    }
    if (kind == ElementKind.CLASS && !type.getSuperclass().toString().equals("java.lang.Object")) {
      header += " extends " + type.getSuperclass();
    }
    return header + list(kind.isInterface() ? " extends " : " implements ", type.getInterfaces());
  }

  private String field(VariableElement field) {
    Object constant = field.getConstantValue();
    String value =
        constant == null ? zero(field.asType()) : elements.getConstantExpression(constant);
    return modifiers(field, Set.of()) + field.asType() + " " + field + " = " + value + ";";
  }

  private static String method(TypeElement owner, ExecutableElement method) {
    boolean constructor = method.getKind() == ElementKind.CONSTRUCTOR;
    List<String> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      parameters.add(parameter.asType() + " p" + parameters.size());
    }
    String joined = String.join(", ", parameters);
    String signature =
        modifiers(method, EnumSet.of(Modifier.NATIVE))
            + (typeParameters(method) + " ").stripLeading()
            + (constructor
                ? owner.getSimpleName()
                : method.getReturnType() + " " + method.getSimpleName())
            + "("
            + (method.isVarArgs() ? joined.replaceFirst("\\[]( p\\d+)$", "...$1") : joined)
            + ")"
            + list(" throws ", method.getThrownTypes());
    if (constructor && owner.getKind() == ElementKind.RECORD) {
      return signature
          + owner.getRecordComponents().stream()
              .map(component -> zero(component.asType()))
              .collect(joining(", ", " { this(", "); }"));
    }
    return signature + (method.getModifiers().contains(Modifier.ABSTRACT) ? ";" : BODY);
  }

  /** Whether the header of an enum or a record declares it already. */
  private static boolean isImplicit(TypeElement owner, ExecutableElement method) {
    if (owner.getKind() == ElementKind.ENUM) {
      return Set.of("values()", "valueOf(java.lang.String)").contains(method.toString());
    }
    return owner.getKind() == ElementKind.RECORD
        && method.getKind() == ElementKind.CONSTRUCTOR
        && types(method.getParameters()).equals(types(owner.getRecordComponents()));
  }

  private static List<String> types(List<? extends Element> variables) {
    return variables.stream().map(variable -> variable.asType().toString()).toList();
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }

  private static String modifiers(Element element, Set<Modifier> omitted) {
    return element.getModifiers().stream()
        .filter(modifier -> !omitted.contains(modifier))
        .map(modifier -> modifier + " ")
        .collect(joining());
  }

  private static String typeParameters(Parameterizable element) {
    return element.getTypeParameters().isEmpty()
        ? ""
        : element.getTypeParameters().stream()
            .map(
                parameter ->
                    parameter
                        + parameter.getBounds().stream()
                            .map(Object::toString)
                            .collect(joining(" & ", " extends ", "")))
            .collect(joining(", ", "<", ">"));
  }

  private static String list(String keyword, List<? extends TypeMirror> types) {
    return types.isEmpty()
        ? ""
        : types.stream().map(Object::toString).collect(joining(", ", keyword, ""));
  }

  private static String zero(TypeMirror type) {
    if (type.getKind() == TypeKind.BOOLEAN) {
      return "false";
    }
    return "(" + type + (type.getKind().isPrimitive() ? ") 0" : ") null");
  }

  private void line(String indent, String text) {
    out.append(indent).append(text).append('\n');
  }
}
