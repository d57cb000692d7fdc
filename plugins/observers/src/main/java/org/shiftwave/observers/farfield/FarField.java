package org.shiftwave.observers.farfield;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.text.Numbers;

/** Extrapolates tones from a circle or sphere in the mesh to any distance in a uniform stream, by Kirchhoff's integral. */
public final class FarField implements ObserverPlugin {
    private static final int MOST_FREQUENCIES = 100;
    private static final int MOST_ANGLES = 3600;
    private static final int MOST_ANGLES_IN_3D = 360;

    /** Nearer to the surface than this many radii, its points would be too few for the integral. */
    private static final double NEAREST = 1.25;

    static final Option<Double> RADIUS = Option.number(
                    "radius", "the radius of the surface, which must hold all sources and bodies")
            .mustBe(radius -> radius > 0, "positive");
    static final Option<List<Double>> CENTRE = Option.numbers("centre", "the centre of the surface, if not the origin")
            .optional();
    static final Option<List<Double>> FREQUENCIES = Option.numbers(
                    "frequencies", "those of the tones, in cycles per unit of time; by default, those of [response]")
            .mustBe(
                    all -> !all.isEmpty()
                            && all.size() <= MOST_FREQUENCIES
                            && all.stream().filter(each -> each > 0).distinct().count() == all.size(),
                    "from 1 to " + MOST_FREQUENCIES + " positive numbers, each once")
            .optional();
    static final Option<Double> FROM = Option.number("from", "when the record begins, if not halfway through the run")
            .mustBe(from -> from >= 0, "at least 0")
            .optional();
    static final Option<Double> DISTANCE = Option.number("distance", "how far from the centre the far field is wanted");
    static final Option<Integer> ANGLES = Option.integer("angles", 36, "the number of directions around a circle")
            .mustBe(count -> count >= 1 && count <= MOST_ANGLES, "from 1 to " + MOST_ANGLES);
    static final Option<Double> REFERENCE =
            Option.number("reference", 20e-6, "the pressure of 0 dB").mustBe(reference -> reference > 0, "positive");
    static final Option<String> OF = Option.text("of", "u", "which of several coupled fields it records");
    static final Option<String> FILE = Option.text("file", "far-field.csv", "the name of its table")
            .mustBe(name -> name.matches("\\w[\\w.-]*\\.csv"), "a plain name that ends in .csv");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "far-field",
                "writes the level and phase of tones far away, and draws their directivity",
                RADIUS,
                CENTRE,
                FREQUENCIES,
                FROM,
                DISTANCE,
                ANGLES,
                REFERENCE,
                OF,
                FILE);
    }

    @Override
    public Observer create(Options options, Context context) {
        int dimension = context.dimension();
        if (dimension == 1) {
            throw new InputException(
                    "", "'far-field' needs a 2D or 3D mesh", "In 1D a wave keeps its level: use output.probes.");
        }
        List<Double> centre = options.find(CENTRE).orElse(Collections.nCopies(dimension, 0.0));
        if (centre.size() != dimension) {
            throw new InputException(
                    CENTRE.name(),
                    "it has " + centre.size() + " entries but the mesh is " + dimension + "D",
                    "Give one for each axis.");
        }
        if (options.get(DISTANCE) < NEAREST * options.get(RADIUS)) {
            throw new InputException(
                    DISTANCE.name(),
                    "it is not well outside the surface",
                    "Give at least " + Numbers.brief(NEAREST * options.get(RADIUS), 4) + ", or use output.probes.");
        }
        if (dimension == 3 && options.get(ANGLES) > MOST_ANGLES_IN_3D) {
            throw new InputException(
                    ANGLES.name(),
                    "there are too many directions for a sphere",
                    "Give at most " + MOST_ANGLES_IN_3D + " in 3D.");
        }
        Optional<Axisymmetry> axisymmetry = context.get(Equation.class).axisymmetry();
        if (axisymmetry.isPresent() && centre.get(1) != 0) {
            throw new InputException(
                    CENTRE.name(), "it is off the axis of the body of revolution", "Give 0 as its second entry.");
        }
        Sphere sphere = new Sphere(centre.stream().mapToDouble(x -> x).toArray(), options.get(RADIUS), axisymmetry);
        List<Double> frequencies = context.response()
                .map(response -> frequenciesOf(response, options))
                .or(() -> options.find(FREQUENCIES))
                .orElseThrow(() -> new InputException(
                        FREQUENCIES.name(),
                        "this key is missing",
                        "List those of the tones, in cycles per unit of time, as in frequencies = [100, 200]."));
        return new FarFieldObserver(options, sphere, frequencies, context);
    }

    private static List<Double> frequenciesOf(Response response, Options options) {
        if (options.isGiven(FROM)) {
            throw new InputException(FROM.name(), "a frequency response needs the record from the start", "Remove it.");
        }
        List<Double> frequencies = options.find(FREQUENCIES).orElseGet(response::frequencies);
        if (frequencies.size() > MOST_FREQUENCIES) {
            throw new InputException(
                    FREQUENCIES.name(),
                    "the response has " + frequencies.size() + " frequencies, and a far field takes " + MOST_FREQUENCIES
                            + " at most",
                    "List some of them, as in frequencies = [" + Numbers.brief(response.from()) + ", "
                            + Numbers.brief(response.to()) + "].");
        }
        for (double frequency : frequencies) {
            if (!response.covers(frequency)) {
                throw new InputException(
                        FREQUENCIES.name(),
                        Numbers.brief(frequency) + " is outside the band of the response",
                        "Give frequencies from " + Numbers.brief(response.from()) + " to "
                                + Numbers.brief(response.to()) + ", or widen the band.");
            }
        }
        return frequencies;
    }
}
