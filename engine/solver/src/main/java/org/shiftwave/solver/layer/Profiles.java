package org.shiftwave.solver.layer;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.Face;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.mesh.Points;

/** The coefficients of the layers at one node after another. */
final class Profiles {
    private static final double STRENGTH = 30;

    /** An oblique layer also acts along itself. This lower strength reflects no more, and coarse elements resolve it better. */
    private static final double OBLIQUE_STRENGTH = 18;

    private static final double FREQUENCY_SHIFT = 0.3;

    /**
     * The most that σ may be of α, where elements are askew to the stretch. There the discrete derivatives along two axes do
     * not commute, and slow modes grow once one axis is stretched some 25 times more than another.
     */
    private static final double MOST_STRETCH = 10;

    /** The same on any mesh, in an oblique stream that is nearly sonic. A slower stream allows more. */
    private static final double MOST_OBLIQUE_STRETCH = 5;

    /** The highest Mach number that an oblique layer is tuned to, which keeps B regular. */
    private static final double FASTEST = 0.999;

    private final int dimension;
    private final Slabs slabs;
    private final boolean askew;
    private final boolean oblique;
    private final boolean round;
    private final int order;
    private final boolean hasMetric;
    private final LayerMedium stream;

    /** By axis and slot. */
    private final double[][] values;

    /** By axis. It is 0 outside that axis's layers. */
    private final double[] sigma;

    Profiles(Grid grid, Slabs slabs, LayerMedium stream, boolean askew, boolean round) {
        this.round = round;
        dimension = grid.dimension();
        this.slabs = slabs;
        this.stream = stream;
        this.askew = askew;
        oblique = stream.isOblique();
        order = grid.domain()
                .revolution()
                .map(revolution -> revolution.symmetry().azimuthal())
                .orElse(0);
        hasMetric = grid.geometry().hasMetric();
        values = new double[round ? Layers.AROUND + 1 : dimension][Slots.count(0)];
        sigma = new double[dimension];
    }

    /** Returns the slots that vary from node to node. */
    int[] slots() {
        IntStream.Builder slots =
                IntStream.builder().add(Slots.LAYER).add(Slots.LAYER_ALPHA).add(Slots.LAYER_BETA);
        for (int i = 0; (hasMetric || oblique) && i < dimension; i++) {
            slots.add(Slots.layerGradient(i)).add(Slots.layerTangent(i)).add(Slots.layerShare(i));
        }
        if (round) {
            slots.add(Slots.LAYER_CURVATURE).add(Slots.LAYER_POTENTIAL);
        }
        for (int i = 0; oblique && i < dimension; i++) {
            slots.add(Slots.pairGradient(i)).add(Slots.pairTangent(i));
            slots.add(Slots.gradientWeight(i)).add(Slots.tangentWeight(i));
        }
        return slots.build().toArray();
    }

    /** Returns a slot of an axis's layers, at the node last moved to. */
    double value(int axis, int slot) {
        return values[axis][slot];
    }

