package org.shiftwave.solver.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.incident.IncidentWave;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.subject.Subject;

/** Checks the incident wave: its medium, its signal against the mesh and the step, and where it is at the start. */
record IncidentChecks(ProblemView view, Findings findings, IncidentWave wave) {
    /** The medium on the outer boundary may depart from a uniform one by this share, and by five times it with a warning. */
    private static final double UNIFORM = 0.01;

    /** The share of a pulse that may have met a body before the run. */
    private static final double EARLY = 0.01;

    private static final int TIMES = 1024;

    /** Returns the wave as excitations, at places along its way. */
    List<Excitation> check() {
        checkMedium();
        ElementPoint coarsest = wave.outerSpots().stream()
                .max(Comparator.comparingDouble(spot -> view.crossingTime(spot, false)))
                .orElseThrow();
        List<Field> signals = wave.signals(view.problem.end());
        List<Excitation> excitations = signals.stream()
                .map(signal -> new Excitation(
                        view, IncidentWave.SIGNAL, "the incident signal", false, signal, List.of(coarsest)))
                .toList();
        excitations.forEach(Excitation::sampleWholeRun);
        double size =
                excitations.stream().mapToDouble(Excitation::largest).max().orElseThrow();
        for (int place = 0; place < signals.size(); place++) {
            new SignalResolution(view, findings)
                    .checkAt(
                            excitations.get(place),
                            signals.get(place),
                            coarsest,
                            size,
                            view.crossingTime(coarsest, false));
        }
        checkStart(excitations.get(0), size, coarsest);
        checkResponse();
        return excitations.stream().filter(one -> one.largest() > EARLY * size).toList();
    }

    private void checkMedium() {
        IncidentWave.Departure worst = wave.departure();
        String reason = "the medium that the incident wave comes through is not uniform: at " + view.place(worst.spot())
                + ", on the open boundary, it departs from the mean by " + Phrases.percent(worst.share());
        String cure = "Make the mesh larger, and keep any damping or potential off its edge.";
        if (worst.share() > 5 * UNIFORM) {
            findings.refuse(Subject.INCIDENT.key(), Topic.INCIDENT_MEDIUM, reason, cure);
        } else if (worst.share() > UNIFORM) {
            findings.warn(
                    Subject.INCIDENT.key(),
                    Topic.INCIDENT_MEDIUM,
                    "The result may be off by some per cent, since " + reason + ". " + cure);
        }
    }

    /** What has met a body before the run is not scattered. That is of no account for a tone, once it is steady. */
    private void checkStart(Excitation entering, double size, ElementPoint spot) {

        if (entering.lasts() && size > 3 * entering.largest()) {
            findings.warn(
                    IncidentWave.SIGNAL,
                    Topic.INCIDENT_START,
                    "The signal is " + Numbers.brief(size / entering.largest(), 2)
                            + " times as strong before t = 0, and that part is in the mesh at the start. Write max(t, 0) for t.");
        }

        double lead =
                wave.signalAtContact().map(signal -> lead(signal, size, spot)).orElse(0.0);
        entering.meetsABodyAbruptly = lead > 0;
        if (lead > 0 && !entering.lasts()) {
            findings.refuse(
                    IncidentWave.SIGNAL,
                    Topic.INCIDENT_START,
                    "the pulse has met a body or another medium before t = 0, so its first echoes would be missing",
                    "The signal is that at the origin. Delay it by " + Numbers.brief(1.2 * lead, 2)
                            + " or more; one from a file has the key delay.");
        }
    }

    /** Returns for how long a signal has sounded before t = 0, as far as two passages of the mesh. */
    private double lead(Field signal, double size, ElementPoint spot) {
        double interval = 2 * wave.passage() / TIMES;
        double[] before = new FieldEvaluator(view.domain, List.of(signal))
                .at(TIMES, unused -> spot, earlier -> -earlier * interval)[0];
        return IntStream.range(0, TIMES)
                .filter(earlier -> Double.isFinite(before[earlier]) && Math.abs(before[earlier]) > EARLY * size)
                .mapToDouble(earlier -> (earlier + 1) * interval)
                .max()
                .orElse(0);
    }

    private void checkResponse() {
        if (view.problem.response().filter(response -> response.delay() < 0).isPresent()
                && (!view.problem.pointSources().isEmpty()
                        || view.domain.boundaries().stream().anyMatch(Condition::drives))) {
            findings.refuse(
                    Subject.INCIDENT.key(),
                    Topic.INCIDENT_START,
                    "the wave passes the origin before the run begins, when the other sources would have to sound",
                    "Move the mesh so that it holds the origin.");
        }
    }
}
