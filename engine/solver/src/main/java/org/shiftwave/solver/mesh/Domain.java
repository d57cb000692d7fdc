package org.shiftwave.solver.mesh;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.solver.problem.InnerFaces;
import org.shiftwave.solver.problem.Mesh;

/**
 * A mesh with its boundary conditions, as the engine sees it. Every rank has the whole of it; it holds no nodes.
 *
 * @param mesh the problem's mesh
 * @param topology what lies across each side
 * @param geometry where each point of an element is
 * @param boundaries the named boundaries; a box has one for each face, in that order
 * @param revolution what makes it a body of revolution, if it is one
 */
public record Domain(
        Mesh mesh, Topology topology, Geometry geometry, List<Condition> boundaries, Optional<Revolution> revolution) {
    /** Connects the elements of a mesh that is no body of revolution. */
    public static Domain of(Mesh mesh, List<Condition> boundaries) {
        return of(mesh, boundaries, Optional.empty());
    }

    /**
     * Connects the elements of a mesh.
     *
     * @throws org.shiftwave.api.InputException if they do not fit together, or a part of the boundary has no condition
     */
    public static Domain of(Mesh mesh, List<Condition> boundaries, Optional<Axisymmetry> symmetry) {
        Domain domain = connect(mesh, boundaries, symmetry.map(given -> new Revolution(mesh, given)));
        domain.revolution.ifPresent(revolution -> revolution.check(domain));
        return domain;
    }

    private static Domain connect(Mesh mesh, List<Condition> boundaries, Optional<Revolution> revolution) {
        if (mesh.isBox()) {
            BoxTopology topology = new BoxTopology(mesh, boundaries);
            return new Domain(
                    mesh, topology, new BoxGeometry(mesh, topology, revolution.orElse(null)), boundaries, revolution);
        }
        CellSides sides = new CellSides(mesh.cells(), boundaries);
        new FaceMatching(sides).joinNeighbours();
        ConformityCheck conformity = new ConformityCheck(sides);
        conformity.checkNeighbours();
        BoundaryAssignment.assignGroups(sides, mesh.innerFaces());
        int count = mesh.cells().count();
        ElementSearch amongCells =
                new ElementSearch(new CellGeometry(Mesh.of(mesh.cells()), new byte[count], null, null), count);
        Map<Integer, Integer> touching = conformity.checkBoundary(amongCells);
        if (mesh.innerFaces() == InnerFaces.AUTO) {
            SeamCheck.check(sides, touching);
        }
        new ThinWalls(sides, mesh.innerFaces()).cut();
        revolution.ifPresent(turned -> BoundaryAssignment.assignAxis(sides, turned));
        BoundaryAssignment.assignRest(sides);
        new PeriodicJoins(sides).join();
        byte[] reversals = ConsistentOrientation.direct(sides);
        CellGeometry geometry = new CellGeometry(mesh, reversals, amongCells, revolution.orElse(null));
        return new Domain(mesh, new CellTopology(sides, reversals, mesh.parts()), geometry, boundaries, revolution);
    }

    /** Returns where the elements of a mesh lie, which needs neither its conditions nor its neighbours. */
    public static Geometry geometryOf(Mesh mesh) {
        return mesh.isBox()
                ? new BoxGeometry(mesh, new BoxTopology(mesh), null)
                : new CellGeometry(mesh, new byte[mesh.cells().count()], null, null);
    }

    /** Returns the number of elements that a mesh has, which may be far too many to connect. */
    public static double elementsOf(Mesh mesh) {
        return mesh.isBox()
                ? IntStream.range(0, mesh.dimension())
                        .mapToDouble(mesh::elements)
                        .reduce(1, (a, b) -> a * b)
                : mesh.cells().count() * Math.pow(mesh.parts(), mesh.dimension());
    }

    /** Returns the mesh's cell that an element was cut from. A box has no cells to ask about. */
    public int cell(long element) {
        return (int) (element / (long) Math.pow(mesh.parts(), dimension()));
    }

    /** Returns the number of axes. */
    public int dimension() {
        return mesh.dimension();
    }
}
