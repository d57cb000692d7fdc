package org.shiftwave.caseio;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.mesh.Group;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.text.Suggestions;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** The tables {@code [boundary]} and {@code [absorb]}. */
final class BoundaryReader {
    private final ReadContext reading;
    private final List<Face> faces;

    BoundaryReader(ReadContext reading) {
        this.reading = reading;
        this.faces = Face.all(reading.dimension());
    }

    /** Returns, for each boundary of a mesh, the keys that may give it its condition. The first that is there does. */
    static List<List<String>> keysByBoundary(Mesh mesh) {
        return mesh.isBox()
                ? Face.all(3).stream().map(BoundaryReader::keysFor).toList()
                : mesh.cells().boundaries().stream()
                        .map(BoundaryReader::keysFor)
                        .toList();
    }

    private static List<String> keysFor(Group group) {
        String number =
                group.number().isPresent() ? Integer.toString(group.number().getAsInt()) : group.name();
        return List.of(group.name(), number, Problem.DEFAULT_BOUNDARY);
    }

    private static List<String> keysFor(Face face) {
        return List.of(face.key(), axisOf(face), "default");
    }

    private static String axisOf(Face face) {
        return face.key().substring(0, 1);
    }

    Problem read(Problem problem) {
        Optional<Revolution> revolution = reading.assembly()
                .equationOfDraft(problem)
                .flatMap(Equation::axisymmetry)
                .flatMap(symmetry -> reading.attempt(() -> new Revolution(problem.mesh(), symmetry)));
        revolution.ifPresent(turned -> noteConditionsOnAxis(problem.mesh(), turned));
        return layers(problem.mesh().isBox() ? conditionsOnBox(problem, revolution) : conditionsOnGroups(problem));
    }

    private void noteConditionsOnAxis(Mesh mesh, Revolution revolution) {
        List<String> onAxis = mesh.isBox()
                ? faces.stream().filter(revolution::isOnAxis).map(Face::key).toList()
                : mesh.cells().boundaries().stream()
                        .filter(revolution::isOnAxis)
                        .flatMap(group -> keysFor(group).stream().limit(2))
                        .toList();
        reading.root().inner("boundary").node().children().stream()
                .filter(node -> onAxis.contains(node.name()))
                .forEach(node -> node.note("it lies on the axis, where a condition has no effect. Remove it."));
    }

    /** Only the engine knows which sides lie outside, so it finds the groups that are misspelt or forgotten. */
    private Problem conditionsOnGroups(Problem given) {
        Problem problem = given;
        for (Item node : reading.root().inner("boundary").node().children()) {
            Optional<PluginReader.Chosen> chosen = new PluginReader(reading, Kind.BOUNDARY).read(node);
            if (chosen.isPresent()) {
                chosen.get().identify(reading.identity(), node.key(), node.key());
                problem = problem.boundary(node.name(), chosen.get().choice());
            }
        }
        return problem;
    }

    private Problem conditionsOnBox(Problem given, Optional<Revolution> revolution) {
        Table table = reading.root().checked("boundary");
        Problem problem = given;
        List<Face> open = new ArrayList<>(faces);
        for (String key : Stream.of(0, 1, 2)
                .flatMap(rank -> Face.all(3).stream().map(face -> keysFor(face).get(rank)))
                .distinct()
                .toList()) {
            List<Face> reached =
                    open.stream().filter(face -> keysFor(face).contains(key)).toList();
            Optional<Item> node = table.find(key);
            if (node.isPresent()) {
                problem = condition(problem, node.get(), reached);
            }
            if (node.isPresent() || table.isExcused(key)) {
                open.removeAll(reached);
            }
        }
        revolution.ifPresent(turned -> open.removeIf(turned::isOnAxis));
        if (!open.isEmpty() && !given.boundaries().containsKey(Problem.DEFAULT_BOUNDARY)) {
            table.node()
                    .keyError(
                            "there is no condition on "
                                    + open.stream().map(Face::key).collect(Collectors.joining(", ")),
                            "Add one under [boundary], as in " + open.get(0).key()
                                    + " = \"open\", or default = \"open\" for all.");
        }
        return problem;
    }

    private Problem condition(Problem given, Item node, List<Face> reached) {
        if (faces.stream().noneMatch(face -> keysFor(face).contains(node.name()))) {
            node.keyError("a " + reading.dimension() + "D mesh has no such face", "Remove it.");
            return given;
        }
        if (reached.isEmpty()) {
            node.note("it reaches no face, because more specific keys cover them all. Remove it, or them.");
        }
        Optional<PluginReader.Chosen> chosen = new PluginReader(reading, Kind.BOUNDARY).read(node);
        Problem problem = given;
        for (Face face : chosen.isPresent() ? reached : List.<Face>of()) {
            String key = "boundary." + face.key();
            chosen.orElseThrow().identify(reading.identity(), key, key);
            problem = problem.boundary(face, chosen.orElseThrow().choice());
        }
        return problem;
    }

    private Problem layers(Problem problem) {
        Table table = reading.root().checked("absorb");
        if (table.isBlank()) {
            return problem;
        }

        List<Face> named = table.find("faces").map(this::layerFaces).orElse(List.of());

        if (!named.isEmpty()) {
            reading.identity().put("absorb.faces", named.stream().map(Face::key).toList());
        }
        if (table.find("lower").isPresent() || table.find("upper").isPresent()) {
            return quietBox(problem, table, named.toArray(Face[]::new));
        }
        Optional<Double> thickness = table.require("thickness", "2").flatMap(reading.values()::positive);
        thickness.ifPresent(value -> reading.identity().put("absorb.thickness", value));
        return thickness
                .map(value -> problem.absorb(value, named.toArray(Face[]::new)))
                .orElse(problem);
    }

    private Problem quietBox(Problem problem, Table table, Face[] named) {
        table.exclude(
                "thickness",
                table.find("lower").isPresent() ? "lower" : "upper",
                "the layers fill all that is outside the quiet box");
        Optional<List<Double>> lower = table.require("lower", "[-4, -4]").flatMap(reading.values()::numbers);
        Optional<List<Double>> upper = table.require("upper", "[4, 4]").flatMap(reading.values()::numbers);
        if (lower.isEmpty() || upper.isEmpty()) {
            return problem;
        }
        reading.identity().put("absorb.lower", lower.get());
        reading.identity().put("absorb.upper", upper.get());
        try {
            return problem.absorbOutside(Values.array(lower.get()), Values.array(upper.get()), named);
        } catch (InputException refusal) {
            table.find("upper").orElseThrow().error(refusal.reason(), refusal.cure());
            return problem;
        }
    }

    /** Reads names of faces, and of axes for both their faces. */
    private List<Face> layerFaces(Item list) {
        List<String> known = faces.stream().map(Face::key).toList();
        if (list.asList().isEmpty()) {
            list.error("the list is empty", "Name faces, or remove the key to take every open one.");
        }
        Set<Face> named = EnumSet.noneOf(Face.class);
        for (Item entry : list.asList()) {
            String word = entry.word();
            List<Face> meant = faces.stream()
                    .filter(face -> face.key().equals(word) || axisOf(face).equals(word))
                    .toList();
            if (meant.isEmpty()) {
                entry.error(
                        entry.describe() + " names no face of this " + reading.dimension() + "D mesh",
                        Suggestions.among(word, known, "Its faces are"));
            }
            named.addAll(meant);
        }
        return List.copyOf(named);
    }
}
