package dev.isoform.capnp.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.constants.Generics;
import dev.isoform.core.constants.Segment;
import dev.isoform.core.constants.ValueWriter;
import dev.isoform.schema.Annotated;
import dev.isoform.schema.Annotation;
import dev.isoform.schema.AnnotationDecl;
import dev.isoform.schema.ConstDecl;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Field;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.InterfaceDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.layout.Layouts;
import dev.isoform.schema.layout.StructLayout;
import java.util.List;
import java.util.OptionalInt;

/**
 * Writes the {@code Node} structs of {@code schema.capnp}. Plugins copy nodes into the code that
 * they generate, so even the choice between a null list and an empty one follows the stock
 * compiler.
 */
final class NodeWriter {
  private static final int STRUCT = 1;
  private static final int ENUM = 2;
  private static final int INTERFACE = 3;
  private static final int CONST = 4;
  private static final int ANNOTATION = 5;

  private static final int NO_DISCRIMINANT = 0xffff;
  private static final int FIRST_TARGET_FLAG = 112;

  private final Schema schema;
  private final Layouts layouts;
  private final Segment out;
  private final TypeWriter types;

  NodeWriter(Schema schema, Layouts layouts, Segment out) {
    this.schema = schema;
    this.layouts = layouts;
    this.out = out;
    types = new TypeWriter(out, new ValueWriter(schema, layouts, out));
  }

  void write(int pointer, List<Declaration> declarations) {
    Segment.Struct[] nodes = out.structs(pointer, declarations.size(), 5, 6);
    for (int i = 0; i < nodes.length; i++) {
      header(nodes[i], declarations.get(i));
      body(nodes[i], declarations.get(i));
    }
  }

  private void header(Segment.Struct node, Declaration declaration) {
    node.set(64, 0, declaration.id());
    node.set(64, 2, declaration.scopeId());
    node.setFlag(288, declaration.generic());
    displayName(node, declaration);
    if (!declaration.parameters().isEmpty()) {
      names(node.pointer(5), declaration.parameters());
    }
    // Groups and parameter lists hold no declarations, and a group's annotations go on its field.
    if (declaration instanceof StructDecl struct && (struct.group() || struct.scopeId() == 0)) {
      return;
    }
    List<Declaration> nested = declaration.nested();
    Segment.Struct[] entries = out.structs(node.pointer(1), nested.size(), 1, 1);
    for (int i = 0; i < entries.length; i++) {
      entries[i].set(64, 0, nested.get(i).id());
      out.text(entries[i].pointer(0), nested.get(i).name());
    }
    annotations(node.pointer(2), declaration);
  }

  /** The prefix ends at the last dot or colon, even where that is the dot of a file's extension. */
  private void displayName(Segment.Struct node, Declaration declaration) {
    String name = schema.declaration(declaration.fileId()).name();
    if (!(declaration instanceof FileDecl)) {
      name += ":" + declaration.qualifiedName();
    }
    String prefix = name.substring(0, Math.max(name.lastIndexOf('.'), name.lastIndexOf(':')) + 1);
    out.text(node.pointer(0), name);
    node.set(32, 2, prefix.getBytes(UTF_8).length);
  }

  private void body(Segment.Struct node, Declaration declaration) {
    if (declaration instanceof StructDecl struct) {
      node.set(16, 6, STRUCT);
      struct(node, struct);
    } else if (declaration instanceof EnumDecl enumeration) {
      node.set(16, 6, ENUM);
      enumerants(node.pointer(3), enumeration.enumerants());
    } else if (declaration instanceof InterfaceDecl service) {
      node.set(16, 6, INTERFACE);
      methods(node.pointer(3), service.methods());
      superclasses(node.pointer(4), service.superclasses());
    } else if (declaration instanceof ConstDecl constant) {
      node.set(16, 6, CONST);
      types.type(node.pointer(3), constant.type());
      types.value(node.pointer(4), constant.type(), constant.value());
    } else if (declaration instanceof AnnotationDecl annotation) {
      node.set(16, 6, ANNOTATION);
      types.type(node.pointer(3), annotation.type());
      for (AnnotationDecl.Target target : annotation.targets()) {
        node.setFlag(FIRST_TARGET_FLAG + target.ordinal(), true);
      }
    }
  }

