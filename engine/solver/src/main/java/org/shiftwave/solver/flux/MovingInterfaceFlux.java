package org.shiftwave.solver.flux;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.JumpWeights;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.BlockSamples;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.medium.BlockProgram;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.MediumCache;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.mesh.Sides;

/**
 * A linear flux in a moving medium. Its {@link JumpWeights} are compiled, and each stage evaluates them on a block's faces, once
 * for all fields.
 *
 * <p>The weights may depend on the neighbour's U, which is not known when the share of U* is sent. So each element sends half its
 * trace, as for the plain mean, and the receiver adds the upwinding. The shares of F* come later, and carry their weights.
 */
final class MovingInterfaceFlux implements InterfaceFlux {
    /** Faces are sampled about this many nodes at a time. */
    private static final int BATCH_NODES = 1000;

    private final Grid grid;
    private final Model model;
    private final List<BlockProgram> programs = new ArrayList<>();

    private MovingInterfaceFlux(Grid grid, Model model) {
        this.grid = grid;
        this.model = model;
    }

    /** Compiles a flux, unless it lacks formulas for some faces. It is collective. */
    static Optional<InterfaceFlux> compile(
            Lanes lanes, Grid grid, Model model, MovingCoefficients coefficients, Flux flux) {
        List<InterfaceFormulas> byAxis =
                InterfaceFormulas.byAxis(grid, coefficients, model.problem().end());
        List<JumpWeights> weights =
                byAxis.stream().flatMap(face -> flux.weights(face).stream()).toList();
        if (weights.size() < byAxis.size()) {
            return Optional.empty();
        }
        MovingInterfaceFlux compiled = new MovingInterfaceFlux(grid, model);
        Padding padding = Padding.ofFaces(grid);
        Map<BlockSamples.Block, BlockSamples.Block> samples = new ConcurrentHashMap<>();
        grid.cluster().agree(() -> {
            for (Face side : Face.all(grid.dimension())) {
                InterfaceFormulas face = byAxis.get(side.axis());
                InterfaceNodes.sample(grid, model, grid.tiling().tiles().get(0), side)
                        .acceptedBy(flux);
                compiled.programs.add(new BlockProgram(
                        lanes,
                        grid,
                        padding,
                        ownShares(side, face, weights.get(side.axis())),
                        Slots.partsOfWeights(side.axis(), Sides.end(side)),
                        face.inputs(),
                        steady -> BlockSamples.byTile(
                                grid,
                                steady.size(),
                                padding.length(),
                                samples,
                                () -> compiled.sampler(side, face, padding, steady))));
            }
        });
        return Optional.of(compiled);
    }

    /** Returns the weights of an element's own traces on one of its sides, in local coordinates and by slot. */
    private static Map<Integer, Field> ownShares(Face side, InterfaceFormulas face, JumpWeights weights) {
        int index = Sides.index(side);
        // On its upper side an element is the lower one, whose traces a jump subtracts.
        double half = -0.5 * Sides.sign(side);
        Field area = face.area().times(half);
        return Map.of(
                FluxWeights.slot(index, Share.U_IN_VALUE), Field.of(0.5),
                Slots.upwinding(side.axis(), Sides.end(side)), weights.value().times(Sides.sign(side)),
                Slots.interior(side.axis(), Sides.end(side)), weights.value().isZero() ? Field.ONE : face.interior(),
                FluxWeights.slot(index, Share.FLUX), weights.flux().times(half).plus(0.5),
                FluxWeights.slot(index, Share.CONORMAL), weights.conormal().times(half),
                FluxWeights.slot(index, Share.W),
                        area.dividedBy(face.jacobian()).times(weights.momentum()),
                FluxWeights.slot(index, Share.U), area.times(weights.penalty()));
    }

    private BlockSamples.TileSampler sampler(Face side, InterfaceFormulas face, Padding padding, List<Field> steady) {
        List<MediumCache> caches = InterfaceNodes.caches(grid, model);
        Layout layout = grid.layout();
        int batchSize = Math.max(1, BATCH_NODES / layout.faceNodes());
        return (tile, values) -> {
            Map<Boolean, List<Integer>> byKind = IntStream.range(0, tile.elements())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            index -> grid.domain().topology().across(tile.element(index), side) != null));
            byKind.forEach((interior, all) -> {
                for (List<Integer> some : Lists.partition(all, batchSize)) {
                    int[] elements = Ints.toArray(some);
                    FaceMedium own = new FaceMedium(grid, model, FaceMedium.sides(tile, elements, side), caches.get(0));
                    FaceMedium other = interior
                            ? new FaceMedium(
                                    grid, model, InterfaceNodes.neighbours(grid, tile, elements, side), caches.get(1))
                            : own;
                    Sampler sampler = new Sampler(steady, own.area().length);
                    face.supply(sampler, own, other);
                    store(sampler, elements, padding.length(), values);
                }
            });
            padding.repeatFirstNodes(tile, values);
        };
    }

    private void store(Sampler sampler, int[] elements, int blockLength, double[][] values) {
        Layout layout = grid.layout();
        for (int column = 0; column < values.length; column++) {
            double[] sampled = sampler.values(column);
            for (int index = 0, point = 0; index < elements.length; index++) {
                int start = elements[index] / layout.elements() * blockLength + elements[index] % layout.elements();
                for (int node = 0; node < layout.faceNodes(); node++) {
                    values[column][start + node * layout.elements()] = sampled[point++];
                }
            }
        }
    }

    @Override
    public List<BlockProgram> programs() {
        return programs;
    }

    @Override
    public void forEachStored(Tile tile, ObjIntConsumer<Slice> visitor) {
        for (int face = 0; face < programs.size(); face++) {
            programs.get(face).forEachStored(tile, visitor);
        }
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public boolean readsMomentum() {
        return IntStream.range(0, programs.size()).anyMatch(face -> !storage().isZero(FluxWeights.slot(face, Share.W)));
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public Storage storage() {
        return programs.stream()
                .map(program -> program.storage().and(Storage.onBlockFaces(program.varyingSlots())))
                .reduce(Storage.PLAIN, Storage::and);
    }
}
