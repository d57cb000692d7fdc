package org.shiftwave.solver.assembly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Module;
import com.google.inject.name.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

class AssemblerTest {
    private static final PluginCatalog CATALOG = PluginCatalog.load(List.of());
    private static final Assembler ASSEMBLER = new Assembler(CATALOG);
    private static final Problem PROBLEM = Problem.on(Mesh.interval(0, 1, 2), 4)
            .equation(Choice.of("shifted-wave").with("a", 0.5).with("b", 1))
            .operator("spectral")
            .quadrature("gll")
            .flux("central")
            .boundaries("open")
            .integrator("rk4");

    private record Stages(int order, List<Stage> stages) implements Integrator {}

    private static InputException refusal(Problem problem, Module... overrides) {
        return assertThrows(InputException.class, () -> new Assembler(CATALOG, overrides).parts(problem));
    }

    @Test
    void givesEveryRefusalAtOnceUnderItsKey() {
        InputException first = refusal(PROBLEM.equation(Choice.of("acoustics").with("unknown", "density"))
                .quadrature("gaus")
                .flux(Choice.of("upwind").with("strength", 1))
                .boundary(Face.XMAX, Choice.of("wall").with("data", Field.U))
                .integrator(Choice.of("taylor").with("order", 5)));
        assertEquals(
                List.of(
                        "Problem.equation.unknown",
                        "Problem.quadrature",
                        "Problem.flux.strength",
                        "Problem.boundary.xmax.data",
                        "Problem.integrator.order"),
                Stream.concat(Stream.of(first), Arrays.stream(first.getSuppressed()))
                        .map(each -> ((InputException) each).key())
                        .toList());
    }

    @Test
    void blamesTheNameOrTheDegreeWhereThoseAreAtFault() {
        assertEquals(
                "Problem.equation.id()",
                refusal(PROBLEM.equation(Choice.of("sound"))).key());
        assertEquals("Problem.degree", refusal(PROBLEM.operator("fd")).key());
        for (int degree : new int[] {0, 1001, Integer.MAX_VALUE}) {
            assertEquals("Problem.degree", refusal(PROBLEM.degree(degree)).key());
        }
        Problem observed = PROBLEM.observer(Choice.of("maximum")).observer(Choice.of("integral"));
        assertEquals(
                "Problem.observer.1.of",
                assertThrows(InputException.class, () -> ASSEMBLER.observers(observed, Optional.empty()))
                        .key());
    }

    @Test
    void keepsTheDataOfTheFacesThatHaveSome() {
        Problem problem = PROBLEM.boundary(Face.XMIN, Choice.of("Dirichlet").with("data", Field.T));
        assertEquals(
                List.of(Optional.of(Field.T), Optional.empty()),
                ASSEMBLER.parts(problem).boundaries().stream()
                        .map(Condition::data)
                        .toList());
    }

    @Test
    void knowsWhetherTheOperatorUsesTheQuadrature() {
        assertFalse(ASSEMBLER.newRun().ignoresQuadrature(PROBLEM));
        assertTrue(ASSEMBLER.newRun().ignoresQuadrature(PROBLEM.operator("fd").degree(8)));
    }

    @Test
    void acceptsTheHighestDegreesOfBothOperators() {
        for (String rule : List.of("gll", "gauss", "radau")) {
            assertEquals(
                    1000,
                    ASSEMBLER
                            .parts(PROBLEM.quadrature(rule).degree(1000))
                            .operator()
                            .bandwidth());
        }
        Problem fine = PROBLEM.operator(Choice.of("fd").with("order", 6)).degree(1_000_000);
        assertEquals(5, ASSEMBLER.parts(fine).operator().bandwidth());
    }

