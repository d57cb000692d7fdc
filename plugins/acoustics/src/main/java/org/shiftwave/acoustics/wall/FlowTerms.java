package org.shiftwave.acoustics.wall;

import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.FaceValues;

/**
 * What a grazing flow adds to a {@link YieldingWall}. The flux gains the divergence S of the wall's displacement η. The pressure
 * gains the spring's force, and the derivative along the flow of U* less the tension times S. Since the two operators are
 * adjoint, the scheme's energy keeps its balance with -S U* and the energy of the springs added to it.
 *
 * <p>In an absorbing layer both operators are stretched, each with a memory of its own. Unstretched, the flow would suck the
 * wall in where the medium no longer holds it.
 */
final class FlowTerms {
    static final int VARIABLES = 3;

    /**
     * A layer would amplify a wall's slow waves, which may run backward. So it stiffens the wall, until that springs back at this
     * share of σ.
     */
    private static final double STIFFENING = 0.4;

    private final GrazingFlow flow;
    private final Springs springs;
    private final SparseMatrix derivativeOfDivergence;
    private final double stiffening;

    /** η and S are kept times this speed, in the units of u. */
    private final double speed;

    /** The variables: η, the memory ψ of the derivative, and what the stretch takes from S. */
    private final int displacement;

    private final int memory;
    private final int taken;

    FlowTerms(GrazingFlow flow, Design design, double speed, int firstVariable) {
        this.flow = flow;
        derivativeOfDivergence = flow.derivative().times(flow.divergence());
        springs = design.liner().springs();
        double resistance = Math.min(
                Liner.impedance(design.liner().reflectionAt(design.from())).getReal(),
                Liner.impedance(new Complex(design.liner().reflection().direct()))
                        .getReal());
        stiffening = STIFFENING * (1 + resistance);
        this.speed = speed;
        displacement = firstVariable;
        memory = firstVariable + 1;
        taken = firstVariable + 2;
    }

    /** Subtracts the pressures of the flow and the springs, and the part of the flux that is not the wall's velocity. */
    void addToWave(BoundaryBatch face, double[] wave) {
        double[] moved = face.state(displacement);
        double[] sound = face.soundSpeed();
        for (int i = 0; i < face.size(); i++) {
            double stiffness = springs.stiffness() + stiffening * sigma(face, i);
            wave[i] -= derivative(face, i) + sound[i] * (stiffness * moved[i] + divergence(face, i)) / speed;
        }
    }

    void addToFlux(BoundaryBatch face, double[] flux) {
        double[] b = face.normalB();
        for (int i = 0; i < face.size(); i++) {
            flux[i] += b[i] * divergence(face, i) / speed;
        }
    }

    /** Writes the rates of its variables, given the wall's velocity times the speed of sound. */
    void rates(BoundaryBatch face, double[] velocity, double[][] rates) {
        double[] sound = face.soundSpeed();
        for (int i = 0; i < face.size(); i++) {
            rates[displacement][i] = speed * velocity[i] / sound[i];
        }
        face.stretch().ifPresent(stretch -> {
            for (int i = 0; i < face.size(); i++) {
                // Outside the layers the memories stay 0, however the face is cut into batches.
                if (stretch.sigma()[i] > 0) {
                    double alpha = stretch.alpha()[i];
                    double change = divergence(face, i) - lead(face, i) * rates[displacement][i];
                    rates[memory][i] = derivative(face, i) - alpha * lag(face, i);
                    rates[taken][i] = stretch.sigma()[i] * change - alpha * face.state(taken)[i];
                }
            }
        });
    }

    private double divergence(BoundaryBatch face, int node) {
        FaceValues whole = face.whole();
        return flow.divergence().times(whole.places()[node], whole.state(displacement)) - face.state(taken)[node];
    }

    private double derivative(BoundaryBatch face, int node) {
        FaceValues whole = face.whole();
        int place = whole.places()[node];
        double tension = springs.tension() / speed;
        double ofValue = flow.derivative()
                .times(place, whole.u(), whole.state(YieldingWall.OFFSET), tension, whole.state(taken));
        double ofSlope = derivativeOfDivergence.times(place, whole.state(displacement));
        double sigma = sigma(face, node);
        return ofValue - tension * ofSlope - (sigma > 0 ? sigma * lag(face, node) : 0);
    }

    private static double sigma(BoundaryBatch face, int node) {
        return face.stretch().isPresent() ? face.stretch().get().sigma()[node] : 0;
    }

    /** Returns ψ - B v, for the v that the derivative is taken of. */
    private double lag(BoundaryBatch face, int node) {
        double value = face.inside().u()[node]
                + face.state(YieldingWall.OFFSET)[node]
                - springs.tension() / speed * divergence(face, node);
        return face.state(memory)[node] - lead(face, node) * value;
    }

    /** Returns the B of the stretch. */
    private static double lead(BoundaryBatch face, int node) {
        return face.machSquared()[node] / (1 - face.machSquared()[node]);
    }
}
