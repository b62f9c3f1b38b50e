package dev.isoform.codegen.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import dev.isoform.runtime.shape.Form;
import dev.isoform.runtime.shape.Member;
import dev.isoform.runtime.shape.Target;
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
    Member member = property.member;
    Form form = property.innermost;
    String kind = form.interned ? "INTERNED" : form.target != null ? "REFERENCE" : form.kind.name();
    AnnotationSpec.Builder spec =
        AnnotationSpec.builder(property.modelPackage.support.library("SchemaField"))
            .addMember("index", "$L", property.index)
            .addMember("name", "$S", member.name)
            .addMember("kind", "$T.$L", property.modelPackage.support.library("ValueKind"), kind);
    if (property.lists > 0) {
      spec.addMember("lists", "$L", property.lists);
    }
    if (property.lists > 0 || (property.mayBeElement() && !property.holdsStructs())) {
      spec.addMember("content", "$T.class", property.elementClass());
    }
    if (property.inUnion()) {
      spec.addMember("discriminant", "$L", member.discriminant);
    }
    boolean key = member.equals(member.owner.key);
    if (key) {
      spec.addMember("key", "true");
    }
    if ((key || member.required) && member.form.kind.bits > 0 && !form.indexed()) {
      spec.addMember("always", "true");
    }
    if (member.targeted) {
      spec.addMember("targeted", "true");
    }
    Target target = form.target;
    if (target != null) {
      spec.addMember("target", "$S", target.list());
      if (target.climb() != Target.NEAREST) {
        spec.addMember("climb", "$L", target.climb());
      }
    }
    return spec.build();
  }
}
