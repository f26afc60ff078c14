package io.crmpath.internal.author.generate.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.Mapper;
import io.crmpath.internal.author.generate.Diagram;
import io.crmpath.internal.author.generate.Sample;
import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import java.util.stream.Stream;

/** A model's reference page in Markdown, with its graphs as Mermaid. */
public final class MarkdownPage {
    private MarkdownPage() {}

    public static String write(Selection selection, Mapper mapper) {
        ReferenceModel model = selection.model();
        ReferenceModel.Metadata about = model.metadata();
        StringBuilder page = new StringBuilder("# " + escape(selection.title()) + "\n\n");
        page.append("<!-- Made by `crmpath generate markdown`. Change the model file, not this page. -->\n\n");
        page.append(about.description().isEmpty() ? "" : escape(about.description()) + "\n\n");
        page.append(row("Name", "Published id", "Root class", "Credit")).append(row("---", "---", "---", "---"));
        String credit = Stream.concat(about.authors().stream(), Stream.of(about.publisher()))
                .filter(name -> !name.isEmpty())
                .collect(joining(", "));
        page.append(row(
                escape(model.name()),
                escape(about.id()),
                escape(model.graph().root().toString()),
                escape(credit)));
        for (Selection category : selection.byCategory()) {
            page.append("\n## ").append(escape(category.title())).append("\n\n");
            page.append(row("Key", "Id", "Takes", "Description", "Path"))
                    .append(row("---", "---", "---", "---", "---"));
            for (Slot slot : category.slots()) {
                Field field = requireNonNull(slot.field());
                String paths = Stream.concat(Stream.of(field.route()), field.along().stream())
                        .map(route ->
                                escape(route.toString().replace("->", " → ").strip()))
                        .collect(joining("<br>"));
                page.append(row(
                        "`" + slot.key() + "`",
                        escape(field.id().orElse("")),
                        escape(Selection.typeOf(field)),
                        escape(field.description()),
                        paths));
            }
            page.append("\n```mermaid\n")
                    .append(Diagram.ofOntology(category).toMermaid())
                    .append("```\n");
            page.append("\n<details><summary>An instance</summary>\n\n```mermaid\n");
            page.append(Diagram.ofInstance(category, new Sample(category, mapper).triples())
                            .toMermaid())
                    .append("```\n\n</details>\n");
        }
        return page.toString();
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String escape(String text) {
        return text.replaceAll("\\s+", " ")
                .replaceAll("[\\\\`*\\[\\]<>|&#!~$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])", "\\\\$0");
    }
}
