package org.shiftwave.solver.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;

/** The uniform medium that the incident wave comes through: the mean over the outer boundary, in the terms of the state. */
final class OuterMedium {
    private static final int BATCH = 256;

    private final Domain domain;
    private final Model model;
    private final List<ElementPoint> spots;

    /** The share of the boundary that each spot stands for. */
    private final double[] weights;

    final Vector shift;
    final double rho;
    private final List<Vector> rows;

    OuterMedium(Domain domain, Model model, List<BoundarySide> sides) {
        this.domain = domain;
        this.model = model;
        spots = sides.stream().map(BoundarySide::spot).toList();
        double[] areas = sides.stream().mapToDouble(OuterMedium::area).toArray();
        double whole = Arrays.stream(areas).sum();
        weights = Arrays.stream(areas).map(area -> area / whole).toArray();
        shift = vector(axis -> mean(model.shift(axis)));
        rho = mean(model.rho());
        rows = IntStream.range(0, domain.dimension())
                .mapToObj(row -> vector(column -> mean(model.b(row, column))))
                .toList();
    }

    private static double area(BoundarySide side) {
        List<Vector> corners = side.corners();
        return switch (corners.size()) {
            case 1 -> 1;
            case 2 -> corners.get(1).minus(corners.get(0)).length();
            default ->
                corners.get(3)
                        .minus(corners.get(0))
                        .cross(corners.get(2).minus(corners.get(1)))
                        .length();
        };
    }

    private Vector vector(IntToDoubleFunction component) {
        return Vector.of(
                IntStream.range(0, domain.dimension()).mapToDouble(component).toArray(), 0, domain.dimension());
    }

    /** Returns the mean of a field of position. */
    double mean(Field field) {
        if (field.isConstant()) {
            return field.constantValue();
        }
        double[] values = valuesAt(field, spots);
        return IntStream.range(0, values.length)
                .mapToDouble(spot -> weights[spot] * values[spot])
                .sum();
    }

    /** Returns a field of position at some spots. */
    double[] valuesAt(Field field, List<ElementPoint> places) {
        Points points = domain.geometry().points(BATCH);
        PointSampler sampler = PointSampler.careful(List.of(field), points);
        double[] values = new double[places.size()];
        for (int first = 0; first < values.length; first += BATCH) {
            for (int point = 0; point < BATCH; point++) {
                ElementPoint spot = places.get(Math.min(first + point, values.length - 1));
                points.place(point, spot.element(), spot.xi());
            }
            sampler.follow();
            System.arraycopy(sampler.values(0), 0, values, first, Math.min(BATCH, values.length - first));
        }
        return values;
    }

    /** Returns b times a vector. */
    Vector conormal(Vector vector) {
        return vector(row -> rows.get(row).dot(vector));
    }

    /** Returns the speed of sound along a unit vector. */
    double soundSpeed(Vector normal) {
        return Math.sqrt(normal.dot(conormal(normal)) / rho);
    }

    /** Returns the slowness of a wave whose fronts have a unit normal. The flow, which is -a, carries them. */
    Vector slowness(Vector normal) {
        return normal.dividedBy(soundSpeed(normal) - shift.dot(normal));
    }

    /** Returns W in a wave of some slowness, for each unit of u_t. */
    double momentum(Vector slowness) {
        return rho * (1 + shift.dot(slowness));
    }

    /** Returns F in the same wave. */
    Vector flux(Vector slowness) {
        return shift.times(momentum(slowness)).minus(conormal(slowness));
    }

    /**
     * Returns how far the true medium departs from this one, as a field: the most that its flow, its speed of sound or its
     * impedance does, as a share of their scale. Whatever damps or disperses a wave counts by its effect over a length.
     */
    Field departure(Vector normal, double length) {
        double speed = soundSpeed(normal);
        List<Field> shares = new ArrayList<>();
        for (int row = 0; row < domain.dimension(); row++) {
            shares.add(model.shift(row).minus(shift.get(row)).dividedBy(speed));
            for (int column = 0; column <= row; column++) {
                shares.add(model.b(row, column)
                        .dividedBy(model.rho())
                        .minus(rows.get(row).get(column) / rho)
                        .dividedBy(2 * speed * speed));
            }
        }
        shares.add(model.b(0, 0)
                .times(model.rho())
                .dividedBy(rows.get(0).x() * rho)
                .sqrt()
                .minus(1));
        shares.add(model.damping().times(length / speed));
        shares.add(model.potential().times(length * length / (rho * speed * speed)));
        Field interaction = model.sources().get(0).interaction();
        for (String name : interaction.names()) {
            interaction = interaction.substitute(name, Field.ONE);
        }
        shares.add(interaction.substitute(Variable.T, Field.ZERO).times(length * length / (rho * speed * speed)));
        return shares.stream().map(Field::abs).reduce(Field.ZERO, Field::max);
    }
}
