package org.shiftwave.acoustics.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** What a reflection coefficient is fitted to. */
public interface Target {
    /** A value that R should have at an angular frequency, and its weight among the others. */
    record Sample(double omega, Complex reflection, double weight) {
        /** Returns the weighted errors of the real and the imaginary part. */
        public Stream<Residual> residuals() {
            return Stream.of(
                    new Residual(omega, value -> weight * (value.getReal() - reflection.getReal())),
                    new Residual(omega, value -> weight * (value.getImaginary() - reflection.getImaginary())));
        }
    }

    /** A function of R at an angular frequency, whose square the fit makes small. */
    record Residual(double omega, ToDoubleFunction<Complex> of) {}

    /** Returns the values from which a first fit is made, in ascending order of their positive frequencies. */
    List<Sample> samples();

    /** Returns what the final fit makes small. */
    default List<Residual> residuals() {
        return samples().stream().flatMap(Sample::residuals).toList();
    }

    /** Returns a fit's largest error, as a multiple of what is tolerated. */
    double miss(Reflection fit);

    /** Returns the angular frequency of that error. */
    double worst(Reflection fit);

    /** Returns the {@link #miss} below which further poles are not worth their cost. */
    double ample();
}
