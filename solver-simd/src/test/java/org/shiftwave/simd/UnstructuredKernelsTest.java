package org.shiftwave.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

class UnstructuredKernelsTest {
    @ParameterizedTest
    @CsvSource({"2, 4, gll, true", "3, 2, gauss, false"})
    void vectorKernelsGiveWhatScalarOnesDo(int dimension, int degree, String nodes, boolean layers) {
        Problem plain = Runs.pulse(Simplices.unitBox(dimension, 5 - dimension), degree)
                .quadrature(nodes)
                .flux("upwind")
                .step(1e-3)
                .end(2e-3);
        Problem problem = layers ? plain.absorb(0.3) : plain;
        try (Engine vector = Runs.start(problem, Runs.VECTOR);
                Engine scalar = Runs.start(problem, Runs.SCALAR)) {
            assertEquals("vector", vector.facts().kernel());
            Runs.assertClose(Runs.finish(scalar), Runs.finish(vector), 1e-12, "the state");
        }
    }
}
