package org.shiftwave.caseio;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Scope;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.solver.problem.Mesh;

/** The table {@code [mesh]}. */
final class MeshReader {
    private static final List<String> BOX_KEYS = List.of("lower", "upper", "elements");

    private final Reading reading;
    private final Table table;

    MeshReader(Reading reading, Table table) {
        this.reading = reading;
        this.table = table;
    }

    /** Returns the number of axes that most keys agree on, so that the odd one out gets the blame. */
    static int dimension(Table mesh, Table equation) {
        int[] votes = new int[4];
        Stream.of(
                        BOX_KEYS.stream()
                                .flatMap(key -> mesh.find(key).stream())
                                .map(Item::asList),
                        mesh.find("edges").stream().map(MeshReader::axesOf))
                .flatMap(Function.identity())
                .mapToInt(List::size)
                .filter(size -> size >= 1 && size <= 3)
                .forEach(size -> votes[size] += 10);
        // The equation's lists only break ties, and stand in for a mesh that is missing.
        equation.node().children().stream()
                .mapToInt(node -> node.isList() ? node.children().size() : 0)
                .filter(size -> size >= 1 && size <= 3)
                .forEach(size -> votes[size] += 1);
        return IntStream.of(3, 2, 1)
                .reduce((a, b) -> votes[b] > votes[a] ? b : a)
                .orElseThrow();
    }

    /** In 1D, a list of numbers stands for a list of one list. */
    private static List<Item> axesOf(Item edges) {
        return edges.children().stream().anyMatch(Item::isList) ? edges.children() : List.of(edges);
    }

    Optional<Mesh> read() {
        Optional<Item> mapNode = table.find("map");
        Optional<List<Term>> map = mapNode.flatMap(node -> reading.values()
                .perAxis(
                        node,
                        reading.dimension(),
                        entry -> reading.values().differentiated(entry, Scope.box(reading.dimension()))));
        map.ifPresent(terms -> reading.identity().put("mesh.map", terms));
        try {
            Optional<Mesh> box = table.find("edges").isPresent() ? ofEdges() : ofEqualElements();
            return box.map(mesh -> map.isPresent()
                    ? mesh.mapped(map.get().stream().map(Term::field).toList())
                    : mesh);
        } catch (InputException refusal) {
            reading.report().refusal(reading.root().node(), refusal);
            return Optional.empty();
        }
    }

    private Optional<Mesh> ofEdges() {
        BOX_KEYS.forEach(key -> table.exclude("edges", key, "the edges give the ends and the elements"));
        Item node = table.find("edges").orElseThrow();
        if (axesOf(node).size() > 3) {
            return tooManyAxes(node);
        }
        return Values.all(axesOf(node), reading.values()::numbers)
                .filter(edges ->
                        BOX_KEYS.stream().allMatch(key -> table.find(key).isEmpty()))
                .map(edges -> {
                    reading.identity().put("mesh.edges", edges);
                    return Mesh.ofEdges(edges.stream().map(Values::array).toArray(double[][]::new));
                });
    }

    private Optional<Mesh> ofEqualElements() {
        Values values = reading.values();
        if (table.isExcused("edges")) {
            return Optional.empty();
        }
        Optional<List<Double>> lower = perAxis("lower", "0", values::number);
        Optional<List<Double>> upper = perAxis("upper", "1", values::number);
        Optional<List<Integer>> elements = perAxis("elements", "10", node -> values.whole(node, 1, Integer.MAX_VALUE));
        if (lower.isEmpty() || upper.isEmpty() || elements.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Mesh.box(
                Values.array(lower.get()),
                Values.array(upper.get()),
                elements.get().stream().mapToInt(Integer::intValue).toArray()));
    }

    private <T> Optional<List<T>> perAxis(String key, String example, Function<Item, Optional<T>> reader) {
        Optional<List<T>> entries = table.require(
                        key, Collections.nCopies(reading.dimension(), example).toString())
                .flatMap(node -> node.asList().size() > 3 && !(node.hasTightComma() && node.hasLooseComma())
                        ? tooManyAxes(node)
                        : reading.values().perAxis(node, reading.dimension(), reader));
        entries.ifPresent(list -> reading.identity().put("mesh." + key, list));
        return entries;
    }

    private <T> Optional<T> tooManyAxes(Item node) {
        reading.report()
                .error(node, "it has " + node.asList().size() + " entries, one for each axis", "Give 1, 2 or 3 axes.");
        return Optional.empty();
    }
}
