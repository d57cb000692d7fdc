package org.shiftwave.api.spi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StageTest {
    private static final double[][] A = {{}, {0.5}, {-1, 2}};
    private static final double[] B = {1.0 / 6, 2.0 / 3, 1.0 / 6};
    private static final double[] C = {0, 0.5, 1};

    @Test
    void theStagesOfATableauTakeItsStep() {
        DoubleBinaryOperator slope = (t, y) -> t - y * y;
        double step = 0.3;
        double k1 = slope.applyAsDouble(0, 1);
        double k2 = slope.applyAsDouble(step / 2, 1 + step / 2 * k1);
        double k3 = slope.applyAsDouble(step, 1 + step * (2 * k2 - k1));

        List<Stage> stages = Stage.ofTableau(A, B, C);
        double[] registers =
                new double[stages.stream().mapToInt(Stage::registers).max().orElseThrow()];
        Arrays.fill(registers, 1e9);
        registers[0] = 1;
        for (Stage stage : stages) {
            double[] old = registers.clone();
            double k = slope.applyAsDouble(stage.time() * step, old[stage.input()]);
            for (Stage.Update update : stage.updates()) {
                registers[update.target()] = update.slope() * step * k
                        + IntStream.range(0, old.length)
                                .mapToDouble(r -> update.weight(r) * old[r])
                                .sum();
            }
        }
        assertEquals(1 + step * (k1 + 4 * k2 + k3) / 6, registers[0], 1e-15);
    }

    @Test
    void itCountsEveryRegisterThatItNames() {
        assertEquals(3, Stage.at(0, 2).registers());
        assertEquals(5, Stage.at(0, 0).update(4, 1).registers());
        assertEquals(4, Stage.at(0, 0).update(0, 1, 1, 0, 0, 2).registers());
    }

    @Test
    void allItsCombinationsReadTheOldValues() {
        double[][] registers = {{1, 2}, {10, 20}, null};
        Stage.at(0, 0)
                .update(0, 0.5, 0, 1)
                .update(1, 2, 3)
                .update(2, 1, 1, 1, 0)
                .apply(registers, new double[] {100, 200});
        assertArrayEquals(new double[][] {{60, 120}, {203, 406}, {111, 222}}, registers);
    }

    @Test
    void aDriftChangesTheFirstHalfAndAKickTheSecond() {
        double[][] registers = {{1, 2}};
        Stage.drift(0.5).apply(registers, new double[] {10, 10});
        assertArrayEquals(new double[] {6, 2}, registers[0]);
        Stage.kick(0.5, 1).apply(registers, new double[] {10, 10});
        assertArrayEquals(new double[] {6, 12}, registers[0]);
    }

    @Test
    void itIsImmutable() {
        double[] weights = {1};
        Stage bare = Stage.at(0, 0);
        Stage updated = bare.update(0, 1, weights);
        weights[0] = 2;
        assertEquals(List.of(), bare.updates());
        assertEquals(1, updated.updates().get(0).weight(0));
    }

    @Test
    void malformedStagesAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Stage.at(Double.NaN, 0));
        assertThrows(IllegalArgumentException.class, () -> Stage.at(0, -1));
        assertThrows(
                IllegalArgumentException.class,
                () -> Stage.at(0, 0).update(1, 1).update(1, 2));
        assertThrows(IllegalArgumentException.class, () -> Stage.ofTableau(A, B, new double[2]));
        assertThrows(IllegalArgumentException.class, () -> Stage.ofTableau(new double[3][3], B, C));
    }

    @Test
    void weightsByNameMayComeInAnyOrder() {
        double[][] registers = {{1}, {10}, {100}};
        Stage.at(0, 0)
                .update(1, Stage.register(2, 3), Stage.slope(0.5), Stage.register(0, 2))
                .update(2, Stage.register(1, 1))
                .apply(registers, new double[] {1000});
        assertArrayEquals(new double[][] {{1}, {802}, {10}}, registers);
        assertThrows(IllegalArgumentException.class, () -> Stage.at(0, 0).update(0, Stage.slope(1), Stage.slope(2)));
    }
}
