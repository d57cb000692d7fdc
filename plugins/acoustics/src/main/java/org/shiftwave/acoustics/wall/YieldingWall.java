package org.shiftwave.acoustics.wall;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shiftwave.acoustics.fit.Section;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.FaceValues;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.api.spi.WholeFace;

/**
 * A wall that reacts locally, imposed through the wave that arrives at it and the one that it sends back.
 *
 * <p>Let P = -u_t be the pressure, v the wall's velocity and N = b v the flux, in the units of u. The wave that arrives is
 * A = P + c N/b, and the wall answers with c v = (1 - R) A/2. That is the flux. What is left of A is the wall's own pressure,
 * and U* follows it: the wall keeps U* - U, whose rate is -c (N - F*)/b. The scheme's energy then changes by the wall's work
 * less a square. Since |R| ≤ 1, no wall is stiffer than an open face, however hard, soft or light it is.
 *
 * <p>In a flow the wall also keeps its displacement η. The flux gains the {@link GrazingFlow}'s divergence of η, and the
 * pressure the derivative of U* along the flow and the forces of the {@link Regularisation}.
 */
final class YieldingWall implements NonlocalBoundary, StatefulBoundary {
    /** The variables, all in the units of u: U* - U, two for each section, and in a flow η times a speed. */
    private static final int OFFSET = 0;

    private static final int SECTIONS = 1;

    private final Lining lining;
    private final Equation equation;
    private final Operator operator;

    private @Nullable Design design;
    private @Nullable GrazingFlow flow;
    private Section[] sections = {};
    private double direct;
    private double stiffness;
    private double tension;
    private double speedOfDisplacement = 1;

    YieldingWall(Lining lining, Equation equation, Operator operator) {
        this.lining = lining;
        this.equation = equation;
        this.operator = operator;
    }

    @Override
    public void prepare(WholeFace face) {
        FaceRates rates = FaceRates.of(face, operator);
        // In 1D a flow can only cross the wall, which the solver refuses.
        flow = GrazingFlow.on(face, equation.coefficients())
                .filter(any -> face.dimension() > 1)
                .orElse(null);
        speedOfDisplacement = Arrays.stream(face.soundSpeed()).max().orElseThrow();
        design = flow == null
                ? lining.atRest(rates)
                : new Regularisation(flow.mach(), speedOfDisplacement, face.depth()).design(lining, rates);
        Liner liner = design.liner();
        sections = liner.reflection().sections().toArray(Section[]::new);
        direct = liner.reflection().direct();
        stiffness = liner.springs().stiffness();
        tension = liner.springs().tension();
    }

    @Override
    public boolean couplesNodes() {
        return flow != null;
    }

    @Override
    public int variables() {
        return displacement() + (flow == null ? 0 : 1);
    }

    private int displacement() {
        return SECTIONS + 2 * sections.length;
    }

    @Override
    public void value(BoundaryBatch face, double[] uStar) {
        double[] u = face.inside().u();
        double[] offset = face.state(OFFSET);
        for (int i = 0, size = face.size(); i < size; i++) {
            uStar[i] = u[i] + offset[i];
        }
    }

    @Override
    public void flux(BoundaryBatch face, double[] fStar) {
        arriving(face, fStar);
        answer(face, fStar);
        toFlux(face, fStar);
    }

    @Override
    public void rates(BoundaryBatch face, double[][] rates) {
        int size = face.size();
        double[] wave = rates[OFFSET];
        double[] speed = face.soundSpeed();
        arriving(face, wave);
        for (int index = 0; index < sections.length; index++) {
            int first = SECTIONS + 2 * index;
            oscillate(
                    sections[index],
                    face.state(first),
                    face.state(first + 1),
                    wave,
                    rates[first],
                    rates[first + 1],
                    size);
        }
        answer(face, wave);
        for (int i = 0; flow != null && i < size; i++) {
            rates[displacement()][i] = speedOfDisplacement * wave[i] / speed[i];
        }
        toFlux(face, wave);
        double[] own = face.inside().flux();
        double[] b = face.normalB();
        for (int i = 0; i < size; i++) {
            wave[i] = speed[i] * (wave[i] - own[i]) / b[i];
        }
    }

    private static void oscillate(
            Section section,
            double[] low,
            double[] band,
            double[] wave,
            double[] lowRate,
            double[] bandRate,
            int size) {
        double omega = section.omega();
        double decay = section.decay();
        for (int i = 0; i < size; i++) {
            lowRate[i] = omega * band[i];
            bandRate[i] = wave[i] - omega * low[i] - decay * band[i];
        }
    }

    /** Writes the wave that arrives, less that of the data. */
    private void arriving(BoundaryBatch face, double[] wave) {
        SolutionRate.write(face, face.inside(), wave);
        double[] own = face.inside().flux();
        double[] dataFlux = face.data().flux();
        double[] dataW = face.data().w();
        double[] rho = face.rho();
        double[] speed = face.soundSpeed();
        double[] b = face.normalB();
        for (int i = 0, size = face.size(); i < size; i++) {
            wave[i] = dataW[i] / rho[i] - wave[i] + speed[i] * (own[i] - dataFlux[i]) / b[i];
        }
        if (flow != null) {
            addFlow(face.whole(), flow, speed, wave);
        }
    }

    private void addFlow(FaceValues whole, GrazingFlow along, double[] speed, double[] wave) {
        int[] places = whole.places();
        double[] u = whole.u();
        double[] offset = whole.state(OFFSET);
        double[] moved = whole.state(displacement());
        for (int i = 0; i < places.length; i++) {
            int node = places[i];
            double restoring =
                    speed[i] * (stiffness * moved[node] + along.divergence().times(node, moved))
                            - tension * along.derivative().times(node, along.divergence(), moved);
            wave[i] -= along.derivative().times(node, u)
                    + along.derivative().times(node, offset)
                    + restoring / speedOfDisplacement;
        }
    }

    /** Turns the wave that arrives into c v. */
    private void answer(BoundaryBatch face, double[] wave) {
        int size = face.size();
        double share = (1 - direct) / 2;
        for (int i = 0; i < size; i++) {
            wave[i] *= share;
        }
        for (int index = 0; index < sections.length; index++) {
            Section section = sections[index];
            double[] low = face.state(SECTIONS + 2 * index);
            double[] band = face.state(SECTIONS + 2 * index + 1);
            double ofLow = section.omega() * section.lowPass() / 2;
            double ofBand = section.omega() * section.bandPass() / 2;
            for (int i = 0; i < size; i++) {
                wave[i] -= ofLow * low[i] + ofBand * band[i];
            }
        }
    }

    /** Turns c v into the outward flux. */
    private void toFlux(BoundaryBatch face, double[] values) {
        double[] dataFlux = face.data().flux();
        double[] speed = face.soundSpeed();
        double[] b = face.normalB();
        for (int i = 0, size = face.size(); i < size; i++) {
            values[i] = dataFlux[i] + b[i] * values[i] / speed[i];
        }
        if (flow != null) {
            int[] places = face.whole().places();
            double[] moved = face.whole().state(displacement());
            for (int i = 0; i < places.length; i++) {
                values[i] += b[i] * flow.divergence().times(places[i], moved) / speedOfDisplacement;
            }
        }
    }

    @Override
    public boolean isSolid() {
        return true;
    }

    @Override
    public void review(Survey survey) {
        if (design != null) {
            lining.review(design, survey);
        }
    }

    @Override
    public List<Plot> plots(String names) {
        return design == null ? List.of() : lining.plots(design, names);
    }
}
