package org.shiftwave.solver.incident;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/**
 * A problem's incident wave on its mesh. The state is the whole field, so that walls and media scatter the wave without
 * knowing of it. It is part of the start and of the outer boundary's data, and the layers absorb only what departs from it.
 * Every rank finds the same, without a message.
 */
public final class IncidentWave {
    /** The intervals of the signal's table in the time that the wave takes from one node to the next. */
    private static final int INTERVALS_PER_NODE = 8;

    /** The share by which the table begins earlier than the sides' corners need, since curved sides bulge. */
    private static final double MARGIN = 0.2371;

    /** The medium is sampled at so many points, and scatters where it departs from the outer one by this share. */
    private static final int POINTS = 4000;

    private static final double SCATTERING = 0.05;

    private static final int MOST_PLACES = 32;

    private static final String DIRECTION = Subject.INCIDENT.key("direction");

    /** The key that blames the signal. */
    public static final String SIGNAL = Subject.INCIDENT.key("signal");

    /**
     * Where the medium on the outer boundary departs most from a uniform one.
     *
     * @param spot the place
     * @param share by how much
     */
    public record Departure(ElementPoint spot, double share) {}

    final OuterBoundary outer;
    final OuterMedium medium;
    final EndlessWalls walls;
    final SignalTable table;

    /** The state's u for each unit of the table. */
    final double amplitude;

    private final double scale;
    private final Field signal;
    private final Field departure;
    private final Field field;
    private final DoubleSummaryStatistics delays;

    /** The delay with which it meets its first scatterer. */
    private final OptionalDouble contact;

    /**
     * Places a problem's incident wave, if it has one.
     *
     * @throws InputException if it does not suit the equation or the boundary
     */
    public static Optional<IncidentWave> of(Domain domain, Model model) {
        return model.problem().incident().map(incident -> new IncidentWave(domain, model, incident));
    }

    private IncidentWave(Domain domain, Model model, Problem.Incident incident) {
        signal = incident.signal();
        Vector direction = checkedDirection(domain, model, incident);
        List<BoundarySide> sides = BoundarySide.all(domain);
        outer = new OuterBoundary(sides, direction);
        medium = new OuterMedium(domain, model, outer.sides);
        if (!(medium.shift.length() < medium.soundSpeed(medium.shift.length() > 0 ? medium.shift.unit() : direction))) {
            throw new InputException(
                    Subject.INCIDENT.key(),
                    "the stream that it comes through is not subsonic",
                    "Give the wave as the data of the boundary where the flow enters.");
        }
        PlaneWave first = new PlaneWave(medium.slowness(direction), 0, 1);
        walls = new EndlessWalls(outer, medium, first);
        walls.waves.forEach(wave -> checkSymmetries(domain, sides, wave));
        departure = medium.departure(direction, outer.size);
        delays = sides.stream()
                .flatMap(side -> side.corners().stream())
                .flatMapToDouble(corner -> walls.waves.stream().mapToDouble(wave -> wave.delayAt(corner)))
                .summaryStatistics();
        contact = scatterers(domain, sides).mapToDouble(first::delayAt).min();

        Optional<Fluid> potential = model.fluid().filter(fluid -> !fluid.solvesForPressure());
        double span = outer.size * first.slowness().length() + delays.getMax() - delays.getMin();
        double[] depths =
                outer.sides.stream().mapToDouble(BoundarySide::depth).sorted().toArray();
        double spacing = depths[depths.length / 2] / model.problem().degree();
        table = new SignalTable(
                signal,
                potential.isPresent(),
                -delays.getMax() - MARGIN * span,
                span,
                spacing * first.slowness().length() / INTERVALS_PER_NODE);
        // The pressure is -ϱ (φ_t + v·∇φ).
        double stated = potential
                .map(fluid -> -medium.rho / (medium.mean(fluid.density()) * medium.momentum(first.slowness())))
                .orElse(1.0);
        scale = medium.mean(model.scale().factor());
        amplitude = stated * scale;
        // A potential has a free constant. A wall that holds it at 0 needs it to be 0 when the wave arrives.
        double constant = potential.isPresent() ? table.at(-contact.orElse(delays.getMax())) : 0;
        field = walls.waves.stream()
                .map(wave -> Field.T
                        .minus(wave.delay())
                        .through(table)
                        .minus(constant)
                        .times(wave.sign() * amplitude))
                .reduce(Field.ZERO, Field::plus);
    }

    private static Vector checkedDirection(Domain domain, Model model, Problem.Incident incident) {
        Fields.allow(SIGNAL, "the signal", incident.signal(), Variable.T);
        if (model.unknowns().count() > 1 || model.moving().isPresent() || model.hasBackground()) {
            throw new InputException(
                    Subject.INCIDENT.key(),
                    "a plane wave is known only for one field, in a medium that changes neither with time nor with the wave",
                    "Give the wave as the data of an open boundary.");
        }
        double[] direction = Doubles.toArray(incident.direction());
        if (direction.length != domain.dimension()) {
            throw new InputException(
                    DIRECTION,
                    Numbers.point(direction) + " does not fit a " + domain.dimension() + "D mesh",
                    "Give one entry for each axis.");
        }
        return Vector.of(direction, 0, direction.length).unit();
    }

