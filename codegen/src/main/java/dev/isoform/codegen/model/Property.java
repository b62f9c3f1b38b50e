package dev.isoform.codegen.model;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.schema.Field;
import java.math.BigInteger;
import java.util.List;

/** A member as Java sees it. */
final class Property {
  final ModelPackage modelPackage;
  final ModelType owner;
  final FieldPlan member;
  final Field field;

  /** The position among the properties of its class. */
  final int index;

  final TypePlan innermost;
  final int lists;

  /** The type of the innermost values. */
  final TypeName leaf;

  Property(
      ModelPackage modelPackage,
      ReferenceTypes referenceTypes,
      ModelType owner,
      FieldPlan member,
      int index) {
    this.modelPackage = modelPackage;
    this.owner = owner;
    this.member = member;
    this.index = index;
    field = requireNonNull(member.declaration);
    TypePlan type = member.type;
    int count = 0;
    for (; type.kind == Kind.LIST; type = type.element()) {
      count++;
    }
    lists = count;
    innermost = type;
    leaf = type.reference != null ? referenceTypes.of(owner, type.reference) : plainType();
  }

  private TypeName plainType() {
    return switch (innermost.interned ? Kind.TEXT : innermost.kind) {
      case VOID -> ClassName.get(Void.class);
      case BOOL -> TypeName.BOOLEAN;
      case INT8 -> TypeName.BYTE;
      case INT16 -> TypeName.SHORT;
      case INT32, UINT8, UINT16 -> TypeName.INT;
      case INT64, UINT32 -> TypeName.LONG;
      case UINT64 -> ClassName.get(BigInteger.class);
      case FLOAT32 -> TypeName.FLOAT;
      case FLOAT64 -> TypeName.DOUBLE;
      case ENUM -> modelPackage.className(innermost.enumeration().declaration);
      case TEXT -> ClassName.get(String.class);
      case DATA, ANY -> ArrayTypeName.of(TypeName.BYTE);
      case STRUCT, GROUP, LIST -> modelPackage.className(modelPackage.child(owner, member));
    };
  }

  /** What the setter takes. */
  TypeName type() {
    TypeName type = leaf;
    for (int i = 0; i < lists; i++) {
      type = ParameterizedTypeName.get(ClassName.get(List.class), type.box());
    }
    return type;
  }

  /** What the field holds: a member of a union is null while another is set. */
  TypeName heldType() {
    return inUnion() ? type().box() : type();
  }

  boolean inUnion() {
    return member.discriminant >= 0;
  }

  /** A field would hide a package of its name from the expressions in its class. */
  String fieldName() {
    String name = member.name;
    boolean hides =
        name.equals("java")
            || modelPackage.packageName.startsWith(name + ".")
            || (modelPackage.support.mode == SupportMode.LIBRARY
                && SupportClasses.LIBRARY_PACKAGE.startsWith(name + "."));
    return JavaNames.unique(
        JavaNames.identifier(name) + (hides ? "_" : ""),
        candidate -> modelPackage.packageName.startsWith(candidate + "."));
  }

  /** What follows {@code get} and {@code set}. */
  String stem() {
    return member.name.equals("class") ? "Class_" : JavaNames.capitalized(member.name);
  }

  /** Whether the innermost values are structs or groups. */
  boolean holdsStructs() {
    return innermost.kind == Kind.STRUCT || innermost.kind == Kind.GROUP;
  }

  /** Whether each innermost value is spelt as one word. */
  boolean holdsWords() {
    return innermost.kind.bits > 0 && !innermost.interned;
  }

  /** Whether XML allows an attribute of its name. */
  boolean mayBeAttribute() {
    return !member.name.equals("xmlns");
  }

  /** Whether some value of it is written as an element of its name. */
  boolean mayBeElement() {
    return member.type.kind != Kind.ANY && !(mayBeAttribute() && holdsWords() && lists == 0);
  }

  /** The class of the member's element. */
  ClassName elementClass() {
    if (!holdsStructs()) {
      return modelPackage.support.generated(ElementClasses.VALUES);
    }
    ClassName struct = modelPackage.className(modelPackage.child(owner, member));
    return lists == 0 ? struct : struct.nestedClass(ElementClasses.ENTRIES);
  }
}
