package io.crmpath.internal.value.date;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.TextCell;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every form in every language reads back to the interval that it was printed from. */
class PrintedDatesTest {
    private static final int EACH_FORM = Integer.getInteger("dates", 40);
    private static final Options ISO = Options.NONE.with(DateOptions.DATE_STYLE, "iso");

    private static String read(String text) {
        try {
            Interval interval = Dates.read(new TextCell(text), ISO, warning -> {});
            return requireNonNullElse(interval.first(), "..") + " " + requireNonNullElse(interval.last(), "..");
        } catch (UnlocatedProblem problem) {
            return problem.problem();
        }
    }

    @ParameterizedTest
    @FieldSource("io.crmpath.internal.value.date.DatePrinter#LANGUAGES")
    void readsBack(String language) {
        List<String> misread = new ArrayList<>();
        new DatePrinter(new Random(language.hashCode()), language)
                .forms()
                .forEach((name, form) -> Stream.generate(form)
                        .limit(EACH_FORM)
                        .filter(date -> !read(date.text()).equals(date.bounds()))
                        .limit(2)
                        .forEach(date ->
                                misread.add(date.text() + " => " + read(date.text()) + ", not " + date.bounds())));
        assertThat(misread).isEmpty();
    }

    @Test
    @SuppressWarnings("JavaUtilDate")
    void julianDaysAreThoseOfJavasOldCalendar() {
        Options julian = Options.NONE.with(DateOptions.CALENDAR, "julian");
        GregorianCalendar oracle = new GregorianCalendar(TimeZone.getTimeZone("UTC"), Locale.ROOT);
        oracle.setGregorianChange(new java.util.Date(Long.MAX_VALUE));
        new Random(4).longs(2_000, -2_000_000, 30_000).forEach(epochDay -> {
            oracle.setTimeInMillis(epochDay * 86_400_000);
            String text = oracle.get(Calendar.DAY_OF_MONTH) + " " + Month.of(oracle.get(Calendar.MONTH) + 1) + " "
                    + oracle.get(Calendar.YEAR) + (oracle.get(Calendar.ERA) == GregorianCalendar.BC ? " BC" : " AD");
            assertThat(Dates.read(new TextCell(text), julian, warning -> {}).first())
                    .as(text)
                    .hasToString(LocalDate.ofEpochDay(epochDay) + "T00:00:00Z");
        });
    }
}
