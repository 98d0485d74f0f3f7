package org.etfsr.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.properties.HasReturnType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The core and the host layer are compiled once, against Lucene 10, and must link against Lucene 9
 * too.
 */
class LinkageTest {
  @Test
  void everyMemberOfLuceneThatTheyUseExists() {
    List<JavaAccess<?>> uses =
        new ClassFileImporter()
            .importPackages("org.etfsr").stream()
                .filter(type -> !type.getPackageName().startsWith("org.etfsr.lucene"))
                .<JavaAccess<?>>flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    use -> use.getTargetOwner().getPackageName().startsWith("org.apache.lucene"))
                .toList();
    assertTrue(uses.stream().anyMatch(use -> use.getOriginOwner().getName().contains(".host.")));
    assertEquals(
        List.of(),
        uses.stream()
            .filter(use -> !links(use.getTarget()))
            .map(JavaAccess::getDescription)
            .toList());
  }

  private static boolean links(AccessTarget target) {
    return target
        .resolveMember()
        .filter(
            found ->
                !(target instanceof HasReturnType wanted && found instanceof HasReturnType actual)
                    || wanted
                        .getRawReturnType()
                        .getName()
                        .equals(actual.getRawReturnType().getName()))
        .isPresent();
  }
}
