package io.crmpath.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.cefriel.template.TemplateExecutor;
import com.cefriel.template.io.Reader;
import com.cefriel.template.io.csv.CSVStreamReader;
import com.cefriel.template.utils.TemplateFunctions;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** mapping-template, with a template that writes N-Triples: {@code MappingTemplate RULES FOLDER TABLES OUTPUT}. */
public final class MappingTemplate {
    private MappingTemplate() {}

    /** What the templates call. */
    public static final class Functions extends TemplateFunctions {
        public String escaped(String text) {
            return text.replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r");
        }
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Reader> tables = new HashMap<>();
        for (String table : arguments[2].split(",", -1)) {
            tables.put(
                    table,
                    new CSVStreamReader(Path.of(arguments[1], table + ".csv").toFile()));
        }
        InputStream template =
                new ByteArrayInputStream(Workload.rules(arguments[0] + ".vm").getBytes(UTF_8));
        new TemplateExecutor(true, false, false, null)
                .executeMapping(tables, template, Path.of(arguments[3]), new Functions(), null);
    }
}
