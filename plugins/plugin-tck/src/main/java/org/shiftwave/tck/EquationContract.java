package org.shiftwave.tck;

import static org.shiftwave.tck.Checks.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** What an equation must do, in each dimension that it does not refuse. */
public abstract class EquationContract extends PluginContract<Equation> {
    private static final double WEAK = 0.01;
    private static final Set<String> TAKEN_NAMES = Set.of("u", "u_t", "w", "x", "y", "z", "t");

    /** Creates the contract, for the test class that extends it. */
    protected EquationContract() {}

    /** Returns the mesh to test it on, if it refuses the unit box. It should be about as wide as that. */
    protected Optional<Mesh> mesh(int dimension) {
        return Optional.empty();
    }

    @Override
    final Problem placed(Problem problem) {
        return mesh(problem.mesh().dimension()).map(problem::mesh).orElse(problem);
    }

    private void inEachDimension(BiConsumer<Integer, Equation> test) {
        SolverFixture<Equation> solver = solver();
        solver.dimensions().forEach(dimension -> test.accept(dimension, solver.create(dimension, 3)));
    }

    /** The coefficients must fit the mesh. The damping is steady, and the others may depend on t and on the fields' values. */
    @Test
    public void hasSteadyCoefficientsOfTheRightShape() {
        inEachDimension((dimension, equation) -> {
            Coefficients coefficients = equation.coefficients();
            check(
                    coefficients.a().size() == dimension,
                    "a has " + coefficients.a().size() + " entries in " + dimension + "D: follow context.dimension()");
            Map<String, List<Field>> byName = Map.of(
                    "a",
                    coefficients.a(),
                    "b",
                    coefficients.b().stream().flatMap(List::stream).toList(),
                    "rho",
                    List.of(coefficients.rho()),
                    "the potential",
                    List.of(coefficients.potential()));
            List<String> values = unknownsOf(equation).all();
            byName.forEach((name, fields) -> check(
                    fields.stream()
                            .allMatch(field -> !field.dependsOn(Variable.W)
                                    && values.containsAll(field.names())
                                    && field.components().isEmpty()),
                    name + " may depend only on position, t and " + values + ", and all fields share it"));
            Field damping = coefficients.damping();
            check(
                    Stream.of(Variable.T, Variable.U, Variable.W).noneMatch(damping::dependsOn)
                            && damping.names().isEmpty()
                            && damping.components().isEmpty(),
                    "the damping must depend on position alone: a drag that moves belongs in the source");
            check(!coefficients.source().dependsOn(Variable.W), "the source may depend on u but not on w");
        });
    }

    /** Several fields take a source with components, which uses only their names, rates and gradients. */
    @Test
    public void namesItsFieldsInItsSource() {
        inEachDimension((dimension, equation) -> {
            Unknowns unknowns = unknownsOf(equation);
            Field source = equation.coefficients().source();
            check(
                    unknowns.names().containsAll(source.components()),
                    "the source has components " + source.components() + ", but the fields are " + unknowns.names()
                            + ": name them with Coefficients.withFields");
            check(
                    unknowns.count() == 1
                            || source.isZero()
                            || !source.components().isEmpty(),
                    "the source is one formula for several fields: give each its own with Field.ofComponents");
            for (String name : source.names()) {
                check(
                        unknowns.inSources(3).contains(name),
                        "the source uses '" + name + "', but it may use only " + unknowns.inSources(dimension));
            }
        });
    }

    private static Unknowns unknownsOf(Equation equation) {
        List<String> names = equation.coefficients().fields();
        try {
            return new Unknowns(
                    names.isEmpty() ? Unknowns.U.names() : names,
                    List.copyOf(equation.coefficients().locals().keySet()));
        } catch (InputException refusal) {
            throw new AssertionError(
                    "the names of the fields are unfit: " + refusal.reason() + ". " + refusal.cure(), refusal);
        }
    }

