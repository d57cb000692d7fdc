package org.shiftwave.cli.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.cli.options.CaseOptions;
import org.shiftwave.cli.options.Console;
import org.shiftwave.cli.options.EngineOptions;
import org.shiftwave.cli.options.Job;
import org.shiftwave.cli.options.OutputOptions;
import org.shiftwave.results.report.Report;
import org.shiftwave.results.run.Destination;
import org.shiftwave.results.run.Listener;
import org.shiftwave.results.run.Outline;
import org.shiftwave.results.run.Run;
import org.shiftwave.results.run.Summary;
import org.shiftwave.results.run.Warnings;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.control.Warning;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Solves a case. */
@Command(
        name = "run",
        description = "Solve a case and write its results.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  shiftwave run examples/pulse-2d.toml",
            "  shiftwave run wave.toml --set scheme.degree=8 --set scheme.flux=upwind",
            "  shiftwave run wave.toml --set 'mesh.elements=[40, 40]' --json --no-output",
            "  shiftwave run wave.toml --resume --set time.end=100",
            "  mpirun -np 8 shiftwave run wave.toml",
            "",
            "Ctrl-C saves a checkpoint. Open report.html in a browser and solution.pvd in",
            "ParaView or VisIt."
        })
public final class RunCommand implements Runnable {
    private final Job job;
    private final HeadStart headStart = new HeadStart();

    @Mixin
    CaseOptions input = new CaseOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    EngineOptions machine = new EngineOptions();

    @Mixin
    Console console = new Console();

    @CommandLine.Option(names = "--resume", description = "Continue from the checkpoint in the output folder.")
    boolean resume;

    @CommandLine.Option(names = "--force", description = "Replace an unfinished run in the output folder.")
    boolean force;

    /** Creates the command for a process. */
    public RunCommand(Job job) {
        this.job = job;
    }

    @Override
    public void run() {
        if (resume && !output.writes()) {
            throw new InputException(
                    "", "--resume needs the output folder, which --no-output turns off", "Leave out one of them.");
        }
        if (output.writes() && job.cluster().rank() == 0) {
            headStart.startGraphics();
        }
        headStart.awaitReader();
        Settings settings = machine.settings(job.cluster());
        CaseFile caseFile = input.read(console, job.cluster());
        Optional<Path> folder = output.folder(caseFile.name());
        Summary summary;
        try (ProgressLine progress =
                new ProgressLine(console, caseFile.problem().end())) {
            summary = Run.solve(
                    caseFile,
                    input.assembler(),
                    settings,
                    folder.map(path -> new Destination(path, resume, force)),
                    new Watcher(caseFile, progress));
        }
        Map<String, String> lines = new LinkedHashMap<>(summary.lines());
        folder.ifPresent(path -> lines.put("report", path.resolve(Report.PAGE).toString()));
        console.result(summary.fields(), () -> LabelledLines.of(lines));
        input.failIfWarned();
    }

    /** Shows a run to the user, and passes on the user's wish to stop it. */
    private final class Watcher implements Listener {
        private final CaseFile caseFile;
        private final ProgressLine line;
        private BooleanSupplier signalled = () -> false;

        Watcher(CaseFile caseFile, ProgressLine line) {
            this.caseFile = caseFile;
            this.line = line;
        }

        @Override
        public void starting(Engine engine) {
            input.warn(console, Warnings.ofSetUp(caseFile, engine));
            input.refuseIfWarned();
            signalled = job.deferSignals().get();
            Map<String, String> lines = new LinkedHashMap<>(Outline.of(engine));
            if (engine.progress().steps() > 0) {
                lines.put(
                        "resuming", "at t = " + Numbers.brief(engine.progress().time()));
            }
            console.note(LabelledLines.of(lines));
        }

        @Override
        public void progressed(Progress progress) {
            line.show(progress, 1e-9 * System.nanoTime());
        }

        @Override
        public void raised(Warning warning) {
            line.close();
            input.warn(console, List.of(warning));
        }

        @Override
        public void warn(String message) {
            line.close();
            console.warn(message);
        }

        @Override
        public boolean wantsToStop() {
            return signalled.getAsBoolean();
        }
    }
}
