package org.shiftwave.solver.engine;

import java.util.List;
import java.util.SplittableRandom;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.face.RimStateVector;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.measure.Instruments;
import org.shiftwave.solver.measure.Quantities;
import org.shiftwave.solver.measure.RegisterVector;
import org.shiftwave.solver.sweep.Discretisation;

/**
 * Measures how fast the operator makes noise grow where boundaries have a state. That state has no energy that the
 * solver knows, and may be any number of times faster than the waves. So its largest value counts beside the energy,
 * and the noise is scaled back after every application, before it can overflow or wake a non-linear term.
 */
final class StiffGrowth {
    private static final int NOISE = Quantities.SLOPE;

    private final Instruments instruments;
    private final Discretisation discretisation;
    private final Layout layout;
    private final List<RimStateVector.Part> parts;

    StiffGrowth(Instruments instruments) {
        this.instruments = instruments;
        discretisation = instruments.discretisation();
        layout = discretisation.grid().layout();
        parts = discretisation.boundaryStates().inOrder();
    }

    /**
     * Returns the largest mean growth in a window of applications, the first window aside. The scratch register must
     * hold noise in U. It is collective.
     */
    double measure(int applications, int window) {
        for (RimStateVector.Part part : parts) {
            SplittableRandom random = new SplittableRandom(-1 - part.offset());
            for (int node = 0; node < layout.faceNodes(); node++) {
                part.in(NOISE).set(node, random.nextDouble() - 0.5);
            }
        }
        double largest = 0;
        double norm = norm();
        for (int done = 0; done < applications; done += window) {
            double logarithm = 0;
            for (int i = 0; i < window; i++) {
                scale(1 / norm);
                instruments.operator().take(0, 0, 1, 1, false);
                norm = norm();
                logarithm += StrictMath.log(norm) / window;
            }
            if (done > 0 && Double.isFinite(logarithm)) {
                largest = Math.max(largest, StrictMath.exp(logarithm));
            }
        }
        return largest;
    }

    private double norm() {
        double[] largest = {0};
        for (RimStateVector.Part part : parts) {
            for (int node = 0; node < layout.faceNodes(); node++) {
                largest[0] = Math.max(largest[0], Math.abs(part.in(NOISE).get(node)));
            }
        }
        discretisation.grid().cluster().max(largest);
        return Math.sqrt(Math.abs(instruments.measures().totals(NOISE, 0, false).energy())) + largest[0];
    }

    private void scale(double factor) {
        RegisterVector noise = instruments.vector(NOISE);
        discretisation
                .scheduler()
                .forEachTile((tile, workspace) -> noise.visit(tile, (offset, fields) -> {
                    for (int field = 0; field < 2; field++) {
                        Slice values = fields.of(NOISE, field);
                        for (int node = 0; node < layout.nodes(); node++) {
                            values.set(layout.nodeOffset(node), factor * values.get(layout.nodeOffset(node)));
                        }
                    }
                }));
        for (RimStateVector.Part part : parts) {
            Slice values = part.in(NOISE);
            for (int node = 0; node < layout.faceNodes(); node++) {
                values.set(node, factor * values.get(node));
            }
        }
    }
}
