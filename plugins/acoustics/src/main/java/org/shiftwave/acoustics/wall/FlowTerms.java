package org.shiftwave.acoustics.wall;

import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.FaceValues;

/**
 * What a grazing flow adds to a {@link YieldingWall}. The flux gains the divergence S of the wall's displacement η. The pressure
 * gains the derivative of U* along the flow, and the forces of the springs. Since the two operators are adjoint, the scheme's
 * energy keeps its balance with the terms -S U* and those of the springs added to it.
 *
 * <p>In an absorbing layer both operators are stretched, each with a memory of its own. Unstretched, the flow would suck the
 * wall in where the medium no longer holds it.
 *
 * @param flow the operators
 * @param springs the springs
 * @param speed η is kept times this speed, in the units of u
 * @param first the number of its first variable, which is that of η
 */
record FlowTerms(GrazingFlow flow, Springs springs, double speed, int first) {
    static final int VARIABLES = 3;

    /** The memories follow η. */
    private static final int OF_DERIVATIVE = 1;

    private static final int OF_DIVERGENCE = 2;

    /** Subtracts the pressures of the flow and the springs, and the part of the flux that is not the wall's velocity. */
    void addToWave(BoundaryBatch face, double[] wave) {
        int[] places = face.whole().places();
        double[] moved = face.whole().state(first);
        double[] sound = face.soundSpeed();
        for (int i = 0; i < places.length; i++) {
            double restoring = sound[i] * (springs.stiffness() * moved[places[i]] + divergence(face, i))
                    - springs.tension() * flow.derivative().times(places[i], flow.divergence(), moved);
            wave[i] -= derivative(face, i) + restoring / speed;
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
            rates[first][i] = speed * velocity[i] / sound[i];
        }
        face.stretch().ifPresent(stretch -> {
            for (int i = 0; i < face.size(); i++) {
                // Outside the layers nothing reads the memories, and they stay 0 however the face is cut into batches.
                if (stretch.sigma()[i] > 0) {
                    double alpha = stretch.alpha()[i];
                    rates[first + OF_DERIVATIVE][i] = derivative(face, i) - alpha * memory(face, OF_DERIVATIVE, i);
                    rates[first + OF_DIVERGENCE][i] = divergence(face, i) - alpha * memory(face, OF_DIVERGENCE, i);
                }
            }
        });
    }

    private double derivative(BoundaryBatch face, int node) {
        FaceValues whole = face.whole();
        int place = whole.places()[node];
        return flow.derivative().times(place, whole.u())
                + flow.derivative().times(place, whole.state(YieldingWall.OFFSET))
                - stretching(face, OF_DERIVATIVE, node);
    }

    private double divergence(BoundaryBatch face, int node) {
        FaceValues whole = face.whole();
        return flow.divergence().times(whole.places()[node], whole.state(first))
                - stretching(face, OF_DIVERGENCE, node);
    }

    private double stretching(BoundaryBatch face, int variable, int node) {
        double sigma = face.stretch().isPresent() ? face.stretch().get().sigma()[node] : 0;
        return sigma > 0 ? sigma * memory(face, variable, node) : 0;
    }

    /** Returns ψ - B v. */
    private double memory(BoundaryBatch face, int variable, int node) {
        double value = variable == OF_DERIVATIVE
                ? face.inside().u()[node] + face.state(YieldingWall.OFFSET)[node]
                : face.state(first)[node];
        double machSquared = face.machSquared()[node];
        return face.state(first + variable)[node] - machSquared / (1 - machSquared) * value;
    }
}
