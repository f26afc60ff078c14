package io.crmpath.cli;

import io.crmpath.generate.Generator;
import io.crmpath.input.Input;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.base.yaml.YamlText;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.internal.write.linkedart.ApiWriter;
import io.crmpath.model.ReferenceModel;
import java.util.regex.Matcher;

/** The files of a new project for one input: the project file, and a mapping to be edited. */
public record StarterProject(String mappingName, String mapping, String project) {

    /** Creates the starter files. {@code files} is the input's path as the mapping will give it. */
    public static StarterProject of(ReferenceModel model, Input input, String files, String base) {
        String name = Slug.of(model.name(), "-") + "-mapping.yaml";
        String starter = Generator.of(model).starterMapping(input).replaceFirst("(?m)^# base: .*\n", "");
        String line = "input:\n  files: " + YamlText.scalar(files) + "\n";
        String mapping = starter.contains("\ninput:\n")
                ? starter.replaceFirst("(?m)^input:\n", Matcher.quoteReplacement(line))
                : starter.replaceFirst("(?m)^(?=id: )", Matcher.quoteReplacement(line));
        return new StarterProject(name, mapping, """
            format: 1
            base: %s  # an IRI that you control
            mappings:
              - %s
            outputs:
              - out/graph.nq
            %sreport: out/report.html
            """.formatted(
                        YamlText.scalar(Iris.checkedBase(base)),
                        YamlText.scalar(name),
                        ApiWriter.hasDocument(Plan.withoutBase(model).entity().classes())
                                ? "  - {path: out/api, format: linked-art-api}\n"
                                : ""));
    }
}
