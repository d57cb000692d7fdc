/** Interface fluxes and boundary conditions. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.boundaries {
    requires org.shiftwave.api;

    provides org.shiftwave.api.spi.BoundaryPlugin with
            org.shiftwave.boundaries.conditions.Case1,
            org.shiftwave.boundaries.conditions.Case2,
            org.shiftwave.boundaries.conditions.Case3,
            org.shiftwave.boundaries.conditions.Dirichlet,
            org.shiftwave.boundaries.conditions.Open,
            org.shiftwave.boundaries.conditions.Outflow,
            org.shiftwave.boundaries.conditions.Periodic,
            org.shiftwave.boundaries.conditions.Wall;
    provides org.shiftwave.api.spi.FluxPlugin with
            org.shiftwave.boundaries.flux.Central,
            org.shiftwave.boundaries.flux.CharacteristicFlux,
            org.shiftwave.boundaries.flux.DampedUpwind,
            org.shiftwave.boundaries.flux.Penalty,
            org.shiftwave.boundaries.flux.Upwind;
}
