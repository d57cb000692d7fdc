package org.shiftwave.acoustics.wall;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.acoustics.fit.Section;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.Equation;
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
 * <p>A flow along the wall adds the {@link FlowTerms}.
 */
final class YieldingWall implements NonlocalBoundary, StatefulBoundary {
    /** The variables, all in the units of u: U* - U, two for each section, and in a flow those of {@link FlowTerms}. */
    static final int OFFSET = 0;

    private static final int SECTIONS = 1;

    private final Lining lining;
    private final Equation equation;
    private final Operator operator;

    private @Nullable Design design;
    private @Nullable FlowTerms flow;
    private Section[] sections = {};
    private double direct;

    YieldingWall(Lining lining, Equation equation, Operator operator) {
        this.lining = lining;
        this.equation = equation;
        this.operator = operator;
    }

    @Override
    public void prepare(WholeFace face) {
        FaceRates rates = FaceRates.of(face, operator);
        // In 1D a flow can only cross the wall, which the solver refuses.
        Optional<GrazingFlow> grazing =
                GrazingFlow.on(face, equation.coefficients(), true).filter(any -> face.dimension() > 1);
        double speed = Arrays.stream(face.soundSpeed()).max().orElseThrow();
        Design made = grazing.map(along -> new Regularisation(
                                along.mach(), speed, face.depth(), FaceRates.thickness(face, operator))
                        .design(lining, rates))
                .orElseGet(() -> lining.atRest(rates));
        design = made;
        Liner liner = made.liner();
        sections = liner.reflection().sections().toArray(Section[]::new);
        direct = liner.reflection().direct();
        flow = grazing.map(along -> new FlowTerms(along, made, speed, SECTIONS + 2 * sections.length))
                .orElse(null);
    }

    @Override
    public void check(BoundaryNodes face) {
        if (flow != null
                && face.stretch().filter(BoundaryNodes.Stretch::isSlanted).isPresent()) {
            throw new InputException(
                    "",
                    face.name()
                            + " reaches into an absorbing layer in a stream that runs along no axis, where a liner can grow",
                    "End the liner before the layer, or turn the mesh so that the stream runs along an axis.");
        }
    }

    @Override
    public boolean couplesNodes() {
        return flow != null;
    }

    @Override
    public int variables() {
        return SECTIONS + 2 * sections.length + (flow == null ? 0 : FlowTerms.VARIABLES);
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
        if (flow != null) {
            flow.rates(face, wave, rates);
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
            flow.addToWave(face, wave);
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
            flow.addToFlux(face, values);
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
