package org.shiftwave.meshes.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.mesh.Group;
import org.shiftwave.api.mesh.MeshBuilder;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.meshes.gmsh.MshContent.Elements;
import org.shiftwave.meshes.gmsh.MshContent.Entity;

/** Makes a mesh of a file's content. The elements of the highest dimension are the cells, and the next their sides. */
final class MshCells {
    /** How far a surface may leave its plane, or a curve its line, as a part of its size. */
    private static final double FLATNESS = 1e-6;

    private final MshContent content;
    private final int dimension;

    MshCells(MshContent content) {
        this.content = content;
        dimension =
                content.elements.stream().mapToInt(Elements::dimension).max().orElse(0);
    }

    Cells build() {
        if (dimension == 0) {
            throw new InputException(
                    "",
                    "the file has no lines, surfaces or volumes among its elements",
                    "Mesh the geometry with gmsh -2 or -3, and put the domain in a Physical Surface or Volume.");
        }
        List<Elements> listed = elementsOf(dimension);
        requireFlat(listed);
        DistinctElements distinct = new DistinctElements(listed, content.nodes.size());
        List<Elements> cells = distinct.elements();
        double[] points = new double[dimension * content.nodes.size()];
        Arrays.setAll(points, i -> content.nodes.coordinate(i / dimension, i % dimension));
        MeshBuilder mesh = MeshBuilder.of(dimension, points);
        cells.forEach(run -> mesh.cells(run.type().cellType(), corners(run)));
        mesh.tags(cells.stream().flatMapToLong(run -> Arrays.stream(run.tags())).toArray());
        if (cells.stream().anyMatch(run -> run.type().order() > 1)) {
            mesh.curved(new CurvedElements(dimension, points, cells));
        }
        distinct.membersByGroup()
                .forEach((number, members) -> mesh.region(
                        Group.ofCells(name(dimension, number), members).numbered(number)));
        Map<Integer, List<Elements>> sides = new TreeMap<>();
        for (Elements run : elementsOf(dimension - 1)) {
            run.groups()
                    .forEach(number -> sides.computeIfAbsent(number, unused -> new ArrayList<>())
                            .add(run));
        }
        sides.forEach((number, runs) -> runs.forEach(run ->
                mesh.boundary(name(dimension - 1, number), number, run.type().cellType(), corners(run))));
        new PeriodicMotions(content.nodes, dimension).of(content.periodicPairs).forEach(mesh::periodic);
        return mesh.build();
    }

    private List<Elements> elementsOf(int axes) {
        return content.elements.stream().filter(run -> run.dimension() == axes).toList();
    }

    private String name(int axes, int number) {
        return content.groupNames.getOrDefault(new Entity(axes, number), Integer.toString(number));
    }

    private static int[] corners(Elements run) {
        int each = run.type().cellType().corners();
        int listed = run.type().listedNodes();
        return each == listed
                ? run.nodes()
                : IntStream.range(0, each * run.tags().length)
                        .map(i -> run.nodes()[i / each * listed + i % each])
                        .toArray();
    }

    private void requireFlat(List<Elements> cells) {
        if (dimension == 3) {
            return;
        }
        int origin = cells.get(0).nodes()[0];
        double[] reach = new double[3];
        int[] farthest = new int[3];
        for (Elements run : cells) {
            for (int node : run.nodes()) {
                for (int axis = 0; axis < 3; axis++) {
                    double distance =
                            Math.abs(content.nodes.coordinate(node, axis) - content.nodes.coordinate(origin, axis));
                    if (distance > reach[axis]) {
                        reach[axis] = distance;
                        farthest[axis] = node;
                    }
                }
            }
        }
        for (int axis = dimension; axis < 3; axis++) {
            if (reach[axis] > FLATNESS * Math.max(reach[0], reach[dimension - 1])) {
                throw notFlat(axis, origin, farthest[axis]);
            }
        }
    }

    private InputException notFlat(int axis, int one, int other) {
        String evidence = Stream.of(one, other)
                .map(node -> "node " + content.nodes.tag(node) + " has " + "xyz".charAt(axis) + " = "
                        + Numbers.full(content.nodes.coordinate(node, axis)))
                .collect(Collectors.joining(", and "));
        return dimension == 2
                ? new InputException(
                        "",
                        "the file holds only surfaces, and they are not flat in the plane of x and y: " + evidence,
                        "For a 3D mesh, run gmsh -3 and add a Physical Volume: Gmsh saves only what is in a physical"
                                + " group. For a 2D one, Rotate the surface to a constant z.")
                : new InputException(
                        "",
                        "the file holds only lines, and they do not lie along x: " + evidence,
                        "For a 2D mesh, run gmsh -2 and add a Physical Surface: Gmsh saves only what is in a physical"
                                + " group. For a 1D one, Rotate the line onto the x axis.");
    }
}
