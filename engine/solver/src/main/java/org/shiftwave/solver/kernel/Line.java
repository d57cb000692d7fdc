package org.shiftwave.solver.kernel;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Index;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Pointer;
import org.shiftwave.codegen.ScalarLanes;
import org.shiftwave.codegen.Value;
import org.shiftwave.codegen.pointwise.InlineFormula;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;

/** One iteration of a kernel's loop over the grid lines of a block along one axis: a line in each lane. */
final class Line {
    /** Sums over more nodes than this stay loops, to keep the code small. */
    private static final int MOST_UNROLLED = 8;

    private final Code code;
    private final AxisOperator operator;
    private final Storage storage;
    private final int axis;
    private final int stride;
    private final Index start;
    private final Index face;
    private final Index owner;
    private final Supplier<Index> blockFace;
    private final Map<Integer, Pointer> pointers = new HashMap<>();
    private final Map<List<Integer>, Value> known = new HashMap<>();

    private Line(Code code, Grid grid, Storage storage, int axis, Index[] offsets, Supplier<Index> blockFace) {
        this.blockFace = blockFace;
        this.code = code;
        this.operator = grid.operator();
        this.storage = storage;
        this.axis = axis;
        stride = grid.layout().stride(axis);
        start = offsets[0];
        face = offsets[1];
        owner = offsets[2];
    }

    /**
     * Makes a kernel that does the same on every line along some axes. Faces are few at high degree, so there it is
     * scalar.
     */
    static Kernel kernel(String name, Lanes vectors, Grid grid, Storage storage, int[] axes, Consumer<Line> body) {
        Layout layout = grid.layout();
        Code code = new Code(name, layout.lanesAlongX() ? ScalarLanes.INSTANCE : vectors);
        int groups = layout.elements() / code.lanes().count();
        int count = layout.faceNodes() * groups;
        IntUnaryOperator element = line -> line % groups * code.lanes().count();
        code.loop(count, round -> {
            Function<IntUnaryOperator, Index> lookUp =
                    offset -> code.lookUp(IntStream.range(0, count).map(offset).toArray(), round);
            Index face = lookUp.apply(line -> grid.facePlace(element.applyAsInt(line), line / groups));
            Index owner = lookUp.apply(element);
            Supplier<Index> blockFace =
                    Suppliers.memoize(() -> code.times(round, code.lanes().count()));
            for (int axis : axes) {
                Index start = lookUp.apply(line -> layout.elementOffset(element.applyAsInt(line))
                        + layout.nodeOffset(layout.lineStart(axis, line / groups)));
                body.accept(new Line(code, grid, storage, axis, new Index[] {start, face, owner}, blockFace));
            }
        });
        return code.compile();
    }

    int axis() {
        return axis;
    }

    Code code() {
        return code;
    }

    /** Returns 2 / h. */
    Value scale() {
        return storage.start(code, Slots.scale(axis)).plus(owner).load(0);
    }

    /** Returns the factor of 2 / h that all elements share, which can go into the matrix at set-up. */
    double sharedScale() {
        return storage.value(Slots.scale(axis)).orElse(1);
    }

    /** Returns the rest of 2 / h. */
    Value ownScale() {
        return storage.value(Slots.scale(axis)).isPresent() ? code.constant(1) : scale();
    }

    /** Reads a face value or a weight of the flux. */
    Value readFace(int slot) {
        InlineFormula formula = storage.formula(slot);
        if (formula != null) {
            return formula.record(code, part -> known.computeIfAbsent(List.of(part), unused -> readFace(part)));
        }
        return storage.read(
                code,
                slot,
                switch (storage.kind(slot)) {
                    case PER_FACE -> owner;
                    case ON_BLOCK_FACES -> blockFace.get();
                    case PLAIN, OF_TIME -> face;
                });
    }

    /** Reads a weight that only a moving medium has, and that is 0 otherwise. */
    Value readIfKnown(int slot) {
        return storage.knows(slot) ? readFace(slot) : code.zero();
    }

    /** Writes to scratch for one side of the block. */
    void writeBlockFace(int slot, Value value) {
        code.slot(slot).plus(blockFace.get()).store(0, value);
    }

    void writeFace(int slot, Value value) {
        storage.start(code, slot).plus(face).store(0, value);
    }

    /** Returns a node whose place is known at set-up. A field that was read or written there is not loaded again. */
    Node node(int index) {
        return new Node() {
            @Override
            public Value read(int slot) {
                InlineFormula formula = storage.formula(slot);
                if (formula != null && !known.containsKey(List.of(slot, index))) {
                    hold(slot, index, formula.record(code, this::read));
                }
                return storage.isSameEverywhere(slot)
                        ? storage.read(code, slot, start)
                        : known.computeIfAbsent(
                                List.of(slot, index), unused -> pointer(slot).load(index * stride));
            }

            @Override
            public void write(int slot, Value value) {
                pointer(slot).store(index * stride, value);
                known.put(List.of(slot, index), value);
            }
        };
    }

    /** Makes a slot read as a value at a node, without storing it. */
    void hold(int slot, int index, Value value) {
        known.put(List.of(slot, index), value);
    }

    private Pointer pointer(int slot) {
        return pointers.computeIfAbsent(
                slot, unused -> storage.start(code, slot).plus(start));
    }

    /** Returns the trace on one side of a quantity. */
    Value trace(int side, Function<Node, Value> quantity) {
        double[] weights = operator.trace(side);
        int[] support = operator.support(side);
        if (support.length > MOST_UNROLLED) {
            Code.Sum sum = code.sum();
            loop(weights, (weight, node) -> sum.addProduct(weight, quantity.apply(node)));
            return sum.value();
        }
        Value sum = code.zero();
        for (int index : support) {
            sum = sum.plusProduct(code.constant(weights[index]), quantity.apply(node(index)));
        }
        return sum;
    }

    /** Returns the trace of a coefficient. A uniform one is its own trace, to the last bit. */
    Value traceOfCoefficient(int side, int slot) {
        return storage.isSameEverywhere(slot) ? node(0).read(slot) : trace(side, node -> node.read(slot));
    }

    /** Adds to a field what a value on one side's face adds to a derivative. */
    void lift(int side, Value value, int slot) {
        lift(side, node -> value, slot);
    }

    /** Does the same with a value that each node weighs in its own way. */
    void lift(int side, Function<Node, Value> value, int slot) {
        BiConsumer<Value, Node> add =
                (weight, node) -> node.write(slot, node.read(slot).plusProduct(weight, value.apply(node)));
        int[] support = operator.support(side);
        if (support.length > MOST_UNROLLED) {
            loop(operator.lift(side), add);
            known.clear();
            return;
        }
        for (int index : support) {
            add.accept(code.constant(operator.lift(side)[index]), node(index));
        }
    }

    private void loop(double[] weights, BiConsumer<Value, Node> body) {
        Pointer table = code.table(weights);
        code.loop(weights.length, index -> {
            Index along = code.times(index, stride);
            body.accept(table.plus(index).broadcast(0), new Node() {
                @Override
                public Value read(int slot) {
                    InlineFormula formula = storage.formula(slot);
                    if (formula != null) {
                        return formula.record(code, this::read);
                    }
                    return storage.isSameEverywhere(slot) ? node(0).read(slot) : at(slot).load(0);
                }

                @Override
                public void write(int slot, Value value) {
                    at(slot).store(0, value);
                }

                private Pointer at(int slot) {
                    return storage.start(code, slot).plus(start).plus(along);
                }
            });
        });
    }
}
