package io.crmpath.docs;

import io.crmpath.Models;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes docs/errata.md from the {@code erratum} entries of the bundled models and their collections. */
final class ErrataPage {
    private static final String INTRODUCTION = """
            # Errata

            <!-- Made by bin/make-docs. Change the `erratum` entries under models/, not this page. -->

            The five published models hold 163 field rows. Nothing had run them, and some are wrong. crmpath repairs what is invalid or
            says the opposite of its description, and keeps what is merely unusual. This page has every `erratum` in
            [models/](../models), where each stands beside its field. Each heading leads to the model's page, which has the paths
            that crmpath writes.

            A published *set value* is read either as a default, which a record's own value replaces, or as fixed, which stays beside it.

            The collections Nationality, Residential Status and Specific Citation have no published definition. They hold the fields
            that `group` shows, and Residential Status has a `timespan` that crmpath adds.

            `group-v1` names no expected models, so where its references are minted (`refersTo`) is crmpath's choice.
            """;

    private ErrataPage() {}

    static String markdown() {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        Map<String, List<Field>> collections = new TreeMap<>();
        for (String name : Models.bundledNames()) {
            ReferenceModel model = Models.bundled(name);
            section(page, "[%s](models/%s.md)".formatted(name, name), model.fields());
            model.collections()
                    .forEach((key, collection) ->
                            collections.put(key, collection.table().fields()));
        }
        collections.forEach((name, fields) -> section(page, "The collection " + name, fields));
        return page.toString();
    }

    private static void section(StringBuilder page, String title, List<Field> fields) {
        StringBuilder rows = new StringBuilder();
        for (Field field : fields) {
            field.erratum()
                    .ifPresent(erratum -> rows.append("| %s | `%s` | `%s` | %s |\n"
                            .formatted(
                                    field.id().orElse(""),
                                    field.key(),
                                    cell(erratum.published()),
                                    cell(erratum.reason()))));
        }
        if (!rows.isEmpty()) {
            page.append("\n## ")
                    .append(title)
                    .append("\n\n| Field | Key | Published | In crmpath |\n|---|---|---|---|\n")
                    .append(rows);
        }
    }

    private static String cell(String text) {
        return text.replace("|", "\\|").replace('\n', ' ');
    }
}
