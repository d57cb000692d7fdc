package org.shiftwave.solver.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.medium.Model;

/**
 * The source term and the point sources. Each adds to the slope of W after the passes, and only in the blocks where it
 * acts. Products of a function of position and one of time are sampled once; only the rest is evaluated at each stage.
 */
public final class Sources {

    private final PointSources points;
    private final StoredSource stored;
    private final EvaluatedSource evaluated;

    /** Locates the point sources, and samples what is steady in the source term. */
    public Sources(Grid grid, Model model) {

        points = new PointSources(grid, model);
        stored = new StoredSource(grid, model.sourceParts());
        evaluated = new EvaluatedSource(grid, model.sourceParts().rest());
    }

    /** Returns the numbers of the point sources that lie on no face between elements. */
    public List<Integer> insideElements() {
        return points.insideElements();
    }

    /** One thread's means of evaluating the sources. */
    public final class Evaluator {
        private final Sampler signals = points.newSampler();
        private final Sampler strengths = stored.newSampler();
        private final EvaluatedSource.@Nullable Evaluator rest = evaluated.exists() ? evaluated.new Evaluator() : null;

        /** Prepares for the blocks of a tile, whose U is given, at a time. */
        public void begin(Tile tile, Slice u, double time) {
            signals.set(Variable.T, time);
            strengths.set(Variable.T, time);
            if (rest != null) {
                rest.evaluate(tile, u, time);
            }
        }

        /** Adds the sources in a block to the slope of W, with the kernel that adds a multiple of the source's slot. */
        public void add(Tile tile, int block, Operands operands, Kernel adder) {
            points.add(tile, block, operands, signals);
            stored.add(tile, block, operands, adder, strengths);
            if (rest != null) {
                rest.add(block, operands, adder);
            }
        }
    }
}
