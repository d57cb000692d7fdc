package org.shiftwave.solver.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.geometry.BoundingBox;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.source.Track;
import org.shiftwave.solver.subject.Subject;

/** Finds the sources and the boundary data, and checks each: against the mesh, against the step, and against the layers. */
final class ExcitationChecks {
    /** Of very many point sources, this many are checked for their resolution. */
    private static final int MOST_SIGNALS_CHECKED = 32;
    /** A field is followed over time at this many of its peaks, and sampled at this many others. */
    private static final int PEAKS_FOLLOWED = 4;

    private static final int SPOTS_SAMPLED = 128;
    /** A source is in a layer if the layer takes this share of its peak. */
    private static final double SHARE_IN_A_LAYER = 0.1;

    private final ProblemView view;
    private final Findings findings;
    private final SignalResolution signals;
    private final FieldResolution fields;
    private final FieldFormulas formulas;
    private final double startSize;
    private final List<Excitation> found = new ArrayList<>();

    private ExcitationChecks(ProblemView view, Findings findings, FieldFormulas formulas, double startSize) {
        this.view = view;
        this.findings = findings;
        this.formulas = formulas;
        this.startSize = startSize;
        signals = new SignalResolution(view, findings);
        fields = new FieldResolution(view, findings);
    }

    /** Returns the excitations of one field, in a problem whose start has some size. */
    static List<Excitation> check(ProblemView view, Findings findings, FieldFormulas formulas, double startSize) {
        ExcitationChecks excitations = new ExcitationChecks(view, findings, formulas, startSize);
        excitations.checkSource();
        IntStream.range(0, view.problem.pointSources().size()).forEach(excitations::checkPointSource);
        Arrays.stream(view.sides.boundaries(condition -> !condition.isPeriodic()))
                .forEach(excitations::checkData);
        return excitations.found.stream()
                .filter(excitation -> excitation.largest() > 0)
                .toList();
    }

    private void checkSource() {
        Field source = formulas.forcing();
        if (source.isZero()) {
            return;
        }
        String key = formulas.key(Subject.SOURCE.key());
        // A manufactured source may be rounding alone, and is as well resolved as the solution that it is made for.
        if (view.problem.isManufactured()) {
            Field exact = formulas.exact();
            excitation(key, "the source", false, exact, FieldSamples.of(view, exact));
            return;
        }
        FieldSamples sampled = FieldSamples.of(view, source);
        List<SignalResolution.SamplePoint> points = samplePointsOf(sampled);
        Excitation excitation = excitation(key, "the source", false, source, sampled);
        if (source.dependsOn(Variable.T)) {
            signals.checkStep(excitation, points, 0);
        }
        double size = Math.max(sampled.size(), FieldResolution.MARGIN * excitation.largest());
        fields.check(key, excitation.name, sampled, size, FieldResolution.LIMIT_OF_A_DERIVATIVE);
        if (view.slabs.exist()) {
            sampled.samples().stream()
                    .filter(sample -> isLostInALayer(source, sample, sampled.largest()))
                    .findFirst()
                    .ifPresent(sample -> findings.refuse(
                            key,
                            Topic.FIELD_IN_LAYER,
                            "the source lies in an absorbing layer at " + view.place(sample.peak())
                                    + ", where its waves are damped at once",
                            "Make the mesh larger, or the layer thinner."));
        }
    }

    /** A source that stays the same on the way through a layer, as that of a plane wave does, is continued exactly. */
    private boolean isLostInALayer(Field source, FieldSamples.Sample sample, double size) {
        double[] position = view.position(sample.peak());
        double loss = view.lossInLayers(position);
        if (loss * sample.error().largest() <= SHARE_IN_A_LAYER * size) {
            return false;
        }
        double[][] quiet = view.slabs.quietBox();
        Arrays.setAll(position, axis -> Math.max(quiet[0][axis], Math.min(quiet[1][axis], position[axis])));
        return view.domain
                .geometry()
                .find(position)
                .map(edge -> FieldEvaluator.of(
                        view.domain,
                        source,
                        List.of(sample.peak(), edge),
                        sample.line().time()))
                .map(values -> loss * Math.abs(values[0] - values[1]) > SHARE_IN_A_LAYER * size)
                .orElse(true);
    }

    private void checkPointSource(int index) {
        List<Problem.PointSource> all = view.problem.pointSources();
        Field signal = formulas.part(all.get(index).signal());
        ElementPoint spot = view.spotsOfPointSource(index).get(0);
        String key = formulas.key(Subject.POINT_SOURCE.key(index, "signal"));
        Excitation excitation = new Excitation(view, key, "the signal", false, signal, List.of(spot));
        found.add(excitation);
        excitation.sampleWholeRun();
        if (index % (1 + all.size() / MOST_SIGNALS_CHECKED) != 0) {
            return;
        }
        // It radiates along every axis, so the slowest crossing counts.
        Optional<Track.Station> worst =
                view.track(index).stream().max(Comparator.comparingDouble(this::crossingTimeAhead));
        signals.checkAt(
                excitation,
                signal,
                worst.map(Track.Station::spot).orElse(spot),
                0,
                worst.map(this::crossingTimeAhead)
                        .orElseGet(() -> view.alongAxes(axis -> view.crossingTime(spot, axis, true))
                                .max()
                                .orElseThrow()));
    }

    /** Returns the time for which a source that moves must sound to fill a stencil ahead of it. */
    private double crossingTimeAhead(Track.Station station) {
        return view.stencil.halfLength() * station.width() / station.soundSpeed() * Track.compression(station.mach());
    }

