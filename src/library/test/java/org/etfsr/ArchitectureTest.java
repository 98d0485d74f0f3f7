package org.etfsr;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.etfsr");

  /** A package may use those before it. Maven's modules hold the rest of the layers. */
  private static final List<String> LAYERS =
      List.of(
          "language",
          "io",
          "automaton",
          "edit",
          "walk",
          "morphology",
          "correct",
          "spell",
          "model",
          "lucene");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
    }
    forbid("edit", List.of("automaton"));
  }

  @Test
  void theCoreKnowsNoSearch() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.etfsr.lucene..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.lucene.search..")
        .check(CLASSES);
  }

  private static void forbid(String user, List<String> used) {
    noClasses()
        .that()
        .resideInAPackage(pattern(user))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used.stream().map(ArchitectureTest::pattern).toArray(String[]::new))
        .check(CLASSES);
  }

  private static String pattern(String layer) {
    return "org.etfsr." + layer + "..";
  }
}
