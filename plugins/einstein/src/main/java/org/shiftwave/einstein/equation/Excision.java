package org.shiftwave.einstein.equation;

import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;

/** Checks the face at which a black hole is cut out of the mesh. No wave may enter there. */
record Excision(KerrSchild hole) {
    /** The advised sphere lies this far from the inner horizon toward the outer one, where the metric is smoothest. */
    private static final double ADVISED = 0.9;

    /** A face looks at the hole if the cosine between its normal and the way to the origin is above this. */
    private static final double FACING = 0.5;

    void check(BoundaryNodes face) {
        // A box does not surround the hole, and takes the background on all its faces.
        if (Face.all(3).stream().anyMatch(side -> side.key().equals(face.name()))) {
            return;
        }
        for (int node = 0; node < face.size(); node++) {
            double[] point = {face.position(0)[node], face.position(1)[node], face.position(2)[node]};
            double radius = Math.hypot(Math.hypot(point[0], point[1]), point[2]);
            boolean facesHole = OpenFace.alongNormal(face, node) < -FACING * radius;
            if (facesHole && !(face.normalShift()[node] + face.soundSpeed()[node] < 0)) {
                throw new InputException(
                        "",
                        "the excision face is not "
                                + (radius > hole.innerHorizon()
                                        ? "inside the horizon, which is " + Numbers.brief(hole.horizon(), 4)
                                                + " from the origin at the poles"
                                        : "outside the inner horizon, which is " + Numbers.brief(hole.innerHorizon(), 4)
                                                + " from the origin at the equator")
                                + ": waves enter at " + Numbers.point(point) + ", at the radius "
                                + Numbers.brief(radius, 4),
                        cure());
            }
        }
    }

    private String cure() {
        double room = hole.horizon() - hole.innerHorizon();
        if (room > 0.05) {
            return "Excise at the radius " + Numbers.brief(hole.innerHorizon() + ADVISED * room, 3) + ".";
        }
        // The spheroid r = 1 lies between the horizons at any spin.
        String stretch = "sqrt(1 + " + Numbers.brief(hole.spin * hole.spin, 6) + "/(x^2 + y^2 + z^2))";
        return "At this spin no sphere lies well between the horizons. Excise at the radius 1, and set mesh.map = [\"x*"
                + stretch + "\", \"y*" + stretch + "\", \"z\"].";
    }
}
