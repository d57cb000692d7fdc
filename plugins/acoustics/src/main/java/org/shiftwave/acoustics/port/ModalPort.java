package org.shiftwave.acoustics.port;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.Port;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.api.spi.WholeFace;

/** The condition on a port. It lets a plane wave leave at each node, and adds for each mode what its {@link Duct} says. */
final class ModalPort implements NonlocalBoundary, Port {
    private final Optional<Drive> drive;
    private final int leastModes;
    private final Optional<Response> response;
    private final Equation equation;
    private @Nullable Duct duct;

    ModalPort(Optional<Drive> drive, int leastModes, Optional<Response> response, Equation equation) {
        this.drive = drive;
        this.leastModes = leastModes;
        this.response = response;
        this.equation = equation;
    }

    @Override
    public void prepare(WholeFace face) {
        duct = new Duct(
                new CrossSection(face, equation.axisymmetry().isPresent()),
                equation.fluid(),
                drive,
                leastModes,
                response);
    }

    private Duct duct() {
        return Objects.requireNonNull(duct, "the port has no sides");
    }

    @Override
    public void check(BoundaryNodes face) {
        duct().requireUnchanged(face);
    }

    @Override
    public void review(Survey survey) {
        if (duct != null && response.isEmpty()) {
            duct.review(survey);
        }
    }

    @Override
    public void flux(BoundaryBatch face, double[] fStar) {
        double[] modal = duct().flux(face);
        double[] shift = face.normalShift();
        double[] speed = face.soundSpeed();
        double[] rho = face.rho();
        BoundaryBatch.Values inside = face.inside();
        for (int i = 0; i < face.size(); i++) {
            // With the drift, the first terms are -rho s u_t in the form that is stable with interpolated traces.
            double entering = inside.w()[i] + inside.conormal()[i] / speed[i];
            fStar[i] = inside.flux()[i]
                    - (shift[i] + speed[i]) * entering
                    + rho[i] * speed[i] * (modal[i] - inside.drift()[i]);
        }
    }

    @Override
    public int faceVariables() {
        return duct().variables();
    }

    @Override
    public void faceRates(BoundaryBatch face, double[] rates) {
        duct().rates(face, rates);
    }

    @Override
    public Optional<Field> ownData() {
        return Optional.of(drive.map(Drive::signal).orElse(Field.ZERO));
    }

    @Override
    public boolean radiates() {
        return true;
    }

    @Override
    public boolean suitsLayers() {
        return false;
    }

    @Override
    public boolean isDriven() {
        return drive.isPresent();
    }

    private ModalWaves waves() {
        return new ModalWaves(duct(), response.orElseThrow(), equation);
    }

    @Override
    public double[] listen(Solution solution) {
        return waves().listen(solution);
    }

    @Override
    public double phase(double frequency) {
        return waves().phase(frequency);
    }

    @Override
    public Waves waves(double frequency, double[] real, double[] imaginary) {
        return waves().at(frequency, real, imaginary);
    }
}
