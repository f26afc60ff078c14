package io.crmpath.docs;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.CodeCatalog;

/** Makes docs/codes.md. */
final class CodesPage {
    private static final String INTRODUCTION = """
            # Codes

            <!-- Made by bin/make-docs. Change Code.java, not this page. -->

            Every diagnostic has a code. Codes are never renamed or removed, so programs can test for them; messages and hints
            may be reworded. An *error* refuses a record, file or model. With a *warning* the result is written, but may not be
            what was meant. A *notice* only informs.

            ```sh
            bin/crmpath explain ambiguous-date   # one entry of this page
            bin/crmpath explain                  # all codes, a line for each
            ```

            ```java
            Code code = Code.of("ambiguous-date").orElseThrow();   // Code.AMBIGUOUS_DATE, as Diagnostic.is takes it
            String help = code.meaning() + " " + code.remedy();
            ```

            Settings such as `dates`, `missing` and `encoding` have their names from [mappings](mappings.md). Those for
            [input](input.md) and for all columns are also flags of `map`, such as `--dates`, and can be set on `Input` and
            `Mapper.Builder`.
            """;

    private CodesPage() {}

    static String markdown() {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        CodeCatalog.byTopic().forEach((topic, codes) -> {
            page.append("\n## ").append(topic).append("\n\n| Code | Meaning | What to do |\n|---|---|---|\n");
            for (Code code : codes) {
                page.append("| `%s` | %s | %s |\n".formatted(code, cell(code.meaning()), cell(code.remedy())));
            }
        });
        return page.toString();
    }

    private static String cell(String text) {
        return text.replace("|", "\\|");
    }
}
