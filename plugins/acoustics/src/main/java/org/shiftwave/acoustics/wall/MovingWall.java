package org.shiftwave.acoustics.wall;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.FaceValues;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.api.spi.WholeFace;

/**
 * A wall with a given velocity v into the medium, which is its data. For the potential the outward flux is -b v. For the
 * pressure the data are the density times v, and the flux is b times their rate. A {@link GrazingFlow} adds its terms.
 *
 * <p>For the pressure it keeps a copy of the data, and takes the rate of that. The copy follows smooth data exactly, and
 * catches up with a jump, such as one at the start, which the data's own rate would miss.
 */
final class MovingWall implements NonlocalBoundary, StatefulBoundary {
    private final Field velocity;
    private final Field data;
    private final boolean ofPressure;
    private final Equation equation;
    private final Operator operator;

    /** The variables: the copy, under the pressure; and then in a flow the data's integral over time. */
    private static final int COPY = 0;

    private final int integral;

    private @Nullable GrazingFlow flow;
    private SparseMatrix twice = new SparseMatrix(0, entries -> {});
    private double catchingUp;

    /** By node of the whole face, or empty if it is 0 or not needed. */
    private double[] damping = {};

    MovingWall(Field velocity, Equation equation, Operator operator) {
        this.velocity = velocity;
        this.equation = equation;
        this.operator = operator;
        Optional<Fluid> fluid = equation.fluid().filter(Fluid::solvesForPressure);
        ofPressure = fluid.isPresent();
        if (ofPressure && fluid.get().density().dependsOn(Variable.T)) {
            throw new InputException(
                    "",
                    "if u is the pressure, a wall that moves needs a density that does not depend on t",
                    "Use \"wall\" with data, or let u be the potential.");
        }
        data = fluid.map(medium -> medium.density().times(velocity)).orElse(velocity);
        integral = ofPressure ? 1 : 0;
    }

    @Override
    public void prepare(WholeFace face) {
        flow = GrazingFlow.on(face, equation.coefficients(), false).orElse(null);
        if (flow != null && ofPressure) {
            twice = flow.divergence().times(flow.divergence());
        }
        catchingUp = FaceRates.of(face, operator).top();
        damping = ofPressure && Arrays.stream(face.damping()).anyMatch(rate -> rate != 0)
                ? face.damping()
                : new double[0];
    }

    @Override
    public boolean couplesNodes() {
        return flow != null || damping.length > 0;
    }

    @Override
    public int variables() {
        return integral + (flow == null ? 0 : 1);
    }

    @Override
    public void flux(BoundaryBatch face, double[] fStar) {
        if (ofPressure) {
            acceleration(face, fStar);
        } else {
            System.arraycopy(face.data().u(), 0, fStar, 0, face.size());
        }
        if (flow != null) {
            addCarried(face.whole(), flow.divergence(), fStar);
        }
        double[] b = face.normalB();
        double sign = ofPressure ? 1 : -1;
        for (int i = 0; i < face.size(); i++) {
            fStar[i] *= sign * b[i];
        }
    }

    /** Writes the rate of the copy, plus the damping times the data. */
    private void acceleration(BoundaryBatch face, double[] result) {
        BoundaryBatch.Values given = face.data();
        double[] value = given.u();
        double[] copy = face.state(COPY);
        SolutionRate.write(face, given, result);
        for (int i = 0; i < face.size(); i++) {
            result[i] += catchingUp * (value[i] - copy[i]);
        }
    }

    /** The pressure takes the derivative along the flow twice. */
    private void addCarried(FaceValues whole, SparseMatrix divergence, double[] sums) {
        int[] places = whole.places();
        double[] displacement = whole.state(integral);
        for (int i = 0; i < places.length; i++) {
            sums[i] += ofPressure
                    ? 2 * divergence.times(places[i], whole.state(COPY)) + twice.times(places[i], displacement)
                    : divergence.times(places[i], displacement);
        }
    }

    @Override
    public void rates(BoundaryBatch face, double[][] rates) {
        if (ofPressure) {
            acceleration(face, rates[COPY]);
            for (int i = 0; damping.length > 0 && i < face.size(); i++) {
                rates[COPY][i] -=
                        damping[face.whole().places()[i]] * face.data().u()[i];
            }
        }
        if (flow != null) {
            System.arraycopy(face.data().u(), 0, rates[integral], 0, face.size());
        }
    }

    @Override
    public Optional<Field> ownData() {
        return Optional.of(data);
    }

    @Override
    public Optional<Field> wallMotion() {
        return Optional.of(velocity);
    }

    @Override
    public boolean isSolid() {
        return true;
    }
}
