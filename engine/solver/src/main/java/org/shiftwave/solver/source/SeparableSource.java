package org.shiftwave.solver.source;

import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Separation;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Operands;
import org.shiftwave.solver.grid.BlockSamples;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;

/** The terms of one field's source that are a function of position, which is sampled once, times a function of time. */
final class SeparableSource {
    private final List<Field> ofTime;
    private final BlockSamples ofPosition;

    SeparableSource(Grid grid, Padding padding, Separation parts) {
        ofTime = parts.ofTime();
        List<BlockSamples.Column> densities = IntStream.range(0, ofTime.size())
                .<BlockSamples.Column>mapToObj(
                        product -> (sampler, points, point) -> sampler.values(product)[point] * points.jacobian(point))
                .toList();
        ofPosition = new BlockSamples(grid, padding, parts.ofPosition(), densities);
    }

    /** Returns a sampler of the functions of time, for one thread. */
    Sampler newSampler() {
        return new Sampler(ofTime, 1);
    }

    /** Adds the products that are not zero in a block to the rate of W, and returns whether there were any. */
    boolean add(Tile tile, int block, Operands operands, Kernel adder, Sampler amplitudes) {
        boolean added = false;
        for (int product = 0; product < ofTime.size(); product++) {
            BlockSamples.Block shape = ofPosition.get(tile, block, product);
            if ((shape.lower() != 0 || shape.upper() != 0) && amplitudes.values(product)[0] != 0) {
                operands.bind(Slots.SOURCE, shape.values(), 0, 0);
                operands.factor(amplitudes.values(product)[0]);
                adder.run(operands, block);
                added = true;
            }
        }
        return added;
    }
}
