package org.shiftwave.einstein.equation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/** Einstein's equations about flat spacetime or a black hole, with all that a case may leave to them. */
public final class VacuumEquation implements Equation {
    private final Optional<KerrSchild> hole;
    private final Field perturbation;
    private final GeneralisedHarmonic equations;
    private final Coefficients coefficients;
    private final Field background;
    private final Field squaredConstraint;

    VacuumEquation(int dimension, Optional<KerrSchild> hole, Field perturbation, Field damping) {
        this.hole = hole;
        this.perturbation = perturbation;
        Tensor gauge = hole.map(KerrSchild::gauge).orElse(Tensor.of(a -> Field.ZERO));
        equations = new GeneralisedHarmonic(Spacetime.ofSolution(dimension), gauge, damping);
        coefficients = equations.coefficients(dimension);
        background = Spacetime.byField(hole.map(KerrSchild::metric).orElse(Spacetime.FLAT));
        Tensor constraint = equations.constraint();
        squaredConstraint = Tensor.sum(a -> constraint.at(a).pow(2));
    }

    /** Returns the spin of the background's black hole, if it has one. */
    public Optional<Double> spin() {
        return hole.map(found -> found.spin);
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public Map<String, Field> outputs() {
        return Map.of("lapse", equations.spacetime().lapse, "constraint", squaredConstraint.sqrt());
    }

    @Override
    public Field background() {
        return background;
    }

    @Override
    public Optional<Field> reference() {
        return hole.map(unused -> background);
    }

    @Override
    public Optional<Field> filterReference() {
        return reference();
    }

    /** Under twice this, a strong gauge wave grows after some hundred crossings. A hole's waves leave long before that. */
    @Override
    public double filterStrength() {
        return hole.isPresent() ? Equation.super.filterStrength() : 1;
    }

    @Override
    public Presentation presentation() {
        return Presentation.PLAIN
                .withPicture("lapse", "")
                .withLogarithmicPicture("constraint")
                .withCharts("constraint", "horizon_mass", "horizon_spin", "re_2_2");
    }

    @Override
    public Field perturbation() {
        return perturbation;
    }

    /** One condition serves both faces of a shell, since it imposes nothing where all waves leave. */
    @Override
    public Optional<String> defaultBoundary() {
        return hole.map(unused -> "open");
    }

    @Override
    public Boundary open(Boundary radiation) {
        return new OpenFace(radiation, equations.gauge(), hole.map(Excision::new));
    }

    @Override
    public void checkOutflow(BoundaryNodes face) {
        hole.map(Excision::new).ifPresent(excision -> excision.check(face));
    }

    @Override
    public List<Observer> observers() {
        return List.of(new ConstraintNorm(squaredConstraint));
    }

    @Override
    public void review(Survey survey) {
        double[] rates = survey.values(equations.damping());
        for (int point = 0; point < rates.length; point++) {
            if (!(rates[point] >= 0)) {
                throw new InputException(
                        "equation." + Einstein.DAMPING.name(),
                        "it is " + Numbers.brief(rates[point]) + " at " + Numbers.point(survey.position(point))
                                + ", so the constraint would grow",
                        "Give a rate of at least 0.");
            }
        }
    }
}
