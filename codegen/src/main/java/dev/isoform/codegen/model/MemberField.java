package dev.isoform.codegen.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The field that holds a member, annotated with all that the support classes must know of it. */
final class MemberField {
  private MemberField() {}

  static FieldSpec of(Property property) {
    return FieldSpec.builder(property.heldType(), property.fieldName(), Modifier.PRIVATE)
        .addAnnotation(annotation(property))
        .initializer(Literals.initial(property))
        .build();
  }

  private static AnnotationSpec annotation(Property property) {
    FieldPlan field = property.member;
    TypePlan type = property.innermost;
    String kind =
        type.interned ? "INTERNED" : type.reference != null ? "REFERENCE" : type.kind.name();
    AnnotationSpec.Builder spec =
        AnnotationSpec.builder(property.modelPackage.support.library("SchemaField"))
            .addMember("index", "$L", property.index)
            .addMember("name", "$S", field.name)
            .addMember("kind", "$T.$L", property.modelPackage.support.library("ValueKind"), kind);
    if (property.lists > 0) {
      spec.addMember("lists", "$L", property.lists);
    }
    if (property.lists > 0 || (property.mayBeElement() && !property.holdsStructs())) {
      spec.addMember("content", "$T.class", property.elementClass());
    }
    if (property.inUnion()) {
      spec.addMember("discriminant", "$L", field.discriminant);
    }
    boolean key = field.equals(field.owner.key);
    if (key) {
      spec.addMember("key", "true");
    }
    if ((key || field.required) && field.type.kind.bits > 0 && !type.indexed()) {
      spec.addMember("always", "true");
    }
    if (field.targeted) {
      spec.addMember("targeted", "true");
    }
    Reference target = type.reference;
    if (target != null) {
      spec.addMember("target", "$S", target.path());
      if (target.climb() != Reference.NEAREST) {
        spec.addMember("climb", "$L", target.climb());
      }
      if (target.overlay() != null) {
        spec.addMember("overlay", "$S", OverlayMark.of(List.of(target.overlay())));
      }
      if ((target.overlaid() || target.toText()) && field.defaultBits != 0) {
        spec.addMember("defaultIndex", "$LL", field.defaultBits);
      }
    }
    if (field.parallel != null) {
      spec.addMember("parallel", "$S", field.parallel.path());
    }
    return spec.build();
  }
}
