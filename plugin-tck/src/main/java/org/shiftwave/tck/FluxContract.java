package org.shiftwave.tck;

import static org.shiftwave.tck.Verdict.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.solver.problem.Problem;

/** What an interface flux must do, at rest and in subsonic, sonic and supersonic flow in both directions. */
public abstract class FluxContract extends PluginContract<Flux> {
    /** Is called by the test that extends it. */
    protected FluxContract() {}

    /** Returns the order that the flux must reach at a degree. The default is the least that a usable flux has. */
    protected int order(int degree) {
        return degree;
    }

    /** Where the two sides agree, the flux must be their common value. */
    @Test
    public void isConsistent() {
        onEachSample((passes, medium, face) -> SampleBatch.continuous(medium, face)
                .requireConsistent(passes, "the flux is inconsistent: where both sides are equal"));
    }

    /** The solver cuts faces into batches as it likes, and calls them from any thread. */
    @Test
    public void isAPureFunctionOfEachNode() {
        onEachSample(SampleBatch::requirePure);
    }

    private interface SampleCheck {
        void run(SampleBatch.Passes passes, Flow medium, Face face);
    }

    private void onEachSample(SampleCheck test) {
        Bench<Flux> bench = bench();
        for (int dimension : bench.dimensions()) {
            SampleBatch.Passes passes = SampleBatch.Passes.ofFlux(bench.create(dimension, 3));
            for (Flow medium : Flow.inEachRegime(dimension)) {
                for (int axis = 0; axis < dimension; axis++) {
                    test.run(passes, medium, Face.of(axis, true));
                }
            }
        }
    }

    /** No eigenvalue may have a positive real part, for constant flow along an axis in 1D and 2D. */
    @Test
    public void hasNoGrowingMode() {
        Bench<Flux> bench = bench();
        boolean damps = false;
        for (int dimension : bench.accepted(List.of(1, 2), candidate -> bench.create(candidate, 3))) {
            for (Flow medium : Flow.inEachRegime(dimension)) {
                for (int degree = 1; degree <= (dimension == 1 ? 4 : 2); degree++) {
                    Problem problem =
                            medium.periodic(dimension == 1 ? 6 : 3, degree).flux(bench.choice(dimension));
                    EigenvalueRange spectrum = EigenvalueRange.of(bench, problem);
                    spectrum.requireNoGrowth("flux", medium + ", at degree " + degree);
                    damps |= spectrum.damps();
                }
            }
        }
        check(
                damps || !bench.create(bench.dimensions().get(0), 3).dissipates(),
                "dissipates() is true, but no mode decays; the solver would hold back warnings that users need");
    }

    /** The error of a periodic wave must fall at {@link #order}. */
    @Test
    public void convergesAtItsOrder() {
        Bench<Flux> bench = bench();
        int dimension = bench.dimensions().get(0);
        for (Flow medium : Flow.inEachRegime(dimension)) {
            for (int degree : new int[] {2, 3}) {
                Convergence.require(
                        order(degree),
                        6,
                        elements -> bench.error(medium.waves(elements, degree).flux(bench.choice(dimension))),
                        medium + ", at degree " + degree);
            }
        }
    }
}
