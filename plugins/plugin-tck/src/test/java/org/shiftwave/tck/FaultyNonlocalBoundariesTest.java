package org.shiftwave.tck;

import static org.shiftwave.tck.FaultyPluginsTest.assertFails;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.WholeFace;

/** Springs on the mean of u over a face, with one mistake each. */
class FaultyNonlocalBoundariesTest {

    private record Spring(ToDoubleFunction<BoundaryBatch> pull) implements NonlocalBoundary, BoundaryPlugin {
        @Override
        public PluginInfo info() {
            return PluginInfo.of("faulty", "has one mistake");
        }

        @Override
        public Boundary create(Options options, Context context) {
            return this;
        }

        @Override
        public void prepare(WholeFace face) {}

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            Arrays.fill(fStar, 0, face.size(), -pull.applyAsDouble(face));
        }
    }

    private static NonlocalBoundaryContract contract(ToDoubleFunction<BoundaryBatch> pull) {
        return new NonlocalBoundaryContract() {
            @Override
            protected BoundaryPlugin plugin() {
                return new Spring(pull);
            }
        };
    }

    private static double mean(BoundaryBatch face) {
        return Arrays.stream(face.whole().u()).average().orElseThrow();
    }

    @Test
    void aSpringThatPushesGrows() {
        assertFails("the boundary is unstable", contract(face -> -mean(face))::hasNoGrowingMode);
    }

    @Tag("slow")
    @Test
    void aMeanOverTheBatchDependsOnTheCuts() {
        assertFails(
                "cut into batches",
                contract(face -> Arrays.stream(face.inside().u(), 0, face.size())
                        .average()
                        .orElseThrow())::isTheSameOnSeveralThreads);
    }

    @Test
    void aSumOverCallsIsHiddenState() {
        double[] sum = new double[1];
        assertFails("hidden state", contract(face -> sum[0] += mean(face))::keepsNoHiddenState);
    }

    @Test
    void aNormalThatIsTakenForAnAxisIsFound() {
        assertFails(
                "when the duct is turned",
                contract(face -> mean(face) * Math.abs(face.normal(0)[0]))::isTheSameHoweverTheFaceLies);
    }

    @Test
    void theContractOfLocalConditionsPointsToThisOne() {
        assertFails(
                "extend NonlocalBoundaryContract",
                FaultyPluginsTest.boundary(new Spring(FaultyNonlocalBoundariesTest::mean))::isConsistent);
    }
}
