package org.etfsr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public is kept for good, so the list changes only on purpose, and only grows. */
class PublicApiTest {
  private static final Path LISTED = Path.of("docs/public-api.txt");
  private static final Path FOUND = Path.of("src/library/target/public-api.txt");
  private static final Set<String> IMPLIED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private static final List<JavaClass> TYPES =
      ArchitectureTest.CLASSES.stream()
          .filter(PublicApiTest::isApi)
          .sorted(Comparator.comparing(JavaClass::getName))
          .toList();

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isEquivalentTo(Internal.class)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(PublicApiTest::isApi).orElse(true);
  }

  private static Stream<JavaMember> members(JavaClass type) {
    return type.getMembers().stream()
        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
        .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(member -> !member.isAnnotatedWith(Internal.class))
        .filter(member -> !IMPLIED.contains(member.getName()));
  }

  private static String describe(JavaMember member) {
    String scope = member.getModifiers().contains(JavaModifier.STATIC) ? "static " : "";
    if (member instanceof JavaField field) {
      return field.getName() + ": " + scope + nameOf(field.getType());
    }
    JavaCodeUnit code = (JavaCodeUnit) member;
    String parameters =
        code.getParameterTypes().stream()
            .map(PublicApiTest::nameOf)
            .collect(Collectors.joining(", ", "(", ")"));
    return code.isConstructor()
        ? "new" + parameters
        : code.getName() + parameters + ": " + scope + nameOf(code.getReturnType());
  }

  private static String nameOf(JavaType type) {
    return type.getName().replaceAll("\\b[a-z]+\\.", "").replace('$', '.');
  }

  @Test
  void isWhatTheListSays() throws IOException {
    List<String> lines = new ArrayList<>();
    for (JavaClass type : TYPES) {
      lines.add(type.getName().replace('$', '.'));
      members(type).map(member -> "  " + describe(member)).sorted().forEach(lines::add);
    }
    Files.write(FOUND, lines);
    assertEquals(Files.readAllLines(LISTED), lines, "compare " + LISTED + " with " + FOUND);
  }

  @Test
  void exposesNoInternalType() {
    assertEquals(
        List.of(),
        TYPES.stream()
            .flatMap(PublicApiTest::members)
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(it -> it.getPackageName().startsWith("org.etfsr") && !isApi(it)))
            .map(JavaMember::getFullName)
            .toList());
  }
}
