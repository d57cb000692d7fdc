/** Quadrature rules, the spectral operator family, and filters of its modes. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.operators.gll {
    requires org.shiftwave.api;

    provides org.shiftwave.api.spi.QuadraturePlugin with
            org.shiftwave.operators.gll.Gauss,
            org.shiftwave.operators.gll.GaussLobatto,
            org.shiftwave.operators.gll.GaussRadau;
    provides org.shiftwave.api.spi.OperatorPlugin with
            org.shiftwave.operators.gll.Spectral;
    provides org.shiftwave.api.spi.FilterPlugin with
            org.shiftwave.operators.gll.ExponentialFilter,
            org.shiftwave.operators.gll.NoFilter;
}