    /** Moves to a node of an element that reaches into the layers of some axes. */
    void moveTo(Medium medium, int point, IntPredicate reaches) {
        for (int axis = 0; axis < dimension; axis++) {
            if (slabs.crosses(axis)) {
                alongAxis(axis, reaches.test(axis), medium, point);
            }
        }
        if (oblique) {
            tilt(medium, point);
        }
        if (round) {
            around(medium, point);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // The arrays are only read, and never compared.
    private record AlongTheFlow(double[] sigma, double[] alpha, boolean isSlanted) implements BoundaryNodes.Stretch {}

    /** Each axis stretches by its σ over its entry of B, times the part of the flow's own entry that lies along it. */
    Optional<BoundaryNodes.Stretch> alongTheFlow(Medium medium) {
        int count = medium.points().count();
        AlongTheFlow stretch = new AlongTheFlow(new double[count], new double[count], oblique);
        for (int point = 0; point < count; point++) {
            moveTo(medium, point, any -> true);
            double machSquared = medium.machSquared(point);
            for (int axis = 0; axis < dimension && machSquared > 0; axis++) {
                double along = Math.pow(medium.shift(axis, point) / LayerMedium.ownSpeed(axis, medium, point), 2);
                stretch.sigma[point] += sigma[axis] * along / machSquared * (1 - machSquared) / (1 - along);
                stretch.alpha[point] = Math.max(stretch.alpha[point], values[axis][Slots.LAYER_ALPHA]);
            }
        }
        return Arrays.stream(stretch.sigma).anyMatch(value -> value > 0) ? Optional.of(stretch) : Optional.empty();
    }

    /** The outer layer makes the radius complex, which stretches the circumference with σ = (1/r) ∫σ_r dr. */
    private void around(Medium medium, int point) {
        double radius = medium.points().position(1)[point];
        double depth = slabs.depth(Face.YMAX, radius);
        double curvature = depth > 0 ? 1 / radius : 0;
        values[1][Slots.LAYER_CURVATURE] = curvature;
        double[] own = values[Layers.AROUND];
        System.arraycopy(values[1], 0, own, 0, own.length);
        double thickness = slabs.thickness(Face.YMAX);
        double integral = sigma[1] * thickness * (depth - Math.min(depth, slabs.rise()) * 2 / 3);
        own[Slots.LAYER] = integral * curvature;
        own[Slots.LAYER_BETA] = 0;
        // Where α follows σ, it takes the mean that σ weighs.
        own[Slots.LAYER_ALPHA] = Math.max(
                FREQUENCY_SHIFT * stream.speed(Face.YMAX, medium, point) / thickness, 0.6 * own[Slots.LAYER_ALPHA]);
        own[Slots.LAYER_POTENTIAL] =
                medium.points().jacobian(point) * medium.b(1, 1, point) * Math.pow(order * curvature, 2);
    }

    private void alongAxis(int axis, boolean reaches, Medium medium, int point) {
        double[] own = values[axis];
        Points points = medium.points();
        Face side = slabs.nearest(axis, points.position(axis)[point]);
        double thickness = slabs.thickness(side);
        double speed = stream.speed(side, medium, point);
        double depth = slabs.depth(side, points.position(axis)[point]);
        sigma[axis] = 0;
        own[Slots.LAYER_BETA] = 0;
        if (reaches && depth > -Slabs.TOLERANCE) {
            double shift = stream.shift(side, speed, medium, point);
            double room = speed * speed - shift * shift;
            double rise = slabs.rise();
            double risen = rise < 1 ? Math.min(1, depth / rise) : depth;
            sigma[axis] = (oblique ? OBLIQUE_STRENGTH : STRENGTH) * room / speed / (thickness * rise) * risen * risen;
            own[Slots.LAYER_BETA] = -shift / room;
        }
        own[Slots.LAYER] = sigma[axis];
        own[Slots.LAYER_ALPHA] =
                Math.max(FREQUENCY_SHIFT * speed / thickness, askew && !oblique ? sigma[axis] / MOST_STRETCH : 0);
        for (int local = 0; local < dimension; local++) {
            double gradient = points.inverse(local, axis, point);
            double normal = gradient / points.steepness(local, point);
            own[Slots.layerGradient(local)] = gradient;
            own[Slots.layerTangent(local)] = points.derivative(axis, local, point);
            own[Slots.layerShare(local)] = normal * normal;
        }
    }

    /** Returns how far B is from diagonal: 0 if it is so, and 1 if it is nearly singular, as in a sonic stream. */
    private static double coupling(double[][] b) {
        double most = 0;
        for (int row = 0; row < b.length; row++) {
            double sum = 0;
            for (int column = 0; column < b.length; column++) {
                sum += row == column ? 0 : Math.abs(b[row][column]) / Math.sqrt(b[row][row] * b[column][column]);
            }
            most = Math.max(most, sum);
        }
        return Math.min(1, most);
    }

    /** Returns the a that the layers are tuned to at a node. */
    private double[] tunedShift(Medium medium, int point) {
        double[] shift = new double[dimension];
        Arrays.setAll(shift, axis -> {
            Face side = slabs.nearest(axis, medium.points().position(axis)[point]);
            return stream.shift(side, LayerMedium.ownSpeed(axis, medium, point), medium, point);
        });
        return shift;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> SmallMatrices.dot(row, vector))
                .toArray();
    }

    /** Returns b/rho - a aᵀ. */
    private double[][] stiffness(Medium medium, int point, double[] shift) {
        double[][] b = new double[dimension][dimension];
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                b[row][column] = medium.b(row, column, point) / medium.rho(point) - shift[row] * shift[column];
            }
        }
        return b;
    }

    /** Replaces the layers of the axes by the independent ones of their {@link CrossingLayers}, which share one α. */
    private void tilt(Medium medium, int point) {
        double[] shift = tunedShift(medium, point);
        // An element that reaches into a layer may be supersonic outside it, where any finite profile will do.
        double mach = Math.sqrt(SmallMatrices.inverseForm(stiffness(medium, point, new double[dimension]), shift));
        if (mach > FASTEST) {
            Arrays.setAll(shift, axis -> shift[axis] * FASTEST / mach);
        }
        double[][] b = stiffness(medium, point, shift);
        CrossingLayers crossing = new CrossingLayers(b, sigma);
        double least = Math.max(askew ? 1 / MOST_STRETCH : 0, coupling(b) / MOST_OBLIQUE_STRETCH);
        double alpha = IntStream.range(0, dimension)
                .mapToDouble(axis -> Math.max(values[axis][Slots.LAYER_ALPHA], least * crossing.sigma(axis)))
                .max()
                .orElseThrow();
        for (int axis = 0; axis < dimension; axis++) {
            double[] own = values[axis];
            double[] normal = crossing.normal(axis);
            double[] conormal = times(b, normal);
            double room = SmallMatrices.dot(normal, conormal);
            own[Slots.LAYER] = crossing.sigma(axis);
            own[Slots.LAYER_ALPHA] = alpha;
            own[Slots.LAYER_BETA] = -SmallMatrices.dot(shift, normal) / room;
            Points points = medium.points();
            for (int i = 0; i < dimension; i++) {
                int local = i;
                double[] gradient = new double[dimension];
                double[] tangent = new double[dimension];
                Arrays.setAll(gradient, k -> points.inverse(local, k, point));
                Arrays.setAll(tangent, k -> points.derivative(k, local, point));
                own[Slots.layerGradient(i)] = SmallMatrices.dot(gradient, conormal) / room;
                own[Slots.layerTangent(i)] = SmallMatrices.dot(tangent, normal);
                own[Slots.layerShare(i)] = own[Slots.layerGradient(i)]
                        * SmallMatrices.dot(gradient, conormal)
                        / SmallMatrices.dot(gradient, times(b, gradient));
                own[Slots.pairGradient(i)] = SmallMatrices.dot(gradient, b[axis]) / b[axis][axis];
                own[Slots.pairTangent(i)] = tangent[axis];
                own[Slots.gradientWeight(i)] = b[i][i] * normal[i] / room;
                own[Slots.tangentWeight(i)] = normal[i];
            }
        }
    }
}
