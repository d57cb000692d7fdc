package org.shiftwave.tck;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.shiftwave.tck.Checks.check;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * What a {@link NonlocalBoundary} must do. It needs a whole face, so every check runs in the solver: at the two ends of a
 * duct between walls, at rest and with subsonic flow, wherever the plugin accepts that.
 */
public abstract class NonlocalBoundaryContract extends PluginContract<Boundary> {

    /** Creates the contract, for the test class that extends it. */
    protected NonlocalBoundaryContract() {}

    /** Returns whether the plugin prefers a direction in space on purpose, as one that is given a vector may. */
    protected boolean hasOwnDirection() {
        return false;
    }

    /** No eigenvalue may have a positive real part. The flux is central, which hides no growth. */
    @Test
    public void hasNoGrowingMode() {
        SolverFixture<Boundary> solver = solver();
        for (UniformFlow medium : media(solver)) {
            Eigenvalues.of(solver, duct(solver, medium, 2, 1, 1).degree(medium.dimension() == 3 ? 1 : 3))
                    .requireNoGrowth("boundary", "at both ends of a duct, " + medium);
        }
    }

    /** The solver repeats its calls, and a checkpoint holds none of the plugin's fields. */
    @Test
    public void keepsNoHiddenState() {
        SolverFixture<Boundary> solver = solver();
        UniformFlow medium = typical(solver);
        try (Engine engine = solver.start(duct(solver, medium, 2, 2, 1))) {
            int size = Math.toIntExact(engine.state().size());
            double[][] slopes = new double[3][size];
            for (int call = 0; call < slopes.length; call++) {
                engine.applyOperator(
                        new SplittableRandom(call % 2).doubles(size).toArray(), slopes[call]);
            }
            check(
                    Arrays.equals(slopes[0], slopes[2]),
                    "the boundary keeps hidden state: one solution gives another result once it has seen a second, "
                            + medium + ". Keep in fields only what prepare() finds, and a memory in faceVariables()");
        }
    }

    /** A face is cut into batches in any way, and threads call the plugin on them at the same time. */
    @Test
    public void isTheSameOnSeveralThreads() {
        SolverFixture<Boundary> solver = solver();
        UniformFlow medium = typical(solver);
        assumeFalse(medium.dimension() == 1, "a face in 1D is one node");
        Problem problem = duct(solver, medium, medium.dimension() == 2 ? 100 : 24, 8, 1)
                .step(1e-4)
                .end(5e-4);
        double[][] states = new double[2][];
        for (int run = 0; run < 2; run++) {
            try (Engine engine =
                    solver.assembler().start(problem, new Settings(1 + run, Cluster.singleProcess(), true))) {
                engine.advance(problem.end(), Long.MAX_VALUE);
                states[run] = new double[Math.toIntExact(engine.state().size())];
                engine.state().copyTo(states[run]);
            }
        }
        check(
                Arrays.equals(states[0], states[1]),
                "the result depends on how the face is cut into batches, " + medium
                        + ". Sum over whole().u() and not over the batch, find a node in it by whole().places(), and keep"
                        + " work arrays in local variables");
    }

    /** A face may be oblique. The result must not depend on that. */
    @Test
    public void isTheSameHoweverTheFaceLies() {
        assumeFalse(hasOwnDirection(), "the condition has a direction of its own");
        SolverFixture<Boundary> solver = solver();
        UniformFlow medium = typical(solver);
        assumeFalse(medium.dimension() == 1, "a face in 1D cannot turn");
        Problem plain = duct(solver, medium, 3, 2, 1).step(0.004).end(0.2);

        List<Field> turn = List.of(
                        Field.X.times(0.6).minus(Field.Y.times(0.8)),
                        Field.X.times(0.8).plus(Field.Y.times(0.6)),
                        Field.Z)
                .subList(0, medium.dimension());
        List<Double> shift =
                List.of(0.6 * medium.shift(), 0.8 * medium.shift(), 0.0).subList(0, medium.dimension());
        Problem turned = plain.mesh(plain.mesh().mapped(turn))
                .equation(Choice.of("shifted-wave")
                        .with("a", shift)
                        .with("b", UniformFlow.B)
                        .with("rho", UniformFlow.RHO))
                .initialWithMomentum(
                        start(
                                Field.X.times(0.6).plus(Field.Y.times(0.8)),
                                Field.Y.times(0.6).minus(Field.X.times(0.8))),
                        Field.ZERO);
        Function<Problem, double[]> solve = problem -> solver.solve(problem, solution -> solution.values("u"));
        double[] expected = solve.apply(plain);
        double[] actual = solve.apply(turned);
        check(
                IntStream.range(0, expected.length).allMatch(node -> Math.abs(expected[node] - actual[node]) < 1e-6),
                "the result changes when the duct is turned, " + medium + ". Use the face's own normal and positions");
    }

    private static Field start(Field along, Field across) {
        return along.times(2).plus(across.times(3)).cos();
    }

    private static Problem duct(SolverFixture<Boundary> solver, UniformFlow medium, int... elements) {
        int dimension = medium.dimension();
        double[] upper = new double[dimension];
        Arrays.fill(upper, 1);
        Problem problem = medium.periodic(1, 3)
                .mesh(Mesh.box(new double[dimension], upper, Arrays.copyOf(elements, dimension)))
                .boundaries("wall")
                .initialWithMomentum(start(Field.X, dimension > 1 ? Field.Y : Field.ZERO), Field.ZERO);
        return problem.boundary(Face.XMIN, solver.choice(dimension)).boundary(Face.XMAX, solver.choice(dimension));
    }

    /** Returns the media that it accepts, those in 2D first. */
    private static List<UniformFlow> media(SolverFixture<Boundary> solver) {
        List<UniformFlow> all = IntStream.of(2, 3, 1)
                .boxed()
                .flatMap(dimension -> List.of(new UniformFlow(dimension, 0.5), new UniformFlow(dimension, 0)).stream())
                .toList();
        return solver.accepted(
                all,
                medium -> solver.start(duct(solver, medium, 1, 1, 1).step(0.01)).close());
    }

    private static UniformFlow typical(SolverFixture<Boundary> solver) {
        return media(solver).get(0);
    }
}
