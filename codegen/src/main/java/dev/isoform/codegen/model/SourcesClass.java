package dev.isoform.codegen.model;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The class that carries the schema. {@code Models} finds it by name, so that never changes. */
final class SourcesClass {
  private SourcesClass() {}

  static TypeSpec of(ModelPackage modelPackage, Schema schema, FileDecl requested) {
    ParameterizedTypeName map = ParameterizedTypeName.get(Map.class, String.class, byte[].class);
    MethodSpec.Builder files =
        MethodSpec.methodBuilder("files")
            .addJavadoc("The files by name, for {@code Schema.parse}.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(map)
            .addStatement("$T files = new $T<>()", map, LinkedHashMap.class);
    sources(schema, requested)
        .forEach(
            (name, content) ->
                files.addStatement(
                    "files.put($T.decode($S, $T.UTF_8),$W$T.getDecoder().decode($T.join($S,$W$L)))",
                    URLDecoder.class,
                    URLEncoder.encode(name, StandardCharsets.UTF_8),
                    StandardCharsets.class,
                    Base64.class,
                    String.class,
                    "",
                    Literals.pieces(Base64.getEncoder().encodeToString(content))));
    return TypeSpec.classBuilder(modelPackage.support.generated("Sources"))
        .addJavadoc("The schema that these classes were generated from.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(files.addStatement("return files").build())
        .build();
  }

  /** Only what one of the requested files needs. */
  private static Map<String, byte[]> sources(Schema schema, FileDecl requested) {
    Map<String, byte[]> all = schema.sources();
    if (schema.requested().size() == 1) {
      return all;
    }
    Map.Entry<String, byte[]> first =
        List.copyOf(all.entrySet()).get(schema.requested().indexOf(requested));
    Map<String, byte[]> turned = new LinkedHashMap<>(Map.of(first.getKey(), first.getValue()));
    turned.putAll(all);
    return Schema.parse(turned).sources();
  }
}
