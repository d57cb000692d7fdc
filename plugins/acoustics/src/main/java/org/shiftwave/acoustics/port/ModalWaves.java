package org.shiftwave.acoustics.port;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.spi.Port;
import org.shiftwave.api.spi.Solution;

/**
 * Finds the waves of one frequency at a port from the amplitudes of its modes. What comes in is known, so the rest leaves.
 * The power is the flux of the energy that is conserved in a flow, and each mode carries its own.
 */
record ModalWaves(Duct duct, Response band, Equation equation) {

    /** Returns the amplitude of u in each mode that propagates somewhere in the band. */
    double[] listen(Solution solution) {
        double[] u = solution.valuesOn("u", duct.section.face.name());
        Arrays.setAll(u, node -> u[node] * duct.scale[node]);
        long propagating = IntStream.range(0, duct.modes.count())
                .filter(mode -> duct.modes.cutOn(mode) < 2 * Math.PI * band.to())
                .count();
        return Arrays.copyOf(duct.modes.amplitudes(u), (int) propagating);
    }

    double phase(double frequency) {
        return duct.sent
                .map(sent -> sent.wave().shift(rate(frequency)).getArgument())
                .orElse(0.0);
    }

    /** Returns the derivative in time, with the damping. */
    private Complex rate(double frequency) {
        return new Complex(duct.section.damping, -2 * Math.PI * frequency);
    }

    Port.Waves at(double frequency, double[] real, double[] imaginary) {
        Complex s = rate(frequency);
        double mach = duct.section.mach;
        double incoming = 0;
        double outgoing = 0;
        Complex reflection = Complex.ZERO;
        for (int mode = 0; mode < real.length; mode++) {
            Complex f = Dispersion.exact(duct.modes.cutOn(mode), s);
            boolean propagates = duct.modes.cutOn(mode) < 2 * Math.PI * frequency;
            Complex leaving = new Complex(real[mode], imaginary[mode]);
            if (duct.sent.isPresent() && duct.sent.get().drive().mode() == mode) {
                Duct.Sent sent = duct.sent.get();
                Complex entering =
                        sent.wave().amplitude(s).multiply(sent.drive().amplitude() * sent.factor());
                leaving = leaving.subtract(entering);
                incoming = propagates ? power(entering, s, f, mach) : 0;
                reflection = leaving.divide(entering);
                if (sent.wave().ofPotential) {
                    reflection = reflection
                            .multiply(IncidentMode.convected(s, f, -mach))
                            .divide(IncidentMode.convected(s, f, mach));
                }
            }
            outgoing += propagates ? power(leaving, s, f, -mach) : 0;
        }
        return new Port.Waves(incoming, outgoing, reflection.getReal(), reflection.getImaginary());
    }

    /** Returns the mean power of a mode with an amplitude of u, which the flow runs against at a Mach number. */
    private double power(Complex u, Complex s, Complex f, double against) {
        boolean ofPressure = equation.fluid().filter(Fluid::solvesForPressure).isPresent();
        double potential =
                ofPressure ? u.divide(IncidentMode.convected(s, f, against)).abs() : u.abs();
        return Arrays.stream(duct.section.impedances).sum()
                * equation.axisymmetry().map(Axisymmetry::meanSquare).orElse(1.0)
                * s.conjugate().multiply(f).getReal()
                * potential
                * potential
                / 2;
    }
}
