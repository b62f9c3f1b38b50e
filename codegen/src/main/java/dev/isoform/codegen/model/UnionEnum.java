package dev.isoform.codegen.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.core.plan.FieldPlan;
import javax.lang.model.element.Modifier;

/** The enum of a union's members, and the method that says which is set. */
final class UnionEnum {
  static final String NAME = "Which";

  private UnionEnum() {}

  static void add(TypeSpec.Builder type, ClassName owner, FieldPlan[] union) {
    TypeSpec.Builder which =
        TypeSpec.enumBuilder(NAME)
            .addJavadoc("The members of the union.\n")
            .addModifiers(Modifier.PUBLIC);
    for (FieldPlan field : union) {
      which.addEnumConstant(JavaNames.constant(field.name));
    }
    type.addType(which.addEnumConstant("_NOT_IN_SCHEMA").build());
    ClassName name = owner.nestedClass(NAME);
    type.addMethod(
        MethodSpec.methodBuilder("which")
            .addJavadoc(
                "The union's member. Setting one clears the others, which then give null.\n")
            .addModifiers(Modifier.PUBLIC)
            .returns(name)
            .addStatement(
                "return discriminant() < 0 ? $1T._NOT_IN_SCHEMA : $1T.values()[discriminant()]",
                name)
            .build());
  }
}
