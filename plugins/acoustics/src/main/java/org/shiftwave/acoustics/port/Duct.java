package org.shiftwave.acoustics.port;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.BoundaryBatch;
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

    /**
     * The mode that is sent in.
     *
     * @param drive what was asked for
     * @param wave its course in time
     * @param peak the largest value of its shape
     * @param data the port's data under a signal of 1
     */
    record Sent(Drive drive, IncidentMode wave, double peak, double data) {}

    final CrossSection section;
    final DuctModes modes;
    final Optional<Sent> sent;
    /** The equation's scale at each node. */
    final double[] scale;
    /** The modes without a cut-on, which come first and need no memory. */
    private final int planeWaves;

    Duct(CrossSection section, Optional<Drive> drive, int leastModes, Optional<Response> response) {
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
        sent = drive.map(this::send);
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

    private Sent send(Drive drive) {
        double[] toData = section.face.valuesOf(drive.toData());
        Arrays.setAll(toData, node -> toData[node] * scale[node]);
        double least = Arrays.stream(toData).min().orElseThrow();
        if (Arrays.stream(toData).max().orElseThrow() > 1.02 * least) {
            throw new InputException(
                    "",
                    "the density varies across the port " + section.face.name()
                            + " in a flow, so its modes have no one pressure",
                    "Move the port to where the medium is uniform.");
        }
        return new Sent(
                drive,
                new IncidentMode(modes.cutOn(drive.mode()), section.mach, drive.isOfPotential(), first(modes.count())),
                modes.standardise(drive.mode()),
                toData[0]);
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
        boolean ofPotential = own.drive.isOfPotential();
        double[] data = ofPotential ? face.data().u() : face.data().w();
        double gain = own.wave.gain() / own.peak;
        int[] places = face.whole().places();
        for (int node = 0; node < flux.length; node++) {
            double signal = ofPotential ? data[node] : data[node] / face.rho()[node];
            flux[node] += gain * signal * modes.shape(own.drive.mode(), places[node]);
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
        sent.ifPresent(own -> own.wave.rates(face.data().u()[origin] / own.peak, state, rates));
        // The duct damps as the medium at the port does, which adds the damping to each derivative in time.
        for (int variable = 0; variable < rates.length; variable++) {
            rates[variable] -= section.damping * state[variable];
        }
    }
}
