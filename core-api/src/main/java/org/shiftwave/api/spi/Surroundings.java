package org.shiftwave.api.spi;

import java.util.List;
import java.util.Optional;
import org.shiftwave.api.field.Field;

/**
 * What an {@link Observer} can learn about a simulation before it watches: the medium, the boundary and the sources.
 * The solver implements it. Every process of a cluster gets the same answers.
 */
public interface Surroundings {
    /** The side of one element, on the boundary of the mesh. */
    interface Side {
        /** Returns the name of its boundary. */
        String boundary();

        /** Returns whether its condition lets waves leave. */
        boolean radiates();

        /** Returns points spread over it, its corners among them. */
        double[][] points();

        /** Returns the outward unit normal at its middle. */
        double[] normal();

        /** Returns, if it is a {@linkplain Boundary#wallMotion hard wall}, a field that is 0 where neither it nor its data move it. */
        Optional<Field> wallMotion();
    }

    /** Returns the time at which the run ends. A resumed run may have another end than the one that it continues. */
    double end();

    /**
     * Returns the coefficients, with the case's own source and damping in them. The source has a {@linkplain Field#component component}
     * for each field, without the terms that couple fields or use their derivatives. One that uses local fields has 1 for
     * each of those and 0 for all else, which shows where it acts.
     */
    Coefficients coefficients();

    /**
     * Returns, as a field of position, the largest share by which the flow, b or rho changes with t during the run. The
     * {@linkplain #coefficients coefficients} are those of the start.
     */
    default Field changeInTime() {
        return Field.ZERO;
    }

    /** Returns a field of position at some points, or NaN at those that are outside the mesh. */
    double[] valuesAt(Field field, double[][] points);

    /** Returns whether a point lies in an absorbing layer. */
    boolean isInLayer(double... point);

    /** Returns the whole boundary, periodic sides included. */
    List<Side> boundary();

    /**
     * Returns the {@linkplain Port#phase phase} of the wave that a driven port sends in, or 0 without one. The amplitudes
     * of a frequency response are divided by e^(i·phase).
     */
    default double drivePhase(double frequency) {
        return 0;
    }

    /** Returns where the point sources are. One that moves has many places along its path. */
    double[][] pointSources();

    /**
     * Warns the user of limited accuracy, now or later in the run. Every process must do so alike.
     *
     * @param option the name of the observer's option that it is about, or {@code ""}
     * @param message the cause, the place and the cure, as sentences
     */
    void warn(String option, String message);

    /**
     * Says that the observer's result cannot be right. Inside {@link Observer#begin} that refuses the case, and later it
     * fails the run. It only warns if the case does not enforce its checks. Every process must do so alike.
     *
     * @param option the name of the observer's option that it is about, or {@code ""}
     * @param reason what is wrong and where, as a clause without a full stop
     * @param cure what to do about it, as a sentence
     */
    void reject(String option, String reason, String cure);
}
