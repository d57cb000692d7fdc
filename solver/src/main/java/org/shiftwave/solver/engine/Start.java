package org.shiftwave.solver.engine;

import java.util.Arrays;
import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.Registers;

/** Puts the initial data into register 0. */
final class Start {
    private final Discretisation discretisation;
    private final Grid grid;
    private final Model model;

    private Start(Discretisation discretisation, Model model) {
        this.discretisation = discretisation;
        this.model = model;
        grid = discretisation.grid();
    }

    static void impose(Discretisation discretisation, Model model) {
        new Start(discretisation, model).impose(model.problem());
    }

    private void impose(Problem problem) {
        boolean given = problem.initialValue().isPresent();
        Field u = problem.initialValue()
                .or(problem::exact)
                .orElseThrow(() -> new InputException(
                        "initial", "there is nothing to start from", "Add [initial] with u, or [exact] with u."));
        fill(given ? "initial.u" : "exact.u", "u", u, 0, Registers.U, false);
        discretisation.startMemory(0);
        if (problem.initialMomentum().isPresent()) {
            fill("initial.w", "w", problem.initialMomentum().get(), 0, Registers.W, true);
        } else {
            Field rate = given ? problem.initialRate() : Fields.derivative("exact.u", u, Variable.T);
            fill(given ? "initial.u_t" : "exact.u", "u_t", rate, 1, Registers.U, false);
            deriveMomentum();
        }
        discretisation.startMemory(1);
        Field source = model.source();
        if (!source.isZero()) {
            fill("equation.source", "the source", source.substitute(Variable.U, u), 1, Registers.U, false);
        }
    }

    /** Samples a field at time 0 into a register, and refuses values that are not finite. */
    private void fill(String key, String name, Field field, int register, int target, boolean density) {
        Fields.allow(key, name, field, Variable.T);
        if (field.isZero()) {
            grid.tiling().tiles().forEach(tile -> {
                Slice values = discretisation.registers().field(tile, register, target);
                Arrays.fill(values.array(), values.offset(), values.offset() + grid.length(tile), 0);
            });
            return;
        }
        grid.cluster()
                .agree(() -> grid.tiling().setUp(() -> {
                    Rows rows = new Rows(grid);
                    PointSampler sampler = PointSampler.careful(List.of(field), rows.points());
                    return tile -> {
                        Slice values = discretisation.registers().field(tile, register, target);
                        for (rows.start(tile); rows.next(); ) {
                            sampler.follow();
                            double[] row = sampler.values(0);
                            for (int point = 0; point < rows.count(); point++) {
                                requireFinite(key, name, row[point], rows.points(), point);
                                values.set(
                                        rows.offset(point),
                                        density ? row[point] * rows.points().jacobian(point) : row[point]);
                            }
                        }
                    };
                }));
    }

    private static void requireFinite(String key, String name, double value, Points points, int point) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    key,
                    name + " gives " + value + " at " + Numbers.point(points.physicalPoint(point)) + " at the start",
                    "Give a formula that is finite everywhere in the domain.");
        }
    }

    /** Sets W = rho (u_t - a·G + damping·U) with the discrete G, from u_t in register 1. */
    private void deriveMomentum() {
        discretisation.inspect(0, 0, true, (tile, block, workspace) -> {
            // W is still zero, so this leaves a·G - damping·U as the slope of U, and the excess is W / rho.
            discretisation.fluxes().run(workspace.operands(), block);
            momentumFromExcess(workspace.operands(), block);
        });
    }

    private void momentumFromExcess(Operands operands, int block) {
        boolean uniform = !model.hasMetric() && model.rho().isConstant();
        Slice w = operands.slice(Slots.W, block);
        Slice wanted = operands.slice(Slots.register(1, Registers.U), block);
        Slice carried = operands.slice(Slots.RATE_U, block);
        Slice inverseRho = operands.slice(Slots.INVERSE_RHO, block);
        for (int i = 0; i < grid.layout().volume(); i++) {
            double inverse = uniform ? 1 / model.rho().constantValue() : inverseRho.get(i);
            // Padding has no medium.
            w.set(i, inverse == 0 ? 0 : (wanted.get(i) - carried.get(i)) / inverse);
        }
    }
}
