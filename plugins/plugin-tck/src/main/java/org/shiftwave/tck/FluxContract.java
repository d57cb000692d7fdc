package org.shiftwave.tck;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.shiftwave.tck.Checks.check;

import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.solver.problem.Problem;

/**
 * What an interface flux must do, at rest and in subsonic, sonic and supersonic flow in both directions. It may
 * refuse a flow that it is not made for, in {@link Flux#check}.
 */
public abstract class FluxContract extends PluginContract<Flux> {
    /** Creates the contract, for the test class that extends it. */
    protected FluxContract() {}

    /** Returns the order that the flux must reach at a degree. The default is the least that a usable flux has. */
    protected int order(int degree) {
        return degree;
    }

    /** Returns whether the plugin prefers a direction in space on purpose, as one that is given a vector may. */
    protected boolean hasOwnDirection() {
        return false;
    }

    /** Returns the fields on which a {@link CoupledFlux} is tested. The default is u and v. */
    protected List<String> fields() {
        return CoupledFields.DEFAULT;
    }

    /** Where the two sides agree, the flux must be their common value, however the face lies. */
    @Test
    public void isConsistent() {
        onEachSample((flux, face) ->
                FaceChecks.requireConsistent(flux, face, "the flux is inconsistent: where both sides are equal"));
    }

    /** The solver may group nodes into batches in any way, so a node's result must not depend on the others. */
    @Test
    public void isAPureFunctionOfEachNode() {
        onEachSample(FaceChecks::requireNodeByNode);
    }

    /** A face of a mesh may be oblique, curved, or have its normal against an axis. The result must not depend on that. */
    @Test
    public void isTheSameHoweverTheFaceLies() {
        assumeFalse(hasOwnDirection(), "the flux has a direction of its own");
        onEachSample(FaceChecks::requireSameInEveryOrientation);
    }

    /** Where the coefficients move, the solver uses the flux's formulas in the place of its passes, so the two must agree. */
    @Test
    public void hasWeightsThatMatchItsPasses() {
        SolverFixture<Flux> solver = solver().coupling(fields());
        for (int dimension : solver.dimensions()) {
            Flux flux = solver.create(dimension, SampleFace.DEGREE);
            interfaces(solver, dimension).forEach(face -> WeightCheck.requireSameAsPasses(flux, face));
        }
    }

    /** One object serves all faces, times and threads, so it must keep nothing from call to call. */
    @Test
    public void keepsNoHiddenState() {
        SolverFixture<Flux> solver = solver().coupling(fields());
        for (int dimension : solver.dimensions()) {
            for (int field = 0; field < views(solver, dimension).size(); field++) {
                int tested = field;
                HiddenState.requireNone(() -> views(solver, dimension).get(tested), interfaces(solver, dimension));
            }
        }
    }

    private List<FacePlugin> views(SolverFixture<Flux> solver, int dimension) {
        return FacePlugin.ofFlux(solver.create(dimension, SampleFace.DEGREE), fields());
    }

    private List<SampleFace> interfaces(SolverFixture<Flux> solver, int dimension) {
        FacePlugin flux = views(solver, dimension).get(0);
        return SampleFace.all(dimension).stream()
                .filter(sample -> sample.face().isUpper() && flux.accepts(sample))
                .toList();
    }

    private static List<UniformFlow> regimes(SolverFixture<Flux> solver, int dimension) {
        return solver.accepted(
                UniformFlow.inEachRegime(dimension),
                medium -> solver.start(medium.periodic(2, 1)
                                .flux(solver.choice(dimension))
                                .step(0.01))
                        .close());
    }

    private void onEachSample(BiConsumer<FacePlugin, SampleFace> test) {
        SolverFixture<Flux> solver = solver().coupling(fields());
        for (int dimension : solver.dimensions()) {
            for (FacePlugin flux : views(solver, dimension)) {
                interfaces(solver, dimension).forEach(face -> test.accept(flux, face));
            }
        }
    }

    /** No eigenvalue may have a positive real part, for constant flow along an axis in 1D and 2D. */
    @Test
    public void hasNoGrowingMode() {
        SolverFixture<Flux> solver = solver().coupling(fields());
        boolean damps = false;
        for (int dimension : solver.accepted(List.of(1, 2), candidate -> solver.create(candidate, 3))) {
            for (UniformFlow medium : regimes(solver, dimension)) {
                for (int degree = 1; degree <= (dimension == 1 ? 4 : 2); degree++) {
                    Problem problem =
                            medium.periodic(dimension == 1 ? 6 : 3, degree).flux(solver.choice(dimension));
                    Eigenvalues spectrum = Eigenvalues.of(solver, problem);
                    spectrum.requireNoGrowth("flux", medium + ", at degree " + degree);
                    damps |= spectrum.damps();
                }
            }
        }
        check(
                damps || !solver.create(solver.dimensions().get(0), 3).dissipates(),
                "dissipates() is true, but no mode decays; the solver would hold back warnings that users need");
    }

    /** The error of a periodic wave must fall at {@link #order}. */
    @Test
    public void convergesAtItsOrder() {
        SolverFixture<Flux> solver = solver().coupling(fields());
        int dimension = solver.dimensions().get(0);
        for (UniformFlow medium : regimes(solver, dimension)) {
            for (int degree : new int[] {2, 3}) {
                Convergence.require(
                        order(degree),
                        6,
                        elements -> solver.error(medium.waves(elements, degree).flux(solver.choice(dimension))),
                        medium + ", at degree " + degree);
            }
        }
    }
}
