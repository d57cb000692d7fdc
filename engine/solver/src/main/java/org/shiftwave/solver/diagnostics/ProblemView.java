package org.shiftwave.solver.diagnostics;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Bounds;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.geometry.BoundingBox;
import org.shiftwave.solver.layer.Slabs;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Locator;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.parts.Parts;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.source.Track;
import org.shiftwave.solver.subject.Subject;

/** A problem as the checks see it. It holds no nodes, so every rank has all of it and finds the same without a message. */
final class ProblemView {
    /** The speed of the flow and that of sound, both along the outward normal of a side. */
    record Speeds(double flow, double sound) {}

    final Domain domain;
    final Model model;
    final Problem problem;
    final boolean startsFromArrays;
    final Parts parts;
    final Slabs slabs;
    final Stencil stencil;
    final BoundarySides sides;
    /** The operator's nodes along an element's axis. */
    final double[] nodes;
    /** The time step, or the longest that an adaptive run may take. */
    final double step;

    private final Map<Integer, List<Track.Station>> tracks = new HashMap<>();
    private final Points point;
    private final Medium medium;
    private @Nullable BoundingBox bounds;

    ProblemView(Domain domain, Model model, Parts parts, Slabs slabs, double step) {
        this.domain = domain;
        this.model = model;
        this.parts = parts;
        this.slabs = slabs;
        this.step = step;
        problem = model.problem();
        startsFromArrays = !problem.initialArrays().isEmpty();
        stencil = Stencil.of(parts.operator());
        nodes = parts.operator().nodes();
        point = domain.geometry().points(1);
        medium = new Medium(model, point);
        sides = new BoundarySides(domain);
    }

    int dimension() {
        return domain.dimension();
    }

    Condition condition(int boundary) {
        return domain.boundaries().get(boundary);
    }

    /** Returns a function's value for each axis. */
    DoubleStream alongAxes(IntToDoubleFunction function) {
        return IntStream.range(0, dimension()).mapToDouble(function);
    }

    /** Returns the components of the shift a. */
    List<Field> shift() {
        return IntStream.range(0, dimension()).mapToObj(model::shift).toList();
    }

    /** Returns whether a field comes from data or a lambda. Unlike a formula, those have no bounds even at one point. */
    boolean isSampled(Field field) {
        Bounds bounds = new Bounds(field);
        double[] centre = domain.geometry().centre(0);
        IntStream.range(0, centre.length)
                .forEach(axis -> bounds.set(Variable.coordinate(axis), centre[axis], centre[axis]));
        return !Double.isFinite(bounds.upper() - bounds.lower());
    }

    /** Returns whether the medium moves anywhere. */
    boolean flows() {
        return !model.isAtRest();
    }

    /** Returns the key to blame for elements that are too large. */
    String meshKey() {
        return domain.mesh().isBox() ? Subject.ELEMENTS.key() : Subject.MESH.key();
    }

    /** Returns the share of a wave's amplitude that the layers take between their inner edge and a physical point. */
    double lossInLayers(double[] position) {
        // The integral of the layer's profile, 30 s d^2 / L^3, over the speed s.
        return slabs.exist() ? -Math.expm1(-10 * Math.pow(Math.max(0, slabs.depth(position)) / slabs.rise(), 3)) : 0;
    }

    /** Returns whether a spot lies so deep in an absorbing layer that a tenth of a wave is lost on the way there. */
    boolean isWellInsideALayer(ElementPoint spot) {
        return lossInLayers(position(spot)) > 0.1;
    }

    /** Returns whether the step was chosen to meet an accuracy, so that it needs no check of its own. */
    boolean hasAccurateStep() {
        return problem.stepRule() == Problem.StepRule.AUTO && Double.isFinite(problem.accuracy());
    }

    boolean isAdaptive() {
        return problem.stepRule() == Problem.StepRule.AUTO
                && parts.integrator().errorControl().isPresent();
    }

    /** Returns how many points a check may sample: enough for a small mesh, and a small share of a large one's nodes. */
    int budget() {
        double all = domain.topology().elements() * Math.pow(nodes.length, dimension());
        return (int) Math.max(6000, Math.min(200_000, all / 16));
    }

    /** Returns the box around the whole mesh. */
    BoundingBox bounds() {
        if (bounds == null) {
            bounds = boxAround(condition -> true);
        }
        return bounds;
    }

    /** Returns the box around the boundaries whose condition passes a test. */
    BoundingBox boxAround(Predicate<Condition> test) {
        BoundingBox box = new BoundingBox(dimension());
        sides.points(test, Math.max(200, budget() / 32)).forEach(one -> box.include(position(one.spot()), 0));
        return box;
    }

