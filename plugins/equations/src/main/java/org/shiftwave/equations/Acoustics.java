package org.shiftwave.equations;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Elements;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.spi.Monopole;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.equations.potential.PotentialFlow;

/**
 * Sound in a mean flow. For the velocity potential this is Möhring's equation, which is exact at rest in any
 * medium and in an irrotational flow of one entropy. For the pressure it is exact at rest and in a uniform stream. In
 * other flows both hold for short waves. Either way the output {@code pressure} is the sound pressure.
 *
 * <p>With a nonlinearity β it is Westervelt's equation, in which a pressure p makes the medium stiffer by the factor 1/(1 -
 * 2βp/ϱc²), so that crests overtake troughs.
 */
public final class Acoustics implements EquationPlugin {
    private static final String PRESSURE = "pressure";
    private static final String VELOCITY = "velocity";
    private static final double REFERENCE_PRESSURE = 20e-6;
    private static final String MASS_FLOW = "mass-flow";

    private static final Option<List<Field>> FLOW = Option.vector(
                    "flow", "the velocity of the mean flow, if the medium is not at rest; \"potential\" computes one")
            .optional()
            .or("potential");
    private static final Option<Field> SOUND_SPEED = Option.field("sound_speed", 1, "the speed of sound");
    private static final Option<Field> DENSITY =
            Option.field("density", 1, "the mean density; required if the speed of sound varies");
    private static final Option<Field> CROSS_SECTION =
            Option.field("cross_section", 1, "the area of a duct in 1D, or its depth in 2D");
    private static final Option<Field> NONLINEARITY = Option.field(
                    "nonlinearity", "Westervelt's β, 1.2 in air, for loud sound; u is then the pressure")
            .optional();
    private static final Option<String> UNKNOWN =
            either("unknown", "potential", PRESSURE, "what u is: the velocity potential or the sound pressure");
    private static final Option<Boolean> ISENTROPIC =
            Option.flag("isentropic", false, "whether to take the medium as of one entropy, whatever its density does");
    private static final Option<String> SIGNALS = either(
            "signals",
            MASS_FLOW,
            "forcing",
            "what a point source's signal is: a mass flow, or the equation's own source");

