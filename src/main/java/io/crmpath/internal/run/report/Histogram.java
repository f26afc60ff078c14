package io.crmpath.internal.run.report;

import static io.crmpath.internal.base.html.Html.tag;
import static io.crmpath.internal.run.report.Markup.note;
import static io.crmpath.internal.run.report.Markup.number;
import static io.crmpath.internal.run.report.Markup.row;
import static io.crmpath.internal.run.report.Markup.svgTag;
import static io.crmpath.internal.run.report.Markup.table;

import io.crmpath.internal.base.html.Html;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A histogram of a field's years. An outlier, which is a year far from the rest or in the future, would be a bar too
 * thin to see, and would squeeze the others. So outliers get one highlighted bar on either side, and are listed with
 * their rows.
 */
final class Histogram {
    private static final int MAX_BARS = 40;
    private static final int MIN_FENCE_DISTANCE = 60;
    private static final int MAX_LISTED = 15;
    private static final int WIDTH = 900;
    private static final int MARGIN = 90;
    private static final int BASELINE = 120;
    private static final int MAX_BAR_HEIGHT = 100;

    private final NavigableMap<Long, Years.Entry> early;
    private final NavigableMap<Long, Years.Entry> usual;
    private final NavigableMap<Long, Years.Entry> late;

    /** Outliers lie beyond Tukey's outer fences: three times the interquartile range outside the quartiles. */
    Histogram(Years years, int thisYear) {
        long lower = years.quantile(0.25);
        long upper = years.quantile(0.75);
        long fenceDistance = Math.max(MIN_FENCE_DISTANCE, 3 * (upper - lower));
        long from = lower - fenceDistance;
        long to = Math.min(upper + fenceDistance, Math.max(thisYear, upper));
        early = years.byYear.headMap(from, false);
        usual = years.byYear.subMap(from, true, to, true);
        late = years.byYear.tailMap(to, false);
    }

    long outliers() {
        return Years.total(early) + Years.total(late);
    }

    Html toHtml() {
        return Html.join(picture(), outliers() == 0 ? Markup.NOTHING : outlierTable());
    }

    private Html picture() {
        long step = step(usual.lastKey() - usual.firstKey());
        long start = Math.floorDiv(usual.firstKey(), step) * step;
        long[] bars = new long[Math.toIntExact((usual.lastKey() - start) / step + 1)];
        usual.forEach((year, entry) -> bars[(int) ((year - start) / step)] += entry.count);
        long maxCount = Math.max(Arrays.stream(bars).max().orElseThrow(), outliers());
        int width = Math.min(70, (WIDTH - 2 * MARGIN) / bars.length);
        int labelEvery = width >= 70 ? 1 : width >= 35 ? 2 : 5;
        List<Html> shapes = new ArrayList<>();
        for (int i = 0; i < bars.length; i++) {
            long year = start + i * step;
            int x = MARGIN + i * width;
            String span = Years.text(year) + (step == 1 ? "" : " to " + Years.text(year + step - 1));
            if (bars[i] > 0) {
                shapes.add(bar("usual", x, width, bars[i], maxCount, span));
            }
            if ((year / step) % labelEvery == 0 || bars.length < labelEvery) {
                shapes.add(label(step == 1 ? x + width / 2 : x, BASELINE + 16, Years.text(year)));
            }
        }
        int end = MARGIN + bars.length * width;
        shapes.add(tag(svgTag("path class='axis' d='M%s %sH%s'", MARGIN, BASELINE, end)));
        shapes.add(sideBar(early, 15, maxCount, "earlier"));
        shapes.add(sideBar(late, end + MARGIN - 45, maxCount, "later"));
        return tag(
                svgTag("svg class='years' role='img' viewBox='0 0 %s %s' width='%1$s'", WIDTH, BASELINE + 24), shapes);
    }

    private static long step(long span) {
        for (long power = 1; ; power *= 10) {
            for (long step : new long[] {power, 2 * power, 5 * power}) {
                if (span / step < MAX_BARS - 1) {
                    return step;
                }
            }
        }
    }

    private static Html sideBar(Map<Long, Years.Entry> part, int x, long maxCount, String name) {
        return part.isEmpty()
                ? Markup.NOTHING
                : Html.join(bar("far", x, 30, Years.total(part), maxCount, name), label(x + 15, BASELINE + 16, name));
    }

    private static Html bar(String style, int x, int width, long count, long maxCount, String span) {
        long height = Math.max(style.equals("far") ? 12 : 2, MAX_BAR_HEIGHT * count / maxCount);
        boolean hasRoom = width >= 7 * number(count).length() + 1;
        return Html.join(
                tag(
                        svgTag(
                                "rect class='" + style + "' x='%s' y='%s' width='%s' height='%s'",
                                x,
                                BASELINE - height,
                                width - 1,
                                height),
                        tag("title", span + ": " + number(count))),
                hasRoom ? label(x + width / 2, BASELINE - height - 4, number(count)) : Markup.NOTHING);
    }

    private static Html label(long x, long y, String text) {
        return tag(svgTag("text x='%s' y='%s'", x, y), text);
    }

    private Html outlierTable() {
        List<Html> rows = Stream.of(early, late.descendingMap())
                .flatMap(part -> part.values().stream()
                        .flatMap(entry -> entry.examples.stream())
                        .limit(MAX_LISTED))
                .map(example -> row(
                        tag("mark", Years.text(example.year())),
                        example.cell(),
                        Objects.toString(example.position().column(), ""),
                        Markup.describePosition(example.position())))
                .toList();
        return Html.join(
                table(rows, "Read as", "The cell says", "Column", "Where"),
                outliers() > rows.size() ? note("And " + number(outliers() - rows.size()) + " more.") : Markup.NOTHING);
    }
}
