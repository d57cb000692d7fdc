package org.shiftwave.acoustics.port;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.api.text.Numbers;

/**
 * The endless duct beyond a port, as the memory of its modes. The state holds the oscillators of each mode that is not a
 * plane wave, and then those of the mode that is sent in.
 */
final class Duct {
    /** The pulse of a frequency response has next to nothing above this multiple of its band's upper end. */
    private static final double REACH_OF_PULSE = 1.5;

    /** Closer to its cut-on than this, a mode hardly moves along the duct. */
    private static final double CLEAR_OF_CUT_ON = 1.03;

    /** Beside the spread that a {@link CrossSection} may have, this leaves room for loud sound that changes its own speed. */
    private static final double LARGEST_CHANGE = 0.03;

    /**
     * The mode that is sent in.
     *
     * @param drive what was asked for
     * @param wave its course in time
     * @param factor turns the signal into that of the wave, whose shape has a mean square of 1
     */
    record Sent(Drive drive, IncidentMode wave, double factor) {}

    final CrossSection section;
    final DuctModes modes;
    final Optional<Sent> sent;
    /** The equation's scale at each node. */
    final double[] scale;
    /** The modes without a cut-on, which come first and need no memory. */
    private final int planeWaves;

    Duct(
            CrossSection section,
            Optional<Fluid> fluid,
            Optional<Drive> drive,
            int leastModes,
            Optional<Response> response) {
        this.section = section;
        scale = section.face.scale();
        drive.ifPresent(asked -> requireResolved(asked.mode() + 1, DuctPort.MODE.name()));
        requireResolved(leastModes, DuctPort.MODES.name());
        modes = new DuctModes(
                section,
                Math.max(leastModes, drive.map(asked -> asked.mode() + 1).orElse(0)),
                response.map(band -> 2 * Math.PI * REACH_OF_PULSE * band.to()).orElse(Double.NaN));
        planeWaves = (int) IntStream.range(0, modes.count())
                .filter(mode -> modes.cutOn(mode) == 0)
                .count();
        drive.ifPresent(asked -> response.ifPresent(band -> requirePropagation(asked.mode(), band)));
        sent = drive.map(asked -> send(asked, fluid.filter(sound -> !sound.solvesForPressure())));
    }

    private void requireResolved(int count, String option) {
        int resolved = DuctModes.resolved(section);
        if (count > resolved) {
            throw new InputException(
                    option,
                    "the port " + section.face.name() + " has only " + Numbers.count(resolved, "mode")
                            + (section.face.dimension() == 1 ? ", the plane wave" : " that its mesh resolves"),
                    section.face.dimension() == 1
                            ? "Remove it, or mesh the duct in 2D or 3D."
                            : "Give a smaller number, or refine the mesh across the port.");
        }
    }

    private void requirePropagation(int mode, Response band) {
        double cutOn = modes.cutOn(mode) / (2 * Math.PI);
        if (band.to() < CLEAR_OF_CUT_ON * cutOn) {
            throw new InputException(
                    mode == 0 ? "" : DuctPort.MODE.name(),
                    "mode " + (mode + 1) + " of the port " + section.face.name()
                            + " does not propagate in the band: its cut-on is at "
                            + Numbers.brief(cutOn, 4) + ", and the band ends at " + Numbers.brief(band.to()),
                    "Let the band begin at about " + Numbers.brief(1.1 * cutOn, 3)
                            + (mode == 0 ? "." : ", or send in a lower mode."));
        }
    }

    /** Takes the medium if u is its potential, whose pressure is -w/rho times the density over the scale. */
    private Sent send(Drive drive, Optional<Fluid> ofPotential) {
        double[] factors = section.face.valuesOf(ofPotential.map(Fluid::density).orElse(Field.ONE));
        Arrays.setAll(factors, node -> scale[node] / factors[node]);
        double factor = section.mean(factors);
        if (Arrays.stream(factors).anyMatch(own -> Math.abs(own / factor - 1) > 0.01)) {
            throw new InputException(
                    "",
                    "the density varies across the port " + section.face.name()
                            + " in a flow, so its modes have no one pressure",
                    "Move the port to where the medium is uniform.");
        }
        return new Sent(
                drive,
                new IncidentMode(
                        modes.cutOn(drive.mode()), section.mach, ofPotential.isPresent(), first(modes.count())),
                factor / modes.standardise(drive.mode()));
    }

