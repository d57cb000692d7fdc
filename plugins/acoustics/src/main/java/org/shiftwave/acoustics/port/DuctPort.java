package org.shiftwave.acoustics.port;

import java.util.Optional;
import java.util.stream.Stream;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Equation;

/** The boundary {@code port}. */
public final class DuctPort implements BoundaryPlugin {
    static final Option<Boolean> DRIVE = Option.flag("drive", false, "whether it sends a mode in");
    static final Option<Integer> MODE = Option.integer("mode", 1, "the mode that it sends in, counted from the lowest")
            .mustBe(mode -> mode >= 1, "at least 1, which is the lowest mode");
    static final Option<Field> SIGNAL = Option.field(
                    "signal", "that mode's largest pressure, as a formula of t; under [response], its amplitude")
            .optional();
    static final Option<Integer> MODES = Option.integer(
                    "modes", 0, "how many of the lowest modes it matches, if more than it would choose")
            .mustBe(count -> count >= 0, "at least 0");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "port", "a plane cross-section of an endless duct, which reflects no mode", DRIVE, MODE, SIGNAL, MODES);
    }

    @Override
    public Boundary create(Options options, Context context) {

        return new ModalPort(
                drive(options, context.response()),
                options.get(MODES),
                context.response(),
                context.get(Equation.class));
    }

    private static Optional<Drive> drive(Options options, Optional<Response> response) {
        Optional<Option<?>> asking =
                Stream.<Option<?>>of(MODE, SIGNAL).filter(options::isGiven).findFirst();
        if (!options.get(DRIVE) && asking.isEmpty()) {
            return Optional.empty();
        } else if (!options.get(DRIVE) && options.isGiven(DRIVE)) {
            throw new InputException(
                    asking.orElseThrow().name(),
                    "it has no effect on a port that sends nothing in",
                    "Remove it, or set drive = true.");
        }
        Optional<Field> given = options.find(SIGNAL);
        if (given.isEmpty() && response.isEmpty()) {
            throw new InputException(
                    DRIVE.name(),
                    "the port has no signal to send in",
                    "Add a table [response] with from, to and every, or give the port a signal, as a formula of t.");
        }
        Field signal = given.orElse(Field.ONE);
        requireOfTime(signal);
        try {
            return Optional.of(new Drive(
                    options.get(MODE) - 1,
                    response.map(band -> band.drive(signal)).orElse(signal),
                    response.isPresent() ? signal.at(0, 0, 0, 0) : Double.NaN));
        } catch (InputException refusal) {
            throw refusal.under(SIGNAL.name());
        }
    }

    private static void requireOfTime(Field signal) {
        if (signal.isZero()) {
            throw new InputException(
                    SIGNAL.name(), "it is 0", "Remove it and drive, for a port that only lets waves leave.");
        } else if (Stream.of(Variable.X, Variable.Y, Variable.Z, Variable.U, Variable.W)
                        .anyMatch(signal::dependsOn)
                || !signal.names().isEmpty()
                || !signal.regions().isEmpty()) {
            throw new InputException(
                    SIGNAL.name(),
                    "it depends on more than t, but the mode sets the shape across the port",
                    "Give a formula of t alone, and choose the shape by mode.");
        }
    }
}
