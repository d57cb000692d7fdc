/** Time integrators. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.integrators {
    requires org.shiftwave.api;

    provides org.shiftwave.api.spi.IntegratorPlugin with
            org.shiftwave.integrators.CarpenterKennedy,
            org.shiftwave.integrators.ClassicalRungeKutta,
            org.shiftwave.integrators.DormandPrince,
            org.shiftwave.integrators.ImaginaryAxis,
            org.shiftwave.integrators.Ketcheson,
            org.shiftwave.integrators.LongSymplectic,
            org.shiftwave.integrators.NiegemannDiehlBusch,
            org.shiftwave.integrators.Symplectic,
            org.shiftwave.integrators.Taylor;
}
