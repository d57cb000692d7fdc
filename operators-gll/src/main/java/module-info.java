/** Quadrature rules and the spectral operator family. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.operators.gll {
    requires org.shiftwave.api;

    provides org.shiftwave.api.spi.QuadraturePlugin with
            org.shiftwave.operators.gll.Gauss,
            org.shiftwave.operators.gll.GaussLobatto,
            org.shiftwave.operators.gll.GaussRadau;
    provides org.shiftwave.api.spi.OperatorPlugin with
            org.shiftwave.operators.gll.Spectral;
}