    private static Option<String> either(String name, String usual, String other, String help) {
        return Option.text(name, usual, help)
                .mustBe(
                        word -> word.equalsIgnoreCase(usual) || word.equalsIgnoreCase(other),
                        "\"" + usual + "\" or \"" + other + "\"");
    }

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "acoustics",
                "sound in a flow; also writes the pressure",
                FLOW,
                PotentialFlow.STREAM,
                PotentialFlow.OUTFLOW,
                SOUND_SPEED,
                DENSITY,
                CROSS_SECTION,
                NONLINEARITY,
                Axisymmetry.AXISYMMETRIC,
                Axisymmetry.AZIMUTHAL,
                UNKNOWN,
                ISENTROPIC,
                SIGNALS);
    }

    @Override
    public Equation create(Options options, Context context) {
        if (variesInSpace(options.get(SOUND_SPEED)) && !options.isGiven(DENSITY)) {
            throw new InputException(
                    SOUND_SPEED.name(),
                    "the speed of sound varies and there is no density, which has two readings with echoes of opposite sign",
                    "For a gas at one pressure, set equation.density to 1.4*101325 over the square of the speed of sound"
                            + " (air, in SI units). For a medium of one density, such as a liquid, set it to that number.");
        }
        boolean isLoud = options.find(NONLINEARITY).isPresent();
        boolean ofPressure = isLoud || options.get(UNKNOWN).equalsIgnoreCase(PRESSURE);
        if (isLoud && options.isGiven(UNKNOWN) && !options.get(UNKNOWN).equalsIgnoreCase(PRESSURE)) {
            throw new InputException(
                    UNKNOWN.name(),
                    "with a nonlinearity, u is the pressure",
                    "Remove it, and state the start and any boundary data as pressures.");
        }
        if (options.get(ISENTROPIC) && ofPressure) {
            throw new InputException(
                    ISENTROPIC.name(),
                    "it has no effect on the equation of the pressure",
                    isLoud ? "Remove it." : "Remove it, or equation.unknown.");
        }
        Section section = Section.of(options, CROSS_SECTION, context);
        Fluid stated = new Fluid(
                options.get(DENSITY),
                options.get(SOUND_SPEED),
                options.find(FLOW).orElseGet(() -> Collections.nCopies(context.dimension(), Field.ZERO)),
                section.factor(),
                ofPressure);
        return new Sound(options, stated, section.axisymmetry(), potentialFlow(options, stated, section));
    }

    private static boolean variesInSpace(Field field) {
        return !field.regions().isEmpty()
                || IntStream.range(0, 3).anyMatch(axis -> field.dependsOn(Variable.coordinate(axis)));
    }

    private static Optional<PotentialFlow> potentialFlow(Options options, Fluid stated, Section section) {
        if (options.word(FLOW).isEmpty()) {
            for (Option<?> option : List.of(PotentialFlow.STREAM, PotentialFlow.OUTFLOW)) {
                if (options.isGiven(option)) {
                    throw new InputException(
                            option.name(),
                            "it drives only a potential flow",
                            "Set flow = \"potential\", or remove it.");
                }
            }
            return Optional.empty();
        }
        for (Option<Field> option : List.of(DENSITY, SOUND_SPEED)) {
            if (!options.get(option).isConstant()) {
                throw new InputException(
                        option.name(),
                        "it varies, but in a potential flow it is the uniform stream's, and follows the speed from there",
                        "Give a number, or a flow of your own.");
            }
            if (!(options.get(option).constantValue() > 0)) {
                throw new InputException(option.name(), "it is not positive", "Give the stream's value.");
            }
        }
        if (stated.solvesForPressure()) {
            throw new InputException(
                    FLOW.name(),
                    "the equation of the pressure does not hold in a potential flow",
                    "Solve for the velocity potential, whose equation is exact there: remove equation."
                            + (options.isGiven(NONLINEARITY) ? NONLINEARITY : UNKNOWN).name() + ".");
        }
        return Optional.of(
                new PotentialFlow(options, stated, section.axisymmetry().isPresent()));
    }

    private static final class Sound implements Equation {
        private final Optional<Axisymmetry> axisymmetry;
        private final Optional<PotentialFlow> potentialFlow;
        private final boolean ofPressure;
        private final boolean isentropic;
        private final boolean massFlows;
        private final Field nonlinearity;
        private Fluid fluid;

        Sound(Options options, Fluid stated, Optional<Axisymmetry> axisymmetry, Optional<PotentialFlow> potentialFlow) {
            this.axisymmetry = axisymmetry;
            this.potentialFlow = potentialFlow;
            fluid = potentialFlow.map(PotentialFlow::outside).orElse(stated);
            ofPressure = stated.solvesForPressure();
            nonlinearity = options.find(NONLINEARITY).orElse(Field.ZERO);
            isentropic = options.get(ISENTROPIC) || potentialFlow.isPresent();
            massFlows = options.get(SIGNALS).equalsIgnoreCase(MASS_FLOW);
        }

        @Override
        public boolean prepare(Elements mesh) {
            potentialFlow.ifPresent(flow -> fluid = flow.on(mesh));
            return potentialFlow.isPresent();
        }

        @Override
        public Coefficients coefficients() {
            Field section = fluid.crossSection();
            Field speed = fluid.soundSpeed();
            Field b = ofPressure ? section.dividedBy(fluid.density()) : section.times(fluid.density());
            Field softening =
                    nonlinearity.times(2).dividedBy(fluid.density().times(speed).times(speed));
            return Coefficients.of(fluid.flow().stream().map(Field::negate).toList(), b)
                    .withRho(b.dividedBy(speed.times(speed)).times(Field.ONE.minus(softening.times(Field.U))));
        }

        @Override
        public Field scale(Function<Field, double[]> sample) {
            return ofPressure || isentropic
                    ? Field.ONE
                    : new ReferenceDensity(
                                    fluid.flow().stream().map(Sound::quiet).toList(),
                                    quiet(fluid.density()),
                                    quiet(fluid.soundSpeed()))
                            .on(sample);
        }

        /** Returns a property of the medium at time 0 and without sound, since the scale must be steady. */
        private static Field quiet(Field property) {
            return property.substitute(Variable.T, Field.ZERO)
                    .substitute(Variable.U, Field.ZERO)
                    .substitute(property.names().stream().collect(Collectors.toMap(name -> name, name -> Field.ZERO)));
        }

        @Override
        public Optional<Fluid> fluid() {
            return Optional.of(fluid);
        }

        @Override
        public Optional<Axisymmetry> axisymmetry() {
            return axisymmetry;
        }

        @Override
        public Monopole monopole() {
            if (!massFlows) {
                return Monopole.PLAIN;
            }
            return ofPressure
                    ? new Monopole(Field.ONE.dividedBy(fluid.density()), true)
                    : new Monopole(Field.of(-1), false);
        }

        @Override
        public Map<String, Field> outputs() {
            Field speed = fluid.soundSpeed();
            Map<String, Field> outputs = new HashMap<>();
            outputs.put(
                    PRESSURE,
                    ofPressure
                            ? Field.U
                            : speed.times(speed).negate().times(Field.W).dividedBy(fluid.crossSection()));
            boolean flowVaries =
                    potentialFlow.isPresent() || !fluid.flow().stream().allMatch(Field::isConstant);
            for (int axis = 0; axis < fluid.flow().size(); axis++) {
                String along = "_" + "xyz".charAt(axis);
                if (!ofPressure) {
                    outputs.put(VELOCITY + along, Field.named("u" + along));
                }
                if (flowVaries) {
                    outputs.put(FLOW.name() + along, fluid.flow().get(axis));
                }
            }
            return outputs;
        }

        @Override
        public Presentation presentation() {
            return Presentation.PLAIN
                    .withPicture(PRESSURE, "Pa")
                    .withLevels(PRESSURE, REFERENCE_PRESSURE)
                    .withVector(VELOCITY)
                    .withVector(FLOW.name());
        }

        @Override
        public List<String> recordedOutputs() {
            return List.of(PRESSURE);
        }

        @Override
        public Map<String, Field> mustBePositive() {
            return Map.of(
                    SOUND_SPEED.name(),
                    fluid.soundSpeed(),
                    DENSITY.name(),
                    fluid.density(),
                    CROSS_SECTION.name(),
                    fluid.crossSection());
        }
    }
}
