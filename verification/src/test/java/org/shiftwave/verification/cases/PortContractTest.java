package org.shiftwave.verification.cases;

import org.junit.jupiter.api.Tag;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.tck.NonlocalBoundaryContract;
import org.shiftwave.verification.support.Examples;

@Tag("slow")
class PortContractTest extends NonlocalBoundaryContract {
    @Override
    protected BoundaryPlugin plugin() {
        return (BoundaryPlugin)
                Examples.ASSEMBLER.catalog().find(Kind.BOUNDARY, "port").plugin();
    }
}
