package org.shiftwave.solver.flux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.mesh.Sides;

/**
 * A flux that is non-linear, depends on time or couples fields. Elements send plain traces, in the channels after the two shares, and
 * each side calls the flux for the whole of U* and F*.
 */
final class GeneralInterfaceFlux implements InterfaceFlux {
    /** Faces with a batch for each field that the flux sees at once, and the traces that the own side sent, by field and share. */
    @SuppressWarnings("ArrayRecordComponent") // The traces are scratch, and sides are never compared.
    private record Side(int side, FluxCalls calls, double[][][] sent, Optional<InterfaceMotion> motion) {
        InterfaceNodes batch() {
            return calls.batch(0);
        }
    }

    private final Grid grid;
    private final Flux flux;
    private final int fields;

    /** By axis, if the medium moves. */
    private final List<InterfaceFormulas> formulas;

    private final List<Side[]> byTile = new ArrayList<>();

    GeneralInterfaceFlux(Grid grid, Model model, Flux flux) {
        this.grid = grid;
        this.flux = flux;
        fields = model.unknowns().count();
        formulas = model.moving()
                .map(medium ->
                        InterfaceFormulas.byAxis(grid, medium, model.problem().end()))
                .orElse(List.of());
        grid.cluster().agree(() -> grid.tiling().tiles().forEach(tile -> byTile.add(sidesOf(tile, model))));
    }

    private Side[] sidesOf(Tile tile, Model model) {
        List<Side> sides = new ArrayList<>();
        for (Face side : Face.all(grid.dimension())) {
            int[] elements = InterfaceNodes.withNeighbours(grid, tile, side);
            if (elements.length > 0) {
                FluxCalls calls = new FluxCalls(
                        flux,
                        model.unknowns().names(),
                        () -> InterfaceNodes.of(grid, model, tile, elements, side, InterfaceNodes.caches(grid, model)));
                sides.add(new Side(
                        Sides.index(side),
                        calls,
                        new double[model.unknowns().total()][Share.COUNT]
                                [calls.batch(0).size()],
                        model.moving().map(medium -> new InterfaceMotion(formulas.get(side.axis()), calls.batch(0)))));
            }
        }
        return sides.toArray(Side[]::new);
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public boolean readsMomentum() {
        return byTile.stream().flatMap(Arrays::stream).anyMatch(side -> side.calls.readsMomentum());
    }

    @Override
    public int channels() {
        return Slots.CHANNELS;
    }

    @Override
    public Storage storage() {
        Map<Integer, Double> none = new HashMap<>();
        for (int face = 0; face < 2 * grid.dimension(); face++) {
            for (int share = 0; share < Share.COUNT; share++) {
                none.put(FluxWeights.slot(face, share), 0.0);
            }
        }
        return Storage.uniform(none);
    }

    @Override
    public void keepSent(Tile tile, FaceExchange exchange) {
        for (Side faces : byTile.get(tile.id())) {
            for (int field = 0; field < fields; field++) {
                for (int share = 0; share < Share.COUNT; share++) {
                    gather(faces, field, share, exchange, true, faces.sent[field][share]);
                }
            }
            for (MovingCoefficients.Input input :
                    faces.motion.map(InterfaceMotion::inputs).orElse(List.of())) {
                if (input.field() >= fields) {
                    gather(
                            faces,
                            input.field(),
                            Share.U_IN_VALUE,
                            exchange,
                            true,
                            faces.sent[input.field()][Share.U_IN_VALUE]);
                }
            }
        }
    }

    @Override
    public void follow(Tile tile, FaceExchange exchange, double time, boolean frozen) {
        for (Side faces : byTile.get(tile.id())) {
            InterfaceMotion motion = faces.motion.orElseThrow();
            double[] other = faces.batch().other.u;
            for (int input = 0; !frozen && input < motion.inputs().size(); input++) {
                int field = motion.inputs().get(input).field();
                gather(faces, field, Share.U_IN_VALUE, exchange, false, other);
                motion.setTraces(input, faces.sent[field][Share.U_IN_VALUE], other);
            }
            for (int index = 0; index < faces.calls.count(); index++) {
                motion.show(faces.calls.batch(index), time, frozen);
            }
        }
    }

    @Override
    public void check(Tile tile) {
        for (Side faces : byTile.get(tile.id())) {
            faces.batch().acceptedBy(flux);
        }
    }

    @Override
    public void resolve(Tile tile, FaceExchange exchange, int channel, double time) {
        boolean firstPass = channel == Slots.VALUE;
        for (Side faces : byTile.get(tile.id())) {
            int together = faces.calls.count();
            for (int first = 0; first < fields; first += together) {
                for (int index = 0; index < together; index++) {
                    show(faces, first + index, faces.calls.batch(index), exchange, firstPass);
                }
                faces.calls.call(firstPass, time);
                for (int index = 0; index < together; index++) {
                    deliver(faces.calls.batch(index), exchange.faceBuffer(faces.side), channel, first + index);
                }
            }
        }
    }

    private void show(Side faces, int field, InterfaceNodes batch, FaceExchange exchange, boolean firstPass) {
        for (int share = firstPass ? Share.U_IN_VALUE : Share.U; share < (firstPass ? Share.U : Share.COUNT); share++) {
            System.arraycopy(faces.sent[field][share], 0, batch.own.of(share), 0, batch.size());
            gather(faces, field, share, exchange, false, batch.other.of(share));
        }
    }

    private void deliver(InterfaceNodes batch, Slice faceBuffer, int channel, int field) {
        int start = (channel * fields + field) * grid.faceLength();
        for (int node = 0; node < batch.size(); node++) {
            faceBuffer.set(
                    start + batch.places[node],
                    channel == Slots.VALUE ? batch.result[node] : batch.result[node] * batch.fluxScale(node));
        }
    }

    private void gather(Side faces, int field, int share, FaceExchange exchange, boolean own, double[] traces) {
        Slice faceBuffer = exchange.faceBuffer(faces.side);
        int start = place(Slots.traceChannel(share), field, fields) * grid.faceLength();
        InterfaceNodes batch = faces.batch();
        for (int node = 0; node < traces.length; node++) {
            traces[node] = faceBuffer.get(start + batch.places[node]) / batch.scale(share, own, node);
        }
    }
}
