package org.shiftwave.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.name.Names;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;

/** An application evaluates the right-hand side on states of its own, and puts them back. */
class OwnStateTest {
    private static final double STEP = 0.0078125;

    /** It has a source in time, a layer on one side and a wall with a state on the other. */
    private static final Problem PROBLEM = Runs.pulse(Runs.unitBox(5), 4)
            .source(Field.X.times(Field.T.times(9).sin()))
            .absorb(0.2, Face.XMIN)
            .step(STEP)
            .end(0.5);

    private static final class Spring implements StatefulBoundary {
        @Override
        public int variables() {
            return 1;
        }

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            fStar[0] = -face.state(0)[0];
        }

        @Override
        public void rates(BoundaryBatch face, double[][] rates) {
            rates[0][0] = face.inside().w()[0] - face.state(0)[0];
        }
    }

    private static Simulation start(Problem problem) {
        return Shiftwave.create()
                .withScalarKernels()
                .withOverrides(binder -> binder.bind(Boundary.class)
                        .annotatedWith(Names.named("xmax"))
                        .toInstance(new Spring()))
                .start(problem);
    }

    private static double[] plus(double[] state, double weight, double[] rate) {
        double[] sum = new double[state.length];
        Arrays.setAll(sum, i -> state[i] + weight * rate[i]);
        return sum;
    }

    @Test
    void theClassicalMethodWrittenOutsideMeetsTheSolversOwn() {
        try (Simulation simulation = start(PROBLEM);
                Simulation undisturbed = start(PROBLEM)) {
            double[] y = simulation.state();
            simulation.advanceTo(0.1);
            for (double t = 0; t < 0.25; t += STEP) {
                double[] k1 = simulation.rightHandSide(t, y);
                double[] k2 = simulation.rightHandSide(t + STEP / 2, plus(y, STEP / 2, k1));
                double[] k3 = simulation.rightHandSide(t + STEP / 2, plus(y, STEP / 2, k2));
                double[] k4 = simulation.rightHandSide(t + STEP, plus(y, STEP, k3));
                y = plus(plus(y, STEP / 6, plus(k1, 1, k4)), STEP / 3, plus(k2, 1, k3));
            }
            assertArrayEquals(
                    undisturbed.advanceTo(0.1).values("u_t"),
                    simulation.solution().values("u_t"));
            simulation.advanceTo(0.25);
            undisturbed.advanceTo(0.25);
            assertArrayEquals(undisturbed.state(), simulation.state());
            assertTrue(y.length > 2 * 25 + 1 && Math.abs(y[y.length - 1]) > 1e-3 && Math.abs(y[2 * 25]) > 1e-3);
            Runs.assertClose(simulation.state(), y, 1e-12, "the state");
        }
    }

    @Test
    void aRunGoesOnFromAnotherRunsStateToTheSameBits() {
        try (Simulation first = start(PROBLEM);
                Simulation second = start(PROBLEM)) {
            double energy = first.advanceTo(0.25).energy();
            double[] halfway = first.state();
            first.advanceTo(0.5);
            second.advanceTo(0.4);
            assertEquals(energy, second.setState(0.25, halfway).energy());
            second.advanceTo(0.5);
            assertArrayEquals(first.state(), second.state());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rk4", "dop853"})
    void aStateInsideAStepIsThatOfTheSolution(String integrator) {
        try (Simulation simulation = start(PROBLEM.autoStep().integrator(integrator))) {
            for (int i = 1; i < 40; i++) {
                double[] u = simulation.advanceTo(0.0123 * i).values("u");
                double[] state = simulation.state();
                assertArrayEquals(
                        u,
                        Arrays.stream(simulation.indicesOf("u"))
                                .mapToDouble(index -> state[index])
                                .toArray());
                simulation.setState(0.0123 * i, state);
            }
            try (Simulation plain = start(PROBLEM)) {
                Runs.assertClose(plain.run().values("w"), simulation.run().values("w"), 2e-3, "w");
            }
        }
    }

    @Test
    void aLargerStateIsNotTakenForAnInstability() {
        try (Simulation simulation = Shiftwave.create()
                .withScalarKernels()
                .start(Runs.pulse(Runs.unitBox(5), 4).end(0.5))) {
            double energy = simulation.advanceTo(0.1).energy();
            double[] state = simulation.state();
            assertEquals(1e6, simulation.setState(0.1, plus(state, 999, state)).energy() / energy, 1e-6);
            assertTrue(simulation.run().energy() > 1e4 * energy);
        }
    }

    @Test
    void whatDoesNotFitIsRefused() {
        try (Simulation simulation = start(PROBLEM)) {
            double[] state = simulation.state();
            assertThrows(IllegalArgumentException.class, () -> simulation.rightHandSide(0, new double[3]));
            assertThrows(IllegalArgumentException.class, () -> simulation.setState(0.6, state));
            assertThrows(IllegalArgumentException.class, () -> simulation.indicesOf("u_t"));
            state[7] = Double.NaN;
            assertThrows(IllegalArgumentException.class, () -> simulation.setState(0, state));
            assertTrue(Double.isFinite(simulation.run().energy()));
        }
    }
}
