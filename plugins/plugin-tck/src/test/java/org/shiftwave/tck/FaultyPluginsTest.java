package org.shiftwave.tck;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.FilterPlugin;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.IntegratorPlugin;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.OperatorPlugin;
import org.shiftwave.api.spi.Stage;

/** The kit must fail the mistakes that authors make, and say what is wrong. */
class FaultyPluginsTest {
    private static final PluginInfo INFO = PluginInfo.of("faulty", "has one mistake");

    static void assertFails(String expected, Executable test) {
        String message = assertThrows(AssertionError.class, test).getMessage();
        assertTrue(message.contains(expected), message);
    }

    static FluxContract flux(Flux flux) {
        return (FluxContract) contract(new FluxPlugin() {
            @Override
            public PluginInfo info() {
                return INFO;
            }

            @Override
            public Flux create(Options options, Context context) {
                return flux;
            }
        });
    }

    static BoundaryContract boundary(Boundary boundary) {
        return (BoundaryContract) contract(new BoundaryPlugin() {
            @Override
            public PluginInfo info() {
                return INFO;
            }

            @Override
            public Boundary create(Options options, Context context) {
                return boundary;
            }
        });
    }

    private static FilterContract filter(Filter filter) {
        return (FilterContract) contract(new FilterPlugin() {
            @Override
            public PluginInfo info() {
                return INFO;
            }

            @Override
            public Filter create(Options options, Context context) {
                return filter;
            }
        });
    }

    @Test
    void aFilterMustSpareTheMeanAndTheLowModes() {
        assertFails("mode 0 of degree 1", filter((mode, highest) -> 1)::keepsTheMeanAndOnlyDamps);
        assertFails("has the rate -1", filter((mode, highest) -> -mode)::keepsTheMeanAndOnlyDamps);
        assertFails("measured order", filter((mode, highest) -> mode * highest)::convergesAtItsOrder);
        int[] calls = {0};
        assertFails("from call to call", filter((mode, highest) -> mode * ++calls[0])::keepsNoHiddenState);
    }

    private static IntegratorContract integrator(int order, double[][] a, double[] b, double[] c) {
        record Tableau(int order, List<Stage> stages) implements Integrator {}
        return (IntegratorContract) contract(new IntegratorPlugin() {
            @Override
            public PluginInfo info() {
                return INFO;
            }

            @Override
            public Integrator create(Options options, Context context) {
                return new Tableau(order, Stage.ofTableau(a, b, c));
            }
        });
    }

    private static PluginContract<?> contract(Plugin<?> plugin) {
        return Contracts.of(plugin, dimension -> Map.of());
    }

    private static Flux penalised(double meanWeight, double penalty) {
        return (face, fStar) -> {
            for (int i = 0; i < face.size(); i++) {
                fStar[i] = meanWeight * (face.lower().flux()[i] + face.upper().flux()[i])
                        + penalty * (face.upper().w()[i] - face.lower().w()[i]);
            }
        };
    }

    @Test
    void aFluxWithAWrongSignHasAGrowingMode() {
        flux(penalised(0.5, 1e-3)).hasNoGrowingMode();
        flux(penalised(0.5, -1e-3)).isConsistent();
        assertFails("the flux is unstable: a mode grows", flux(penalised(0.5, -1e-3))::hasNoGrowingMode);
    }

    @Test
    void anInconsistentFluxIsNamedAndDoesNotConverge() {
        assertFails("inconsistent: where both sides are equal, F* must be", flux(penalised(0.49, 0))::isConsistent);
        assertFails("the measured order is", flux(penalised(0.49, 0))::convergesAtItsOrder);
    }

    @Test
    void theCentralFluxMissesTheOrderOfUpwind() {
        FluxContract ambitious = new FluxContract() {
            @Override
            protected FluxPlugin plugin() {
                return (FluxPlugin) flux(penalised(0.5, 0)).plugin();
            }

            @Override
            protected int order(int degree) {
                return degree + 1;
            }
        };
        assertFails("not 4, 1D at rest, at degree 3", ambitious::convergesAtItsOrder);
    }

    @Test
    void aNonLinearFluxIsJudgedByItsSmallWaves() {
        DoubleFunction<Flux> saturating = penalty -> (face, fStar) -> {
            penalised(0.5, 0).flux(face, fStar);
            for (int i = 0; i < face.size(); i++) {
                fStar[i] +=
                        Math.tanh(penalty * (face.upper().w()[i] - face.lower().w()[i]));
            }
        };
        flux(saturating.apply(1)).hasNoGrowingMode();
        assertFails("a mode grows", flux(saturating.apply(-1))::hasNoGrowingMode);
    }