    /** Refuses a medium that has moved away from the one that the modes are of. A plane wave leaves any medium. */
    void requireUnchanged(BoundaryNodes face) {
        boolean remembers =
                variables() > 0 || sent.filter(own -> own.wave.ofPotential).isPresent();
        for (int node = 0; remembers && node < face.size(); node++) {
            double speed = face.soundSpeed()[node];
            double change = Math.abs(speed / section.soundSpeed - 1)
                    + Math.abs(face.normalShift()[node] / speed + section.mach);
            if (change > LARGEST_CHANGE) {
                throw new InputException(
                        "",
                        "the flow or the speed of sound on the port " + face.name() + " has changed by more than "
                                + Numbers.percent(LARGEST_CHANGE) + " of that speed, so its modes no longer hold",
                        "Keep the medium steady at the port, or use \"open\".");
            }
        }
    }

    /** Warns if something sounds so high that modes propagate which the mesh has and the port has left out. */
    void review(Survey survey) {
        double highest = modes.cutOn(modes.count() - 1) / (2 * Math.PI);
        int resolved = DuctModes.resolved(section);
        if (modes.count() < resolved && survey.shareOutside(0, highest) > 0.01) {
            survey.warn(
                    DuctPort.MODES.name(),
                    "The sound reaches above " + Numbers.brief(highest, 3) + ", where more modes propagate than the "
                            + modes.count() + " that the port " + section.face.name()
                            + " matches. It reflects the others as \"open\" does. Give it more, up to modes = "
                            + resolved + ".");
        }
    }

    private int first(int mode) {
        return (mode - planeWaves) * Dispersion.VARIABLES;
    }

    int variables() {
        return first(modes.count()) + sent.map(own -> own.wave.variables()).orElse(0);
    }

    /** Returns, at each node, what the outward flux over rho·s has beyond that of a plane wave that leaves. */
    double[] flux(BoundaryBatch face) {
        double[] state = face.whole().faceState();
        double[] byMode = new double[modes.count()];
        for (int mode = planeWaves; mode < byMode.length; mode++) {
            byMode[mode] = -Dispersion.excess(modes.cutOn(mode), state, first(mode));
        }
        sent.ifPresent(own -> byMode[own.drive.mode()] += own.wave.remembered(state));
        int[] places = face.whole().places();
        double[] flux = new double[face.size()];
        Arrays.setAll(flux, node -> modes.value(byMode, places[node]));
        sent.ifPresent(own -> addSignal(face, own, flux));
        return flux;
    }

    /** Each node takes the signal from its own data, so that no bit depends on the batches. */
    private void addSignal(BoundaryBatch face, Sent own, double[] flux) {
        boolean ofPotential = own.wave.ofPotential;
        double[] data = ofPotential ? face.data().u() : face.data().w();
        double gain = own.wave.gain() * own.factor;
        int[] places = face.whole().places();
        for (int node = 0; node < flux.length; node++) {
            double signal = ofPotential ? data[node] : data[node] / face.rho()[node];
            flux[node] += gain * signal / scale[places[node]] * modes.shape(own.drive.mode(), places[node]);
        }
    }

    void rates(BoundaryBatch face, double[] rates) {
        double[] state = face.whole().faceState();
        double[] amplitudes = modes.amplitudes(face.whole().u());
        for (int mode = planeWaves; mode < amplitudes.length; mode++) {
            Dispersion.rates(modes.cutOn(mode), amplitudes[mode], state, first(mode), rates);
        }
        int[] places = face.whole().places();
        int origin = IntStream.range(0, places.length)
                .filter(node -> places[node] == 0)
                .findFirst()
                .orElseThrow();
        sent.ifPresent(own -> own.wave.rates(face.data().u()[origin] / scale[0] * own.factor, state, rates));
        // The duct damps as the medium at the port does, which adds the damping to each derivative in time.
        for (int variable = 0; variable < rates.length; variable++) {
            rates[variable] -= section.damping * state[variable];
        }
    }
}
