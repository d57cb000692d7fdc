package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.mesh.Box;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.spi.BoundaryNodes;

/** One of the paper's three cases: the characteristic condition, held to a single regime. */
final class PaperCase extends Characteristic {
    private final String id;
    private final String needs;

    PaperCase(String id, String needs) {
        this.id = id;
        this.needs = needs;
    }

    /** The supersonic cases speak of an upper and a lower face, which only a box has. */
    static void requireBox(String id, Context context) {
        if (!(context.get(Cells.class) instanceof Box)) {
            throw new InputException(
                    "",
                    "'" + id + "' tells the upper face of a box from the lower, and this mesh is no box",
                    "Use \"open\", which imposes the same and follows the regime at each node.");
        }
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