    private static void checkSymmetries(Domain domain, List<BoundarySide> sides, PlaneWave wave) {
        Vector normal = wave.slowness().unit();
        if (domain.revolution()
                .filter(turned -> turned.symmetry().azimuthal() != 0 || Math.abs(normal.y()) > 1e-9)
                .isPresent()) {
            throw new InputException(
                    DIRECTION,
                    "about an axis a plane wave must run along it, with the azimuthal order 0, and no endless wall may turn it",
                    "Give [1, 0] or [-1, 0], or use a 3D mesh.");
        }
        Points point = domain.geometry().points(1);
        for (BoundarySide side : sides) {
            if (side.condition().isPeriodic()) {
                NeighbourSide across = Objects.requireNonNull(
                        domain.topology().across(side.spot().element(), side.face()));
                point.place(
                        0,
                        across.element(),
                        across.carry(side.face(), side.spot().xi()));
                Vector period =
                        Vector.of(point.physicalPoint(0), 0, domain.dimension()).minus(side.middle());
                if (Math.abs(period.dot(normal)) > 1e-6 * (period.length() + side.depth())) {
                    throw new InputException(
                            DIRECTION,
                            "the wave is not periodic: it reaches " + side.describe()
                                    + ", at another time than its partner",
                            "Let it run along the periodic faces, or make them open.");
                }
            }
        }
    }

    /** Returns points of the bodies, and of where the medium is another. */
    private Stream<Vector> scatterers(Domain domain, List<BoundarySide> sides) {
        List<Vector> points = new ArrayList<>();
        sides.stream()
                .filter(side -> !side.isOpen() && !side.condition().isPeriodic())
                .filter(side -> !walls.fit(side))
                .forEach(side -> points.addAll(side.corners()));
        SplittableRandom random = new SplittableRandom(1);
        List<ElementPoint> spots = Stream.generate(() -> new ElementPoint(
                        random.nextLong(domain.topology().elements()),
                        random.doubles(domain.dimension(), -1, 1).toArray()))
                .limit(departure.isConstant() ? 0 : POINTS)
                .toList();
        double[] shares = medium.valuesAt(departure, spots);
        Points point = domain.geometry().points(1);
        for (int spot = 0; spot < shares.length; spot++) {
            if (shares[spot] > SCATTERING) {
                point.place(0, spots.get(spot).element(), spots.get(spot).xi());
                points.add(Vector.of(point.physicalPoint(0), 0, domain.dimension()));
            }
        }
        return points.stream();
    }

    /** Returns the state's u in the wave and its images, as a field of position and time. */
    public Field field() {
        return field;
    }

    /** Returns the rate of that u. */
    public Field rate() {
        return field.derivative(Variable.T).orElseThrow();
    }

    /** Returns the state's w in them. */
    public Field momentum() {
        return rate().times(medium.momentum(walls.waves.get(0).slowness()));
    }

    /** Returns what the wave adds to a boundary's data, which are stated without the equation's scale. */
    public Field dataOn(Condition condition) {
        return outer.boundaries.contains(condition.name()) ? field.dividedBy(scale) : Field.ZERO;
    }

    /** Returns the middles of the outer boundary's sides. */
    public List<ElementPoint> outerSpots() {
        return outer.sides.stream().map(BoundarySide::spot).toList();
    }

    /** Returns the signal at places from where the wave enters the mesh to where it leaves, which between them hear all of it in a run. */
    public List<Field> signals(double end) {
        int steps = (int) Math.max(1, Math.min(MOST_PLACES, Math.ceil(passage() / end)));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> delayed(delays.getMin() + passage() * step / steps))
                .toList();
    }

    /** Returns the signal as the wave carries it, a field of position and time. */
    public Field travellingSignal() {
        return signal.substitute(Variable.T, Field.T.minus(walls.waves.get(0).delay()));
    }

    /** Returns the signal where the wave meets its first scatterer, if there is any. */
    public Optional<Field> signalAtContact() {
        return contact.stream().mapToObj(this::delayed).findAny();
    }

    private Field delayed(double delay) {
        return signal.substitute(Variable.T, Field.T.minus(delay));
    }

    /** Returns the time that the wave takes to cross the mesh. */
    public double passage() {
        return delays.getMax() - delays.getMin();
    }

    /** Returns how far the medium on the outer boundary is from the uniform one that the wave needs. */
    public Departure departure() {
        List<ElementPoint> spots = outerSpots();
        double[] shares = medium.valuesAt(departure, spots);
        int worst =
                IntStream.range(0, shares.length).reduce(0, (best, spot) -> shares[spot] > shares[best] ? spot : best);
        return new Departure(spots.get(worst), shares[worst]);
    }
}
