package org.shiftwave.solver.diagnostics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Port;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.TravelTimes;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.medium.TravelSurvey;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.subject.Subject;

/** Refuses a frequency response that the equation does not have, or that the mesh or the steps cannot find. */
record ResponseChecks(ProblemView view, Findings findings, Response response) {
    /** The error beyond which a result means nothing. */
    private static final double REFUSAL_LIMIT = 0.1;

    /** An error in phase alone only shifts the curves, so it counts by this share toward a refusal. */
    private static final double SHARE_OF_THE_PHASE = 0.1;

    void check() {
        requireLinearAndSteady();
        requireEqualSteps();
        requireOneDrive();
        TravelTimes times = TravelSurvey.of(view.model, view.domain.geometry());
        BandResolution resolution = new BandResolution(view.parts.operator(), times);
        double error = resolution.error(response.to(), times.transit());
        if (error <= BandResolution.LIMIT) {
            return;
        }
        String key = Subject.RESPONSE.key("to");
        String cause = resolution.describe(response.to());
        String cure = resolution.cure(response.to(), ", or leave out " + Subject.DEGREE);
        if (resolution.error(response.to(), SHARE_OF_THE_PHASE * times.transit()) > REFUSAL_LIMIT) {
            findings.refuse(key, Topic.MESH, "the band is beyond the mesh: " + cause, cure);
        } else {
            findings.warn(
                    key,
                    Topic.MESH,
                    "The mesh hardly resolves the top of the band, which may be off by " + Phrases.percent(error) + ": "
                            + cause + ". " + cure);
        }
    }

    private void requireLinearAndSteady() {
        Coefficients stated = view.parts.equation().coefficients();
        boolean moves = Stream.of(
                        stated.a().stream(),
                        stated.b().stream().flatMap(List::stream),
                        Stream.of(stated.rho(), stated.potential(), stated.damping()))
                .flatMap(Function.identity())
                .anyMatch(ResponseChecks::moves);
        if (moves || view.model.sources().stream().anyMatch(ResponseChecks::moves)) {
            throw new InputException(
                    Subject.RESPONSE.key(),
                    "the equation is nonlinear or changes with time, so it has no frequency response",
                    "Make it linear and steady, or remove " + Subject.RESPONSE.statement()
                            + " and drive it with one tone at a time.");
        }
    }

    private static boolean moves(Field field) {
        return field.dependsOn(Variable.T)
                || field.dependsOn(Variable.U)
                || !field.names().isEmpty();
    }

    private static boolean moves(SourceTerm source) {
        Field interaction = source.interaction();
        return interaction.names().stream()
                .anyMatch(name ->
                        interaction.derivative(name).map(ResponseChecks::moves).orElse(true));
    }

    private void requireEqualSteps() {
        if (view.isAdaptive()) {
            throw new InputException(
                    Subject.INTEGRATOR.key(),
                    "it adapts its steps, and a frequency response needs equal ones",
                    "Leave it out, or give " + Subject.STEP + ".");
        }
        if (view.step > response.sampleInterval()) {
            throw new InputException(
                    Subject.STEP.key(),
                    "steps of " + Numbers.brief(view.step, 3) + " are too long for the frequency "
                            + Numbers.brief(response.to()),
                    "Leave out " + Subject.STEP + " and " + Subject.ACCURACY + ".");
        }
    }

    /** What returns to a port is its reflection only if nothing else sounds. */
    private void requireOneDrive() {
        List<Condition> conditions = view.domain.boundaries();
        for (Condition condition : conditions) {
            if (condition.boundary() instanceof Port port && port.isDriven()) {
                Stream<String> others = Stream.of(
                                conditions.stream()
                                        .filter(other -> !other.equals(condition) && other.drives())
                                        .map(other -> "the boundary " + other.name()),
                                view.problem.pointSources().stream().map(unused -> "a point source"),
                                view.model.sources().stream()
                                        .filter(source -> !source.forcing().isZero())
                                        .map(unused -> "the source"))
                        .flatMap(Function.identity());
                others.findFirst().ifPresent(other -> {
                    throw new InputException(
                            condition.key(),
                            "this port is driven, and so is " + other + ", which would spoil its reflection",
                            "Drive one of them in each run.");
                });
            }
        }
    }
}
