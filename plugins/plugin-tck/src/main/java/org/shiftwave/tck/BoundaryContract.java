package org.shiftwave.tck;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * What a boundary condition must do, in each regime that its {@link Boundary#check} accepts: at rest, and with
 * subsonic, sonic and supersonic flow into, out of and along its face. Of a {@link StatefulBoundary}, the rates and the start
 * are checked as the passes are, and the state counts among the modes.
 */
public abstract class BoundaryContract extends PluginContract<Boundary> {
    private static final int DEGREE = SampleFace.DEGREE;
    private static final int SAMPLE_POINTS = 101;

    /** The condition on one face in one medium. */
    private record FaceInFlow(UniformFlow medium, Face face) {
        Face opposite() {
            return Face.of(face.axis(), !face.isUpper());
        }

        SampleFace sample() {
            return SampleFace.plain(medium, face);
        }

        @Override
        public String toString() {
            return "on " + face.key() + ", " + medium;
        }
    }

    /** Creates the contract, for the test class that extends it. */
    protected BoundaryContract() {}

    /** Returns the order that the error must reach at a degree, with the upwind flux between elements. */
    protected int order(int degree) {
        return degree;
    }

    /** Returns whether the plugin prefers a direction in space on purpose, as one that is given a vector may. */
    protected boolean hasOwnDirection() {
        return false;
    }

    /** Returns whether the plugin gives energy to waves on purpose, as a model of a flame or an amplifier may. */
    protected boolean isActive() {
        return false;
    }

    /** Returns the fields on which a {@link CoupledBoundary} is tested. The default is u and v. */
    protected List<String> fields() {
        return CoupledFields.DEFAULT;
    }

    /** A condition that reads the data must impose nothing on a solution that equals them, however the face lies, with its state as it starts. */
    @Test
    public void isConsistent() {
        onEachSample((boundary, face) -> {
            if (boundary.accepts(face) && boundary.readsData(face)) {
                FaceChecks.requireConsistent(
                        boundary,
                        face,
                        "the boundary is inconsistent on " + face.face().key()
                                + ": where the solution equals the data");
            }
        });
    }

    /** The solver may group nodes into batches in any way, so a node's result must not depend on the others. */
    @Test
    public void isAPureFunctionOfEachNode() {
        onEachSample(FaceChecks::requireNodeByNode);
    }

    /** A face of a mesh may be oblique, curved, and any side of its element. The result must not depend on that. */
    @Test
    public void isTheSameHoweverTheFaceLies() {
        assumeFalse(hasOwnDirection(), "the condition has a direction of its own");
        onEachSample(FaceChecks::requireSameInEveryOrientation);
    }

    /** One object serves all faces, times and threads, so it must keep nothing from call to call. */
    @Test
    public void keepsNoHiddenState() {
        SolverFixture<Boundary> solver = solver().coupling(fields());
        for (int dimension : dimensionsWithPasses(solver)) {
            List<FacePlugin> views = views(solver.create(dimension, DEGREE));
            List<SampleFace> faces = SampleFace.all(dimension).stream()
                    .filter(views.get(0)::accepts)
                    .toList();
            for (int field = 0; field < views.size(); field++) {
                int tested = field;
                HiddenState.requireNone(
                        () -> views(solver.create(dimension, DEGREE)).get(tested), faces);
            }
        }
    }

    private List<FacePlugin> views(Boundary boundary) {
        return FacePlugin.ofBoundary(boundary, fields());
    }

    private void onEachSample(BiConsumer<FacePlugin, SampleFace> test) {
        SolverFixture<Boundary> solver = solver().coupling(fields());
        for (int dimension : dimensionsWithPasses(solver)) {
            for (FacePlugin boundary : views(solver.create(dimension, DEGREE))) {
                SampleFace.all(dimension).forEach(face -> test.accept(boundary, face));
            }
        }
    }

    /** Returns the dimensions in which it accepts a face and is not periodic, so that the solver calls it. */
    private static List<Integer> dimensionsWithPasses(SolverFixture<Boundary> solver) {
        return places(solver, 3).stream()
                .map(place -> place.medium().dimension())
                .distinct()
                .filter(dimension -> !solver.create(dimension, DEGREE).joinsOppositeFaces())
                .toList();
    }

    /**
     * No eigenvalue may have a positive real part, in 1D and 2D. The flux is central, which hides no growth, and the
     * opposite face has the same condition where it may, so that no energy escapes there.
     */
    @Test
    public void hasNoGrowingMode() {
        SolverFixture<Boundary> solver = solver().coupling(fields());
        List<FaceInFlow> places = places(solver, 2);
        for (FaceInFlow place : places) {
            int dimension = place.medium().dimension();
            boolean onBothFaces = places.contains(new FaceInFlow(place.medium(), place.opposite()));
            if (onBothFaces && place.face().isUpper()) {
                continue;
            }
            for (int degree : dimension == 1 ? new int[] {1, 2, 3, 4} : new int[] {2}) {
                Problem problem = impose(solver, place, place.medium().periodic(3, degree));
                if (onBothFaces) {
                    problem = problem.boundary(place.opposite(), solver.choice(dimension));
                }
                Eigenvalues.of(solver, problem)
                        .requireNoGrowth(
                                "boundary",
                                (onBothFaces ? "on " + place.opposite().key() + " and " : "") + place + ", at degree "
                                        + degree);
            }
        }
    }

    /**
     * In subsonic flow, a small wave at normal incidence must not gain energy as it is reflected, at any frequency. This
     * finds what {@link #hasNoGrowingMode} cannot: a gain at a frequency that its meshes do not resolve, or in a narrow band.
     */
    @Test
    public void isPassiveAtEveryFrequency() {
        assumeFalse(isActive(), "the condition gives energy on purpose");
        SolverFixture<Boundary> solver = solver().coupling(fields());
        List<FaceInFlow> places = places(solver, 3);
        int dimension = places.get(0).medium().dimension();
        Boundary boundary = solver.create(dimension, DEGREE);
        assumeFalse(boundary instanceof CoupledBoundary, "it may pass energy between fields, whose units are its own");
        for (FaceInFlow place : places) {
            if (place.medium().dimension() == dimension
                    && Math.abs(place.medium().mach()) < 1
                    && !boundary.joinsOppositeFaces()) {
                ReflectionCoefficient.of(FacePlugin.ofBoundary(boundary), place.sample())
                        .ifPresent(reflection -> reflection.requirePassive(place.toString()));
            }
        }
    }

    /**
     * A state, or a derivative along the face, can be stable on a flat face and grow where two meet. So such a condition
     * is also put on all sides of a square, of a sheared one, and of a cube.
     */
    @Test
    public void hasNoGrowingModeAtCorners() {
        SolverFixture<Boundary> solver = solver().coupling(fields());
        List<FaceInFlow> places = places(solver, 3);
        for (int dimension = 2; dimension <= 3; dimension++) {
            for (UniformFlow medium : UniformFlow.inEachRegime(dimension)) {
                if (Math.abs(medium.mach()) < 1
                        && Face.all(dimension).stream()
                                .allMatch(face -> places.contains(new FaceInFlow(medium, face)))) {
                    Boundary boundary = solver.create(dimension, DEGREE);
                    if (!boundary.joinsOppositeFaces()
                            && views(boundary)
                                    .get(0)
                                    .hasStateOrTangentialDerivative(SampleFace.plain(medium, Face.of(0, true)))) {
                        requireStableCorners(solver, medium);
                    }
                }
            }
        }
    }

    private static void requireStableCorners(SolverFixture<Boundary> solver, UniformFlow medium) {
        Problem problem = medium.periodic(1, 2).boundaries(solver.choice(medium.dimension()));
        String cure = ". A derivative within each side leaves corners without a condition; laplacianAlong() has one";
        if (medium.dimension() == 3) {
            Eigenvalues.of(solver, problem).requireNoGrowth("boundary", "on all sides of a cube, " + medium + cure);
            return;
        }
        Mesh square = Mesh.box(new double[2], new double[] {1, 1}, new int[] {2, 2});
        Mesh sheared = square.mapped(List.of(Field.X.plus(Field.Y.times(0.4)), Field.Y));
        Eigenvalues.of(solver, problem.mesh(square)).requireNoGrowth("boundary", "on all sides of a square, " + medium);
        Eigenvalues.of(solver, problem.mesh(sheared))
                .requireNoGrowth("boundary", "on all sides of a sheared square, " + medium);
    }

    /**
     * With the data of an exact solution, the error must fall at {@link #order}. For a condition that takes no data,
     * the difference between meshes must, for a pulse that meets the face.
     */
    @Test
    public void convergesAtItsOrder() {
        SolverFixture<Boundary> solver = solver().coupling(fields());
        for (FaceInFlow place : places(solver, solver.dimensions().get(0))) {
            Boundary boundary = solver.create(place.medium().dimension(), DEGREE);
            boolean exact =
                    boundary.joinsOppositeFaces() || views(boundary).get(0).readsData(place.sample());
            if (place.face().axis() == 0) {
                Convergence.require(
                        order(DEGREE),
                        exact ? 6 : 16,
                        exact ? elements -> waveError(solver, place, elements) : pulseDifference(solver, place),
                        place + ", at degree " + DEGREE);
            }
        }
    }

    private static double waveError(SolverFixture<Boundary> solver, FaceInFlow place, int elements) {
        return solver.error(
                impose(solver, place, place.medium().waves(elements, DEGREE)).flux("upwind"));
    }

    private static IntToDoubleFunction pulseDifference(SolverFixture<Boundary> solver, FaceInFlow place) {
        Map<Integer, double[]> solved = new HashMap<>();
        Function<Integer, double[]> solve = elements -> pulse(solver, place, elements);
        return elements -> {
            double[] coarse = solved.computeIfAbsent(elements, solve);
            double[] fine = solved.computeIfAbsent(2 * elements, solve);
            return Math.sqrt(IntStream.range(0, SAMPLE_POINTS)
                    .mapToDouble(i -> Math.pow(coarse[i] - fine[i], 2))
                    .average()
                    .orElseThrow());
        };
    }

    /** Runs a pulse until it has just met the face, or briefly if the flow carries it away, and samples the solution. */
    private static double[] pulse(SolverFixture<Boundary> solver, FaceInFlow place, int elements) {
        UniformFlow medium = place.medium();
        double approach = UniformFlow.SOUND_SPEED + (place.face().isUpper() ? -medium.shift() : medium.shift());
        Problem problem = impose(solver, place, medium.periodic(elements, DEGREE))
                .flux("upwind")
                .initialWithMomentum(Field.X.minus(0.5).pow(2).times(-100).exp(), Field.ZERO)
                .end(approach > 0 ? 0.6 / approach : 0.1);
        return solver.solve(
                problem,
                solution -> IntStream.range(0, SAMPLE_POINTS)
                        .mapToDouble(i -> {
                            double[] point = new double[medium.dimension()];
                            Arrays.fill(point, (i + 0.4) / SAMPLE_POINTS);
                            return solution.valueAt(point);
                        })
                        .toArray());
    }

    /** Puts the condition on its face and {@code open} on the opposite one, unless it joins the two. */
    private static Problem impose(SolverFixture<Boundary> solver, FaceInFlow place, Problem problem) {
        int dimension = place.medium().dimension();
        Choice choice = solver.choice(dimension);
        boolean joins = solver.create(dimension, DEGREE).joinsOppositeFaces();
        return problem.boundary(place.face(), choice).boundary(place.opposite(), joins ? choice : Choice.of("open"));
    }

    private static List<FaceInFlow> places(SolverFixture<Boundary> solver, int highestDimension) {
        List<FaceInFlow> all = new ArrayList<>();
        for (int dimension = 1; dimension <= highestDimension; dimension++) {
            for (UniformFlow medium : UniformFlow.inEachRegime(dimension)) {
                Face.all(dimension).forEach(face -> all.add(new FaceInFlow(medium, face)));
            }
        }
        Checks.check(
                !(solver.create(solver.dimensions().get(0), DEGREE) instanceof NonlocalBoundary),
                "the condition needs a whole face, which these samples are not: extend NonlocalBoundaryContract");
        Map<Integer, Boundary> byDimension = new HashMap<>();
        return solver.accepted(
                all,
                place -> byDimension
                        .computeIfAbsent(place.medium().dimension(), dimension -> solver.create(dimension, DEGREE))
                        .check(new SampleBatch(place.sample())));
    }
}
