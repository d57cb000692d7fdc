package org.shiftwave.tck;

import static org.shiftwave.tck.FaultyPluginsTest.assertFails;
import static org.shiftwave.tck.FaultyPluginsTest.boundary;
import static org.shiftwave.tck.FaultyPluginsTest.flux;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.InterfaceBatch;

/** The kit takes plugins that see all fields at once, and finds the mistakes that only they can make. */
class CoupledPluginsTest {
    /** Penalises the jumps in w with the matrix ((1, mix), (mix, 1)), which is positive up to a mix of 1. */
    private record MixedPenalty(double mix, double leak) implements CoupledFlux {
        @Override
        public void flux(ByField<InterfaceBatch> fields, double[][] fStar) {
            for (int field = 0; field < 2; field++) {
                InterfaceBatch own = fields.get(field);
                InterfaceBatch other = fields.get(1 - field);
                for (int i = 0; i < own.size(); i++) {
                    fStar[field][i] = 0.5 * (own.lower().flux()[i] + own.upper().flux()[i])
                            + 0.5 * (jump(own, i) + mix * jump(other, i))
                            + field * leak * other.lower().u()[i];
                }
            }
        }

        private static double jump(InterfaceBatch face, int i) {
            return face.upper().w()[i] - face.lower().w()[i];
        }
    }

    /** A damper and a spring between the two fields. The first field's state is the spring's stretch. */
    private record Link(double resistance) implements CoupledBoundary {
        @Override
        public void check(BoundaryNodes face) {
            if (face.machSquared()[0] > 0 || face.dimension() > 1) {
                throw new InputException("", "it needs a line at rest", "Take one.");
            }
        }

        @Override
        public int variables() {
            return 1;
        }

        @Override
        public void flux(ByField<BoundaryBatch> fields, double[][] fStar) {
            for (int i = 0; i < fields.get(0).size(); i++) {
                double force = resistance * slip(fields, i) + fields.get("u").state(0)[i];
                fStar[0][i] = fields.get(0).data().flux()[i] - force;
                fStar[1][i] = fields.get(1).data().flux()[i] + force;
            }
        }

        @Override
        public void rates(ByField<BoundaryBatch> fields, double[][][] rates) {
            for (int i = 0; i < fields.get(0).size(); i++) {
                rates[0][0][i] = slip(fields, i);
            }
        }

        private static double slip(ByField<BoundaryBatch> fields, int i) {
            return excess(fields.get("u"), i) - excess(fields.get("v"), i);
        }

        private static double excess(BoundaryBatch face, int i) {
            return (face.inside().w()[i] - face.data().w()[i]) / face.rho()[i];
        }
    }

    @Test
    void aResultMustBeConsistentWhateverTheOtherFieldsAre() {
        flux(new MixedPenalty(0.5, 0)).isConsistent();
        assertFails("inconsistent", flux(new MixedPenalty(0.5, 0.1))::isConsistent);
    }

    @Test
    void aBoundaryWithAStateIsCheckedForEachField() {
        BoundaryContract contract = boundary(new Link(1));
        contract.isConsistent();
        contract.isAPureFunctionOfEachNode();
        contract.isTheSameHoweverTheFaceLies();
        contract.keepsNoHiddenState();
        contract.hasNoGrowingMode();
        assertFails("unstable", boundary(new Link(-1))::hasNoGrowingMode);
    }

    @Test
    @Tag("slow")
    void growthThatNeedsBothFieldsIsFound() {
        assertFails("unstable", flux(new MixedPenalty(2, 0))::hasNoGrowingMode);
        FluxContract contract = flux(new MixedPenalty(0.5, 0));
        contract.isAPureFunctionOfEachNode();
        contract.keepsNoHiddenState();
        contract.convergesAtItsOrder();
        boundary(new Link(1)).convergesAtItsOrder();
    }
}
