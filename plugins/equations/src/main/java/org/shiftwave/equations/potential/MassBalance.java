package org.shiftwave.equations.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.equations.potential.ElementSpace.Facet;

/**
 * The equation div(ϱ v) = 0 for the disturbance φ in v = stream + ∇φ, solved by Newton's method. While the flow is subsonic
 * each step is a positive definite problem. All is in one order on one thread, so it has the same bits in every run.
 */
final class MassBalance {
    /** The shares of its residual that the whole iteration leaves, and that one step's linear solution does. */
    private static final double TOLERANCE = 1e-8;

    private static final double STEP_TOLERANCE = 0.02;

    /** Rounding leaves about this share of the stream's own terms. */
    private static final double ROUNDING = 1e-13;

    private static final int MOST_STEPS = 50;
    private static final int MOST_LINEAR_STEPS = 300;
    private static final int MOST_HALVINGS = 6;

    /** The far stream's dipole has settled after this many steps, or is of no use. */
    private static final int FITTED_STEPS = 8;

    /** The steps approach the speeds from below, so a flow that is sonic in this many in a row stays so. */
    private static final int SONIC_STEPS = 3;

    private final ElementSpace space;
    private final Stream stream;
    private final Gas gas;
    private final List<Openings> parts = new ArrayList<>();
    private final double[] grounds;
    private final Multigrid multigrid;

    /** At each point, as of the latest residual: the velocity by axis, and the density. */
    private final double[][] velocity;

    private final double[] density;
    private int fastest;

    MassBalance(ElementSpace space, Stream stream) {
        this.space = space;
        this.stream = stream;
        gas = stream.gas();
        grounds = new double[space.unknowns];
        findOpenings();
        multigrid = new Multigrid(new Network(grounds, space::link));
        velocity = new double[space.dimension][space.numbers.length];
        density = new double[space.numbers.length];
    }

    /** A part that lies in no stream is grounded at one unknown, through which its balanced flows send nothing. */
    private void findOpenings() {
        Partition connected = new Partition(space.unknowns);
        for (int point = 0; point < space.numbers.length; point++) {
            connected.join(space.numbers[point], space.numbers[point - point % space.perElement]);
        }
        Map<Integer, List<Facet>> facets = new LinkedHashMap<>();
        for (Facet facet : space.facets) {
            facets.computeIfAbsent(connected.leader(facet.points().get(0).unknown()), unused -> new ArrayList<>())
                    .add(facet);
        }
        double[] links = new double[space.unknowns];
        space.link((one, other, conductance) -> links[one] += conductance);
        facets.forEach((leader, own) -> {
            Openings part = new Openings(own, stream);
            parts.add(part);
            part.far().ifPresentOrElse(far -> far.addGrounds(grounds), () -> grounds[leader] = links[leader]);
        });
    }

    /** Returns whether the flow has a way into the mesh. */
    boolean isOpen() {
        return parts.stream().anyMatch(Openings::exist)
                || space.facets.stream()
                        .anyMatch(facet -> facet.side().condition().joinsOppositeFaces());
    }

    /** Returns the velocity at each point, by axis. */
    double[][] solve() {
        double[] disturbance = new double[space.unknowns];
        double[] residual = residual(disturbance);
        double enough = TOLERANCE * multigrid.norm(residual)
                + ROUNDING
                        * stream.speed()
                        * Math.sqrt(Arrays.stream(space.volumes).sum());
        int sonic = 0;
        for (int step = 0; multigrid.norm(residual) > enough && sonic < SONIC_STEPS; step++) {
            if (step == MOST_STEPS) {
                requireSubsonic();
                throw new InputException(
                        PotentialFlow.FLOW,
                        "the potential flow does not converge in " + MOST_STEPS + " steps",
                        "Improve the mesh's worst elements, or lower the speeds.");
            }
            // The first step is that of a liquid. A gas's would overshoot where a fast stream widens.
            boolean compressible = step > 0;
            double[] change =
                    multigrid.solve(trial -> slope(trial, compressible), residual, STEP_TOLERANCE, MOST_LINEAR_STEPS);
            residual = descend(disturbance, change, compressible ? multigrid.norm(residual) : Double.POSITIVE_INFINITY);
            if (step < FITTED_STEPS
                    && parts.stream().anyMatch(part -> part.far().isPresent())) {
                parts.forEach(part -> part.far().ifPresent(far -> far.fit(disturbance)));
                residual = residual(disturbance);
            }
            sonic = squaredSpeed(fastest) > gas.sonicSquared() ? sonic + 1 : 0;
        }
        requireSubsonic();
        return velocity;
    }

