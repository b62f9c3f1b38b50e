package dev.isoform;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.isoform.runtime.Isoform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each floor looks only downward: the facade, the operations, the core, the codec interface. */
class ArchitectureTest {
  private static final String CODEC = "dev.isoform.codec..";
  private static final String CORE = "dev.isoform.core..";
  private static final String OPS = "dev.isoform.ops..";
  private static final String FACADE = "dev.isoform.runtime..";

  private static JavaClasses main;

  @BeforeAll
  static void importMainClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    main =
        new ClassFileImporter()
            .importUrl(Isoform.class.getProtectionDomain().getCodeSource().getLocation());
  }

  @Test
  void packagesHaveNoCycle() {
    slices().matching("dev.isoform.(**)").should().beFreeOfCycles().check(main);
  }

  @Test
  void codecInterfaceNeedsOnlyTheSchema() {
    noClasses()
        .that()
        .resideInAPackage(CODEC)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CORE, OPS, FACADE)
        .check(main);
  }

  @Test
  void coreKnowsNeitherOperationsNorFacade() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(OPS, FACADE)
        .check(main);
  }

  @Test
  void operationsDoNotKnowTheFacade() {
    noClasses()
        .that()
        .resideInAPackage(OPS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(FACADE)
        .check(main);
  }

  @Test
  void theseTestsRunWithNoEncoding() {
    assertThat(Isoform.codecs()).isEmpty();
  }
}
