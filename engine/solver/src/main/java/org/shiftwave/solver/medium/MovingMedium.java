package org.shiftwave.solver.medium;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.shiftwave.api.field.Field;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.kernel.Slots;

/**
 * The coefficients that move, compiled for the nodes. A stage evaluates them once in each block, for all fields.
 *
 * <p>A sweep without forcing works on noise or on a unit vector, and not on a solution. So it takes the medium
 * <em>frozen</em> as it is at the start, which makes it linear.
 */
public final class MovingMedium {
    private final MovingCoefficients coefficients;
    private final Map<Integer, Field> bySlot = new HashMap<>();
    private final BlockProgram program;
    private final MediumGauge gauge;
    private volatile boolean frozen;

    /** Compiles the coefficients, and samples what is steady in them. */
    MovingMedium(Lanes lanes, Grid grid, Model model, MovingCoefficients coefficients) {
        this.coefficients = coefficients;
        LocalCoefficients local = new LocalCoefficients(grid, coefficients, new ConcurrentHashMap<>());
        for (int row = 0; row < grid.dimension(); row++) {
            bySlot.put(Slots.shift(row), local.shift(row));
            for (int column = 0; column <= row; column++) {
                bySlot.put(Slots.b(row, column), local.b(row, column));
            }
        }
        bySlot.put(Slots.INVERSE_RHO, local.inverseRho());
        bySlot.put(Slots.POTENTIAL, local.potential());
        bySlot.values().removeIf(formula -> !MovingCoefficients.moves(formula));
        // Interpolated traces on a boundary need the coefficients in memory.
        boolean inlines = grid.operator().hasNodesOnFaces();
        program = local.compile(lanes, bySlot, inlines ? Slots.partsOfCoefficients() : new int[0]);
        gauge = new MediumGauge(lanes, model, local);
    }

    /** Returns whether the coefficient in a slot moves. */
    boolean fills(int slot) {
        return bySlot.containsKey(slot);
    }

    /** Returns the formulas. */
    public MovingCoefficients coefficients() {
        return coefficients;
    }

    /** Returns the program that fills the slots of the coefficients that move. */
    public BlockProgram program() {
        return program;
    }

    /** Returns what measures the medium during a run. */
    public MediumGauge gauge() {
        return gauge;
    }

    /** Returns whether a sweep with or without forcing takes the medium as it is at the start. */
    public boolean isFrozen(boolean forced) {
        return frozen || !forced;
    }

    /** Makes a measurement in which even the sweeps with forcing do. */
    <T> T whileFrozen(Supplier<T> measurement) {
        boolean before = frozen;
        frozen = true;
        try {
            return measurement.get();
        } finally {
            frozen = before;
        }
    }
}
