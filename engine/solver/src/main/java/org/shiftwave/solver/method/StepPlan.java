package org.shiftwave.solver.method;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Stage;

/**
 * An integrator's stages as a run takes them. For a one-step method every step is alike. A multistep method remembers
 * its history in some registers, and these are renumbered to lie above all scratch, which others use between the steps.
 *
 * @param regular the stages of an ordinary step
 * @param withoutHistory those of a step that needs no history and leaves the history as it is
 * @param starting those of a step that needs no history, and adds to it
 * @param startingSteps how many of those it takes to fill the history, or {@link #NEVER}
 * @param history the registers that hold the history
 */
public record StepPlan(
        List<Stage> regular,
        List<Stage> withoutHistory,
        List<Stage> starting,
        int startingSteps,
        List<Integer> history) {

    /** The starting steps of a method whose history always depends on an earlier history. */
    public static final int NEVER = -1;

    /** Plans the steps of an integrator. */
    public static StepPlan of(Integrator integrator) {
        List<Stage> stages = integrator.stages();
        if (integrator.starter().isEmpty()) {
            return new StepPlan(stages, stages, stages, 0, List.of());
        }
        List<Stage> withoutHistory = integrator.starter().get().stages();
        List<Integer> kept = readFirst(stages);
        int first = Math.max(2, Math.max(registers(withoutHistory), registers(stages)));
        List<Stage> regular = stages.stream()
                .map(stage -> Internals.renumbered(stage, old -> kept.contains(old) ? first + kept.indexOf(old) : old))
                .toList();
        List<Integer> history =
                IntStream.range(first, first + kept.size()).boxed().toList();
        List<Stage> recording =
                regular.stream().map(StepPlan::withoutSolutionUpdate).toList();
        return new StepPlan(
                regular,
                withoutHistory,
                Stream.concat(recording.stream(), withoutHistory.stream()).toList(),
                stepsToFill(history, recording),
                history);
    }

    /** Returns the registers, other than the solution, that some stages read before they write them. */
    private static List<Integer> readFirst(List<Stage> stages) {
        Set<Integer> written = new HashSet<>(Set.of(0));
        Set<Integer> read = new TreeSet<>();
        for (Stage stage : stages) {
            stage.updates().stream()
                    .flatMap(update -> operands(stage, update))
                    .filter(register -> !written.contains(register))
                    .forEach(read::add);
            stage.updates().forEach(update -> written.add(update.target()));
        }
        return List.copyOf(read);
    }

    private static Stream<Integer> operands(Stage stage, Stage.Update update) {
        return IntStream.range(0, stage.registers())
                .filter(register -> update.weight(register) != 0 || (register == stage.input() && update.slope() != 0))
                .boxed();
    }

    private static Stage withoutSolutionUpdate(Stage stage) {
        Stage spared = Stage.at(stage.time(), stage.input());
        for (Stage.Update update : stage.updates()) {
            if (update.target() != 0) {
                spared = spared.update(
                        update.target(),
                        update.slope(),
                        IntStream.range(0, stage.registers())
                                .mapToDouble(update::weight)
                                .toArray());
            }
        }
        return spared;
    }

    private static int stepsToFill(List<Integer> history, List<Stage> stages) {
        Set<Integer> unknown = new HashSet<>(history);
        for (int steps = 0; steps <= history.size(); steps++) {
            if (Collections.disjoint(unknown, history)) {
                return steps;
            }
            for (Stage stage : stages) {
                Set<Integer> before = Set.copyOf(unknown);
                for (Stage.Update update : stage.updates()) {
                    unknown.remove(update.target());
                    if (operands(stage, update).anyMatch(before::contains)) {
                        unknown.add(update.target());
                    }
                }
            }
        }
        return NEVER;
    }

    /** Returns one more than the highest register that some stages name. */
    public static int registers(List<Stage> stages) {
        return stages.stream().mapToInt(Stage::registers).max().orElse(1);
    }

    /** Returns how many of some stages evaluate the operator. A drift does not. */
    public static int evaluations(List<Stage> stages) {
        return (int) stages.stream()
                .filter(stage -> stage.kind() != Stage.Kind.DRIFT)
                .count();
    }

    /** Returns the registers that its steps need. */
    public int registers() {
        return Math.max(registers(regular), registers(withoutHistory));
    }

    /** Returns, for the solution's register and each of the history, the multiple of a steady solution that it holds. */
    public Map<Integer, Double> steadyShares() {
        double[][] values = new double[registers()][1];
        values[0][0] = 1;
        for (int step = 0; step < startingSteps; step++) {
            starting.forEach(stage -> stage.apply(values, new double[1]));
        }
        Map<Integer, Double> shares = new TreeMap<>(Map.of(0, 1.0));
        history.forEach(register -> shares.put(register, values[register][0]));
        return shares;
    }

    /** Returns whether it steps u and w in turn. */
    public boolean splits() {
        return regular.stream().anyMatch(stage -> stage.kind() != Stage.Kind.WHOLE);
    }

    /** Returns the evaluations in that many steps from a start. */
    public long evaluationsIn(long steps) {
        long early = Math.min(steps, startingSteps);
        return early * evaluations(starting) + (steps - early) * evaluations(regular);
    }
}
