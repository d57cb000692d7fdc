package org.shiftwave.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoresTest {
    @ParameterizedTest
    @CsvSource({"32, 32, 4, 8", "8, 32, 4, 8", "16, 32, 4, 8", "1, 32, 2, 1", "2, 2, 3, 1"})
    void ranksShareTheMachineWithinTheirBinding(int allowed, int onMachine, int ranks, int threads) {
        assertEquals(threads, Cores.share(allowed, onMachine, ranks));
    }
}
