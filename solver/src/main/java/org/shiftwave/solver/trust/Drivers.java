package org.shiftwave.solver.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Spot;
import org.shiftwave.solver.problem.Problem;

/** Finds all that feeds the solution, and checks each: against the mesh, against the step, and against the layers. */
final class Drivers {
    /** Of very many point sources, this many are checked for their resolution. */
    private static final int MOST_SIGNALS_CHECKED = 32;
    /** A field is followed over time at this many of its loudest places, and heard at this many others. */
    private static final int POSTS = 4;

    private static final int SPOTS_HEARD = 128;
    /** A source is in a layer if this share of its peak is. */
    private static final double SHARE_IN_A_LAYER = 0.1;

    private final ProblemView view;
    private final Objections objections;
    private final SignalResolution signals;
    private final FieldResolution fields;
    private final Givens givens;
    private final double startSize;
    private final List<Driver> found = new ArrayList<>();

    private Drivers(ProblemView view, Objections objections, Givens givens, double startSize) {
        this.view = view;
        this.objections = objections;
        this.givens = givens;
        this.startSize = startSize;
        signals = new SignalResolution(view, objections);
        fields = new FieldResolution(view, objections);
    }

    /** Returns the drivers of one field, in a problem whose start has some size. */
    static List<Driver> check(ProblemView view, Objections objections, Givens givens, double startSize) {
        Drivers drivers = new Drivers(view, objections, givens, startSize);
        drivers.checkSource();
        IntStream.range(0, view.problem.pointSources().size()).forEach(drivers::checkPointSource);
        Arrays.stream(view.perimeter.boundaries(condition -> !condition.isPeriodic()))
                .forEach(drivers::checkData);
        return drivers.found.stream().filter(driver -> driver.largest() > 0).toList();
    }

    private void checkSource() {
        Field source = givens.forcing();
        if (source.isZero()) {
            return;
        }
        String key = givens.key("equation.source");
        // A manufactured source may be rounding alone, and is as well resolved as the solution that it is made for.
        if (view.problem.isManufactured()) {
            Field exact = givens.exact();
            driver(key, "the source", false, exact, Sounding.of(view, exact));
            return;
        }
        Sounding sounding = Sounding.of(view, source);
        List<SignalResolution.Post> posts = postsOf(sounding);
        Driver driver = driver(key, "the source", false, source, sounding);
        if (source.dependsOn(Variable.T)) {
            signals.checkStep(driver, posts, 0);
        }
        fields.holds(
                key,
                driver.name,
                sounding,
                Math.max(sounding.size(), FieldResolution.MARGIN * driver.largest()),
                FieldResolution.LIMIT_OF_A_DERIVATIVE);
        if (view.slabs.exist()) {
            sounding.loudSpots(SHARE_IN_A_LAYER)
                    .filter(view::isWellInsideALayer)
                    .findFirst()
                    .ifPresent(
                            spot -> objections.warn(
                                    key,
                                    Concern.FIELD_IN_LAYER,
                                    "The source reaches into an absorbing layer, at " + view.place(spot)
                                            + ", where its sound is damped at once. Make the mesh larger, or the layer thinner."));
        }
    }

    private void checkPointSource(int index) {
        List<Problem.PointSource> all = view.problem.pointSources();
        Field signal = givens.part(all.get(index).signal());
        Spot spot = view.spotsOfPointSource(index).get(0);
        Driver driver = new Driver(
                view, givens.key("point_source." + index + ".signal"), "the signal", false, signal, List.of(spot));
        found.add(driver);
        List<SignalResolution.Post> posts = new ArrayList<>(List.of(new SignalResolution.Post(spot, Double.NaN)));
        driver.listenThroughout();
        if (index % (1 + all.size() / MOST_SIGNALS_CHECKED) != 0) {
            return;
        }
        view.envelope()
                .narrows(signal, driver.largest())
                .forEach(place -> posts.add(new SignalResolution.Post(spot, place[Narrows.TIME])));
        signals.checkStep(driver, posts, 0);
        // It radiates along every axis, so the slowest crossing counts.
        double crossing = IntStream.range(0, view.dimension())
                .mapToDouble(axis -> view.crossingTime(spot, axis, true))
                .max()
                .orElseThrow();
        signals.checkMesh(driver, posts, 0, unused -> crossing);
    }

