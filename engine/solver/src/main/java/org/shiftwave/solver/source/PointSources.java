package org.shiftwave.solver.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Monopole;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Location;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.source.Impulses.Impulse;
import org.shiftwave.solver.source.MovingSources.Share;
import org.shiftwave.solver.subject.Subject;

/** The point sources of one field, with the meaning that the equation's {@link Monopole} gives their signals. */
final class PointSources {

    private final Grid grid;

    private final Model model;
    private final Monopole monopole;

    /** The signals, followed by their rates if the equation takes those. */
    private final List<Field> signals = new ArrayList<>();

    private final List<Double> jumpsAtStart = new ArrayList<>();
    /** By tile, those of the sources that stand still. */
    private final List<List<Share>> standing = new ArrayList<>();

    private final Map<Integer, LineArray> arrays = new TreeMap<>();
    private final List<Share> movingAtStart;
    private final List<Integer> insideElements = new ArrayList<>();

    /** Locates the point sources of one field. */
    PointSources(Grid grid, Model model, int field) {
        this.grid = grid;
        this.model = model;
        monopole = model.monopole();

        List<Problem.PointSource> points = model.problem().pointSources();
        for (int index = 0; index < points.size(); index++) {
            Field signal =
                    model.unknowns().part(keyOfSignal(index), points.get(index).signal(), field);
            Fields.allow(keyOfSignal(index), "the signal", signal, Variable.T);
            signals.add(signal);
        }
        for (int index = 0; monopole.differentiated() && index < points.size(); index++) {
            SignalRate rate = new SignalRate(
                    keyOfSignal(index), signals.get(index), model.problem().end());
            signals.add(rate.rate);
            jumpsAtStart.add(rate.jumpAtStart);
        }
        grid.tiling().tiles().forEach(tile -> standing.add(new ArrayList<>()));
        Impulses spread = new Impulses(grid, model);
        for (int index = 0; index < points.size(); index++) {
            if (points.get(index).moves()) {
                arrays.put(
                        index,
                        new LineArray(
                                grid.domain(),
                                points.get(index).path(),
                                Track.of(grid.domain(), model, index),
                                grid.operator(),
                                model.problem().end()));
                insideElements.add(index);
            } else {
                place(index, points.get(index), spread);
            }
        }
        movingAtStart = new MovingSources(grid, model, arrays).at(0);
    }

    private static String keyOfSignal(int index) {
        return Subject.POINT_SOURCE.key(index, "signal");
    }

    private void place(int index, Problem.PointSource point, Impulses spread) {
        String key = Subject.POINT_SOURCE.key(index);
        Location location;
        try {
            location = new Location(
                    grid, point.at().stream().mapToDouble(Double::doubleValue).toArray());
        } catch (InputException refusal) {
            throw refusal.under(key + ".at");
        }
        // The flow makes a dipole of a differentiated source, which reaches into the elements from a face too.
        if (location.shares() == 1 || (monopole.differentiated() && !model.isAtRest())) {
            insideElements.add(index);
        }
        spread.of(index, location)
                .forEach(impulse -> standing.get(impulse.tile()).add(new Share(impulse, 1, 0)));
    }

    /** Adds to a tile's W the impulse that the rate of a signal holds, if the signal does not start from 0. */
    void switchOn(Tile tile, Slice w) {
        int sources = model.problem().pointSources().size();
        List<Share> all = new ArrayList<>(standing.get(tile.id()));
        all.addAll(movingAtStart);
        for (Share share : all) {
            Impulse impulse = share.impulse();
            if (impulse.signal() >= sources && impulse.tile() == tile.id()) {
                double strength = share.weight() * jumpsAtStart.get(impulse.signal() - sources);
                Slice block = w.plus(grid.layout()
                        .elementOffset(impulse.block() * grid.layout().elements()));
                for (int node = 0; node < impulse.offsets().length; node++) {
                    int offset = impulse.offsets()[node];
                    block.set(offset, block.get(offset) + strength * impulse.weights()[node]);
                }
            }
        }
    }

    /** Returns the numbers of the point sources that lie on no face between elements. */
    List<Integer> insideElements() {
        return insideElements;
    }

    /** The scratch with which one thread adds them. */
    final class Worker {
        private final Sampler signal = new Sampler(signals, 1);
        private final @Nullable MovingSources moving = arrays.isEmpty() ? null : new MovingSources(grid, model, arrays);
        private List<Share> moved = List.of();

        void setTime(double time) {
            signal.set(Variable.T, time);
            if (moving != null) {
                moved = moving.at(time);
            }
        }

        /** Adds the point sources in a block to the rate of W. */
        void add(Tile tile, int block, Operands operands) {
            add(standing.get(tile.id()), tile, block, operands);
            add(moved, tile, block, operands);
        }

        /** The rate of a weighted signal has a term in that of the weight. */
        private double strength(Share share) {
            int index = share.impulse().signal();
            int ofValue = index - model.problem().pointSources().size();
            double strength = share.weight() * signal.values(index)[0];
            return ofValue >= 0 && share.rate() != 0 ? strength + share.rate() * signal.values(ofValue)[0] : strength;
        }

        private void add(List<Share> some, Tile tile, int block, Operands operands) {
            for (int i = 0; i < some.size(); i++) {
                Impulse impulse = some.get(i).impulse();
                if (impulse.block() == block && impulse.tile() == tile.id()) {
                    double strength = strength(some.get(i));
                    double[] rate = operands.array(Slots.RATE_W);
                    int start = operands.offset(Slots.RATE_W, block);
                    for (int node = 0; node < impulse.offsets().length; node++) {
                        rate[start + impulse.offsets()[node]] += strength * impulse.weights()[node];
                    }
                }
            }
        }
    }
}