    /** Subtracts a change, or as much of it as brings the residual below a size, and returns the new residual. */
    private double[] descend(double[] disturbance, double[] change, double size) {
        Multigrid.addMultiple(disturbance, -1, change);
        double[] residual = residual(disturbance);
        for (int halving = 1; halving <= MOST_HALVINGS && !(multigrid.norm(residual) < size); halving++) {
            Multigrid.addMultiple(disturbance, Math.scalb(1.0, -halving), change);
            residual = residual(disturbance);
        }
        return residual;
    }

    private void requireSubsonic() {
        if (!(squaredSpeed(fastest) <= gas.sonicSquared())) {
            throw new InputException(
                    (stream.outflows().isEmpty() ? PotentialFlow.STREAM : PotentialFlow.OUTFLOW).name(),
                    "the flow turns supersonic at " + Numbers.point(space.position(fastest))
                            + ", where it would have shocks, which a potential flow lacks",
                    "Lower the speed. If that place is a sharp edge, round it: a potential flow is infinitely fast there.");
        }
    }

    private double squaredSpeed(int point) {
        double squared = 0;
        for (double[] component : velocity) {
            squared += component[point] * component[point];
        }
        return squared;
    }

    /** Returns the mass that gathers at each unknown, and keeps the flow at the points. */
    private double[] residual(double[] disturbance) {
        fastest = 0;
        double[] sums = space.weakDivergence(disturbance, (first, vectors) -> {
            for (int node = 0, point = first; node < space.perElement; node++, point++) {
                for (int axis = 0; axis < vectors.length; axis++) {
                    velocity[axis][point] = stream.velocity()[axis] + vectors[axis][node];
                }
                density[point] = gas.density(squaredSpeed(point));
                fastest = squaredSpeed(point) <= squaredSpeed(fastest) ? fastest : point;
                for (int axis = 0; axis < vectors.length; axis++) {
                    vectors[axis][node] = density[point] * velocity[axis][point];
                }
            }
        });
        parts.forEach(part -> part.subtractOutflow(sums));
        return grounded(sums, disturbance);
    }

    /** Returns the change in the residual for a change in φ. The mass flux changes by ϱ (1 - v vᵀ/c²) times its gradient. */
    private double[] slope(double[] change, boolean compressible) {
        double limit = compressible ? gas.sonicSquared() : 0;
        double[] sums = space.weakDivergence(change, (first, vectors) -> {
            for (int node = 0, point = first; node < space.perElement; node++, point++) {
                double squared = squaredSpeed(point);
                double along = 0;
                for (int axis = 0; axis < vectors.length; axis++) {
                    along += velocity[axis][point] * vectors[axis][node];
                }
                along = squared < limit ? along / gas.temperature(squared) : 0;
                for (int axis = 0; axis < vectors.length; axis++) {
                    vectors[axis][node] = density[point] * (vectors[axis][node] - along * velocity[axis][point]);
                }
            }
        });
        return grounded(sums, change);
    }

    private double[] grounded(double[] sums, double[] potentials) {
        for (int unknown = 0; unknown < sums.length; unknown++) {
            sums[unknown] += grounds[unknown] * potentials[unknown];
        }
        return sums;
    }
}
