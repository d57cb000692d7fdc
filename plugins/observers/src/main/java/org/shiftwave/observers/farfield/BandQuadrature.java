package org.shiftwave.observers.farfield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A quadrature rule on the band of radii over which Kirchhoff's integral is averaged. The weight φ(r) of the average
 * vanishes at both ends.
 *
 * <p>One surface alone would need the normal derivative of u, which magnifies the scheme's noise: where it touches a
 * face between elements, to several per cent. In the average, an integration by parts moves that derivative onto φ.
 *
 * <p>φ is the slope of a step χ, from 0 inside the band to 1 outside. Where the band has images, the step is the product
 * of them all, which has no slope across a wall. This band's part in it has the weight φ ψ, with ψ the images' steps.
 */
final class BandQuadrature {
    private static final int RADII_IN_2D = 16;
    private static final int RADII_IN_3D = 12;

    final Sphere sphere;
    final Mirrors mirrors;
    final double[][] points;
    final double[][] normals;

    /** At each point: its radius, its volume times φ ψ, and its volume times ψ dφ/dr. */
    final double[] radii;

    final double[] weights;
    final double[] slopes;

    /** At each point: its volume times φ ∇ψ. */
    final double[][] fades;

    private final double inner;
    private final double outer;

    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
    private record Node(double[] point, double[] normal, double radius, double weight, double slope, double[] fade) {}

    /** Places the points on radial lines through those of a surface rule. */
    BandQuadrature(Sphere sphere, SurfaceQuadrature surface, double inner, double outer, Mirrors mirrors) {
        this.inner = inner;
        this.outer = outer;
        this.mirrors = mirrors;
        this.sphere = sphere;
        int count = sphere.dimension() == 2 ? RADII_IN_2D : RADII_IN_3D;
        List<Sphere> images = mirrors.otherSurfaces();
        List<Node> nodes = new ArrayList<>();
        for (int index = 0; index < count * surface.points.length; index++) {
            int ray = index / count;
            double angle = Math.PI * (index % count + 1) / (count + 1);
            double radius = inner + (outer - inner) * angle / Math.PI;
            double[] point = sphere.pointAlong(surface.normals[ray], radius);
            double share = surface.weights[ray] * Math.pow(radius / sphere.radius(), sphere.space() - 1) / (count + 1);
            // φ is sin⁴, so smooth at its ends that equal steps integrate it well.
            double weight = share * 8 / 3 * Math.pow(Math.sin(angle), 4);
            double slope = share * 32 / 3 * Math.pow(Math.sin(angle), 3) * Math.cos(angle) * Math.PI / (outer - inner);
            double[] fade = new double[point.length];
            double left = productOfSteps(images, point, fade);
            if (left > 0) {
                Arrays.setAll(fade, axis -> weight * fade[axis]);
                nodes.add(new Node(point, surface.normals[ray], radius, weight * left, slope * left, fade));
            }
        }
        points = nodes.stream().map(Node::point).toArray(double[][]::new);
        normals = nodes.stream().map(Node::normal).toArray(double[][]::new);
        radii = nodes.stream().mapToDouble(Node::radius).toArray();
        weights = nodes.stream().mapToDouble(Node::weight).toArray();
        slopes = nodes.stream().mapToDouble(Node::slope).toArray();
        fades = nodes.stream().map(Node::fade).toArray(double[][]::new);
    }

    /** Returns ψ at a point, and writes its gradient. */
    private double productOfSteps(List<Sphere> images, double[] point, double[] gradient) {
        double product = 1;
        for (Sphere image : images) {
            double radius = image.relativeDistance(point) * image.radius();
            double angle = Math.PI * (radius - inner) / (outer - inner);
            if (angle <= 0) {
                return 0;
            }
            if (angle < Math.PI) {
                double step = (angle - 2 * Math.sin(2 * angle) / 3 + Math.sin(4 * angle) / 12) / Math.PI;
                double rise = product * 8 / 3 * Math.pow(Math.sin(angle), 4) / (outer - inner) / radius;
                Arrays.setAll(gradient, axis -> gradient[axis] * step + rise * (point[axis] - image.centre()[axis]));
                product *= step;
            }
        }
        return product;
    }

    int size() {
        return radii.length;
    }

    /** Returns the weighted mean of values at its points. */
    double mean(IntToDoubleFunction values) {
        double sum = 0;
        double total = 0;
        for (int point = 0; point < size(); point++) {
            sum += weights[point] * values.applyAsDouble(point);
            total += weights[point];
        }
        return sum / total;
    }
}
