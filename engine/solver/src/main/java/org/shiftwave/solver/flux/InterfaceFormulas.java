package org.shiftwave.solver.flux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.internal.Graph;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.spi.FaceFormulas;
import org.shiftwave.codegen.pointwise.SteadyParts;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.BlockProgram;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.PointSampler;

/**
 * A moving medium on the faces normal to one of the elements' axes, as formulas of time and of the mean of each field's two
 * traces. Both elements of a face give them the same inputs, so both find the same flux, and no coefficient is exchanged.
 *
 * <p>A smooth medium is taken from the lower side. One that may jump is evaluated on both sides, and compared.
 */
final class InterfaceFormulas implements FaceFormulas {
    /** As in {@link Jumps}. */
    private static final double LEAST_JUMP = 1e-5;

    private static final String[] SIDES = {"lower.", "upper."};
    private static final String NORMAL = "normal";
    private static final String AREA = "area";
    private static final String JACOBIAN = "jacobian";
    private static final String INVERSE_WIDTH = "inverse width";
    private static final String INTERIOR = "interior";

    private final Grid grid;
    private final int axis;

    /** The steady parts of the coefficients and the fields' starts, and the name of each. */
    private final List<Field> parts;

    private final List<String> partNames;

    /** The lower side, and the upper one if it may differ. */
    private final List<Side> sides = new ArrayList<>();

    private final List<MovingCoefficients.Input> inputs;

    private final Optional<Field> isotropicSpeed;

    private record Side(MovingCoefficients medium, IntFunction<Field> normal) {
        Field shift() {
            return medium.shiftAlong(normal);
        }

        Field b() {
            return medium.normalB(normal);
        }

        Field speed() {
            return b().dividedBy(medium.rho()).sqrt();
        }

        Field impedance() {
            return medium.rho().times(speed());
        }
    }

    /** Returns those of each axis. */
    static List<InterfaceFormulas> byAxis(Grid grid, MovingCoefficients coefficients, double end) {
        boolean mayJump = coefficients.mayJump() || Seams.jump(grid.domain(), coefficients, end);
        return IntStream.range(0, grid.dimension())
                .mapToObj(axis -> new InterfaceFormulas(grid, coefficients, axis, mayJump))
                .toList();
    }

    private InterfaceFormulas(Grid grid, MovingCoefficients coefficients, int axis, boolean mayJump) {
        this.grid = grid;
        this.axis = axis;
        int count = coefficients.all().size();
        SteadyParts steady = SteadyParts.of(Stream.of(
                        coefficients.all().stream(),
                        coefficients.inputs().stream().map(MovingCoefficients.Input::start),
                        Stream.of(coefficients.isotropicSpeed()))
                .flatMap(Function.identity())
                .toList());
        partNames = List.copyOf(steady.parts().keySet());
        parts = List.copyOf(steady.parts().values());
        Graph<Field> graph = Internals.graph(steady.formulas());
        List<Field> distinct = graph.roots().stream()
                .map(root -> graph.nodes().get(root).field())
                .toList();
        for (int side = 0; side < (mayJump ? 2 : 1); side++) {
            String prefix = SIDES[side];
            sides.add(new Side(
                    coefficients.with(distinct.subList(0, count)).map(formula -> on(prefix, formula)),
                    k -> grid.geometry().hasMetric()
                            ? BlockProgram.sampled(prefix + NORMAL + k)
                            : Field.of(k == axis ? 1 : 0)));
        }
        isotropicSpeed = Optional.of(on(SIDES[0], distinct.get(distinct.size() - 1)))
                .filter(speed -> !mayJump && coefficients.areIsotropic());
        inputs = IntStream.range(0, coefficients.inputs().size())
                .mapToObj(index -> {
                    MovingCoefficients.Input input = coefficients.inputs().get(index);
                    return new MovingCoefficients.Input(
                            input.name(), input.field(), on(SIDES[0], distinct.get(count + index)));
                })
                .toList();
    }

    private Field on(String prefix, Field formula) {
        return formula.substitute(partNames.stream()
                .collect(Collectors.toMap(name -> name, name -> BlockProgram.sampled(prefix + name))));
    }

    /** Returns the fields that the formulas use, with their starts on the face. */
    List<MovingCoefficients.Input> inputs() {
        return inputs;
    }

    private Field mean(Function<Side, Field> quantity) {
        return sides.stream().map(quantity).reduce(Field.ZERO, Field::plus).times(1.0 / sides.size());
    }

