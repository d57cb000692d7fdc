package org.shiftwave.simd;

import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.code.LanesProvider;

/** Offers the Vector API where it is there and compiles to vector instructions. */
public final class VectorLanesProvider implements LanesProvider {
    @Override
    public Lanes lanes() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            throw new UnsupportedOperationException("the JVM was started without --add-modules jdk.incubator.vector");
        }
        if (!System.getProperty("java.vm.info", "").contains("mixed mode")
                || System.getProperty("java.vm.info", "").contains("emulated-client")) {
            throw new UnsupportedOperationException("the JVM runs without its optimising compiler, which vectors need");
        }
        VectorLanes lanes = new VectorLanes();
        if (lanes.count() < 2) {
            throw new UnsupportedOperationException("the processor has no vectors of doubles");
        }
        return lanes;
    }
}
