package org.example.flux;

import java.util.Map;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.tck.FluxContract;

class DissipativeFluxTest extends FluxContract {
    @Override
    protected FluxPlugin plugin() {
        return new DissipativeFlux();
    }

    @Override
    protected Map<String, Object> options(int dimension) {
        return Map.of("strength", 1.0);
    }
}
