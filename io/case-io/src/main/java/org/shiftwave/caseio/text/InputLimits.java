package org.shiftwave.caseio.text;

/** The most that a case may ask for. Each is far above real use, and keeps a refusal within seconds. */
public final class InputLimits {
    /** Bytes in a case file. */
    public static final int FILE_BYTES = 1 << 20;
    /** Levels of lists and tables within each other. */
    public static final int VALUE_NESTING = 16;
    /** Characters in one formula. */
    public static final int FORMULA_LENGTH = 100_000;
    /** Levels of parentheses, signs and powers within each other. */
    public static final int FORMULA_NESTING = 200;
    /** Operations in one formula with its parameters, each of which counts once however often it is used. */
    public static final int FORMULA_OPERATIONS = 20_000;
    /** The same, in all the formulas of a case together. */
    public static final int CASE_OPERATIONS = 2_000_000;
    /** Operations in the first and second derivatives of the exact solution or of a map's formula. */
    public static final int DERIVATIVE_OPERATIONS = 200_000;
    /** Entries in {@code [parameters]}. */
    public static final int PARAMETERS = 10_000;
    /** The degree of any operator. The solver holds dense operators to less. */
    public static final int DEGREE = 1_000_000;
    /** Probes, and also point sources. */
    public static final int POINTS = 10_000;
    /** Observers. */
    public static final int OBSERVERS = 100;
    /** Snapshots in a run. */
    public static final int SNAPSHOTS = 100_000;
    /** Rows of the series, and also checkpoints, in a run. */
    public static final int ROWS = 10_000_000;

    /** The sample rate of a WAV that a run writes. */
    public static final int WAV_RATE = 10_000_000;

    /** The samples of one such WAV. */
    public static final int WAV_SAMPLES = 100_000_000;
    /** Errors that are reported at once. */
    public static final int ERRORS = 100;

    private InputLimits() {}
}
