/** Einstein's equations in generalised harmonic form, with the observers of waves and horizons. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.einstein {
    requires org.shiftwave.api;

    provides org.shiftwave.api.spi.EquationPlugin with
            org.shiftwave.einstein.equation.Einstein;
    provides org.shiftwave.api.spi.ObserverPlugin with
            org.shiftwave.einstein.observers.Horizon,
            org.shiftwave.einstein.observers.Psi4;
}
