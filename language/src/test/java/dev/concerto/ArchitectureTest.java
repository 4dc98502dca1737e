package dev.concerto;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.concerto.interop.exports.ExportDispatch;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the arrows between packages, the size of folders and the uniqueness of class names. */
class ArchitectureTest {
    private static final String ROOT = "dev.concerto";
    private static final String SHARED_LEAF = "text";
    private static final Path REPOSITORY = Path.of("..");
    private static final List<String> PRODUCT_MODULES = List.of("language", "launcher", "worker", "native");

    /** About 25 classes and their package-info, so that a listing fits on one screen. */
    private static final int MAX_FILES_IN_A_FOLDER = 28;

    /** The root package wires the others together and may use them all. */
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            Map.entry(SHARED_LEAF, Set.of()),
            Map.entry("ir", Set.of()),
            Map.entry("library", Set.of()),
            Map.entry("options", Set.of()),
            Map.entry("catalog", Set.of()),
            Map.entry("host", Set.of("catalog", "library")),
            Map.entry("values", Set.of("library")),
            Map.entry("compiler", Set.of("catalog", "ir", "library")),
            Map.entry("importers", Set.of("ir")),
            Map.entry("journal", Set.of("catalog", "host", "library")),
            Map.entry("connectors", Set.of("catalog", "host", "library")),
            Map.entry("runtime", Set.of("catalog", "values", "host", "ir", "library")),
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
        slices().matching(ROOT + "." + part + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text",
                "ir",
                "library",
                "options",
                "catalog",
                "host",
                "journal",
                "connectors",
                "compiler",
                "importers"
            })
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

    @Test
    void noPackageIsInACycleWithItsSubpackages() {
        Map<String, Set<String>> uses = new TreeMap<>();
        CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(dependency -> !NAMED_BY_CLASS.test(dependency.getTargetClass()))
                .forEach(dependency -> uses.computeIfAbsent(
                                dependency.getOriginClass().getPackageName(), _ -> new TreeSet<>())
                        .add(dependency.getTargetClass().getBaseComponentType().getPackageName()));
        assertEquals(List.of(), cyclesWithSubpackages(uses));
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String module : PRODUCT_MODULES) {
            files.addAll(javaFiles(REPOSITORY.resolve(module).resolve("src/main")));
        }
        assertEquals(List.of(), namesakes(files));
    }

    @Test
    void noFolderIsCrowded() throws IOException {
        assertEquals(Map.of(), crowdedFolders(javaFiles(REPOSITORY)));
    }

    @Test
    void aCycleThroughSubpackagesIsFound() {
        assertEquals(
                List.of("a.b.c uses a, which depends on it"),
                cyclesWithSubpackages(Map.of("a", Set.of("a.d"), "a.d", Set.of("a.b.c"), "a.b.c", Set.of("a"))));
        assertEquals(List.of(), cyclesWithSubpackages(Map.of("a", Set.of("a", "a.b"), "a.c", Set.of("a"))));
    }

    @Test
    void namesakesAreFound() {
        List<Path> twins = List.of(Path.of("a/Calls.java"), Path.of("b/Calls.java"));
        assertEquals(List.of(twins), namesakes(twins));
        assertEquals(List.of(), namesakes(List.of(Path.of("a/package-info.java"), Path.of("b/package-info.java"))));
    }

    @Test
    void aCrowdedFolderIsFound(@TempDir Path folder) throws IOException {
        for (int i = 0; i < MAX_FILES_IN_A_FOLDER; i++) {
            Files.createFile(folder.resolve("Class" + i + ".java"));
        }
        assertEquals(Map.of(), crowdedFolders(javaFiles(folder)));
        Files.createFile(folder.resolve("OneTooMany.java"));
        assertEquals(Map.of(folder, MAX_FILES_IN_A_FOLDER + 1), crowdedFolders(javaFiles(folder)));
    }

    /** {@code uses} gives the packages that each package uses directly. */
    private static List<String> cyclesWithSubpackages(Map<String, Set<String>> uses) {
        List<String> cycles = new ArrayList<>();
        for (String parent : uses.keySet()) {
            Set<String> reached = new HashSet<>();
            Deque<String> pending = new ArrayDeque<>(uses.getOrDefault(parent, Set.of()));
            while (!pending.isEmpty()) {
                String next = pending.remove();
                if (next.startsWith(parent + ".") && reached.add(next)) {
                    Set<String> used = uses.getOrDefault(next, Set.of());
                    pending.addAll(used);
                    if (used.contains(parent)) {
                        cycles.add(next + " uses " + parent + ", which depends on it");
                    }
                }
            }
        }
        return cycles;
    }

    private static List<List<Path>> namesakes(List<Path> files) {
        return files.stream()
                .filter(file -> !file.toString().endsWith("-info.java"))
                .collect(groupingBy(Path::getFileName))
                .values()
                .stream()
                .filter(named -> named.size() > 1)
                .toList();
    }

    private static Map<Path, Integer> crowdedFolders(List<Path> files) {
        Map<Path, Integer> counts = new TreeMap<>();
        files.forEach(file -> counts.merge(requireNonNull(file.getParent()), 1, Integer::sum));
        counts.values().removeIf(count -> count <= MAX_FILES_IN_A_FOLDER);
        return counts;
    }

    /** Skips what builds and package managers write, and hidden folders. */
    private static List<Path> javaFiles(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.endsWith(".java")) {
                    files.add(entry);
                } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && !name.matches("target|node_modules|\\..*")) {
                    files.addAll(javaFiles(entry));
                }
            }
        }
        return files;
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
