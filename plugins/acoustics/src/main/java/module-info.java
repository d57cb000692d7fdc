/** Boundaries for sound: pistons, impedance walls and ports. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.acoustics {
    requires org.shiftwave.api;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;

    provides org.shiftwave.api.spi.BoundaryPlugin with
            org.shiftwave.acoustics.port.DuctPort,
            org.shiftwave.acoustics.wall.Impedance,
            org.shiftwave.acoustics.wall.Piston;
}