    @Override
    public Field normalShift() {
        return mean(Side::shift);
    }

    @Override
    public Field normalB() {
        return mean(Side::b);
    }

    @Override
    public Field rho() {
        return mean(side -> side.medium.rho());
    }

    @Override
    public Field soundSpeed() {
        return isotropicSpeed.orElseGet(() -> normalB().dividedBy(rho()).sqrt());
    }

    /** Returns rho aᵀ b⁻¹ a. */
    Field machSquared() {
        return mean(side -> side.medium.machSquared());
    }

    @Override
    public Field inverseWidth() {
        return !grid.geometry().hasMetric() && grid.geometry().hasEqualWidths(axis)
                ? Field.of(1 / grid.geometry().width(0, axis))
                : BlockProgram.sampled(INVERSE_WIDTH);
    }

    @Override
    public Field impedanceShare() {
        if (sides.size() == 1) {
            return Field.of(0.5);
        }
        Field excess =
                difference(Side::impedance).dividedBy(mean(Side::impedance).times(2));
        return isPositive(excess.abs().minus(LEAST_JUMP))
                .times(excess)
                .times(0.5)
                .plus(0.5);
    }

    @Override
    public Field subsonicJump() {
        if (sides.size() == 1) {
            return Field.ZERO;
        }
        MovingCoefficients medium = sides.get(0).medium;
        Field speeds = medium.sum(k -> difference(side -> side.medium.shift(k)).abs())
                .plus(difference(side -> side.medium.damping()).abs().dividedBy(inverseWidth()));
        Field stiffness = medium.areIsotropic()
                ? difference(Side::b).abs()
                : medium.sum(k ->
                        difference(side -> side.medium.conormal(k, side.normal)).abs());
        Field size = speeds.dividedBy(soundSpeed())
                .plus(stiffness.dividedBy(normalB()))
                .plus(difference(side -> side.medium.rho()).abs().dividedBy(rho()));
        Field least = size.minus(2 * LEAST_JUMP);
        for (int side = 0; !normalShift().isZero() && side < 2; side++) {
            least = least.min(
                    sides.get(side).speed().minus(sides.get(side).shift().abs()));
        }
        return isPositive(least);
    }

    private Field difference(Function<Side, Field> quantity) {
        return quantity.apply(sides.get(0)).minus(quantity.apply(sides.get(1)));
    }

    private static Field isPositive(Field formula) {
        return formula.sign().max(Field.ZERO);
    }

    @Override
    public int degree() {
        return grid.layout().size() - 1;
    }

    /** Returns F* in local coordinates over n·F*. */
    Field area() {
        return grid.geometry().hasMetric() ? BlockProgram.sampled(AREA) : Field.ONE;
    }

    /** Returns the own element's Jacobian. */
    Field jacobian() {
        return grid.geometry().hasMetric() ? BlockProgram.sampled(JACOBIAN) : Field.ONE;
    }

    /** Returns 1 on a face between elements, and 0 on a boundary. */
    Field interior() {
        return grid.domain().boundaries().stream().allMatch(Condition::isPeriodic)
                ? Field.ONE
                : BlockProgram.sampled(INTERIOR);
    }

    /** Gives a sampler all that is steady on some faces. On a boundary the other side is the own one. */
    void supply(Sampler sampler, FaceMedium own, FaceMedium other) {
        boolean ownIsLower = own.sides().get(0).side().isUpper();
        List<FaceMedium> both = ownIsLower ? List.of(own, other) : List.of(other, own);
        BiConsumer<String, double[]> give = (name, values) -> sampler.set(BlockProgram.nameOfSampled(name), values, 0);
        for (int side = 0; side < sides.size(); side++) {
            PointSampler steady = PointSampler.careful(parts, both.get(side).points());
            steady.follow();
            for (int part = 0; part < parts.size(); part++) {
                give.accept(SIDES[side] + partNames.get(part), steady.values(part));
            }
            for (int k = 0; k < grid.dimension(); k++) {
                give.accept(SIDES[side] + NORMAL + k, both.get(side).normal(k));
            }
        }
        give.accept(AREA, both.get(0).area());
        double[] values = new double[own.area().length];
        Arrays.setAll(values, own.points()::jacobian);
        give.accept(JACOBIAN, values);
        Arrays.setAll(values, node -> (own.inverseWidth(node) + other.inverseWidth(node)) / 2);
        give.accept(INVERSE_WIDTH, values);
        Arrays.fill(values, own.equals(other) ? 0 : 1);
        give.accept(INTERIOR, values);
    }
}
