package org.shiftwave.caseio.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.text.InputLimits;
import org.shiftwave.caseio.text.MessageText;
import org.shiftwave.caseio.text.Suggestions;
import org.shiftwave.solver.parts.Unknowns;

/** The names that the formulas of one case can use: the variables, pi, the case's parameters and the fields' quantities. */
public final class SymbolTable {
    /** Other languages' names for what formulas can compute. */
    private static final Map<String, String> EQUIVALENTS = Map.ofEntries(
            Map.entry("arcsin", "asin(x)"),
            Map.entry("arccos", "acos(x)"),
            Map.entry("arctan", "atan(x)"),
            Map.entry("arctan2", "atan2(y, x)"),
            Map.entry("pow", "x^y"),
            Map.entry("log10", "ln(x)/ln(10)"),
            Map.entry("log2", "ln(x)/ln(2)"),
            Map.entry("sech", "1/cosh(x)"),
            Map.entry("sec", "1/cos(x)"),
            Map.entry("cot", "1/tan(x)"),
            Map.entry("hypot", "sqrt(x^2 + y^2)"),
            Map.entry("heaviside", "(1 + sign(x))/2"));

    /** A parameter has no value while it is being defined, or if its definition has an error. */
    private final Map<String, Optional<Term>> parameters = new LinkedHashMap<>();

    private Unknowns unknowns = Unknowns.U;
    private long operations;

    /** Returns whether a name is pi or a function, which no parameter or field may be called. */
    public static boolean isConstantOrFunction(String name) {
        return name.equals("pi") || name.equals("π") || Operator.functionNames().contains(name);
    }

    /** Names the fields. Parameters that are defined from now on may use them, their rates and their gradients. */
    public void setUnknowns(Unknowns fields) {
        unknowns = fields;
    }

    /** Returns why a parameter cannot have a name, if it cannot. */
    public static Optional<String> whyNotParameterName(String name) {
        if (!Lexer.isName(name)) {
            return Optional.of("a name is a letter or _, followed by letters, digits or _");
        }
        // A parameter may be called w: it is a common name for a frequency, and only observers see the momentum.
        if (Symbol.named(name).filter(symbol -> symbol != Symbol.W).isPresent()
                || name.equals("pi")
                || name.equals("π")) {
            return Optional.of("it already has a meaning in formulas");
        }
        return Operator.functionNames().contains(name) ? Optional.of("it is a function") : Optional.empty();
    }

    /** Makes a parameter known without a value. Formulas that use it then have no value, and no error for it. */
    public void declare(String name) {
        parameters.putIfAbsent(name, Optional.empty());
    }

    /** Gives a parameter its value. */
    public void define(String name, Term value) {
        parameters.put(name, Optional.of(value));
    }

    Optional<Term> lookUp(Instruction.Name name, Scope scope) {
        Optional<Term> value = parameters.get(name.name());
        if (value == null) {
            value = Optional.of(variable(name.name(), scope).orElseThrow(() -> unknownName(name, scope)));
        } else if (name.name().equals("w") && scope.symbols().contains(Symbol.W) && !scope.equals(Scope.ANY)) {
            throw new FormulaException(
                    name.offset(), "'w' could be the momentum or the parameter", "Rename the parameter.");
        }
        String through =
                parameters.containsKey(name.name()) ? ", as it does through " + MessageText.quoted(name.name()) : "";
        for (Symbol symbol : value.map(Term::symbols).orElse(Set.of())) {
            if (!scope.symbols().contains(symbol)) {

                throw new FormulaException(
                        name.offset(), "it cannot depend on " + symbol.word() + through, scope.cureFor(symbol));
            }
        }
        for (String quantity : value.map(Term::field).map(Field::names).orElse(List.of())) {
            if (!scope.equals(Scope.ANY) && !scope.isNamed().test(quantity)) {
                throw new FormulaException(
                        name.offset(), "it cannot depend on " + quantity + through, scope.cureForQuantity());
            }
        }
        return value;
    }

