package org.shiftwave.solver.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Index;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Value;
import org.shiftwave.solver.grid.Layout;

/** What happens at each node by itself. */
public final class PointKernels {
    /** The fields at one vector of nodes. */
    private record Point(Code code, Storage storage, Index at) implements Node {
        @Override
        public Value read(int slot) {
            return storage.read(code, slot, at);
        }

        @Override
        public void write(int slot, Value value) {
            storage.start(code, slot).plus(at).store(0, value);
        }

        Value[] gradient(int dimension) {
            return IntStream.range(0, dimension)
                    .mapToObj(axis -> read(Slots.gradient(axis)))
                    .toArray(Value[]::new);
        }

        /** Returns a sum plus the product of a vector with coefficients. */
        Value plusDot(Value sum, IntUnaryOperator slots, Value[] vector) {
            for (int axis = 0; axis < vector.length; axis++) {
                sum = sum.plusProduct(read(slots.applyAsInt(axis)), vector[axis]);
            }
            return sum;
        }
    }

    private final Lanes lanes;
    private final Layout layout;
    private final Storage storage;

    /** Prepares for one problem. */
    public PointKernels(Lanes lanes, Layout layout, Storage storage) {
        this.lanes = lanes;
        this.layout = layout;
        this.storage = storage;
    }

    /** Returns the kernel that adds one field to another. */
    static Kernel add(Lanes lanes, Layout layout, int source, int target) {
        return new PointKernels(lanes, layout, Storage.PLAIN)
                .eachPoint(
                        "Add", point -> point.write(target, point.read(target).plus(point.read(source))));
    }

    /** Returns the kernel that writes a coefficient to the spare field, however it is stored. */
    public Kernel spread(int coefficient) {
        return eachPoint("Spread", point -> point.write(Slots.SPARE, point.read(coefficient)));
    }

    /** Returns the kernel that writes dU = a·G + W/rho - damping·U, and F = a W + b G in the place of G. */
    public Kernel fluxes() {
        return fluxes(true);
    }

    /** Returns the kernel that writes only F = b G, which is all that a kick needs. */
    public Kernel fluxesAtRest() {
        return fluxes(false);
    }

    private Kernel fluxes(boolean withRate) {
        return eachPoint("Fluxes", point -> {
            Value w = withRate ? point.read(Slots.W) : point.code.zero();
            Value[] gradient = point.gradient(layout.dimension());
            if (withRate) {
                point.write(Slots.RATE_U, point.plusDot(point.restOfRateU(), Slots::shift, gradient));
            }
            for (int axis = 0; axis < gradient.length; axis++) {
                int row = axis;
                Value carried = point.read(Slots.shift(axis)).times(w);
                point.write(Slots.flux(axis), point.plusDot(carried, column -> Slots.b(row, column), gradient));
            }
        });
    }

    /** Returns the kernel that adds -q U - damping·W to dW, or none if both are zero. */
    public List<Kernel> reaction() {
        if (IntStream.of(Slots.POTENTIAL, Slots.DAMPING).allMatch(storage::isZero)) {
            return List.of();
        }
        return List.of(eachPoint(
                "Reaction",
                point -> point.write(Slots.RATE_W, point.read(Slots.RATE_W).plus(point.restOfRateW()))));
    }

    /** Returns the kernel that adds the source's slot, times the operands' factor, to dW. */
    public Kernel addSource() {
        // Subtracting a positive zero changes no bit, so the result does not depend on which blocks are skipped.
        return eachPoint(
                "AddSource",
                point -> point.write(
                        Slots.RATE_W,
                        point.read(Slots.RATE_W)
                                .minus(point.code
                                        .factorTimes(1)
                                        .times(point.read(Slots.SOURCE))
                                        .negated())));
    }

    /** Returns the kernel that writes W²/rho + Gᵀ b G + q U² to the spare field. */
    public Kernel energy() {
        return eachPoint("Energy", point -> {
            Value[] gradient = point.gradient(layout.dimension());
            Value sum = point.product(Slots.INVERSE_RHO, Slots.W)
                    .times(point.read(Slots.W))
                    .plusProduct(point.product(Slots.POTENTIAL, Slots.U), () -> point.read(Slots.U));
            for (int axis = 0; axis < gradient.length; axis++) {
                int row = axis;
                sum = sum.plusProduct(
                        gradient[axis], point.plusDot(point.code.zero(), column -> Slots.b(row, column), gradient));
            }
            point.write(Slots.SPARE, sum);
        });
    }

    /**
     * Returns the kernel that makes a stage's combinations in two fields, with the step as the operands' factor.
     *
     * @param first the first of the two fields of each register
     * @param firstRate the slot of its rate; that of the second field is next to it
     */
    public Kernel combine(Stage stage, int first, int firstRate) {
        return eachPoint("Combine", point -> {
            combine(point, stage, first, firstRate);
            combine(point, stage, first + 1, firstRate + 1);
        });
    }

    /** Returns the kernel that makes a stage's combinations in U alone, which is all that a local field has. */
    public Kernel combineValues(Stage stage) {
        return eachPoint("CombineValues", point -> combine(point, stage, 0, Slots.RATE_U));
    }

    /** Returns the kernel that makes a drift, with the step as the operands' factor. */
    public Kernel drift(Stage stage) {
        int u = Slots.register(stage.input(), 0);
        return eachPoint("Drift", point -> {
            Value rate = point.product(Slots.INVERSE_RHO, Slots.register(stage.input(), 1));
            point.write(
                    u,
                    point.read(u)
                            .plusProduct(
                                    point.code.factorTimes(
                                            stage.updates().get(0).slope()),
                                    rate));
        });
    }

    /** Returns the kernel that makes a kick from the rate of W, with the step as the operands' factor. */
    public Kernel kick(Stage stage) {
        return eachPoint("Kick", point -> combine(point, stage, 1, Slots.RATE_W));
    }

    private static void combine(Point point, Stage stage, int field, int rate) {
        Map<Integer, Value> old = new HashMap<>();
        IntFunction<Value> read = slot -> old.computeIfAbsent(slot, point::read);
        List<Value> sums = new ArrayList<>();
        for (Stage.Update update : stage.updates()) {
            Value sum = point.code.zero();
            for (int register = 0; register < stage.registers(); register++) {
                int slot = Slots.register(register, field);
                sum = sum.plusProduct(point.code.parameter(update.weight(register)), () -> read.apply(slot));
            }
            sums.add(sum.plusProduct(point.code.factorTimes(update.slope()), () -> read.apply(rate)));
        }
        for (int i = 0; i < sums.size(); i++) {
            point.write(Slots.register(stage.updates().get(i).target(), field), sums.get(i));
        }
    }

    /** Makes a kernel that does the same at every node. */
    Kernel eachNode(String name, Consumer<Node> body) {
        return eachPoint(name, body::accept);
    }

    private Kernel eachPoint(String name, Consumer<Point> body) {
        Code code = new Code(name, lanes);
        code.loop(
                layout.volume() / lanes.count(),
                round -> body.accept(new Point(code, storage, code.times(round, lanes.count()))));
        return code.compile();
    }
}