    private void checkData(int boundary) {
        Condition condition = view.domain.boundaries().get(boundary);
        Field data = condition.data().map(givens::part).orElseGet(givens::exact);
        if (data.isZero()) {
            new Contradictions(view, objections).checkDataAgainstStart(boundary, data, givens.start(), startSize);
            return;
        }
        boolean own = condition.data().isPresent();
        Sounding sounding = alongBoundary(boundary, data);
        List<SignalResolution.Post> posts = postsOf(sounding);
        Driver driver = driver(
                own ? givens.key(condition.key() + ".data") : givens.exactKey(),
                "the data on " + condition.name(),
                true,
                data,
                sounding);
        // The exact solution on a face may be a mere tail of what is inside.
        double leastSize = own ? 0 : startSize;
        if (data.dependsOn(Variable.T)) {
            signals.checkStep(driver, posts, leastSize);
            signals.checkMesh(
                    driver,
                    posts,
                    leastSize,
                    spot -> own ? crossingTimeInward(spot, boundary, data) : view.crossingTime(spot, false));
        }
        double size = Math.max(leastSize, driver.largest());
        fields.holds(driver.key, driver.name, sounding, size, 2 * Frame.RESOLUTION_LIMIT);
        new Contradictions(view, objections)
                .checkDataAgainstStart(boundary, data, givens.start(), Math.max(size, startSize));
        if (own
                && view.slabs.exist()
                && data.dependsOn(Variable.T)
                && sounding.largest() > 0
                && sounding.loudSpots(SHARE_IN_A_LAYER).allMatch(view::isWellInsideALayer)) {
            objections.warn(
                    driver.key,
                    Concern.FIELD_IN_LAYER,
                    "The data on " + condition.name()
                            + " lie behind an absorbing layer, which damps their wave before it arrives. Leave that side out of absorb.faces.");
        }
    }

    /** Data that are the same all over a face send a wave straight in. Others may send it along the face. */
    private double crossingTimeInward(Spot spot, int boundary, Field data) {
        Face side = view.perimeter.project(spot, boundary).orElseThrow().side();
        double[] normal = view.normal(spot, side);
        boolean uniform = IntStream.range(0, normal.length)
                .allMatch(axis -> Math.abs(normal[axis]) > 0.999 || !data.dependsOn(Variable.coordinate(axis)));
        return uniform ? view.crossingTime(spot, side.axis(), false) : view.crossingTime(spot, false);
    }

    /** Measures data on lines along a boundary. In 1D there are none, and it only looks at the end. */
    private Sounding alongBoundary(int boundary, Field data) {
        Sounding sounding = new Sounding(view, data);
        int lines = Math.max(16, view.budget() / 4 / view.span.points().length);
        List<Perimeter.Point> points = view.perimeter.points(boundary, lines);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < lines; i++) {
            addLine(sounding, points.get(i % points.size()), i, random.nextDouble(view.problem.end()), false);
        }
        for (double[] place :
                new Envelope(view, boundary).narrows(data, Math.max(sounding.largest(), 0.01 * startSize))) {
            Perimeter.Point point = view.domain
                    .geometry()
                    .find(Arrays.copyOf(place, view.dimension()))
                    .flatMap(spot -> view.perimeter.project(spot, boundary))
                    .orElseGet(() -> points.get(random.nextInt(points.size())));
            for (int direction = 0; direction < Math.max(1, view.dimension() - 1); direction++) {
                addLine(sounding, point, direction, place[Narrows.TIME], true);
            }
        }
        return sounding;
    }

    private void addLine(Sounding sounding, Perimeter.Point point, int direction, double time, boolean focused) {
        // Half the lines run just inside, for data that are zero on a wall and act through their slope alone.
        double[] xi = point.spot().xi();
        xi[point.side().axis()] *= !focused && direction / 2 % 2 == 1 ? 1 - 0.02 * view.span.halfLength() : 1;
        Spot spot = new Spot(point.spot().element(), xi);
        int axis = view.dimension() == 1
                ? Transect.NO_AXIS
                : Sides.along(point.side(), direction % (view.dimension() - 1));
        sounding.add(new Transect(spot, axis, time, focused));
    }

    private Driver driver(String key, String name, boolean isData, Field field, Sounding sounding) {
        List<Spot> spots = Stream.concat(
                        loudestFirst(sounding).limit(SPOTS_HEARD / 4),
                        sounding.readings().stream().limit(SPOTS_HEARD))
                .map(Sounding.Reading::loudest)
                .toList();
        Driver driver = new Driver(view, key, name, isData, field, spots);
        sounding.readings()
                .forEach(reading ->
                        driver.hear(reading.line().time(), reading.miss().largest()));
        found.add(driver);
        return driver;
    }

    private static Stream<Sounding.Reading> loudestFirst(Sounding sounding) {
        return sounding.readings().stream()
                .sorted(Comparator.comparingDouble(reading -> -reading.miss().largest()));
    }

    /** Returns the loudest places for the whole run, and each narrow feature for its own time. */
    private static List<SignalResolution.Post> postsOf(Sounding sounding) {
        return Stream.concat(
                        loudestFirst(sounding)
                                .limit(POSTS)
                                .map(reading -> new SignalResolution.Post(reading.loudest(), Double.NaN)),
                        sounding.readings().stream()
                                .map(Sounding.Reading::line)
                                .filter(Transect::focused)
                                .map(line -> new SignalResolution.Post(line.through(), line.time()))
                                .limit(SPOTS_HEARD))
                .toList();
    }
}
