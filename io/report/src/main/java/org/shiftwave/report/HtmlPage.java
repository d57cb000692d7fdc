package org.shiftwave.report;

import static org.shiftwave.api.text.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shiftwave.api.text.Numbers;

/** The HTML of a report, section by section. It escapes all text, and loads nothing from outside itself. */
final class HtmlPage {
    private final StringBuilder html = new StringBuilder(1 << 18);

    HtmlPage(String title, Map<String, String> outline) {
        html.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                """);
        element("title", title);
        html.append("<style>\n").append(resource("report.css")).append("</style>\n</head>\n<body>\n<main>\n<header>\n");
        element("h1", title);
        element("p", String.join("  ·  ", outline.values()));
        html.append("</header>\n");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void element(String name, String text) {
        html.append('<').append(name).append('>').append(escape(text));
        html.append("</").append(name).append(">\n");
    }

    private void notice(String kind, String heading, List<String> texts) {
        html.append("<section class=\"notice ").append(kind).append("\">\n");
        element("h2", heading);
        texts.forEach(text -> element("p", text));
        html.append("</section>\n");
    }

    void failure(String message) {
        notice("failure", "The run failed", List.of(message));
    }

    void warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            notice("warnings", "Warnings", warnings);
        }
    }

    void results(Map<String, String> results) {
        html.append("<dl>\n");
        results.forEach((label, text) -> {
            html.append("<div>");
            element("dt", label);
            // A browser would break a number at the hyphen of its exponent.
            html.append("<dd>")
                    .append(escape(text).replaceAll("\\S*-\\d\\S*", "<span>$0</span>"))
                    .append("</dd></div>\n");
        });
        html.append("</dl>\n");
    }

    /** Adds the field at some times. Only the last shows until the slider moves, and where scripts are off. */
    void animation(List<Double> times, List<String> frames) {
        if (frames.isEmpty()) {
            return;
        }
        int last = frames.size() - 1;
        html.append("<section id=\"film\">\n");
        if (last > 0) {
            html.append("<div class=\"controls\"><button id=\"play\" type=\"button\">Play</button>");
            html.append(
                    "<input id=\"slider\" type=\"range\" aria-label=\"Time\" autocomplete=\"off\" min=\"0\" max=\"");
            html.append(last).append("\" value=\"").append(last).append("\">");
            html.append("<output id=\"time\" for=\"slider\"></output></div>\n");
        }
        for (int i = 0; i <= last; i++) {
            html.append("<figure data-time=\"").append(Numbers.brief(times.get(i)));
            html.append(i == last ? "\">" : "\" hidden>").append(frames.get(i)).append("</figure>\n");
        }
        html.append(last > 0 ? "<script>\n" + resource("report.js") + "</script>\n" : "");
        html.append("</section>\n");
    }

    void charts(List<String> charts) {
        if (charts.isEmpty()) {
            return;
        }
        html.append("<div class=\"charts\">\n");
        charts.forEach(this::figure);
        html.append("</div>\n");
    }

    void figure(String svg) {
        html.append("<section><figure>").append(svg).append("</figure></section>\n");
    }

    void caseText(String text) {
        html.append("<section>\n");
        element("h2", "The case as run");
        element("pre", text);
        html.append("</section>\n");
    }

    byte[] bytes() {
        return html.append("</main>\n</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8);
    }
}
