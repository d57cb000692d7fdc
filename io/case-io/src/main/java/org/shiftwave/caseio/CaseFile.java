package org.shiftwave.caseio;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.caseio.document.Document;
import org.shiftwave.caseio.document.ErrorCollector;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.keys.CaseKeys;
import org.shiftwave.caseio.text.InputLimits;
import org.shiftwave.caseio.text.MessageText;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.assembly.Assembly;
import org.shiftwave.solver.assembly.EquationDefaults;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * A case that has been read and checked, as far as that needs no mesh of nodes.
 *
 * <p>A case with errors is refused by one {@link InputException} with an empty key, whose message is ready to print:
 * every error, with its file, line, column and cure.
 */
public final class CaseFile {
    private final String name;
    private final Document document;
    private final Optional<String> title;
    private final Problem problem;
    private final OutputSettings output;
    private final Optional<ResponseSettings> response;
    private final Identity identity = new Identity();
    private final Identity observerIdentity = new Identity();
    private final Map<String, Field> dataFields;
    private final List<Warning> warnings;
    private final List<Warning> notes;
    private final List<Change> changes;
    private final Assembly assembly;

    private CaseFile(
            Path file,
            byte[] bytes,
            List<String> overrides,
            List<Change> changes,
            Map<String, String> choices,
            Assembly assembly) {
        this.changes = changes;
        this.assembly = assembly;
        ErrorCollector report = new ErrorCollector();
        name = nameOf(file);
        document = new Document(file.toString(), bytes, overrides, choices, report);
        Table root = new Table(document.root());
        root.allowOnly(
                Stream.concat(Table.KEYS.keySet().stream(), Stream.of("title")).toList(), "A case has");
        title = root.find("title").flatMap(node -> node.as(String.class, "Give a text in quotes."));

        boolean enforce = root.checked("checks")
                .find("enforce")
                .flatMap(node -> node.as(Boolean.class, "Give true or false, without quotes."))
                .orElse(true);
        report.enforceChecks(enforce);
        InputFiles files = new InputFiles(file, document);
        FieldsReader fields = new FieldsReader(root, assembly.catalog());
        Parameters parameters =
                new Parameters(root.inner("parameters"), document.spoiledKeys(), fields.declared(), files, report);

        Table equation = root.inner("equation");
        Table time = root.checked("time");
        ReadContext beforeMesh =
                new ReadContext(root, 0, fields.declared(), new Values(parameters), assembly, report, identity, files);
        Mesh mesh = new MeshReader(beforeMesh).read(equation);
        parameters.fitTo(mesh, beforeMesh);
        dataFields = parameters.tabulated();
        ReadContext reading = beforeMesh.withDimension(mesh.dimension());

        Problem stated = new ResponseReader(reading).read(fields.declare(Problem.on(mesh, 1)));
        stated = new EquationReader(reading, equation).model(stated);
        reading = reading.withUnknowns(fields.resolve(reading, stated));
        parameters.setUnknowns(reading.unknowns());
        stated = new IncidentReader(reading).read(stated);
        stated = new EquationReader(reading, equation).read(fields.readRates(reading, stated));
        stated = new SchemeReader(reading).read(stated);
        stated = new BoundaryReader(reading).read(withDefaults(stated, EquationDefaults::withBoundary));
        stated = new StartReader(reading).read(stated);
        stated = new TimeReader(reading, time).read(stated);
        stated = new ResponseReader(reading).complete(stated);
        stated = changed(stated.enforceChecks(enforce), report);
        stated = withDefaults(stated, EquationDefaults::withExact);
        response = new ResponseReader(reading).settings(stated);
        OutputReader outputReader = new OutputReader(
                reading, stated, response.map(ResponseSettings::filmEnd).orElse(stated.end()));
        problem = outputReader.observers(stated, observerIdentity);
        output = outputReader.settings(time);

        // After an error, a parameter may only seem unused.
        report.throwIfAny();
        parameters.reportUnused();
        parameters.averageOnto(problem, reading);
        report.throwIfAny();

        warnings = report.warnings();
        notes = report.notes();
    }

    /**
     * Reads a case file.
     *
     * @param overrides the values of {@code --set}, in order
     * @throws InputException if it cannot be read, or has errors
     */
    public static CaseFile read(Path file, List<String> overrides, PluginCatalog catalog) {
        return of(file, Optional.empty(), overrides, List.of(), Map.of(), new Assembler(catalog));
    }

    /**
     * Reads a case from a text.
     *
     * @param fileName what messages call it, such as {@code wave.toml}; the files that it names are found from there
     * @throws InputException if it has errors
     */
    public static CaseFile parse(String fileName, String text, List<String> overrides, PluginCatalog catalog) {
        return of(Path.of(fileName), Optional.of(text), overrides, List.of(), Map.of(), new Assembler(catalog));
    }

    /**
     * Reads a case that a program changes.
     *
     * @param text what to read in place of the file's content, if anything
     * @param choices what was chosen for the run that this case resumes, by dotted key. Each applies where the case leaves its key out, or says "auto".
     * @throws InputException if it cannot be read, or has errors
     */
    public static CaseFile of(
            Path file,
            Optional<String> text,
            List<String> overrides,
            List<Change> changes,
            Map<String, String> choices,
            Assembler assembler) {
        byte[] bytes =
                text.map(given -> given.getBytes(StandardCharsets.UTF_8)).orElseGet(() -> Document.bytesOf(file));
        try {
            return new CaseFile(file, bytes, overrides, changes, choices, assembler.newRun());
        } catch (InputException refusal) {
            throw refusal.key().isEmpty() ? refusal : CaseKeys.translate(refusal);
        }
    }