    /** Returns the steepest places of a field with some size, in the whole mesh and the whole run. */
    List<SteepestPoints.Place> steepestPoints(Field field, double size) {
        return SteepestPoints.of(field, bounds(), problem.end(), size);
    }

    private void moveTo(ElementPoint spot) {
        point.place(0, spot.element(), spot.xi());
    }

    double[] position(ElementPoint spot) {
        moveTo(spot);
        return point.physicalPoint(0);
    }

    /** Returns a spot's position in words, to four digits of the mesh's extent. */
    String place(ElementPoint spot) {
        double[] position = position(spot);
        double extent = alongAxes(axis -> width(spot, axis)).min().orElseThrow() * stencil.halfLength();
        double unit = Math.pow(10, Math.floor(Math.log10(extent)) - 3);
        return Numbers.point(Arrays.stream(position)
                .map(x -> Math.rint(x / unit) * unit + 0.0)
                .toArray());
    }

    /** Returns a key that is equal for the corners of different elements that lie at one vertex. */
    List<Long> vertex(ElementPoint spot) {
        double unit = 1e-7 * bounds().diagonal();
        // An odd offset keeps round coordinates away from the ties of the rounding.
        return Arrays.stream(position(spot))
                .mapToObj(x -> Math.round(x / unit + 0.123))
                .toList();
    }

    /** Returns the unit normal that points out of a side of a spot's element. */
    double[] normal(ElementPoint spot, Face side) {
        moveTo(spot);
        return point.normal(side, 0);
    }

    /** Returns the physical distance between two opposite sides of a spot's element. */
    double width(ElementPoint spot, int axis) {
        moveTo(spot);
        return domain.geometry().width(spot.element(), axis) / point.steepness(axis, 0);
    }

    /** Returns the medium at a spot, as its point 0. It is valid until the next question. */
    Medium medium(ElementPoint spot) {
        moveTo(spot);
        medium.update();
        return medium;
    }

    /** Returns the speeds at a spot, toward a side of its element. */
    Speeds speeds(ElementPoint spot, Face side) {
        double[] direction = normal(spot, side);
        Medium there = medium(spot);
        double flow = 0;
        double b = 0;
        for (int row = 0; row < direction.length; row++) {
            flow -= there.shift(row, 0) * direction[row];
            for (int column = 0; column < direction.length; column++) {
                b += direction[row] * there.b(row, column, 0) * direction[column];
            }
        }
        return new Speeds(flow, Math.sqrt(b / there.rho(0)));
    }

    /** Returns whether the flow crosses a side at less than the speed of sound. */
    boolean isSubsonicAcross(BoundarySides.Point at) {
        Speeds speeds = speeds(at.spot(), at.side());
        return Math.abs(speeds.flow()) < speeds.sound();
    }

    /** Returns the time that a wave takes to cross a stencil along an element's axis, with the flow or against it. */
    double crossingTime(ElementPoint spot, int axis, boolean upstream) {
        Speeds speeds = speeds(spot, Face.of(axis, true));
        double speed = upstream ? slowestSpeed(spot, axis) : speeds.sound() + Math.abs(speeds.flow());
        return stencil.halfLength() * width(spot, axis) / speed;
    }

    /** Returns the speed of a wave against the flow along an element's axis. */
    double slowestSpeed(ElementPoint spot, int axis) {
        Speeds speeds = speeds(spot, Face.of(axis, true));
        // Near the speed of sound an upstream wave hardly moves, and no mesh is expected to resolve it.
        return Math.max(speeds.sound() - Math.abs(speeds.flow()), 0.3 * speeds.sound());
    }

    /** Returns the shortest time that a wave takes to cross a stencil along any axis. */
    double crossingTime(ElementPoint spot, boolean upstream) {
        return alongAxes(axis -> crossingTime(spot, axis, upstream)).min().orElseThrow();
    }

    /** Returns the places at which a point source is heard, if it moves, and else none. */
    List<Track.Station> track(int index) {
        return problem.pointSources().get(index).moves()
                ? tracks.computeIfAbsent(index, unused -> Track.of(domain, model, index))
                : List.of();
    }

    /** Returns a point source's place in each element that it lies in. One that moves is where it is first heard. */
    List<ElementPoint> spotsOfPointSource(int index) {
        if (!track(index).isEmpty()) {
            return List.of(track(index).get(0).spot());
        }
        return Locator.locate(
                domain, Doubles.toArray(problem.pointSources().get(index).at()));
    }
}
