package io.crmpath.internal.author.importer.page;

import static io.crmpath.internal.base.text.MessageText.quote;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** A row of a published table, with its cells keyed by heading. */
public record PublishedField(Map<Heading, String> cells, Line line) {

    public String get(Heading heading) {
        return cells.getOrDefault(heading, "");
    }

    public PublishedField with(Heading heading, String value) {
        Map<Heading, String> changed = new EnumMap<>(Heading.class);
        changed.putAll(cells);
        changed.put(heading, value);
        return new PublishedField(changed, line);
    }

    /** The row's name in messages. */
    public String title() {
        return quote(Stream.of(Heading.ID, Heading.NAME, Heading.PATH)
                .map(this::get)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(line.text()));
    }
}
