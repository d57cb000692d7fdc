package org.shiftwave.cli.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRun;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.app.Processes;
import org.shiftwave.app.RunListener;
import org.shiftwave.app.RunResult;
import org.shiftwave.cli.options.CaseOptions;
import org.shiftwave.cli.options.Console;
import org.shiftwave.cli.options.EngineOptions;
import org.shiftwave.cli.options.Job;
import org.shiftwave.cli.options.OutputOptions;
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
    private final BackgroundWarmUp warmUp = new BackgroundWarmUp();

    @Mixin
    CaseOptions caseOptions = new CaseOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    EngineOptions engineOptions = new EngineOptions();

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
            warmUp.startGraphics();
        }
        warmUp.awaitReader();
        Case given = caseOptions.given();
        CaseRunner runner = CaseRunner.of(engineOptions.appliedTo(caseOptions.shiftwave(job.cluster())))
                .on(Processes.join());
        runner = output.folder(given.name()).map(runner::into).orElse(runner);
        runner = resume ? runner.resuming() : runner;
        runner = force ? runner.forcing() : runner;
        RunResult result = solve(runner, given);
        Map<String, String> lines = new LinkedHashMap<>(result.lines());
        result.report().ifPresent(page -> lines.put("report", page.toString()));
        console.result(result.fields(), () -> LabelledLines.of(lines));
        caseOptions.failIfWarned(result.warnings().size());
    }

    private RunResult solve(CaseRunner runner, Case given) {
        Watcher watcher = new Watcher();
        try (CaseRun run = runner.telling(watcher).open(given);
                ProgressLine line = new ProgressLine(
                        console,
                        run.problem().response().isPresent()
                                ? Double.POSITIVE_INFINITY
                                : run.problem().end())) {
            caseOptions.refuseIfWarned(run.warnings().size());
            watcher.line = Optional.of(line);
            watcher.signalled = job.deferSignals().get();
            Map<String, String> lines = new LinkedHashMap<>(run.outline());
            if (run.steps() > 0) {
                lines.put("resuming", "at t = " + Numbers.brief(run.time()));
            }
            console.progress(LabelledLines.of(lines));
            return run.finish();
        }
    }

    /** Shows a run to the user, and passes on the user's wish to stop it. */
    private final class Watcher implements RunListener {
        private Optional<ProgressLine> line = Optional.empty();
        private BooleanSupplier signalled = () -> false;

        @Override
        public void progressed(double time, long steps) {
            line.ifPresent(shown -> shown.show(time, steps, 1e-9 * System.nanoTime()));
        }

        @Override
        public void warned(String warning) {
            line.ifPresent(ProgressLine::close);
            console.warn(warning);
        }

        @Override
        public void noted(String note) {
            line.ifPresent(ProgressLine::close);
            console.note(note);
        }

        @Override
        public boolean wantsToStop() {
            return signalled.getAsBoolean();
        }
    }
}
