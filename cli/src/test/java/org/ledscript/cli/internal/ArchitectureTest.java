package org.ledscript.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The package rules of docs/architecture.md. */
class ArchitectureTest {
  private static final String RUNTIME = "org.ledscript.runtime..";
  private static final String DSL = "org.ledscript.dsl..";
  private static final String CLI = "org.ledscript.cli..";
  private static final String[] IDE = {
    "org.ledscript.dsl.ide..", "org.ledscript.dsl.internal.ide.."
  };
  private static final String[] DATA = {
    "..runtime.internal.model.program", "..runtime.internal.model.board"
  };

  /** The runtime's public API, which internals implement, and the package of the Xtext modules. */
  private static final Pattern OUTSIDE_LAYERS =
      Pattern.compile("org\\.ledscript\\.(runtime|dsl\\.internal(\\.ast.*)?)");

  static {
    // ArchUnit logs through SLF4J, which would complain that it has no logger.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
  }

  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          // Xtext's generated parsers are huge, and follow its rules.
          .withImportOption(location -> !location.contains("/antlr/"))
          .importPackages("org.ledscript");

  @Test
  void theRuntimeNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage(RUNTIME)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(RUNTIME, "java..", "org.jspecify..", "com.sun.jna..")
        .check(ALL);
  }

  @Test
  void eachLibraryStaysInItsPlace() {
    confine("com.sun.jna..", "..runtime.internal.linux..");
    confine("picocli..", "..cli.internal", "..cli.internal.command");
    confine("org.eclipse.lsp4j..", IDE);
  }

  @Test
  void eachModuleUsesOnlyThoseBeneathIt() {
    confine(CLI, CLI);
    noClasses()
        .that()
        .resideOutsideOfPackages(IDE[0], IDE[1], CLI)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(IDE)
        .check(ALL);
  }

  @Test
  void noSyntaxTreeGetsPastLowering() {
    noClasses()
        .that()
        .resideInAnyPackage(
            CLI,
            "..dsl.internal.generate..",
            "..dsl.internal.analysis.datasheet..",
            "..dsl.internal.tools.report..",
            "..dsl.internal.analysis.worstcase..",
            "..dsl.internal.tools.testing..",
            "..dsl.internal.lower.tests..",
            "..dsl.internal.diagnostics..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.emf..", "org.eclipse.xtext..", "..dsl.internal.ast..")
        .check(ALL);
  }

  @Test
  void aProgramIsImmutablePlainData() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(DATA)
        .should()
        .beFinal()
        .check(ALL);
    classes()
        .that()
        .resideInAnyPackage(DATA)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(DATA).or(resideInAnyPackage("java..", "org.jspecify..")))
        .check(ALL);
  }

  /** The generators write code for each family, so they too must know them. */
  @Test
  void onlyTheListOfFamiliesNamesAFamily() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..runtime.internal.chips.*", "..dsl.internal.generate..")
        .and()
        .doNotHaveSimpleName("Families")
        .should(nameAnotherFamily())
        .check(ALL);
    noClasses()
        .that()
        .resideInAPackage("..runtime.internal.chips.*")
        .should(nameAnotherFamily())
        .check(ALL);
  }

  /**
   * Reads the class file: javac inlines a constant, which hides its use from ArchUnit, but still
   * names the constant's class there.
   */
  private static ArchCondition<JavaClass> nameAnotherFamily() {
    Pattern family = Pattern.compile("org/ledscript/runtime/internal/chips/([a-z0-9]+)/");
    return new ArchCondition<>("name a chip family that is not their own") {
      @Override
      public void check(JavaClass type, ConditionEvents events) {
        try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
          family
              .matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
              .results()
              .map(found -> found.group(1))
              .distinct()
              .filter(name -> !type.getPackageName().endsWith(".chips." + name))
              .forEach(
                  name ->
                      events.add(
                          SimpleConditionEvent.satisfied(type, type.getName() + " names " + name)));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  @Test
  void everyPictureComesFromTheSimulatedChips() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..runtime.internal.simulator",
            "..cli.internal.output..",
            "..cli.internal.capture",
            "..dsl.ide.internal.preview")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..runtime.internal.player..")
        .check(ALL);
  }

  @Test
  void nothingNeedsAScreen() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("javax\\.swing\\..*|java\\.awt\\.(Toolkit|Graphics.*|Font.*|Window)")
        .check(ALL);
  }

  @Test
  void theStreamsAreInjected() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(ALL);
  }

  /**
   * At each depth, packages are cut to that many names, and what results must have no cycle.
   * Xtext's generated code and the modules that wire it up follow Xtext's rules.
   */
  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8})
  void packagesFormNoCycle(int depth) {
    SliceAssignment cut =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            List<String> names = List.of(type.getPackageName().split("\\."));
            return OUTSIDE_LAYERS.matcher(type.getPackageName()).matches()
                ? SliceIdentifier.ignore()
                : SliceIdentifier.of(
                    String.join(".", names.subList(0, Math.min(depth, names.size()))));
          }

          @Override
          public String getDescription() {
            return "packages to depth " + depth;
          }
        };
    slices().assignedFrom(cut).should().beFreeOfCycles().check(ALL);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> names = new HashSet<>();
    assertEquals(
        List.of(),
        ALL.stream()
            .filter(
                type -> type.isTopLevelClass() && !type.getPackageName().contains(".internal.ast"))
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !names.add(name))
            .toList());
  }

  @Test
  void theOnlyPublicApiIsTheRuntimes() {
    classes()
        .that()
        .resideOutsideOfPackage("..internal..")
        .should()
        .resideInAPackage("org.ledscript.runtime")
        .check(ALL);
  }

  private static void confine(String used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(ALL);
  }
}