    /** A field's name comes first where a field may be used: it may be called w or eta. */
    private Optional<Term> variable(String word, Scope scope) {
        boolean allowed = scope.isNamed().test(word);
        boolean isField = !word.equals("u") && unknowns.all().contains(word) && (allowed || scope.equals(Scope.ANY));
        Optional<Term> builtIn = isField ? Optional.empty() : builtIn(word);
        boolean isQuantity = isField || allowed || unknowns.inSources(3).contains(word);
        return builtIn.isEmpty() && isQuantity ? Optional.of(Term.named(word)) : builtIn;
    }

    private static Optional<Term> builtIn(String name) {
        return name.equalsIgnoreCase("pi") || name.equals("π") || name.equals("𝜋")
                ? Optional.of(Term.of(Math.PI))
                : Symbol.named(name).map(Term::of);
    }

    private FormulaException unknownName(Instruction.Name name, Scope scope) {
        String word = name.name();
        if (Operator.function(word).isPresent()) {
            return new FormulaException(
                    name.offset(),
                    MessageText.quoted(word) + " is a function, and has no argument here",
                    "Write " + word + "(x).");
        }
        if (isSecondDerivative(word)) {
            return new FormulaException(
                    name.offset(),
                    MessageText.quoted(word)
                            + " is a second derivative. Those set the speeds of the waves, and with them the"
                            + " fluxes and the step, so they enter only through the coefficients",
                    "Put a term in two derivatives by t into rho, one in two by position into b, and a mixed one into a."
                            + " These may depend on t and on the fields' values, and all fields share them.");
        }
        List<String> known = new ArrayList<>(scope.words());
        known.add("pi");
        known.addAll(parameters.keySet());
        String cure = word.equalsIgnoreCase("e")
                        && Suggestions.nearest(word, known).isEmpty()
                ? "Write exp(x) for e^x, or define it under [parameters]."
                : product(word, known)
                        .orElseGet(() -> Suggestions.among(word, known, "Define it under [parameters], or use one of"));
        return new FormulaException(name.offset(), "unknown name " + MessageText.quoted(word), cure);
    }

    /** Recognises such names as {@code u_tt}, {@code u_xy} and {@code u_t_x}. */
    private boolean isSecondDerivative(String word) {
        return unknowns.names().stream()
                .anyMatch(field -> word.startsWith(field + "_")
                        && word.substring(field.length() + 1).matches("[txyz](_?[txyz])++"));
    }

    /** Recognises two known names that were run together, as in {@code kx}. */
    private static Optional<String> product(String word, List<String> known) {
        return known.stream()
                .filter(first -> word.startsWith(first) && known.contains(word.substring(first.length())))
                .findFirst()
                .map(first -> "Did you mean " + first + "*" + word.substring(first.length()) + "?");
    }

    FormulaException unknownFunction(Instruction.UnknownCall call) {
        String name = call.name();
        if (parameters.containsKey(name) || builtIn(name).isPresent()) {
            return new FormulaException(
                    call.offset(),
                    MessageText.quoted(name) + " is not a function",
                    "Multiplication needs its sign: write " + MessageText.brief(name) + "*(...).");
        }
        String written = EQUIVALENTS.get(name.toLowerCase(Locale.ROOT));
        return new FormulaException(
                call.offset(),
                "unknown function " + MessageText.quoted(name),
                written != null
                        ? "Did you mean " + written + "?"
                        : Suggestions.among(name, Operator.functionNames(), "The functions are"));
    }

    boolean isOverLimit() {
        return operations > InputLimits.CASE_OPERATIONS;
    }

    /** Counts a formula's operations towards the limit of the whole case. */
    void countOperations(long count) {
        operations += count;
        if (isOverLimit()) {
            throw new FormulaException(
                    0,
                    "with their parameters, the formulas so far pass the limit of "
                            + Numbers.count(InputLimits.CASE_OPERATIONS) + " operations in all",
                    "Use fewer or simpler formulas.");
        }
    }
}
