package org.shiftwave.solver.timestep;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.control.Sampling;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.LocalElements;
import org.shiftwave.solver.grid.Location;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.measure.Quantities;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.parts.Traits;
import org.shiftwave.solver.sweep.Discretisation;

/**
 * Bounds the frequencies in the solution before the run, so that a time series samples it without aliasing.
 *
 * <p>A wave that the mesh holds has some four nodes to its length. So it has as many rows to its period if they are as
 * far apart in time as the nodes are for the fastest wave. Nor does it pay to look more often than after every step, which
 * has to follow whatever drives the solution. Only free waves, whose frequencies the start shows, can outrun a long step.
 */
public record Bandwidth(Measurements measurements, Traits traits) {
    private static final int BATCH = 256;

    /** The radians that a potential's oscillation may turn between two rows, and the start's typical one. */
    private static final double RADIANS_OF_A_POTENTIAL = Math.PI / 2;

    private static final double RADIANS_OF_THE_START = 1;

    /** The start's highest tone counts down to 60 dB below the whole, and gets two and a half rows to its period. */
    private static final double WEAKEST_TONE = 1e-3;

    private static final double RADIANS_OF_ITS_HIGHEST_TONE = 0.8 * Math.PI;
    private static final int TONES = 16;

    /** Rows this many times further apart than the nodes alias only waves of under three nodes, which no mesh holds. */
    private static final double MARGIN = 1.5;

    /**
     * Returns the sampling for some probes. It is collective, and may overwrite the scratch registers.
     *
     * @param everywhere whether the series also looks at the whole mesh, and at products of the fields, which are twice as fast
     * @param time where the solution stands, which counts as the start
     */
    public Sampling sampling(List<Probe> probes, boolean everywhere, double time, double step) {
        if (probes.isEmpty() && !everywhere) {
            return new Sampling(Double.POSITIVE_INFINITY, step);
        }
        double factor = everywhere ? 2 : 1;
        double ofMesh = 1 / (factor * samplingRate(spots(probes, everywhere)));
        if (ofMesh >= step) {
            // A source can shake a whole region at once, which takes no short wave.
            return new Sampling(
                    measurements.model().sourcesAndRates().stream().allMatch(Bandwidth::isSteady) ? ofMesh : step,
                    step);
        }
        double typical = typicalFrequency(time);
        double interval = Math.max(ofMesh, Math.min(step, RADIANS_OF_THE_START / (factor * typical)));
        if (typical > 0 && interval > MARGIN * factor * ofMesh) {
            double highest = highestFrequency(time, Math.PI / (MARGIN * factor * ofMesh));
            interval = Math.min(interval, Math.max(MARGIN * ofMesh, RADIANS_OF_ITS_HIGHEST_TONE / (factor * highest)));
        }
        return new Sampling(interval, step);
    }

    /** Returns the highest angular frequency of the start within a band; or the band, where a spectrum is not to be had. */
    private double highestFrequency(double time, double band) {
        Discretisation discretisation = measurements.discretisation();
        if (time > 0 || !traits.keepsEnergy() || traits.mach() >= 1) {
            return band;
        }
        discretisation.copy(0, discretisation.state().spare());
        Spectrum spectrum = new LanczosSpectrum(
                        measurements, discretisation.state().registers() > LanczosSpectrum.IMAGE)
                .measure(TONES, band);
        discretisation.copy(discretisation.state().spare(), 0);

        // The amplitudes are those of u. A rate, such as a pressure, has more of the high tones.
        double typical = spectrum.typicalFrequency();
        return spectrum.lines().stream()
                .filter(line -> line.frequency() <= band
                        && line.amplitude() * Math.max(1, line.frequency() / typical) > WEAKEST_TONE)
                .mapToDouble(Spectrum.Line::frequency)
                .max()
                .orElse(band);
    }

    private static boolean isSteady(SourceTerm source) {
        return source.interaction().isZero() && !source.forcing().dependsOn(Variable.T);
    }

    private List<ElementPoint> spots(List<Probe> probes, boolean everywhere) {
        List<ElementPoint> spots = new ArrayList<>();
        probes.forEach(probe -> ((Location) probe).localParts().forEach(part -> spots.add(part.spot())));
        double[] centre = new double[measurements.model().dimension()];
        LocalElements elements = measurements.discretisation().state().elements();
        for (int index = 0; everywhere && index < elements.count(); index++) {
            spots.add(new ElementPoint(elements.get(index).element(), centre));
        }
        return spots;
    }

    /** Returns the most rows per unit of time that any spot of any rank needs. */
    private double samplingRate(List<ElementPoint> spots) {
        Grid grid = measurements.grid();
        Model model = measurements.model();
        Points points = grid.geometry().points(BATCH);
        Medium medium = new Medium(model, points);
        double[] most = {0};
        for (int first = 0; first < spots.size(); first += BATCH) {
            List<ElementPoint> batch = spots.subList(first, Math.min(spots.size(), first + BATCH));
            for (int point = 0; point < BATCH; point++) {
                ElementPoint spot = batch.get(point % batch.size());
                points.place(point, spot.element(), spot.xi());
            }
            medium.update();
            for (int point = 0; point < batch.size(); point++) {
                double ofPotential =
                        Math.sqrt(Math.abs(medium.potential(point)) / medium.rho(point)) / RADIANS_OF_A_POTENTIAL;
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    double speed = Math.abs(medium.localShift(axis, point))
                            + Math.sqrt(medium.localB(axis, axis, point) / medium.localRho(point));
                    double spacing = grid.geometry().width(batch.get(point).element(), axis)
                            / model.problem().degree();
                    double rate = Math.hypot(speed / spacing, ofPotential);
                    // The medium is checked at the nodes alone.
                    most[0] = Math.max(most[0], Double.isFinite(rate) ? rate : Double.MAX_VALUE);
                }
            }
        }
        grid.cluster().max(most);
        return most[0];
    }

    /** Returns the root mean square of the solution's angular frequencies, weighted by their energy; or 0 without any. */
    private double typicalFrequency(double time) {
        double energy = measurements.energy(0, time, true);
        measurements.rightHandSide().take(time, 0, 1, 1, true);
        // The slope of a boundary's data is not known, so its jump against the slope of u errs on the safe side.
        double squared = measurements.energy(Quantities.RIGHT_HAND_SIDE, time, false) / energy;
        return energy > 0 && squared > 0 ? Math.sqrt(squared) : 0;
    }
}
