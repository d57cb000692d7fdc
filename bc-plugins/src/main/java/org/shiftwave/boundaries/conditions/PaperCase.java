package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.BoundaryNodes;

/** One of the paper's three cases: the characteristic condition, held to a single regime. */
final class PaperCase extends Characteristic {
    private final String id;
    private final String needs;

    PaperCase(String id, String needs) {
        this.id = id;
        this.needs = needs;
    }

    @Override
    public void check(BoundaryNodes face) {
        for (int i = 0; i < face.size(); i++) {
            String right = Regime.at(face, i).paperCase(face.face());
            if (!right.equals(id)) {
                throw new InputException(
                        "",
                        "'" + id + "' needs " + needs + ", but " + Regime.describe(face, i),
                        "Use \"" + right + "\" there, or \"open\", which follows the regime at each node.");
            }
        }
    }
}
