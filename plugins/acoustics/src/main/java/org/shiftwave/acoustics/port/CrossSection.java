package org.shiftwave.acoustics.port;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.WholeFace;
import org.shiftwave.api.text.Numbers;

/** A face that is fit to be the cross-section of an endless duct: plane, in a uniform medium that flows along its normal. */
final class CrossSection {
    /** A node may lie this share of the face's size off its plane, and its normal may turn by so many radians. */
    private static final double OFF_PLANE = 1e-3;

    private static final double TILT = 1e-2;
    /** Departures from the mean by these amounts reflect about 1 % of a mode at 1.1 times its cut-on. */
    private static final double SPREAD_OF_MACH = 0.01;

    private static final double SPREAD_OF_SPEED = 3e-3;
    private static final double FASTEST = 0.99;

    final WholeFace face;
    /** By axis and node. */
    final double[][] position;
    /** The mean outward normal. */
    final double[] normal;
    /** The weights times the impedance rho·s, in which the modes are orthogonal. */
    final double[] impedances;

    final double soundSpeed;
    /** The Mach number of the flow out of the mesh. */
    final double mach;

    final double damping;
    private final double[] weights;

    /** Measures a face, and refuses one that is not fit. */
    CrossSection(WholeFace face, boolean axisymmetric) {
        this.face = face;
        weights = face.weights();
        position = byAxis(face::position);
        double[][] normals = byAxis(face::normal);
        normal = Arrays.stream(normals).mapToDouble(this::mean).toArray();
        requirePlane(normals);
        if (axisymmetric && Math.abs(normal[1]) > TILT) {
            throw new InputException(
                    "",
                    "the port " + face.name()
                            + " is not at right angles to the axis, so it is a cone or a cylinder and not plane",
                    "End the duct on a line of constant x, or use \"open\" with absorbing layers.");
        }
        double[] speeds = face.soundSpeed();
        double[] rho = face.rho();
        impedances = each(node -> weights[node] * rho[node] * speeds[node]);
        soundSpeed = mean(speeds);
        refuseAbove(
                SPREAD_OF_SPEED,
                node -> speeds[node] / soundSpeed - 1,
                "the speed of sound is not uniform across the port %s: it is off its mean by the share %s at %s",
                "Move the port to where the medium is uniform, or use \"open\" with an absorbing layer.");
        requireUnskewed();
        mach = uniformMach();
        double[] dampings = face.damping();
        damping = mean(dampings);
        refuseAbove(
                SPREAD_OF_MACH * Math.abs(damping),
                node -> dampings[node] - damping,
                "the damping is not uniform across the port %s: it is off its mean by %s at %s",
                "Let the damping end before the port, or make it uniform there.");
    }

    private double[][] byAxis(IntFunction<double[]> component) {
        return IntStream.range(0, face.dimension()).mapToObj(component).toArray(double[][]::new);
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, weights.length).mapToDouble(value).toArray();
    }

    /** Returns the mean of nodal values over the area. */
    double mean(double[] values) {
        return Arrays.stream(each(node -> weights[node] * values[node])).sum()
                / Arrays.stream(weights).sum();
    }

    /** Returns the component along a direction of a vector at each node. */
    double[] along(double[] direction, double[][] vectors) {
        return each(node -> IntStream.range(0, direction.length)
                .mapToDouble(axis -> direction[axis] * vectors[axis][node])
                .sum());
    }

    private double distance(double[][] vectors, int node, double factor, double[] direction) {
        return Math.sqrt(IntStream.range(0, direction.length)
                .mapToDouble(axis -> vectors[axis][node] - factor * direction[axis])
                .map(part -> part * part)
                .sum());
    }

    private void requirePlane(double[][] normals) {
        String cure =
                "Cut the duct by a plane, and give each opening a name of its own. For an opening of another shape, use \"open\".";
        refuseAbove(
                TILT,
                node -> distance(normals, node, 1, normal),
                "the port %s is not plane: its unit normal is off the mean one by %s at %s",
                cure);
        double[] centre = Arrays.stream(position).mapToDouble(this::mean).toArray();
        double radius = Arrays.stream(each(node -> distance(position, node, 1, centre)))
                .max()
                .orElseThrow();
        double[] heights = along(normal, position);
        double height = mean(heights);
        refuseAbove(
                2 * OFF_PLANE * radius + 1e-12 * Math.abs(height),
                node -> heights[node] - height,
                "the port %s is not plane: it lies %s off its mean plane at %s",
                cure);
    }

    /** A term of b that mixes the normal with the plane would give each mode a shape that depends on the frequency. */
    private void requireUnskewed() {
        double[][] conormal = byAxis(row -> along(normal, byAxis(column -> face.b(row, column))));
        double[] normalB = along(normal, conormal);
        refuseAbove(
                TILT,
                node -> distance(conormal, node, normalB[node], normal) / normalB[node],
                "no principal axis of b is normal to the port %s: b n leans by %s at %s",
                "Turn the port, or use \"open\" with an absorbing layer.");
    }

    private double uniformMach() {
        double[][] shift = byAxis(face::shift);
        double[] across = along(normal, shift);
        double mean = mean(across);
        if (Math.abs(mean) > FASTEST * soundSpeed) {
            throw new InputException(
                    "",
                    "the flow through the port " + face.name() + " is at Mach "
                            + Numbers.brief(Math.abs(mean) / soundSpeed, 3) + ", where no sound runs against it",
                    "Use \"open\", which reflects nothing there.");
        }
        refuseAbove(
                SPREAD_OF_MACH,
                node -> distance(shift, node, across[node], normal) / soundSpeed,
                "the flow is not normal to the port %s: it runs along it at Mach %s at %s",
                "Cut the duct at right angles to the flow, where that has settled.");
        refuseAbove(
                SPREAD_OF_MACH,
                node -> (across[node] - mean) / soundSpeed,
                "the flow is not uniform across the port %s: its Mach number is off the mean by %s at %s",
                "Lengthen the duct until the flow is uniform, or use \"open\" with an absorbing layer.");
        return Math.abs(mean) < 1e-9 * soundSpeed ? 0 : -mean / soundSpeed;
    }

    /** Refuses the face at the worst node, by a reason that takes the face's name, the departure and the place. */
    private void refuseAbove(double limit, IntToDoubleFunction departure, String reason, String cure) {
        double[] sizes = each(node -> Math.abs(departure.applyAsDouble(node)));
        int worst = IntStream.range(0, sizes.length)
                .boxed()
                .max(Comparator.comparingDouble(node -> sizes[node]))
                .orElseThrow();
        if (sizes[worst] > limit) {
            String place = Numbers.point(
                    Arrays.stream(position).mapToDouble(axis -> axis[worst]).toArray());
            throw new InputException("", reason.formatted(face.name(), Numbers.brief(sizes[worst], 2), place), cure);
        }
    }
}
