package org.shiftwave.solver.engine;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Port;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.layer.Slabs;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.source.Track;

/** The surroundings of one observer. They come from the mesh and not from the nodes, so every rank has them all. */
final class MeshSurroundings implements Surroundings {
    private static final int POINTS_ALONG_A_SIDE = 3;

    private final Domain domain;
    private final Model model;
    private final Slabs slabs;
    private final BiConsumer<String, String> warnings;
    private final Consumer<InputException> rejections;

    /** Where the points of the latest question lie, since several fields are asked for at the same ones. */
    private double[][] asked = {};

    private List<Optional<ElementPoint>> found = List.of();

    MeshSurroundings(
            Domain domain,
            Model model,
            Slabs slabs,
            BiConsumer<String, String> warnings,
            Consumer<InputException> rejections) {
        this.rejections = rejections;
        this.domain = domain;
        this.model = model;
        this.slabs = slabs;
        this.warnings = warnings;
    }

    @Override
    public double end() {
        return model.problem().end();
    }

    @Override
    public Coefficients coefficients() {
        List<Integer> axes = IntStream.range(0, domain.dimension()).boxed().toList();
        Map<String, Field> sources = new LinkedHashMap<>();
        for (int field = 0; field < model.unknowns().count(); field++) {
            String name = model.unknowns().name(field);
            SourceTerm term = model.sources().get(field);
            boolean ofLoneValue =
                    model.unknowns().count() == 1 && term.interaction().names().equals(List.of(name));
            sources.put(
                    name,
                    ofLoneValue
                            ? term.whole().substitute(name, Field.U)
                            : term.forcing().plus(whereLocalsAct(term)));
        }
        return Coefficients.of(
                        axes.stream().map(model::shift).toList(),
                        axes.stream()
                                .map(row -> axes.stream()
                                        .map(column -> model.b(row, column))
                                        .toList())
                                .toList())
                .withRho(model.rho())
                .withPotential(model.statedPotential())
                .withDamping(model.damping())
                .withSource(Field.ofComponents(sources));
    }

    @Override
    public Field changeInTime() {
        return model.moving().map(medium -> medium.changeInTime(end())).orElse(Field.ZERO);
    }

    private Field whereLocalsAct(SourceTerm term) {
        List<String> locals = model.unknowns().locals();
        Field interaction = term.interaction();
        return interaction.names().stream().noneMatch(locals::contains)
                ? Field.ZERO
                : SourceTerm.withoutFields(interaction.substitute(
                        locals.stream().collect(Collectors.toMap(name -> name, name -> Field.ONE))));
    }

    @Override
    public double[] valuesAt(Field field, double[][] points) {
        Fields.allow("", "the field", field);
        if (!Arrays.deepEquals(points, asked)) {
            Arrays.stream(points).forEach(this::requireDimension);
            found = Arrays.stream(points).map(domain.geometry()::find).toList();
            asked = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
        }
        Points one = domain.geometry().points(1);
        PointSampler sampler = PointSampler.quick(List.of(field), one);
        double[] values = new double[points.length];
        Arrays.fill(values, Double.NaN);
        for (int point = 0; point < values.length; point++) {
            ElementPoint spot = found.get(point).orElse(null);
            if (spot != null) {
                if (sampler.dependsOnPlace()) {
                    one.place(0, spot.element(), spot.xi());
                    sampler.follow();
                }
                values[point] = sampler.values(0)[0];
            }
        }
        return values;
    }

    private void requireDimension(double[] point) {
        if (point.length != domain.dimension()) {
            throw new IllegalArgumentException(
                    "the point " + Numbers.point(point) + " does not fit a " + domain.dimension() + "D mesh");
        }
    }

    @Override
    public boolean isInLayer(double... point) {
        requireDimension(point);
        return slabs.depth(point) > 0;
    }

    @Override
    public List<Side> boundary() {
        List<Side> sides = new ArrayList<>();
        List<Face> faces = Face.all(domain.dimension());
        Points one = domain.geometry().points(1);
        for (long element = 0; element < domain.topology().elements(); element++) {
            for (Face face : faces) {
                int boundary = domain.topology().boundary(element, face);
                if (boundary != Topology.INTERIOR
                        && !domain.boundaries().get(boundary).equals(Revolution.AXIS)) {
                    sides.add(new ElementSide(domain.boundaries().get(boundary), element, face, model, one));
                }
            }
        }
        return sides;
    }

    @Override
    public double drivePhase(double frequency) {
        return domain.boundaries().stream()
                .mapToDouble(condition ->
                        condition.boundary() instanceof Port port && port.isDriven() ? port.phase(frequency) : 0)
                .sum();
    }

    @Override
    public double[][] pointSources() {
        List<Problem.PointSource> sources = model.problem().pointSources();
        return IntStream.range(0, sources.size())
                .boxed()
                .flatMap(index -> sources.get(index).moves()
                        ? Track.of(domain, model, index).stream().map(Track.Station::position)
                        : Stream.of(sources.get(index).at()))
                .map(Doubles::toArray)
                .toArray(double[][]::new);
    }

    @Override
    public void warn(String option, String message) {
        warnings.accept(option, message);
    }

    @Override
    public void reject(String option, String reason, String cure) {
        rejections.accept(new InputException(option, reason, cure));
    }

    private record ElementSide(Condition condition, long element, Face face, Model model, Points one) implements Side {

        @Override
        public String boundary() {
            return condition.name();
        }

        @Override
        public boolean radiates() {
            return condition.boundary().radiates();
        }

        @Override
        public double[] normal() {
            double[] middle = new double[model.dimension()];
            middle[face.axis()] = Sides.sign(face);
            one.place(0, element, middle);
            return one.normal(face, 0);
        }

        @Override
        public Optional<Field> wallMotion() {
            return condition.boundary().wallMotion().map(own -> {
                Field data = condition.data().or(model.problem()::exact).orElse(Field.ZERO);
                return model.unknowns().names().stream()
                        .map(name -> own.component(name)
                                .abs()
                                .plus(normalSlope(data.component(name)).abs()))
                        .reduce(Field.ZERO, Field::plus);
            });
        }

        private Field normalSlope(Field data) {
            if (data.isConstant()) {
                return Field.ZERO;
            }
            double[] normal = normal();
            return IntStream.range(0, normal.length)
                    .mapToObj(axis -> Fields.derivative(condition.key(), data, Variable.coordinate(axis))
                            .times(normal[axis]))
                    .reduce(Field.ZERO, Field::plus);
        }

        @Override
        public double[][] points() {
            double[][] points = Sides.lattice(model.dimension(), face, POINTS_ALONG_A_SIDE);
            for (int point = 0; point < points.length; point++) {
                one.place(0, element, points[point]);
                points[point] = one.physicalPoint(0);
            }
            return points;
        }
    }
}