  private void struct(Segment.Struct node, StructDecl struct) {
    StructLayout layout = layouts.of(struct);
    node.set(16, 7, layout.dataWords());
    node.set(16, 12, layout.pointerCount());
    node.set(16, 13, Segment.COMPOSITE);
    node.setFlag(224, struct.group());
    List<Field> fields = struct.fields();
    if (fields.isEmpty()) {
      return;
    }
    int unionMembers = 0;
    Segment.Struct[] targets = out.structs(node.pointer(3), fields.size(), 3, 4);
    for (int i = 0; i < targets.length; i++) {
      field(targets[i], fields.get(i), layout);
      unionMembers += fields.get(i).discriminant().isPresent() ? 1 : 0;
    }
    node.set(16, 15, unionMembers);
    node.set(32, 8, Math.max(0, layout.discriminantOffset()));
  }

  private void field(Segment.Struct target, Field field, StructLayout layout) {
    member(target, field, field.codeOrder());
    target.set(16, 1, field.discriminant().orElse(NO_DISCRIMINANT) ^ NO_DISCRIMINANT);
    OptionalInt ordinal = field.ordinal();
    if (field.group()) {
      long id = ((Type.StructRef) field.type()).id();
      target.set(16, 4, 1);
      target.set(64, 2, id);
      ordinal = ((StructDecl) schema.declaration(id)).unionOrdinal();
    } else {
      target.set(32, 1, layout.offset(field));
      types.type(target.pointer(2), field.type());
      types.value(target.pointer(3), field.type(), field.defaultValue().orElse(Value.None.NONE));
      target.setFlag(128, field.defaultValue().isPresent());
    }
    if (ordinal.isPresent()) {
      target.set(16, 5, 1);
      target.set(16, 6, ordinal.getAsInt());
    }
  }

  private void enumerants(int pointer, List<EnumDecl.Enumerant> enumerants) {
    Segment.Struct[] targets = out.structs(pointer, enumerants.size(), 1, 2);
    for (int i = 0; i < targets.length; i++) {
      member(targets[i], enumerants.get(i), enumerants.get(i).codeOrder());
    }
  }

  private void methods(int pointer, List<InterfaceDecl.Method> methods) {
    Segment.Struct[] targets = out.structs(pointer, methods.size(), 3, 5);
    for (int i = 0; i < targets.length; i++) {
      InterfaceDecl.Method method = methods.get(i);
      Segment.Struct target = targets[i];
      member(target, method, method.codeOrder());
      target.set(64, 1, method.arguments().id());
      target.set(64, 2, method.results().id());
      types.brand(target.pointer(2), method.arguments().brand());
      types.brand(target.pointer(3), method.results().brand());
      names(target.pointer(4), method.parameters());
    }
  }

  private void superclasses(int pointer, List<Type.InterfaceRef> superclasses) {
    Segment.Struct[] targets = out.structs(pointer, superclasses.size(), 1, 1);
    for (int i = 0; i < targets.length; i++) {
      targets[i].set(64, 0, superclasses.get(i).id());
      types.brand(targets[i].pointer(0), superclasses.get(i).brand());
    }
  }

  /** Fields, enumerants and methods all start with a name, a code order and annotations. */
  private void member(Segment.Struct target, Annotated member, int codeOrder) {
    out.text(target.pointer(0), member.name());
    target.set(16, 0, codeOrder);
    annotations(target.pointer(1), member);
  }

  private void annotations(int pointer, Annotated subject) {
    List<Annotation> annotations = subject.annotations();
    if (annotations.isEmpty()) {
      return;
    }
    Segment.Struct[] targets = out.structs(pointer, annotations.size(), 1, 2);
    for (int i = 0; i < targets.length; i++) {
      Annotation annotation = annotations.get(i);
      Type declared = ((AnnotationDecl) schema.declaration(annotation.id())).type();
      targets[i].set(64, 0, annotation.id());
      types.value(
          targets[i].pointer(0), Generics.bind(declared, annotation.brand()), annotation.value());
      if (annotation.brand().scopes().isEmpty()) {
        out.struct(targets[i].pointer(1), 0, 1);
      } else {
        types.brand(targets[i].pointer(1), annotation.brand());
      }
    }
  }

  private void names(int pointer, List<String> names) {
    Segment.Struct[] targets = out.structs(pointer, names.size(), 0, 1);
    for (int i = 0; i < targets.length; i++) {
      out.text(targets[i].pointer(0), names.get(i));
    }
  }
}
