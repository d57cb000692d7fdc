package org.shiftwave.solver.boundary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.name.Names;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.cluster.InMemoryCluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;

/** Plugins that mix u and v, but leave the sum and the difference apart, must give what plugins of one field give for those. */
class CoupledFacesTest {
    private static final Field PULSE =
            Field.X.minus(0.7).pow(2).plus(Field.Y.minus(0.4).pow(2)).times(-20).exp();

    /** Radiates with a strength, and has a state that integrates the Laplacian along the face. */
    private record Absorber(double strength) implements StatefulBoundary {
        @Override
        public int variables() {
            return 1;
        }

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            for (int i = 0; i < face.size(); i++) {
                fStar[i] = strength
                        * (face.state(0)[i]
                                - face.inside().w()[i]
                                + 0.1 * face.inside().gradient(1)[i]);
            }
        }

        @Override
        public void rates(BoundaryBatch face, double[][] rates) {
            System.arraycopy(face.laplacianAlong(face.inside()), 0, rates[0], 0, face.size());
        }

        @Override
        public void start(BoundaryBatch face, double[][] state) {
            System.arraycopy(face.inside().u(), 0, state[0], 0, face.size());
        }
    }

    /** An absorber for the sum, and a rigid wall for the difference. */
    private static final class MixedAbsorber implements CoupledBoundary {
        private final Absorber half = new Absorber(0.5);

        @Override
        public void checkFields(List<String> names) {
            if (names.size() != 2) {
                throw new InputException("", "it needs two fields", "Name two.");
            }
        }

        @Override
        public int variables() {
            return 1;
        }

        @Override
        public void flux(ByField<BoundaryBatch> fields, double[][] fStar) {
            half.flux(fields.get("u"), fStar[0]);
            half.flux(fields.get("v"), fStar[1]);
            for (int i = 0; i < fields.get(0).size(); i++) {
                fStar[0][i] += fStar[1][i];
                fStar[1][i] = fStar[0][i];
            }
        }

        @Override
        public void rates(ByField<BoundaryBatch> fields, double[][][] rates) {
            half.rates(fields.get(0), rates[0]);
            half.rates(fields.get(1), rates[1]);
        }

        @Override
        public void start(ByField<BoundaryBatch> fields, double[][][] state) {
            half.start(fields.get(0), state[0]);
            half.start(fields.get(1), state[1]);
        }
    }

    private static double jump(InterfaceBatch face, int i) {
        return face.upper().w()[i] - face.lower().w()[i];
    }

    private static Flux penalty(double strength) {
        return (face, fStar) -> {
            for (int i = 0; i < face.size(); i++) {
                fStar[i] = 0.5 * (face.lower().flux()[i] + face.upper().flux()[i]) + strength * jump(face, i);
            }
        };
    }

    /** A penalty of 0.5 on the sum, and of 0.1 on the difference. */
    private static final CoupledFlux MIXED_PENALTY = (fields, fStar) -> {
        for (int field = 0; field < 2; field++) {
            penalty(0.3).flux(fields.get(field), fStar[field]);
            for (int i = 0; i < fields.get(0).size(); i++) {
                fStar[field][i] += 0.2 * jump(fields.get(1 - field), i);
            }
        }
    };

    private static Problem problem() {
        Mesh mesh = Runs.bent(Runs.unitBox(4, 3));
        return Runs.pulse(mesh, 3)
                .equation(Runs.wave(1.0, 0.0, 0.0))
                .initial(PULSE, Field.ZERO)
                .step(0.005)
                .end(0.3);
    }

    private static Problem both() {
        return problem().fields("u", "v").initial(Field.ofComponents(Map.of("u", PULSE)), Field.ZERO);
    }

    private static Engine start(Problem problem, Flux flux, Boundary boundary, Settings settings) {
        return Runs.assembler(binder -> {
                    binder.bind(Flux.class).toInstance(flux);
                    binder.bind(Boundary.class)
                            .annotatedWith(Names.named("xmax"))
                            .toInstance(boundary);
                })
                .start(problem, settings);
    }

    @Test
    void theSumAndTheDifferenceEachMeetTheirOwnCondition() {
        try (Engine mixed = start(both(), MIXED_PENALTY, new MixedAbsorber(), Runs.SCALAR);
                Engine ofSum = start(problem(), penalty(0.5), new Absorber(1), Runs.SCALAR);
                Engine ofDifference = start(problem(), penalty(0.1), new Absorber(0), Runs.SCALAR)) {
            Frame end = mixed.frameAt(0.3);
            double[] u = end.values("u");
            double[] v = end.values("v");
            double[] sum = ofSum.frameAt(0.3).values("u");
            double[] difference = ofDifference.frameAt(0.3).values("u");
            assertTrue(end.maximum(Field.named("v").abs()) > 0.05);
            for (int node = 0; node < u.length; node++) {
                assertEquals(sum[node], u[node] + v[node], 1e-12);
                assertEquals(difference[node], u[node] - v[node], 1e-12);
            }
        }
    }

    @Test
    void ranksChangeNoBit() {
        List<List<double[]>> ends = List.of(1, 3).stream()
                .map(ranks -> InMemoryCluster.run(ranks, cluster -> {
                    try (Engine engine =
                            start(both(), MIXED_PENALTY, new MixedAbsorber(), new Settings(ranks, cluster, true))) {
                        double[] own = Runs.finish(engine);
                        cluster.sum(own);
                        return own;
                    }
                }))
                .toList();
        assertArrayEquals(ends.get(0).get(0), ends.get(1).get(0), 0);
    }

    @Test
    void aConditionMayRefuseTheFields() {
        InputException refusal = assertThrows(
                InputException.class, () -> start(problem(), penalty(0), new MixedAbsorber(), Runs.SCALAR));
        assertEquals("Problem.boundary.xmax", refusal.key());
    }
}
