package io.crmpath.internal.map.rule;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.InvisibleChars;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.Origin;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.iri.IriSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text with columns in braces, such as {@code http://www.wikidata.org/entity/{Wikidata}}.
 *
 * @param texts the literal text before, between and after the columns
 */
public record Template(List<String> texts, List<String> columns) {
    private static final Pattern PART = Pattern.compile("\\{\\{|}}|\\{([^{}]+)}|[^{}]+");

    public static Template parse(String template) {
        List<String> texts = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher part = PART.matcher(template);
        for (int at = 0; at < template.length(); at = part.end()) {
            if (!part.region(at, template.length()).lookingAt()) {
                throw Settings.invalidValue(
                        "template", template, "close each {column}; write {{ and }} for the braces themselves");
            }
            if (part.group(1) == null) {
                text.append(
                        part.group().equals("{{") || part.group().equals("}}")
                                ? part.group().substring(1)
                                : part.group());
            } else {
                texts.add(text.toString());
                columns.add(part.group(1).strip());
                text.setLength(0);
            }
        }
        if (columns.isEmpty()) {
            throw Settings.invalidValue("template", template, "name a column in braces, or use `value` for a constant");
        }
        texts.add(text.toString());
        return new Template(List.copyOf(texts), List.copyOf(columns));
    }

    /** Fills in the cells. Lists give a list, pairing by position; an absent cell gives nothing. A result has the origin of its list item, or else that of the cells. */
    public @Nullable Cell fill(List<@Nullable Cell> cells) {
        return fill(cells, Origin.ofCombined(cells));
    }

    private @Nullable Cell fill(List<@Nullable Cell> cells, @Nullable Origin origin) {
        if (cells.contains(null)) {
            return null;
        }
        int length = listLength(cells);
        if (length == 0) {
            return Origin.track(origin, warning -> {}, warnings -> join(cells));
        }
        List<@Nullable Cell> filled = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            List<@Nullable Cell> items = new ArrayList<>(cells.size());
            Origin ofItem = null;
            for (Cell cell : cells) {
                List<@Nullable Cell> all = ListCell.itemsOf(requireNonNull(cell));
                Cell item = all.get(Math.min(i, all.size() - 1));
                items.add(item);
                if (ofItem == null && item != null && all.size() > 1) {
                    ofItem = item.origin();
                }
            }
            filled.add(fill(items, ofItem == null ? origin : ofItem));
        }
        return new ListCell(filled);
    }

    /** The length of the lists among the cells; 0 if there are none. A list of one item goes with any length. */
    private static int listLength(List<@Nullable Cell> cells) {
        int length = 0;
        for (Cell cell : cells) {
            int size = cell instanceof ListCell list ? list.items().size() : 0;
            if (length > 1 && size > 1 && size != length) {
                throw new UnlocatedProblem(
                        Code.UNEQUAL_LISTS,
                        "the template's columns hold lists of unequal length: " + Cells.quoted(new ListCell(cells)),
                        "give each list the same number of items");
            }
            length = Math.max(length, size);
        }
        return length;
    }

    private Cell join(List<@Nullable Cell> cells) {
        boolean iri = IriSyntax.isAbsolute(texts.get(0) + "x");
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < cells.size(); i++) {
            String value = Cells.text(requireNonNull(cells.get(i)));
            text.append(iri ? IriSyntax.encodeInPath(InvisibleChars.strip(value)) : value)
                    .append(texts.get(i + 1));
        }
        return iri ? new TextCell(text.toString()) : Cells.derived(text.toString(), cells);
    }
}
