package io.crmpath.internal.value.cell;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.ontology.Namespaces;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.RDFNode;
import org.jspecify.annotations.Nullable;

/** Gives the cell for a single Java value: text, a number, a date, an IRI or an RDF literal. */
final class JavaScalars {
    private static final String SUPPORTED_TYPES_HINT =
            "give text, a Number, a java.time date such as LocalDate, a URI, a Jena resource or literal, or a list of these; an object inside a record must be a Map, a Java record, or a bean with a no-argument constructor";
    private static final DateTimeFormatter YEAR = DateTimeFormatter.ofPattern("uuuu", Locale.ROOT);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);
    private static final Pattern DATE_TYPES = Pattern.compile("date|dateTime|dateTimeStamp|gYear|gYearMonth");
    private static final Pattern NUMBER_TYPES =
            Pattern.compile("(?i)decimal|float|double|.*(int|integer|long|short|byte)");

    private JavaScalars() {}

    /** Returns null if the value is neither a scalar nor a cell, and so may be a container. */
    static @Nullable Cell cell(Object value) {
        if (value instanceof Number number) {
            return number(number.toString(), number instanceof Double || number instanceof Float);
        }
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof Boolean
                || value instanceof Enum
                || value instanceof UUID
                || value instanceof URI
                || value instanceof URL) {
            return new TextCell(value.toString());
        }
        if (value instanceof Cell cell) {
            return cell;
        }
        TypedCell infinity = Infinity.fromSentinel(value);
        if (infinity != null) {
            return infinity;
        }
        String iso = isoDate(value);
        if (iso != null) {
            return TypedCell.date(iso);
        }
        Object term = value instanceof RDFNode resource ? resource.asNode() : value;
        return term instanceof Node node ? term(node) : null;
    }

    static UnusableCell unsupported(Object value) {
        return unusable(String.valueOf(value), "a " + value.getClass().getTypeName() + " cannot be a value");
    }

    static UnusableCell unusable(String shown, String problem) {
        return new UnusableCell(shown, UnlocatedProblem.warning(Code.UNSUPPORTED_VALUE, problem, SUPPORTED_TYPES_HINT));
    }

    /** Strips the trailing zeros of a double or float, which nobody wrote. A decimal keeps its zeros. */
    private static Cell number(String text, boolean binary) {
        try {
            BigDecimal decimal = new BigDecimal(text);
            return TypedCell.number(binary ? decimal.stripTrailingZeros() : decimal);
        } catch (NumberFormatException e) {
            return new UnusableCell(
                    text,
                    UnlocatedProblem.warning(
                            Code.BAD_NUMBER, text + " is not a finite number", "give null for a missing value"));
        } catch (UnlocatedProblem tooLong) {
            return new UnusableCell(text, tooLong);
        }
    }

    private static @Nullable String isoDate(Object value) {
        if (value instanceof LocalDate || value instanceof Instant) {
            return value.toString();
        }
        if (value instanceof Year year) {
            return YEAR.format(year);
        }
        if (value instanceof YearMonth month) {
            return MONTH.format(month);
        }
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
            OffsetDateTime time = OffsetDateTime.from((TemporalAccessor) value);
            // XSD has no seconds in an offset, which every zone has before about 1900.
            return time.getOffset().getTotalSeconds() % 60 == 0
                    ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
                    : time.toInstant().toString();
        }
        if (value instanceof java.sql.Date date) {
            return shownDay(date);
        }
        if (value instanceof Timestamp time) {
            return shownDay(time) + "T"
                    + time.toString().replaceFirst(".* ", "").replaceFirst("\\.0$", "");
        }
        return value instanceof Date moment && !(value instanceof Time)
                ? moment.toInstant().toString()
                : null;
    }

    /**
     * The day that a JDBC date stands for. Its own {@code toLocalDate} forgets the era, and fails on 29 February 1500.
     */
    private static String shownDay(Date date) {
        Calendar day = new GregorianCalendar();
        day.setTime(date);
        int year = day.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - day.get(Calendar.YEAR) : day.get(Calendar.YEAR);
        return YEAR.format(Year.of(year))
                + String.format(Locale.ROOT, "-%02d-%02d", day.get(Calendar.MONTH) + 1, day.get(Calendar.DAY_OF_MONTH));
    }

    private static Cell term(Node node) {
        if (node.isURI()) {
            return new TextCell(node.getURI());
        }
        if (!node.isLiteral()) {
            return unusable(node.toString(), "an RDF term that is neither an IRI nor a literal cannot be a value");
        }
        String text = node.getLiteralLexicalForm();
        if (!node.getLiteralLanguage().isEmpty()) {
            return Cells.trim(text).isEmpty()
                    ? TextCell.EMPTY
                    : new TaggedText(Cells.trim(text), node.getLiteralLanguage());
        }
        String datatype = node.getLiteralDatatypeURI();
        String xsd = datatype.startsWith(Namespaces.XSD) ? datatype.substring(Namespaces.XSD.length()) : "";
        if (NUMBER_TYPES.matcher(xsd).matches()) {
            return number(text.strip(), xsd.equals("double") || xsd.equals("float"));
        }
        if (!DATE_TYPES.matcher(xsd).matches()) {
            return new TextCell(text);
        }
        // The date parser would read "1919-05:00", which is a year in a zone, as something else.
        boolean zonedPeriod = xsd.startsWith("g") && text.strip().matches(".*(Z|\\d:\\d\\d)");
        return zonedPeriod
                ? unusable(text, quote(text) + " is a year or a month with a time zone, which no date form has")
                : TypedCell.date(text.strip());
    }
}
