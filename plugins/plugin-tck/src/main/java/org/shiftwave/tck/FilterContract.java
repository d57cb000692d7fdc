package org.shiftwave.tck;

import static org.shiftwave.tck.Checks.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.spi.Filter;

/** What a filter must do, at each degree that it accepts. */
public abstract class FilterContract extends PluginContract<Filter> {
    private static final List<Integer> DEGREES = List.of(1, 2, 3, 4, 5, 7, 10, 16, 40);
    private static final double[] FREQUENCIES = {1e-3, 50, 1e7};

    /** Creates the contract, for the test class that extends it. */
    protected FilterContract() {}

    /** Returns the order that the error must reach at a degree. The default allows for the loss of the highest mode. */
    protected int order(int degree) {
        return degree - 1;
    }

    /** The mean must be left alone, so that momentum is conserved, and no mode may gain. */
    @Test
    public void keepsTheMeanAndOnlyDamps() {
        onEachMode((filter, degree, mode, frequency) -> {
            double rate = filter.rate(mode, frequency);
            check(
                    mode == 0 ? rate == 0 : rate >= 0,
                    () -> "mode " + mode + " of degree " + degree + " has the rate " + rate
                            + ". It must be 0 for the mean, mode 0, and at least 0 for the others");
        });
    }

    /** A resumed run and each rank ask again, in their own order, and must get the same. */
    @Test
    public void keepsNoHiddenState() {
        onEachMode((filter, degree, mode, frequency) -> {
            double first = filter.rate(mode, frequency);
            filter.rate(degree - mode, 2 * frequency);
            check(
                    Double.compare(first, filter.rate(mode, frequency)) == 0,
                    () -> "the rate of mode " + mode
                            + " changes from call to call. Compute it from the arguments alone");
        });
    }

    private interface ModeCheck {
        void accept(Filter filter, int degree, int mode, double frequency);
    }

    private void onEachMode(ModeCheck test) {
        SolverFixture<Filter> solver = solver();
        int dimension = solver.dimensions().get(0);
        for (int degree : solver.accepted(DEGREES, candidate -> solver.create(dimension, candidate))) {
            Filter filter = solver.create(dimension, degree);
            for (double frequency : FREQUENCIES) {
                for (int mode = 0; mode <= degree; mode++) {
                    test.accept(filter, degree, mode, frequency);
                }
            }
        }
    }

    /** The error of a periodic wave must fall at {@link #order}, which it does not if the low modes are damped. */
    @Test
    public void convergesAtItsOrder() {
        SolverFixture<Filter> solver = solver();
        int dimension = solver.dimensions().get(0);
        UniformFlow medium = new UniformFlow(dimension, 0.5);
        for (int degree : solver.accepted(List.of(4, 5), candidate -> solver.create(dimension, candidate))) {
            Convergence.require(
                    order(degree),
                    3,
                    elements -> solver.error(
                            medium.waves(elements, degree).flux("upwind").filter(solver.choice(dimension))),
                    medium + ", at degree " + degree);
        }
    }
}
