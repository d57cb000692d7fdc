package org.shiftwave.caseio.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;

/**
 * The value of a formula or of a part of one, with its parameters put in.
 *
 * @param field the function
 * @param symbols the variables that it names, even where a zero factor cancels them
 * @param written its {@link #text}, unless it is constant
 * @param sizeBound an upper bound on the field's size, which is cheap to know
 */
public record Term(Field field, Set<Symbol> symbols, String written, long sizeBound) {
    private static final int LONGEST_TEXT = 400;
    /** The most nodes that one operation adds to a field: a whole power becomes a few products. */
    private static final int NODES_PER_OPERATION = 9;

    /** Returns a number. */
    public static Term of(double value) {
        return new Term(Field.of(value), Set.of(), "", 1);
    }

    /** Returns a function of position that does not come from a formula. The text must change whenever the function does. */
    public static Term ofPosition(Field field, String text) {
        return new Term(field, Set.of(Symbol.X), abridged(text), field.size());
    }

    /** Returns a function of time, and perhaps of position, that does not come from a formula. Its text is as for {@link #ofPosition}. */
    public static Term ofTime(Field field, String text) {
        return new Term(
                field,
                field.dependsOn(Variable.X) ? Set.of(Symbol.X, Symbol.T) : Set.of(Symbol.T),
                abridged(text),
                field.size());
    }

    /** Returns a function that is another in each region of the mesh. The first region that holds a point counts. */
    public static Term byRegion(Map<String, Term> values, Term elsewhere) {
        Map<String, Field> fields = new LinkedHashMap<>();
        Set<Symbol> symbols = EnumSet.of(Symbol.X);
        symbols.addAll(elsewhere.symbols);
        StringBuilder text = new StringBuilder("(");
        values.forEach((region, value) -> {
            fields.put(region, value.field);
            symbols.addAll(value.symbols);
            text.append(value.text()).append(" in ").append(region).append(", ");
        });
        Field field = Field.byRegion(fields, elsewhere.field);
        return new Term(field, symbols, abridged(text + "else " + elsewhere.text() + ")"), field.size());
    }

    static Term of(Symbol symbol) {
        return new Term(Field.of(symbol.variable()), Set.of(symbol), symbol.word(), 1);
    }

    static Term named(String name) {
        return new Term(Field.named(name), Set.of(), name, 1);
    }

    static Term of(Operator operation, Term a, Term b) {
        Field field = operation.apply(a.field, b.field);
        Set<Symbol> symbols = EnumSet.noneOf(Symbol.class);
        symbols.addAll(a.symbols);
        symbols.addAll(b.symbols);
        if (field.isConstant()) {
            return new Term(field, symbols, "", 1);
        }
        long below = a.sizeBound + (operation.operands == 2 ? b.sizeBound : 0);
        return new Term(
                field,
                symbols,
                abridged(operation.write(a.text(), b.text())),
                below + (operation == Operator.POWER ? NODES_PER_OPERATION : 1));
    }

    /** Returns a table of terms by field. Its text leaves out the zeros, as a case may. */
    public static Term ofComponents(Map<String, Term> components) {
        Map<String, Field> fields = new TreeMap<>();
        Set<Symbol> symbols = EnumSet.noneOf(Symbol.class);
        StringJoiner text = new StringJoiner(", ", "{ ", " }").setEmptyValue("0");
        new TreeMap<>(components).forEach((name, term) -> {
            symbols.addAll(term.symbols);
            fields.put(name, term.field);
            if (!term.field.isZero()) {
                text.add(name + " = " + term.text());
            }
        });
        Field field = fields.values().stream().allMatch(Field::isZero) ? Field.ZERO : Field.ofComponents(fields);
        return new Term(field, symbols, abridged(text.toString()), field.size());
    }

    /** Returns a text, or a 64-bit FNV-1a digest in the place of a long one, which nested parameters could double. */
    public static String abridged(String text) {
        if (text.length() <= LONGEST_TEXT) {
            return text;
        }
        long digest = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            digest = (digest ^ text.charAt(i)) * 0x100000001b3L;
        }
        return "#" + Long.toHexString(digest);
    }

    /** Returns a canonical text, which spacing, spelling and the names of parameters do not change. */
    public String text() {
        return field.isConstant() ? spelling(field.constantValue()) : written;
    }

    /**
     * Returns a number as checkpoints hold it, so this form must never change. It is one digit short of a double's, so
     * that the last bit of a computed constant seldom counts.
     */
    public static String spelling(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e12
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Returns it with the field's true size, in which shared parts count once. */
    Term measured() {
        return new Term(field, symbols, written, field.size());
    }
}
