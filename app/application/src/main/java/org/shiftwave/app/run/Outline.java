package org.shiftwave.app.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.keys.CaseKeys;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.EngineInfo;
import org.shiftwave.solver.parts.Selected;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** Puts what is about to be run into words. */
public final class Outline {
    private Outline() {}

    /** Returns the mesh, the scheme, the step and the machine, by label. */
    public static Map<String, String> of(Engine engine) {
        Problem problem = engine.problem();
        Mesh mesh = problem.mesh();
        EngineInfo info = engine.info();
        EngineInfo.Scheme scheme = info.scheme();
        int ranks = engine.cluster().size();
        String elements = mesh.isBox()
                ? IntStream.range(0, mesh.dimension())
                        .mapToObj(axis -> Integer.toString(mesh.elements(axis)))
                        .collect(Collectors.joining(" x "))
                : Long.toString(engine.domain().topology().elements());
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "mesh",
                mesh.dimension() + "D" + (mesh.map().isEmpty() ? ", " : " mapped, ") + elements
                        + (elements.equals("1") ? " element" : " elements") + " of degree " + problem.degree() + ", "
                        + Numbers.count(info.nodes(), "node"));
        Unknowns unknowns = Unknowns.of(problem, engine.parts().equation());
        if (!unknowns.equals(Unknowns.U)) {
            String locals = unknowns.locals().isEmpty() ? "" : "; local: " + String.join(", ", unknowns.locals());
            lines.put("fields", String.join(", ", unknowns.names()) + locals);
        }
        lines.put(
                "scheme",
                id(engine, Equation.class) + " equation, " + id(engine, Operator.class) + " operator, "
                        + scheme.flux().choice().id() + " flux, "
                        + scheme.integrator().choice().id() + chosen(scheme));
        scheme.filter()
                .ifPresent(filter -> lines.put(
                        "filter", filter.choice().id() + (filter.automatic() ? " (chosen for this problem)" : "")));
        if (!engine.parts().overrides().isEmpty()) {
            lines.put("overrides", String.join(", ", engine.parts().overrides()));
        }
        lines.put(
                "step",
                info.adaptive()
                        ? "adaptive"
                        : Numbers.brief(engine.progress().step(), 4) + ", set by "
                                + CaseKeys.translate(scheme.stepLimit()));
        problem.response()
                .ifPresent(response -> lines.put(
                        "band",
                        Numbers.brief(response.from()) + " to " + Numbers.brief(response.to())
                                + ", from one pulse; the run ends by itself, at t = " + Numbers.brief(problem.end())
                                + " at the latest"));
        lines.put(
                "machine",
                (ranks > 1 ? ranks + " ranks of " : "") + Numbers.count(info.threads(), "thread") + ", " + info.kernel()
                        + " kernels (" + info.kernelReason() + ")");
        return lines;
    }

    private static String chosen(EngineInfo.Scheme scheme) {
        boolean flux = scheme.flux().automatic();
        boolean integrator = scheme.integrator().automatic();
        return !flux && !integrator
                ? ""
                : " (" + (flux && integrator ? "flux and integrator" : flux ? "flux" : "integrator")
                        + " chosen for this problem)";
    }

    private static String id(Engine engine, Class<?> part) {
        return engine.problem()
                .choice(part)
                .filter(choice -> !engine.parts().isOverridden(part))
                .orElse(Selected.OWN)
                .id();
    }
}
