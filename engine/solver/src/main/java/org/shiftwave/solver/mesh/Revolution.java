package org.shiftwave.solver.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.mesh.Group;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.subject.Subject;

/**
 * A 2D mesh, turned about the x axis. The circumference 2πy is a factor of its {@linkplain Points#jacobian Jacobian}, so
 * the scheme and all integrals are those of the body, while the coefficients stay physical.
 */
public final class Revolution {
    /** The key that blames the symmetry. */
    public static final String KEY = Subject.EQUATION.key(Axisymmetry.AXISYMMETRIC.name());

    /** A point this near the axis, as a share of the mesh's size, is on it. Mesh files round their coordinates. */
    private static final double NEAR = 1e-8;

    /** The axis has this share of that size as its radius. It vanishes from every sum, but can still be divided by. */
    private static final double THREAD = 1e-30;

    private static final int CELLS_MEASURED = 64;
    private static final double[] ALONG_A_SIDE = {-1, 0, 1};

    /** Nothing crosses the axis, and it prescribes nothing. */
    private record Axis() implements Boundary {
        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            Arrays.fill(fStar, 0, face.size(), 0);
        }

        @Override
        public boolean isSolid() {
            return true;
        }
    }

    /** The condition of the sides that lie on the axis, whatever the problem gives them. */
    public static final Condition AXIS =
            new Condition("the axis", KEY, Optional.empty(), new Axis(), Optional.of(Field.ZERO));

    private final Mesh mesh;
    private final Axisymmetry symmetry;
    private final double size;

    /** Turns a 2D mesh about the axis. */
    public Revolution(Mesh mesh, Axisymmetry symmetry) {
        if (mesh.dimension() != 2) {
            throw new InputException(
                    KEY,
                    "a body of revolution needs a 2D mesh, and this one is " + mesh.dimension() + "D",
                    "Mesh half of its section, with x along the axis and the radius as y.");
        }
        this.mesh = mesh;
        this.symmetry = symmetry;
        size = (mesh.isBox()
                        ? Face.all(2).stream().flatMap(face -> pointsOf(face).stream())
                        : IntStream.range(0, CELLS_MEASURED)
                                .map(i -> (int) ((long) i * mesh.cells().count() / CELLS_MEASURED))
                                .boxed()
                                .flatMap(cell -> pointsOf(cell, Face.XMAX).stream()))
                .flatMapToDouble(point -> Arrays.stream(mapped(point)))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /** Returns the symmetry of the field. */
    public Axisymmetry symmetry() {
        return symmetry;
    }

    /** Returns whether a radius counts as 0. */
    public boolean isOnAxis(double radius) {
        return Math.abs(radius) <= NEAR * size;
    }

    /** Returns 2πr, which is positive even on the axis. */
    double circumference(double radius) {
        return 2 * Math.PI * (radius <= NEAR * size ? THREAD * size : radius);
    }

    /** Returns whether a face of a box lies on the axis. */
    public boolean isOnAxis(Face face) {
        return areOnAxis(pointsOf(face));
    }

    /** Returns whether all the sides of a group lie on the axis. */
    public boolean isOnAxis(Group group) {
        return IntStream.range(0, group.size()).allMatch(member -> isOnAxis(group.cell(member), group.side(member)));
    }

    /** Returns whether a side of one of the mesh's cells lies on the axis. */
    boolean isOnAxis(int cell, Face side) {
        return areOnAxis(pointsOf(cell, side));
    }

    private boolean areOnAxis(List<double[]> unmapped) {
        return unmapped.stream().allMatch(point -> isOnAxis(mapped(point)[1]));
    }

    private double[] mapped(double[] point) {
        return mesh.map().isEmpty()
                ? point
                : mesh.map().stream()
                        .mapToDouble(coordinate -> coordinate.at(point[0], point[1], 0, 0))
                        .toArray();
    }

    /** Returns unmapped points on a face of a box, at irregular places so that no wavy map is zero at all of them. */
    private List<double[]> pointsOf(Face face) {
        int across = face.axis();
        int along = 1 - across;
        List<double[]> points = new ArrayList<>();
        for (double share : new double[] {0, 0.137, 0.421, 0.769, 1}) {
            double[] point = new double[2];
            point[across] = mesh.edge(across, Sides.end(face) * mesh.elements(across));
            point[along] = (1 - share) * mesh.edge(along, 0) + share * mesh.edge(along, mesh.elements(along));
            points.add(point);
        }
        return points;
    }

    private List<double[]> pointsOf(int cell, Face side) {
        List<double[]> points = new ArrayList<>();
        for (double along : ALONG_A_SIDE) {
            double[] position = new double[3];
            mesh.cells().place(cell, onSide(side, along), position, new double[3][3]);
            points.add(position);
        }
        return points;
    }

    private static double[] onSide(Face side, double along) {
        double[] xi = {along, along, 0};
        xi[side.axis()] = Sides.sign(side);
        return xi;
    }

    /** Refuses a domain that reaches below the axis, or has a side on it with another condition. */
    void check(Domain domain) {
        Points points = domain.geometry().points(ALONG_A_SIDE.length);
        for (long element = 0; element < domain.topology().elements(); element++) {
            for (Face side : Face.all(2)) {
                int boundary = domain.topology().boundary(element, side);
                if (boundary != Topology.INTERIOR) {
                    for (int point = 0; point < points.count(); point++) {
                        points.place(point, element, onSide(side, ALONG_A_SIDE[point]));
                    }
                    checkSide(points, domain.boundaries().get(boundary));
                }
            }
        }
    }

    private void checkSide(Points points, Condition condition) {
        double[] radii = points.position(1);
        for (int point = 0; point < radii.length; point++) {
            if (radii[point] < 0 && !isOnAxis(radii[point])) {
                throw new InputException(
                        KEY,
                        "y is the radius, but the mesh reaches below the axis, at "
                                + Numbers.point(points.physicalPoint(point)),
                        "Mesh only the half with y >= 0. The axis of the body must be the x axis.");
            }
        }
        if (!condition.equals(AXIS) && Arrays.stream(radii).allMatch(this::isOnAxis)) {
            throw new InputException(
                    KEY,
                    "only a part of " + condition.name() + " lies on the axis, as at "
                            + Numbers.point(points.physicalPoint(1)),
                    "Map a whole face of the box onto the axis, or use a mesh file.");
        }
    }
}