    @Test
    void aFluxMayNotKeepStateOrWriteItsInput() {
        Flux neighbour = (face, fStar) -> Arrays.fill(fStar, face.lower().flux()[0]);
        assertFails("depends on other nodes", flux(neighbour)::isAPureFunctionOfEachNode);
        Flux writer = (face, fStar) -> {
            face.rho()[0] = 0;
            Arrays.fill(fStar, 0);
        };
        assertFails("writes into an array of the batch", flux(writer)::isAPureFunctionOfEachNode);
    }

    /** A wall without data, at rest only, whose flux is a multiple of w. */
    private static Boundary lossyWall(double loss) {
        return new Boundary() {
            @Override
            public void check(BoundaryNodes face) {
                if (face.machSquared()[0] > 0) {
                    throw new InputException("", "there is a flow", "Stop it.");
                }
            }

            @Override
            public void flux(BoundaryBatch face, double[] fStar) {
                for (int i = 0; i < face.size(); i++) {
                    fStar[i] = -loss * face.inside().w()[i];
                }
            }
        };
    }

    @Test
    void aBoundaryThatFeedsEnergyInIsUnstable() {
        boundary(lossyWall(0.01)).hasNoGrowingMode();
        boundary(lossyWall(0.5)).convergesAtItsOrder();
        assertFails("the boundary is unstable: a mode grows", boundary(lossyWall(-0.01))::hasNoGrowingMode);
    }

    @Test
    void aWallThatAcceptsSupersonicFlowIsUnstableThere() {
        Boundary wall = (face, fStar) -> System.arraycopy(face.data().flux(), 0, fStar, 0, face.size());
        boundary(wall).isConsistent();
        assertFails("sonic flow", boundary(wall)::hasNoGrowingMode);
    }

    @Test
    void aBoundaryThatForgetsPartOfTheDataIsInconsistent() {
        Boundary wall = (face, fStar) -> System.arraycopy(face.data().conormal(), 0, fStar, 0, face.size());
        assertFails("the boundary is inconsistent", boundary(wall)::isConsistent);
    }

    /** Exact for parabolas, but with the weights of the trapezoidal rule in place of Simpson's. */
    private static final class WrongWeights implements OperatorPlugin, Operator {
        @Override
        public PluginInfo info() {
            return INFO;
        }

        @Override
        public Operator create(Options options, Context context) {
            if (context.degree() != 2) {
                throw new InputException("scheme.degree", "the degree is not 2", "Give 2.");
            }
            return this;
        }

        @Override
        public double[] nodes() {
            return new double[] {-1, 0, 1};
        }

        @Override
        public double[] weights() {
            return new double[] {0.5, 1, 0.5};
        }

        @Override
        public double derivative(int row, int column) {
            return new double[] {row - 1.5, 2 - 2 * row, row - 0.5}[column];
        }

        @Override
        public double[] interpolation(double x) {
            return new double[] {x * (x - 1) / 2, 1 - x * x, x * (x + 1) / 2};
        }

        @Override
        public int exactness() {
            return 2;
        }
    }

    @Test
    void anAccurateOperatorThatDoesNotSumByPartsFails() {
        OperatorContract contract = (OperatorContract) contract(new WrongWeights());
        contract.isAsExactAsItStates();
        assertFails("is not summation by parts: entry (0, 0)", contract::sumsByParts);
    }

    private static final double[] WEIGHTS = {1.0 / 8, 3.0 / 8, 3.0 / 8, 1.0 / 8};
    private static final double[] TIMES = {0, 1.0 / 3, 2.0 / 3, 1};

    @Test
    void aMistypedCoefficientIsFoundInItsStage() {
        double[][] a = {{}, {1.0 / 3}, {1.0 / 3, 1}, {1, -1, 1}};
        assertFails("the input of stage 3 of 4", integrator(4, a, WEIGHTS, TIMES)::hasConsistentStages);
    }

    @Test
    void swappedCoefficientsBreakAnOrderCondition() {
        IntegratorContract contract =
                integrator(4, new double[][] {{}, {1.0 / 3}, {-1.0 / 3, 1}, {-1, 1, 1}}, WEIGHTS, TIMES);
        contract.hasConsistentStages();
        assertFails("breaks a condition of order 3: Σ b A(c) is", contract::meetsTheOrderConditions);
        assertFails("the measured order is 2.0", contract::convergesAtItsOrder);
    }

    @Test
    void aPluginWithoutAServiceFileIsToldWhichLineToAdd() {
        assertFails(
                "META-INF/services/org.shiftwave.api.spi.FluxPlugin", flux(penalised(0.5, 0))::isDeclaredAsAService);
    }
}
