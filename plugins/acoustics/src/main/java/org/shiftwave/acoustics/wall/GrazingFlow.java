package org.shiftwave.acoustics.wall;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.WholeFace;
import org.shiftwave.api.text.Numbers;

/**
 * The mean flow V along a face, as the two operators by which it carries a wall's motion. A wall that moves out by η sweeps
 * the medium aside as the flow passes, so the sound's velocity at the wall is η_t + div(b V η)/b. That is Myers's condition.
 *
 * @param derivative takes f to V·∇f
 * @param divergence takes η to div(b V η)/b. It is minus the derivative's adjoint, so the two exchange energy without loss
 * @param mach the largest Mach number on the face
 */
record GrazingFlow(SparseMatrix derivative, SparseMatrix divergence, double mach) {
    /** A flow under this Mach number is rounding. */
    private static final double AT_REST = 1e-7;

    /**
     * Returns the flow along a face, if it has any.
     *
     * @param medium the equation's coefficients
     * @param pinned whether the flow sees no displacement on the face's rim
     * @throws InputException if it is not steady or not subsonic, or if the medium is not isotropic
     */
    static Optional<GrazingFlow> on(WholeFace face, Coefficients medium, boolean pinned) {
        double[][] flow = IntStream.range(0, face.dimension())
                .mapToObj(axis ->
                        Arrays.stream(face.shift(axis)).map(shift -> -shift).toArray())
                .toArray(double[][]::new);
        double[] speed = face.soundSpeed();
        double mach = IntStream.range(0, face.size())
                .mapToDouble(node -> Math.sqrt(Arrays.stream(flow)
                                .mapToDouble(part -> part[node] * part[node])
                                .sum())
                        / speed[node])
                .max()
                .orElseThrow();
        boolean flows = mach > AT_REST;
        if (medium.a().stream().anyMatch(GrazingFlow::changes)
                || (flows
                        && Stream.concat(
                                        Stream.of(medium.rho()),
                                        medium.b().stream().flatMap(List::stream))
                                .anyMatch(GrazingFlow::changes))) {
            throw new InputException(
                    "",
                    "a wall that moves or yields needs a steady medium if there is a flow, but the coefficients follow the time or the solution",
                    "Take the flow away, or use \"wall\" with data.");
        }
        if (!flows) {
            return Optional.empty();
        }
        if (mach >= 1) {
            throw new InputException(
                    "",
                    "the flow on " + face.name() + " reaches Mach " + Numbers.brief(mach, 3)
                            + ", and a wall that moves or yields needs a subsonic one",
                    "Use \"wall\" there.");
        }
        requireIsotropic(face);
        SparseMatrix derivative = new SparseMatrix(face.size(), entries -> face.derivativeAlong(flow, pinned, entries));
        double[] b = face.normalB();
        double[] mass = face.weights();
        Arrays.setAll(mass, node -> mass[node] * b[node]);
        SparseMatrix divergence = new SparseMatrix(
                face.size(),
                entries -> derivative.forEach((row, column, value) ->
                        entries.add(column, row, mass[column] == 0 ? 0 : -value * mass[row] / mass[column])));
        return Optional.of(new GrazingFlow(derivative, divergence, mach));
    }

    private static boolean changes(Field coefficient) {
        return coefficient.dependsOn(Variable.T)
                || coefficient.dependsOn(Variable.U)
                || !coefficient.names().isEmpty();
    }

    private static void requireIsotropic(WholeFace face) {
        double[] across = face.normalB();
        for (int entry = 0; entry < face.dimension() * face.dimension(); entry++) {
            double[] b = face.b(entry / face.dimension(), entry % face.dimension());
            int identity = entry % (face.dimension() + 1) == 0 ? 1 : 0;
            if (IntStream.range(0, b.length).anyMatch(node -> Math.abs(b[node] / across[node] - identity) > 1e-6)) {
                throw new InputException(
                        "",
                        "a wall that moves or yields in a flow needs a fluid, but b on " + face.name()
                                + " is no multiple of the identity",
                        "Give one number or formula for b, or take the flow away.");
            }
        }
    }
}