    @Test
    void anOverrideReplacesOneBindingAndReachesThePluginsThatUseIt() {
        Quadrature gauss = (Quadrature) CATALOG.find(Kind.QUADRATURE, "gauss").plugin();
        Boundary mine = (face, fStar) -> {};
        Candidates parts = new Assembler(CATALOG, binder -> {
                    binder.bind(Quadrature.class).toInstance(gauss);
                    binder.bind(Boundary.class)
                            .annotatedWith(Names.named("xmax"))
                            .toInstance(mine);
                })
                .parts(PROBLEM);
        assertArrayEquals(gauss.nodes(5), parts.operator().nodes());
        assertSame(mine, parts.boundaries().get(1).boundary());
        assertTrue(parts.boundaries().get(0).boundary().radiates());
    }

    @Test
    void refusesAnOperatorOnARuleThatIsNotAsExactAsItSays() {
        Quadrature gll = (Quadrature) CATALOG.find(Kind.QUADRATURE, "gll").plugin();
        Quadrature mistyped = new Quadrature() {
            @Override
            public double[] nodes(int count) {
                return gll.nodes(count);
            }

            @Override
            public double[] weights(int count) {
                double[] weights = gll.weights(count);
                weights[1] += 1e-8;
                return weights;
            }

            @Override
            public int exactness(int count) {
                return gll.exactness(count);
            }
        };
        InputException refusal =
                refusal(PROBLEM, binder -> binder.bind(Quadrature.class).toInstance(mistyped));
        assertEquals("Problem.operator", refusal.key());
        assertTrue(refusal.reason().contains("not summation by parts: entry (0, 1)"), refusal.reason());
    }

    static Stream<Object[]> faultyStages() {
        return Stream.of(
                new Object[] {List.of(Stage.at(0, 1).update(0, 1, 1)), "reads register 1 in stage 1 of 1 before"},
                new Object[] {List.of(Stage.at(0, 0).update(0, 1, 1, 0, 1)), "reads register 2"},
                new Object[] {List.of(Stage.at(0, 0).update(1, 1, 1)), "has advanced by 0.0 of a step, not 1.0"},
                new Object[] {List.of(Stage.at(0, 0).update(0, 1, 0.9)), "holds 0.9 times the solution"},
                new Object[] {List.of(Stage.at(0, 0).update(0, Double.NaN, 1)), "not finite"},
                new Object[] {List.of(), "has 0 stages"});
    }

    @ParameterizedTest
    @MethodSource("faultyStages")
    void refusesStagesThatAreNoMethod(List<Stage> stages, String reason) {
        InputException refusal =
                refusal(PROBLEM, binder -> binder.bind(Integrator.class).toInstance(new Stages(1, stages)));
        assertEquals("Problem.integrator", refusal.key());
        assertTrue(refusal.reason().contains(reason), refusal.reason());
    }

    /** A flux that an application's own service supplies. */
    private static final class Delegating implements FluxPlugin {
        interface Service {
            Flux flux();
        }

        @Override
        public PluginInfo info() {
            return PluginInfo.of("delegating", "asks a service");
        }

        @Override
        public Flux create(Options options, Context context) {
            return context.get(Service.class).flux();
        }
    }

    @Test
    void aPluginGetsTheApplicationsServiceAndIsNamedIfItFails() {
        Flux mine = (face, fStar) -> {};
        Function<Delegating.Service, Candidates> assemble = service -> new Assembler(
                        CATALOG.with(new Delegating()),
                        binder -> binder.bind(Delegating.Service.class).toInstance(service))
                .parts(PROBLEM.flux("delegating"));
        assertSame(mine, assemble.apply(() -> mine).flux().given().orElseThrow().part());
        String message = assertThrows(IllegalStateException.class, () -> assemble.apply(() -> null))
                .getMessage();
        assertTrue(message.startsWith("the flux plugin 'delegating' from "), message);
        Assembler unbound = new Assembler(CATALOG.with(new Delegating()));
        assertEquals(
                "Problem.flux",
                assertThrows(InputException.class, () -> unbound.parts(PROBLEM.flux("delegating")))
                        .key());
    }
}