    private void checkData(int boundary) {
        Condition condition = view.condition(boundary);
        Field data = condition.data().map(formulas::value).orElseGet(formulas::exact);
        if (data.isZero()) {
            new BoundaryChecks(view, findings).checkDataAgainstStart(boundary, data, formulas.start(), startSize);
            return;
        }
        boolean own = condition.data().isPresent();
        FieldSamples sampled = alongBoundary(boundary, data);
        List<SignalResolution.SamplePoint> points = samplePointsOf(sampled);
        Excitation excitation = excitation(
                own ? formulas.key(condition.key() + ".data") : formulas.exactKey(),
                "the data on " + condition.name(),
                true,
                data,
                sampled);
        // The exact solution on a face may be a mere tail of what is inside.
        double leastSize = own ? 0 : startSize;
        if (data.dependsOn(Variable.T)) {
            signals.checkStep(excitation, points, leastSize);
            signals.checkMesh(
                    excitation,
                    points,
                    leastSize,
                    spot -> own ? crossingTimeInward(spot, boundary, data) : view.crossingTime(spot, false));
        }
        double size = Math.max(leastSize, excitation.largest());
        fields.check(excitation.key, excitation.name, sampled, size, 2 * Frame.RESOLUTION_LIMIT);
        new BoundaryChecks(view, findings)
                .checkDataAgainstStart(boundary, data, formulas.start(), Math.max(size, startSize));
        if (own
                && view.slabs.exist()
                && data.dependsOn(Variable.T)
                && sampled.largest() > 0
                && sampled.spotsAbove(SHARE_IN_A_LAYER).allMatch(view::isWellInsideALayer)) {
            findings.refuse(
                    excitation.key,
                    Topic.FIELD_IN_LAYER,
                    "the data on " + condition.name()
                            + " lie behind an absorbing layer, which damps their wave before it arrives",
                    "Leave that side out of " + Subject.LAYER_FACES + ".");
        }
    }

    /** Data that are the same all over a face send a wave straight in. Others may send it along the face. */
    private double crossingTimeInward(ElementPoint spot, int boundary, Field data) {
        Face side = view.sides.project(spot, boundary).orElseThrow().side();
        double[] normal = view.normal(spot, side);
        boolean uniform = IntStream.range(0, normal.length)
                .allMatch(axis -> Math.abs(normal[axis]) > 0.999 || !data.dependsOn(Variable.coordinate(axis)));
        return uniform ? view.crossingTime(spot, side.axis(), false) : view.crossingTime(spot, false);
    }

    /** Measures data on lines along a boundary. In 1D there are none, and it only samples the end point. */
    private FieldSamples alongBoundary(int boundary, Field data) {
        FieldSamples sampled = new FieldSamples(view, data);
        int lines = Math.max(16, view.budget() / 4 / view.stencil.points().length);
        List<BoundarySides.Point> points = view.sides.points(boundary, lines);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < lines; i++) {
            addLine(sampled, points.get(i % points.size()), i, random.nextDouble(view.problem.end()), false);
        }
        BoundingBox box = view.boxAround(view.condition(boundary)::equals);
        double size = Math.max(sampled.largest(), 0.01 * startSize);
        for (SteepestPoints.Place place : SteepestPoints.of(data, box, view.problem.end(), size)) {
            BoundarySides.Point point = place.in(view.domain)
                    .flatMap(spot -> view.sides.project(spot, boundary))
                    .orElseGet(() -> points.get(random.nextInt(points.size())));
            for (int direction = 0; direction < Math.max(1, view.dimension() - 1); direction++) {
                addLine(sampled, point, direction, place.time(), true);
            }
        }
        return sampled;
    }

    private void addLine(FieldSamples sampled, BoundarySides.Point point, int direction, double time, boolean focused) {
        // Half the lines run just inside, for data that are zero on a wall and act through their slope alone.
        double[] xi = point.spot().xi();
        xi[point.side().axis()] *= !focused && direction / 2 % 2 == 1 ? 1 - 0.02 * view.stencil.halfLength() : 1;
        ElementPoint spot = new ElementPoint(point.spot().element(), xi);
        int axis = view.dimension() == 1
                ? SampleLine.NO_AXIS
                : Sides.along(point.side(), direction % (view.dimension() - 1));
        sampled.add(new SampleLine(spot, axis, time, focused));
    }

    private Excitation excitation(String key, String name, boolean isData, Field field, FieldSamples sampled) {
        List<ElementPoint> spots = Stream.concat(
                        largestFirst(sampled).limit(SPOTS_SAMPLED / 4),
                        sampled.samples().stream().limit(SPOTS_SAMPLED))
                .map(FieldSamples.Sample::peak)
                .toList();
        Excitation excitation = new Excitation(view, key, name, isData, field, spots);
        sampled.samples()
                .forEach(sample ->
                        excitation.record(sample.line().time(), sample.error().largest()));
        found.add(excitation);
        return excitation;
    }

    private static Stream<FieldSamples.Sample> largestFirst(FieldSamples sampled) {
        return sampled.samples().stream()
                .sorted(Comparator.comparingDouble(sample -> -sample.error().largest()));
    }

    /** Returns the peaks for the whole run, and each narrow feature for its own time. */
    private static List<SignalResolution.SamplePoint> samplePointsOf(FieldSamples sampled) {
        return Stream.concat(
                        largestFirst(sampled)
                                .limit(PEAKS_FOLLOWED)
                                .map(sample -> new SignalResolution.SamplePoint(sample.peak(), Double.NaN)),
                        sampled.samples().stream()
                                .map(FieldSamples.Sample::line)
                                .filter(SampleLine::focused)
                                .map(line -> new SignalResolution.SamplePoint(line.through(), line.time()))
                                .limit(SPOTS_SAMPLED))
                .toList();
    }
}