    private Problem withDefaults(Problem draft, BiFunction<Problem, Equation, Problem> completion) {
        return assembly.equationOfDraft(draft)
                .map(equation -> completion.apply(draft, equation))
                .orElse(draft);
    }

    private Problem changed(Problem stated, ErrorCollector report) {
        if (changes.isEmpty() || report.errors() > 0) {
            return stated;
        }
        identity.put(
                "the change in code", changes.stream().map(Change::description).toList());
        Problem changed = stated;
        for (Change change : changes) {
            changed = change.edit().apply(changed);
        }
        if (changed.mesh().dimension() != stated.mesh().dimension()) {
            throw new IllegalArgumentException("a change in code must keep the case's dimension, "
                    + stated.mesh().dimension());
        }
        return changed;
    }

    /** Returns the name of the case in a file. */
    public static String nameOf(Path file) {
        String fileName = String.valueOf(file.getFileName());
        int dot = fileName.lastIndexOf('.');
        String stem = dot > 0 ? fileName.substring(0, dot) : fileName;
        // The name becomes a folder's, which "." and ".." cannot be.
        return stem.chars().allMatch(c -> c == '.') ? "case" : stem;
    }

    /** Returns the file's name without its ending. */
    public String name() {
        return name;
    }

    /** Returns the title, which may hold any character. */
    public Optional<String> title() {
        return title;
    }

    /** Returns the problem, with a choice for every part. */
    public Problem problem() {
        return problem;
    }

    /** Returns the assembly that it was read with. The run takes its parts from there, and so has the same equation. */
    public Assembly assembly() {
        return assembly;
    }

    /** Returns the parameters that come from data files or regions, as functions of position, by name. */
    public Map<String, Field> dataFields() {
        return dataFields;
    }

    /** Returns what to write, and when. */
    public OutputSettings output() {
        return output;
    }

    /** Returns what the run of its frequency response goes by, if it asks for one. */
    public Optional<ResponseSettings> response() {
        return response;
    }

    /** Returns the remarks that leave the result right, such as on keys without effect, each with its place in the file. */
    public List<String> notes() {
        return notes.stream().map(this::explain).toList();
    }

    /** Returns the warnings, as far as the file shows them. */
    public List<Warning> warnings() {
        return warnings;
    }

    /**
     * Returns the case as run: TOML with its comments, the overrides applied and the paths of its files made absolute. It
     * reads back the same from any folder.
     */
    public String text() {
        return changes.stream()
                        .map(change -> "# A program also changed this case in code: "
                                + MessageText.printable(change.description()).replace('\n', ' ') + "\n")
                        .collect(Collectors.joining())
                + document.text();
    }

    /**
     * Returns what a resumed run must not change, sorted by key, with parameters resolved and defaults filled in. It
     * leaves out the title, {@code time.end}, {@code time.checkpoint_every} and all of the output but the probes and what they record.
     */
    public Map<String, String> identity() {
        return identity.byKey();
    }

    /** Returns the choices that it has taken from the run that it resumes. */
    public Map<String, String> inherited() {
        return document.inherited();
    }

    /** Returns whether a key of the identity has its default, which is what a run did before there was such a key. */
    public boolean hasDefault(String key) {
        return identity.hasDefault(key);
    }

    /** Returns the same for the observers, under {@code output.observers.0} and so on. */
    public Map<String, String> observerIdentity() {
        return observerIdentity.byKey();
    }

    /** Returns whether the file or an override sets a dotted key. */
    public boolean has(String key) {
        return document.root().nearest(key).key().equals(key);
    }

    /** Returns a later refusal and those that it suppresses, each with the place of its key and its line shown. */
    public String explain(InputException given) {
        InputException refusal = CaseKeys.translate(given);
        if (refusal.key().isEmpty() && refusal.getSuppressed().length == 0) {
            return String.valueOf(refusal.getMessage());
        }
        ErrorCollector report = new ErrorCollector();
        PluginReader.each(refusal)
                .limit(InputLimits.ERRORS - 1)
                .forEach(each -> report.error(nodeOf(each.key()), each.key(), each.reason(), each.cure()));
        return report.describe();
    }

    /** Returns a warning on one line, after the place of its key. */
    public String explain(Warning given) {
        Warning warning = CaseKeys.translate(given);
        String about = warning.key().isEmpty() ? "" : warning.key() + ": ";
        return nodeOf(warning.key()).label() + ": " + about + warning.message();
    }

    /** Finds what gave a key its value, which for a face or the start may be another key. */
    private Item nodeOf(String key) {
        for (List<String> names : BoundaryReader.keysByBoundary(problem.mesh())) {
            String own = "boundary." + names.get(0);
            if (key.equals(own) || key.startsWith(own + ".")) {
                String given = names.stream()
                        .map(name -> "boundary." + name)
                        .filter(this::has)
                        .findFirst()
                        .orElse(own);
                return document.root().nearest(given + key.substring(own.length()));
            }
        }
        if (key.startsWith("initial")
                && document.root().nearest("initial").children().stream()
                        .noneMatch(entry -> entry.key().startsWith("initial."))) {
            return document.root()
                    .nearest("exact."
                            + key.replaceFirst("^initial\\.?", "")
                                    .replaceFirst("^w?$", "u")
                                    .replaceFirst("_[tw]$", ""));
        }
        if ((key.equals("mesh") || key.equals("mesh.elements")) && !has("mesh.elements")) {
            return document.root().nearest(has("mesh.file") ? "mesh.file" : "mesh.edges");
        }
        return document.root().nearest(key);
    }
}
