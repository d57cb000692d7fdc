package org.shiftwave.equations.potential;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Elements;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.equations.potential.ElementSpace.BoundaryPoint;
import org.shiftwave.equations.potential.ElementSpace.Facet;

/** The steady flow of air without vorticity or circulation that a stream, and some given outflows, drive through a mesh. */
public final class PotentialFlow {
    /** The option that gives the stream. */
    public static final Option<List<Double>> STREAM = Option.numbers(
                    "stream", "for a potential flow: the uniform velocity far away, or at a duct's inlet")
            .optional();

    /** The option that gives the flow through some boundaries. */
    public static final Option<SortedMap<String, Double>> OUTFLOW = Option.namedNumbers(
                    "outflow", "for a potential flow: the speed out through some boundaries, as { fan = 120 }")
            .optional();

    /** The name of the option that asks for this flow. */
    static final String FLOW = "flow";

    /** Normals or velocities that differ by this share are not alike. */
    private static final double UNLIKE = 1e-4;

    private final Fluid outside;
    private final Stream stream;

    /**
     * Reads the options.
     *
     * @param still the fluid at rest, with the stream's uniform density and speed of sound
     * @param revolved whether the mesh is the section of a body of revolution
     */
    public PotentialFlow(Options options, Fluid still, boolean revolved) {
        double sound = still.soundSpeed().constantValue();
        int dimension = still.flow().size();
        if (!options.isGiven(STREAM) && !options.isGiven(OUTFLOW)) {
            throw new InputException(
                    FLOW, "nothing drives the potential flow", "Give stream, the velocity far away or at the inlet.");
        }
        List<Double> given = options.find(STREAM).orElseGet(() -> Collections.nCopies(dimension, 0.0));
        if (given.size() != dimension) {
            throw new InputException(
                    STREAM.name(),
                    "it has " + given.size() + (given.size() == 1 ? " entry" : " entries") + " but the mesh is "
                            + dimension + "D",
                    "Give one for each axis.");
        }
        if (revolved && given.get(1) != 0) {
            throw new InputException(
                    STREAM.name(),
                    "a stream across the axis has no symmetry about it",
                    "Give 0 as its second entry, or use a 3D mesh.");
        }
        Map<String, Double> outflows = new TreeMap<>();
        options.find(OUTFLOW).ifPresent(speeds -> speeds.forEach((name, speed) -> outflows.put(name, speed / sound)));
        stream = new Stream(given.stream().mapToDouble(part -> part / sound).toArray(), outflows, revolved);
        requireSubsonic(STREAM.name(), stream.speed(), sound);
        outflows.forEach((name, speed) -> requireSubsonic(OUTFLOW.name() + "." + name, speed, sound));
        outside = new Fluid(
                still.density(),
                still.soundSpeed(),
                given.stream().map(part -> Field.of(part.doubleValue())).toList(),
                still.crossSection(),
                still.solvesForPressure());
    }

    private void requireSubsonic(String key, double speed, double sound) {
        if (speed * speed >= stream.gas().sonicSquared()) {
            throw new InputException(
                    key,
                    "a speed of " + Numbers.brief(Math.abs(speed) * sound, 4)
                            + " is sonic or supersonic, and a potential flow must be subsonic",
                    "Give a lower one, in the units of sound_speed.");
        }
    }

    /** Returns the uniform stream, which stands in for the flow until there is a mesh. */
    public Fluid outside() {
        return outside;
    }

    /**
     * Computes the flow, with its density and speed of sound.
     *
     * @throws InputException if it has no way through the mesh, or turns supersonic
     */
    public Fluid on(Elements mesh) {
        Field section = stream.revolved() ? outside.crossSection().times(Field.Y.abs()) : outside.crossSection();
        ElementSpace space = new ElementSpace(mesh, section);
        checkSection(space);
        stream.outflows().keySet().forEach(name -> checkOutflow(space.facets, name));
        int[] numbers = isTurned(space) ? mesh.numbering(space.basis.nodes.length, false) : space.numbers;
        MassBalance balance = new MassBalance(space, stream);
        if (!balance.isOpen() && stream.speed() > 0) {
            throw new InputException(
                    STREAM.name(),
                    "the stream has no way into the mesh",
                    "It passes only where a boundary is open or a port. For any other that is not a wall, give the speed"
                            + " under outflow, as in { inlet = -30, outlet = 30 }.");
        }
        double[][] velocity = balance.solve();
        Smoothing.apply(space, numbers, velocity);
        List<Field> mach = Arrays.stream(velocity)
                .map(component -> mesh.field(space.basis.nodes, component))
                .toList();
        Field temperature = stream.gas()
                .temperature(mach.stream().map(part -> part.times(part)).reduce(Field.ZERO, Field::plus));
        return new Fluid(
                outside.density().times(Gas.density(temperature)),
                outside.soundSpeed().times(temperature.sqrt()),
                mach.stream().map(outside.soundSpeed()::times).toList(),
                outside.crossSection(),
                outside.solvesForPressure());
    }

    /** The solver checks the cross-section only after the flow needs it. */
    private void checkSection(ElementSpace space) {
        for (int point = 0; !stream.revolved() && point < space.volumes.length; point++) {
            if (!(space.volumes[point] > 0 && Double.isFinite(space.volumes[point]))) {
                throw new InputException(
                        "cross_section",
                        "cross_section is not positive at " + Numbers.point(space.position(point)),
                        "Give one that is positive everywhere.");
            }
        }
    }

    private static void checkOutflow(List<Facet> facets, String name) {
        String key = OUTFLOW.name() + "." + name;
        List<String> passable = facets.stream()
                .filter(facet -> isPassable(facet.side().condition()))
                .map(facet -> facet.side().name())
                .distinct()
                .sorted()
                .toList();
        if (!passable.contains(name)) {
            boolean exists =
                    facets.stream().anyMatch(facet -> facet.side().name().equals(name));
            throw new InputException(
                    key,
                    exists
                            ? "'" + name + "' is a wall or periodic, so no flow leaves through it"
                            : "the mesh has no boundary '" + name + "'",
                    passable.isEmpty()
                            ? "Make it open, or a port."
                            : "Name one of " + String.join(", ", passable) + ".");
        }
    }

    private static boolean isPassable(Boundary condition) {
        return !condition.isSolid() && !condition.joinsOppositeFaces();
    }

    /** Returns whether periodic faces are turned against each other, and refuses a stream that the turn would change. */
    private boolean isTurned(ElementSpace space) {
        Map<Integer, double[]> gaps = new HashMap<>();
        for (Facet facet : space.facets) {
            for (BoundaryPoint point :
                    facet.side().condition().joinsOppositeFaces() ? facet.points() : List.<BoundaryPoint>of()) {
                Multigrid.addMultiple(
                        gaps.computeIfAbsent(point.unknown(), unused -> new double[space.dimension]),
                        1,
                        point.normal());
            }
        }
        if (gaps.values().stream()
                .anyMatch(gap -> Math.abs(Multigrid.dot(gap, stream.velocity())) > UNLIKE * stream.speed())) {
            throw new InputException(
                    STREAM.name(),
                    "the periodic faces are turned against each other, and the stream is not along the axis of that turn",
                    "Give a stream along it, or mesh the whole ring.");
        }
        return gaps.values().stream().anyMatch(gap -> Multigrid.dot(gap, gap) > UNLIKE * UNLIKE);
    }
}
