package org.shiftwave.verification.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layers of docs/architecture.md. ArchUnit fails any rule here that selects no class. */
class ModuleRulesTest {
    private static final List<String> PLUGINS = List.of(
            "operators-gll",
            "operators-fd",
            "bc-plugins",
            "time-integrators",
            "equations",
            "einstein",
            "acoustics",
            "observers",
            "meshes");

    private static ModuleClasses all;

    @BeforeAll
    static void importClasses(@TempDir Path scratch) throws IOException {
        all = new ModuleClasses(scratch);
    }

    private static DescribedPredicate<JavaClass> in(Collection<String> modules) {
        return DescribedPredicate.describe(
                "in " + modules,
                type -> all.moduleOf(type.getBaseComponentType().getName())
                        .filter(modules::contains)
                        .isPresent());
    }

    private static void assertUsesOnly(String module, String... allowed) {
        Set<String> forbidden = new TreeSet<>(all.modules());
        forbidden.remove(module);
        List.of(allowed).forEach(forbidden::remove);
        noClasses()
                .that(in(List.of(module)))
                .should()
                .dependOnClassesThat(in(forbidden))
                .check(all.classes);
    }

    @Test
    void theRulesSeeClassesOfEveryModule() {
        assertTrue(all.modules().containsAll(List.of("core-api", "solver", "app-cli", "verification")));
        for (String module : all.modules()) {
            assertTrue(all.classes.stream().anyMatch(in(List.of(module))), module);
        }
    }

    @Test
    void aRuleThatIsBrokenFails() {
        assertThrows(AssertionError.class, () -> assertUsesOnly("solver"));
    }

    @Test
    void theApiUsesNothingOfOurs() {
        assertUsesOnly("core-api");
    }

    @Test
    void pluginsUseTheApiAlone() {
        PLUGINS.stream()
                .filter(module -> !module.equals("meshes"))
                .forEach(module -> assertUsesOnly(module, "core-api"));
    }

    @Test
    void theMeshesAlsoUseGeometryWhichUsesNothingOfOurs() {
        assertUsesOnly("meshes", "core-api", "geometry");
        assertUsesOnly("geometry");
    }

    @Test
    void nothingNamesABuiltInPlugin() {
        noClasses()
                .that(DescribedPredicate.not(in(PLUGINS)))
                .should()
                .dependOnClassesThat(in(PLUGINS))
                .check(all.classes);
    }

    @Test
    void dataFlowsOneWay() {
        assertUsesOnly("codegen", "core-api");
        assertUsesOnly("solver-simd", "codegen");
        assertUsesOnly("solver", "core-api", "geometry", "codegen");
        for (String module : List.of("cluster-mpi", "plugin-tck")) {
            assertUsesOnly(module, "core-api", "solver");
        }
        assertUsesOnly("plotting", "core-api");
        assertUsesOnly("data-files", "core-api", "geometry");
        assertUsesOnly("case-io", "core-api", "geometry", "solver", "data-files");
        assertUsesOnly("results-io", "core-api", "solver");
        assertUsesOnly("report", "core-api", "geometry", "solver", "case-io", "plotting", "results-io");
        assertUsesOnly(
                "application",
                "core-api",
                "solver",
                "data-files",
                "case-io",
                "plotting",
                "results-io",
                "report",
                "analysis");
        assertUsesOnly("analysis", "core-api", "solver", "data-files", "plotting");
        assertUsesOnly("benchmark", "core-api", "solver", "case-io");
        assertUsesOnly("verification", "core-api", "solver", "case-io", "plotting", "results-io", "report", "analysis");
        assertUsesOnly(
                "app-cli",
                "core-api",
                "solver",
                "case-io",
                "plotting",
                "results-io",
                "application",
                "analysis",
                "verification");
    }

    @Test
    void vectorTypesAndNativeCallsStayInTheirModules() {
        classes()
                .that(DescribedPredicate.not(in(List.of("solver-simd"))))
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage("jdk.incubator.vector..")
                .check(all.classes);
        classes()
                .that(DescribedPredicate.not(in(List.of("cluster-mpi"))))
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage("com.sun.jna..")
                .check(all.classes);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.shiftwave.(**)").should().beFreeOfCycles().check(all.classes);
    }

    @Test
    void onlyTheCommandLineTouchesTheStandardStreams() {
        noClasses()
                .that(DescribedPredicate.not(in(List.of("app-cli"))))
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .accessField(System.class, "in")
                .check(all.classes);
    }
}
