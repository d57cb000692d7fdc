package org.shiftwave.analysis.convergence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

class ConvergenceStudyTest {
    private static final Mesh BOX = Mesh.box(new double[] {0, 0}, new double[] {1, 2}, 4, 6);

    private static List<List<Integer>> meshes(Mesh mesh, List<Integer> counts, List<Integer> degrees) {
        return new ConvergenceStudy(Problem.on(mesh, 3).exact(Field.X), counts, degrees)
                .problems().stream().map(Problem::mesh).map(Meshes::counts).toList();
    }

    @Test
    void otherAxesKeepTheirRatio() {
        assertEquals(List.of(List.of(2, 3), List.of(10, 15)), meshes(BOX, List.of(10, 2, 10), List.of()));
        assertEquals(List.of(List.of(4, 6), List.of(8, 12), List.of(16, 24)), meshes(BOX, List.of(), List.of()));
    }

    @Test
    void unequalElementsTakeDegreesButNoCounts() {
        Mesh unequal = Mesh.ofEdges(new double[] {0, 0.1, 1});
        assertEquals(List.of(List.of(2), List.of(2)), meshes(unequal, List.of(), List.of(2, 3)));
        InputException refusal = assertThrows(InputException.class, () -> meshes(unequal, List.of(4), List.of()));
        assertTrue(refusal.cure().contains("--set mesh.upper='[1.0]'"), refusal.cure());
    }

    @Test
    void needsAnExactSolution() {
        Problem problem = Problem.on(BOX, 3);
        assertThrows(InputException.class, () -> new ConvergenceStudy(problem, List.of(), List.of()));
    }

    @Test
    void ratesLeaveOutWhatTheMeshDoesNotSet() {
        Refinement refinement = new Refinement(
                2,
                List.of(
                        new Measurement(List.of(5), 0, 1, 1, Limit.MESH),
                        new Measurement(List.of(10), 0, 1, 0.125, Limit.MESH),
                        new Measurement(List.of(20), 0, 1, 0.125, Limit.ROUNDING)));
        assertEquals(1.5, refinement.rate(), 1e-12);
        assertEquals(0, refinement.finestRate(), 1e-12);
        assertEquals(3, refinement.meshRate(), 1e-12);
        assertTrue(ConvergenceTable.notes(List.of(refinement)).get(0).contains("degree 2 on 20 elements"));
    }
}