    /** Returns a function of x for each field, with another phase in each. */
    private static Field shifted(Field function, List<String> names) {
        return Field.ofComponents(IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, field -> function.substitute(Variable.X, Field.X.plus(field)))));
    }

    /** Outputs need distinct names, and a refusal must name an option that the user can change. */
    @Test
    public void namesItsOutputsAndItsConditions() {
        List<String> options =
                plugin().info().options().stream().map(Option::name).toList();
        for (String name : List.of("model", "source", "damping")) {
            check(!options.contains(name), "the option '" + name + "' is a key that [equation] already has");
        }
        inEachDimension((dimension, equation) -> {
            for (String name : equation.outputs().keySet()) {
                check(
                        !name.isBlank()
                                && !TAKEN_NAMES.contains(name)
                                && !unknownsOf(equation).quantities().contains(name),
                        "an output cannot be named '" + name + "'");
            }
            for (String name : equation.mustBePositive().keySet()) {
                check(options.contains(name), "mustBePositive blames '" + name + "', which is not an option");
            }
        });
    }

    /**
     * The solver must accept it, so b is symmetric positive definite and rho is positive, and its outputs must be
     * finite. Where its fields have derivatives, a manufactured solution must converge as the degree rises.
     */
    @Test
    public void isSolved() {
        SolverFixture<Equation> solver = solver();
        inEachDimension((dimension, equation) -> {
            // Coefficients that follow the fields are valid only near the equation's background.
            double size = equation.needsFilter() ? WEAK : 1;
            // A field with m waves around an axis vanishes there as the m-th power of the radius.
            Field profile = equation.axisymmetry()
                    .filter(symmetry -> symmetry.azimuthal() > 0)
                    .map(symmetry -> Field.Y.pow(symmetry.azimuthal()))
                    .orElse(Field.ONE)
                    .times(size);
            Field wave = shifted(
                            Field.X.minus(Field.T).sin().times(profile),
                            unknownsOf(equation).all())
                    .plus(equation.background());
            Problem problem = placed(new UniformFlow(dimension, 0).periodic(2, 2))
                    .equation(solver.choice(dimension))
                    .flux("upwind")
                    .boundaries("open")
                    .initial(
                            wave,
                            shifted(
                                    Field.X.cos().times(profile.negate()),
                                    unknownsOf(equation).names()))
                    .end(0.1);
            for (String name : equation.outputs().keySet()) {
                check(
                        solver.<Boolean>solve(
                                problem,
                                solution -> Arrays.stream(solution.values(name)).allMatch(Double::isFinite)),
                        "the output '" + name + "' is not finite in " + dimension + "D");
            }
            if (hasDerivatives(coefficientsOnMesh(solver, problem))) {
                Problem manufactured = problem.exact(wave).manufacturedSource();
                double coarse = solver.error(manufactured);
                double fine = solver.error(manufactured.degree(5));
                check(
                        fine < 0.1 * coarse,
                        "in " + dimension + "D the error is " + coarse + " at degree 2 and " + fine
                                + " at degree 5. Are the coefficients smooth, and their derivatives right?");
            } else {
                check(Double.isFinite(solver.solve(problem, Solution::energy)), "the energy is not finite");
            }
        });
    }

    /** An equation may compute its coefficients once it has the mesh. */
    private static Coefficients coefficientsOnMesh(SolverFixture<Equation> solver, Problem problem) {
        try (Engine engine = solver.start(problem)) {
            return engine.parts().equation().coefficients();
        }
    }

    private static boolean hasDerivatives(Coefficients coefficients) {
        return Stream.of(List.of(coefficients.a(), List.of(coefficients.rho())), coefficients.b())
                .flatMap(List::stream)
                .flatMap(List::stream)
                .allMatch(field -> IntStream.range(0, coefficients.a().size())
                        .allMatch(axis ->
                                field.derivative(Variable.coordinate(axis)).isPresent()));
    }
}
