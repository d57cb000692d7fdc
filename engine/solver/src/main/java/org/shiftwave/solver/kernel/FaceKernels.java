package org.shiftwave.solver.kernel;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Value;
import org.shiftwave.solver.grid.Grid;

/** What happens on the faces of elements. */
public final class FaceKernels {
    private final Lanes lanes;
    private final Grid grid;
    private final Storage storage;
    private final int[] axes;

    /** Prepares for the faces normal to some axes. */
    public FaceKernels(Lanes lanes, Grid grid, Storage storage, int... axes) {
        this.lanes = lanes;
        this.grid = grid;
        this.storage = storage;
        this.axes = axes.clone();
    }

    /** Returns the kernel that sends the own share of the next stage's U*. */
    public Kernel sendValue() {
        return onBothSides(
                "SendValue",
                (line, side) -> line.writeFace(
                        Slots.face(line.axis(), side, Slots.VALUE), valueShare(line, side, Slots.NEXT_U)));
    }

    /** Returns the kernel that adds the lift of the rest of F*, times the operands' factor, to the target. */
    public Kernel liftRest() {
        return liftRest((line, side) -> line.code().constant(1));
    }

    /** Returns the kernel that lifts only a share of it. */
    Kernel liftRest(BiFunction<Line, Integer, Value> share) {
        return eachLine("LiftRest", line -> {
            Value factor = line.scale().times(line.code().factorTimes(1));
            for (int side = 0; side < 2; side++) {
                line.lift(
                        side,
                        factor.times(line.readFace(Slots.face(line.axis(), side, Slots.FLUX))
                                .times(share.apply(line, side))),
                        Slots.TARGET);
            }
        });
    }

    /** Returns the kernel that sends the plain trace of what a {@link Share} weighs. */
    public Kernel sendTrace(int share) {
        return onBothSides(
                "SendTrace",
                (line, side) -> line.writeFace(
                        Slots.face(line.axis(), side, Slots.traceChannel(share)), trace(line, side, share)));
    }

    Kernel eachLine(String name, Consumer<Line> body) {
        return Line.kernel(name, lanes, grid, storage, axes, body);
    }

    Kernel onBothSides(String name, BiConsumer<Line, Integer> body) {
        return eachLine(name, line -> {
            body.accept(line, 0);
            body.accept(line, 1);
        });
    }

    /** Returns the kernel that writes the mean of the two traces of U, which is the sum of the shares in a moving medium. */
    public Kernel meanValue() {
        return onBothSides(
                "MeanValue",
                (line, side) -> line.writeBlockFace(Slots.mean(line.axis(), side), sumOfShares(line, side)));
    }

    /** Returns U*: the own share and the rest, and the upwinding of a moving medium. */
    static Value value(Line line, int side) {
        Value sum = sumOfShares(line, side);
        Value upwinding = line.readIfKnown(Slots.upwinding(line.axis(), side));
        return upwinding.isZero()
                ? sum
                : sum.plusProduct(
                        upwinding.times(line.readFace(Slots.interior(line.axis(), side))),
                        sum.minus(trace(line, side, Share.U)));
    }

    private static Value sumOfShares(Line line, int side) {
        Value weight = line.readFace(Slots.weight(line.axis(), side, Share.U_IN_VALUE));
        return line.readFace(Slots.face(line.axis(), side, Slots.VALUE))
                .plusProduct(weight, () -> trace(line, side, Share.U));
    }

    /** Sends the own share of F*, and returns it. */
    static Value sendFlux(Line line, int side) {
        Value sum = line.code().zero();
        for (int share : new int[] {Share.FLUX, Share.CONORMAL, Share.W, Share.U}) {
            sum = sum.plusProduct(
                    line.readFace(Slots.weight(line.axis(), side, share)), () -> trace(line, side, share));
        }
        line.writeFace(Slots.face(line.axis(), side, Slots.FLUX), sum);
        return sum;
    }

    private static Value valueShare(Line line, int side, int slot) {
        Value weight = line.readFace(Slots.weight(line.axis(), side, Share.U_IN_VALUE));
        return line.code().zero().plusProduct(weight, () -> line.trace(side, node -> node.read(slot)));
    }

    private static Value trace(Line line, int side, int share) {
        int flux = Slots.flux(line.axis());
        return line.trace(side, node -> switch (share) {
            case Share.U_IN_VALUE -> node.read(Slots.NEXT_U);
            case Share.U -> node.read(Slots.U);
            case Share.W -> node.read(Slots.W);
            case Share.FLUX -> node.read(flux);
            default -> node.read(flux).minus(node.product(Slots.shift(line.axis()), Slots.W));
        });
    }
}
