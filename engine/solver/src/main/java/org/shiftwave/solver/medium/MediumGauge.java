package org.shiftwave.solver.medium;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.problem.Problem;

/** Measures a moving medium at all nodes, in one stage of each step: whether it is still valid, and how fast its waves are. */
public final class MediumGauge {
    // The measures, which are also the slots of their formulas. Each is a maximum over the nodes, and at least 0.
    private static final int INVALID = 0;
    private static final int CROSSING = 1;
    private static final int SUMMED_CROSSING = 2;
    private static final int OSCILLATION = 3;
    private static final int SPEED_UP = 4;
    private static final int LIGHTENING = 5;

    /** How many numbers make up a {@link Reading}. */
    public static final int MEASURES = 6;

    private static final int MEASURED = MEASURES;
    private static final int LARGEST = MEASURES + 1;

    /**
     * What was measured in one step. Only the first is, if the problem fixes its step.
     *
     * @param isValid whether b, rho and the equation's own quantities were positive, and no condition or flux refused
     * @param crossing as {@link MediumExtremes#crossing()}
     * @param summedCrossing the same with the sound's shares along the axes added up, as a flux that damps adds them
     * @param oscillation as {@link MediumExtremes#oscillation()}
     * @param speedUp the largest ratio of a node's own crossing to that at the start
     * @param lightening the largest ratio of a node's rho at the start to its present one, if a source depends on the fields
     */
    public record Reading(
            boolean isValid,
            double crossing,
            double summedCrossing,
            double oscillation,
            double speedUp,
            double lightening) {
        /** Returns the reading whose measures begin at an index. */
        public static Reading at(double[] all, int start) {
            return new Reading(
                    all[start + INVALID] == 0,
                    all[start + CROSSING],
                    all[start + SUMMED_CROSSING],
                    all[start + OSCILLATION],
                    all[start + SPEED_UP],
                    all[start + LIGHTENING]);
        }

        /** Marks the reading that begins at an index as invalid. */
        public static void invalidate(double[] all, int start) {
            all[start + INVALID] = 1;
        }
    }

    private final Grid grid;
    private final Lanes lanes;
    private final MovingCoefficients coefficients;
    private final MediumFailures failures;
    private final BlockProgram program;
    private final int[] measures;
    private final Kernel maximum;

    /** By measure: whether it differs from node to node; and its value if it is a constant, or else NaN. */
    private final boolean[] varies = new boolean[MEASURES];

    private final double[] constants = new double[MEASURES];

    MediumGauge(Lanes lanes, Model model, LocalCoefficients local) {
        this.lanes = lanes;
        grid = local.grid();
        coefficients = local.physical();
        failures = new MediumFailures(grid, model, coefficients);
        Map<Integer, Field> formulas = new HashMap<>();
        failures.leastOfWhatMustBePositive()
                .ifPresent(least ->
                        formulas.put(INVALID, Field.of(Double.MIN_NORMAL).minus(least)));
        if (model.problem().stepRule() == Problem.StepRule.AUTO) {
            addSpeeds(model, local, formulas);
        }
        program = local.compile(lanes, formulas, new int[0]);
        measures = formulas.keySet().stream().mapToInt(Integer::intValue).toArray();
        Arrays.stream(program.varyingSlots()).forEach(measure -> varies[measure] = true);
        Arrays.setAll(constants, measure -> program.storage().value(measure).orElse(Double.NaN));
        Code code = new Code("Maximum", lanes);
        Code.Sum largest = code.sum();
        code.loop(
                grid.layout().volume() / lanes.count(),
                round -> largest.raise(code.slot(MEASURED)
                        .plus(code.times(round, lanes.count()))
                        .load(0)));
        code.slot(LARGEST).store(0, largest.value());
        maximum = code.compile();
    }

    private void addSpeeds(Model model, LocalCoefficients local, Map<Integer, Field> formulas) {
        Field crossing = local.carried().plus(local.radiated());
        Field rho = coefficients.rho();
        formulas.put(CROSSING, crossing);
        if (!coefficients.areAtRest() && grid.dimension() > 1) {
            formulas.put(SUMMED_CROSSING, local.carried().plus(local.radiated().times(Math.sqrt(grid.dimension()))));
        }
        formulas.put(OSCILLATION, coefficients.potential().abs().dividedBy(rho).sqrt());
        formulas.put(SPEED_UP, ratioToStart(crossing));
        if (model.hasInteraction()) {
            formulas.put(LIGHTENING, ratioToStart(Field.ONE.dividedBy(rho)));
        }
    }

    private Field ratioToStart(Field formula) {
        return MovingCoefficients.moves(formula)
                ? formula.times(Field.ONE.dividedBy(coefficients.frozenAt(0, formula)))
                : Field.ONE;
    }

    /** The scratch with which one thread measures. */
    public final class Worker {
        private final Operands own = new Operands(LARGEST + 1);
        private final Operands[] inputs;
        private final BlockProgram.Worker evaluator;
        private final Slice byLane = grid.arena().allocate(lanes.count());

        /** Prepares to read each of the coefficients' inputs from the slot of U in some operands. */
        public Worker(Operands[] inputs) {
            this.inputs = inputs.clone();
            evaluator = program.new Worker(new Operands[] {own}, inputs, Slots.U);
            own.bind(LARGEST, byLane, 0, 0);
        }

        /** Raises the measures of a reading to those of a block. What is not a number counts as infinite. */
        public void measure(Tile tile, int block, double time, boolean frozen, double[] readings, int start) {
            evaluator.begin(tile, time);
            evaluator.run(tile, block, frozen);
            for (int measure : measures) {
                double value = varies[measure] ? largest(measure) : valueAt(measure, 0);
                readings[start + measure] =
                        Math.max(readings[start + measure], Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
            }
        }

        private double largest(int measure) {
            own.alias(MEASURED, measure);
            maximum.run(own, 0);
            double largest = 0;
            for (int lane = 0; lane < lanes.count(); lane++) {
                largest = Math.max(largest, byLane.get(lane));
            }
            return largest;
        }

        private double valueAt(int measure, int entry) {
            return Double.isNaN(constants[measure])
                    ? own.array(measure)[own.offset(measure, 0) + (varies[measure] ? entry : 0)]
                    : constants[measure];
        }

        /** Returns the worst node of the block that it has just measured: one that is invalid, or else the fastest. */
        public Optional<Failure> worstNode(Tile tile, int block, double time) {
            Layout layout = grid.layout();
            List<Failure> found = new ArrayList<>();
            int first = block * layout.elements();
            for (int element = first; element < Math.min(tile.elements(), first + layout.elements()); element++) {
                for (int node = 0; node < layout.nodes(); node++) {
                    int entry = layout.elementOffset(element - first) + layout.nodeOffset(node);
                    double[] values = new double[inputs.length];
                    Arrays.setAll(
                            values, input -> inputs[input].slice(Slots.U, block).get(entry));
                    double invalid = Ints.contains(measures, INVALID) ? valueAt(INVALID, entry) : 0;
                    double speedUp = Ints.contains(measures, SPEED_UP) ? valueAt(SPEED_UP, entry) : 0;
                    failures.at(tile.element(element), node, time, values, invalid, speedUp)
                            .ifPresent(found::add);
                }
            }
            return found.stream().max(Failure.BY_PRECEDENCE);
        }
    }
}
