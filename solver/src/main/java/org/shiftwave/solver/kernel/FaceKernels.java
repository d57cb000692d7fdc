package org.shiftwave.solver.kernel;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.code.Value;
import org.shiftwave.solver.grid.Grid;

/** What happens on the faces normal to one axis. */
public final class FaceKernels {
    private final Lanes lanes;
    private final Grid grid;
    private final Uniforms uniforms;
    private final int axis;

    /** Prepares for one axis. */
    public FaceKernels(Lanes lanes, Grid grid, Uniforms uniforms, int axis) {
        this.lanes = lanes;
        this.grid = grid;
        this.uniforms = uniforms;
        this.axis = axis;
    }

    /** Returns the kernel that sends the own share of the next stage's U*. */
    public Kernel sendValue() {
        return onBothSides(
                "SendValue",
                (line, side) ->
                        line.writeFace(Slots.outgoing(axis, side, Slots.VALUE), valueShare(line, side, Slots.NEXT_U)));
    }

    /** Returns the kernel that adds the lift of the rest of F*, times the operands' factor, to the target. */
    public Kernel liftRest() {
        return eachLine("LiftRest", line -> {
            Value factor = line.scale().times(line.code().factorTimes(1));
            for (int side = 0; side < 2; side++) {
                line.lift(side, factor.times(line.readFace(Slots.incoming(axis, side, Slots.FLUX))), Slots.TARGET);
            }
        });
    }

    /** Returns the kernel that sends the plain trace of what a {@link Share} weighs. */
    public Kernel sendTrace(int share) {
        int channel = Slots.traceChannel(share);
        return onBothSides(
                "SendTrace",
                (line, side) -> line.writeFace(
                        Slots.outgoing(axis, side, channel), line.trace(side, node -> quantity(node, share))));
    }

    Kernel eachLine(String name, Consumer<Line> body) {
        return Line.kernel(name, lanes, grid, uniforms, axis, body);
    }

    Kernel onBothSides(String name, BiConsumer<Line, Integer> body) {
        return eachLine(name, line -> {
            body.accept(line, 0);
            body.accept(line, 1);
        });
    }

    /** Returns U*: the own share and the rest. */
    Value value(Line line, int side) {
        return line.readFace(Slots.incoming(axis, side, Slots.VALUE)).plus(valueShare(line, side, Slots.U));
    }

    /** Sends the own share of F*, and returns it. */
    Value sendFlux(Line line, int side) {
        Value sum = line.code().zero();
        for (int share : new int[] {Share.FLUX, Share.CONORMAL, Share.W, Share.U}) {
            Value weight = line.readFace(Slots.weight(axis, side, share));
            sum = sum.plusProduct(weight, () -> line.trace(side, node -> quantity(node, share)));
        }
        line.writeFace(Slots.outgoing(axis, side, Slots.FLUX), sum);
        return sum;
    }

    private Value valueShare(Line line, int side, int slot) {
        return line.readFace(Slots.weight(axis, side, Share.U_IN_VALUE))
                .times(line.trace(side, node -> node.read(slot)));
    }

    private Value quantity(Line.Node node, int share) {
        return switch (share) {
            case Share.U_IN_VALUE -> node.read(Slots.NEXT_U);
            case Share.U -> node.read(Slots.U);
            case Share.W -> node.read(Slots.W);
            case Share.FLUX -> node.read(Slots.flux(axis));
            default ->
                node.read(Slots.flux(axis)).minus(node.read(Slots.shift(axis)).times(node.read(Slots.W)));
        };
    }
}
