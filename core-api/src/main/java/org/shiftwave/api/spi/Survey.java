package org.shiftwave.api.spi;

import java.util.Optional;
import org.shiftwave.api.field.Field;

/**
 * Samples of fields of position over the mesh before the run, by which an equation or a boundary condition tells whether it holds there. The
 * solver implements it. Its points are spread over the whole mesh, and are the same in every process of a cluster.
 */
public interface Survey {
    /** Returns a field of position at each of the survey's points. */
    double[] values(Field field);

    /** Returns where a point lies. */
    double[] position(int point);

    /** Returns a place where a field of position jumps by more than a share of its size, on a face or inside an element. */
    Optional<double[]> jump(Field field, double share);

    /**
     * Returns the largest share of its energy that any source or boundary data has outside a band, in cycles per unit of
     * time. It is that of the signal's rate, so a mean value does not count. An equation is told 0.
     */
    double shareOutside(double from, double to);

    /**
     * Warns the user.
     *
     * @param option the name of the plugin's option that it is about
     * @param message the cause, the place and the cure, as sentences
     */
    void warn(String option, String message);
}
