package dev.isoform.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.isoform.codec.Codec;
import dev.isoform.runtime.Isoform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the modules may know of each other. */
class ModuleBoundariesTest {
  /** The main classes of the module that has a class. */
  private static JavaClasses moduleOf(Class<?> member) {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .importUrl(member.getProtectionDomain().getCodeSource().getLocation());
  }

  @Test
  void commandUsesOnlyPublicPackages() {
    noClasses()
        .that()
        .resideInAPackage("dev.isoform.cli..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.isoform..")
                .and(
                    resideOutsideOfPackages(
                        "dev.isoform.cli..",
                        "dev.isoform.capnp",
                        "dev.isoform.codec",
                        "dev.isoform.codegen",
                        "dev.isoform.conformance",
                        "dev.isoform.domains.gds",
                        "dev.isoform.domains.xdi",
                        "dev.isoform.runtime",
                        "dev.isoform.schema",
                        "dev.isoform.tables")))
        .check(moduleOf(Main.class));
  }

  @ParameterizedTest
  @CsvSource({"binary, capnp, xml, json", "xml, xml, json, capnp", "json, json, capnp, xml"})
  void noEncodingKnowsAnother(String id, String own, String second, String third) {
    Codec codec =
        Isoform.codecs().stream().filter(each -> each.id().equals(id)).findAny().orElseThrow();
    noClasses()
        .that()
        .resideInAPackage("dev.isoform." + own + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.isoform." + second + "..", "dev.isoform." + third + "..")
        .check(moduleOf(codec.getClass()));
  }
}
