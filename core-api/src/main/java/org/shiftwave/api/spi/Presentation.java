package org.shiftwave.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run's report leads with, and how its snapshots group an equation's outputs. It is immutable. */
public final class Presentation {
    /** The pictures show the fields, and no chart comes before the others. */
    public static final Presentation PLAIN = new Presentation(List.of(), List.of(), List.of(), Optional.empty());

    /**
     * A quantity to draw over the mesh.
     *
     * @param quantity a field, or one of the equation's {@linkplain Equation#outputs() outputs}
     * @param unit its unit, or {@code ""}
     * @param logarithmic whether its size is drawn on a logarithmic scale
     */
    public record Picture(String quantity, String unit, boolean logarithmic) {
        /** Returns its name with its unit, as for an axis. */
        public String label() {
            return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
        }
    }

    /**
     * The quantity that is a sound pressure.
     *
     * @param quantity its name
     * @param reference its root mean square at 0 dB
     */
    public record Sound(String quantity, double reference) {
        /** Returns the level of a mean square in dB. */
        public double level(double meanSquare) {
            return 10 * Math.log10(meanSquare / (reference * reference));
        }
    }

    private final List<Picture> pictures;
    private final List<String> charts;
    private final List<String> vectors;
    private final Optional<Sound> sound;

    private Presentation(List<Picture> pictures, List<String> charts, List<String> vectors, Optional<Sound> sound) {
        this.pictures = pictures;
        this.charts = charts;
        this.vectors = vectors;
        this.sound = sound;
    }

    private static <T> List<T> joined(List<T> first, List<T> then) {
        return Stream.concat(first.stream(), then.stream()).toList();
    }

    /** Adds a quantity to the film and the pictures, which then no longer show the fields by themselves. */
    public Presentation withPicture(String quantity, String unit) {
        return new Presentation(joined(pictures, List.of(new Picture(quantity, unit, false))), charts, vectors, sound);
    }

    /** Adds one whose size spans many decades, such as a constraint. */
    public Presentation withLogarithmicPicture(String quantity) {
        return new Presentation(joined(pictures, List.of(new Picture(quantity, "", true))), charts, vectors, sound);
    }

    /** Puts the charts of some observed columns of the series at the top of the page. Those that a run lacks are passed over. */
    public Presentation withCharts(String... columns) {
        return new Presentation(pictures, joined(charts, List.of(columns)), vectors, sound);
    }

    /** Joins the outputs NAME_x, NAME_y and NAME_z, as far as there are any, into one vector NAME in snapshots. */
    public Presentation withVector(String name) {
        return new Presentation(pictures, charts, joined(vectors, List.of(name)), sound);
    }

    /**
     * Says that a quantity is a sound pressure, and that time is in seconds. The report then gives its levels in
     * decibels, as spectra at the probes and as maps, and a frequency response is that of this quantity.
     *
     * @param reference its root mean square at 0 dB
     */
    public Presentation withLevels(String quantity, double reference) {
        return new Presentation(pictures, charts, vectors, Optional.of(new Sound(quantity, reference)));
    }

    /** Returns what the pictures show of a run that solves for some fields. */
    public List<Picture> pictures(List<String> fields) {
        return pictures.isEmpty()
                ? fields.stream().map(field -> new Picture(field, "", false)).toList()
                : pictures;
    }

    /** Returns the columns whose charts come first. */
    public List<String> charts() {
        return charts;
    }

    /** Returns the names of the vectors. */
    public List<String> vectors() {
        return vectors;
    }

    /** Returns the quantity that has levels, if any. */
    public Optional<Sound> sound() {
        return sound;
    }
}
