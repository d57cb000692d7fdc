package org.shiftwave.meshes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.mesh.MeshPlugin;
import org.shiftwave.api.text.Numbers;

/** The space between two spheres about the origin. */
public final class ShellMesh implements MeshPlugin {
    private static final int MOST_ELEMENTS = 100_000_000;

    private static final Option<Double> INNER = Option.number("inner", "the inner radius")
            .mustBe(radius -> radius > 0, "positive")
            .optional();
    private static final Option<Double> OUTER =
            Option.number("outer", "the outer radius").optional();
    private static final Option<List<Double>> RADII = Option.numbers(
                    "radii", "in place of inner and outer, the radius of every spherical face")
            .mustBe(ShellMesh::ascend, "two or more positive radii, each above the one before")
            .optional();
    private static final Option<List<Integer>> ELEMENTS = Option.integers(
            "elements", "[along each angle of one of the six patches, along the radius]; with radii, only the first");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "shell", "a spherical shell, with the boundaries inner and outer", INNER, OUTER, RADII, ELEMENTS);
    }

    private static boolean ascend(List<Double> radii) {
        return radii.size() > 1
                && radii.get(0) > 0
                && IntStream.range(1, radii.size())
                        .allMatch(i ->
                                radii.get(i) > radii.get(i - 1) && Double.isFinite(radii.get(i) / radii.get(i - 1)));
    }

    @Override
    public Cells create(Options options, Context context) {
        boolean listed = options.isGiven(RADII);
        List<Double> radii = listed ? listedRadii(options) : ends(options);
        List<Integer> counts = options.get(ELEMENTS);
        if (counts.size() != (listed ? 1 : 2) || counts.stream().anyMatch(count -> count <= 0)) {
            throw new InputException(
                    ELEMENTS.name(),
                    "elements is " + counts + " but must be "
                            + (listed
                                    ? "one positive count, along each angle of a patch, since radii gives the layers"
                                    : "two positive counts, [along each angle of a patch, along the radius]"),
                    "Change its value.");
        }
        int across = counts.get(0);
        int split = listed ? 1 : counts.get(1);
        int layers = split * (radii.size() - 1);
        if (6.0 * across * across * layers > MOST_ELEMENTS) {
            throw new InputException(
                    ELEMENTS.name(),
                    "the shell would have 6 x " + across + " x " + across + " x " + layers + " elements",
                    "Give at most " + Numbers.count(MOST_ELEMENTS) + " in all.");
        }
        return new CubedSphere(radii, across, split);
    }

    private static List<Double> listedRadii(Options options) {
        for (Option<Double> end : List.of(INNER, OUTER)) {
            if (options.isGiven(end)) {
                throw new InputException(
                        end.name(), "radii already gives the " + end.name() + " radius", "Remove one of the two.");
            }
        }
        return options.get(RADII);
    }

    private static List<Double> ends(Options options) {
        List<Double> ends = Stream.of(INNER, OUTER)
                .map(end -> options.find(end)
                        .orElseThrow(() -> new InputException(
                                end.name(), "'shell' needs " + end.name(), "Set inner and outer, or else radii.")))
                .toList();
        if (!ascend(ends)) {
            throw new InputException(
                    OUTER.name(),
                    "the shell runs from the radius " + Numbers.full(ends.get(0)) + " to " + Numbers.full(ends.get(1)),
                    "Give an outer radius above the inner one.");
        }
        return ends;
    }
}
