package dev.concerto;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.concerto.interop.exports.ExportDispatch;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the arrows between the top-level packages. */
class ArchitectureTest {
    private static final String ROOT = "dev.concerto";
    private static final String SHARED_LEAF = "text";

    /** The root package wires the others together and may use them all. */
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            Map.entry(SHARED_LEAF, Set.of()),
            Map.entry("ir", Set.of()),
            Map.entry("library", Set.of()),
            Map.entry("host", Set.of("library")),
            Map.entry("values", Set.of("library")),
            Map.entry("compiler", Set.of("ir", "library")),
            Map.entry("importers", Set.of("ir")),
            Map.entry("journal", Set.of("host", "library")),
            Map.entry("connectors", Set.of("host", "library")),
            Map.entry("runtime", Set.of("values", "host", "ir", "library")),
            Map.entry("builtins", Set.of("runtime", "values", "host", "ir", "library")),
            Map.entry("interop", Set.of("compiler", "runtime", "values", "host", "ir", "library")),
            Map.entry("nativeimage", Set.of()),
            Map.entry("loading", Set.of("nodes", "compiler", "importers", "runtime", "values", "ir")),
            Map.entry("nodes", Set.of("builtins", "interop", "runtime", "values", "host", "ir", "library")));

    /** Truffle finds a value's messages, and its language, by class. These two are named against the arrows. */
    private static final DescribedPredicate<JavaClass> NAMED_BY_CLASS =
            JavaClass.Predicates.belongToAnyOf(ExportDispatch.class, ConcertoLanguage.class);

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void everyPackageHasItsPlace() {
        Set<String> unplaced = new TreeSet<>();
        CLASSES.forEach(type -> unplaced.add(partOf(type)));
        unplaced.removeAll(MAY_USE.keySet());
        unplaced.remove(ROOT);
        assertEquals(Set.of(), unplaced);
    }

    @Test
    void packagesUseOnlyWhatTheyMay() {
        assertEquals(
                "",
                CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(ArchitectureTest::isForbidden)
                        .map(Dependency::getDescription)
                        .sorted()
                        .collect(joining("\n")));
    }

    @Test
    void thereIsNoCycle() {
        slices().matching(ROOT + ".(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), NAMED_BY_CLASS)
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"runtime", "nodes", "builtins"})
    void subpackagesFormNoCycle(String part) {
        slices().matching(ROOT + "." + part + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "ir", "library", "host", "journal", "connectors", "compiler", "importers"})
    void knowsNothingOfTruffle(String part) {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "." + part + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.oracle.truffle..", "org.graalvm..")
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    private static boolean isForbidden(Dependency dependency) {
        if (!dependency.getTargetClass().getPackageName().startsWith(ROOT)
                || NAMED_BY_CLASS.test(dependency.getTargetClass())) {
            return false;
        }
        String from = partOf(dependency.getOriginClass());
        String to = partOf(dependency.getTargetClass());
        return !from.equals(ROOT)
                && !to.equals(from)
                && !to.equals(SHARED_LEAF)
                && !MAY_USE.getOrDefault(from, Set.of()).contains(to);
    }

    private static String partOf(JavaClass type) {
        String name = type.getPackageName();
        return name.equals(ROOT) ? ROOT : name.substring(ROOT.length() + 1).replaceFirst("\\..*", "");
    }
}
