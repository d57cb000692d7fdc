package org.shiftwave.caseio.keys;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.subject.Subject;

/** Replaces the subjects in the solver's messages by the keys of a case file. Text without a subject stays as it is. */
public final class CaseKeys {
    private static final Map<String, String> BY_JAVA_NAME = byJavaName();

    /** The longest name comes first, since some begin with another. */
    private static final Pattern JAVA_NAME = Pattern.compile(BY_JAVA_NAME.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "\\b(?:", ")(?!\\w)")));

    private CaseKeys() {}

    private static Map<String, String> byJavaName() {
        Map<String, String> keys = new HashMap<>();
        for (Subject subject : Subject.values()) {
            keys.put(subject.key(), of(subject));
            keys.put(subject.statement(), "[" + of(subject) + "]");
        }
        return keys;
    }

    /** Returns how a case file states a subject. */
    public static String of(Subject subject) {
        return switch (subject) {
            case MESH -> "mesh";
            case MESH_PLUGIN -> "mesh.shape";
            case ELEMENTS -> "mesh.elements";
            case EDGES -> "mesh.edges";
            case REGIONS -> "parameters";
            case MAP -> "mesh.map";
            case SPLIT -> "mesh.split";
            case INNER_WALLS -> "mesh.inner_faces = \"walls\"";
            case INNER_IGNORED -> "mesh.inner_faces = \"ignored\"";
            case EQUATION -> "equation";
            case EQUATION_PLUGIN -> "equation.model";
            case FIELDS -> "equation.fields";
            case LOCAL -> "equation.local";
            case SOURCE -> "equation.source";
            case MANUFACTURED_SOURCE -> "equation.source = \"manufactured\"";
            case DAMPING -> "equation.damping";
            case POINT_SOURCE -> "point_source";
            case INCIDENT -> "incident";
            case DEGREE -> "scheme.degree";
            case QUADRATURE -> "scheme.quadrature";
            case OPERATOR -> "scheme.operator";
            case FLUX -> "scheme.flux";
            case FILTER -> "scheme.filter";
            case BOUNDARY -> "boundary";
            case LAYERS -> "absorb";
            case LAYER_THICKNESS -> "absorb.thickness";
            case LAYER_FACES -> "absorb.faces";
            case QUIET_BOX_LOWER -> "absorb.lower";
            case QUIET_BOX_UPPER -> "absorb.upper";
            case INITIAL -> "initial";
            case EXACT -> "exact";
            case RESPONSE -> "response";
            case END -> "time.end";
            case STEP -> "time.step";
            case ACCURACY -> "time.accuracy";
            case NO_ACCURACY -> "\"none\"";
            case INTEGRATOR -> "time.integrator";
            case OBSERVER -> "output.observers";
            case PROBES -> "output.probes";
        };
    }

    /** Translates a key or a sentence. */
    public static String translate(String text) {
        return JAVA_NAME.matcher(text).replaceAll(name -> Matcher.quoteReplacement(BY_JAVA_NAME.get(name.group())));
    }

    /** Translates a warning. */
    public static Warning translate(Warning warning) {
        return new Warning(translate(warning.key()), translate(warning.message()));
    }

    /** Translates a refusal, and those that it suppresses. */
    public static InputException translate(InputException refusal) {
        InputException translated =
                new InputException(translate(refusal.key()), translate(refusal.reason()), translate(refusal.cure()));
        for (Throwable other : refusal.getSuppressed()) {
            translated.addSuppressed(other instanceof InputException further ? translate(further) : other);
        }
        return translated;
    }
}
